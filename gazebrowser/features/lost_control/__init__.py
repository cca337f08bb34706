"""Tells the carer when the person has lost control of the browser, and so cannot call."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "talk": (
            Flag(
                "help.lost_control",
                translatable("Alert the carer if a device fails"),
                True,
                explanation=translatable(
                    "A chime and a phone message say when the person cannot call. Leave it on if they are ever alone."
                ),
            ),
        )
    },
)

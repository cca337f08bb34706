"""Sound effects: a soft tick for each selection, and the sounds that screens ask for."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "general": (
            Flag(
                "sounds",
                translatable("Sounds"),
                True,
                explanation=translatable(
                    "A soft tick confirms each choice. Turn it off if it annoys. The call for help always rings."
                ),
                advanced=True,
            ),
        )
    },
)

"""Notifications: what sites tell the person, shown and sounded without taking the screen."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "browsing": (
            Flag(
                "notifications.read_aloud",
                translatable("Read notifications aloud"),
                False,
                explanation=translatable(
                    "Messages from sites are spoken as they arrive. Leave it off if others should not hear them."
                ),
                advanced=True,
            ),
        )
    },
)

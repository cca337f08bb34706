"""Staying awake: this feature keeps the screen from blanking and locking, since the person could not wake it."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag, LockOut
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "screen": (
            Flag(
                "screen.stay_awake",
                translatable("Keep the screen and the computer awake"),
                True,
                lock_out=LockOut.NEVER,
                before="screen.drawing",
                explanation=translatable(
                    "Stops the screen from going dark or locking. Leave it on, since the person cannot wake it."
                ),
                advanced=True,
            ),
        )
    },
    libraries=("wakepy",),
)

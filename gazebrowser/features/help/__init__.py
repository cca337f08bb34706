"""The call for help: it is on offer everywhere, is louder than any page, and goes on after a crash."""

from gazebrowser.core.declarations import Feature, StoredFile
from gazebrowser.core.options import Flag

FEATURE = Feature(
    settings={
        "talk": (
            Flag(
                "help.urgent_phrases",
                "",
                False,
                meaning="The phrases for breathing, suction and strong pain also call for help",
            ),
        )
    },
    files=(StoredFile(r"help\.ringing\.json"),),
    libraries=("segno",),
)

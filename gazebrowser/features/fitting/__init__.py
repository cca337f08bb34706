"""Fitting the browser to the person: the look of pages, spoken names, the monitor, first hints and help in trouble."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.options import Flag, LockOut, Words
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "general": (
            Flag(
                "look.pages",
                translatable("Colours and text size on pages too"),
                True,
                before="look.gaze_dot",
                explanation=translatable(
                    "Web pages take on these colours and this text size. Turn it off if pages look broken."
                ),
                advanced=True,
            ),
            Flag("first_run.hints_shown", "", False, meaning="The first page's hints have been shown"),
        ),
        "dwell": (
            Flag(
                "dwell.speak",
                translatable("Say the name of what I look at"),
                False,
                lock_out=LockOut.NEVER,
                before="dwell.learn_offset",
                explanation=translatable(
                    "The computer says the name of a button before it is pressed. Turn it on for weak sight."
                ),
                advanced=True,
            ),
        ),
        "screen": (
            Words(
                "screen.name",
                "",
                "",
                meaning="Screen to use",
                forms="The system's name for it",
                before="screen.distance_cm",
            ),
        ),
    },
    files=(StoredFile(r"own-look\.json", Travel.BACKUP),),
)

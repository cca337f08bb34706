"""Gliding: a way of typing in which the eye passes over a word's letters, and one dwell then takes the word."""

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Flag
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "writing": (
            Flag(
                "writing.gliding",
                translatable("Glide typing"),
                False,
                meaning="Glide over the letters, when choosing by gaze",
                explanation=translatable(
                    "The eyes pass over a word's letters without stopping. Try it once ordinary typing is easy."
                ),
                methods=("dwell",),
            ),
        )
    },
)

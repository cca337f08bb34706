"""Proof of timing for a laboratory: a patch for a photodiode, and trigger codes on a serial port."""

import re

from gazebrowser.core.declarations import Feature
from gazebrowser.core.options import Choice, LockOut, Words
from gazebrowser.core.wording import translatable

_CORNERS = {
    "none": translatable("Off"),
    "top_left": translatable("Top left"),
    "top_right": translatable("Top right"),
    "bottom_left": translatable("Bottom left"),
    "bottom_right": translatable("Bottom right"),
}


def _check_port(text: str) -> str:
    if text.lower() in ("", "none"):
        return "none"
    if not re.fullmatch(r"((?i:COM)\d{1,3}|/dev/[\w./:-]{1,200}?)(@[1-9]\d{2,6})?", text):
        raise ValueError("use none, or a serial port such as COM3 or /dev/ttyUSB0, perhaps with @9600")
    return text


FEATURE = Feature(
    settings={
        "p300": (
            Choice(
                "timing.patch",
                translatable("Patch for a photodiode"),
                "none",
                _CORNERS,
                lock_out=LockOut.NEVER,
                explanation=translatable(
                    "A small square in a corner turns white with each flash. A laboratory uses it to measure the delay of the screen."
                ),
                advanced=True,
            ),
        ),
        "devices": (
            Words(
                "timing.trigger_port",
                translatable("Port for trigger codes"),
                "none",
                _check_port,
                {"none": translatable("Off")},
                forms="`none`, or `PORT[@BAUD]`",
                lock_out=LockOut.NEVER,
                explanation=translatable(
                    "The serial port of an amplifier's trigger box, such as COM3. It is needed only for studies."
                ),
                advanced=True,
            ),
        ),
    },
    libraries=("serial",),
)

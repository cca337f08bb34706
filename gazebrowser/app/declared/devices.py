import re
from collections.abc import Callable

from gazebrowser.core.options import Choice, Section, Words
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text, parse_names

_GAZE = {
    "pointer": translatable("Mouse pointer"),
    "lsl": translatable("LSL stream"),
    "tobii": "Tobii Pro",
    "gazepoint": "Gazepoint",
}
_EEG = {
    "none": translatable("None"),
    "lsl": translatable("LSL stream"),
    "brainflow:muse_2": "Muse 2",
    "brainflow:muse_s": "Muse S",
    "brainflow:unicorn": "Unicorn",
    "simulated": translatable("Simulated"),
}
_BIO = {"none": translatable("None"), "lsl": translatable("LSL stream")}
_EYES = {
    "both": translatable("Both eyes"),
    "left": translatable("Left eye"),
    "right": translatable("Right eye"),
}
_REACH = {"computer": translatable("This computer only"), "lab": translatable("The lab network")}
# A blink and an imagined task can be switches.
_BY_GAZE = ("dwell", "hybrid", "switch")
_BY_EEG = ("p300", "hybrid", "imagery", "switch")

GAZE_FORMS = "pointer, lsl[:NAME], tobii, gazepoint[:HOST[:PORT]] or replay:FILE"
EEG_FORMS = "none, lsl[:NAME], brainflow:BOARD[:PORT], replay:FILE or simulated"
BIO_FORMS = "none, lsl[:NAME], shimmer:PORT, brainflow:BOARD[:PORT] or replay:FILE"


def _source(pattern: str, forms: str) -> Callable[[str], str]:
    def check(text: str) -> str:
        kind, colon, rest = text.partition(":")
        text = kind.lower() + colon + rest
        port = re.fullmatch(r"gazepoint:.*:(\d{1,9})", text)
        if not re.fullmatch(f"lsl(:.*)?|replay:.+|{pattern}", text) or (
            port and not 0 < int(port[1]) < 65536
        ):
            raise ValueError(f"use {forms}")
        return text

    return check


_gaze = _source(r"pointer|tobii|gazepoint(:[\w.-]+(:\d{1,9})?)?", GAZE_FORMS)
_eeg = _source("none|simulated|brainflow:.+", EEG_FORMS)
_bio = _source("none|shimmer:.+|brainflow:.+", BIO_FORMS)

DEVICES = Section(
    "devices",
    translatable("Devices"),
    "usb",
    50,
    (
        Words(
            "devices.gaze",
            translatable("Gaze comes from"),
            "pointer",
            _gaze,
            _GAZE,
            forms="A [source](devices.md)",
            locks_out=_BY_GAZE,
        ),
        Choice("devices.eye", translatable("Eyes to follow"), "both", _EYES, locks_out=_BY_GAZE),
        Words(
            "devices.eeg",
            translatable("EEG comes from"),
            "none",
            _eeg,
            _EEG,
            forms="A [source](devices.md)",
            locks_out=_BY_EEG,
        ),
        Words(
            "devices.bio",
            translatable("Skin and pulse come from"),
            "none",
            _bio,
            _BIO,
            forms="A [source](devices.md)",
        ),
        Words(
            "devices.eeg_names",
            "",
            "",
            lambda text: names_text(parse_names(text)),
            meaning="A carer's names for the EEG's channels",
            forms="[JSON](devices.md#eeg)",
            locks_out=_BY_EEG,
        ),
        Choice("lsl.reach", translatable("LSL reaches (from the next start)"), "computer", _REACH),
    ),
)

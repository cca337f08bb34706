"""P300 input: the person chooses by attending to flashes, alone or helped by gaze."""

from gazebrowser.core.declarations import (
    ANY_NAME,
    EEG,
    GAZE,
    PICTURE_ENDING,
    Calibration,
    Feature,
    MethodSpec,
    StoredFile,
    Travel,
)
from gazebrowser.core.options import Choice, Flag, LockOut, Number, Section, Words
from gazebrowser.core.wording import translatable

_P300_METHODS = {"adaptive": translatable("Stop when sure"), "classic": translatable("Fixed repetitions")}
_STIMULI = {
    "faces": translatable("Faces"),
    "photos": translatable("Family photos"),
    "highlight": translatable("Plain highlights"),
}
_PATTERNS = {
    "auto": translatable("Automatic"),
    "groups": translatable("Scattered groups"),
    "rows": translatable("Rows and columns"),
}
_PLACES = {
    "right": translatable("On the right"),
    "left": translatable("On the left"),
    "second": translatable("On a second screen"),
}


def _check_method(text: str) -> str:
    kind, _, name = text.partition(":")
    if kind.lower() == "lsl" and name.strip():
        return f"lsl:{name.strip()}"
    if text.lower() not in _P300_METHODS:
        raise ValueError(f"use one of {', '.join(_P300_METHODS)}, or lsl:NAME")
    return text.lower()


_P300 = Section(
    "p300",
    translatable("P300"),
    "view-grid-outline",
    42,
    (
        Words(
            "p300.method",
            translatable("Method"),
            "adaptive",
            _check_method,
            _P300_METHODS,
            forms="`adaptive`, `classic`, or `lsl:NAME` for [a decoder of your own](laboratory.md#a-decoder-of-your-own)",
            explanation=translatable(
                "Flashing stops once the choice is clear, or after a fixed number. Fixed repetitions are meant for studies."
            ),
            advanced=True,
        ),
        Choice(
            "p300.stimulus",
            translatable("What the flashes show"),
            "faces",
            _STIMULI,
            explanation=translatable(
                "Faces usually give the clearest brain response. Calibrate again after a change."
            ),
        ),
        Choice(
            "p300.pattern",
            translatable("Flash pattern"),
            "auto",
            _PATTERNS,
            explanation=translatable(
                "Which cells flash together. Leave it on Automatic unless a study needs another pattern."
            ),
            advanced=True,
        ),
        Choice(
            "p300.place",
            translatable("Place of the flashing grid"),
            "right",
            _PLACES,
            explanation=translatable(
                "Where the flashing cells stand. Choose the side that the person sees best."
            ),
        ),
        Number(
            "p300.on_ms",
            translatable("Length of a flash"),
            default=60,
            low=30,
            high=300,
            step=5,
            unit="ms",
            explanation=translatable(
                "How long each flash lasts. Raise it if the person misses flashes, and then calibrate again."
            ),
            advanced=True,
        ),
        Number(
            "p300.off_ms",
            translatable("Time between flashes"),
            default=125,
            low=30,
            high=600,
            step=5,
            unit="ms",
            explanation=translatable(
                "The gap between two flashes. Raise it if they come too fast to count, and then calibrate again."
            ),
            advanced=True,
        ),
        Number(
            "p300.between_s",
            translatable("Time between choices"),
            default=2,
            low=0.5,
            high=15,
            step=0.5,
            unit="s",
            explanation=translatable(
                "The pause for finding the next cell. Raise it if the flashes start before the person is ready."
            ),
        ),
        Number(
            "p300.delay_ms",
            translatable("Delay of the screen"),
            default=0,
            low=0,
            high=200,
            step=5,
            unit="ms",
            explanation=translatable(
                "How late the screen shows a flash. Change it only if an expert has measured it."
            ),
            advanced=True,
        ),
        Number(
            "p300.calibration_repetitions",
            translatable("Repetitions in calibration"),
            default=15,
            low=3,
            high=30,
            step=1,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "How often each letter flashes in a calibration. More takes longer, but helps with a weak signal."
            ),
            advanced=True,
        ),
        Flag(
            "p300.learn",
            translatable("Learn from my choices"),
            True,
            explanation=translatable(
                "The computer keeps learning the brain's response during use. Turn it off if choosing gets worse."
            ),
            advanced=True,
        ),
    ),
    lock_out=LockOut.IF_RELIED_ON,
    explanation=translatable("The look and the pace of the flashes, and their calibration."),
    methods=("hybrid", "p300"),
)


_HYBRID = MethodSpec(
    name="hybrid",
    order=20,
    code="features.p300.hybrid:HybridInput",
    label=translatable("Gaze with P300"),
    icon="eye-plus-outline",
    ability=translatable("With the eyes and brain signals"),
    detail=translatable("For eyes that cannot aim well. It needs an eye tracker and an EEG headset."),
    choosing=translatable("Look at what you want, and count its flashes."),
    calling=translatable("Keep looking at “Call for help”, and count its flashes."),
    devices=(GAZE, EEG),
    relies_on=("p300", "devices.eye", "devices.eeg_names"),
    calibrations=("gaze", "p300"),
    flashes=True,
)
_P300_ALONE = MethodSpec(
    name="p300",
    order=40,
    code="features.p300.input:P300Input",
    label=translatable("P300"),
    icon="head-flash-outline",
    ability=translatable("By watching flashes (P300)"),
    detail=translatable("For a person who can see but cannot move. It needs an EEG headset."),
    choosing=translatable("Find the cell for what you want, and count its flashes."),
    calling=translatable("Keep looking at “Call for help”, and count its flashes."),
    devices=(EEG,),
    relies_on=("p300", "devices.eeg_names"),
    calibrations=("p300",),
    flashes=True,
)

FEATURE = Feature(
    sections=(_P300,),
    input_methods=(
        _HYBRID,
        _P300_ALONE,
    ),
    calibrations=(
        Calibration(
            name="p300",
            explanation=translatable(
                "In the P300 calibration, the person counts flashes for some minutes, so that the computer learns their brain's response."
            ),
            address="p300",
            button="features.p300.install:calibration_button",
        ),
    ),
    files=(
        StoredFile(
            r"models/p300-(adaptive|classic)(-simulated)?\.npz",
            Travel.SUPPORT,
            check="features.p300.stored.models:check_stored",
            label=translatable("Trained model"),
        ),
        StoredFile(r"calibrations/p300-[\w-]+\.npz", Travel.SUPPORT, label=translatable("Calibration")),
        StoredFile(r"learning/p300-[\w-]+\.npz"),
        StoredFile(rf"faces/{ANY_NAME}{PICTURE_ENDING}", Travel.BACKUP, label=translatable("Family photos")),
    ),
    libraries=("sklearn",),
)

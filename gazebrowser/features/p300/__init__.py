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
from gazebrowser.core.options import Choice, Flag, LockOut, Number, Section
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
_P300 = Section(
    "p300",
    translatable("P300"),
    "view-grid-outline",
    42,
    (
        Choice("p300.method", translatable("Method"), "adaptive", _P300_METHODS),
        Choice("p300.stimulus", translatable("Flashes show"), "faces", _STIMULI),
        Choice("p300.pattern", translatable("Flash pattern"), "auto", _PATTERNS),
        Choice("p300.place", translatable("Place of the matrix"), "right", _PLACES),
        Number(
            "p300.on_ms", translatable("Length of a flash"), default=60, low=30, high=300, step=5, unit="ms"
        ),
        Number(
            "p300.off_ms",
            translatable("Time between flashes"),
            default=125,
            low=30,
            high=600,
            step=5,
            unit="ms",
        ),
        Number(
            "p300.between_s",
            translatable("Time between choices"),
            default=2,
            low=0.5,
            high=15,
            step=0.5,
            unit="s",
        ),
        Number(
            "p300.delay_ms",
            translatable("The display's delay"),
            default=0,
            low=0,
            high=200,
            step=5,
            unit="ms",
        ),
        Number(
            "p300.calibration_repetitions",
            translatable("Repetitions in calibration"),
            default=15,
            low=3,
            high=30,
            step=1,
            lock_out=LockOut.NEVER,
        ),
        Flag("p300.learn", translatable("Learn from my choices"), True),
    ),
    lock_out=LockOut.IF_RELIED_ON,
)


_HYBRID = MethodSpec(
    name="hybrid",
    order=20,
    code="features.p300.hybrid:HybridInput",
    label=translatable("Gaze with P300"),
    icon="eye-plus-outline",
    ability=translatable("The eyes, but not exactly"),
    detail=translatable("Needs an eye tracker and an EEG headset."),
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
    ability=translatable("Nothing, but they can watch"),
    detail=translatable("An EEG headset tells which flash they attend to."),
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
        Calibration(name="p300", address="p300", button="features.p300.install:calibration_button"),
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

"""The input methods, and what each needs. Settings, the first run and the game all read this one table."""

from __future__ import annotations

from typing import NamedTuple

from gazebrowser.core.wording import translatable

DEFAULT_METHOD = "dwell"  # it needs no device, so it also stands in for any other
GAZE, EEG, SWITCH = "devices.gaze", "devices.eeg", "switch.first"
CALIBRATION_ADDRESSES = {"gaze": "calibration", "p300": "p300", "imagery": "imagery"}


class MethodSpec(NamedTuple):
    """What the rest of the program may know of an input method."""

    code: str  # MODULE:CLASS of its `InputMethod`. The launcher loads it at first use.
    label: str
    icon: str
    ability: str  # what a person must be able to move, for the first run
    detail: str
    devices: tuple[str, ...]  # the settings that name them
    calibrations: tuple[str, ...] = ()  # of gaze, p300 and imagery
    tuning: tuple[str, ...] = ()  # the settings that fit it to a person
    dwells: bool = False
    flashes: bool = False

    @property
    def needs_gaze(self) -> bool:
        return GAZE in self.devices

    @property
    def needs_eeg(self) -> bool:
        return EEG in self.devices


INPUT_METHODS = {
    "dwell": MethodSpec(
        "app.dwell:DwellInput", translatable("Gaze"), "eye-outline",
        translatable("The eyes"), translatable("They choose by looking."),
        (GAZE,), ("gaze",), ("screen.distance_cm",), dwells=True,
    ),
    "hybrid": MethodSpec(
        "features.p300.hybrid:HybridInput", translatable("Gaze with P300"), "eye-plus-outline",
        translatable("The eyes, but not exactly"), translatable("Needs an eye tracker and an EEG headset."),
        (GAZE, EEG), ("gaze", "p300"), flashes=True,
    ),
    "switch": MethodSpec(
        "features.switch.input:SwitchInput", translatable("Switch"), "gesture-tap-button",
        translatable("One small movement"), translatable("A finger, the cheek or a blink works a switch."),
        (SWITCH,), tuning=("switch.step_s", "switch.speak"),
    ),
    "p300": MethodSpec(
        "features.p300.input:P300Input", translatable("P300"), "head-flash-outline",
        translatable("Nothing, but they can watch"), translatable("An EEG headset tells which flash they attend to."),
        (EEG,), ("p300",), flashes=True,
    ),
    "imagery": MethodSpec(
        "features.tree.input:ImageryInput", translatable("Imagery"), "brain",
        translatable("Nothing, and flashes do not suit"), translatable("They imagine moving. This takes weeks of practice."),
        (EEG,), ("imagery",),
    ),
}  # fmt: skip
EVERY_METHOD = tuple(INPUT_METHODS)

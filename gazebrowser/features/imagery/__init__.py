"""Imagery: this feature calibrates and trains imagined tasks, and lets one of them act as a switch."""

from gazebrowser.core.declarations import Calibration, Feature, StoredFile, SwitchKind, Travel
from gazebrowser.core.declared_options import SwitchSetting
from gazebrowser.core.options import Choice, LockOut, Number, Section, Words
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.imagery.tasks import TASKS

_IMAGERY_METHODS = {
    "auto": translatable("Whichever works best"),
    "riemann": translatable("Tangent space"),
    "gaussian": translatable("Gaussian prototypes"),
    "csp-lda": "CSP + LDA",
    "csp-svm": "CSP + SVM",
    "fisher": translatable("Fisher stages"),
    "slep": "SLEP",
}
_TIMINGS = {"leeb": "Leeb", "mamem": "MAMEM", "slep": "SLEP", "bciai4sla": "BciAi4SLA"}
_SOURCES = {"eeg": translatable("Imagined tasks"), "switches": translatable("Two switches")}


def _parse_tasks(text: str) -> str:
    given = set(text.lower().replace(",", " ").split())
    if not given or not given <= set(TASKS):
        raise ValueError(f"use some of {', '.join(TASKS)}, with commas between them")
    return ",".join(task for task in TASKS if task in given)


_IMAGERY = Section(
    "imagery",
    translatable("Imagery"),
    "head-lightbulb-outline",
    44,
    (
        Number(
            "imagery.left_threshold",
            translatable("How sure before it goes left"),
            0.85,
            low=0.55,
            high=0.98,
            step=0.01,
        ),
        Number(
            "imagery.right_threshold",
            translatable("How sure before it goes right"),
            0.85,
            low=0.55,
            high=0.98,
            step=0.01,
        ),
        Number(
            "imagery.smoothing",
            translatable("How slow and steady the bar is"),
            0.96,
            low=0.8,
            high=0.99,
            step=0.01,
        ),
        Number(
            "imagery.rejection",
            translatable("Ignore moments less sure than"),
            0.6,
            low=0.5,
            high=0.95,
            step=0.05,
        ),
        Number(
            "imagery.between_s",
            translatable("Time to look after a command"),
            1.5,
            low=1,
            high=10,
            step=0.5,
            unit="s",
        ),
        Number(
            "imagery.timeout_s",
            translatable("Step back after no command for"),
            20,
            low=5,
            high=120,
            step=5,
            unit="s",
        ),
        SwitchSetting(
            "imagery.undo_switch",
            translatable("A switch that undoes"),
            "none",
            optional=True,
            not_offered="imagery",
        ),
        Choice("imagery.source", translatable("Left and right come from"), "eeg", _SOURCES),
        Choice("imagery.method", translatable("Method"), "auto", _IMAGERY_METHODS),
        Choice(
            "imagery.timing", translatable("Timing of the cues"), "leeb", _TIMINGS, lock_out=LockOut.NEVER
        ),
        Number(
            "imagery.trials",
            translatable("Trials of each task in a run"),
            15,
            low=5,
            high=40,
            step=1,
            lock_out=LockOut.NEVER,
        ),
        Number(
            "imagery.alpha_hz",
            translatable("Alpha frequency (0 estimates it)"),
            0,
            low=0,
            high=14,
            step=0.5,
            unit="Hz",
        ),
        Words(
            "imagery.tasks",
            "",
            "left,feet,right",
            _parse_tasks,
            meaning="The mental tasks to calibrate",
            forms="[Tasks](imagery.md), parted by commas",
            lock_out=LockOut.NEVER,
        ),
    ),
    lock_out=LockOut.IF_RELIED_ON,
)


_AS_A_SWITCH = SwitchKind(
    name="imagery",
    order=50,
    pattern="imagery:(left|right)",
    form="imagery:left|right",
    presets={
        "imagery:left": translatable("First imagined task"),
        "imagery:right": translatable("Second imagined task"),
    },
    code="features.imagery.switch:ImagerySwitch",
    usual="imagery:left",
)

FEATURE = Feature(
    sections=(_IMAGERY,),
    switches=(_AS_A_SWITCH,),
    calibrations=(
        Calibration(name="imagery", address="imagery", button="features.imagery.install:calibration_button"),
    ),
    files=(
        StoredFile(
            r"models/imagery(-simulated)?\.npz",
            Travel.SUPPORT,
            check="features.imagery.stored.models:check_stored",
            label=translatable("Trained model"),
        ),
        StoredFile(
            r"calibrations/imagery(-simulated)?-run-\d+\.npz",
            Travel.SUPPORT,
            label=translatable("Calibration"),
        ),
        StoredFile(
            r"imagery-progress(-simulated)?\.json",
            Travel.BACKUP,
            check="features.imagery.stored.progress:check_stored",
            label=translatable("Imagery training"),
        ),
        StoredFile(r"aids/.+"),
    ),
    libraries=(
        "sklearn",
        "pyriemann",
    ),
)

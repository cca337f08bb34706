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
_ACCURACIES = {"auto": translatable("Automatic"), "100": "100%", "90": "90%", "80": "80%", "70": "70%"}
_SOURCES = {"eeg": translatable("Imagined tasks"), "switches": translatable("Two switches")}


def _parse_tasks(text: str) -> str:
    given = set(text.lower().replace(",", " ").split())
    if not given or not given <= set(TASKS):
        raise ValueError(f"use some of {', '.join(TASKS)}, with commas between them")
    return ",".join(task for task in TASKS if task in given)


_IMAGERY = Section(
    "imagery",
    translatable("Imagined movement"),
    "head-lightbulb-outline",
    44,
    (
        Number(
            "imagery.left_threshold",
            translatable("Certainty needed for left"),
            0.85,
            low=0.55,
            high=0.98,
            step=0.01,
            explanation=translatable(
                "How sure the computer must be of a left command. Raise it if it goes left by mistake."
            ),
        ),
        Number(
            "imagery.right_threshold",
            translatable("Certainty needed for right"),
            0.85,
            low=0.55,
            high=0.98,
            step=0.01,
            explanation=translatable(
                "How sure the computer must be of a right command. Raise it if it goes right by mistake."
            ),
        ),
        Number(
            "imagery.smoothing",
            translatable("Steadiness of the bar"),
            0.96,
            low=0.8,
            high=0.99,
            step=0.01,
            explanation=translatable(
                "A higher value makes the bar slower and steadier. Raise it if the bar jumps about."
            ),
            advanced=True,
        ),
        Number(
            "imagery.rejection",
            translatable("Ignore unclear signals below"),
            0.6,
            low=0.5,
            high=0.95,
            step=0.05,
            explanation=translatable(
                "Signals that are less certain than this do not move the bar. Raise it if the bar drifts at rest."
            ),
            advanced=True,
        ),
        Number(
            "imagery.between_s",
            translatable("Pause after a command"),
            1.5,
            low=1,
            high=10,
            step=0.5,
            unit="s",
            explanation=translatable(
                "The time for looking at the new choices. Raise it if the person feels hurried."
            ),
        ),
        Number(
            "imagery.timeout_s",
            translatable("Go back a step after"),
            20,
            low=5,
            high=120,
            step=5,
            unit="s",
            explanation=translatable(
                "With no command for this long, the last step is taken back. Raise it if commands take long."
            ),
            advanced=True,
        ),
        SwitchSetting(
            "imagery.undo_switch",
            translatable("Undo switch"),
            "none",
            optional=True,
            not_offered="imagery",
            explanation=translatable(
                "A switch that takes back a wrong command. Set it if the person still has one small movement."
            ),
        ),
        Choice(
            "imagery.source",
            translatable("Source of left and right"),
            "eeg",
            _SOURCES,
            explanation=translatable(
                "The commands come from imagined tasks or from two switches. Choose switches to practise without a headset."
            ),
            advanced=True,
        ),
        Choice(
            "imagery.accuracy",
            translatable("Share of right commands"),
            "auto",
            _ACCURACIES,
            explanation=translatable(
                "The computer measures this by itself. Set a lower share if it chooses before the person is sure."
            ),
            advanced=True,
        ),
        Choice(
            "imagery.method",
            translatable("Method"),
            "auto",
            _IMAGERY_METHODS,
            explanation=translatable(
                "How the brain signals are analysed. Change it only on an expert's advice."
            ),
            advanced=True,
        ),
        Choice(
            "imagery.timing",
            translatable("Timing of the cues"),
            "leeb",
            _TIMINGS,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "The timing of a calibration, named after the study that it follows. Change it only for research."
            ),
            advanced=True,
        ),
        Number(
            "imagery.trials",
            translatable("Trials of each task in a run"),
            15,
            low=5,
            high=40,
            step=1,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "How often each task is asked for in a calibration run. Lower it if the person tires quickly."
            ),
            advanced=True,
        ),
        Number(
            "imagery.alpha_hz",
            translatable("Alpha frequency"),
            0,
            low=0,
            high=14,
            step=0.5,
            unit="Hz",
            explanation=translatable(
                "The frequency of the person's resting brain rhythm. Change it only if an expert has measured it."
            ),
            advanced=True,
            at_zero=translatable("Automatic"),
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
    explanation=translatable("How imagined movements become commands, and their training."),
    methods=("imagery",),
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
        Calibration(
            name="imagery",
            explanation=translatable(
                "In the calibration, the person imagines movements when asked, so that the computer learns to tell them apart."
            ),
            address="imagery",
            button="features.imagery.install:calibration_button",
        ),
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
            label=translatable("Imagined movement training"),
        ),
        StoredFile(r"aids/.+"),
        StoredFile(r"command-accuracy\.json"),
    ),
    libraries=(
        "sklearn",
        "pyriemann",
    ),
)

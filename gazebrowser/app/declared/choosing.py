"""The settings of each way of choosing."""

import re

from gazebrowser.core.input_methods import DEFAULT_METHOD, EVERY_METHOD, INPUT_METHODS
from gazebrowser.core.options import Choice, Flag, Number, Section, Words
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.imagery.tasks import TASKS
from gazebrowser.selection.dwell.timing import DwellTimes

_KEYBOARDS = {
    "auto": translatable("As the button size needs"),
    "one_step": translatable("All keys at once"),
    "two_steps": translatable("Large keys, in two steps"),
}
_USUAL = DwellTimes()
NAMED_KEYS = ("space", "enter", "tab", "left", "right", "up", "down", "pageup", "pagedown", "backspace")
SWITCHES = {
    "key:space": translatable("Space key"),
    "key:enter": translatable("Enter key"),
    "mouse:left": translatable("Left mouse button"),
    "mouse:right": translatable("Right mouse button"),
    "blink": translatable("Long blink"),
    "marker:switch": translatable("LSL marker"),
    "imagery:left": translatable("First imagined task"),
    "imagery:right": translatable("Second imagined task"),
}
_FORMS = "key:NAME, mouse:left|middle|right, blink, marker:TEXT or imagery:left|right"
_PATTERN = (
    rf"key:([a-z0-9]|f[1-9]|f1[0-2]|{'|'.join(NAMED_KEYS)})|mouse:(left|middle|right)|blink|marker:.{{1,200}}"
    r"|imagery:(left|right)"
)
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


INPUT = Section(
    "input",
    translatable("How I choose"),
    "gesture-tap",
    40,
    (
        Choice(
            "input.method",
            translatable("Input method"),
            DEFAULT_METHOD,
            {name: method.label for name, method in INPUT_METHODS.items()},
        ),
    ),
    locks_out=EVERY_METHOD,
)


DWELL = Section(
    "dwell",
    translatable("Looking times"),
    "timer-outline",
    20,
    (
        Number("dwell.button_s", translatable("Time to press a button"), _USUAL.button_s, 0.3, 4.0, 0.1, "s"),
        Number(
            "dwell.confirm_s", translatable("Time to confirm a link"), _USUAL.confirm_s, 0.3, 4.0, 0.1, "s"
        ),
        Number(
            "dwell.key_s", translatable("Time to type a key"), _USUAL.key_s, 0.2, 4.0, 0.05, "s", locks_out=()
        ),
        Number(
            "dwell.rest_s", translatable("Time before links are offered"), _USUAL.rest_s, 0.2, 2.0, 0.1, "s"
        ),
        Number(
            "dwell.others_s",
            translatable("Time before other links are offered (0 is never)"),
            _USUAL.others_s,
            0,
            10,
            0.5,
            "s",
        ),
        Flag("dwell.even_keys", translatable("The same time for every key"), False, locks_out=()),
        Flag("dwell.double_letters", translatable("Keep looking for a double letter"), True, locks_out=()),
        Choice("dwell.keyboard", translatable("Keyboard"), "auto", _KEYBOARDS),
        Flag("dwell.speak", translatable("Say the name of what I look at"), False, locks_out=()),
        Flag("dwell.learn_offset", translatable("Learn the tracker's error"), True),
    ),
    locks_out=("dwell",),
)


def check_switch(text: str) -> str:
    kind, colon, rest = text.partition(":")
    text = kind.lower() + colon + (rest if kind.lower() == "marker" else rest.lower())
    text = {"imagery": "imagery:left", "mouse": "mouse:left", "marker": "marker:switch"}.get(text, text)
    if not re.fullmatch(_PATTERN, text):
        raise ValueError(f"use {_FORMS}; a key is a letter, a digit, f1 to f12, {', '.join(NAMED_KEYS)}")
    return text


def check_switch_or_none(text: str) -> str:
    return "none" if text.lower() == "none" else check_switch(text)


SWITCH = Section(
    "switch",
    translatable("Switches"),
    "radiobox-marked",
    43,
    (
        Words(
            "switch.first",
            translatable("The switch that chooses"),
            "key:space",
            check_switch,
            SWITCHES,
            forms="A [switch](switch.md)",
        ),
        Words(
            "switch.second",
            translatable("A second switch that steps"),
            "none",
            check_switch_or_none,
            {"none": translatable("None"), **SWITCHES},
            forms="A [switch](switch.md), or `none`",
        ),
        Number("switch.step_s", translatable("Time for each step"), 1.2, 0.3, 10, 0.1, "s"),
        Flag("switch.speak", translatable("Say the names"), False),
        Number("switch.rounds", translatable("Rounds before the light rests"), 3, 1, 10, 1),
        Number("switch.ignore_s", translatable("Ignore a second press within"), 0.3, 0, 3, 0.1, "s"),
        Number("switch.hold_s", translatable("Hold to call for help (0 is off)"), 3.0, 0, 10, 0.5, "s"),
        Number("switch.blink_s", translatable("Length of a long blink"), 0.5, 0.3, 2, 0.1, "s"),
    ),
    locks_out=("switch", "imagery"),
)


P300 = Section(
    "p300",
    translatable("P300"),
    "view-grid-outline",
    42,
    (
        Choice("p300.method", translatable("Method"), "adaptive", _P300_METHODS),
        Choice("p300.stimulus", translatable("Flashes show"), "faces", _STIMULI),
        Choice("p300.pattern", translatable("Flash pattern"), "auto", _PATTERNS),
        Choice("p300.place", translatable("Place of the matrix"), "right", _PLACES),
        Number("p300.on_ms", translatable("Length of a flash"), 60, 30, 300, 5, "ms"),
        Number("p300.off_ms", translatable("Time between flashes"), 125, 30, 600, 5, "ms"),
        Number("p300.between_s", translatable("Time between choices"), 2, 0.5, 15, 0.5, "s"),
        Number("p300.delay_ms", translatable("The display's delay"), 0, 0, 200, 5, "ms"),
        Number(
            "p300.calibration_repetitions",
            translatable("Repetitions in calibration"),
            15,
            3,
            30,
            1,
            locks_out=(),
        ),
        Flag("p300.learn", translatable("Learn from my choices"), True),
        Flag("p300.notice_accepted", "", False, meaning="The notice on epilepsy was accepted"),
    ),
    locks_out=("p300", "hybrid"),
)


def _tasks(text: str) -> str:
    given = set(text.lower().replace(",", " ").split())
    if not given or not given <= set(TASKS):
        raise ValueError(f"use some of {', '.join(TASKS)}, with commas between them")
    return ",".join(task for task in TASKS if task in given)


IMAGERY = Section(
    "imagery",
    translatable("Imagery"),
    "head-lightbulb-outline",
    44,
    (
        Number(
            "imagery.left_threshold", translatable("How sure before it goes left"), 0.85, 0.55, 0.98, 0.01
        ),
        Number(
            "imagery.right_threshold", translatable("How sure before it goes right"), 0.85, 0.55, 0.98, 0.01
        ),
        Number("imagery.smoothing", translatable("How slow and steady the bar is"), 0.96, 0.8, 0.99, 0.01),
        Number("imagery.rejection", translatable("Ignore moments less sure than"), 0.6, 0.5, 0.95, 0.05),
        Number("imagery.between_s", translatable("Time to look after a command"), 1.5, 1, 10, 0.5, "s"),
        Number("imagery.timeout_s", translatable("Step back after no command for"), 20, 5, 120, 5, "s"),
        Words(
            "imagery.undo_switch",
            translatable("A switch that undoes"),
            "none",
            check_switch_or_none,
            {
                "none": translatable("None"),
                **{key: name for key, name in SWITCHES.items() if "imagery" not in key},
            },
            forms="A [switch](switch.md), or `none`",
        ),
        Choice("imagery.source", translatable("Left and right come from"), "eeg", _SOURCES),
        Choice("imagery.method", translatable("Method"), "auto", _IMAGERY_METHODS),
        Choice("imagery.timing", translatable("Timing of the cues"), "leeb", _TIMINGS, locks_out=()),
        Number("imagery.trials", translatable("Trials of each task in a run"), 15, 5, 40, 1, locks_out=()),
        Number("imagery.alpha_hz", translatable("Alpha frequency (0 estimates it)"), 0, 0, 14, 0.5, "Hz"),
        Words(
            "imagery.tasks",
            "",
            "left,feet,right",
            _tasks,
            meaning="The mental tasks to calibrate",
            forms="[Tasks](imagery.md), parted by commas",
            locks_out=(),
        ),
        Flag("errp.on", "", False, meaning="Offer to undo after an error response", locks_out=()),
    ),
    locks_out=("imagery", "switch"),
)

SECTIONS = (INPUT, DWELL, SWITCH, P300, IMAGERY)

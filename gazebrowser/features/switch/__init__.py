"""Switch input: the targets light up in turn, and a press of a switch chooses the lit one."""

from gazebrowser.core.declarations import Calibration, Feature, MethodSpec, StoredFile, SwitchKind, Travel
from gazebrowser.core.declared_options import DeviceQuestion, SwitchSetting
from gazebrowser.core.options import Flag, LockOut, Number, Section
from gazebrowser.core.wording import translatable

_NAMED_KEYS = ("space", "enter", "tab", "left", "right", "up", "down", "pageup", "pagedown", "backspace")
_SWITCH = Section(
    "switch",
    translatable("Switch and scanning"),
    "radiobox-marked",
    43,
    (
        SwitchSetting(
            "switch.first",
            translatable("The switch that chooses"),
            "key:space",
            first_run=DeviceQuestion(
                question=translatable("Which switch?"),
                advice=translatable("Most switches act as the space key, the Enter key or a mouse button."),
                icon="gesture-tap-button",
                picture="switch",
                placing=translatable(
                    "Mount the switch where the person can press it with little effort. Begin with a long scanning time."
                ),
            ),
            explanation=translatable(
                "The key, button, blink, gesture or sound that the person presses with. Change it when you connect another switch."
            ),
        ),
        SwitchSetting(
            "switch.second",
            translatable("Second switch (step scanning)"),
            "none",
            optional=True,
            explanation=translatable(
                "A second switch moves the highlight, so that nothing is timed. Use it if the person can work two."
            ),
        ),
        Number(
            "switch.step_s",
            translatable("Scanning time"),
            default=1.2,
            low=0.3,
            high=10,
            step=0.1,
            unit="s",
            explanation=translatable(
                "How long each thing stays lit. Raise it if the person often presses too late."
            ),
        ),
        Flag(
            "switch.speak",
            translatable("Spoken scanning"),
            False,
            explanation=translatable(
                "The computer says the name of each thing as it lights up. Turn it on for weak sight."
            ),
        ),
        Number(
            "switch.rounds",
            translatable("Rounds before scanning pauses"),
            default=3,
            low=1,
            high=10,
            step=1,
            explanation=translatable(
                "Scanning waits for a press after this many rounds. Raise it if the person needs more tries."
            ),
            advanced=True,
        ),
        Number(
            "switch.ignore_s",
            translatable("Ignore a second press within"),
            default=0.3,
            low=0,
            high=3,
            step=0.1,
            unit="s",
            explanation=translatable(
                "A press this soon after another does not count. Raise it if a tremor causes double presses."
            ),
            advanced=True,
        ),
        Number(
            "switch.hold_s",
            translatable("Hold to call for help"),
            default=3.0,
            low=0,
            high=10,
            step=0.5,
            unit="s",
            explanation=translatable(
                "Holding the switch for this long calls for help. Raise it if the person is slow to let go."
            ),
            at_zero=translatable("Off"),
        ),
        Number(
            "switch.blink_s",
            translatable("Length of a long blink"),
            default=0.5,
            low=0.3,
            high=2,
            step=0.1,
            unit="s",
            explanation=translatable(
                "How long the eyes must close to count as a press. Raise it if ordinary blinks choose things."
            ),
            advanced=True,
        ),
    ),
    lock_out=LockOut.IF_RELIED_ON,
    explanation=translatable("Which switch is used, and how fast things light up."),
    methods=("switch", "press"),
)


_KINDS = (
    SwitchKind(
        name="key",
        order=10,
        pattern=f"key:([a-z0-9]|f[1-9]|f1[0-2]|{'|'.join(_NAMED_KEYS)})",
        form="key:NAME",
        presets={"key:space": translatable("Space key"), "key:enter": translatable("Enter key")},
        advice=f"a key is a letter, a digit, f1 to f12, {', '.join(_NAMED_KEYS)}",
        shows_in_eeg=False,
        can_be_held=True,
    ),
    SwitchKind(
        name="mouse",
        order=20,
        pattern="mouse:(left|middle|right)",
        form="mouse:left|middle|right",
        presets={
            "mouse:left": translatable("Left mouse button"),
            "mouse:right": translatable("Right mouse button"),
        },
        usual="mouse:left",
        shows_in_eeg=False,
        can_be_held=True,
    ),
    SwitchKind(
        name="blink",
        order=30,
        pattern="blink",
        form="blink",
        presets={"blink": translatable("Long blink")},
        code="features.switch.sources:BlinkSwitch",
    ),
    SwitchKind(
        name="marker",
        order=40,
        pattern="marker:.{1,200}",
        form="marker:TEXT",
        presets={"marker:switch": translatable("LSL marker")},
        code="features.switch.sources:MarkerSwitch",
        usual="marker:switch",
        keeps_case=True,
    ),
)
# A blink needs the tracker, and an imagined task needs the EEG.
_SCANNING = MethodSpec(
    name="switch",
    order=30,
    code="features.switch.input:SwitchInput",
    label=translatable("Switch"),
    icon="gesture-tap-button",
    ability=translatable("With a switch (scanning)"),
    detail=translatable("For a person with one small movement, such as of a finger, a cheek or an eyelid."),
    choosing=translatable("Things light up in turn. Press the switch when what you want is lit."),
    calling=translatable("Press the switch when “Call for help” lights up, and press again to confirm."),
    devices=("switch.first",),
    relies_on=("switch", "imagery", "devices"),
    tuning=("switch.step_s", "switch.speak"),
)

FEATURE = Feature(
    sections=(_SWITCH,),
    files=(
        StoredFile(
            r"switch-thresholds\.json",
            Travel.BACKUP,
            check="features.switch.stored.thresholds:check_stored",
            label=translatable("Switches of the face and the voice"),
        ),
    ),
    input_methods=(_SCANNING,),
    switches=_KINDS,
    calibrations=(
        Calibration(
            name="switch",
            explanation=translatable(
                "Then set the switch up: the person tries it three times. It takes half a minute."
            ),
            address="switch",
            button="features.switch.install:calibration_button",
        ),
    ),
)

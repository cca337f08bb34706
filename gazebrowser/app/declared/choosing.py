"""The setting of the input method, and choosing by dwell."""

from gazebrowser.core.declarations import DEFAULT_METHOD, GAZE, MethodSpec
from gazebrowser.core.declared_options import MethodSetting
from gazebrowser.core.options import Choice, Flag, LockOut, Number, Section
from gazebrowser.core.wording import translatable
from gazebrowser.selection.dwell.timing import DwellTimes

_KEYBOARDS = {
    "auto": translatable("Automatic"),
    "one_step": translatable("All keys at once"),
    "two_steps": translatable("Large keys, in two steps"),
}
_USUAL = DwellTimes()

INPUT = Section(
    "input",
    translatable("How I choose"),
    "gesture-tap",
    40,
    (
        MethodSetting(
            "input.method",
            translatable("Way of choosing"),
            DEFAULT_METHOD,
            {},
            explanation=translatable(
                "Whether the person uses their eyes, a switch or brain signals. Change it when their abilities change."
            ),
        ),
        Flag(
            "p300.notice_accepted",
            "",
            False,
            meaning="The notice on epilepsy was accepted",
        ),
    ),
    lock_out=LockOut.ALWAYS,
    explanation=translatable("Eyes, a switch or brain signals, and the sheet for the bedside."),
)
DWELL = Section(
    "dwell",
    translatable("Dwell time"),
    "timer-outline",
    20,
    (
        Number(
            "dwell.button_s",
            translatable("Dwell time for buttons"),
            default=_USUAL.button_s,
            low=0.3,
            high=4.0,
            step=0.1,
            unit="s",
            explanation=translatable(
                "How long a look must stay on a button. Raise it if buttons are pressed by mistake."
            ),
            tried_on="command",
        ),
        Number(
            "dwell.confirm_s",
            translatable("Dwell time for links"),
            default=_USUAL.confirm_s,
            low=0.3,
            high=4.0,
            step=0.1,
            unit="s",
            explanation=translatable(
                "How long a look must stay on a link's button at the side. Raise it if links open by mistake."
            ),
        ),
        Number(
            "dwell.key_s",
            translatable("Dwell time for keys"),
            default=_USUAL.key_s,
            low=0.2,
            high=4.0,
            step=0.05,
            unit="s",
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "How long a look must stay on a key. Lower it to type faster, or raise it if wrong letters appear."
            ),
            tried_on="key",
        ),
        Number(
            "dwell.rest_s",
            translatable("Time before links are offered"),
            default=_USUAL.rest_s,
            low=0.2,
            high=2.0,
            step=0.1,
            unit="s",
            explanation=translatable(
                "How long the eyes stay on a link before its button appears. Raise it if that disturbs reading."
            ),
            advanced=True,
        ),
        Number(
            "dwell.others_s",
            translatable("Time before other links are offered"),
            default=_USUAL.others_s,
            low=0,
            high=10,
            step=0.5,
            unit="s",
            explanation=translatable(
                "After this time, the next nearest links are offered. Lower it if the wanted link is often missing."
            ),
            advanced=True,
            at_zero=translatable("Never"),
        ),
        Flag(
            "dwell.even_keys",
            translatable("The same time for every key"),
            False,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "Likely letters normally need a shorter look. Turn this on if the changing pace confuses."
            ),
            advanced=True,
        ),
        Flag(
            "dwell.double_letters",
            translatable("Keep looking for a double letter"),
            True,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "A longer look types the letter twice. Turn it off if letters double by mistake."
            ),
            advanced=True,
        ),
        Choice(
            "dwell.keyboard",
            translatable("Keyboard"),
            "auto",
            _KEYBOARDS,
            explanation=translatable(
                "Shows all keys at once, or large groups of keys first. Choose large keys if typing often misses."
            ),
        ),
        Flag(
            "dwell.learn_offset",
            translatable("Correct the tracker automatically"),
            True,
            explanation=translatable(
                "Each choice corrects the eye tracker's aim a little. Turn it off if the aim gets worse over time."
            ),
            advanced=True,
        ),
    ),
    lock_out=LockOut.IF_RELIED_ON,
    explanation=translatable("How long the person must look at something to choose it."),
    methods=("dwell",),
)

BY_DWELL = MethodSpec(
    name="dwell",
    order=10,
    code="app.dwell:DwellInput",
    label=translatable("Gaze"),
    icon="eye-outline",
    ability=translatable("With the eyes"),
    detail=translatable("For a person who can move their eyes. It needs an eye tracker."),
    choosing=translatable("Look at a button until it has filled up."),
    calling=translatable(
        "Keep looking at “Talk”. It turns into “Call for help”. Keep looking until that has filled up."
    ),
    devices=(GAZE,),
    relies_on=("dwell", "devices.eye"),
    calibrations=("gaze",),
    tuning=("screen.distance_cm",),
    points=True,
    dwells=True,
)

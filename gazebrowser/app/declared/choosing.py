"""The setting of the input method, and choosing by dwell."""

from gazebrowser.core.declarations import DEFAULT_METHOD, GAZE, MethodSpec
from gazebrowser.core.declared_options import MethodSetting
from gazebrowser.core.options import Choice, Flag, LockOut, Number, Section
from gazebrowser.core.wording import translatable
from gazebrowser.selection.dwell.timing import DwellTimes

_KEYBOARDS = {
    "auto": translatable("As the button size needs"),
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
        MethodSetting("input.method", translatable("Input method"), DEFAULT_METHOD, {}),
        Flag(
            "p300.notice_accepted",
            "",
            False,
            meaning="The notice on epilepsy was accepted",
        ),
    ),
    lock_out=LockOut.ALWAYS,
)
DWELL = Section(
    "dwell",
    translatable("Looking times"),
    "timer-outline",
    20,
    (
        Number(
            "dwell.button_s",
            translatable("Time to press a button"),
            default=_USUAL.button_s,
            low=0.3,
            high=4.0,
            step=0.1,
            unit="s",
        ),
        Number(
            "dwell.confirm_s",
            translatable("Time to confirm a link"),
            default=_USUAL.confirm_s,
            low=0.3,
            high=4.0,
            step=0.1,
            unit="s",
        ),
        Number(
            "dwell.key_s",
            translatable("Time to type a key"),
            default=_USUAL.key_s,
            low=0.2,
            high=4.0,
            step=0.05,
            unit="s",
            lock_out=LockOut.NEVER,
        ),
        Number(
            "dwell.rest_s",
            translatable("Time before links are offered"),
            default=_USUAL.rest_s,
            low=0.2,
            high=2.0,
            step=0.1,
            unit="s",
        ),
        Number(
            "dwell.others_s",
            translatable("Time before other links are offered (0 is never)"),
            default=_USUAL.others_s,
            low=0,
            high=10,
            step=0.5,
            unit="s",
        ),
        Flag("dwell.even_keys", translatable("The same time for every key"), False, lock_out=LockOut.NEVER),
        Flag(
            "dwell.double_letters",
            translatable("Keep looking for a double letter"),
            True,
            lock_out=LockOut.NEVER,
        ),
        Choice("dwell.keyboard", translatable("Keyboard"), "auto", _KEYBOARDS),
        Flag("dwell.learn_offset", translatable("Learn the tracker's error"), True),
    ),
    lock_out=LockOut.IF_RELIED_ON,
)

BY_DWELL = MethodSpec(
    name="dwell",
    order=10,
    code="app.dwell:DwellInput",
    label=translatable("Gaze"),
    icon="eye-outline",
    ability=translatable("The eyes"),
    detail=translatable("They choose by looking."),
    devices=(GAZE,),
    relies_on=("dwell", "devices.eye"),
    calibrations=("gaze",),
    tuning=("screen.distance_cm",),
    dwells=True,
)

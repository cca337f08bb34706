"""Finds what the person can answer with: two imagined tasks or switches, or only one."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from gazebrowser.core.declarations import kind_of
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.cues import task_names
from gazebrowser.features.imagery.reliabilities import Reliabilities
from gazebrowser.features.spoken.rules.dialogue import Means
from gazebrowser.features.switch.stepwise import StepwiseInput

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FOR_TWO_COMMANDS_S = 15.0
_FOR_ONE_TASK_S = 7.0
_LEAST_FOR_ONE_SWITCH_S = 2.0
_SCAN_STEPS = 2  # a word must be heard and understood, where a light is only seen


class Source(NamedTuple):
    """Where the person's commands come from."""

    means: Means
    accuracy: float
    by_imagery: bool
    only_side: Side | None = None  # of imagery, where one task alone is a command
    fault: str = ""  # why it gives no commands now


def source_of(app: App) -> Source:
    """Returns the input method's switches if it has any. Imagery serves under any input method."""
    settings = app.settings
    method = app.input
    if not isinstance(method, StepwiseInput) or (settings.input_method.needs_eeg and method.reads_eeg):
        return _imagery(app, None)
    switches = [settings.text("switch.first"), settings.text("switch.second")]
    imagined = {Side(switch == "imagery:right") for switch in switches if kind_of(switch) == "imagery"}
    if imagined:
        return _imagery(app, imagined.pop() if len(imagined) == 1 else None)
    if method.has_two_commands:
        means = Means((tr("First switch"), tr("Second switch")), _FOR_TWO_COMMANDS_S)
    else:
        listen_s = max(_LEAST_FOR_ONE_SWITCH_S, _SCAN_STEPS * settings.number("switch.step_s"))
        means = Means((tr("Switch"),), listen_s)
    fault = tr("The switch has stopped working.") if method.has_stand_in else ""
    return Source(means, app.part(Reliabilities).of_switches().accuracy, by_imagery=False, fault=fault)


def _imagery(app: App, only_side: Side | None) -> Source:
    commands = app.part(Commands)
    names = task_names(commands.tasks)
    if REST in commands.tasks:
        only_side = Side.LEFT
    means = (
        Means(names, _FOR_TWO_COMMANDS_S)
        if only_side is None
        else Means((names[only_side],), _FOR_ONE_TASK_S)
    )
    fault = commands.fault
    if app.eeg.device is None and not isinstance(app.input, StepwiseInput):
        fault = tr("The spoken mode needs a switch or imagined movement. Choose one of them under Settings.")
    return Source(means, app.part(Reliabilities).of_imagery().accuracy, True, only_side, fault)

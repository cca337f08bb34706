"""The trial of a change that could lock the person out. The change is undone unless they can choose Keep."""

from __future__ import annotations

import logging
import math
from collections.abc import Mapping, Sequence

from PyQt6.QtCore import QTimer

from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button

TRIAL_S = 90.0
LONGEST_SETUP_S = 1800.0
CARER_GONE_S = 300.0  # with no click
_TICK_MS = 1000
_log = logging.getLogger(__name__)


def change_settings(shell: Shell, values: Mapping[str, object], under: Screen | None = None) -> None:
    """Changes settings for someone at the screen. Those that could lock the person out go on trial.

    The question waits behind the screen `under`, on which further changes may follow.
    Raises InputError for a value that is not allowed, before anything has changed.
    """
    settings = shell.settings
    parsed = dict(settings.declared.parse_setting(key, raw) for key, raw in values.items())
    # In the first run the carer answers for a person who has no way of choosing yet.
    first_run = not settings.flag("first_run.done") and any(screen.for_carer for screen in shell.stack)
    method = str(parsed.get("input.method", settings["input.method"]))
    risky = {}
    for key, value in parsed.items():
        could_lock_out = not first_run and value != settings[key] and settings.can_lock_out(key, method)
        if could_lock_out or settings.is_on_trial(key):
            risky[key] = value
        else:
            settings.set(key, value)
    if not risky:
        return
    trial = next((screen for screen in shell.stack if isinstance(screen, TrialScreen)), None)
    if trial is not None:
        shell.stack.remove(trial)
    trial = trial or TrialScreen(shell)
    shell.stack.insert(shell.stack.index(under) if under in shell.stack else len(shell.stack), trial)
    trial.begin(risky, under)


class TrialScreen(QuestionScreen):
    """Asks to keep a change. Until then it is not saved, so a crash or a power cut undoes it too."""

    name = "trial"
    icon = "timer-sand"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._began_at = shell.clock()
        self._ends_at = math.inf
        self._changed_on: Screen | None = None
        self._timer = QTimer()
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)

    def begin(self, values: Mapping[str, object], changed_on: Screen | None) -> None:
        """Puts these values on trial too, and starts the time anew."""
        _log.info("Settings go on trial: %s", ", ".join(values))
        self._began_at = self.shell.clock()
        self._ends_at = self._began_at + TRIAL_S
        self._changed_on = changed_on
        self.shell.settings.try_out(values)
        self.shell.refresh()

    def heading(self) -> str:
        return tr("Keep this change?")

    def body(self) -> str:
        seconds = 10 * math.ceil((self._ends_at - self.shell.clock()) / 10)
        return tr_plural(
            "Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} second.",
            "Choose Keep in the new way, to show that it works. Otherwise the change is undone within {seconds} seconds.",
            seconds,
            seconds=seconds,
        )

    def answers(self) -> Sequence[Button]:
        answers = [
            Button("undo", tr("Undo"), "undo", self.close),
            Button("keep", tr("Keep"), "check", steer=self._keep, style="primary"),
        ]
        settings = self.shell.settings
        method = settings.input_method
        calibrations = settings.declared.calibrations_of(method, settings.text)
        if calibrations and any(map(settings.is_on_trial, ("input.method", *method.devices))):
            calibrate = self.shell.addresses[calibrations[-1].address]
            answers.append(Button("calibrate", tr("Calibrate"), "target", calibrate))
        return answers

    def closed(self) -> None:
        self._timer.stop()
        self.shell.settings.end_trial(keep=False)

    def tick(self) -> None:
        shell = self.shell
        now = shell.clock()
        # A calibration may take its time, but one that opened by itself is no sign that anyone can answer.
        setting_up = bool(shell.stack[-1].sets_up) and shell.chosen_at > self._began_at
        carer_is_there = shell.stack[-1].for_carer and now - shell.clicked_at < CARER_GONE_S
        if (setting_up or carer_is_there) and now - self._began_at < LONGEST_SETUP_S:
            self._ends_at = now + TRIAL_S
        if now >= self._ends_at:
            self._run_out()
        shell.refresh()

    def _keep(self, selection: Selection) -> None:
        shell = self.shell
        if shell.is_by_own_signal(selection):
            _log.info("The change is kept")
            shell.settings.end_trial(keep=True)
            self.close()
        elif selection.method == "mouse":
            text = tr("A click does not count here. The person must choose Keep in their own way.")
            shell.notices.show_briefly(text, "alert-outline")
        else:
            text = tr("The new way of choosing is not working yet. Connect its device or calibrate it first.")
            shell.notices.show_briefly(text, "alert-outline")

    def _run_out(self) -> None:
        """Closes what the change has opened. Talk, a call and a page's question stay."""
        _log.info("The change was not confirmed, and is undone")
        shell = self.shell
        for screen in reversed(shell.stack[shell.stack.index(self) :]):
            if screen.sets_up or screen in (self, self._changed_on):
                shell.close(screen)
        shell.notices.show_briefly(tr("The change was not confirmed, so it has been undone."), "undo")

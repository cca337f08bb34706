"""Finds out whether a device that the first run has just been told of is really working."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING, Literal, NamedTuple

from PyQt6.QtGui import QKeyEvent

from gazebrowser.core.declarations import GAZE, load
from gazebrowser.core.declared_options import SwitchSetting
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.signals.watching import watch_signals
from gazebrowser.features.switch.switches import Switches
from gazebrowser.screens.view import Button, Gauge

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_PATIENCE_S = 5.0


class Verdict(NamedTuple):
    """What is known of the device now. Only the carer can judge a device whose state is `ask`."""

    state: Literal["working", "failing", "waiting", "ask"]
    advice: str


class Check:
    """Watches one device until it is closed."""

    has_picture = False

    def verdict(self) -> Verdict:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError

    def key_pressed(self, event: QKeyEvent) -> bool:
        return False

    def picture(self, place: Rect) -> Gauge:
        """Returns the device's live picture, if it `has_picture`."""
        raise NotImplementedError

    def remedies(self) -> list[Button]:
        """Returns the buttons that may mend what the verdict names."""
        return []


def check_of(app: App, key: str) -> Check:
    """Begins to watch the device that the setting `key` names."""
    value = app.settings.text(key)
    if set_up := app.declared.set_up_of(key, value):
        check: Check = load(set_up.check)(app, value)
        return check
    is_switch = isinstance(app.declared.options[key], SwitchSetting)
    return SwitchCheck(app, value) if is_switch else _SignalCheck(app, key)


class _SignalCheck(Check):
    """Judges gaze or EEG as the Signals screen does."""

    def __init__(self, app: App, key: str) -> None:
        self._app = app
        self._undo = ExitStack()
        self._watched = next(one for one in watch_signals(app, self._undo) if one.setting == key)
        self._began_at = app.clock()

    def verdict(self) -> Verdict:
        watched = self._watched
        spec = self._app.settings.text(watched.setting)
        now = self._app.clock()
        if (watched.setting, spec) == (GAZE, "pointer"):  # nothing tells such a tracker from a mouse
            advice = tr(
                "Let go of the mouse, and ask the person to look around the screen. If the pointer does not follow, turn on mouse control in the tracker's own program."
            )
            return Verdict("ask", advice)
        findings = watched.health.findings(spec, watched.fault(), now)
        advice = " ".join(finding.text for finding in findings)
        if spec == "none" or watched.fault():
            return Verdict("failing", advice)
        if findings and all(finding.good is not False for finding in findings):
            return Verdict("working", advice)
        if now - self._began_at < _PATIENCE_S:
            return Verdict("waiting", tr("This takes a few seconds."))
        return Verdict("failing", advice)

    def close(self) -> None:
        self._undo.close()


class SwitchCheck(Check):
    """Waits for one press. It then stops listening, since the switch may be the carer's mouse button."""

    def __init__(self, app: App, switch: str) -> None:
        self._was_pressed = False
        self._switches: Switches | None = Switches(app, [switch], self._note_press)

    def verdict(self) -> Verdict:
        if self._switches is not None:
            self._switches.poll()
            if self._switches.fault:
                return Verdict("failing", self._switches.fault)
            if self._was_pressed or self._switches.keys.under_way:
                self._was_pressed = True
                self.close()
        if self._was_pressed:
            return Verdict("working", tr("The press has arrived."))
        advice = tr(
            "Ask the person to press the switch once. If nothing happens, go back and choose another kind."
        )
        return Verdict("waiting", advice)

    def key_pressed(self, event: QKeyEvent) -> bool:
        switches = self._switches
        if switches is None or switches.fault or not switches.keys.take_key(event):
            return False
        self._was_pressed = True
        return True

    def close(self) -> None:
        if self._switches is not None:
            self._switches.close()
            self._switches = None

    def _note_press(self, _index: int) -> None:
        if self._switches is not None and not self._switches.fault:  # else a key has only stood in
            self._was_pressed = True

"""Runs a device's check for as long as a screen shows it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.features.first_run.device_check import Check, Verdict

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.screen import Screen

_TICK_MS = 100


class ShownCheck:
    """Has its screen drawn again when the check has news, and ends the check when another screen is on top."""

    def __init__(self, app: App, screen: Screen, begin: Callable[[], Check]) -> None:
        self.running: Check | None = None
        self.verdict = Verdict("waiting", "")
        self._app = app
        self._screen = screen
        self._begin = begin
        self._timer = QTimer()
        self._timer.timeout.connect(self._tick)

    def start(self) -> Check:
        """Returns the running check, and begins one if there is none."""
        if self.running is None:
            self.running = self._begin()
            self.verdict = self.running.verdict()
            self._timer.start(_TICK_MS)
        return self.running

    def stop(self) -> None:
        self._timer.stop()
        if self.running is not None:
            self.running.close()
            self.running = None

    def _tick(self) -> None:
        if self.running is None or self._app.screen is not self._screen:
            self.stop()  # a camera must not stay on behind another screen
        elif (verdict := self.running.verdict()) != self.verdict or self.running.has_picture:
            self.verdict = verdict
            self._app.shell.refresh()

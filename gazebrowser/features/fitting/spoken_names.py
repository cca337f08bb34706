"""Speaks the name of the target that the person is looking at."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.scene import Target
from gazebrowser.devices.speech import Speech
from gazebrowser.features.talk.install import talker_of

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_GLANCE_MS = 150  # after a shorter look, the eye was only passing by


class SpokenNames:
    """Says the name of what the eye is on, for a person who cannot read it."""

    def __init__(self, app: App) -> None:
        self.speech: Speech | None = None  # its own, so that a name never cuts off what the person is saying
        self._app = app
        self._name = ""
        self._timer = QTimer(app.window)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._say)
        app.looked_at.add(self._follow)
        app.closing.add(self._close)

    def _close(self) -> None:
        if self.speech:
            self.speech.close()

    def _follow(self, target: Target | None) -> None:
        name = target.label[:100] if target and self._app.settings.flag("dwell.speak") else ""
        if name != self._name:
            self._name = name
            self._timer.start(_GLANCE_MS)

    def _say(self) -> None:
        app = self._app
        talker = app.part(talker_of)
        if self._name and not (app.events.withheld or app.shell.paused or talker.speech.speaking):
            self.speech = self.speech or Speech(talker.speech.voice)
            self.speech.say(self._name)

"""Fits the browser to the person: its look on pages, spoken names, the screen to use, hints, and help in trouble."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QGuiApplication

from gazebrowser.core.scene import Target
from gazebrowser.core.wording import tr, translatable
from gazebrowser.devices.speech import Speech
from gazebrowser.features.fitting.hints import FirstHints
from gazebrowser.features.fitting.page_look import PageLook
from gazebrowser.features.fitting.trouble import TroubleWatch
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_GLANCE_MS = 150  # a shorter look is on its way elsewhere


def install(app: App) -> None:
    shell = app.shell
    shell.entries["page_tools"].append(app.part(PageLook).button)
    shell.page_offers.append(app.part(TroubleWatch).offer)
    shell.add_screen(
        "settings.screen", "monitor", translatable("Screen to use"), "monitor-multiple", MonitorScreen
    )
    app.part(SpokenNames)
    if not app.settings.flag("first_run.hints_shown"):
        app.part(FirstHints)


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
        app.closing.add(lambda: self.speech.close() if self.speech else None)

    def _follow(self, target: Target | None) -> None:
        name = target.label[:100] if target and self._app.settings.flag("dwell.speak") else ""
        if name != self._name:
            self._name = name
            self._timer.start(_GLANCE_MS)

    def _say(self) -> None:
        app = self._app
        talker = self._app.part(talker_of)
        if self._name and not (app.events.withheld or app.shell.paused or talker.speech.speaking):
            self.speech = self.speech or Speech(talker.speech.voice)
            self.speech.say(self._name)


class MonitorScreen(TileScreen):
    """Moves the window to another screen."""

    name = "monitor"
    icon = "monitor-multiple"

    def title(self) -> str:
        return tr("Screen to use")

    def message(self) -> str:
        return tr("Choose the screen that the tracker is on.")

    def tiles(self) -> Sequence[Button]:
        chosen = self.shell.settings.text("screen.name")
        return [
            Button(
                f"choice:{screen.name()}",
                screen.model() or screen.name() or str(at + 1),
                "monitor",
                partial(change_settings, self.shell, {"screen.name": screen.name()}),
                detail=f"{screen.size().width()} × {screen.size().height()}",
                checked=screen.name() == chosen or None,
            )
            for at, screen in enumerate(QGuiApplication.screens())
        ]

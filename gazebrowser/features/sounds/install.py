"""Installs the listeners that play sound effects, and prepares the loudspeaker soon after the start."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.resources import resource
from gazebrowser.devices.loudspeaker import loudspeaker

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_AFTER_START_MS = 2000


def install(app: App) -> None:
    def play(path: Path) -> None:
        if app.settings.flag("sounds"):
            loudspeaker().play_effect(path)

    def prepare() -> None:
        if app.settings.flag("sounds"):
            loudspeaker().prepare()

    tick = resource("assets", "sounds", "chosen.wav")
    timer = QTimer(app.window)
    timer.setSingleShot(True)
    timer.timeout.connect(prepare)
    timer.start(_AFTER_START_MS)
    app.shell.sound.add(play)
    app.chosen.add(lambda _: play(tick))
    app.closing.add(loudspeaker().close)

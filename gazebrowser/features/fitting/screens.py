"""The screen on which a monitor is chosen."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtGui import QGuiApplication

from gazebrowser.core.wording import tr
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    pass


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

"""Installs the controller that turns the keyboard into a gliding one while the setting is on."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.keyboard import KeyboardScreen
    from gazebrowser.screens.keyboard.keys import KeyGrid
    from gazebrowser.screens.view import View


def install(app: App) -> None:
    def adapt(screen: KeyboardScreen, view: View, grid: KeyGrid) -> None:
        from gazebrowser.features.gliding.controller import Gliding

        app.part(Gliding).adapt(screen, view, grid)

    app.shell.writing.composed.add(adapt)

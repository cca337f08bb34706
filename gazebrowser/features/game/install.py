"""Installs the training game's address, and its buttons on the start screen and in the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.game.controller import Game


def training_game(app: App) -> Game:
    """Makes the game's controller. Get the shared one with `app.part(training_game)`."""
    from gazebrowser.features.game.controller import Game

    game = Game(app)
    app.closing.add(game.stop)
    return game


def install(app: App) -> None:
    def show() -> None:
        app.part(training_game).show_overview()

    app.shell.addresses["training"] = show
    for place in ("start", "menu"):
        app.shell.entries[place].append(lambda: Button("training", tr("Training game"), "lighthouse", show))

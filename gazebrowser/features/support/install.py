"""Installs the screen Support and backup in the settings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    def screen(_: Shell) -> Screen:
        from gazebrowser.features.support.controller import Support

        return app.part(Support).screen()

    app.shell.add_screen(
        "more_settings",
        "support",
        translatable("Support and backup"),
        "lifebuoy",
        screen,
        translatable("Make a backup, move to another computer, or ask an expert."),
    )

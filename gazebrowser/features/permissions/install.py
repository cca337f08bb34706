"""Puts the list of permissions into Page tools and the settings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.screen import Screen
    from gazebrowser.screens.shell import Shell


def install(app: App) -> None:
    def screen(shell: Shell) -> Screen:
        from gazebrowser.features.permissions.screens import PermissionsScreen

        return PermissionsScreen(shell)

    for place in ("page_tools", "settings.browsing"):
        app.shell.add_screen(
            place,
            "permissions",
            translatable("Permissions"),
            "shield-key-outline",
            screen,
            translatable("See and change what sites are allowed to use."),
        )

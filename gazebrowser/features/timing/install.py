"""Starts the patch and the triggers once their settings ask for them."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    def follow(_key: str = "") -> None:
        if app.settings.text("timing.patch") != "none":
            from gazebrowser.features.timing.patch import Patch

            app.part(Patch)
        if app.settings.text("timing.trigger_port") != "none":
            from gazebrowser.features.timing.triggers import Triggers

            app.part(Triggers)

    follow()
    app.settings.changed.add(follow)

"""Installs the error detector's setup screen, and starts its watch once the setting is on."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    def follow_settings(_key: str = "") -> None:
        if app.settings.flag("errp.on"):
            from gazebrowser.features.errp.watch import ErrorWatch

            app.part(ErrorWatch).start()

    def show() -> None:
        from gazebrowser.features.errp.protocol import open_setup

        open_setup(app)

    app.started.add(follow_settings)
    app.settings.changed.add(follow_settings)
    app.shell.addresses["errp"] = show
    app.shell.entries["settings.input"].append(
        lambda: Button(
            "errp",
            tr("Noticing mistakes"),
            "head-alert-outline",
            show,
            detail=tr("Your EEG can show that a choice went wrong."),
        )
    )

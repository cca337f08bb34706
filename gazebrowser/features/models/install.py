"""Installs the button that opens the list of models, in the settings for writing and for talk."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def models_button(app: App) -> Button:
    def show() -> None:
        from gazebrowser.features.models.manager import ModelManager
        from gazebrowser.features.models.screens import ModelsScreen

        app.shell.open(ModelsScreen(app.shell, app.part(ModelManager)))

    return Button(
        "models",
        tr("Better words and voices"),
        "cloud-download-outline",
        show,
        detail=tr("Download a natural voice and better word suggestions."),
    )


def install(app: App) -> None:
    for section in ("writing", "talk"):
        app.shell.entries[f"settings.{section}"].append(lambda: models_button(app))

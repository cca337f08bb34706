"""Installs the practice flat's menu button and address."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    def show() -> None:
        from gazebrowser.features.practice.menu import PracticeMenu

        PracticeMenu(app).open()

    app.shell.addresses["practice"] = show
    app.shell.entries["menu"].append(lambda: Button("practice", tr("Practice flat"), "floor-plan", show))

"""Installs the controller that turns the keyboard into a gliding one while the setting is on."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.features.gliding.controller import Gliding

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    app.part(Gliding)

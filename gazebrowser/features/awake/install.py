"""Installs the watch that keeps the screen on, unless the browser runs without a screen."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtGui import QGuiApplication

from gazebrowser.features.awake.watch import AwakeWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    if QGuiApplication.platformName() != "offscreen":
        app.started.add(lambda: app.part(AwakeWatch))

"""Installs imagery's training: its address, its button in the settings, and one in the menu while imagery is in use."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def open_training(app: App) -> None:
    from gazebrowser.features.imagery.menu import TrainingMenu

    TrainingMenu(app).open()


def install(app: App) -> None:
    shell = app.shell
    settings = app.settings

    def training() -> Button:
        return Button(
            "imagery_training",
            tr("Imagined movement training"),
            "head-lightbulb-outline",
            lambda: open_training(app),
        )

    def follow_settings(_key: str = "") -> None:
        used_by_method = "imagery" in settings.input_method.calibrations
        wanted = used_by_method or "imagery" in settings.text("switch.first")
        menu = shell.entries["menu"]
        if wanted and training not in menu:
            menu.append(training)
        elif not wanted and training in menu:
            menu.remove(training)

    app.started.add(follow_settings)
    settings.changed.add(follow_settings)
    shell.addresses["imagery"] = lambda: open_training(app)
    shell.entries["settings.imagery"].append(training)


def calibration_button(app: App) -> Button:
    """Returns the button with which the first run opens imagery's training."""
    return Button("calibrate", tr("Calibrate"), "brain", lambda: open_training(app))

"""Installs the ways to P300 calibration and to the family photos, and the simulated EEG's badge."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def calibration_button(app: App) -> Button:
    return Button("p300_calibrate", tr("Calibrate P300"), "head-cog-outline", lambda: _calibrate(app))


def install(app: App) -> None:
    def mark_simulation(_key: str = "") -> None:
        if app.settings.text("devices.eeg") == "simulated":
            app.shell.notices.show_badge("simulated_eeg", tr("Simulated EEG"), "flask-outline")
        else:
            app.shell.notices.clear("simulated_eeg")

    mark_simulation()
    app.settings.changed.add(mark_simulation)
    app.shell.addresses["p300"] = lambda: _calibrate(app)
    app.shell.entries["settings.p300"].extend(
        [
            lambda: calibration_button(app),
            lambda: Button(
                "p300_photos", tr("Add photos"), "image-multiple-outline", lambda: _add_photos(app)
            ),
        ]
    )


def _calibrate(app: App) -> None:
    from gazebrowser.features.p300.calibration import calibrate

    calibrate(app)


def _add_photos(app: App) -> None:
    from gazebrowser.features.p300.presenter import PHOTO_FOLDER

    folder = app.profile.folder / PHOTO_FOLDER
    with suppress(OSError):
        folder.mkdir(exist_ok=True)
    how = tr("Copy close-up photos of familiar faces into {folder}. Then calibrate again.", folder=folder)
    app.shell.open(
        ConfirmScreen(
            app.shell,
            tr("Add photos"),
            how,
            tr("Use photos"),
            lambda: change_settings(app.shell, {"p300.stimulus": "photos"}),
        )
    )

"""Installs the gaze calibration's address, and its buttons among the signals and the device settings."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.declarations import GAZE, load
from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.screen import Screen


def install(app: App) -> None:
    shell = app.shell

    def ways() -> list[Button]:
        from gazebrowser.devices.gaze.tracker import Tracker
        from gazebrowser.features.gaze_calibration.runs import MakersRun, OwnRun

        if set_up := app.declared.set_up_of(GAZE, app.settings.text(GAZE)):  # such as a head pointer's fit
            return [load(app.declared.calibrations[set_up.calibration].button)(app)]
        buttons = [
            Button(
                "calibrate", tr("Calibrate"), "target", lambda: OwnRun(app, calibrates=True), style="primary"
            ),
            Button("check", tr("Check the accuracy"), "ruler", lambda: OwnRun(app, calibrates=False)),
        ]
        tracker = app.gaze.feed.device if app.gaze.feed is not None else None
        if isinstance(tracker, Tracker):
            label = tr("The tracker's own calibration")
            buttons.append(
                Button("calibrate_tracker", label, "eye-settings-outline", lambda: MakersRun(app, tracker))
            )
        return buttons

    def screen(_: object) -> Screen:
        from gazebrowser.features.gaze_calibration.screens import CalibrationScreen

        return CalibrationScreen(shell, ways)

    for place in ("signals", "settings.devices"):
        shell.add_screen(
            place,
            "calibration",
            translatable("Calibrate"),
            "target",
            screen,
            translatable("Do this when the gaze lands beside what the person looks at."),
        )
    shell.addresses["calibration"] = lambda: shell.open(screen(shell))


def calibration_button(app: App) -> Button:
    """Returns the button with which the first run starts a gaze calibration."""

    def start() -> None:
        from gazebrowser.features.gaze_calibration.runs import OwnRun

        OwnRun(app, calibrates=True)

    return Button("calibrate", tr("Calibrate the gaze"), "target", start)

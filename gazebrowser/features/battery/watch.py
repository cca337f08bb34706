"""Reads the battery now and then, and warns when it is low."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.battery import Battery
from gazebrowser.core.wording import tr
from gazebrowser.features.battery.rules.warnings import Warnings
from gazebrowser.features.talk.install import talker_of

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FIRST_MS = 1500
_PERIOD_MS = 30_000
_NOTICE = "battery"


def read_battery() -> Battery | None:
    """Returns the battery's state, or None if the computer has none. The system may take a while to answer."""
    import psutil

    reading = psutil.sensors_battery()
    if reading is None:
        return None
    # Linux cannot always tell whether it is plugged in. A needless warning does less harm than a missing one.
    return Battery(round(min(max(reading.percent, 0), 100)), bool(reading.power_plugged))


class BatteryWatch:
    """Keeps `shell.battery` up to date. Get it with `app.part(BatteryWatch)`."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._warnings = Warnings()
        self._timer = QTimer(app.window)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.check)
        app.closing.add(self._timer.stop)

    def start(self) -> None:
        self._timer.start(_FIRST_MS)

    def check(self) -> None:
        self._app.background.run(read_battery, self._note_reading, "battery")

    def take(self, battery: Battery | None) -> None:
        """Shows a reading, and says it if a warning is due."""
        shell = self._app.shell
        if battery != shell.battery:
            shell.battery = battery
            if self._app.view.gauges:
                shell.refresh()
        warning = tr("The battery is low. Please plug in the computer.")
        if battery is not None and battery.is_low:
            shell.notices.show_lasting(_NOTICE, warning, "battery-alert-variant-outline")
        else:
            shell.notices.clear(_NOTICE)
        if battery is None or not self._warnings.is_due(battery):
            return
        talker = self._app.part(talker_of)
        # The person's own words and a call for help come first. The next reading tries again.
        if not (talker.speech.speaking or shell.notices.alarming):
            self._warnings.note_told(battery)
            talker.speak(warning)

    def _note_reading(self, battery: Battery | None, _fault: str) -> None:
        self.take(battery)
        self._timer.start(_PERIOD_MS)

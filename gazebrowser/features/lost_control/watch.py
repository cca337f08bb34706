"""Watches the links to the person, and tells the carer when they stay broken."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.scene import Selection
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.foreground.watch import ForegroundWatch
from gazebrowser.features.help.carer_alert import CarerAlert
from gazebrowser.features.lost_control.rules.counter import Link, LossCounter

if TYPE_CHECKING:
    from gazebrowser.app.application import App

SETTING = "help.lost_control"
_TICK_MS = 500
_LONGEST_STEP_S = 2.0  # a longer gap between two ticks was the computer's sleep
_NOTICE = "lost_control"
_CAUSES: dict[Link, str] = {
    "tracker": translatable("The eye tracker has stopped working."),
    "head": translatable("The head pointer has stopped working."),
    "headset": translatable("The headset has stopped working, or electrodes that are needed have failed."),
    "switch": translatable("The switch has stopped working."),
    "window": translatable("Another window is in the way of GazeBrowser."),
}


class ControlWatch:
    """Get it with `app.part(ControlWatch)`. Closed eyes are no loss, since a tracker goes on sending then."""

    def __init__(self, app: App) -> None:
        self.counter = LossCounter()
        self._app = app
        self._foreground = app.part(ForegroundWatch)
        self._ticked_at = app.clock()
        self._carer_seen_at = self._foreground.carer.pressed_at
        self._assume_in_use = app.launch.restarted  # the device may have taken the last window down with it
        self._telling = False
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)
        app.chosen.add(self._chosen)
        app.settings.changed.add(self._setting_changed)
        app.closing.add(self._timer.stop)

    def tick(self) -> None:
        app = self._app
        now = app.clock()
        self.counter.advance(min(now - self._ticked_at, _LONGEST_STEP_S), self._links(), self._assume_in_use)
        self._ticked_at = now
        self._assume_in_use = False
        if self._foreground.carer.pressed_at > self._carer_seen_at:
            self._carer_seen_at = self._foreground.carer.pressed_at
            self.counter.note_carer()
        if app.shell.paused or not app.settings.flag(SETTING):
            self.counter.restart()
        if self.counter.is_due:
            self._tell()
        elif self._telling:
            self._telling = False
            app.part(CarerAlert).end()
            app.shell.notices.clear(_NOTICE)

    def _links(self) -> dict[Link, bool]:
        """Returns whether each link that the person needs is working."""
        app = self._app
        method = app.settings.input_method
        foreground = self._foreground
        cut_off = foreground.is_hidden or foreground.cannot_hear_switches
        links: dict[Link, bool] = {
            "window": not cut_off or foreground.carer_is_working,
            "switch": not app.input.has_stand_in or (method.points and app.gaze.standing_in),
        }
        tracker_works = app.gaze.feed is not None and app.gaze.feed.live
        if method.needs_eeg and app.input.reads_eeg:
            if method.needs_gaze and (tracker_works or app.eeg.usable):  # either one is enough
                return {**links, "tracker": True, "headset": True}
            links["headset"] = app.eeg.usable
            needs_tracker = not app.eeg.usable  # it stands in
        else:
            needs_tracker = method.needs_gaze
        if needs_tracker and app.gaze.feed is not None:
            links["head" if app.gaze.feed.device.is_steered else "tracker"] = tracker_works
        return links

    def _tell(self) -> None:
        causes = " ".join(tr(cause) for link, cause in _CAUSES.items() if link in self.counter.lost)
        self._telling = True
        self._app.part(CarerAlert).begin(f"{causes} {tr('The person may be unable to call for help.')}")
        advice = tr("Carer: press any key to stop the chime.")
        self._app.shell.notices.show_lasting(_NOTICE, f"{causes} {advice}", "account-alert-outline")

    def _chosen(self, selection: Selection) -> None:
        if selection.method == "mouse":
            self.counter.note_carer()
        else:
            self.counter.note_selection()

    def _setting_changed(self, key: str) -> None:
        if key in ("input.method", "devices.gaze", "devices.eeg", "switch.first"):
            self.counter = LossCounter()

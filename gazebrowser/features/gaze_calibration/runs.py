"""Leads through the points of a gaze calibration, our own or the tracker's, and acts on the result."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.geometry import Placement, Point
from gazebrowser.core.options import Number, Value
from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.devices.gaze.eyes import TwoEyed
from gazebrowser.devices.gaze.tracker import Tracker
from gazebrowser.features.gaze_calibration.rules.check import (
    COLLECT_S,
    SETTLE_S,
    Glance,
    Quality,
    better_eye,
    calibrate,
    eye_error_deg,
    glance_at,
    is_reached,
    measure,
    reached_part,
)
from gazebrowser.features.gaze_calibration.screens import GazeResultScreen, PointsScreen
from gazebrowser.recording.gaze_channels import chosen_place

if TYPE_CHECKING:
    from gazebrowser.app.application import App

# Shares of the window. The check has points of its own, so that it does not flatter the calibration.
_CALIBRATION_POINTS = (
    (0.5, 0.5),
    (0.07, 0.14),
    (0.5, 0.14),
    (0.93, 0.14),
    (0.93, 0.5),
    (0.93, 0.88),
    (0.5, 0.88),
    (0.07, 0.88),
    (0.07, 0.5),
)
_CHECK_COLUMNS = (0.05, 0.36, 0.64, 0.95)
_CHECK_POINTS = (
    *((x, 0.1) for x in _CHECK_COLUMNS),
    *((x, 0.45) for x in reversed(_CHECK_COLUMNS)),
    *((x, 0.92) for x in _CHECK_COLUMNS),
)
_UNSTEADY_DEG = 1.0
_LEAST_SEEN_SHARE = 0.5
_SLOW_DWELL_TIMES_S = {"dwell.button_s": 1.2, "dwell.confirm_s": 1.0, "dwell.key_s": 0.9}
_TICK_MS = 50
_MAKERS_LIMIT_S = 60.0


class _Run:
    """Shows a series of points, which are given as shares of the window's width and height."""

    def __init__(self, app: App, shares: Sequence[tuple[float, float]]) -> None:
        bounds = app.window.bounds  # the whole window, since a person's reach can also grow again
        self.app = app
        self.index = 0
        self.points = [Point(bounds.x + x * bounds.width, bounds.y + y * bounds.height) for x, y in shares]
        self.screen = PointsScreen(app.shell, self)
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(lambda: self.tick())
        self._timer.start(_TICK_MS)
        app.shell.open(self.screen)

    @property
    def showing(self) -> tuple[Point, int, int]:
        return self.points[self.index], self.index + 1, len(self.points)

    def tick(self) -> None:
        raise NotImplementedError

    def stop(self) -> None:
        self._timer.stop()
        self._timer.deleteLater()


class OwnRun(_Run):
    """Checks the gaze, after calibrating it if so asked."""

    def __init__(self, app: App, calibrates: bool) -> None:
        super().__init__(app, (*_CALIBRATION_POINTS, *_CHECK_POINTS) if calibrates else _CHECK_POINTS)
        self._calibrates = calibrates
        self._shown_at = app.clock()
        self._to_degrees = Placement(scale=1 / app.display.px_per_deg)
        self._samples: list[GazeSample] = []
        self._glances: list[Glance | None] = []
        self._by_eye: defaultdict[str, list[Glance | None]] = defaultdict(list)
        app.gaze.in_window.add(self._take)

    def stop(self) -> None:
        super().stop()
        self.app.gaze.in_window.remove(self._take)

    def tick(self) -> None:
        app = self.app
        now = app.clock()
        if app.screen is not self.screen:  # after a pause the point starts anew
            self._shown_at = now
            self._samples = []
        elif now - self._shown_at >= SETTLE_S + COLLECT_S:
            self._glances.append(glance_at(self._to_degrees.point(self.points[self.index]), self._samples))
            self._compare_eyes()
            self._shown_at = now
            self._samples = []
            if len(self._glances) == len(self.points):
                self._finish()
            else:
                self.index += 1
            app.shell.refresh()

    def _take(self, samples: Sequence[GazeSample]) -> None:
        if not self.app.gaze.standing_in:
            settled = (sample for sample in samples if sample.time >= self._shown_at + SETTLE_S)
            self._samples += [GazeSample(s.time, *self._to_degrees.point(Point(s.x, s.y))) for s in settled]
        self.tick()

    def _compare_eyes(self) -> None:
        """Records the glance at the current point for each eye, if the tracker reports both."""
        app = self.app
        tracker = app.gaze.feed.device if app.gaze.feed is not None else None
        if not isinstance(tracker, TwoEyed):
            return
        recent = [pair for pair in tracker.recent.copy() if pair[0] >= self._shown_at + SETTLE_S]
        to_degrees = app.display.to_screen.inverse().within(self._to_degrees)
        saw_both_eyes = any({"left", "right"} <= places.keys() for _, places in recent)
        if not saw_both_eyes:
            return
        for eye in ("both", "left", "right"):
            samples = [
                GazeSample(time, *to_degrees.point(Point(*chosen_place(places, eye))))
                for time, places in recent
            ]
            self._by_eye[eye].append(glance_at(self._to_degrees.point(self.points[self.index]), samples))

    def _finish(self) -> None:
        app = self.app
        split = len(self.points) - len(_CHECK_POINTS)
        fitted = list(filter(None, self._glances[:split]))
        checked = list(filter(None, self._glances[split:]))
        quality = None
        proposal = dict[str, Value]()
        if len(checked) >= len(_CHECK_POINTS) / 3 and len(fitted) >= split / 3:
            if fitted:
                app.gaze.replace_correction(calibrate(fitted, checked, app.gaze.correction))
            reached = [is_reached(glance, app.gaze.correction) for glance in self._glances[split:]]
            part = reached_part(
                {Point(100 * x, 100 * y): hit for (x, y), hit in zip(_CHECK_POINTS, reached, strict=True)}
            )
            within = [glance for glance in checked if part is None or is_reached(glance, app.gaze.correction)]
            quality = measure(within, app.gaze.correction)
            proposal = self._proposal(quality, within)
            if part is not None:
                proposal["screen.usable"] = ",".join(str(round(value)) for value in part)
            app.events.emit(
                "gaze_check", None, **{key: round(value, 2) for key, value in quality._asdict().items()}
            )
        changes = {key: value for key, value in proposal.items() if value != app.settings[key]}
        self.screen.close()
        app.shell.open(GazeResultScreen(app.shell, quality, changes, lambda: OwnRun(app, self._calibrates)))

    def _proposal(self, quality: Quality, glances: Sequence[Glance]) -> dict[str, Value]:
        """Returns the settings that suit the measured gaze.

        Sizes and times only grow, since a person who has made them larger had a reason.
        """
        size = self.app.declared.options["look.target_deg"]
        assert isinstance(size, Number)
        least = {size.key: min(quality.target_deg, size.high)}
        seen_share = sum(glance.seen_share for glance in glances) / len(glances)
        # Lost samples slow a dwell already, so a gaze that is seldom seen gets no longer times.
        if quality.precision_deg > _UNSTEADY_DEG and seen_share > _LEAST_SEEN_SHARE:
            least |= _SLOW_DWELL_TIMES_S
        proposal: dict[str, Value] = {
            key: max(value, self.app.settings.number(key)) for key, value in least.items()
        }
        if self._by_eye:
            proposal["devices.eye"] = better_eye(
                {eye: eye_error_deg(some) for eye, some in self._by_eye.items()}
            )
        return proposal


class MakersRun(_Run):
    """Runs the calibration that is built into the tracker, and then our own check."""

    def __init__(self, app: App, tracker: Tracker) -> None:
        super().__init__(app, _CALIBRATION_POINTS)
        width, height = app.display.size_px
        on_screen = map(app.display.to_screen.point, self.points)
        self._tracker = tracker
        self._started_at = app.clock()
        self._calibration = tracker.calibrate([Point(x / width, y / height) for x, y in on_screen])

    def stop(self) -> None:
        super().stop()
        self._calibration.cancelled.set()

    def tick(self) -> None:
        app = self.app
        calibration = self._calibration
        if app.screen is not self.screen:  # a tracker cannot wait out a pause
            self.screen.close()
        elif calibration.succeeded:
            self.screen.close()
            app.gaze.replace_correction(OffsetCorrection())
            OwnRun(app, calibrates=False)
        elif calibration.succeeded is False or app.clock() - self._started_at > _MAKERS_LIMIT_S:
            self.screen.close()
            app.shell.open(GazeResultScreen(app.shell, None, {}, lambda: MakersRun(app, self._tracker)))
        elif self.index != calibration.showing:
            self.index = calibration.showing
            app.shell.refresh()

"""A tracker with a calibration of its maker's, for which we draw the points."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from dataclasses import dataclass, field

from gazebrowser.core.geometry import Point
from gazebrowser.devices.gaze.eyes import TwoEyed


@dataclass
class MakersCalibration:
    """The state of a calibration by the tracker's own software.

    The tracker's thread works through it, and the screen follows.
    """

    points: Sequence[Point]  # shares of the screen's width and height
    showing: int = 0  # the index of the point to draw
    succeeded: bool | None = None  # None while it runs
    cancelled: threading.Event = field(default_factory=threading.Event)


class Tracker(TwoEyed):
    """A gaze source that can run its maker's calibration."""

    def __init__(self) -> None:
        super().__init__()
        self.calibration: MakersCalibration | None = None

    def calibrate(self, points: Sequence[Point]) -> MakersCalibration:
        """Starts the maker's calibration.

        Gaze goes on afterwards, whether it succeeds, fails or is cancelled.
        """
        self.calibration = MakersCalibration(points)
        return self.calibration

    def end_calibration(self, calibration: MakersCalibration | None, succeeded: bool) -> None:
        if calibration is not None:
            calibration.succeeded = succeeded
            if self.calibration is calibration:
                self.calibration = None

"""Turns raw gaze samples into a steady, corrected point of gaze."""

from __future__ import annotations

from gazebrowser.core.geometry import Placement, Point
from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.fixations import Fixation, FixationTracker, ReadingDetector
from gazebrowser.decoding.nystagmus import NystagmusFilter
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.travel import Travel


class Eye:
    """Where the eye rests, how far the tracker may be off there, and whether the person is reading."""

    def __init__(self, px_per_deg: float, correction: OffsetCorrection) -> None:
        self.px_per_deg = px_per_deg
        self.correction = correction
        self.is_mouse = False  # a mouse is just where it is meant to be
        self.gaze: Point | None = None  # corrected, in pixels. None while the eyes are lost.
        self.seen_at = float("-inf")
        self.fixations = FixationTracker(px_per_deg)
        self.reader = ReadingDetector(px_per_deg)
        self.travel = Travel(px_per_deg)
        self._nystagmus = NystagmusFilter(px_per_deg)
        self._to_pixels = Placement(scale=px_per_deg)
        self._to_degrees = self._to_pixels.inverse()

    @property
    def step_s(self) -> float:
        """The time that the latest sample stands for."""
        return self.fixations.step_s

    @property
    def error_px(self) -> float:
        """The tracker's usual error."""
        return self.correction.error_deg * self.px_per_deg

    def error_deg_at(self, fixation: Fixation) -> float:
        """Returns the tracker's error at the place of that fixation."""
        return self.correction.error_at(self._to_degrees.point(fixation.centre))

    def find_fixation(self, sample: GazeSample) -> Fixation | None:
        """Returns the fixation that the sample belongs to, or None if it is invalid or in a saccade."""
        self.travel.feed(sample)
        return self.fixations.feed(sample if self.travel.is_steered else self._nystagmus.feed(sample))

    def rested_s(self, fixation: Fixation) -> float:
        """Returns how long the eye has rested. A slow pointer that is still on its way has not."""
        return min(fixation.duration_s, self.travel.still_s)

    def rest_at(self, fixation: Fixation, now: float) -> Point:
        """Notes that the eye is in this fixation, and returns its corrected place."""
        self.seen_at = now
        if not self.travel.is_slow:  # its way across the page looks like the steps of reading
            self.reader.feed(fixation, now)
        self.gaze = self._to_pixels.point(self.correction.correct(self._to_degrees.point(fixation.centre)))
        return self.gaze

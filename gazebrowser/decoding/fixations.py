"""Turns noisy gaze samples into fixations, and notices reading."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass
from statistics import median

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample

BLINK_S = 0.45  # a longer loss ends the fixation
# A tracker that loses the eyes three times in `_LOSSES_KEPT_S` may lose them for longer within one fixation.
_LONGEST_LOSS_S = 2.5
_LOSSES_KEPT_S = 8.0
_RADIUS_DEG = 0.9
_WIDEST_RADIUS_DEG = 2.0
_LEAVE_S = 0.04  # so long outside the radius is a saccade; less is a stray sample
_AVERAGE_S = 0.3
_LONGEST_STEP_S = 0.12  # one sample never counts for more time than this
_RADIUS_IN_JITTERS = 2.5
_JITTER_SPEED_DEG_PER_S = 0.3  # how fast the estimate of the jitter may change
_SETTLING_S = 0.15
_SHORTEST_READING_FIXATION_S = 0.05
_READING_STEP_DEG = (0.5, 7)
_STEEPEST_READING_SLOPE = 0.7
_LARGEST_READING_DROP_DEG = 1.2
_READING_ENDS_DEG = 5  # a step this far up or down


@dataclass(eq=False)
class Fixation:
    """A stretch of time in which the eye stays at one place. Its points are in pixels."""

    centre: Point
    origin: Point  # the centre once it had settled
    duration_s: float = 0.0  # time with the eyes seen
    samples: int = 1


class FixationTracker:
    """Groups gaze samples into fixations. `current` is the same object for as long as one fixation lasts."""

    def __init__(self, px_per_deg: float) -> None:
        self._px_per_deg = px_per_deg
        self.current: Fixation | None = None
        self.step_s = 0.0
        self._last: GazeSample | None = None
        self._outside: list[GazeSample] = []
        self._jitter_px = 0.0
        self._losses: deque[float] = deque(maxlen=3)  # when the last ones that outlasted a blink ended

    def feed(self, sample: GazeSample) -> Fixation | None:
        """Returns the present fixation, or None while the eyes are lost. `current` outlives a blink."""
        last = self._last
        gap_s = sample.time - last.time if last else math.inf
        if abs(gap_s) > BLINK_S and not (
            self._tracking_is_patchy(sample.time) and 0 < gap_s < _LONGEST_LOSS_S
        ):
            self.current = None
            self._outside = []
        if not sample.valid:
            return None
        if BLINK_S < gap_s < _LONGEST_LOSS_S:
            self._losses.append(sample.time)
        self._last = sample
        point = Point(sample.x, sample.y)
        if self.current is None or last is None:
            self.step_s = 0.0
            self.current = Fixation(point, point)
            return self.current
        self.step_s = min(max(gap_s, 0.0), _LONGEST_STEP_S)
        self._follow_jitter(point.distance_to(Point(last.x, last.y)))
        if point.distance_to(self.current.centre) <= self._radius_px:
            self._stay(self.current, point)
        else:
            self._leave(sample)
        return self.current

    @property
    def leaving(self) -> bool:
        """Whether the last sample lay outside the present fixation."""
        return bool(self._outside)

    @property
    def _radius_px(self) -> float:
        unit = self._px_per_deg
        return min(max(_RADIUS_DEG * unit, _RADIUS_IN_JITTERS * self._jitter_px), _WIDEST_RADIUS_DEG * unit)

    def _tracking_is_patchy(self, now: float) -> bool:
        """Whether losses are so common that a fixation must outlive them. Lost time still counts for nothing."""
        return len(self._losses) == self._losses.maxlen and now - self._losses[0] < _LOSSES_KEPT_S

    def _follow_jitter(self, step_px: float) -> None:
        # Walks toward the median step, which saccades barely move.
        self._jitter_px += math.copysign(
            _JITTER_SPEED_DEG_PER_S * self._px_per_deg * self.step_s, step_px - self._jitter_px
        )

    def _stay(self, fixation: Fixation, point: Point) -> None:
        self._outside.clear()
        fixation.samples += 1
        fixation.duration_s += self.step_s
        share = max(1 / fixation.samples, self.step_s / _AVERAGE_S)
        x, y = fixation.centre
        fixation.centre = Point(x + share * (point.x - x), y + share * (point.y - y))
        if fixation.duration_s < _SETTLING_S:
            fixation.origin = fixation.centre
        elif fixation.centre.distance_to(fixation.origin) > self._radius_px:
            self.current = Fixation(point, point)  # a slow glide is no fixation

    def _leave(self, sample: GazeSample) -> None:
        self._outside.append(sample)
        if sample.time - self._outside[0].time >= _LEAVE_S:
            latest = self._outside[len(self._outside) // 2 :]
            point = Point(median(s.x for s in latest), median(s.y for s in latest))
            self.current = Fixation(point, point)
            self._outside = []


class ReadingDetector:
    """Notices reading, which is a run of short sideways steps in either direction of writing."""

    _MEMORY_S = 2.5

    def __init__(self, px_per_deg: float) -> None:
        self._px_per_deg = px_per_deg
        self._previous: Fixation | None = None
        self._steps: deque[float] = deque(maxlen=8)

    def feed(self, fixation: Fixation, now: float) -> None:
        if fixation is self._previous or fixation.duration_s < _SHORTEST_READING_FIXATION_S:
            return
        if self._previous is not None:
            across = abs(fixation.centre.x - self._previous.centre.x) / self._px_per_deg
            down = abs(fixation.centre.y - self._previous.centre.y) / self._px_per_deg
            is_level = down < min(_LARGEST_READING_DROP_DEG, _STEEPEST_READING_SLOPE * across)
            if is_level and _READING_STEP_DEG[0] < across < _READING_STEP_DEG[1]:
                self._steps.append(now)
            elif down > _READING_ENDS_DEG:
                self._steps.clear()
        self._previous = fixation

    def steps_since(self, time: float) -> int:
        """Returns how many reading steps the eye has made since that time."""
        return sum(step > time for step in self._steps)

    def reading(self, now: float) -> bool:
        return self.steps_since(now - self._MEMORY_S) >= 2

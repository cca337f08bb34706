"""Notices a pointer that travels, as a head's does, where an eye would jump."""

from __future__ import annotations

import math
from collections import deque
from itertools import pairwise

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample

_WINDOW_S = 0.24
_MOVING_DEG_PER_S = 1.0
_STRAIGHTNESS = 0.7  # of the way over the path. Noise and tremor go to and fro.
_PARTS = 4
_LARGEST_PART = 0.6  # of the way. A saccade, even a smoothed one, lies mostly in one part of the window.
_GLIDE_S = 0.4
_GLIDE_DEG = 4.0  # more than the slow phase of a nystagmus
_REMEMBERED_S = 120.0


class Travel:
    """Follows the raw samples. An eye cannot glide over a still screen, so one long glide shows a slow pointer."""

    def __init__(self, px_per_deg: float) -> None:
        self.is_steered = False  # the source says that it is a slow pointer
        self.place: Point | None = None
        self.speed_deg_per_s = 0.0  # 0 unless it travels
        self._px_per_deg = px_per_deg
        self._recent: deque[GazeSample] = deque()
        self._glide_start: GazeSample | None = None
        self._glided_at = -math.inf
        self._moved_at = -math.inf
        self._now = 0.0

    @property
    def is_slow(self) -> bool:
        return self.is_steered or self._now - self._glided_at < _REMEMBERED_S

    @property
    def still_s(self) -> float:
        """How long a slow pointer has stood. An eye does not travel, so for one it is endless."""
        if not self.is_slow:
            return math.inf
        # The window shows a stop only when half of it has passed.
        return 0.0 if self.speed_deg_per_s else self._now - self._moved_at + _WINDOW_S / 2

    def feed(self, sample: GazeSample) -> None:
        self._now = sample.time
        self.speed_deg_per_s = 0.0
        if not sample.valid or (self._recent and not 0 < sample.time - self._recent[-1].time < _WINDOW_S):
            self._recent.clear()
            self._glide_start = None
        self.place = Point(sample.x, sample.y) if sample.valid else None
        if not sample.valid:
            return
        self._recent.append(sample)
        while sample.time - self._recent[0].time > _WINDOW_S:
            self._recent.popleft()
        if len(self._recent) > _PARTS and sample.time - self._recent[0].time > _WINDOW_S / 2:
            self._measure(sample)

    def _measure(self, sample: GazeSample) -> None:
        recent = self._recent
        marks = [recent[part * (len(recent) - 1) // _PARTS] for part in range(_PARTS + 1)]
        way_px = _apart(marks[0], sample)
        speed = way_px / self._px_per_deg / (sample.time - marks[0].time)
        parts = [_apart(*pair) for pair in pairwise(marks)] if speed > _MOVING_DEG_PER_S else []
        if not parts or way_px < _STRAIGHTNESS * sum(parts):
            self._glide_start = None
            return
        self.speed_deg_per_s = speed
        self._moved_at = sample.time
        if max(parts) > _LARGEST_PART * way_px:
            self._glide_start = None
        elif self._glide_start is None:
            self._glide_start = sample
        elif (
            sample.time - self._glide_start.time >= _GLIDE_S
            and _apart(self._glide_start, sample) >= _GLIDE_DEG * self._px_per_deg
        ):
            self._glided_at = sample.time


def _apart(first: GazeSample, second: GazeSample) -> float:
    return math.hypot(first.x - second.x, first.y - second.y)

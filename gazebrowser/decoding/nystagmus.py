"""Notices an eye that swings to and fro, and gives the middle of its swing."""

from __future__ import annotations

import math
from collections import deque
from typing import TYPE_CHECKING

from gazebrowser.core.deferred import np
from gazebrowser.core.samples import GazeSample

if TYPE_CHECKING:
    from numpy.typing import NDArray


_RATE_HZ = 100  # of the grid on which the swing is measured
_LONGEST_LAG = 70
_SHORTEST_LAG = 11  # so swings of 1.5 to 9 Hz are found
_RESTED_LAG = 40
_RESTED_DEG = 0.8
_KEPT_S = 2.5
_LEAST_S = 1.2
_MEASURED_EVERY_S = 0.25
_LONGEST_GAP_S = 0.1
_MEMORY = 0.85  # of the last measurements, at each new one
_LEAST_SWING_DEG = 0.3
# A reader too sometimes goes back to a word, but seldom, and lies still in between.
_TIMES_FOUND = 3
_LEAST_DRIFT = 0.17
# Filtering starts and ends when the eye is this share of its swing from where it was a period ago.
_START_SHARE = 0.45
_END_SHARE = 0.7


class NystagmusFilter:
    """Passes a steady eye's samples on as they are. A swinging eye's are averaged over one period."""

    def __init__(self, px_per_deg: float) -> None:
        self.period_s: float | None = None
        self._px_per_deg = px_per_deg
        self._samples: deque[GazeSample] = deque()
        self._period: deque[GazeSample] = deque()
        self._distances: NDArray[np.float64] | float = 0.0  # in degrees, for each lag
        self._swing_px = 0.0
        self._found = 0
        self._measured_at = -math.inf

    def feed(self, sample: GazeSample) -> GazeSample:
        """Returns the sample, or the middle of the swing if the eye swings.

        While such an eye is on its way elsewhere, the middle is unknown, and the sample counts as lost.
        """
        if not sample.valid:
            return sample
        if self._samples and sample.time < self._samples[-1].time:
            self._samples.clear()
            self._period.clear()
        _keep(self._samples, sample, _KEPT_S)
        if abs(sample.time - self._measured_at) >= _MEASURED_EVERY_S:
            self._measured_at = sample.time
            self._measure()
        if self.period_s is None:
            return sample
        _keep(self._period, sample, self.period_s)
        oldest = self._period[0]
        count = len(self._period)
        moved = math.hypot(sample.x - oldest.x, sample.y - oldest.y) > max(self._px_per_deg, self._swing_px)
        if moved or sample.time - oldest.time < 0.75 * self.period_s:
            return GazeSample(sample.time, math.nan, math.nan)
        mean_x = sum(one.x for one in self._period) / count
        mean_y = sum(one.y for one in self._period) / count
        return GazeSample(sample.time, mean_x, mean_y)

    def _measure(self) -> None:
        """Measures for each lag how far the eye is from where it was that long ago."""
        if self._samples[-1].time - self._samples[0].time < _LEAST_S:
            return
        times, x, y = np.array(self._samples).T
        gaps = np.diff(times)
        if gaps[gaps < _LONGEST_GAP_S].sum() < _LEAST_S:
            return
        grid = np.arange(times[0], times[-1], 1 / _RATE_HZ)
        # A place is a complex number, x + iy, in degrees.
        places = (np.interp(grid, times, x) + 1j * np.interp(grid, times, y)) / self._px_per_deg
        apart = np.abs(places[_LONGEST_LAG:] - places[np.arange(_LONGEST_LAG, len(grid)) - _lags()[:, None]])
        # A low quantile, since a saccade parts many of the pairs.
        rank = apart.shape[1] // 5
        distances = np.partition(apart, rank, axis=1)[:, rank]
        late = distances[_RESTED_LAG:].min()
        early = distances[:_RESTED_LAG].max()
        if late > min(_RESTED_DEG, max(_LEAST_SWING_DEG, _START_SHARE * early)):
            return  # an eye that roams tells nothing of its rests
        self._distances = _MEMORY * self._distances + (1 - _MEMORY) * distances
        self._find_period(self._distances)

    def _find_period(self, distances: NDArray[np.float64]) -> None:
        """Finds the lag at which the eye comes back to where it was. A reader's eye only gets further away."""
        swings = np.maximum.accumulate(distances)
        shares = np.where(
            (_lags() >= _SHORTEST_LAG) & (swings > _LEAST_SWING_DEG), distances / (swings + 1e-9), 1
        )
        limit = _START_SHARE if self.period_s is None else _END_SHARE
        first = int(np.argmax(shares <= limit))  # the later dips are multiples
        best = first + int(np.argmin(distances[first : first + first // 2 + 1]))
        noise = distances[1]
        restless = distances[best // 4] - noise > _LEAST_DRIFT * (swings[best] - noise)
        if shares.min() <= limit and (restless or self.period_s):
            self._found += 1
        else:
            self._found = 0
        self.period_s = _lags()[best] / _RATE_HZ if self._found >= _TIMES_FOUND else None
        self._swing_px = swings[best] * self._px_per_deg


def _lags() -> NDArray[np.intp]:
    return np.arange(1, _LONGEST_LAG + 1)


def _keep(samples: deque[GazeSample], newest: GazeSample, seconds: float) -> None:
    samples.append(newest)
    while newest.time - samples[0].time > seconds:
        samples.popleft()

"""Turns the time stamps of an evenly sampled signal into the times at which it was sampled.

A stamp can be late but never early, so the true times follow the least late stamps.
"""

from __future__ import annotations

import math
from collections import deque
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Times = NDArray[np.float64]

_WINDOW_S = 1.5  # longer than any burst
_GAP_S = 1.0
_DISTRUST_S = 30.0
_SETTLING_S = 0.5
_STEP_S = 0.01
_SHORT_STEP_SHARE = 0.75  # of the sampling period


class Dejitter:
    """Evens out the time stamps of a live stream.

    It follows a drifting clock, and leaves a gap where samples were dropped.
    """

    def __init__(self, rate_hz: float) -> None:
        self._period = 1 / rate_hz
        self._count = 0
        self._last_stamp = -math.inf
        self._last_time = -math.inf
        self._jittered_at = -math.inf
        self._lags: deque[tuple[float, float]] = deque()

    def __call__(self, stamps: Times) -> Times:
        gaps = np.flatnonzero(np.abs(np.diff(stamps)) > _GAP_S + self._period) + 1
        return np.concatenate([self._unbroken(part) for part in np.split(stamps, gaps)])

    def _unbroken(self, stamps: Times) -> Times:
        steps = np.diff(stamps, prepend=self._last_stamp)
        afresh = abs(steps[0]) > _GAP_S + self._period
        if afresh:
            self._lags.clear()
        # Dropped samples only lengthen steps. A short one shows that the stamps cannot be trusted.
        unbroken_steps = steps[1:] if afresh else steps
        if (unbroken_steps < _SHORT_STEP_SHARE * self._period).any():
            self._jittered_at = stamps[-1]
        grid = np.arange(self._count, self._count + len(stamps), dtype=np.float64) * self._period
        self._lags.append((stamps[-1], float((stamps - grid).min())))
        while self._lags[0][0] < stamps[-1] - _WINDOW_S:
            self._lags.popleft()
        times = stamps
        if stamps[-1] - self._jittered_at < _DISTRUST_S:
            least = min(lag for _, lag in self._lags)
            times = grid + (least if afresh else self._glide(grid, least))
        self._count += len(stamps)
        self._last_stamp = stamps[-1]
        self._last_time = times[-1]
        return times

    def _glide(self, grid: Times, wanted: float) -> Times:
        """Returns lags that move from the present one towards `wanted`, never so fast that time runs backwards."""
        present = self._last_time + self._period - grid[0]
        span_s = len(grid) * self._period
        change = wanted - present
        if change > _STEP_S:
            return np.full(len(grid), wanted)
        if change > -_STEP_S:
            change *= min(1.0, span_s / _SETTLING_S)
        return np.linspace(present, present + max(change, -span_s / 2), len(grid) + 1)[1:]


def even_times(stamps: Times, rate_hz: float) -> Times:
    """Evens out the time stamps of a whole recording, in which later stamps can be used too."""
    steps = np.diff(stamps)
    if rate_hz <= 0 or not (steps < _SHORT_STEP_SHARE / rate_hz).any():
        return stamps
    edges = [0, *(np.flatnonzero(np.abs(steps) > _GAP_S + 1 / rate_hz) + 1), len(stamps)]
    return np.concatenate([_along_least_late(stamps[a:b], rate_hz) for a, b in pairwise(edges)])


def _along_least_late(stamps: Times, rate_hz: float) -> Times:
    index = np.arange(len(stamps))
    size = max(2, round(_WINDOW_S * rate_hz))
    lags = stamps - index / rate_hz
    best = [
        start + int(lags[start : start + size].argmin())
        for start in range(0, max(1, len(lags) - size + 1), size)
    ]
    return np.asarray(index / rate_hz + np.interp(index, best, lags[best]))


class DeviceClock:
    """Maps a device's own clock onto ours, by the samples that were quickest to arrive."""

    def __init__(self) -> None:
        self._lags: deque[tuple[float, float]] = deque()  # rising, so the first is the least
        self._last_device_s = -math.inf
        self._last_time = -math.inf

    def __call__(self, device_s: float, arrived_at: float) -> float:
        if device_s < self._last_device_s:  # it was reset
            self._lags.clear()
        lag = arrived_at - device_s
        while self._lags and self._lags[-1][1] >= lag:
            self._lags.pop()
        self._lags.append((arrived_at, lag))
        while self._lags[0][0] < arrived_at - _DISTRUST_S:
            self._lags.popleft()
        self._last_device_s = device_s
        self._last_time = max(self._last_time, device_s + self._lags[0][1])
        return self._last_time

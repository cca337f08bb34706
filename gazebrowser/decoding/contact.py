"""Finds the samples at which a sensor has lost the skin, by the signs in MAMEM's section 5."""

from __future__ import annotations

from collections import deque

import numpy as np
from numpy.typing import NDArray

KILOHMS = "kiloohms"
MICROSIEMENS = "microsiemens"
# Shimmer's range ends at 4.7 MΩ.
_POSSIBLE = {KILOHMS: (0.0, 4700.0), MICROSIEMENS: (0.01, np.inf)}
_PEAK_FACTOR = 3.0
_BASELINE_S = 10.0
_BPM = (25.0, 220.0)
_RECOVERY_S = 3.0


class SkinContact:
    """Watches a skin sensor, whose lost contact shows as impossible values and large peaks."""

    def __init__(self, unit: str) -> None:
        self._low, self._high = _POSSIBLE.get(unit, (0.0, np.inf))
        self._levels: deque[tuple[float, float]] = deque()

    def __call__(self, times: NDArray[np.float64], values: NDArray[np.float32]) -> NDArray[np.bool_]:
        """Returns for each of the next samples whether the sensor had contact."""
        possible = (values > self._low) & (values < self._high)
        while self._levels and self._levels[0][0] < times[-1] - _BASELINE_S:
            self._levels.popleft()
        if not possible.any():
            return possible
        level = float(np.median(values[possible]))
        usual = float(np.median([earlier for _, earlier in self._levels])) if self._levels else level
        self._levels.append((times[-1], level))
        return possible & (values < usual * _PEAK_FACTOR) & (values > usual / _PEAK_FACTOR)


class PulseContact:
    """Watches a heart rate that the sensor computes. Lost contact shows as zeros and then a false peak."""

    def __init__(self) -> None:
        self._lost_at = -np.inf

    def __call__(self, times: NDArray[np.float64], bpm: NDArray[np.float32]) -> NDArray[np.bool_]:
        """Returns for each of the next samples whether the sensor had contact."""
        lost = ~((bpm >= _BPM[0]) & (bpm <= _BPM[1]))
        lost_at = np.maximum.accumulate(np.where(lost, times, self._lost_at))
        self._lost_at = lost_at[-1]
        return np.asarray(times - lost_at > _RECOVERY_S)

"""Skin conductance responses, and the variability of heart beats."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.p300.epochs import Floats
from gazebrowser.report.signals import Series

_SKIN_RATE_HZ = 8.0
_SKIN_BAND_HZ = 1.0
_SLOWEST_SKIN_HZ = 2.0
_SHORTEST_SKIN_S = 5.0
LEAST_RESPONSE_US = 0.05
_RISE_S = (0.5, 8.0)
_HEART_RATE_HZ = 500.0  # beats are placed to 2 ms, however slow the sensor
_SLOWEST_HEART_HZ = 20.0
_HEART_WINDOW_S = 20.0
_GAP_S = 0.6
_LARGEST_CHANGE = 0.25  # of the window's median; more is a missed, false or ectopic beat
FEWEST_BEATS = 10


class SkinResponses(NamedTuple):
    """The rises of skin conductance in the time in which the sensor had contact."""

    sizes_us: list[float]
    seconds: float


class Variability(NamedTuple):
    """The variability of the times between heart beats."""

    beats: int
    rmssd_ms: float
    sdnn_ms: float


def skin_responses(skin: Series) -> SkinResponses | None:
    """Finds each rise from a trough to a peak, in a signal in microsiemens. Returns None if it is too short or slow."""
    from scipy.signal import butter, sosfiltfilt

    smoothing = butter(2, _SKIN_BAND_HZ, fs=_SKIN_RATE_HZ, output="sos")
    sizes = []
    seconds = 0.0
    for times, values in _unbroken(skin, _SHORTEST_SKIN_S, _SLOWEST_SKIN_HZ):
        # Means over bins, since picking samples would fold a fast sensor's noise into the band.
        bins = ((times - times[0]) * _SKIN_RATE_HZ).astype(int)
        counts = np.bincount(bins)
        filled = np.flatnonzero(counts)
        even = np.interp(np.arange(len(counts)), filled, np.bincount(bins, values)[filled] / counts[filled])
        smooth = sosfiltfilt(smoothing, even)
        turns = np.diff(np.concatenate([[0], np.diff(smooth) > 1e-4, [0]]))
        for trough, peak in zip(np.flatnonzero(turns == 1), np.flatnonzero(turns == -1), strict=True):
            size_us = float(smooth[peak] - smooth[trough])
            if size_us >= LEAST_RESPONSE_US and _RISE_S[0] <= (peak - trough) / _SKIN_RATE_HZ <= _RISE_S[1]:
                sizes.append(size_us)
        seconds += float(times[-1] - times[0])
    return SkinResponses(sizes, seconds) if seconds else None


def heart_variability(heart: Series, kind: str) -> Variability | None:
    """Measures a signal whose `kind` is ECG or PPG. Stretches with no clear beats, and stray beats, are left out."""
    from scipy.interpolate import CubicSpline

    from gazebrowser.decoding.heart import LEAST_S, beat_lengths_s

    lengths_ms: list[float] = []
    for times, values in _unbroken(heart, LEAST_S, _SLOWEST_HEART_HZ):
        rate_hz = (len(times) - 1) / float(times[-1] - times[0])
        for window in np.array_split(values, max(1, round(len(values) / rate_hz / _HEART_WINDOW_S))):
            places = np.arange(0, len(window) - 1, min(1.0, rate_hz / _HEART_RATE_HZ))
            fine = CubicSpline(np.arange(len(window)), window)(places)
            found = 1000 * np.array(beat_lengths_s(fine, max(rate_hz, _HEART_RATE_HZ), kind))
            if len(found):
                found[np.abs(found / np.median(found) - 1) > _LARGEST_CHANGE] = np.nan
            lengths_ms += [*found.tolist(), np.nan]  # no difference is taken across a window's end
    changes_ms = np.diff(lengths_ms)
    if np.isfinite(changes_ms).sum() < FEWEST_BEATS:
        return None
    return Variability(
        int(np.isfinite(lengths_ms).sum()),
        float(np.sqrt(np.nanmean(changes_ms**2))),
        float(np.nanstd(lengths_ms, ddof=1)),
    )


def _unbroken(series: Series, shortest_s: float, slowest_hz: float) -> list[tuple[Floats, Floats]]:
    """Returns the times and values of each stretch that has no gap, and is long and fast enough."""
    known = np.flatnonzero(np.isfinite(series.values))
    times = series.times[known]
    values = series.values[known].astype(np.float64)
    steps = np.diff(times)
    breaks = np.flatnonzero((steps > _GAP_S) | (steps < 0) | (np.diff(known) > 1)) + 1
    stretches = [(times[start:end], values[start:end]) for start, end in pairwise([0, *breaks, len(times)])]
    return [
        one
        for one in stretches
        if len(one[0]) > 1 and shortest_s <= np.ptp(one[0]) <= len(one[0]) / slowest_hz
    ]

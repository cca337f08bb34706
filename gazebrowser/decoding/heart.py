"""Heart rate from a few seconds of ECG or PPG."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter1d
from scipy.signal import butter, find_peaks, sosfiltfilt

Signal = NDArray[np.float64]

LEAST_S = 4.0
_SHORTEST_BEAT_S = 0.28
_LONGEST_BEAT_S = 2.2
_LEAST_LIKENESS = 0.8
_QRS_BAND_HZ = (8, 20)
_QRS_S = 0.1
_PULSE_BAND_HZ = (0.6, 4)
_RINGING_S = 0.2  # of the filter, at each end of the signal
_FEWEST_BEATS = 3


def heart_rate_bpm(signal: Signal, rate_hz: float, kind: str) -> float:
    """Returns the mean heart rate of the signal, or 0 if it has no clear beats."""
    lengths_s = beat_lengths_s(signal, rate_hz, kind)
    return 60 * len(lengths_s) / sum(lengths_s) if lengths_s else 0.0


def beat_lengths_s(signal: Signal, rate_hz: float, kind: str) -> list[float]:
    """Returns the times between the beats of a signal whose `kind` is ECG or PPG.

    The list is empty if the signal does not end in a run of like beats, as when contact is lost.
    """
    if (
        len(signal) < LEAST_S * rate_hz
        or not np.isfinite(signal).all()
        or not np.ptp(signal[-int(rate_hz) :])
    ):
        return []
    beats = _beats(signal, rate_hz, kind)
    if len(beats) < _FEWEST_BEATS or np.diff([*beats, len(signal)]).max() > _LONGEST_BEAT_S * rate_hz:
        return []
    if _likeness(_band(signal, rate_hz, 2.0 if kind == "ECG" else 0.7, 20), beats) < _LEAST_LIKENESS:
        return []
    return [float(length) for length in np.diff(beats) / rate_hz]


def _beats(signal: Signal, rate_hz: float, kind: str) -> NDArray[np.intp]:
    """Returns the index of the sample at each beat."""
    if kind == "ECG":  # the energy of the QRS complex, whichever way up it is
        shape = uniform_filter1d(
            np.abs(_band(signal, rate_hz, *_QRS_BAND_HZ)), max(1, round(_QRS_S * rate_hz))
        )
    else:
        shape = _band(signal, rate_hz, *_PULSE_BAND_HZ)
    peaks, found = find_peaks(shape, distance=max(1, _SHORTEST_BEAT_S * rate_hz), prominence=0)
    if not len(peaks):
        return np.zeros(0, np.intp)
    sizes = found["prominences"] if kind == "ECG" else shape[peaks]
    beats = peaks[sizes > 0.5 * np.percentile(sizes, 80)]
    ringing = _RINGING_S * rate_hz
    return np.asarray(beats[(beats > ringing) & (beats < len(signal) - ringing)])


def _likeness(signal: Signal, beats: NDArray[np.intp]) -> float:
    """How well each beat correlates with the mean of the others."""
    half = int(np.median(np.diff(beats)) / 2)
    shapes = np.array([signal[at - half : at + half] for at in beats if half <= at <= len(signal) - half])
    if len(shapes) < _FEWEST_BEATS:
        return 0.0
    return float(np.median([np.corrcoef(shape, shapes.sum(axis=0) - shape)[0, 1] for shape in shapes]))


def _band(signal: Signal, rate_hz: float, low_hz: float, high_hz: float) -> Signal:
    return np.asarray(sosfiltfilt(_filter(rate_hz, low_hz, high_hz), signal - signal.mean()))


@lru_cache(maxsize=16)
def _filter(rate_hz: float, low_hz: float, high_hz: float) -> Signal:
    high_hz = min(high_hz, 0.45 * rate_hz)
    return np.asarray(butter(2, (min(low_hz, high_hz / 2), high_hz), "bandpass", fs=rate_hz, output="sos"))

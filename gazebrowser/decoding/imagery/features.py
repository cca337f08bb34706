"""What the decoders measure in windows of [windows, channels, samples]."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import signal

from gazebrowser.decoding.electrodes import place_on_head
from gazebrowser.decoding.imagery.signal import Floats, Ints

FREQUENCIES_HZ = np.arange(4, 49, 2)
MOTOR_BAND_HZ = (8, 30)
_FARTHEST_NEIGHBOUR = 0.65  # of the head's radius
_RIDGE = 1e-3


@lru_cache(maxsize=8)
def laplacian(channels: tuple[str, ...], reach: float = 0.0) -> Floats:
    """Returns the surface Laplacian as a matrix [channels, channels].

    From each channel it takes the four neighbours whose distance is nearest to `reach`, in head radii. If an
    electrode's place is unknown, it takes the average of all channels.
    """
    places = [place_on_head(name) for name in channels]
    matrix = np.eye(len(channels))
    if None in places:
        return matrix - 1 / len(channels) if len(channels) > 2 else matrix
    for row, distances in enumerate(np.linalg.norm(np.array(places)[:, None] - np.array(places), axis=2)):
        near = np.flatnonzero((distances > 0) & (distances < _FARTHEST_NEIGHBOUR))
        near = near[np.argsort(np.abs(distances[near] - reach), kind="stable")[:4]]
        if len(near) > 1:
            matrix[row, near] = -1 / distances[near] / np.sum(1 / distances[near])
    return matrix


def log_spectra(windows: Floats, rate_hz: float) -> Floats:
    """Returns the log power as [windows, channels, FREQUENCIES_HZ].

    It uses Welch's method, with Hann windows of 500 ms that overlap by 75%.
    """
    size = round(rate_hz / 2)
    power = signal.welch(windows, rate_hz, "hann", size, size - size // 4, detrend=False)[1]
    spectra: Floats = np.log(power[..., FREQUENCIES_HZ // 2] + 1e-12)
    return spectra


@lru_cache(maxsize=8)
def _band_pass(rate_hz: float, samples: int, chebyshev: bool) -> Floats:
    """The zero-phase filter as a matrix, which is far quicker on short windows."""
    design = {"Wn": MOTOR_BAND_HZ, "btype": "bandpass", "fs": rate_hz, "output": "sos"}
    sections = signal.cheby1(9, 0.5, **design) if chebyshev else signal.butter(5, **design)
    matrix: Floats = np.ascontiguousarray(signal.sosfiltfilt(sections, np.eye(samples)))
    return matrix


def band_covariances(windows: Floats, rate_hz: float, chebyshev: bool = False) -> Floats:
    """Returns the covariances [windows, channels, channels] from 8 to 30 Hz.

    A small ridge keeps them invertible for re-referenced EEG.
    """
    _, channels, samples = windows.shape
    filtered = (windows.reshape(-1, samples) @ _band_pass(rate_hz, samples, chebyshev)).reshape(windows.shape)
    covariances: Floats = filtered @ filtered.transpose(0, 2, 1) / samples
    typical = np.median(covariances.diagonal(0, 1, 2), axis=1)
    covariances += (_RIDGE * typical + 1e-9)[:, None, None] * np.eye(channels)
    return covariances


def discriminant_power(features: Floats, labels: Ints) -> Floats:
    """Each feature's share in the canonical variate of two classes: its squared correlation with it.

    The variate's weights w solve S w = d, for the covariance S within classes and the difference d of their
    means. So the correlations are d over the features' spreads, and no matrix need be inverted.
    """
    first = features[labels == 0]
    second = features[labels == 1]
    power = (first.mean(0) - second.mean(0)) ** 2 / (first.var(0) + second.var(0) + 1e-12)
    shares: Floats = power / (power.sum() + 1e-12)
    return shares

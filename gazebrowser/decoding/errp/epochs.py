"""The EEG around a selection, brought to one rate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]

BEFORE_S = 0.1
AFTER_S = 0.6
RATE_HZ = 64
TIMES_S = np.arange(int(AFTER_S * RATE_HZ)) / RATE_HZ
_CUTOFF_HZ = 20
_KERNEL_S = 0.15  # a Hann window over the low-pass filter's sinc


@dataclass(frozen=True)
class Epochs:
    """The EEG around selections, each marked as wrong or right."""

    data: Floats  # [selections, channels, TIMES_S] in microvolts, less the mean before the selection
    wrong: NDArray[np.bool_]
    runs: NDArray[np.integer[Any]]  # from 0; in the typing protocol, the sentence
    channels: tuple[str, ...]

    def where(self, kept: NDArray[np.bool_]) -> Epochs:
        return Epochs(self.data[kept], self.wrong[kept], self.runs[kept], self.channels)

    def followed_by(self, more: Epochs) -> Epochs:
        """Returns these epochs and then `more`, whose runs are numbered on from the last of these."""
        runs = np.concatenate([self.runs, more.runs + self.runs.max(initial=-1) + 1])
        return Epochs(
            np.vstack([self.data, more.data]), np.append(self.wrong, more.wrong), runs, self.channels
        )


@lru_cache(maxsize=4)
def _basis(rate_hz: float) -> Floats:
    """Returns a matrix [samples, TIMES_S] that removes hum and the baseline, low-passes at 20 Hz, and resamples."""
    times = np.arange(-round(BEFORE_S * rate_hz), round(AFTER_S * rate_hz)) / rate_hz
    lags = times[:, None] - TIMES_S
    kernels = np.sinc(2 * _CUTOFF_HZ * lags) * np.cos(np.pi * lags / _KERNEL_S) ** 2
    kernels = kernels * (np.abs(lags) < _KERNEL_S / 2)
    basis: Floats = kernels / kernels.sum(0) - ((times < 0) / np.sum(times < 0))[:, None]
    phases = [2 * np.pi * hertz * times for hertz in (50, 60) if hertz < rate_hz / 2]
    waves = np.linalg.qr(np.column_stack([np.ones_like(times), *np.sin(phases), *np.cos(phases)]))[0]
    basis -= waves @ (waves.T @ basis)
    return basis


def cut_epoch(times: Floats, data: Floats, rate_hz: float, onset: float) -> Floats | None:
    """Returns the epoch [channels, TIMES_S] around `onset`, or None if EEG is missing there."""
    basis = _basis(rate_hz)
    first = int(np.searchsorted(times, onset - 0.5 / rate_hz)) - round(BEFORE_S * rate_hz)
    last = first + len(basis)
    if first < 0 or last > len(times) or times[last - 1] - times[first] > 1.15 * (BEFORE_S + AFTER_S):
        return None
    return np.nan_to_num(data[:, first:last].astype(np.float64), posinf=0, neginf=0) @ basis


def gathered(found: Sequence[tuple[Floats | None, bool, int]], channels: Sequence[str]) -> Epochs:
    """Builds `Epochs` from each selection's epoch, whether it was wrong, and its run.

    Missing epochs are left out.
    """
    whole = [one for one in found if one[0] is not None]
    data = np.array([one[0] for one in whole]).reshape(len(whole), len(channels), len(TIMES_S))
    wrong = np.array([one[1] for one in whole], bool)
    runs = np.array([one[2] for one in whole], int)
    return Epochs(data, wrong, runs, tuple(channels))

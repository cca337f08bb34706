"""Filters imagery EEG and cuts it into windows, in the same way for training, evaluation and live use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import signal

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]

GAP_S = 0.1  # a longer one between two samples breaks the signal
_SLOWEST_HZ = 100
_ENOUGH_HZ = 120
_BATCH = 256
# A clean window's log amplitude lies within these limits of the channel's usual one.
_LOUDEST = np.log(5)
_FAINTEST = np.log(0.05)
_LEVEL_MEMORY_S = 20.0
_SAMPLES_AT_ONCE = 100_000
_LEAST_RECORDED_SHARE = 0.8  # of a cue, for its trial to be kept


class Conditioner:
    """Takes out drift and mains hum, and thins the samples to between 100 and 240 a second."""

    def __init__(self, rate_hz: float) -> None:
        if rate_hz < _SLOWEST_HZ:
            raise InputError(
                tr(
                    "Imagined movement needs a headset with a sampling rate of {rate} Hz or more.",
                    rate=_SLOWEST_HZ,
                )
            )
        self.every = self.thinning(rate_hz)
        self.rate_hz = rate_hz / self.every
        parts = [signal.butter(2, 2, "highpass", fs=rate_hz, output="sos")]
        parts += [signal.tf2sos(*signal.iirnotch(hz, 20, rate_hz)) for hz in (50, 60) if hz < rate_hz / 2]
        if self.every > 1:
            parts.append(signal.butter(8, 52, fs=rate_hz, output="sos"))
        self._sections = np.vstack(parts)
        self._state: Floats | None = None
        self._skip = 0

    @staticmethod
    def thinning(rate_hz: float) -> int:
        """Returns how many raw samples there are for each one that is kept."""
        return max(1, int(rate_hz // _ENOUGH_HZ))

    def __call__(self, data: Floats) -> Floats:
        """Filters and thins the next [channels, samples] of the stream."""
        data = np.nan_to_num(data.astype(np.float64), posinf=0, neginf=0)
        if self._state is None:
            self._state = signal.sosfilt_zi(self._sections)[:, None, :] * data[None, :, :1]
        filtered, self._state = signal.sosfilt(self._sections, data, zi=self._state)
        kept: Floats = filtered[:, self._skip :: self.every].astype(np.float32)
        self._skip = (self._skip - data.shape[1]) % self.every
        return kept


class Cue(NamedTuple):
    """The stretch of a run in which one task was imagined."""

    task: str
    start: float  # seconds
    stop: float


@dataclass(frozen=True)
class Run:
    """Conditioned EEG of one sitting. Its cues' times count from its first sample."""

    data: Floats  # [channels, samples]
    channels: tuple[str, ...]
    rate_hz: float
    cues: tuple[Cue, ...]
    alpha_hz: float = 0.0  # the person's alpha frequency, if it was measured

    @classmethod
    def of(
        cls,
        times: Floats,
        data: Floats,
        channels: Sequence[str],
        rate_hz: float,
        cues: Sequence[Cue],
        breaks: Sequence[int] = (),
    ) -> Run:
        """Builds a run from raw EEG, with cues on the clock of `times`. Cues that lack their EEG are left out."""
        edges = sorted({0, len(times), *breaks, *(np.flatnonzero(np.abs(np.diff(times)) > GAP_S) + 1)})
        parts = []
        kept = []
        length = 0
        for first, last in pairwise(edges):
            condition = Conditioner(rate_hz)
            stretch = times[first:last]
            offset_s = length / condition.rate_hz
            for task, start, stop in cues:
                begin, end = np.searchsorted(stretch, (start, stop)) / rate_hz
                if start >= stretch[0] and end - begin > _LEAST_RECORDED_SHARE * (stop - start):
                    kept.append(Cue(task, offset_s + begin, offset_s + end))
            for at in range(first, last, _SAMPLES_AT_ONCE):
                parts.append(condition(data[:, at : min(at + _SAMPLES_AT_ONCE, last)]))
                length += parts[-1].shape[1]
        return cls(np.hstack(parts), tuple(channels), condition.rate_hz, tuple(kept))

    def only(self, channels: Sequence[str]) -> Run:
        rows = [self.channels.index(name) for name in channels]
        return replace(self, data=self.data[rows], channels=tuple(channels))


def levels_of(windows: Floats) -> Floats:
    """Returns the log amplitudes [windows, channels] of the steps between samples.

    Sudden artefacts count in them, and blinks hardly do.
    """
    levels: Floats = np.log(np.diff(windows).std(-1) + 1e-9)
    return levels


class Windows:
    """Cuts overlapping windows, and leaves out those with a jolt or no signal."""

    def __init__(self, rate_hz: float, window_s: float, step_s: float, usual_levels: Floats) -> None:
        self._size = round(window_s * rate_hz)
        self._step = step_s * rate_hz
        self._step_s = step_s
        self._rate_hz = rate_hz
        self._usual = usual_levels.astype(np.float64)
        self._kept: Floats = np.zeros((len(usual_levels), 0), np.float32)
        self._seen = 0  # samples
        self._count = 0  # windows

    def cut(self, data: Floats) -> Iterator[tuple[Floats, Floats]]:
        """Yields batches of the new clean windows.

        Each holds the windows' ends, in seconds from the first sample, and their [windows, channels, samples].
        """
        joined = np.hstack([self._kept, data])
        start = self._seen - self._kept.shape[1]
        self._seen += data.shape[1]
        self._kept = joined[:, -self._size :]
        ends = []
        while (end := self._size + round(self._count * self._step)) <= self._seen:
            ends.append(end)
            self._count += 1
        for at in range(0, len(ends), _BATCH):
            batch = np.array(ends[at : at + _BATCH])
            windows = np.stack([joined[:, end - self._size : end] for end in batch - start])
            clean = [self._is_clean(levels) for levels in levels_of(windows)]
            if any(clean):
                yield batch[clean] / self._rate_hz, windows[clean].astype(np.float64)

    def _is_clean(self, levels: Floats) -> bool:
        excess = levels - self._usual
        if np.median(excess) < 3 * _FAINTEST:
            return False
        # The usual level follows slowly, so that another day's cap does not block control for good.
        self._usual += np.clip(excess, -1, 1) * self._step_s / _LEVEL_MEMORY_S
        return bool(excess.max() < _LOUDEST and np.median(excess) > _FAINTEST)

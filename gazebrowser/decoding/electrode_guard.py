"""Keeps bad electrodes from the decoders: the one path from raw EEG to what P300, imagery and errors read."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.electrode_monitor import LOOK_S, ElectrodeMonitor
from gazebrowser.decoding.electrode_repair import Background, Estimates, Relations
from gazebrowser.decoding.electrodes import Verdict

_MOST_BAD_SHARE = 0.1  # of a calibration; an electrode that was bad for longer gets no place in the model


class Repaired(NamedTuple):
    """One chunk, with estimates in the place of the electrodes that are left out."""

    waves: SignalChunk  # for responses to events
    rhythms: SignalChunk  # for band power: estimates have the usual power, and slow noise stays in


class ElectrodeGuard:
    """Watches and repairs one stream. EEG in which no electrode was ever faulty passes unchanged."""

    def __init__(self, channels: Sequence[str], rate_hz: float) -> None:
        self._channels = channels
        self._monitor = ElectrodeMonitor(channels, rate_hz)
        self._relations = Relations(channels, rate_hz)
        self._waves = Estimates(self._relations, len(channels))
        self._rhythms = Estimates(self._relations, len(channels))
        self._background = Background(self._relations, len(channels))
        self._look_size = math.ceil(LOOK_S * rate_hz)

    @property
    def bad(self) -> dict[str, Verdict]:
        """The electrodes whose fault has lasted."""
        return self._monitor.bad

    @property
    def without_rhythms(self) -> frozenset[str]:
        """The bad electrodes that imagery cannot read. It still reads one whose noise is only slow."""
        left_out = compress(self._channels, self._monitor.left_out_of_rhythms)
        return frozenset(name for name in left_out if name in self.bad)

    def feed(self, chunk: SignalChunk) -> Repaired:
        """Judges the electrodes by the next chunk, and returns that chunk repaired."""
        monitor = self._monitor
        waves = np.empty_like(chunk.data)
        rhythms = np.empty_like(chunk.data)
        for start in range(0, len(chunk.times), self._look_size):
            part = slice(start, start + self._look_size)
            data = chunk.data[:, part].astype(np.float64)
            monitor.feed(data)
            repaired = self._waves.put_into(data, monitor.left_out)
            self._relations.learn(repaired, monitor.left_out, monitor.calm)
            waves[:, part] = repaired
            left_out = monitor.left_out_of_rhythms
            rhythms[:, part] = self._background.add_to(self._rhythms.put_into(data, left_out), left_out)
        return Repaired(replace(chunk, data=waves), replace(chunk, data=rhythms))


def enough_are_good(channels: Collection[str], bad: Collection[str]) -> bool:
    """Whether at least half of these electrodes are good."""
    return 2 * sum(name in bad for name in channels) <= len(channels)


class CalibrationFaults:
    """Counts for how much of a calibration each electrode was bad.

    A model must not learn from estimates, or it would misread the electrode once that is back.
    """

    def __init__(self) -> None:
        self._chunks = 0
        self._bad_chunks: Counter[str] = Counter()

    def note(self, bad: Iterable[str]) -> None:
        """Counts one chunk, given the names of the electrodes that are bad in it."""
        self._chunks += 1
        self._bad_chunks.update(list(bad))

    def blanked(self, data: NDArray[np.floating], channels: Sequence[str]) -> NDArray[np.float32]:
        """Returns [..., channels, samples] with zeros for the electrodes that were bad too long.

        Training leaves such electrodes out.
        """
        unfit = np.array([self._bad_chunks[name] > _MOST_BAD_SHARE * self._chunks for name in channels])
        return np.where(unfit[:, None], 0, data).astype(np.float32)

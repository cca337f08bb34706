"""Synthetic EEG, for trying P300 and imagery with no headset."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.clock import Clock
from gazebrowser.core.samples import SignalChunk
from gazebrowser.devices.device import ThreadedDevice

# The electrodes whose rhythm each task weakens. The simulated cap has no C3 or C4.
_TASK_ELECTRODES = {
    "left": ("P4",),
    "right": ("P3",),
    "feet": ("Cz",),
    "navigation": ("Pz",),
    "music": ("Fz",),
    "face": ("PO8",),
    "rotation": ("PO7",),
    "sums": ("Oz",),
}
_AMPLITUDE_UV = 8.0
_MU_HZ = 10.5
CHANNELS = ("Fz", "Cz", "Pz", "Oz", "P3", "P4", "PO7", "PO8")
RATE_HZ = 256.0
_STEP_S = 0.03
_LONGEST_CATCH_UP_S = 2.0
# Each wave's latency and width in seconds, and its microvolts at each channel: a face's N170, and the P300.
_WAVES = (
    (0.18, 0.025, np.array([1.0, 0.5, -1.0, -2.5, -1.5, -1.5, -3.5, -3.5])),
    (0.36, 0.07, np.array([3.5, 6.0, 7.0, 3.0, 5.0, 5.0, 3.0, 3.0])),
)
_ALPHA_UV = np.array([1.0, 1.5, 3.0, 5.0, 3.0, 3.0, 4.5, 4.5])
_BACKGROUND_FILTER = 0.9 ** np.arange(48)  # makes white noise into the slow background of EEG


class Rhythms:
    """Adds an idling mu and beta rhythm to each channel. `depth` is the share that imagery takes away."""

    def __init__(self, depth: float = 0.85) -> None:
        self.depth = depth
        self.task = ""

    def added_to(self, chunk: SignalChunk) -> SignalChunk:
        # Each channel's phase sways at paces of its own, which keeps the channels out of step.
        rows = np.arange(1, len(chunk.channels) + 1)[:, None]
        sway = sum(np.sin((1 + np.sqrt(prime * rows) % 1.7) * chunk.times) for prime in (11, 13))
        phases = 2 * np.pi * _MU_HZ * chunk.times + 2 * sway + rows
        waves = np.sin(phases) + 0.5 * np.sin(2 * phases)
        weakened = np.isin(chunk.channels, _TASK_ELECTRODES.get(self.task, ()))[:, None]
        added = _AMPLITUDE_UV * (1 - self.depth * weakened) * waves
        return replace(chunk, data=(chunk.data + added).astype(np.float32))


class SyntheticBrain:
    """Background and alpha rhythm, with a response to each flash that it is told of."""

    def __init__(self, start: float, strength: float = 1.0, seed: int | None = None) -> None:
        self.strength = strength
        self.eyes_closed = False
        self._next = start
        self._random = np.random.default_rng(seed)
        self._past = self._white(len(_BACKGROUND_FILTER) - 1)
        self._attended: list[float] = []

    def respond(self, flash_time: float) -> None:
        self._attended.append(flash_time)

    def until(self, now: float) -> SignalChunk | None:
        """Returns the samples since the last call, or None if none is due."""
        self._next = max(self._next, now - _LONGEST_CATCH_UP_S)
        count = int((now - self._next) * RATE_HZ)
        if count < 1:
            return None
        times = self._next + np.arange(count, dtype=np.float64) / RATE_HZ
        self._next += count / RATE_HZ
        white = np.hstack([self._past, self._white(count)])
        self._past = white[:, count:]
        data = np.array([np.convolve(row, _BACKGROUND_FILTER, "valid") for row in white])
        alpha_uv = _ALPHA_UV * (3 if self.eyes_closed else 1)
        data += np.outer(alpha_uv, np.sin(2 * np.pi * 10.3 * times) * np.sin(0.7 * times))
        self._attended = [flash for flash in self._attended if flash > times[0] - 1]
        for flash in self._attended:
            for latency_s, width_s, pattern in _WAVES:
                wave = np.exp(-0.5 * ((times - flash - latency_s) / width_s) ** 2)
                data += self.strength * np.outer(pattern, wave)
        return SignalChunk(times, data.astype(np.float32), CHANNELS, RATE_HZ)

    def _white(self, count: int) -> NDArray[np.float64]:
        return self._random.normal(0, 1.5, (len(CHANNELS), count)) + self._random.normal(0, 1.3, count)


class SimulatedEeg(ThreadedDevice[SignalChunk]):
    """The synthetic brain as a device, in real time."""

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self.brain = SyntheticBrain(clock())
        self.rhythms: Rhythms | None = None  # while imagery is being tried
        self._clock = clock
        self._lock = threading.Lock()
        self._deliver: Callable[[Sequence[SignalChunk]], None] = lambda _: None

    def start(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        self._deliver = deliver
        super().start(deliver)

    def read(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        while not self.stopping.wait(_STEP_S):
            self.catch_up()

    def respond(self, flash_time: float) -> None:
        with self._lock:
            self.brain.respond(flash_time)

    def catch_up(self) -> None:
        with self._lock:
            if (chunk := self.brain.until(self._clock())) is not None:
                rhythms = self.rhythms
                self._deliver([rhythms.added_to(chunk) if rhythms else chunk])

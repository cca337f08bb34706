"""Simulated faults of electrodes, for the simulated senders and for replays of real EEG.

sender.electrodes.spoil("noisy", "Pz", "Cz")  # a Headset, a P300User or an ImageryUser
sender.electrodes.mend("Pz")  # or all of them, with no name
"""

from dataclasses import replace

import numpy as np

RAIL_UV = 187_500.0  # of an OpenBCI board
NOISE_UV = 150.0  # RMS
MILD_NOISE_UV = 40.0
_NOISE_HZ = (0.2, 2.0)
_WAVES = 24
KINDS = ("flat", "railed", "noisy", "mildly_noisy", "hissing", "missing", "mains", "loose")


class Electrodes:
    """Spoils the named electrodes of each chunk. A fault depends on the samples' times, and not on the chunks."""

    def __init__(self, seed=0):
        self._faults = {}
        self._seed = seed
        self._random = np.random.default_rng(seed)

    def spoil(self, kind, *names):
        """`noisy` is slow noise, `hissing` is white, `missing` is NaN, and `loose` rails for 1.5 s in every 3."""
        if kind not in KINDS:
            raise ValueError(f"{kind} is none of {KINDS}")
        self._faults = {**self._faults, **dict.fromkeys(names, kind)}

    def mend(self, *names):
        self._faults = {name: kind for name, kind in self._faults.items() if names and name not in names}

    def applied_to(self, chunk):
        if chunk is None or not (faults := self._faults):
            return chunk
        data = chunk.data.copy()
        for name, kind in faults.items():
            row = chunk.channels.index(name)
            data[row] = self._spoiled(kind, row, chunk.times, data[row])
        return replace(chunk, data=data)

    def _spoiled(self, kind, row, times, signal):
        if kind in ("noisy", "mildly_noisy"):
            return signal + (NOISE_UV if kind == "noisy" else MILD_NOISE_UV) * self._slow_noise(row, times)
        if kind == "hissing":
            return signal + self._random.normal(0, NOISE_UV, len(times))
        if kind == "mains":
            return signal + 300 * np.sin(2 * np.pi * 50 * times)
        if kind == "loose":
            return np.where(times % 3 < 1.5, RAIL_UV, signal)
        return {"flat": 0.0, "railed": RAIL_UV, "missing": np.nan}[kind]

    def _slow_noise(self, row, times):
        """Of RMS 1, and different at each electrode."""
        random = np.random.default_rng([self._seed, row])
        hertz = random.uniform(*_NOISE_HZ, (_WAVES, 1))
        phases = random.uniform(0, 2 * np.pi, (_WAVES, 1))
        return np.sin(2 * np.pi * hertz * times + phases).sum(axis=0) * np.sqrt(2 / _WAVES)

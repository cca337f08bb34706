"""Calibrates the simulated brain at once, without running its trials in real time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from gazebrowser.decoding.imagery.model import ImageryModel
from gazebrowser.decoding.imagery.signal import Cue, Run
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.decoding.imagery.training import train
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, Rhythms, SyntheticBrain

_TRIAL_S = 4
_BREAK_S = 1


def simulated_run(tasks: Sequence[str], each: int = 8, seed: int = 0) -> Run:
    """Returns a simulated calibration run with `each` trials of each task."""
    brain = SyntheticBrain(0, seed=seed)
    rhythms = Rhythms()
    cues = []
    chunks = []
    for number, task in enumerate(list(tasks) * each):
        start = number * (_TRIAL_S + _BREAK_S)
        cues.append(Cue(task, start + _BREAK_S, start + _BREAK_S + _TRIAL_S))
        for second in range(_BREAK_S + _TRIAL_S):
            rhythms.task = task if second >= _BREAK_S else REST
            if chunk := brain.until(start + second + 1):
                chunks.append(rhythms.added_to(chunk))
    times = np.concatenate([c.times for c in chunks])
    data = np.hstack([c.data for c in chunks])
    return Run.of(times, data, CHANNELS, RATE_HZ, cues)


@cache
def simulated_model() -> ImageryModel:
    return train([simulated_run(("left", "right", REST))], "riemann")

"""The course of a training run: a cross, a cue, imagery and a break, over and over."""

from __future__ import annotations

import random
from collections.abc import Mapping
from enum import Enum
from typing import NamedTuple

from gazebrowser.core.hook import Hook
from gazebrowser.core.sides import Side


class Timing(NamedTuple):
    """The lengths of a trial's phases."""

    cross_s: float
    cue_s: float  # until the bar moves
    imagery_s: float
    break_s: tuple[float, float]  # at least, and at most
    beeps: bool = False  # at the cross


TIMINGS = {
    "leeb": Timing(cross_s=3.0, cue_s=1.0, imagery_s=4.0, break_s=(3.0, 4.5)),
    "mamem": Timing(cross_s=3.0, cue_s=1.0, imagery_s=4.0, break_s=(2.0, 2.5)),
    "slep": Timing(cross_s=1.5, cue_s=0.5, imagery_s=3.0, break_s=(2.0, 3.0), beeps=True),
    "bciai4sla": Timing(cross_s=2.0, cue_s=0.5, imagery_s=2.5, break_s=(2.1, 2.8)),
}


class Phase(Enum):
    """The parts of a training run."""

    WAITING = "waiting"  # for EEG, or for the screen to show again
    BASELINE = "baseline"
    CROSS = "cross"
    CUE = "cue"
    IMAGERY = "imagery"
    BREAK = "break"
    DONE = "done"


class CuedTrial(NamedTuple):
    """One cued task, and the command that it brought."""

    task: str
    start: float
    stop: float
    command: Side | None


class CuedTrials:
    """Steps through the phases of a run's trials. `counts` gives the number of trials of each task.

    The whole run is shuffled, so that no cue can be foreseen.
    """

    def __init__(self, counts: Mapping[str, int], timing: Timing, baseline_s: float) -> None:
        self.order = random.sample(list(counts), sum(counts.values()), counts=list(counts.values()))
        self.trials: list[CuedTrial] = []
        self.phase = Phase.WAITING
        self.entered: Hook[[Phase, float]] = Hook()
        self.timing = timing
        self._baseline_s = baseline_s
        self._since = 0.0
        self._length_s = 0.0
        self._cued_at = 0.0

    @property
    def task(self) -> str:
        return self.order[min(len(self.trials), len(self.order) - 1)]

    def share(self, now: float) -> float:
        """Returns the share of the present phase that has passed."""
        return min(1.0, (now - self._since) / (self._length_s or 1.0))

    def interrupt(self) -> None:
        """Makes the run wait. A trial that was under way is given again."""
        if self.phase is not Phase.DONE:
            self.phase = Phase.WAITING
            self._length_s = 0.0

    def advance(self, now: float) -> None:
        """Enters the next phase if the present one is over."""
        phase = self.phase
        timing = self.timing
        if phase is Phase.DONE or now - self._since < self._length_s:
            return
        if phase is Phase.IMAGERY:
            self.decide(None, now)
        elif len(self.trials) == len(self.order):
            self._enter(Phase.DONE, now, 0)
        elif phase is Phase.WAITING and not self.trials:
            self._enter(Phase.BASELINE, now, self._baseline_s)
        elif phase is Phase.CROSS:
            self._cued_at = now
            self._enter(Phase.CUE, now, timing.cue_s)
        elif phase is Phase.CUE:
            self._enter(Phase.IMAGERY, now, timing.imagery_s)
        else:
            self._enter(Phase.CROSS, now, timing.cross_s)

    def decide(self, command: Side | None, now: float) -> None:
        """Ends the present trial with a command, or with None if its time ran out."""
        if self.phase is Phase.IMAGERY:
            self.trials.append(CuedTrial(self.task, self._cued_at, now, command))
            self._enter(Phase.BREAK, now, random.uniform(*self.timing.break_s))

    def _enter(self, phase: Phase, now: float, length_s: float) -> None:
        self.phase = phase
        self._since = now
        self._length_s = length_s
        self.entered(phase, now)

"""The exercises that teach each mental task, as in section 4.1 of BciAi4SLA."""

from __future__ import annotations

import random
from typing import NamedTuple

WATCH = "watch"
CUE = "cue"
IMAGINE = "imagine"


class Aid(NamedTuple):
    """One run of an exercise: the phases of a trial with their seconds, and how many trials."""

    phases: tuple[tuple[str, float], ...]
    trials: int


_MOVEMENT = Aid(((WATCH, 6), (CUE, 1), (IMAGINE, 3)), 18)
AIDS = {
    "left": _MOVEMENT,
    "right": _MOVEMENT,
    "feet": _MOVEMENT,
    "navigation": Aid(((IMAGINE, 6), (WATCH, 3)), 10),
    "music": Aid(((WATCH, 10), (IMAGINE, 10)), 3),
    "face": Aid(((WATCH, 10), (IMAGINE, 5)), 6),
    "rotation": Aid(((IMAGINE, 3), (WATCH, 6)), 18),
    "sums": Aid(((IMAGINE, 4), (WATCH, 2)), 20),
}


class AidRun:
    """Where a run of an exercise stands."""

    def __init__(self, task: str, trials: int | None = None) -> None:
        self.task = task
        self.trials = trials or AIDS[task].trials
        self.trial = 0
        self.elapsed_s = 0.0
        self._phases = AIDS[task].phases
        self._at = 0
        # Turns to the left and to the right are balanced, so that neither becomes a habit.
        self._turns = random.sample([(-1, 1)[number % 2] for number in range(self.trials)], self.trials)
        self.addend = random.choice((-3, -2, 2, 3, 4))
        self._first = random.randint(1, 9) - self.trials * min(self.addend, 0)

    @property
    def done(self) -> bool:
        return self.trial == self.trials

    @property
    def phase(self) -> str:
        return self._phases[self._at][0]

    @property
    def share(self) -> float:
        return min(1.0, self.elapsed_s / self._phases[self._at][1])

    @property
    def turn(self) -> int:
        """-1 for left or anticlockwise, and 1 for right or clockwise."""
        return self._turns[min(self.trial, self.trials - 1)]

    @property
    def number(self) -> int:
        """What this trial's sum starts from."""
        return self._first + self.trial * self.addend

    def advance(self, step_s: float, held: bool = False) -> bool:
        """True if a new phase began. A phase is `held` while a song or a video still plays."""
        self.elapsed_s += step_s
        if self.share < 1 or held or self.done:
            return False
        self._at = (self._at + 1) % len(self._phases)
        self.elapsed_s = 0.0
        self.trial += self._at == 0
        return True

"""The exercises that teach each mental task, as in section 4.1 of BciAi4SLA."""

from __future__ import annotations

import random
from typing import Final, Literal, NamedTuple

AidPhase = Literal["watch", "cue", "imagine"]
WATCH: Final = "watch"
CUE: Final = "cue"
IMAGINE: Final = "imagine"


class Aid(NamedTuple):
    """One run of an exercise: the phases of a trial with their seconds, and how many trials."""

    phases: tuple[tuple[AidPhase, float], ...]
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
    """Follows one run of an exercise through its trials and their phases."""

    def __init__(self, task: str, trials: int | None = None) -> None:
        self.task = task
        self.trials = trials or AIDS[task].trials
        self.trial = 0
        self.elapsed_s = 0.0
        self._phases = AIDS[task].phases
        self._at = 0
        # Turns to the left and to the right are balanced, so that neither becomes a habit.
        turns = [1 if number % 2 else -1 for number in range(self.trials)]
        self._turns = random.sample(turns, self.trials)
        self.addend = random.choice((-3, -2, 2, 3, 4))
        # A run of subtractions starts high enough to stay above zero.
        self._first = random.randint(1, 9) - self.trials * min(self.addend, 0)

    @property
    def done(self) -> bool:
        return self.trial == self.trials

    @property
    def phase(self) -> AidPhase:
        return self._phases[self._at][0]

    @property
    def share(self) -> float:
        """The share of the present phase that has passed."""
        return min(1.0, self.elapsed_s / self._phases[self._at][1])

    @property
    def turn(self) -> int:
        """This trial's direction: -1 for left or anticlockwise, and 1 for right or clockwise."""
        return self._turns[min(self.trial, self.trials - 1)]

    @property
    def number(self) -> int:
        """What this trial's sum starts from."""
        return self._first + self.trial * self.addend

    def advance(self, step_s: float, held: bool = False) -> bool:
        """Lets time pass, and returns whether a new phase began. A phase is `held` while a song or video plays."""
        self.elapsed_s += step_s
        if self.share < 1 or held or self.done:
            return False
        self._at = (self._at + 1) % len(self._phases)
        self.elapsed_s = 0.0
        if self._at == 0:
            self.trial += 1
        return True

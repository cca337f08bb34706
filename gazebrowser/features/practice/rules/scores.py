"""SLEP's performance for a task (equation 3.2), and what a scenario or a trip came to."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from statistics import fmean
from typing import NamedTuple

from gazebrowser.features.practice.rules.scenarios import SCENARIOS, moves_on


def performance(misses: Sequence[int]) -> float:
    """Returns a task's performance in percent: the mean of 100 / (misses + 1).

    `misses` holds, for each true command, the number of false ones just before it.
    """
    return fmean(100 / (count + 1) for count in misses)


class TaskScore:
    """Counts the true and false commands of one task.

    A false command that leads off the way opens a subtask, which lasts until the person is back on it.
    """

    def __init__(self) -> None:
        self.false_in_a_row = 0
        self._main: list[int] = []
        self._detours: list[list[int]] = []
        self._way: set[Hashable] = set()
        self._astray = False

    def note(self, place: Hashable, true: bool) -> None:
        """Counts one command. `place` is where the person stood when they gave it."""
        astray = self.astray(place)
        if astray and not self._astray:
            self._detours.append([])
        elif not astray:
            self._way.add(place)
        self._astray = astray
        if true:
            misses = self._detours[-1] if astray else self._main
            misses.append(self.false_in_a_row)
        self.false_in_a_row = 0 if true else self.false_in_a_row + 1

    def astray(self, place: Hashable) -> bool:
        return place not in self._way and (self._astray or self.false_in_a_row > 0)

    def forgive(self) -> None:
        """Forgets the last false commands, since they led to a pause or a call for help and so were meant."""
        self.false_in_a_row = 0
        self._astray = False

    def result(self, activity: str, seconds: float) -> TaskResult:
        parts = list(filter(None, [self._main, *self._detours]))
        true = sum(map(len, parts))
        false = sum(map(sum, parts))
        return TaskResult(activity, fmean(map(performance, parts)), true, false, len(parts) - 1, seconds)


class TaskResult(NamedTuple):
    """How one activity of a scenario went."""

    activity: str
    performance: float
    true: int
    false: int
    detours: int
    seconds: float


class ScenarioResult(NamedTuple):
    """How one run of a level went. As in the paper, only completed tasks count."""

    scenario: str
    run: int
    tasks: tuple[TaskResult, ...]
    completed: bool
    heart_bpm: float | None

    @property
    def performance(self) -> float:
        return fmean(task.performance for task in self.tasks)

    @property
    def accuracy(self) -> float:
        return sum(task.true for task in self.tasks) / sum(task.true + task.false for task in self.tasks)

    @property
    def passed(self) -> bool:
        return self.completed and (not SCENARIOS[self.scenario].adapting or moves_on(self.accuracy, self.run))


class TripResult(NamedTuple):
    """How one trip of the robot went."""

    target: int  # from 1
    distance_m: float
    manual_m: float
    seconds: float
    collisions: int

    @property
    def ratio(self) -> float:
        """The distance when driven by hand, over the distance of this trip (Leeb's equation 2)."""
        return self.manual_m / self.distance_m

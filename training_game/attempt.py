"""The base class of one attempt at a level, and its result."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random
from typing import ClassVar, Protocol

from training_game import scoring

_WEAK_ACCURACY = 0.6


class Translate(Protocol):
    """The browser's `tr`, which this package may not import."""

    def __call__(self, text: str, /, **values: object) -> str: ...


@dataclass(frozen=True)
class Result:
    """How one attempt ended."""

    level: str
    passed: bool
    time_ms: int
    score: int
    accuracy: float
    errors: int
    trophy: bool
    counts: dict[str, int] = field(default_factory=dict)

    def is_weak(self, by_gaze: bool) -> bool:
        """Whether playing the level again is advised.

        A score of 0 counts only by gaze, since a flawless run by a slower method may well score nothing.
        """
        return not self.passed or self.accuracy < _WEAK_ACCURACY or (by_gaze and self.score == 0)


class Attempt:
    """One attempt at a level. It sends MAMEM's markers to `mark`.

    Time passes only through `advance`, so a pause costs nothing.
    """

    level: ClassVar[str]
    counted: ClassVar[tuple[str, ...]]  # the level's counts; by default their sum is its steps

    def __init__(self, mark: Callable[[str], object], translate: Translate, random: Random) -> None:
        self.mark = mark
        self.tr = translate
        self.random = random
        self.time_ms = 0.0
        self.counts: Counter[str] = Counter()
        self.passed: bool | None = None  # None until the attempt has ended

    def start(self) -> None:
        self.mark(f"page_load__level_{self.level}_start")

    def advance(self, step_ms: float) -> None:
        self.time_ms += step_ms

    def reminder(self) -> str:
        """Returns the translated words for the player's next step."""
        raise NotImplementedError

    def note(self, suffix: str) -> None:
        """Sends one of this level's own markers."""
        self.mark(f"level_{self.level}__{suffix}")

    def score(self) -> int:
        return scoring.timed_score(self.level, round(self.time_ms))

    def accuracy(self) -> float:
        return scoring.steps_accuracy(self.level, self._steps)

    def errors(self) -> int:
        return max(0, self._steps - scoring.OPTIMAL[self.level])

    def earns_trophy(self) -> bool:
        return self.errors() == 0

    def result(self) -> Result:
        passed = bool(self.passed)
        counts = {name: self.counts[name] for name in self.counted}
        return Result(
            level=self.level,
            passed=passed,
            time_ms=round(self.time_ms),
            score=self.score() if passed else 0,
            accuracy=round(self.accuracy(), 4),
            errors=self.errors(),
            trophy=passed and self.earns_trophy(),
            counts=counts,
        )

    @property
    def _steps(self) -> int:
        return sum(self.counts[name] for name in self.counted)

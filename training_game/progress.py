"""One player's attempts, and what follows from them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from training_game.attempt import Result
from training_game.levels import LEVELS


@dataclass
class Progress:
    """A player's results and unlocked levels."""

    nickname: str = ""
    age: str = ""  # young, older, or not given
    gender: str = ""  # female, male, or not given
    ranked: bool = False  # plays the persuasive edition, and so stands on the leaderboard
    unlocked: list[str] = field(default_factory=list)  # by a carer
    results: list[Result] = field(default_factory=list)

    def attempts(self, level: str) -> list[Result]:
        return [result for result in self.results if result.level == level]

    def best(self, level: str) -> Result | None:
        """Returns the passed attempt at a level with the highest score, if there is one."""
        passed = [result for result in self.attempts(level) if result.passed]
        return max(passed, key=lambda result: result.score, default=None)

    def has_trophy(self, level: str) -> bool:
        return any(result.trophy for result in self.attempts(level))

    def is_open(self, level: str, has_gaze: bool = True) -> bool:
        """Whether a level can be played: it is the first, was unlocked or passed, or follows one that was passed.

        For a player without gaze, the levels that need it do not bar the way.
        """
        playable = [one for one in LEVELS if has_gaze or not LEVELS[one].needs_gaze or one == level]
        before = playable[: playable.index(level)]
        return level in self.unlocked or bool(self.best(level)) or not before or bool(self.best(before[-1]))

    @property
    def total(self) -> int:
        """The sum of the best scores of all levels."""
        return sum(best.score for best in map(self.best, LEVELS) if best)

    @property
    def trophies(self) -> int:
        return sum(map(self.has_trophy, LEVELS))


def leaderboard(players: Iterable[tuple[str, Progress]]) -> list[tuple[str, int, int]]:
    """Returns each ranked player's name, total score and number of trophies, the best first."""
    rows = [
        (one.nickname or name, one.total, one.trophies) for name, one in players if one.ranked and one.total
    ]
    return sorted(rows, key=lambda row: -row[1])

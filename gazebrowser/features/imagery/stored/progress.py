"""Stores how well the person steered the feedback bar, day by day."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from itertools import takewhile
from typing import Any, NamedTuple

from gazebrowser.core.json_data import typed
from gazebrowser.core.sides import Side
from gazebrowser.decoding.imagery.tasks import GOOD_YOUDEN
from gazebrowser.profile.documents import Documents, parse_document

_VERSION = 1
_FEWEST_TRIALS = 10  # for a day to count as a session


class Tally(NamedTuple):
    """The hits and trials of feedback runs, for each side. A trial that ended with no command is a miss."""

    left_hits: int = 0
    lefts: int = 0
    right_hits: int = 0
    rights: int = 0

    @classmethod
    def of(cls, trials: Iterable[tuple[Side, Side | None]]) -> Tally:
        """Counts trials, each given as the cued side and the commanded side."""
        hits = [0, 0]  # by side
        totals = [0, 0]
        for cued, command in trials:
            totals[cued] += 1
            if command is cued:
                hits[cued] += 1
        return cls(
            left_hits=hits[Side.LEFT],
            lefts=totals[Side.LEFT],
            right_hits=hits[Side.RIGHT],
            rights=totals[Side.RIGHT],
        )

    @property
    def youden(self) -> float:
        """The Youden index: the sum of the two sides' hit rates, less 1. It is 0 at chance and 1 with no misses."""
        return self.left_hits / max(self.lefts, 1) + self.right_hits / max(self.rights, 1) - 1

    @property
    def is_session(self) -> bool:
        return self.lefts + self.rights >= _FEWEST_TRIALS

    @property
    def good(self) -> bool:
        return self.is_session and self.youden >= GOOD_YOUDEN - 1e-9


class ImageryProgress:
    """The tallies of feedback runs, by day."""

    def __init__(self, documents: Documents, simulated: bool = False) -> None:
        self._documents = documents
        self._name = f"imagery-progress{'-simulated' if simulated else ''}.json"
        self.days = documents.load(self._name, _VERSION, parse_days) or {}

    @property
    def sessions(self) -> list[Tally]:
        """The tallies of the days with enough trials, the oldest first."""
        return [tally for _, tally in sorted(self.days.items()) if tally.is_session]

    @property
    def good_in_a_row(self) -> int:
        """How many of the latest sessions were good, with no poor one between them."""
        return len(list(takewhile(lambda tally: tally.good, reversed(self.sessions))))

    @property
    def ready(self) -> bool:
        """Whether the last two sessions were good, as Leeb et al. ask before a person uses an application."""
        return self.good_in_a_row >= 2

    def add(self, day: date, tally: Tally) -> None:
        """Adds a run's tally to that of its day, and saves the file."""
        self.days[day] = Tally(*map(sum, zip(self.days.get(day, Tally()), tally, strict=True)))
        days = {day.isoformat(): tally._asdict() for day, tally in sorted(self.days.items())}
        self._documents.save(self._name, _VERSION, {"days": days})


def parse_days(content: dict[str, Any]) -> dict[date, Tally]:
    return {
        date.fromisoformat(day): Tally(*(typed(int, counts[name]) for name in Tally._fields))
        for day, counts in content["days"].items()
    }


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, parse_days)

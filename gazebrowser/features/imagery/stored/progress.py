"""How well the person steered the bar, day by day."""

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
    """Feedback trials. One that ended with no command is a miss."""

    left_hits: int = 0
    lefts: int = 0
    right_hits: int = 0
    rights: int = 0

    @classmethod
    def of(cls, trials: Iterable[tuple[Side, Side | None]]) -> Tally:
        """From what was cued and what was commanded."""
        counts = [0, 0, 0, 0]
        for cued, command in trials:
            counts[2 * cued] += command is cued
            counts[2 * cued + 1] += 1
        return cls(*counts)

    @property
    def youden(self) -> float:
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
        """The oldest first."""
        return [tally for _, tally in sorted(self.days.items()) if tally.is_session]

    @property
    def good_in_a_row(self) -> int:
        """Of the latest sessions."""
        return len(list(takewhile(lambda tally: tally.good, reversed(self.sessions))))

    @property
    def ready(self) -> bool:
        """Leeb et al. ask for two good sessions in a row before an application. A poor one ends it."""
        return self.good_in_a_row >= 2

    def add(self, day: date, tally: Tally) -> None:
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

"""What the person has done in the practice flat."""

from __future__ import annotations

from typing import Any

from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents, parse_document

_FILE = "practice.json"
_VERSION = 1


class PracticeProgress:
    """The levels passed and the trips driven."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        # The best performance of each level that was passed, and each target's distance when driven by hand.
        self.best, self.manual_m = documents.load(_FILE, _VERSION, parse_practice) or ({}, {})

    def passed(self, level: str, performance: float) -> None:
        self.best[level] = max(performance, self.best.get(level, 0.0))
        self._save()

    def driven_by_hand(self, target: int, distance_m: float) -> None:
        self.manual_m[target] = distance_m
        self._save()

    def _save(self) -> None:
        self._documents.save(_FILE, _VERSION, {"best": self.best, "manual_m": self.manual_m})


def parse_practice(content: dict[str, Any]) -> tuple[dict[str, float], dict[int, float]]:
    return (
        typed(dict[str, float], content["best"]),
        {int(target): value for target, value in typed(dict[str, float], content["manual_m"]).items()},
    )


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, parse_practice)

"""Decides when the person has lost control for long enough that the carer must be told."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

Link = Literal["tracker", "head", "headset", "switch", "window"]

PATIENCE_S = 60.0
_IN_FLIGHT_S = 5.0  # a selection this soon after a loss may stem from before it


class LossCounter:
    """Counts how long a link to the person has been broken. It is handed steps of time, so a sleep counts nothing."""

    def __init__(self) -> None:
        self.lost: frozenset[Link] = frozenset()
        self._in_use: set[Link] = set()
        self._accepted: set[Link] = set()
        self._lost_s = 0.0

    @property
    def is_due(self) -> bool:
        return self._lost_s >= PATIENCE_S

    def advance(self, step_s: float, working: Mapping[Link, bool], assume_in_use: bool = False) -> None:
        """`working` holds the links that the person needs now. One that has never worked is not in use."""
        good = {link for link, works in working.items() if works}
        self._in_use |= set(working) if assume_in_use else good
        self._accepted -= good
        self.lost = frozenset((working.keys() - good) & self._in_use - self._accepted)
        self._lost_s = self._lost_s + step_s if self.lost else 0.0

    def restart(self) -> None:
        self._lost_s = 0.0

    def note_selection(self) -> None:
        """The person has chosen something, so they manage without what is lost."""
        if self._lost_s > _IN_FLIGHT_S:
            self._accept()

    def note_carer(self) -> None:
        """A carer has used the computer. If they had been told, they now know."""
        if self.is_due:
            self._accept()
        self.restart()

    def _accept(self) -> None:
        self._accepted |= self.lost
        self.lost = frozenset()
        self.restart()

"""Judges selections against those that a task asks for. Mending a mistake counts as right, as in the paper."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.features.p300.rules.matrix import UNDO
from gazebrowser.selection import ordering

CORRECTIONS = (UNDO, "backspace", "back", "resume")
REVERSALS = (UNDO, "backspace")  # these take back the selection before them


def common_id(target_id: str) -> str:
    """Returns one id for Undo, which has one id under P300 and another under switch and imagery."""
    return UNDO if target_id == ordering.UNDO else target_id


class Route:
    """The selections that a task asks for, and how far the person has come."""

    def __init__(self, wanted: Sequence[str]) -> None:
        self.position = 0
        self._wanted = [common_id(name.casefold()) for name in wanted]
        self._open_mistakes = 0  # mistakes that are not yet mended

    @property
    def done(self) -> bool:
        return self.position == len(self._wanted)

    def is_next(self, target_id: str, label: str = "") -> bool:
        """Whether this is the one right choice now. After a mistake there is none, since it may be mended first."""
        if self.done or self._open_mistakes:
            return False
        return self._wanted[self.position] in (common_id(target_id).casefold(), label.casefold())

    def judge(self, target_id: str, label: str = "") -> bool:
        """Returns whether this selection was right, and moves along the route."""
        target_id = common_id(target_id)
        if self._open_mistakes and target_id in CORRECTIONS:
            self._open_mistakes -= 1
            return True
        if not self.done and self._wanted[self.position] in (target_id.casefold(), label.casefold()):
            self.position += 1
            self._open_mistakes = 0
            return True
        if target_id in REVERSALS:  # it took back a right one
            self.position = max(0, self.position - 1)
        else:
            self._open_mistakes += 1
        return False

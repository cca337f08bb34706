"""The two commands that two switches or two imagined tasks give."""

from __future__ import annotations

from enum import IntEnum


class Side(IntEnum):
    """Left or right."""

    LEFT = 0
    RIGHT = 1

    @property
    def other(self) -> Side:
        return Side(1 - self)

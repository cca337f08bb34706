"""Cuts running text into pages."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

_MOST_WORDS = 500  # more than any page holds
_LONGEST_WORD = 80
_LONG_RUN = re.compile(rf"\S{{1,{_LONGEST_WORD}}}[。、，！？]|\S{{1,{_LONGEST_WORD}}}")


class Block(NamedTuple):
    """A heading or a paragraph."""

    is_heading: bool
    text: str


class Position(NamedTuple):
    """A word's place in a list of blocks."""

    block: int = 0
    word: int = 0


def breakable(text: str) -> str:
    """Returns the text with spaces in any run that could be too long for a page, as Chinese sentences are."""
    return re.sub(
        rf"(?<!\S)\S{{{_LONGEST_WORD + 1},}}", lambda run: " ".join(_LONG_RUN.findall(run[0])), text
    )


def page_from(
    blocks: Sequence[Block], start: Position, room: float, height_of: Callable[[Block], float]
) -> tuple[list[Block], Position | None]:
    """Returns what fits into the height `room` from `start` on, and where the next page starts.

    A page is never empty.
    """
    shown: list[Block] = []
    for index in range(start.block, len(blocks)):
        is_heading, text = blocks[index]
        first = start.word if index == start.block else 0
        words = text.split(" ")[first:]
        # A binary search for the most words that fit.
        low = 0
        high = min(len(words), _MOST_WORDS)
        while low < high:
            middle = (low + high + 1) // 2
            fits = height_of(Block(is_heading, " ".join(words[:middle]))) <= room
            if fits:
                low = middle
            else:
                high = middle - 1
        count = low if shown else max(low, 1)
        if count:
            shown.append(Block(is_heading, " ".join(words[:count])))
            room -= height_of(shown[-1])
        if count < len(words):
            return shown, Position(index, first + count)
    return shown, None

"""Puts a line that mixes Hebrew or Arabic with other text into reading order, from the order in which it is drawn."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

_OPENING = "([{"
_CLOSING = ")]}"
# In these patterns each character stands for its class; see `_class_of`.
_NUMBER = r"%?0+(?:[.%]0+)*%?"
_LEFT_TO_RIGHT_RUN = re.compile(rf"(?:{_NUMBER}[^RL0]?)?L(?:[^R]*[L0]%?)?|{_NUMBER}")
_RIGHT_TO_LEFT_RUN = re.compile(r"R(?:[^L]*R)?")


def is_right_to_left(text: str) -> bool:
    """Whether the text holds a letter that is written from right to left."""
    return not text.isascii() and any(_class_of(character) == "R" for character in text)


def runs_leftward(text: str) -> bool:
    """Whether at least a third of the letters are written from right to left.

    Such text often holds Latin names and addresses, and the reverse is rare.
    """
    classes = "".join(map(_class_of, text))
    return 2 * classes.count("R") >= max(classes.count("L"), 1)


def in_reading_order(drawn: Sequence[str], leftward: bool) -> str:
    """Returns the text of a line, given its characters from left to right, each with its accents."""
    if leftward:
        ordered = _leftward_order(drawn)
    else:
        ordered = list(drawn)
        for run in _RIGHT_TO_LEFT_RUN.finditer("".join(_class_of(one[0]) for one in drawn)):
            ordered[run.start() : run.end()] = _leftward_order(drawn[run.start() : run.end()])
    return _with_brackets_turned("".join(ordered))


def _leftward_order(drawn: Sequence[str]) -> list[str]:
    ordered = list(drawn)
    for run in _LEFT_TO_RIGHT_RUN.finditer("".join(_class_of(one[0]) for one in drawn)):
        ordered[run.start() : run.end()] = reversed(ordered[run.start() : run.end()])
    return ordered[::-1]


def _class_of(character: str) -> str:
    """Returns L or R for a letter, 0 for a digit, "." for what may part digits, and % for a sign beside them."""
    classes = {"L": "L", "R": "R", "AL": "R", "EN": "0", "AN": "0", "CS": ".", "ES": ".", "ET": "%"}
    return classes.get(unicodedata.bidirectional(character), " ")


def _with_brackets_turned(text: str) -> str:
    """Turns each bracket towards the word that it touches.

    Some programs store the bracket that is meant and others its mirror image, so the file cannot say.
    """
    characters = list(text)
    open_count = 0
    for found in re.finditer(r"[][(){}]", text):
        kind = (_OPENING + _CLOSING).index(found[0]) % len(_OPENING)
        follows_word = text[max(found.start() - 1, 0) : found.start()].strip() != ""
        leads_word = text[found.end() : found.end() + 1].isalnum()
        opens = leads_word if follows_word != leads_word else open_count == 0
        open_count = open_count + 1 if opens else max(open_count - 1, 0)
        characters[found.start()] = (_OPENING if opens else _CLOSING)[kind]
    return "".join(characters)

"""Finds the whole sentences that a few typed letters may stand for."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from gazebrowser.text.folding import folded

_WORD = re.compile(r"\w+(?:['’]\w+)*")
_LEAST_INITIALS = 2
_LEAST_LETTERS_WITHIN = 3
# How strongly each kind of match speaks for a sentence.
_BY_START = 1.0
_BY_ALL_INITIALS = 6.0
_BY_FIRST_INITIALS = 1.5
_BY_WORDS_WITHIN = 0.6


class Sentence(NamedTuple):
    """Something that the person may want to say."""

    text: str
    weight: float = 1.0  # grows with how often they have said it


@lru_cache(maxsize=20_000)
def _words_of(text: str) -> tuple[str, ...]:
    return tuple(re.sub("['’]", "", word) for word in _WORD.findall(folded(text)))


def is_same(first: str, second: str) -> bool:
    """Whether two texts differ only in capitals, accents and signs."""
    return _words_of(first) == _words_of(second) != ()


def matching(typed: str, sentences: Iterable[Sentence], count: int) -> list[str]:
    """Returns the likeliest sentences, found by their start, by their initials or by words within them."""
    words = _words_of(typed)
    if not words:
        return []
    is_open = typed[-1].isalnum() or typed[-1] in "'’"  # the last word may go on
    scores: dict[tuple[str, ...], tuple[float, str]] = {}
    for text, weight in sentences:
        own = _words_of(text)
        if len(own) > 1 and own != words and (strength := _strength(words, is_open, own)):
            earlier, spelling = scores.get(own, (0.0, text))
            scores[own] = (earlier + strength * weight, spelling)
    return [text for _, text in sorted(scores.values(), key=lambda pair: -pair[0])[:count]]


def _strength(typed: tuple[str, ...], is_open: bool, words: tuple[str, ...]) -> float:
    *whole, last = typed

    def fits_last(word: str) -> bool:
        return word.startswith(last) if is_open else word == last

    if len(words) >= len(typed) and list(words[: len(whole)]) == whole and fits_last(words[len(whole)]):
        return _BY_START * len("".join(typed))
    initials = "".join(word[0] for word in words)
    if not whole and is_open and len(last) >= _LEAST_INITIALS and initials.startswith(last):
        return (_BY_ALL_INITIALS if initials == last else _BY_FIRST_INITIALS) * len(last)
    rest = iter(words)
    holds_all = all(word in rest for word in whole) and any(map(fits_last, rest))
    letters = len("".join(typed))
    return _BY_WORDS_WITHIN * letters if holds_all and letters >= _LEAST_LETTERS_WITHIN else 0.0

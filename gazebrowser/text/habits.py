"""The words that one person uses, and which follow which."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

SENTENCE_START = "."
_TOKEN = re.compile(r"[.?!;\n]|[^\W\d_]+(?:['’][^\W\d_]+)*")
_LONGEST_WORD = 30


def _tokens(text: str) -> list[str]:
    """Splits text into words, with `SENTENCE_START` for each sign that ends a sentence."""
    # What holds a digit or a sign may be a code or an address, and is no word.
    prose = re.sub(r"\S+", lambda run: "." if re.search(r"[\d@/_#$%&*+=]|\w\.\w", run[0]) else run[0], text)
    return [token if token[0].isalpha() else SENTENCE_START for token in _TOKEN.findall(prose)]


def previous_word(text: str) -> str:
    """Returns the text's last word in lower case, or `SENTENCE_START` if a sentence starts next."""
    tokens = _tokens(text[-80:])
    return tokens[-1].lower() if tokens else SENTENCE_START


def word_pairs(text: str) -> list[tuple[str, str]]:
    """Returns each word as (previous word, word). A word keeps its capital unless it starts a sentence."""
    tokens = [SENTENCE_START, *_tokens(text)]
    return [
        (previous.lower(), word.lower() if previous == SENTENCE_START and word.istitle() else word)
        for previous, word in pairwise(tokens)
        if word != SENTENCE_START and len(word) <= _LONGEST_WORD
    ]


class Habits:
    """Counts of a person's words and word pairs."""

    def __init__(self, rows: Iterable[tuple[str, str, int]] = ()) -> None:
        self.total = 0
        self.uses: Counter[str] = Counter()
        self.after: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.spelling: dict[str, str] = {}
        self.add(rows)

    def add(self, rows: Iterable[tuple[str, str, int]]) -> None:
        """Counts rows of (previous word, word, number of uses)."""
        for previous, word, uses in rows:
            self.total += uses
            self.uses[word.lower()] += uses
            self.after[previous][word.lower()] += uses
            self.spelling[word.lower()] = word

"""Where the words and the sentences of a text begin and end."""

from __future__ import annotations

import re
from typing import NamedTuple

from gazebrowser.text.capitals import starts_sentence

# Letters with their accents and points, and what joins them into one word, number or address.
_PART = r"[\w\u0300-\u036f\u0591-\u05c7]+"
_WORD = re.compile(rf"{_PART}(?:(?:['’@/-]|[.,:](?=\d)|\.(?=[a-z])){_PART})*")


class Span(NamedTuple):
    """A part of a text. It is a place between two characters if `start` and `end` are equal."""

    start: int
    end: int

    def of(self, text: str) -> str:
        return text[self.start : self.end]


def words_of(text: str) -> list[Span]:
    return [Span(*match.span()) for match in _WORD.finditer(text)]


def sentence_around(text: str, word: Span) -> Span:
    """Returns the sentence that holds the word, with its closing sign. A line break ends a sentence too."""
    line_start = text.rfind("\n", 0, word.start) + 1
    line = text[line_start:].partition("\n")[0]
    starts = [
        line_start + gap.end() for gap in re.finditer(r"\s+", line) if starts_sentence(line[: gap.end()])
    ]
    start = max((at for at in starts if at <= word.start), default=line_start)
    end = min((at for at in starts if at > word.start), default=line_start + len(line))
    sentence = text[start:end]
    return Span(end - len(sentence.lstrip()), start + len(sentence.rstrip()))


def with_its_space(text: str, span: Span) -> Span:
    """Widens a span by one space, so that deleting it leaves neither two spaces nor one before a sign."""
    if text[: span.start].endswith(" "):
        return span._replace(start=span.start - 1)
    return span._replace(end=span.end + 1) if text[span.end :].startswith(" ") else span

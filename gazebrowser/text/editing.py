"""The text being written, its caret and its undo."""

from __future__ import annotations

import re
from typing import NamedTuple

_MOST_UNDOS = 200
_CLOSING_SIGNS = ".,?!:;)"
_WORD_AND_SIGN = re.compile(r"(?:^|\s)[^\W\d_]+(?:['’-][^\W\d_]+)*[.,?!:;]+$")


class EditorState(NamedTuple):
    """A text and its caret, as undo keeps them."""

    text: str
    caret: int
    padded: bool  # the space before the caret came with a suggestion


class Editor:
    """Applies keys and suggestions to a text."""

    def __init__(self, text: str = "", longest: int | None = None) -> None:
        self._state = EditorState(text, len(text), False)
        self._longest = longest
        self._earlier: list[EditorState] = []

    @property
    def text(self) -> str:
        return self._state.text

    @property
    def caret(self) -> int:
        return self._state.caret

    @property
    def before(self) -> str:
        return self.text[: self.caret]

    @property
    def partial_word(self) -> str:
        """The letters just before the caret."""
        tail = re.split(r"[^\w'’]|[\d_]|['’]{2,}", self.before[-60:])[-1]
        return tail.lstrip("'’")

    @property
    def before_word(self) -> str:
        """The text ahead of the word that is being written, with the space that a suggestion would bring."""
        return self.before.removesuffix(self.partial_word) + (" " if self.lacks_space else "")

    @property
    def lacks_space(self) -> bool:
        """Whether the caret is just behind a word's comma or full stop, so that a space must come before the next."""
        return bool(_WORD_AND_SIGN.search(self.before[-60:]))

    @property
    def follows_suggestion(self) -> bool:
        """Whether the space before the caret came with a suggestion, so that a closing sign may still go before it."""
        return self._state.padded

    @property
    def finished_text(self) -> str:
        """The text without a last space that came with a suggestion."""
        return self.text[:-1] if self._state.padded and self.caret == len(self.text) else self.text

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def insert(self, text: str) -> None:
        """Inserts text at the caret.

        After a suggestion, a space is not doubled, and a closing sign goes before the suggestion's space.
        """
        if self._state.padded and text == " ":
            self._state = self._state._replace(padded=False)
        elif self._state.padded and len(text) == 1 and text in _CLOSING_SIGNS:
            self._replace(self.caret - 1, self.caret, f"{text} ", padded=True)
        else:
            self._replace(self.caret, self.caret, text)

    def paste(self, text: str) -> None:
        self.insert(text)

    def complete(self, word: str) -> None:
        """Replaces the partly typed word with `word` and a space. After a closing sign, a space also goes first."""
        text = f" {word} " if self.lacks_space else f"{word} "
        self._replace(self.caret - len(self.partial_word), self.caret, text, padded=True)

    def rewrite(self, length: int, text: str, padded: bool = False) -> None:
        """Replaces `length` characters before the caret.

        `padded` says that `text` ends with a space that was not typed.
        """
        self._replace(max(0, self.caret - length), self.caret, text, padded)

    def set_text(self, text: str) -> None:
        self._replace(0, len(self.text), text)

    def change_part(self, start: int, end: int, text: str, caret_after: int | None) -> None:
        """Replaces a part anywhere. The caret then stands that far into `text`, or with None where it was."""
        caret = self.caret
        padded = self._state.padded and caret > end
        self._replace(start, end, text)
        if caret_after is not None:
            self._state = self._state._replace(caret=start + caret_after)
        else:
            moved = max(start, caret + self.caret - end) if caret > start else caret
            self._state = self._state._replace(caret=moved, padded=padded)

    def backspace(self) -> None:
        self._replace(max(0, self.caret - 1), self.caret, "")

    def delete(self) -> None:
        self._replace(self.caret, min(self.caret + 1, len(self.text)), "")

    def delete_word(self) -> None:
        self._replace(self._word_start(), self.caret, "")

    def move(self, letters: int) -> None:
        self._state = EditorState(self.text, min(max(self.caret + letters, 0), len(self.text)), False)

    def word_back(self) -> None:
        self.move(self._word_start() - self.caret)

    def word_forward(self) -> None:
        self.move(_word_length(self.text[self.caret :]))

    def to_start(self) -> None:
        self.move(-self.caret)

    def to_end(self) -> None:
        self.move(len(self.text))

    def undo(self) -> None:
        if self._earlier:
            self._state = self._earlier.pop()

    def _word_start(self) -> int:
        return self.caret - _word_length(self.before[::-1])

    def _replace(self, start: int, end: int, text: str, padded: bool = False) -> None:
        if self._longest is not None:
            fitting = text[: max(0, self._longest - len(self.text) + end - start)]
            padded = padded and fitting == text
            text = fitting
        changed = EditorState(self.text[:start] + text + self.text[end:], start + len(text), padded)
        if changed.text != self.text:
            self._earlier = [*self._earlier[-_MOST_UNDOS:], self._state]
        self._state = changed


def shared_length(first: str, second: str) -> int:
    """Returns the length of the start that two texts have in common."""
    differing = (index for index, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(differing, min(len(first), len(second)))


def differing_part(new: str, old: str) -> tuple[int, str]:
    """Returns where `new` starts to differ from `old`, and what it has from there to the end that they share."""
    head = shared_length(new, old)
    tail = shared_length(new[head:][::-1], old[head:][::-1])
    return head, new[head : len(new) - tail]


def _word_length(text: str) -> int:
    """Returns the length of the text's leading spaces, with the word or the signs after them."""
    match = re.match(r"\s*([\w'’]+|[^\w\s]+)?", text)
    assert match is not None
    return match.end()

"""The sentence that a board's tiles put together, and the actions of Open Board Format that change it."""

from __future__ import annotations

from collections.abc import Sequence

SPEAK = ":speak"
_ACTIONS = (SPEAK, ":clear", ":backspace", ":space")
_MOST_UNDOS = 100
_FEWEST_WORDS = 8
_SINGLE_WORD_SHARE = 0.75


def is_sentence_action(action: str) -> bool:
    return action in _ACTIONS or (action.startswith("+") and len(action) > 1)


def are_single_words(texts: Sequence[str]) -> bool:
    """Whether a set of tiles is one of words. Its own program then has a sentence bar, which the file omits."""
    single = sum(" " not in text for text in texts)
    return single >= max(_FEWEST_WORDS, _SINGLE_WORD_SHARE * len(texts))


class BuiltSentence:
    """The parts of a sentence. Each is a tile's words, some spelled letters, or a space."""

    def __init__(self) -> None:
        self._parts: tuple[str, ...] = ()
        self._earlier: list[tuple[str, ...]] = []

    @property
    def text(self) -> str:
        return " ".join("".join(self._parts).split())

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def add(self, words: str) -> None:
        self._change((*self._parts, f" {words} "))

    def apply(self, action: str) -> None:
        if action == ":clear":
            self.clear()
        elif action == ":backspace":
            self._change(self._parts[:-1])
        elif action == ":space":
            self._change((*self._parts, " "))
        elif action.startswith("+"):
            self._change((*self._parts, action[1:]))

    def clear(self) -> None:
        self._change(())

    def undo(self) -> None:
        if self._earlier:
            self._parts = self._earlier.pop()

    def _change(self, parts: tuple[str, ...]) -> None:
        if parts != self._parts:
            self._earlier = [*self._earlier[-_MOST_UNDOS:], self._parts]
            self._parts = parts

"""The keyboard's Shift, and the capitals that it writes by itself."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto

from gazebrowser.text.capitals import completes_lone_i, starts_sentence
from gazebrowser.text.editing import Editor
from gazebrowser.text.layouts import shifted


class _Shift(Enum):
    OFF = auto()
    ONCE = auto()
    LOCKED = auto()


_NEXT_SHIFT = {_Shift.OFF: _Shift.ONCE, _Shift.ONCE: _Shift.LOCKED, _Shift.LOCKED: _Shift.OFF}


class Capitals:
    """Keeps the state of Shift, and decides which letters become capitals.

    `automatic` says whether sentences get capitals unasked, and `at_start` whether the text begins one.
    """

    def __init__(self, editor: Editor, automatic: Callable[[], bool], at_start: bool) -> None:
        self._editor = editor
        self._automatic = automatic
        self._at_start = at_start
        self._shift = _Shift.OFF
        self._small_after: str | None = None  # the text after which a capital was turned down

    @property
    def shift_is_on(self) -> bool:
        return self._shift is not _Shift.OFF

    @property
    def locked(self) -> bool:
        return self._shift is _Shift.LOCKED

    @property
    def due(self) -> bool:
        """Whether the next letter becomes a capital by itself."""
        before = self._editor.before
        starts = starts_sentence(before) or (self._at_start and not before.strip())
        return starts and self._automatic() and before != self._small_after

    def press_shift(self) -> None:
        """Turns down an automatic capital, or else steps through once, locked and off."""
        if self.due and not self.shift_is_on:
            self._small_after = self._editor.before
        else:
            self._shift = _NEXT_SHIFT[self._shift]

    def release_single_shift(self) -> None:
        if not self.locked:
            self._shift = _Shift.OFF

    def capitalised(self, word: str) -> str:
        editor = self._editor
        ends_sentence = editor.lacks_space and starts_sentence(editor.before_word) and self._automatic()
        wanted = (self.shift_is_on or self.due or ends_sentence) and not editor.partial_word
        return shifted(word[0]) + word[1:] if wanted else word

    def type(self, key: str, language: str) -> None:
        """Inserts a key's text. In English, a lone "i" before it becomes "I"."""
        if language == "en" and self._automatic() and completes_lone_i(self._editor.before, key):
            self._editor.rewrite(1, f"I{key}")
        else:
            self._editor.insert(key)

"""The keyboard's Shift, and the capitals that it writes by itself."""

from __future__ import annotations

from collections.abc import Callable

from gazebrowser.text.capitals import completes_lone_i, starts_sentence
from gazebrowser.text.editing import Editor
from gazebrowser.text.layouts import shifted

_OFF, _ONCE, _LOCKED = range(3)


class Capitals:
    """`automatic` says whether sentences get capitals unasked, and `at_start` whether the text begins one."""

    def __init__(self, editor: Editor, automatic: Callable[[], bool], at_start: bool) -> None:
        self._editor = editor
        self._automatic = automatic
        self._at_start = at_start
        self._shift = _OFF
        self._small_after: str | None = None  # the text after which a capital was turned down

    @property
    def shift_is_on(self) -> bool:
        return self._shift != _OFF

    @property
    def locked(self) -> bool:
        return self._shift == _LOCKED

    @property
    def due(self) -> bool:
        before = self._editor.before
        starts = starts_sentence(before) or (self._at_start and not before.strip())
        return starts and self._automatic() and before != self._small_after

    def press_shift(self) -> None:
        if self.due and not self.shift_is_on:
            self._small_after = self._editor.before
        else:
            self._shift = {_OFF: _ONCE, _ONCE: _LOCKED, _LOCKED: _OFF}[self._shift]

    def release_single_shift(self) -> None:
        if not self.locked:
            self._shift = _OFF

    def capitalised(self, word: str) -> str:
        wanted = (self.shift_is_on or self.due) and not self._editor.partial_word
        return shifted(word[0]) + word[1:] if wanted else word

    def type(self, key: str, language: str) -> None:
        if language == "en" and self._automatic() and completes_lone_i(self._editor.before, key):
            self._editor.rewrite(1, f"I{key}")
        else:
            self._editor.insert(key)

"""An editor whose text lives in a page. Each edit becomes real keys, and the page has the last word."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from gazebrowser.text.editing import Editor, EditorState, shared_length
from gazebrowser.web.fields import PageField
from gazebrowser.web.keys import BY_WORD
from gazebrowser.web.sequence import Routine
from gazebrowser.web.typist import Typist

_MOST_KEYS = 60  # a longer text goes in at once, and is undone by the page's own undo
_MOST_ARROW_KEYS = 10  # back to an edit that is to be undone


@dataclass
class _Change:
    """What an edit really did in the page."""

    added: int = 0  # characters, which end at the caret
    removed: str = ""  # from before the caret
    removed_after: str = ""
    whole: bool = False  # too large to take back by keys
    result: PageField | None = None


class PageEditor(Editor):
    """An editor that sends each edit to a page as keys.

    `text` runs ahead of the page while keys are on their way. `refused` hears what the page did not take.

    Where the page hides its caret, `text` is what was typed since the caret last moved, so that completing or
    deleting a word never reaches into text that the person did not touch.
    """

    def __init__(self, typist: Typist, field: PageField, refused: Callable[[str], object]) -> None:
        super().__init__()
        self._typist = typist
        self._field = field
        self._refused = refused
        self._changes: list[_Change] = []
        self.follow(field)

    def follow(self, field: PageField) -> None:
        """Takes over what the page holds. Call it when no keys are on their way."""
        self._field = field
        text = field.before + field.after
        if field.caret_known:
            self._state = EditorState(
                text, len(field.before), self._state.padded and field.before.endswith(" ")
            )
        elif field.build == "plain" and field.readable and text != self.text.strip():
            caret = max(0, len(text) - (len(self.text) - self.caret))
            self._state = EditorState(text, caret, False)

    @property
    def can_undo(self) -> bool:
        return bool(self._changes)

    def backspace(self) -> None:
        if self.caret and not self._field.selected:
            super().backspace()
        else:  # the page may still act on it, as a code's box does
            change = _Change()
            self._record(self._erase(change, "Backspace", 1, selection_counts=True), change)

    def delete(self) -> None:
        change = _Change()
        self._record(self._erase(change, "Delete", 1, selection_counts=True), change)

    def delete_word(self) -> None:
        if self.caret and not self._field.selected:
            super().delete_word()
        else:
            self._record(self._typist.edit("Backspace", BY_WORD), _Change(whole=True))

    def set_text(self, text: str) -> None:
        def routine() -> Routine[None]:
            yield from self._typist.press("a", "Control")
            yield from self._erase(change, "Backspace", 1, selection_counts=True)
            yield from self._write(change, text)

        change = _Change(whole=self._field.build != "plain")
        self._record(routine(), change)
        self._state = EditorState(text, len(text), False)

    def paste(self, text: str) -> None:
        def routine() -> Routine[None]:
            if not (yield from self._typist.paste()):
                self._refused(text)

        self._record(routine(), _Change(whole=True))
        self._state = EditorState(self.before + text + self.text[self.caret :], self.caret + len(text), False)

    def replace_selection(self, text: str, caret_after: int | None) -> None:
        """Types over what the page has selected. Call it when no keys are on their way."""

        def routine() -> Routine[None]:
            if text:
                yield from self._write(change, text)
            elif self._typist.field and self._typist.field.selected:
                yield from self._erase(change, "Backspace", 1, selection_counts=True)

        change = _Change()
        self._record(routine(), change)
        self._state = EditorState(self.before + text + self.text[self.caret :], self.caret + len(text), False)
        if caret_after is not None:
            self.move(caret_after - len(text))

    def trim(self) -> None:
        """Takes away a last space that came with a suggestion."""
        if self._state.padded and not self.text[self.caret :].partition("\n")[0]:
            self._replace(self.caret - 1, self.caret, "")

    def move(self, letters: int) -> None:
        super().move(letters)
        self._moved(self._arrows(letters))

    def word_back(self) -> None:
        self._moved(self._typist.press(self._arrow(-1), BY_WORD))

    def word_forward(self) -> None:
        self._moved(self._typist.press(self._arrow(1), BY_WORD))

    def to_start(self) -> None:
        Editor.move(self, -self.caret)
        self._moved(self._typist.to_edge(False))

    def to_end(self) -> None:
        Editor.move(self, len(self.text))
        self._moved(self._typist.to_edge(True))

    def undo(self) -> None:
        if self._changes:
            self._state = self._earlier.pop()
            self._typist.queue.run(self._take_back(self._changes.pop()))

    def forget(self) -> None:
        """Drops the undo history, after the page has changed the text by itself, as by sending it."""
        self._changes = []
        self._earlier = []
        if self._field.build == "drawn":
            self._state = EditorState("", 0, False)

    def _replace(self, start: int, end: int, text: str, padded: bool = False) -> None:
        def routine() -> Routine[None]:
            if not (is_by_hand or self._ends_with(erased)):
                # The page holds something else than was expected, and none of that may be erased unasked.
                if text.strip():
                    self._refused(text.strip())
                return
            yield from self._erase(change, "Backspace", len(erased))
            yield from self._write(change, text[kept:])

        change = _Change()
        caret = self.caret
        kept = shared_length(self.text[start:caret], text)
        erased = self.text[start + kept : caret]
        is_by_hand = not text and not self._state.padded
        self._record(routine(), change)
        self._state = EditorState(self.text[:start] + text + self.text[end:], start + len(text), padded)

    def _ends_with(self, text: str) -> bool:
        """Whether that text stands before the page's caret, as far as can be known."""
        field = self._typist.field
        return field is None or not field.caret_known or field.before.lower().endswith(text.lower())

    def _record(self, routine: Routine[object], change: _Change) -> None:
        """Queues an edit's keys, and keeps what Undo needs."""

        def recorded() -> Routine[None]:
            yield from routine
            change.result = self._typist.field

        self._changes.append(change)
        self._earlier.append(self._state)
        self._typist.queue.run(recorded())

    def _moved(self, routine: Routine[None]) -> None:
        if self._field.build == "drawn":
            self.forget()
        self._state = self._state._replace(padded=False)
        self._typist.queue.run(routine)

    def _arrow(self, way: int) -> str:
        return "ArrowRight" if (way > 0) != self._field.leftward else "ArrowLeft"

    def _arrows(self, letters: int) -> Routine[None]:
        for _ in range(abs(letters)):
            yield from self._typist.press(self._arrow(letters))

    def _erase(self, change: _Change, key: str, count: int, selection_counts: bool = False) -> Routine[None]:
        """Presses `key` until `count` characters are gone, at most `count` times.

        One press may take several characters, such as an emoji or an indent.
        """
        while count > 0 and (old := self._typist.field) is not None:
            changed = yield from self._typist.edit(key)
            new = self._typist.field
            if not changed or new is None or new.element != old.element:
                return
            gone = _removed(old.text, new.text) if not old.caret_known else old.before[len(new.before) :]
            if key == "Delete" and not old.selected:
                change.removed_after += _removed(old.text, new.text)
            else:
                change.removed = gone + old.selected + change.removed
            # Typed again, a long selection would lose its style, or the part that the page never reported.
            change.whole |= len(old.selected) > (1 if old.build == "rich" else _MOST_KEYS)
            if selection_counts or not old.selected:
                count -= max(1, len(gone))

    def _write(self, change: _Change, text: str) -> Routine[None]:
        """Types the text key by key, or a long one line by line, and notes in `change` what the page took."""
        long = len(text) > _MOST_KEYS
        change.whole |= long
        parts = [part for part in re.split(r"(\n)", text) if part] if long else list(text)
        for index, part in enumerate(parts):
            old = self._typist.field
            taken = yield from (self._typist.put(part) if len(part) > 1 else self._typist.type(part))
            new = self._typist.field
            if not taken and (part != " " or old is None or old.caret_known):
                self._refused(part if old else "".join(parts[index:]))
            if old is None:
                return
            if taken and new is not None and new.element == old.element:
                if index == 0:
                    change.removed += old.selected
                change.whole |= len(old.selected) > _MOST_KEYS
                change.added += max(1, len(new.before) - len(old.before)) if old.caret_known else len(part)

    def _take_back(self, change: _Change) -> Routine[None]:
        field = self._typist.field
        result = change.result
        if field is None or result is None or field.element != result.element:
            return
        if change.whole:
            yield from self._typist.edit("z", "Control")
            return
        if field.caret_known and field.before != result.before:
            away = len(result.before) - len(field.before)
            if field.text != result.text:
                self._refused("")
                return
            if abs(away) <= _MOST_ARROW_KEYS and not field.selected:
                yield from self._arrows(away)
            elif not (yield from self._typist.place_caret(result.before)):
                self._refused("")
                return
        yield from self._erase(_Change(), "Backspace", change.added)
        yield from self._write(_Change(), change.removed + change.removed_after)
        yield from self._arrows(-len(change.removed_after))


def _removed(old: str, new: str) -> str:
    """Returns the run of characters whose deletion turned `old` into `new`."""
    head = shared_length(old, new)
    return old[head : head + max(0, len(old) - len(new))]

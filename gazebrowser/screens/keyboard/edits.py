"""What the keys of the Edit layer, and those of a carer's real keyboard, do to the text."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeyEvent, QKeySequence

from gazebrowser.core.wording import tr
from gazebrowser.text.editing import Editor

Change = Callable[[], object]


class Edit(NamedTuple):
    """One key of the Edit layer. It is disabled if its `change` is None."""

    name: str
    label: str
    icon: str
    change: Change | None


def layer_edits(editor: Editor, right_to_left: bool, copy: Change | None, paste: Change) -> list[Edit]:
    """Returns the keys of the Edit layer, row by row from the left."""
    back, forth = ("right", "left") if right_to_left else ("left", "right")
    moves = [
        Edit("word_back", tr("Word back"), f"chevron-double-{back}", editor.word_back),
        Edit("caret_back", tr("Letter back"), f"chevron-{back}", partial(editor.move, -1)),
        Edit("caret_forward", tr("Letter forward"), f"chevron-{forth}", partial(editor.move, 1)),
        Edit("word_forward", tr("Word forward"), f"chevron-double-{forth}", editor.word_forward),
    ]
    if editor.caret == len(editor.text):
        jump = Edit("caret_start", tr("To the start"), "arrow-collapse-up", editor.to_start)
    else:
        jump = Edit("caret_end", tr("To the end"), "arrow-collapse-down", editor.to_end)
    return [
        *(reversed(moves) if right_to_left else moves),
        jump,
        Edit("delete_word", tr("Delete word"), "backspace-reverse-outline", editor.delete_word),
        Edit("clear", tr("Clear"), "eraser", partial(editor.set_text, "")),
        Edit("copy", tr("Copy"), "content-copy", copy),
        Edit("paste", tr("Paste"), "content-paste", paste),
    ]


def is_return(event: QKeyEvent) -> bool:
    return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def change_by_key(event: QKeyEvent, editor: Editor, paste: Change) -> Change | None:
    """Returns the change that a key of a real keyboard stands for, or None."""
    if is_return(event):
        return partial(editor.insert, "\n")
    if event.matches(QKeySequence.StandardKey.Paste):
        return paste
    if event.matches(QKeySequence.StandardKey.Undo):
        return editor.undo
    if event.text() and event.text().isprintable():
        return partial(editor.insert, event.text())
    changes: dict[int, Change] = {
        Qt.Key.Key_Backspace: editor.backspace,
        Qt.Key.Key_Delete: editor.delete,
        Qt.Key.Key_Home: editor.to_start,
        Qt.Key.Key_End: editor.to_end,
        Qt.Key.Key_Left: partial(editor.move, -1),
        Qt.Key.Key_Right: partial(editor.move, 1),
    }
    return changes.get(event.key())

"""The keys that can be sent to a page, by the DOM's names."""

from __future__ import annotations

import sys
from typing import Literal

from PyQt6.QtCore import Qt

Modifier = Literal["Control", "Shift", "Alt"]

_Key = Qt.Key
_Modifier = Qt.KeyboardModifier
_NAMED: dict[str, tuple[int, str]] = {
    "Escape": (_Key.Key_Escape, ""),
    "Tab": (_Key.Key_Tab, "\t"),
    "Enter": (_Key.Key_Return, "\r"),
    "Space": (_Key.Key_Space, " "),
    "Backspace": (_Key.Key_Backspace, ""),
    "Delete": (_Key.Key_Delete, ""),
    "Home": (_Key.Key_Home, ""),
    "End": (_Key.Key_End, ""),
    "PageUp": (_Key.Key_PageUp, ""),
    "PageDown": (_Key.Key_PageDown, ""),
    "ArrowLeft": (_Key.Key_Left, ""),
    "ArrowRight": (_Key.Key_Right, ""),
    "ArrowUp": (_Key.Key_Up, ""),
    "ArrowDown": (_Key.Key_Down, ""),
    **{f"F{number}": (_Key.Key_F1 + number - 1, "") for number in range(1, 14)},
}
# On macOS Qt's Control is the Command key, which is what shortcuts use there.
MODIFIERS: dict[Modifier, tuple[Qt.Key, Qt.KeyboardModifier]] = {
    "Control": (_Key.Key_Control, _Modifier.ControlModifier),
    "Shift": (_Key.Key_Shift, _Modifier.ShiftModifier),
    "Alt": (_Key.Key_Alt, _Modifier.AltModifier),
}
BY_WORD: Modifier = "Alt" if sys.platform == "darwin" else "Control"
# With Control, these move the caret to either end of a text.
TO_START = "ArrowUp" if sys.platform == "darwin" else "Home"
TO_END = "ArrowDown" if sys.platform == "darwin" else "End"


def qt_key(name: str) -> tuple[int, str]:
    """Returns Qt's key code and the text, for a key's name or for one character."""
    if name in _NAMED:
        return _NAMED[name]
    return (ord(name.upper()) if name.isascii() else _Key.Key_unknown), name

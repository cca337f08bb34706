"""Handles a carer's physical keyboard."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from PyQt6.QtCore import QEvent, Qt
from PyQt6.QtGui import QKeyEvent, QKeySequence

from gazebrowser.screens.asking import edit_address
from gazebrowser.screens.browsing.page import PageScreen
from gazebrowser.screens.view import Action
from gazebrowser.selection.held_switch import HeldSwitch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def _held_keys(_app: App) -> defaultdict[int, HeldSwitch]:
    return defaultdict(HeldSwitch)


def take_key(app: App, event: QKeyEvent) -> bool:
    """Offers a key to the input method, the shortcuts and the screen.

    Returns True to keep it from the web page.
    """
    shell = app.shell
    screen = app.screen
    if app.input.take_key(event):
        return True
    covered = not isinstance(screen, PageScreen)
    key = app.part(_held_keys)[event.key()]
    if event.type() != QEvent.Type.KeyPress:
        key.go_up(app.clock())
        return covered
    # A key that an object holds down repeats. That is no sign of a carer, and must not end a call.
    if key.go_down(app.clock(), event.isAutoRepeat()):
        app.carer_pressed_key()
    elif screen.takes_any_key:
        return True
    if screen.takes_any_key and screen.key_pressed(event):
        return True
    tab = shell.browser.current
    shortcuts: dict[str, Action] = {
        "Ctrl+Q": shell.quit,
        "Ctrl+L": lambda: edit_address(shell),
        "Ctrl+T": lambda: shell.visit("gazebrowser://start", new_tab=True),
        "Ctrl+W": lambda: shell.browser.close(tab),
        "F5": tab.reload,
        "Alt+Left": screen.back,
        "F8": shell.resume if shell.paused else shell.pause,
    }
    action = shortcuts.get(QKeySequence(event.keyCombination()).toString())
    if action is None and covered and event.key() == Qt.Key.Key_Escape:
        action = screen.back
    if action is not None:
        action()
    elif not screen.key_pressed(event):
        return covered
    shell.refresh()
    return True

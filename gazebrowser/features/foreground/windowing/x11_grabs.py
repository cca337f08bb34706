"""Keeps a switch from the program that has the focus on X11, where its press might answer a dialog."""

from __future__ import annotations

import logging
from collections.abc import Callable, Collection
from typing import Any, NamedTuple

from Xlib import X

_LOCKS = (0, X.LockMask, X.Mod2Mask, X.LockMask | X.Mod2Mask)  # Caps Lock and Num Lock
_log = logging.getLogger(__name__)


class Code(NamedTuple):
    """The X server's number for a key or a mouse button."""

    is_key: bool
    number: int


class Grabs:
    """Needs a connection of its own, since a client that holds a grab gets no raw events."""

    def __init__(self, display: Any) -> None:
        self.display = display
        self._grabbed: set[Code] = set()
        display.set_error_handler(lambda *_: None)  # another program may hold the key

    def hold(self, codes: Collection[Code]) -> None:
        """Grabs these, and no others."""
        changed = self._grabbed.symmetric_difference(codes)
        if not changed:
            return
        for code in changed:
            self._set_grab(code, code in codes)
        self.display.sync()
        if not self._grabbed:
            _log.info("Withholding the switches from other programs")
        self._grabbed = set(codes)

    def settle(self, is_withheld: Callable[[Code], bool]) -> None:
        """The server holds up each grabbed press until this has said whether it may pass after all."""
        while self.display.pending_events():
            event = self.display.next_event()
            if event.type == X.KeyPress:
                mode = X.AsyncKeyboard if is_withheld(Code(True, event.detail)) else X.ReplayKeyboard
            elif event.type == X.ButtonPress:
                mode = X.AsyncPointer if is_withheld(Code(False, event.detail)) else X.ReplayPointer
            else:
                continue
            self.display.allow_events(mode, X.CurrentTime)
            self.display.flush()

    def _set_grab(self, code: Code, grabbed: bool) -> None:
        root = self.display.screen().root
        for locks in _LOCKS:
            if code.is_key and grabbed:
                root.grab_key(code.number, locks, False, X.GrabModeAsync, X.GrabModeSync)
            elif code.is_key:
                root.ungrab_key(code.number, locks)
            elif grabbed:
                root.grab_button(
                    code.number, locks, False, X.ButtonPressMask, X.GrabModeSync, X.GrabModeAsync, 0, 0
                )
            else:
                root.ungrab_button(code.number, locks)

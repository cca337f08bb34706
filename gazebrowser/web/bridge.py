"""Calls into the helper of each frame, and hears its reports."""

from __future__ import annotations

import itertools
import json
from collections.abc import Callable, Iterator
from typing import Any

from PyQt6.QtCore import QObject, QTimer
from PyQt6.QtWebEngineCore import QWebEngineFrame, QWebEnginePage

from gazebrowser.core.hook import Hook
from gazebrowser.web.messages import Message, parse_message
from gazebrowser.web.replies import CallName
from gazebrowser.web.scripts import SECRET, WORLD, helper_source
from gazebrowser.web.sequence import Wait

Reply = Callable[[Any], object]

_REPLY_TIMEOUT_MS = 4000
_HELPER_IS_MISSING = f"{SECRET} missing"
_ASK_FOR_HELPER = f'typeof gazeBrowserCall === "function" || console.debug("{_HELPER_IS_MISSING}")'


class Bridge(QObject):
    """The channel between Python and the scripts in a page's frames."""

    def __init__(self, page: QWebEnginePage) -> None:
        super().__init__(page)  # type: ignore[arg-type]
        self.heard: Hook[[Message]] = Hook()
        self.top_frame: str | None = None
        self._page = page
        self._waiting: dict[int, tuple[Reply, QTimer]] = {}
        self._reply_ids = itertools.count(1)
        self._injecting = QTimer(self)
        self._injecting.setSingleShot(True)
        self._injecting.timeout.connect(self._inject)

    def call(self, frame: str | None, name: CallName, *args: object, reply: Reply | None = None) -> None:
        """Runs `helper.calls[name]` in one frame, or with None in all. `reply` gets None if nothing answers."""
        reply_id = self._expect(reply) if reply else None
        arguments = json.dumps([frame, name, args, reply_id])
        script = f'typeof gazeBrowserCall === "function" && gazeBrowserCall(...{arguments})'
        if frame is not None and frame == self.top_frame:
            self._page.runJavaScript(script, WORLD)
        else:
            for each in _frames(self._page.mainFrame()):
                each.runJavaScript(script, WORLD)

    def ask(self, frame: str, name: CallName, *args: object) -> Wait:
        """Returns the call in the form that a routine yields, to be sent the reply."""
        return lambda reply: self.call(frame, name, *args, reply=reply)

    def call_top(self, name: CallName, *args: object, reply: Reply | None = None) -> None:
        if self.top_frame is not None:
            self.call(self.top_frame, name, *args, reply=reply)
        elif reply:
            reply(None)

    def call_secretly(self, frame: str, name: CallName, *args: object, reply: Reply | None = None) -> None:
        """Calls a frame of the top frame's origin, so that no other origin's process sees the arguments."""
        self.call_top("inOwnFrame", frame, name, *args, reply=reply)

    def reinject(self) -> None:
        """Injects the helper into each frame that lacks it.

        The frames are asked first, since each would take long to parse a helper that it already has.
        """
        for frame in _frames(self._page.mainFrame()):
            frame.runJavaScript(_ASK_FOR_HELPER, WORLD)

    def _inject(self) -> None:
        for frame in _frames(self._page.mainFrame()):
            frame.runJavaScript(helper_source(), WORLD)

    def hear(self, console_text: str) -> None:
        """Takes a console line. If it is a message of our scripts, passes it to whoever waits or listens."""
        if not console_text.startswith(SECRET):
            return
        if console_text == _HELPER_IS_MISSING:
            self._injecting.start(0)  # once, however many frames say so
            return
        message = parse_message(console_text[len(SECRET) :])
        if message is None:
            return
        if message["type"] == "reply":
            self._answer(message["id"], message["value"])
            return
        if message["type"] == "targets" and message["top"]:
            self.top_frame = message["frame"]
        self.heard(message)

    def _expect(self, reply: Reply) -> int:
        reply_id = next(self._reply_ids)
        timer = QTimer(self)
        timer.timeout.connect(lambda: self._answer(reply_id, None))
        timer.start(_REPLY_TIMEOUT_MS)
        self._waiting[reply_id] = (reply, timer)
        return reply_id

    def _answer(self, reply_id: int, value: object) -> None:
        if reply_id in self._waiting:
            reply, timer = self._waiting.pop(reply_id)
            timer.stop()
            timer.deleteLater()
            reply(value)


def _frames(frame: QWebEngineFrame) -> Iterator[QWebEngineFrame]:
    if frame.isValid():
        yield frame
        for child in frame.children():
            yield from _frames(child)

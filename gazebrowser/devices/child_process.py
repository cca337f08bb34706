"""Joins `core/child_process.py` to Qt, so that a child is heard on the interface thread."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache
from typing import IO, Any

from PyQt6.QtCore import QObject, Qt, pyqtSignal

from gazebrowser.core.child_process import ChildProcess, Ending, Worker
from gazebrowser.core.json_data import json_object

Message = dict[str, Any]


class _Relay(QObject):
    """Makes the calls that any thread posts, in their order, on the thread that made it."""

    posted = pyqtSignal(object, arguments=["call"])

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(lambda call: call(), Qt.ConnectionType.QueuedConnection)


@cache
def interface_thread() -> Callable[[Callable[[], object]], object]:
    """Returns the `deliver` of a child that the interface thread owns. Call it on that thread."""
    relay = _Relay()
    return lambda call: relay.posted.emit(call)


class JsonChild(ChildProcess[Message]):
    """A child that exchanges lines of JSON with the interface thread."""

    def __init__(
        self,
        name: str,
        heard: Callable[[Message], object],
        ended: Callable[[Ending], object],
        logged: bool = True,
    ) -> None:
        super().__init__(Worker(name, read_message), heard, ended, interface_thread(), logged)

    def order(self, **message: object) -> None:
        self.send(f"{json.dumps(message)}\n".encode())


def read_message(output: IO[bytes]) -> Message:
    """Reads the next JSON object, and skips what a library printed while the child was starting."""
    for line in output:
        if message := json_object(line.decode(errors="replace")):
            return message
    raise EOFError

"""Hears the system's usual microphone through a child process, since any call to the sound system can hang."""

from __future__ import annotations

import base64
from collections.abc import Callable

from gazebrowser.devices.child_process import JsonChild, Message

RATE_HZ = 44_100
_START_PATIENCE_S = 15
_PATIENCE_S = 3


class Microphone:
    """Gathers 16-bit samples of one channel until it is closed. `failed` is called if they cease to come."""

    def __init__(self, heard: Callable[[], object], failed: Callable[[], object]) -> None:
        self.samples = bytearray()
        self._heard = heard
        self._child = JsonChild("_microphone", self._hear, lambda _: failed())
        self._child.set_deadline(_START_PATIENCE_S)
        self._child.order(rate_hz=RATE_HZ)

    @property
    def seconds(self) -> float:
        return len(self.samples) / 2 / RATE_HZ

    def close(self) -> None:
        self._child.stop()

    def _hear(self, message: Message) -> None:
        self._child.set_deadline(_PATIENCE_S)
        self.samples += base64.b64decode(message["samples"])
        self._heard()

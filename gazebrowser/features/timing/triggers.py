"""Sends a code for each flash, cue, selection and step to a trigger box on a serial port."""

from __future__ import annotations

import logging
import queue
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

import serial
from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.features.timing.rules.codes import code_of

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SETTING = "timing.trigger_port"
_USUAL_BAUD = 115_200
_PULSE_S = 0.01  # two samples of an amplifier at 200 Hz
_RETRY_S = 1.0
_WRITE_TIMEOUT_S = 0.2
_WATCH_MS = 500
_log = logging.getLogger(__name__)


class TriggerPort:
    """Writes codes from a thread of its own, and opens the port again whenever it is lost."""

    def __init__(self, spec: str) -> None:
        self.name, _, baud = spec.partition("@")
        self.has_failed = False
        self.is_open = False
        self._baud = int(baud or _USUAL_BAUD)
        self._codes: queue.SimpleQueue[int] = queue.SimpleQueue()
        self._closing = threading.Event()
        threading.Thread(target=self._run, name="TriggerPort", daemon=True).start()

    def send(self, code: int) -> None:
        """Sends the code now or never, since a late one would mark the wrong moment."""
        if self.is_open:
            self._codes.put(code)

    def close(self) -> None:
        self._closing.set()

    def _run(self) -> None:
        while not self._closing.is_set():
            try:
                with serial.Serial(self.name, self._baud, write_timeout=_WRITE_TIMEOUT_S) as port:
                    self._serve(port)
            except (OSError, ValueError) as error:
                if not self.has_failed:
                    _log.warning("The trigger port cannot be used: %s", error)
                self.has_failed = True
            self.is_open = False
            self._closing.wait(_RETRY_S)

    def _serve(self, port: serial.Serial) -> None:
        self._codes = queue.SimpleQueue()
        self.has_failed = False
        self.is_open = True
        while not (self._closing.is_set() and self._codes.empty()):
            with suppress(queue.Empty):
                port.write(bytes([self._codes.get(timeout=_RETRY_S)]))
                time.sleep(_PULSE_S)
                port.write(b"\0")  # a box holds its lines until the next byte
                time.sleep(_PULSE_S)
            _ = port.in_waiting  # it raises once the box is unplugged


class Triggers:
    """Follows the setting, and says when the port does not work."""

    def __init__(self, app: App) -> None:
        self.port: TriggerPort | None = None
        self._app = app
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        app.settings.changed.add(self._reopen)
        app.closing.add(self._close)
        self._reopen(_SETTING)

    def _reopen(self, key: str) -> None:
        if key != _SETTING:
            return
        self._close()
        if (spec := self._app.settings.text(_SETTING)) != "none":
            self.port = TriggerPort(spec)
            self._app.events.on_event.add(self._hear)
            self._timer.start(_WATCH_MS)

    def _close(self) -> None:
        if self.port is not None:
            self.port.close()
        self.port = None
        self._timer.stop()
        self._app.events.on_event.remove(self._hear)
        self._app.shell.notices.clear("triggers")

    def _hear(self, event: Mapping[str, object], _time: float) -> None:
        if self.port is not None and (code := code_of(event)) is not None:
            self.port.send(code)

    def _watch(self) -> None:
        notices = self._app.shell.notices
        if self.port is not None and self.port.has_failed:
            text = tr("No trigger codes are being sent. Check the cable at {port}.", port=self.port.name)
            notices.show_lasting("triggers", text)
        else:
            notices.clear("triggers")

"""The child's side of `child_process`, for the workers that use Qt Multimedia."""

from __future__ import annotations

import faulthandler
import json
import os
import sys
import threading
from collections.abc import Callable
from typing import Any, NoReturn, Protocol

from PyQt6.QtCore import QCoreApplication, QObject, QTimer, pyqtSignal

from gazebrowser.core.worker_pipes import take_pipes

_BEAT_MS = 250
_STUCK_S = 20


class WorkerLoop(QObject):
    """Brings the parent's orders to Qt's main thread, and ends the process when the parent is gone."""

    _ordered = pyqtSignal(object, arguments=["order"])

    def __init__(self) -> None:
        super().__init__()
        self._orders, self._answers = take_pipes()
        self._nowhere = os.open(os.devnull, os.O_WRONLY)
        self._timer = QTimer(self)
        self._restart_stuck_timer()

    def serve(self, obey: Callable[[dict[str, Any]], object], beat: Callable[[], object]) -> None:
        """Calls `obey` for each order, and `beat` now and four times a second."""
        self._ordered.connect(obey)
        self._timer.timeout.connect(self._restart_stuck_timer)
        self._timer.timeout.connect(beat)
        self._timer.start(_BEAT_MS)
        beat()
        threading.Thread(target=self._listen, daemon=True).start()

    def tell(self, **message: object) -> None:
        try:
            self._answers.write(f"{json.dumps(message)}\n".encode())
            self._answers.flush()
        except OSError:
            os._exit(0)

    def _listen(self) -> None:
        for line in self._orders:
            self._ordered.emit(json.loads(line))
        os._exit(0)  # an orderly exit would wait for the sound server

    def _restart_stuck_timer(self) -> None:
        # A call that hangs in Qt holds Python's lock. This timer needs none, so it also ends a stuck orphan.
        faulthandler.dump_traceback_later(_STUCK_S, exit=True, file=self._nowhere)


class Listener(Protocol):
    """A worker whose only order is to open its microphone."""

    def open(self, order: dict[str, Any]) -> None: ...


def run_listener(make: Callable[[WorkerLoop], Listener]) -> NoReturn:
    """Runs such a worker as the whole work of this process."""
    application = QCoreApplication(sys.argv[:1])
    loop = WorkerLoop()
    worker = make(loop)
    loop.serve(worker.open, lambda: None)
    os._exit(application.exec())

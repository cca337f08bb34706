"""Runs a hidden subcommand as a child process, and exchanges lines of JSON with it without ever waiting."""

from __future__ import annotations

import atexit
import json
import logging
from collections.abc import Callable
from typing import Any

from PyQt6 import sip
from PyQt6.QtCore import QProcess, QTimer

from gazebrowser.core.json_data import json_object
from gazebrowser.core.resources import own_command

Message = dict[str, Any]
_EXIT_PATIENCE_MS = 500
_log = logging.getLogger(__name__)
# Qt waits for a process when its QProcess is destroyed, so each is kept here until it has ended.
_running: set[ChildProcess] = set()


class ChildProcess:
    """One child. `heard` gets its messages. `ended` is called if it ends by itself, with whether it ended well."""

    def __init__(
        self, subcommand: str, heard: Callable[[Message], object], ended: Callable[[bool], object]
    ) -> None:
        self._subcommand = subcommand
        self._heard = heard
        self._ended = ended
        self._killed = False
        self._process = QProcess()
        # Qt Multimedia prints the addresses of what it plays.
        self._process.setStandardErrorFile(QProcess.nullDevice())
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._note_error)
        _running.add(self)
        program, *arguments = own_command()
        self._process.start(program, [*arguments, subcommand])

    @property
    def pid(self) -> int:
        return int(self._process.processId())

    def send(self, **message: object) -> None:
        if not self._killed and self._process.isOpen():
            self._process.write(f"{json.dumps(message)}\n".encode())

    def kill(self) -> None:
        """Ends the child at once. Neither callback is called after this."""
        if not self._killed:
            self._killed = True
            self._process.kill()

    def _read(self) -> None:
        while not self._killed and self._process.canReadLine():
            line = self._process.readLine().data().decode(errors="replace")
            if message := json_object(line):
                self._heard(message)

    def _note_error(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            QTimer.singleShot(0, lambda: self._finish(1))  # Qt may report this from within the constructor

    def _finish(self, code: int) -> None:
        well = code == 0 and self._process.exitStatus() == QProcess.ExitStatus.NormalExit
        # Qt is still using the QProcess while it reports the end.
        QTimer.singleShot(0, lambda: _running.discard(self))
        if self._killed:
            return
        self._killed = True
        if not well:
            _log.warning("The process %s ended with the status %d", self._subcommand, code)
        self._ended(well)

    def _reap(self) -> None:
        if not sip.isdeleted(self._process):
            self._process.blockSignals(True)
            self._process.kill()
            self._process.waitForFinished(_EXIT_PATIENCE_MS)


@atexit.register
def _reap_all() -> None:
    for child in _running:
        child._reap()

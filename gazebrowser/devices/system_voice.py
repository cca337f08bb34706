"""Speaks with the system's voice: a child process writes each piece to a file, and the loudspeaker plays it."""

from __future__ import annotations

import json
import tempfile
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from PyQt6.QtCore import QObject, QProcess, QTimer

from gazebrowser.core.files import scratch_folder
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import own_command
from gazebrowser.devices.loudspeaker import Sound, loudspeaker

Job = dict[str, object]  # as `voice_worker` reads it
_ROOM_MB = 6  # for two pieces
_LIST_PATIENCE_MS = 20_000


class SystemSpeech(QObject):
    """Says one text at a time with one of the system's voices."""

    def __init__(self) -> None:
        super().__init__()
        self.command: Sequence[str] = [*own_command(), "_voice"]
        self.made: Hook[[Path]] = Hook()
        self.advanced: Hook[[]] = Hook()  # more of the text has been heard
        self.speaks_unwatched: Hook[[Job]] = Hook()  # with no room for a file, the engine speaks by itself
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._unmade: deque[Job] = deque()
        self._ready: deque[Path] = deque()
        self._maker: QProcess | None = None
        self._sound: Sound | None = None
        self._ended: Callable[[bool], object] | None = None
        self._count = 0

    def say(self, jobs: Sequence[Job], ended: Callable[[bool], object]) -> None:
        """`ended` hears whether all was spoken, unless it is stopped first."""
        self.stop()
        with suppress(OSError):
            if place := scratch_folder(_ROOM_MB):
                self._folder = tempfile.TemporaryDirectory("", "gazebrowser-speech-", place, True)
        self._unmade = deque(jobs)
        self._ended = ended
        self._go_on()

    def stop(self) -> None:
        if self._maker is not None:
            self._maker.kill()
        if self._sound is not None:
            self._sound.stop()
        if self._folder is not None:
            self._folder.cleanup()
        self._maker = None
        self._sound = None
        self._folder = None
        self._ended = None
        self._unmade.clear()
        self._ready.clear()

    def close(self) -> None:
        self.stop()
        for process in self.findChildren(QProcess):
            process.blockSignals(True)
            process.kill()
            process.waitForFinished(1000)

    def list_voices(self, then: Callable[[list[tuple[str, str, str]]], object]) -> None:
        """Lists the system's voices, each as (id, name, language)."""
        process = self._run({}, lambda _, output: then(json.loads(output.splitlines()[-1]) if output else []))
        timer = QTimer(process)
        timer.timeout.connect(process.kill)
        timer.start(_LIST_PATIENCE_MS)

    def _run(self, job: Job, then: Callable[[QProcess, bytes | None], object]) -> QProcess:
        process = QProcess(self)

        def ended() -> None:
            fine = process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0
            started = process.error() != QProcess.ProcessError.FailedToStart
            process.deleteLater()
            then(process, process.readAllStandardOutput().data() if fine and started else None)

        def note_error(error: QProcess.ProcessError) -> None:
            if error == QProcess.ProcessError.FailedToStart:
                QTimer.singleShot(0, ended)

        process.finished.connect(ended)
        process.errorOccurred.connect(note_error)
        process.start(self.command[0], self.command[1:])
        if process.isOpen():
            process.write(json.dumps(job).encode())
            process.closeWriteChannel()
        return process

    def _go_on(self) -> None:
        if self._sound is None and self._ready:
            self._play(self._ready.popleft())
        if self._unmade and self._maker is None and not self._ready:
            self._make(self._unmade.popleft())
        if self._sound is None and self._maker is None:
            self._end(True)

    def _make(self, job: Job) -> None:
        self._count += 1
        path = Path(self._folder.name) / f"{self._count}.wav" if self._folder else None

        def made(process: QProcess, output: bytes | None) -> None:
            if process is not self._maker:
                return
            self._maker = None
            if output is None:
                self._end(False)
                return
            if path is not None:
                self.made(path)
                self._ready.append(path)
            self._go_on()

        self._maker = self._run({"text": job["text"], "path": str(path or ""), **job}, made)
        if path is None:
            self.speaks_unwatched(job)

    def _play(self, path: Path) -> None:
        def ended(played: bool) -> None:
            self._sound = None
            with suppress(OSError):
                path.unlink()  # or a book would fill the memory
            if played:
                self._go_on()
            else:
                self._end(False)

        self._sound = loudspeaker().play(path)
        self._sound.advanced.add(self.advanced)
        self._sound.ended.add(ended)

    def _end(self, spoken: bool) -> None:
        ended = self._ended
        self.stop()
        if ended is not None:
            ended(spoken)

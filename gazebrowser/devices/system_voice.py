"""Speaks with the system's voice: a child process writes each piece to a file, and the loudspeaker plays it."""

from __future__ import annotations

import json
import tempfile
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from gazebrowser.core.child_process import ChildProcess, Ending, Worker, read_to_end
from gazebrowser.core.files import scratch_folder
from gazebrowser.core.hook import Hook
from gazebrowser.devices.child_process import interface_thread
from gazebrowser.devices.loudspeaker import USUAL_OUTLET, Sound, loudspeaker

Job = dict[str, object]  # as `voice_worker` reads it
_ROOM_MB = 6  # for two pieces
_LIST_PATIENCE_S = 20
_MOST_OUTPUT_BYTES = 10_000_000


class SystemSpeech:
    """Says one text at a time with one of the system's voices."""

    def __init__(self) -> None:
        self.command: Sequence[str] = ()  # runs in place of the worker
        self.outlet = USUAL_OUTLET
        self.made: Hook[[Path]] = Hook()
        self.advanced: Hook[[]] = Hook()  # more of the text has been heard
        self.speaks_unwatched: Hook[[Job]] = Hook()  # with no room for a file, the engine speaks by itself
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._to_synthesise: deque[Job] = deque()
        self._ready: deque[Path] = deque()
        self._synthesiser: ChildProcess[bytes] | None = None
        self._listers: list[ChildProcess[bytes]] = []
        self._sound: Sound | None = None
        self._ended: Callable[[bool], object] | None = None
        self._count = 0

    def say(self, jobs: Sequence[Job], ended: Callable[[bool], object]) -> None:
        """Speaks the jobs in order. `ended` hears whether all was spoken, unless it is stopped first."""
        self.stop()
        with suppress(OSError):
            if place := scratch_folder(_ROOM_MB):
                self._folder = tempfile.TemporaryDirectory(
                    prefix="gazebrowser-speech-", dir=place, ignore_cleanup_errors=True
                )
        self._to_synthesise = deque(jobs)
        self._ended = ended
        self._advance()

    def stop(self) -> None:
        if self._synthesiser is not None:
            self._synthesiser.stop()
        if self._sound is not None:
            self._sound.stop()
        if self._folder is not None:
            self._folder.cleanup()
        self._synthesiser = None
        self._sound = None
        self._folder = None
        self._ended = None
        self._to_synthesise.clear()
        self._ready.clear()

    def give_up(self) -> None:
        """Ends the present text as not spoken, since nothing of it has been heard for too long."""
        if self._synthesiser is not None and self._sound is None:
            self._synthesiser.end_as_hung()
        else:
            self._end(False)

    def close(self) -> None:
        self.stop()
        while self._listers:
            self._listers.pop().stop()

    def list_voices(self, then: Callable[[list[tuple[str, str, str]]], object]) -> None:
        """Lists the system's voices, each as (id, name, language)."""

        def listed(output: bytes | None) -> None:
            self._listers.remove(child)
            then(json.loads(output.splitlines()[-1]) if output else [])

        child = self._run({}, listed)
        child.set_deadline(_LIST_PATIENCE_S)
        self._listers.append(child)

    def _run(self, job: Job, then: Callable[[bytes | None], object]) -> ChildProcess[bytes]:
        """Starts a child for one job. `then` gets its output, or None if it failed."""
        output: list[bytes] = []

        def ended(ending: Ending) -> None:
            then(b"".join(output) if ending is Ending.FINISHED else None)

        worker = Worker("_voice", partial(read_to_end, _MOST_OUTPUT_BYTES), command=self.command)
        child = ChildProcess(worker, output.append, ended, interface_thread())
        child.send(json.dumps(job).encode())
        child.close_input()
        return child

    def _advance(self) -> None:
        if self._sound is None and self._ready:
            self._play(self._ready.popleft())
        if self._to_synthesise and self._synthesiser is None and not self._ready:
            self._synthesise(self._to_synthesise.popleft())
        if self._sound is None and self._synthesiser is None:
            self._end(True)

    def _synthesise(self, job: Job) -> None:
        self._count += 1
        path = Path(self._folder.name) / f"{self._count}.wav" if self._folder else None

        def made(output: bytes | None) -> None:
            self._synthesiser = None
            if output is None:
                self._end(False)
                return
            if path is not None:
                self.made(path)
                self._ready.append(path)
            self._advance()

        self._synthesiser = self._run({"text": job["text"], "path": str(path or ""), **job}, made)
        if path is None:
            self.speaks_unwatched(job)

    def _play(self, path: Path) -> None:
        def ended(played: bool) -> None:
            self._sound = None
            with suppress(OSError):
                path.unlink()  # or a book would fill the memory
            if played:
                self._advance()
            else:
                self._end(False)

        self._sound = loudspeaker().play(path, self.outlet)
        self._sound.advanced.add(self.advanced)
        self._sound.ended.add(ended)

    def _end(self, spoken: bool) -> None:
        ended = self._ended
        self.stop()
        if ended is not None:
            ended(spoken)

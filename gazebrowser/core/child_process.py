"""Runs a hidden worker command as a child process. The child's side of the pipes is in `worker_pipes.py`."""

from __future__ import annotations

import atexit
import logging
import os
import queue
import subprocess
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import IO, Generic, TypeVar

from gazebrowser.core.resources import own_command

_Message = TypeVar("_Message")
_PATIENCE_STEPS = 10
_EXIT_PATIENCE_S = 0.5
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
_log = logging.getLogger(__name__)


class Ending(Enum):
    """How a child ended, if its owner did not stop it."""

    FINISHED = auto()
    FAILED = auto()  # it could not start, crashed, left with an error status, or sent a bad message
    HUNG = auto()


@dataclass(frozen=True)
class Worker(Generic[_Message]):
    """A kind of child process."""

    name: str  # its hidden command, from the table in `cli/__init__.py`
    read: Callable[[IO[bytes]], _Message]  # takes one message from the output, and raises EOFError at its end
    computes: bool = False  # it gets one thread, and on Windows a low priority
    one_thread: bool = False  # as one that computes, but at the usual priority
    prints_errors: bool = False  # to the parent's standard error
    command: Sequence[str] = ()  # runs in place of the hidden command


def read_to_end(limit_bytes: int, output: IO[bytes]) -> bytes:
    """Reads all that a child prints as one message. Raises ValueError past the limit."""
    content = output.read(limit_bytes + 1)
    if not content:
        raise EOFError
    if len(content) > limit_bytes:
        raise ValueError(f"the answer is past the limit of {limit_bytes:,} bytes")
    return content


def _call_at_once(call: Callable[[], object]) -> None:
    call()


class ChildProcess(Generic[_Message]):
    """One run of a worker. Its own threads start it, write to it and read from it, so the caller never waits.

    `heard` gets each message, and `ended` is called once, unless the child is stopped first. Both are called
    through `deliver`, which may pass them to another thread but must keep their order.

    To restart a worker, make a new instance. The log calls it a restart if the last run failed or hung.
    With `logged` off, nothing is logged, which suits an attempt that is repeated for hours.
    """

    def __init__(
        self,
        worker: Worker[_Message],
        heard: Callable[[_Message], object],
        ended: Callable[[Ending], object],
        deliver: Callable[[Callable[[], object]], object] = _call_at_once,
        logged: bool = True,
    ) -> None:
        self._worker = worker
        self._heard = heard
        self._ended = ended
        self._deliver = deliver
        self._logged = logged
        self._process: subprocess.Popen[bytes] | None = None
        self._unsent: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()  # None closes the input
        self._changed = threading.Condition()
        self._stopped = False
        self._patience_s: float | None = None
        self._deadline_number = 0
        self._gone = threading.Event()
        self._note("is restarted" if worker.name in _broken else "starts")
        _broken.discard(worker.name)
        _running.add(self)
        self._start_thread(self._run)

    @property
    def pid(self) -> int | None:
        """The process id, or None until the child has started."""
        return None if self._process is None else self._process.pid

    @property
    def has_deadline(self) -> bool:
        return self._patience_s is not None

    def send(self, content: bytes) -> None:
        if not self._stopped:
            self._unsent.put(content)

    def close_input(self) -> None:
        """Ends the child's input, after all that was sent."""
        self._unsent.put(None)

    def set_deadline(self, patience_s: float | None) -> None:
        """Ends the child as hung unless this is called again within `patience_s`. None lifts the deadline."""
        with self._changed:
            self._patience_s = patience_s
            self._deadline_number += 1
            self._changed.notify_all()

    def stop(self) -> bool:
        """Kills the child, and delivers nothing more. Returns False if it had ended already."""
        with self._changed:
            if self._stopped:
                return False
            self._stopped = True
            self._changed.notify_all()
        self._unsent.put(None)
        self._kill()
        return True

    def end_as_hung(self) -> None:
        """Ends the child as a missed deadline does, for an owner that has other proof of a hang."""
        self._end(Ending.HUNG, "hangs, and is ended")

    def _run(self) -> None:
        try:
            fault = self._run_to_end()
        except OSError as error:
            fault = f"could not start ({type(error).__name__})"
        finally:
            _running.discard(self)
            self._gone.set()
        if not self._stopped:
            self._deliver(partial(self._end, Ending.FAILED if fault else Ending.FINISHED, fault))

    def _run_to_end(self) -> str:
        """Starts the child and reads its messages. Returns what went wrong, in words for the log."""
        process = _spawn(self._worker)
        assert process.stdin is not None and process.stdout is not None
        self._process = process
        if self._stopped:  # while it was starting
            self._kill()
        self._start_thread(partial(self._write, process.stdin))
        self._start_thread(self._watch)
        with process.stdout:
            fault = self._read(process.stdout)
        status = process.wait()
        return fault or (f"died with the status {status}" if status else "")

    def _read(self, output: IO[bytes]) -> str:
        while not self._stopped:
            try:
                message = self._worker.read(output)
            except EOFError:
                break
            except Exception as error:  # its text stays out of the log, since it may quote the message
                self._kill()
                return f"sent a bad message ({type(error).__name__}), and is ended"
            if not self._stopped:
                self._deliver(partial(self._hear, message))
        return ""

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:  # the reading thread reports a child that has died
            for content in iter(self._unsent.get, None):
                pipe.write(content)
                pipe.flush()

    def _watch(self) -> None:
        while (missed := self._wait_for_missed_deadline()) is not None:
            self._deliver(partial(self._expire, missed))

    def _wait_for_missed_deadline(self) -> int | None:
        """Returns the deadline's number, or None once the child is stopped.

        It counts steps in place of reading a clock, so a computer that slept blames no healthy child.
        """
        with self._changed:
            steps = 0
            while not self._stopped:
                number = self._deadline_number
                step_s = None if self._patience_s is None else self._patience_s / _PATIENCE_STEPS
                self._changed.wait(step_s)
                steps = steps + 1 if number == self._deadline_number else 0
                if steps == _PATIENCE_STEPS and not self._stopped:
                    return number
            return None

    def _expire(self, deadline_number: int) -> None:
        # An owner that was busy has by now heard what the child said meanwhile, and set a new deadline.
        if deadline_number == self._deadline_number:
            self.end_as_hung()

    def _hear(self, message: _Message) -> None:
        if not self._stopped:
            self._heard(message)

    def _end(self, ending: Ending, fault: str) -> None:
        if not self.stop():
            return
        if fault:
            _broken.add(self._worker.name)
            self._note(fault)
        self._ended(ending)

    def _kill(self) -> None:
        if self._process is not None:
            with suppress(OSError):
                self._process.kill()

    def _note(self, event: str) -> None:
        if self._logged:
            _log.info("The process %s %s", self._worker.name, event)

    def _start_thread(self, work: Callable[[], None]) -> None:
        threading.Thread(target=work, name=f"child {self._worker.name}", daemon=True).start()


_running: set[ChildProcess] = set()  # type: ignore[type-arg]
_broken: set[str] = set()  # the workers whose last run failed or hung


@atexit.register
def _stop_all() -> None:
    children = _running.copy()
    for child in children:
        child.stop()
    for child in children:
        child._gone.wait(_EXIT_PATIENCE_S)


def _spawn(worker: Worker[_Message]) -> subprocess.Popen[bytes]:
    windows_flags = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    if worker.computes:
        windows_flags |= getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)
    return subprocess.Popen(
        worker.command or [*own_command(), worker.name],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        # Qt Multimedia, for one, prints the addresses of what it plays.
        stderr=None if worker.prints_errors else subprocess.DEVNULL,
        env={**os.environ, **_ONE_THREAD} if worker.computes or worker.one_thread else None,
        creationflags=windows_flags,
    )

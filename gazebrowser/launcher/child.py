"""The window's process, as the supervisor sees it: how it is forked, its heartbeat, and the pipe that ends it."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import BinaryIO

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import scratch_folder

UNTOUCHED_NS = 1_000_000_000_000_000_000  # a heartbeat's time before its first beat
# SEM_FAILCRITICALERRORS and SEM_NOGPFAULTERRORBOX
_NO_DRIVE_DIALOG = 1
_NO_CRASH_DIALOG = 2


def crash_without_dialogs() -> None:
    """Turns off Windows' error dialogs for this process and its children.

    Windows would keep a crashed window, or one that looks at an empty drive, waiting for a mouse.
    """
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetErrorMode(_NO_DRIVE_DIALOG | _NO_CRASH_DIALOG)  # children inherit it


def new_heartbeat(profile_folder: Path) -> Path | None:
    """Creates the file that the window touches to show that it is alive.

    Returns None if no file can be made anywhere. The window still opens, but a freeze goes unnoticed.
    """
    for folder in filter(None, (scratch_folder(0.01), profile_folder)):
        with tolerate(OSError):
            descriptor, name = tempfile.mkstemp(prefix="gazebrowser-heartbeat-", dir=folder)
            os.close(descriptor)
            os.utime(name, ns=(UNTOUCHED_NS, UNTOUCHED_NS))
            return Path(name)
    return None


def has_closed(pipe: int) -> bool:
    """Whether the other end has closed the pipe.

    It never waits. On Windows, a read that waits on standard input deadlocks the loading of SciPy's
    libraries.
    """
    try:
        if sys.platform == "win32":
            import _winapi
            import msvcrt

            _winapi.PeekNamedPipe(msvcrt.get_osfhandle(pipe), 0)
            return False
        else:  # noqa: RET505
            import select

            return bool(select.select([pipe], [], [], 0)[0])  # nothing is ever written to it
    except OSError:
        return True


class InChild(Exception):
    """Raised in the child, to leave the parent's loop."""


class Forked:
    """A forked child process, with as much of Popen's interface as the supervisor uses.

    It works only on Linux, and only before Qt or any thread has started.
    """

    def __init__(self) -> None:
        if sys.platform != "linux":
            raise NotImplementedError
        reading, writing = os.pipe()
        self._pid = os.fork()
        if self._pid == 0:
            os.dup2(reading, 0)
            os.close(reading)
            os.close(writing)
            raise InChild
        os.close(reading)
        self.stdin: BinaryIO = os.fdopen(writing, "wb")
        self._status: int | None = None

    def __enter__(self) -> Forked:
        return self

    def __exit__(self, *_: object) -> None:
        self.stdin.close()

    def wait(self, timeout: float | None = None) -> int:
        deadline = time.monotonic() + (timeout or 0)
        while self._status is None:
            ended, status = os.waitpid(self._pid, 0 if timeout is None else os.WNOHANG)
            if ended:
                self._status = os.waitstatus_to_exitcode(status)
            elif timeout is not None and time.monotonic() > deadline:
                raise subprocess.TimeoutExpired("the window", timeout)
            else:
                time.sleep(0.05)
        return self._status

    def kill(self) -> None:
        os.kill(self._pid, signal.SIGKILL)

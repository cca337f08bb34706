"""The diagnostic log: what devices, processes and fallbacks did, and which faults were passed over.

Modules write to it through `logging`. It travels in the support file, so it holds no typed text, address or secret:
an error is described by its kind and place, never by its own words, and each line is scrubbed as well.
"""

from __future__ import annotations

import errno
import logging
import re
import sys
import time
import traceback
from collections import deque
from contextlib import suppress
from pathlib import Path
from types import TracebackType

FILE = "diagnostics.log"
OLDER_FILE = "diagnostics.log.1"
FILE_LIMIT_BYTES = 250_000
_HEADER = "GazeBrowser diagnostic log, version 1"
_LONGEST_MESSAGE = 400
_MOST_UNWRITTEN_LINES = 500
_MOST_FRAMES = 8
_REPEAT_PERIOD_S = 60.0
_MOST_REPEATS = 3  # of one line in a period
_MOST_LINES_COUNTED = 1000
_PRIVATE = re.compile(
    r"""
      \b[a-z][a-z0-9+.-]*://\S+                  # a web address
    | \S+@\S+                                    # an e-mail address
    | \b\d{1,3}(\.\d{1,3}){3}\b                  # an IPv4 address
    | \b([0-9a-f]{0,4}[:-]){5,}[0-9a-f]{1,4}\b   # a Bluetooth or IPv6 address
    | (?<![\w.])(~|[a-z]:)?[\\/][^\s\\/]+[\\/].* # a file's path, which may hold spaces
    """,
    re.IGNORECASE | re.VERBOSE,
)
_log = logging.getLogger(__name__)


class tolerate(suppress):
    """Passes over an error of the given kinds, as `contextlib.suppress` does, and notes it in the log.

    A missing file is not noted, since that is the usual state of most optional files.
    """

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        passed_over = bool(super().__exit__(kind, error, trace))
        if passed_over and error is not None and not isinstance(error, FileNotFoundError):
            _log.info("Passed over %s", describe_error(error))
        return passed_over


def describe_error(error: BaseException) -> str:
    """Returns the error's kind and the calls that led to it. Its own text is left out, as it may quote a secret."""
    kind = type(error).__name__
    cause = error if isinstance(error, OSError) else error.__cause__
    if isinstance(cause, OSError) and cause.errno is not None:
        kind += f" ({errno.errorcode.get(cause.errno, cause.errno)})"
    frames = traceback.extract_tb(error.__traceback__)
    places = [f"{Path(frame.filename).name}:{frame.lineno} {frame.name}" for frame in frames[-_MOST_FRAMES:]]
    return f"{kind} at {' > '.join(places)}" if places else kind


def start_log(profile_folder: Path, verbose: bool = False) -> None:
    """Sends this process's log to the profile's folder from now on. With `verbose` it is printed too."""
    stop_log()
    logger = logging.getLogger("gazebrowser")
    logger.setLevel(logging.INFO)
    logger.addHandler(_DiagnosticHandler(profile_folder, verbose))


def stop_log() -> None:
    logger = logging.getLogger("gazebrowser")
    for handler in list(logger.handlers):
        if isinstance(handler, _DiagnosticHandler):
            logger.removeHandler(handler)


def read_log(profile_folder: Path) -> list[str]:
    """Returns the log's lines, the oldest first."""
    lines = []
    for name in (OLDER_FILE, FILE):
        with suppress(OSError), (profile_folder / name).open("rb") as file:
            lines += file.read(2 * FILE_LIMIT_BYTES).decode(errors="replace").splitlines()
    return [line for line in lines if line != _HEADER]


class PrivateFormatter(logging.Formatter):
    """Formats a record as one line, with no address, path or error text."""

    def format(self, record: logging.LogRecord) -> str:
        return f"{self.formatTime(record)} {_line_of(record)}"


def _line_of(record: logging.LogRecord) -> str:
    message = " ".join(record.getMessage()[: 10 * _LONGEST_MESSAGE].split())
    message = _PRIVATE.sub("…", message[:_LONGEST_MESSAGE])
    error = record.exc_info[1] if record.exc_info else None
    if error is not None:
        message += f": {describe_error(error)}"
    return f"{record.levelname} {record.name.removeprefix('gazebrowser.')}: {message}"


class _DiagnosticHandler(logging.Handler):
    """Appends to the log, and begins a new file when that is full.

    The file is open only while a line is written, since the supervisor and the window both write to it.
    Lines that a full disk refuses wait in memory.
    """

    def __init__(self, folder: Path, verbose: bool) -> None:
        super().__init__()
        self.setFormatter(PrivateFormatter())
        self._folder = folder
        self._verbose = verbose
        self._unwritten: deque[str] = deque(maxlen=_MOST_UNWRITTEN_LINES)
        self._counts: dict[str, int] = {}
        self._counting_since = time.monotonic()

    def emit(self, record: logging.LogRecord) -> None:
        count = self._count(_line_of(record))
        if count > _MOST_REPEATS:
            return
        line = self.format(record)
        if count == _MOST_REPEATS:
            line += " (further repeats in this minute are left out)"
        if self._verbose and sys.stderr is not None:
            with suppress(OSError, ValueError):
                print(line, file=sys.stderr, flush=True)
        self._unwritten.append(line)
        with suppress(OSError):
            self._write()

    def _count(self, line: str) -> int:
        """Returns how often the line has come in the present period, so that a loop cannot push out the rest."""
        now = time.monotonic()
        if now - self._counting_since > _REPEAT_PERIOD_S or len(self._counts) > _MOST_LINES_COUNTED:
            self._counts.clear()
            self._counting_since = now
        self._counts[line] = self._counts.get(line, 0) + 1
        return self._counts[line]

    def _write(self) -> None:
        path = self._folder / FILE
        if path.exists() and path.stat().st_size > FILE_LIMIT_BYTES:
            path.replace(self._folder / OLDER_FILE)
        with path.open("a", encoding="utf-8", errors="replace") as file:
            if file.tell() == 0:
                print(_HEADER, file=file)
            file.writelines(f"{line}\n" for line in self._unwritten)
        self._unwritten.clear()

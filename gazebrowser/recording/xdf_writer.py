"""Writes an XDF file from a thread of its own, so that it is whole whenever the program dies."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from io import FileIO
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.clock import Clock
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import unused_path
from gazebrowser.recording import xdf_chunks

OFFSET_EVERY_S = 5.0
_WRITE_EVERY_S = 0.2
_BOUNDARY_EVERY_S = 10.0
_CLOSING_S = 5.0


@dataclass
class XdfStream:
    """One stream of the file. Any thread may add to it."""

    number: int
    format: str
    on_our_clock: bool
    header: bytes  # until it is written
    waiting: deque[tuple[NDArray[np.float64], NDArray[Any]]] = field(default_factory=deque)
    offsets: deque[tuple[float, float]] = field(default_factory=deque)
    written_offsets: list[tuple[float, float]] = field(default_factory=list)
    offset_at: float = float("-inf")
    first: float = 0.0
    last: float = 0.0
    count: int = 0

    def add(self, stamps: NDArray[np.float64], values: NDArray[Any]) -> None:
        """Queues samples for writing. `values` is [samples, channels], and holds objects for text."""
        if len(stamps):
            self.waiting.append((stamps, values))

    def take(self, now: float) -> bytes:
        """Returns the chunks of all that has not been written yet."""
        parts = [self.header]
        self.header = b""
        if self.on_our_clock and now - self.offset_at >= OFFSET_EVERY_S:
            self.offset_at = now
            self.offsets.append((now, 0.0))
        batches = [self.waiting.popleft() for _ in range(len(self.waiting))]
        for _ in range(len(self.offsets)):
            self.written_offsets.append(self.offsets.popleft())
            parts.append(xdf_chunks.clock_offset(self.number, *self.written_offsets[-1]))
        if batches:
            stamps, values = (np.concatenate(column) for column in zip(*batches, strict=True))
            if not self.count:
                self.first = float(stamps[0])
            self.last = float(stamps[-1])
            self.count += len(stamps)
            if self.format == "string":
                parts.append(xdf_chunks.texts(self.number, stamps, values.tolist()))
            else:
                parts.append(xdf_chunks.numbers(self.number, stamps, values, self.format))
        return b"".join(parts)

    def footer(self) -> bytes:
        offsets = self.written_offsets
        if len(offsets) == 1:  # MATLAB reads a list of one as no list
            offsets = [*offsets, (max(self.last, offsets[0][0]), offsets[0][1])]
        return xdf_chunks.footer(self.number, self.first, self.last, self.count, offsets)


class XdfWriter:
    """Writes streams to a new XDF file, which gets a numbered name if `path` exists.

    It raises OSError if the file cannot be made. Later errors go to `fault`.
    """

    def __init__(self, path: Path, facts: Mapping[str, object], clock: Clock) -> None:
        self.fault: OSError | None = None
        self.path, self._file = _create(path)
        self._clock = clock
        self._whole_size = 0
        self._tracks: list[XdfStream] = []
        self._adding = threading.Lock()
        self._closing = threading.Event()
        self._written = threading.Event()
        try:
            self._write(xdf_chunks.file_header(facts))
        except OSError:
            self._file.close()
            self.path.unlink()
            raise
        threading.Thread(target=self._run, name="XdfWriter", daemon=True).start()

    def track(self, xml: str, format: str, on_our_clock: bool) -> XdfStream:
        """Adds a stream with this XML header to the file."""
        with self._adding:
            number = len(self._tracks) + 1
            self._tracks.append(
                XdfStream(number, format, on_our_clock, xdf_chunks.stream_header(number, xml))
            )
            return self._tracks[-1]

    def close(self) -> None:
        """Writes what is left, and waits a few seconds at most until the file can be read."""
        self._closing.set()
        self._written.wait(_CLOSING_S)

    def _run(self) -> None:
        boundary_at = self._clock()
        try:
            while not self._closing.wait(_WRITE_EVERY_S):
                self._write_tracks()
                if self._clock() - boundary_at > _BOUNDARY_EVERY_S:
                    boundary_at = self._clock()
                    self._write(xdf_chunks.BOUNDARY)
            tracks = self._write_tracks()
            self._write(b"".join(track.footer() for track in tracks))
        except Exception as error:  # whatever it is, the sign must not go on saying "Recording"
            with tolerate(OSError):
                self._file.truncate(self._whole_size)
            self.fault = error if isinstance(error, OSError) else OSError(repr(error))
        self._written.set()
        with tolerate(OSError), self._file:
            os.fsync(self._file.fileno())

    def _write_tracks(self) -> list[XdfStream]:
        tracks = list(self._tracks)
        self._write(b"".join(track.take(self._clock()) for track in tracks))
        return tracks

    def _write(self, data: bytes) -> None:
        rest = memoryview(data)
        while rest:
            rest = rest[self._file.write(rest) :]
        self._whole_size += len(data)


def _create(wanted: Path) -> tuple[Path, FileIO]:
    for _ in range(10):  # another program may take the name first
        with suppress(FileExistsError):
            path = unused_path(wanted)
            return path, FileIO(path, "x")
    return wanted, FileIO(wanted, "x")

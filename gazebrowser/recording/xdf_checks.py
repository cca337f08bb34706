"""Finds the chunks of an XDF file that can be trusted, since pyxdf allocates whatever a chunk declares."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import most_unpacked
from gazebrowser.recording.streams import LIMIT_GB, check_channel_count
from gazebrowser.recording.xdf_chunks import BOUNDARY, NUMBER_FORMATS, Tag
from gazebrowser.text.markup import parse_xml

_MOST_STREAMS = 500
_BLOCK = 1 << 20
_TAG_BYTES = 2
_TAG_AND_STREAM_BYTES = 6
_CLOCK_OFFSET_BYTES = 22
_MOST_XML_BYTES = 6 * _BLOCK


def sound_chunks(file: io.BufferedIOBase, path: Path) -> tuple[io.BufferedIOBase, bool]:
    """Returns a file that is safe to load, and whether its streams' clocks differ.

    That is the file itself, or a copy without its torn end and its damaged stretches.
    """
    size = _size(file, path)
    spans = [[0, len(b"XDF:")]]
    walk = _Walk(file, path, size)
    for start, end in walk:
        if start == spans[-1][1]:
            spans[-1][1] = end
        else:
            spans.append([start, end])
    file.seek(0)
    if spans == [[0, size]]:
        return file, walk.clocks_differ
    copy = io.BytesIO()
    for start, end in spans:
        file.seek(start)
        copy.writelines(file.read(min(_BLOCK, end - at)) for at in range(start, end, _BLOCK))
    copy.seek(0)
    return copy, walk.clocks_differ


def _size(file: io.BufferedIOBase, path: Path) -> int:
    if isinstance(file, io.BufferedReader):
        return file.seek(0, io.SEEK_END)
    limit = min(LIMIT_GB * 10**9, most_unpacked(path.stat().st_size))
    if (size := file.seek(limit + 1)) > limit:
        raise InputError(f"{path.name} unpacks past the limit of {limit / 1e6:.0f} MB. Give it unpacked.")
    return size


class _Walk:
    """Yields where each sound chunk starts and ends. After damage it goes on at the next boundary."""

    def __init__(self, file: io.BufferedIOBase, path: Path, size: int) -> None:
        self._file = file
        self._path = path
        self._size = size
        self._sample_bytes: dict[bytes, int] = {}  # the least, by stream
        self._channels = 0
        self.clocks_differ = False

    def __iter__(self) -> Iterator[tuple[int, int]]:
        start = self._file.seek(len(b"XDF:"))
        while start < self._size:
            length = self._count()
            end = self._file.tell() + length
            if length >= _TAG_BYTES and end <= self._size and self._is_sound(length):
                yield start, end
                start = self._file.seek(end)
            else:
                start = self._next_boundary(start + 1)

    def _count(self) -> int:
        width = int.from_bytes(self._file.read(1), "little")
        return int.from_bytes(self._file.read(width), "little") if width in (1, 4, 8) else -1

    def _is_sound(self, length: int) -> bool:
        tag = int.from_bytes(self._file.read(_TAG_BYTES), "little")
        if tag not in (Tag.STREAM_HEADER, Tag.SAMPLES, Tag.CLOCK_OFFSET, Tag.FOOTER):
            if tag == Tag.FILE_HEADER:
                parse_xml(self._file.read(min(length - _TAG_BYTES, _MOST_XML_BYTES)), self._path.name)
            return True
        stream = self._file.read(4)
        if length < _TAG_AND_STREAM_BYTES or (tag != Tag.STREAM_HEADER and stream not in self._sample_bytes):
            return False
        if tag == Tag.STREAM_HEADER:
            self._note_stream(stream, self._file.read(min(length - _TAG_AND_STREAM_BYTES, _MOST_XML_BYTES)))
        elif tag == Tag.SAMPLES:
            return 0 <= self._count() * self._sample_bytes[stream] <= length
        elif tag == Tag.CLOCK_OFFSET:
            self.clocks_differ |= any(self._file.read(16)[8:])
            return length == _CLOCK_OFFSET_BYTES
        return length < _MOST_XML_BYTES

    def _note_stream(self, stream: bytes, xml: bytes) -> None:
        info = parse_xml(xml, self._path.name)
        count = int(info.findtext("channel_count", ""))
        format = info.findtext("channel_format", "")
        self._channels += abs(count)
        check_channel_count(self._channels, self._path)
        width = np.dtype(NUMBER_FORMATS[format]).itemsize if format in NUMBER_FORMATS else 2
        self._sample_bytes[stream] = 1 + abs(count) * width
        if len(self._sample_bytes) > _MOST_STREAMS:
            raise InputError(f"{self._path.name} is past the limit of {_MOST_STREAMS} streams. Export fewer.")

    def _next_boundary(self, start: int) -> int:
        """Seeks the next boundary chunk and returns its place, or the file's size if there is none."""
        self._file.seek(start)
        seen = b""
        while block := self._file.read(4096):
            seen = seen[-len(BOUNDARY) :] + block
            if (place := seen.find(BOUNDARY)) >= 0:
                return self._file.seek(self._file.tell() - len(seen) + place)
        return self._size

"""The bytes of XDF 1.0."""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from datetime import datetime
from enum import IntEnum
from html import escape
from typing import Any

import numpy as np
from numpy.typing import NDArray

NUMBER_FORMATS = {
    "int8": "i1",
    "int16": "<i2",
    "int32": "<i4",
    "int64": "<i8",
    "float32": "<f4",
    "double64": "<f8",
}
_STAMPED = 8
_MOST_FOOTER_OFFSETS = 1000


class Tag(IntEnum):
    """The kinds of chunk."""

    FILE_HEADER = 1
    STREAM_HEADER = 2
    SAMPLES = 3
    CLOCK_OFFSET = 4
    BOUNDARY = 5
    FOOTER = 6


def _count(number: int) -> bytes:
    """Returns a number in XDF's variable length: one byte for its size, and then the number."""
    if number < 2**8:
        size = 1
    elif number < 2**32:
        size = 4
    else:
        size = 8
    return bytes([size]) + number.to_bytes(size, "little")


def _chunk(tag: Tag, content: bytes, stream: int | None = None) -> bytes:
    head = struct.pack("<H", tag) + (b"" if stream is None else struct.pack("<I", stream))
    return _count(len(head) + len(content)) + head + content


def _elements(fields: Mapping[str, object]) -> str:
    return "".join(f"<{name}>{escape(str(value), quote=False)}</{name}>" for name, value in fields.items())


def _info(inner: str) -> bytes:
    return f'<?xml version="1.0"?><info>{inner}</info>'.encode()


BOUNDARY = _chunk(Tag.BOUNDARY, bytes.fromhex("43A546DCCBF5410FB30ED5467383CBE4"))


def file_header(ours: Mapping[str, object]) -> bytes:
    usual = {"version": "1.0", "datetime": datetime.now().astimezone().strftime("%Y-%m-%dT%H:%M:%S%z")}
    return b"XDF:" + _chunk(
        Tag.FILE_HEADER, _info(f"{_elements(usual)}<gazebrowser>{_elements(ours)}</gazebrowser>")
    )


def stream_header(stream: int, xml: str) -> bytes:
    return _chunk(Tag.STREAM_HEADER, xml.encode(), stream)


def numbers(stream: int, stamps: NDArray[np.float64], values: NDArray[Any], format: str) -> bytes:
    """Returns a chunk of numeric samples. `values` is [samples, channels]."""
    layout = [("flag", "u1"), ("stamp", "<f8"), ("values", NUMBER_FORMATS[format], values.shape[1:])]
    rows = np.empty(len(stamps), layout)
    rows["flag"] = _STAMPED
    rows["stamp"] = stamps
    rows["values"] = values
    return _chunk(Tag.SAMPLES, _count(len(rows)) + rows.tobytes(), stream)


def texts(stream: int, stamps: NDArray[np.float64], values: Sequence[Sequence[str | bytes]]) -> bytes:
    parts = [_count(len(stamps))]
    for stamp, sample in zip(stamps, values, strict=True):
        parts.append(struct.pack("<Bd", _STAMPED, stamp))
        for text in sample:
            data = text.encode(errors="replace") if isinstance(text, str) else text
            parts += [_count(len(data)), data]
    return _chunk(Tag.SAMPLES, b"".join(parts), stream)


def clock_offset(stream: int, source_time: float, offset_s: float) -> bytes:
    return _chunk(Tag.CLOCK_OFFSET, struct.pack("<dd", source_time, offset_s), stream)


def footer(
    stream: int, first: float, last: float, count: int, offsets: Sequence[tuple[float, float]]
) -> bytes:
    """Returns a stream's footer, with the clock offsets that EEGLAB needs to fuse streams.

    Its XML parser is slow, so a long list is thinned.
    """
    fields = {"first_timestamp": first, "last_timestamp": last, "sample_count": count}
    some = offsets[:: 1 + len(offsets) // _MOST_FOOTER_OFFSETS]
    listed = "".join(f"<offset>{_elements({'time': time, 'value': value})}</offset>" for time, value in some)
    return _chunk(Tag.FOOTER, _info(f"{_elements(fields)}<clock_offsets>{listed}</clock_offsets>"), stream)

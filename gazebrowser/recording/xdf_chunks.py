"""The bytes of XDF 1.0."""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from datetime import datetime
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


def _count(number: int) -> bytes:
    size = 1 if number < 2**8 else 4 if number < 2**32 else 8
    return bytes([size]) + number.to_bytes(size, "little")


def _chunk(tag: int, content: bytes, stream: int | None = None) -> bytes:
    head = struct.pack("<H", tag) + (b"" if stream is None else struct.pack("<I", stream))
    return _count(len(head) + len(content)) + head + content


def _elements(fields: Mapping[str, object]) -> str:
    return "".join(f"<{name}>{escape(str(value), quote=False)}</{name}>" for name, value in fields.items())


def _info(inner: str) -> bytes:
    return f'<?xml version="1.0"?><info>{inner}</info>'.encode()


BOUNDARY = _chunk(5, bytes.fromhex("43A546DCCBF5410FB30ED5467383CBE4"))


def file_header(ours: Mapping[str, object]) -> bytes:
    usual = {"version": "1.0", "datetime": datetime.now().astimezone().strftime("%Y-%m-%dT%H:%M:%S%z")}
    return b"XDF:" + _chunk(1, _info(f"{_elements(usual)}<gazebrowser>{_elements(ours)}</gazebrowser>"))


def stream_header(stream: int, xml: str) -> bytes:
    return _chunk(2, xml.encode(), stream)


def numbers(stream: int, stamps: NDArray[np.float64], values: NDArray[Any], format: str) -> bytes:
    """`values` is [samples, channels]."""
    layout = [("flag", "u1"), ("stamp", "<f8"), ("values", NUMBER_FORMATS[format], values.shape[1:])]
    rows = np.empty(len(stamps), layout)
    rows["flag"] = _STAMPED
    rows["stamp"] = stamps
    rows["values"] = values
    return _chunk(3, _count(len(rows)) + rows.tobytes(), stream)


def texts(stream: int, stamps: NDArray[np.float64], values: Sequence[Sequence[str | bytes]]) -> bytes:
    parts = [_count(len(stamps))]
    for stamp, sample in zip(stamps, values, strict=True):
        parts.append(struct.pack("<Bd", _STAMPED, stamp))
        for text in sample:
            data = text.encode(errors="replace") if isinstance(text, str) else text
            parts += [_count(len(data)), data]
    return _chunk(3, b"".join(parts), stream)


def clock_offset(stream: int, source_time: float, offset_s: float) -> bytes:
    return _chunk(4, struct.pack("<dd", source_time, offset_s), stream)


def footer(
    stream: int, first: float, last: float, count: int, offsets: Sequence[tuple[float, float]]
) -> bytes:
    """EEGLAB needs the offsets here to fuse streams. Its XML parser is slow, so a long list is thinned."""
    fields = {"first_timestamp": first, "last_timestamp": last, "sample_count": count}
    some = offsets[:: 1 + len(offsets) // _MOST_FOOTER_OFFSETS]
    listed = "".join(f"<offset>{_elements({'time': time, 'value': value})}</offset>" for time, value in some)
    return _chunk(6, _info(f"{_elements(fields)}<clock_offsets>{listed}</clock_offsets>"), stream)

"""Reads any ZIP archive (a backup, a book, a workbook, NumPy's arrays) within limits."""

from __future__ import annotations

import io
import math
import struct
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import most_unpacked
from gazebrowser.core.wording import tr

MOST_FILES = 10_000
_MAX_DIRECTORY_BYTES = 4_000_000
# What zipfile raises at a damaged archive, and what its reader raises at a part that is not as expected.
_DAMAGE_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    OSError,
    LookupError,
    TypeError,
    ValueError,
    RuntimeError,
    AttributeError,
    ArithmeticError,
    SyntaxError,
)


class Archive:
    """An open ZIP archive.

    All reads together unpack no more than `limit_mb`, however often one part is asked for.
    """

    def __init__(self, file: zipfile.ZipFile, name: str, limit_mb: float, packed_bytes: int) -> None:
        self._file = file
        self._name = name
        self._limit_bytes = min(int(limit_mb * 1e6), most_unpacked(packed_bytes))
        self._bytes_left = self._limit_bytes
        self.sizes = {entry.filename: entry.file_size for entry in file.infolist()}
        if len(file.infolist()) > MOST_FILES:
            raise past_the_limit(name, limit_mb)

    def expect(self, size: int) -> None:
        """Raises InputError now if unpacking `size` more bytes would pass the limit."""
        if size > self._bytes_left:
            raise past_the_limit(self._name, self._limit_bytes / 1e6)

    def read(self, part: str) -> bytes:
        """Unpacks one file, and never more of it than its entry declares."""
        entry = self._file.getinfo(part)
        self.expect(entry.file_size)
        self._bytes_left -= entry.file_size
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("zipfile cannot bound what other methods unpack")
        with self._file.open(entry) as file:
            return file.read(entry.file_size)


class _BoundedReader(io.BufferedReader):
    """A stream that refuses long reads. That bounds the directory, which zipfile takes in with one read."""

    longest_read: float = _MAX_DIRECTORY_BYTES

    def read(self, size: int | None = -1, /) -> bytes:
        if size is not None and size > self.longest_read:
            raise zipfile.LargeZipFile
        return super().read(size)


@contextmanager
def open_archive(source: Path | bytes, name: str, limit_mb: float, damaged: str = "") -> Iterator[Archive]:
    """Opens a ZIP archive for a `with` block.

    Any sign of damage, in the caller's block too, becomes an InputError that says `damaged`.
    """
    try:
        raw = io.BytesIO(source) if isinstance(source, bytes) else io.FileIO(source)
    except OSError as error:
        raise InputError(tr("Cannot read {file}: {reason}.", file=source, reason=error.strerror)) from error
    try:
        with _BoundedReader(raw) as stream, zipfile.ZipFile(stream) as file:
            stream.longest_read = float("inf")
            yield Archive(file, name, limit_mb, stream.seek(0, io.SEEK_END))
    except zipfile.LargeZipFile:
        raise past_the_limit(name, limit_mb) from None
    except _DAMAGE_ERRORS as error:
        raise InputError(damaged or tr("{name} is damaged or locked.", name=name)) from error


def past_the_limit(name: str, limit_mb: float) -> InputError:
    """Returns the error for an archive that is too large."""
    limits = {"size": round(limit_mb), "count": MOST_FILES}
    return InputError(tr("{file} is past the limit of {size} MB or {count} files.", file=name, **limits))


def read_arrays(
    source: Path | bytes, name: str, limit_mb: float, keys: Collection[str] | None = None
) -> dict[str, NDArray[Any]]:
    """Reads the arrays of an `.npz` file: all of them, or those of `keys` that it has."""
    with open_archive(source, name, limit_mb, tr("{file} is damaged.", file=name)) as archive:
        parts = {part.removesuffix(".npy"): part for part in archive.sizes}
        parts = {key: part for key, part in parts.items() if keys is None or key in keys}
        archive.expect(sum(archive.sizes[part] for part in parts.values()))
        return {key: _array(archive.read(part)) for key, part in parts.items()}


def _array(data: bytes) -> NDArray[Any]:
    """Parses one `.npy` file, after checking that its header declares no more than the file holds."""
    file = io.BytesIO(data)
    npy = np.lib.format
    read_header = npy.read_array_header_1_0 if npy.read_magic(file) == (1, 0) else npy.read_array_header_2_0
    try:
        shape, _, dtype = read_header(file)
    except TokenError as error:
        raise ValueError("its header is torn") from error
    if math.prod(max(side, 1) for side in shape) * max(dtype.itemsize, 1) > len(data) + 1_000_000:
        raise ValueError("it declares more than it holds")
    return npy.read_array(io.BytesIO(data), allow_pickle=False)

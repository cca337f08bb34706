"""Reading text as people really save it, and writing so that a crash or a full disk loses nothing."""

from __future__ import annotations

import codecs
import gzip
import os
import sys
import tempfile
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from gazebrowser.core.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_RETRY_PAUSES_S = (0.005, 0.02, 0.05, 0.1) if sys.platform == "win32" else ()
# Windows allows 259 characters. The rest is room for a number and for a draft's ending.
_LONGEST_PATH = 235 if sys.platform == "win32" else 4000
_SHORTEST_STEM = 20
_Result = TypeVar("_Result")


def most_unpacked(packed_bytes: int) -> int:
    """Returns how many bytes a packed file of this size may unpack to.

    Real data seldom packs to a tenth of its size, so a file that goes past this is a decompression bomb.
    """
    return 100_000_000 + 50 * packed_bytes


def read_bytes(path: Path, limit_mb: float) -> bytes:
    """Returns the file's content, unpacked if its name ends in `.gz`.

    Raises InputError if it is unreadable or too large.
    """
    try:
        size = path.stat().st_size
        limit = min(int(limit_mb * 1e6), most_unpacked(size))
        packed = path.suffix.lower() == ".gz"
        with patiently(lambda: gzip.open(path) if packed else path.open("rb")) as file:
            data = file.read(limit + 1) if size <= limit else None
    except (OSError, EOFError, ValueError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {path}: {reason}. Check the name and the file.") from error
    if data is None or len(data) > limit:
        raise InputError(f"{path.name} is larger than the limit of {limit / 1e6:.0f} MB. Use a smaller file.")
    return data


def decode(data: bytes, name: str, fallback: str | None = None) -> str:
    """Decodes a text file, and gives it `\\n` line ends.

    `fallback` is the encoding to use if the data is no form of Unicode.
    """
    try:
        text = data.decode(_unicode_form(data))
    except UnicodeDecodeError as error:
        try:
            text = data.decode(_character_set(fallback or "utf-8"))
        except (ValueError, LookupError):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(f"{name}, line {line}: this is not UTF-8 text. Save it as UTF-8.") from error
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit_mb: float, fallback: str | None = None) -> str:
    return decode(read_bytes(path, limit_mb), path.name, fallback)


def _character_set(name: str) -> str:
    """Returns the codec's proper name, or raises LookupError.

    A file may name any of Python's codecs, and some of those are slow or give no valid text.
    """
    codec = codecs.lookup(name).name
    if codec in ("idna", "punycode", "utf-7") or codec.endswith("escape"):
        raise LookupError(name)
    return codec


def _unicode_form(data: bytes) -> str:
    """Returns the Unicode encoding that a byte order mark names, or that the zero bytes suggest."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8"


def write_atomically(path: Path, content: str | bytes, private: bool = False) -> None:
    """Writes a file so that it holds either the old content or the new, whenever the program dies.

    A `private` file can be read by its owner alone.
    """
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        with open(draft, "wb", opener=partial(os.open, mode=0o600 if private else 0o666)) as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        patiently(partial(draft.replace, path))
    finally:
        with suppress(OSError):
            draft.unlink()


def patiently(action: Callable[[], _Result]) -> _Result:
    """Calls a file operation, and retries for a moment while it is denied.

    Windows refuses while a file is open elsewhere, and virus scanners open each new file for a moment.
    """
    for pause_s in _RETRY_PAUSES_S:
        with suppress(PermissionError):
            return action()
        time.sleep(pause_s)
    return action()


def exists(path: Path) -> bool:
    """Whether the path exists.

    Unlike `Path.exists`, it raises nothing inside a folder that may not be entered.
    """
    return os.path.exists(path)  # noqa: PTH110


def unused_path(path: Path) -> Path:
    """Returns `path`, or a numbered variant if that exists.

    A name that is too long for the system is cut short.
    """
    if (excess := len(str(path.absolute())) - _LONGEST_PATH) > 0:
        path = path.with_name(path.stem[: max(len(path.stem) - excess, _SHORTEST_STEM)] + path.suffix)
    candidate = path
    number = 1
    while exists(candidate):
        number += 1
        candidate = path.with_name(f"{path.stem} ({number}){path.suffix}")
    return candidate


def write_fault(folder: Path, room_mb: float = 1.0) -> OSError | None:
    """Tries to write `room_mb` into the folder. Returns the error, or None if that worked."""
    try:
        with tempfile.TemporaryFile(dir=folder, buffering=0) as file:
            rest = memoryview(bytes(int(room_mb * 1e6)))
            while rest:
                rest = rest[file.write(rest) :]
    except OSError as error:
        return error
    return None


def scratch_folder(room_mb: float = 1.0) -> Path | None:
    """Returns a folder for temporary files with that much room, in memory where possible.

    Others may use it too, so make files there with `tempfile`.
    """
    places = [os.environ.get("XDG_RUNTIME_DIR", ""), "/dev/shm"]
    with suppress(OSError):
        places.append(tempfile.gettempdir())
    for place in places:
        if place and not write_fault(Path(place), room_mb):
            return Path(place)
    return None

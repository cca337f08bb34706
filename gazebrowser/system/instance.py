"""One window for each profile. A second start leaves a note for the first, and ends.

Notes are files in the profile's folder, so no other user and no web page can leave one.
"""

from __future__ import annotations

import io
import json
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, write_atomically

_STALE_S = 120.0


def claim(folder: Path) -> BinaryIO | None:
    """Takes the profile's lock, which holds until it is closed or the process ends.

    Returns None if another process has it.
    """
    lock = _opened(folder / "running.lock")
    if lock is None:
        return io.BytesIO()  # where nothing can be written, two windows cannot harm each other
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        lock.close()
        return None
    except OSError:
        pass  # some network disks have no locks, which is no reason to stay shut
    return lock


def _opened(path: Path) -> BinaryIO | None:
    with tolerate(OSError):
        return path.open("ab")
    with tolerate(OSError):
        return path.open("rb")
    return None


def knock(folder: Path, url: str | None) -> Path:
    """Leaves a note for the open window, and returns its path.

    The note goes away when the window has read it.
    """
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.AllowSetForegroundWindow(-1)  # only the newest process may hand over the focus
    note = folder / f"knock-{os.getpid()}.json"
    try:
        write_atomically(note, json.dumps(url), private=True)
    except OSError:
        raise InputError(f"GazeBrowser is already open for {folder.name}. Use that window.") from None
    return note


def knocks(folder: Path) -> Iterator[str | None]:
    """Takes the waiting notes. Yields the address of each, or None for one that only asks for the window."""
    if not exists(folder):
        return
    for note in sorted(folder.glob("knock-*.json")):
        with tolerate(OSError, ValueError):
            text = note.read_text(encoding="utf-8")
            age_s = time.time() - note.stat().st_mtime
            note.unlink()
            if age_s < _STALE_S:
                yield json.loads(text)

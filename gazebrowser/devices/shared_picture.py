"""Memory that two processes share, through which a video's frames reach the window."""

from __future__ import annotations

import mmap
import os
import secrets
import sys
import tempfile
from pathlib import Path

from gazebrowser.core.files import scratch_folder


def create_memory(size: int) -> tuple[str, mmap.mmap]:
    """Makes the memory, and returns its name too. Raises OSError if there is no room."""
    if sys.platform == "win32":
        name = f"gazebrowser-video-{secrets.token_hex(16)}"
        return name, mmap.mmap(-1, size, tagname=name)
    else:  # noqa: RET505
        handle, name = tempfile.mkstemp(prefix="gazebrowser-video-", dir=scratch_folder(size / 1e6))
        try:
            os.ftruncate(handle, size)
            return name, mmap.mmap(handle, size)
        finally:
            os.close(handle)


def open_memory(name: str, size: int) -> mmap.mmap:
    """Opens the other process's memory. It can be opened once, and is freed when both have let go of it."""
    if sys.platform == "win32":
        return mmap.mmap(-1, size, tagname=name)
    else:  # noqa: RET505
        with Path(name).open("r+b") as file:
            Path(name).unlink()
            return mmap.mmap(file.fileno(), size)

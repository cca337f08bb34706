"""The child's side of `child_process.py`."""

from __future__ import annotations

import os
import sys
from typing import BinaryIO


def take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Returns the pipes from and to the parent, and points standard input and output at nothing.

    Libraries print too, which would spoil the answers. And on Windows, a read that waits on standard input
    deadlocks the loading of some libraries.
    """
    orders = os.fdopen(os.dup(0), "rb")
    answers = os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    os.close(nowhere)
    return orders, answers


def lower_priority(niceness: int) -> None:
    """Lets the window come first. On Windows the parent has done that, for a worker that `computes`."""
    if sys.platform != "win32":
        os.nice(niceness)

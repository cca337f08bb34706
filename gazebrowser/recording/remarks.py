"""What a reader had to assume about a file, for whoever asked for it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_gathering: ContextVar[list[str] | None] = ContextVar("remarks", default=None)


def remark(text: str) -> None:
    """Notes an assumption for the surrounding `gathered_remarks`, if there is one."""
    if (remarks := _gathering.get()) is not None and text not in remarks:
        remarks.append(text)


@contextmanager
def gathered_remarks() -> Iterator[list[str]]:
    """Yields the list that fills with the remarks of this thread."""
    remarks: list[str] = []
    token = _gathering.set(remarks)
    try:
        yield remarks
    finally:
        _gathering.reset(token)

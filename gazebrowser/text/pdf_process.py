"""Asks the PDF reader, which is a new, confined process for each request."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import partial
from typing import IO, Any, TypeVar

from gazebrowser.core.child_process import Worker
from gazebrowser.core.jobs import Request
from gazebrowser.text.pdf_answers import read_description, read_pictures

_Answer = TypeVar("_Answer")
_PATIENCE_S = 90


def ask_for_description(content: bytes, password: str) -> Future[dict[str, Any]]:
    """Asks for the document's pages and text, as `describe_pdf` gives them."""
    return _ask({"password": password}, content, read_description)


def ask_for_pictures(
    content: bytes, password: str, numbers: Sequence[int], width_px: int
) -> Future[dict[int, str]]:
    """Asks for PNG pictures in Base64, by the page's index."""
    order = {"password": password, "pages": numbers, "width_px": width_px}
    return _ask(order, content, partial(read_pictures, numbers))


def _ask(order: dict[str, Any], content: bytes, read: Callable[[IO[bytes]], _Answer]) -> Future[_Answer]:
    first_line = f"{json.dumps(order)}\n".encode()
    return Request(Worker("_pdf", read, computes=True), [first_line, content], _PATIENCE_S).answer

"""Turns a PDF that a frame has loaded into a page with text and links (see `pdf.js`)."""

from __future__ import annotations

import base64
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeVar

from PyQt6.QtCore import QObject, QTimer, QUrl

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_bytes
from gazebrowser.core.wording import tr
from gazebrowser.web.messages import Message, PdfOpened
from gazebrowser.web.page import Page
from gazebrowser.web.prompts import DocumentPassword
from gazebrowser.web.replies import CallName
from gazebrowser.web.sequence import Routine, Sequencer

LIMIT_MB = 50
_MOST_DOCUMENTS = 4  # of one page; further ones stay in Chromium's viewer
_POLL_MS = 30
_PAGES_AT_ONCE = 3
_Answer = TypeVar("_Answer")


@dataclass
class _Document:
    content: bytes
    password: str = ""
    wanted: tuple[list[int], int] | None = None  # the pages that need a picture, and its width


class PdfReader(QObject):
    """Reads and draws the PDFs of one page, one job at a time, in a child process."""

    def __init__(self, page: Page, pixel_ratio: Callable[[], float]) -> None:
        super().__init__(page)  # type: ignore[arg-type]
        self.textless: set[str] = set()  # the frames that show a scan
        self._page = page
        self._bridge = page.bridge
        self._pixel_ratio = pixel_ratio
        self._documents: dict[str, _Document] = {}
        self._queue = Sequencer(self)
        self._bridge.heard.add(self._hear)

    def _hear(self, message: Message) -> None:
        if message["type"] == "pdf":
            QTimer.singleShot(0, partial(self._open, message["frame"], message))
        elif message["type"] == "pdfPictures" and (document := self._documents.get(message["frame"])):
            waiting = document.wanted
            document.wanted = (message["pages"], message["width"])
            if waiting is None:
                self._queue.run(self._draw(message["frame"], document))
        elif message["type"] == "gone":
            self._documents.pop(message["frame"], None)

    def _open(self, frame: str, message: PdfOpened) -> None:
        content = base64.b64decode(message["base64"] or "")
        if message["file"]:
            with tolerate(InputError):
                content = read_bytes(Path(QUrl(message["file"]).toLocalFile()), LIMIT_MB)
        if content and len(self._documents) < _MOST_DOCUMENTS:
            self._documents[frame] = _Document(content)
            self._queue.run(self._read(frame))
        else:
            self._leave_to_viewer(frame)

    def _read(self, frame: str) -> Routine[None]:
        from gazebrowser.text.pdf_process import ask_for_description

        if (document := self._documents.get(frame)) is None:
            return
        found = yield from _answer_of(ask_for_description(document.content, document.password))
        if found and found.get("fault") == "locked":
            self._page.ask(
                DocumentPassword(self._page.url().host(), bool(document.password)),
                partial(self._unlock, frame),
            )
        elif not found or "fault" in found:
            self._leave_to_viewer(frame)
        else:
            words = {
                "save": tr("Save this document"),
                "form": tr("Fill in its form"),
                "pixelRatio": self._pixel_ratio(),
            }
            self._show(frame, "showPdf", found, words)
            if not found["blocks"]:
                self.textless.add(frame)
                self._page.report_declined("pdf_scan")
            elif found["cut"]:
                self._page.report_declined("pdf_long")

    def _unlock(self, frame: str, password: str | None) -> None:
        if password and (document := self._documents.get(frame)):
            document.password = password
            self._queue.run(self._read(frame))
        else:
            self._leave_to_viewer(frame)

    def _leave_to_viewer(self, frame: str) -> None:
        self._documents.pop(frame, None)
        self._bridge.call(frame, "showPdf", None, None)
        self._page.report_declined("pdf_unread")

    def _draw(self, frame: str, document: _Document) -> Routine[None]:
        from gazebrowser.text.pdf_process import ask_for_pictures

        while document.wanted is not None and frame in self._documents:
            pages, width = document.wanted
            pictures = yield from _answer_of(
                ask_for_pictures(document.content, document.password, pages[:_PAGES_AT_ONCE], width)
            )
            for number, png in (pictures or {}).items():
                self._show(frame, "showPdfPicture", number, png)
            # If the width has changed meanwhile, these pages are needed again.
            done = pages[:_PAGES_AT_ONCE] if document.wanted[1] == width else []
            left = [number for number in document.wanted[0] if number not in done]
            document.wanted = (left, document.wanted[1]) if left else None

    def _show(self, frame: str, call: CallName, *args: object) -> None:
        if frame in self._documents:
            self._bridge.call(frame, call, *args)


def _answer_of(request: Future[_Answer]) -> Routine[_Answer | None]:
    """Waits for the reader's answer. Returns None if it crashed, hung or sent a bad one."""
    while not request.done():
        yield _POLL_MS
    return None if request.exception() else request.result()

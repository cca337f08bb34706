"""Saves files that pages send, once the person agrees."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from PyQt6.QtWebEngineCore import QWebEngineDownloadRequest

from gazebrowser.core.files import unused_path
from gazebrowser.core.hook import Hook
from gazebrowser.web.page import Page
from gazebrowser.web.prompts import Download

TransferState = Literal["running", "done", "cancelled", "failed"]
_State = QWebEngineDownloadRequest.DownloadState


@dataclass(eq=False)
class Transfer:
    """One download."""

    path: Path
    cancel: Callable[[], None]
    opens: bool = False  # the person wants it opened once it is saved
    state: TransferState = "running"
    percent: int | None = None
    reason: str = ""


class Downloads:
    """Asks about each download, and keeps the list of them."""

    def __init__(self, folder: Callable[[], Path]) -> None:
        self.transfers: list[Transfer] = []
        self.changed: Hook[[]] = Hook()
        self.started: Hook[[Transfer]] = Hook()
        self.ended: Hook[[Transfer]] = Hook()
        self._folder = folder

    def consider(self, request: QWebEngineDownloadRequest) -> None:
        """Asks the person about a download, and starts it if they agree."""
        page = request.page()
        name = Path(request.suggestedFileName()).name or "download"
        prompt = Download(request.url().host(), name, request.totalBytes())
        if not isinstance(page, Page) or not page.ask(prompt).wait():
            request.cancel()
            request.deleteLater()  # Qt would keep each for ever
            prompt.settled()
            return
        transfer = Transfer(unused_path(self._folder() / name), request.cancel, opens=prompt.result == "open")
        self.transfers.insert(0, transfer)
        request.setDownloadDirectory(str(transfer.path.parent))
        request.setDownloadFileName(transfer.path.name)
        request.receivedBytesChanged.connect(lambda: self._progress(transfer, request))
        request.isFinishedChanged.connect(lambda: self._finished(transfer, request))
        request.accept()
        self.started(transfer)
        prompt.settled()

    def _progress(self, transfer: Transfer, request: QWebEngineDownloadRequest) -> None:
        if request.totalBytes() > 0:
            transfer.percent = 100 * request.receivedBytes() // request.totalBytes()
            self.changed()

    def _finished(self, transfer: Transfer, request: QWebEngineDownloadRequest) -> None:
        states: dict[_State, TransferState] = {
            _State.DownloadCompleted: "done",
            _State.DownloadCancelled: "cancelled",
        }
        transfer.state = states.get(request.state(), "failed")
        transfer.reason = request.interruptReasonString()
        self.ended(transfer)
        self.changed()

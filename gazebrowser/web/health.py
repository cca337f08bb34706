"""Notices a page that failed to load, crashed or hangs."""

from __future__ import annotations

import logging
import os
import signal
from typing import Literal, NamedTuple

from PyQt6 import sip
from PyQt6.QtCore import QObject, QTimer
from PyQt6.QtWebEngineCore import QWebEngineLoadingInfo

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.hook import Hook
from gazebrowser.web.page import Page
from gazebrowser.web.scripts import WORLD

MOST_RETRIES = 3
_PING_MS = 2000
_HUNG_AFTER_PINGS = 5
_ABORTED = -3  # Chromium's code for a load that the person or the page gave up
_log = logging.getLogger(__name__)


class Trouble(NamedTuple):
    """Why a page cannot be shown."""

    kind: Literal["failed", "crashed", "hung"]
    url: str
    detail: str = ""


class PageHealth(QObject):
    """Follows a page's loads, and pings its process."""

    def __init__(self, page: Page) -> None:
        super().__init__(page)  # type: ignore[arg-type]
        self.trouble: Trouble | None = None
        self.changed: Hook[[]] = Hook()
        self._page = page
        self._breakdowns: dict[str, int] = {}
        self._unanswered = 0
        self._last_url = ""
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.ping)
        page.loadingChanged.connect(self._loading)
        page.renderProcessTerminated.connect(self._terminated)
        page.urlChanged.connect(lambda url: setattr(self, "_last_url", url.toString() or self._last_url))

    @property
    def may_retry(self) -> bool:
        return self.trouble is None or self._breakdowns.get(self.trouble.url, 0) <= MOST_RETRIES

    def watch(self, on: bool) -> None:
        """Starts or stops the pings."""
        self._unanswered = 0
        if on:
            self._timer.start(_PING_MS)
        else:
            self._timer.stop()

    def ping(self) -> None:
        """Asks the page for a sign of life, and calls it hung after too many that go unanswered."""
        # A page that waits for an answer from the person is not hung.
        if (
            self._page.prompts
            or self._page.bridge.top_frame is None
            or (self.trouble and self.trouble.kind != "hung")
        ):
            self._unanswered = 0
            return
        self._unanswered += 1
        if self._unanswered == 1:
            self._page.runJavaScript("typeof gazeBrowserCall", WORLD, self._pong)
        elif self._unanswered > _HUNG_AFTER_PINGS and self.trouble is None:
            self._set(Trouble("hung", self._last_url))

    def dismiss(self) -> None:
        """Clears the trouble, and gives a hung page longer before it is reported again."""
        self._unanswered = -2 * _HUNG_AFTER_PINGS
        self._set(None)

    def end_hung_process(self) -> bool:
        """Kills a hung page's process, which is this app's own child, and returns whether it did.

        Chromium cannot leave a page whose script never ends.
        """
        process = self._page.renderProcessPid()
        if self.trouble is None or self.trouble.kind != "hung" or process <= 0:
            return False
        with tolerate(OSError):
            os.kill(process, getattr(signal, "SIGKILL", signal.SIGTERM))
        return True

    def _pong(self, kind: object) -> None:
        if sip.isdeleted(self) or sip.isdeleted(self._page):
            return
        self._unanswered = 0
        if kind is not None and self.trouble and self.trouble.kind == "hung":
            self._set(None)
        if kind not in (None, "function"):
            self._page.bridge.reinject()

    def _loading(self, info: QWebEngineLoadingInfo) -> None:
        status = QWebEngineLoadingInfo.LoadStatus
        domains = QWebEngineLoadingInfo.ErrorDomain
        if info.status() == status.LoadStartedStatus:
            self._unanswered = 0
            if self.trouble is None or self.trouble.kind != "hung":
                self._set(None)
        elif info.status() == status.LoadFailedStatus and self.trouble is None:
            # A server's own "not found" page is a page like any other.
            answered = info.errorDomain() == domains.HttpStatusCodeDomain or info.isDownload()
            if not answered and info.errorCode() != _ABORTED:
                self._set(Trouble("failed", info.url().toString(), info.errorString()))

    def _terminated(self, status: Page.RenderProcessTerminationStatus) -> None:
        if status != Page.RenderProcessTerminationStatus.NormalTerminationStatus:
            self._breakdowns[self._last_url] = self._breakdowns.get(self._last_url, 0) + 1
            self._page.refuse_all()
            self._set(Trouble("crashed", self._last_url))

    def _set(self, trouble: Trouble | None) -> None:
        if trouble != self.trouble:
            self.trouble = trouble
            if trouble is not None:
                _log.info("A page %s %s", trouble.kind, trouble.detail if "ERR_" in trouble.detail else "")
            self.changed()

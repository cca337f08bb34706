"""Restrains a page that floods the window, until the next page loads.

Each download, title and console line waits in the window's own memory, and some of that Chromium never gives back.
First the page loses that one ability. If it goes on, it loses its scripts, and our helpers in it stop with them.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterator
from typing import Literal

from PyQt6.QtWebEngineCore import (
    QWebEngineFrame,
    QWebEngineNavigationRequest,
    QWebEnginePage,
    QWebEngineSettings,
)

from gazebrowser.core.hook import Hook

Flood = Literal["download", "title", "console"]

MOST: dict[Flood, int] = {"download": 50, "title": 2000, "console": 5000}  # within the time below
_COUNTING_PERIOD_S = 10.0
_GRACE_S = 3.0  # what was already on its way is not held against it
_MUTING_SCRIPTS: dict[Flood, str] = {
    "download": """navigation.addEventListener("navigate", (event) => event.downloadRequest === null || event.preventDefault());
        URL.createObjectURL = () => "data:,";""",
    "title": 'Object.defineProperty(document, "title", { value: document.title, writable: true });',
    "console": "for (const name in console) if (console[name]?.call) console[name] = () => {};",
}
_SCRIPTS = QWebEngineSettings.WebAttribute.JavascriptEnabled


class RunawayGuard:
    """Counts what a page asks of the window, and stops it past a limit."""

    def __init__(self, page: QWebEnginePage) -> None:
        self.restrained: Hook[[]] = Hook()
        self._page = page
        self._scriptless = False
        self._counts: Counter[Flood] = Counter()
        self._counted_from = 0.0
        self._muted: set[Flood] = set()
        self._muted_at: dict[Flood, float] = {}

    def count(self, kind: Flood) -> None:
        """Counts one request, and restrains the page if it is past the limit."""
        now = time.monotonic()
        if now - self._counted_from > _COUNTING_PERIOD_S:
            self._counted_from = now
            self._counts = Counter()
        if kind in self._muted and now - self._muted_at.get(kind, now) < _GRACE_S:
            return
        self._counts[kind] += 1
        if self._counts[kind] >= MOST[kind]:
            self._counts[kind] = 0
            if kind in self._muted:
                self._stop_scripts()
            else:
                self._mute(kind)

    def forgive(self) -> None:
        """Lifts all restraints, for a new page."""
        if self._scriptless and (settings := self._page.settings()):
            settings.resetAttribute(_SCRIPTS)
        self._scriptless = False
        self._muted = set()
        self._muted_at = {}

    def leaving(self, request: QWebEngineNavigationRequest) -> None:
        """Lifts the restraints as the page is left.

        The next page may be parsed before its load is reported, and must find its scripts allowed.
        """
        if self._scriptless and request.isMainFrame():
            self.forgive()

    def _mute(self, kind: Flood) -> None:
        self._muted.add(kind)
        # The answer queues behind the flood, so it tells when that has drained.
        self._page.runJavaScript("0", 0, lambda _: self._muted_at.update({kind: time.monotonic()}))
        for frame in _frames(self._page.mainFrame()):
            frame.runJavaScript(_MUTING_SCRIPTS[kind], 0)
        self.restrained()

    def _stop_scripts(self) -> None:
        if not self._scriptless and (settings := self._page.settings()):
            self._scriptless = True
            settings.setAttribute(_SCRIPTS, False)


def _frames(frame: QWebEngineFrame) -> Iterator[QWebEngineFrame]:
    yield frame
    for child in frame.children():
        yield from _frames(child)

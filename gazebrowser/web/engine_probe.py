"""Finds out whether Chromium can still start a page's process."""

from __future__ import annotations

from collections.abc import Callable

from PyQt6.QtCore import QObject, QTimer, QUrl
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile

_TICK_MS = 500
_PATIENCE_TICKS = 30  # ticks are counted, so a computer that slept fails no probe


class EngineProbe(QObject):
    """Loads an empty page in a new process. `then` hears once whether that worked.

    On Linux each page's process is forked from a helper process, the zygote, which Chromium never starts again.
    """

    def __init__(self, profile: QWebEngineProfile, parent: QObject, then: Callable[[bool], object]) -> None:
        super().__init__(parent)  # type: ignore[arg-type]
        self._then = then
        self._ticks = 0
        self._page = QWebEnginePage(profile, self)
        self._page.loadFinished.connect(self._end)
        self._page.renderProcessTerminated.connect(lambda *_: self._end(False))
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)
        self._timer.start(_TICK_MS)
        self._page.load(QUrl("data:text/html,"))

    def _tick(self) -> None:
        self._ticks += 1
        if self._ticks > _PATIENCE_TICKS:
            self._end(False)

    def _end(self, works: bool) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self.deleteLater()
            self._then(works)

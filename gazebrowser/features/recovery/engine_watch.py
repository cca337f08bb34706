"""Starts the window again when Chromium can no longer open any page."""

from __future__ import annotations

import logging
from typing import TYPE_CHECKING

from PyQt6 import sip
from PyQt6.QtCore import QTimer

from gazebrowser.core.wording import tr
from gazebrowser.web.engine_probe import EngineProbe
from gazebrowser.web.health import Trouble

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_WATCH_MS = 500
_CALM_S = 8.0  # with nothing being chosen, before the restart
_LONGEST_CHOICE_S = 120.0  # some input methods always seem to be choosing
_STUCK_LOAD_S = 10.0
_log = logging.getLogger(__name__)


class EngineWatch:
    """Probes Chromium after a page has crashed or hung, or when a load makes no progress.

    The restart waits until the person is on a page and is choosing nothing, so that it cuts off no call or sentence.
    """

    def __init__(self, app: App) -> None:
        self.broken = False
        self._app = app
        self._probe: EngineProbe | None = None
        self._probed_for: Trouble | None = None
        self._progress: int | None = None
        self._progress_at = app.clock()
        self._busy_at = app.clock()
        self._on_page_since = app.clock()
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        self._timer.start(_WATCH_MS)
        app.closing.add(self._close)

    def _watch(self) -> None:
        if self.broken:
            self._restart_when_calm()
        elif self._probe is None and (self._has_new_breakdown() or self._load_is_stuck()):
            self._probe = EngineProbe(self._app.browser.web, self._timer, self._probed)

    def _has_new_breakdown(self) -> bool:
        trouble = self._app.browser.current.trouble
        is_new = trouble is not self._probed_for
        self._probed_for = trouble
        return is_new and trouble is not None and trouble.kind in ("crashed", "hung")

    def _load_is_stuck(self) -> bool:
        """Whether a load has stood still for long with no process of its own."""
        tab = self._app.browser.current
        now = self._app.clock()
        if tab.progress != self._progress:
            self._progress = tab.progress
            self._progress_at = now
        if tab.progress is None or tab.live is None or now - self._progress_at < _STUCK_LOAD_S:
            return False
        self._progress_at = now
        return tab.live.page.renderProcessPid() <= 0

    def _probed(self, works: bool) -> None:
        self._probe = None
        _log.info("Chromium %s start a new process", "can" if works else "cannot")
        if not works:
            self.broken = True
            self._busy_at = self._app.clock()
            self._on_page_since = self._busy_at
            text = tr("No page can be opened, so GazeBrowser will start again shortly. Talk still works.")
            self._app.shell.notices.show_lasting("engine", text)

    def _restart_when_calm(self) -> None:
        app = self._app
        shell = app.shell
        now = app.clock()
        if shell.stack or shell.paused or shell.notices.alarming:
            self._on_page_since = now
            self._busy_at = now
        elif app.chooser.is_choosing and now - self._on_page_since < _LONGEST_CHOICE_S:
            self._busy_at = now
        elif now - self._busy_at > _CALM_S:
            self._timer.stop()
            shell.restart()

    def _close(self) -> None:
        self._timer.stop()
        if self._probe is not None:
            sip.delete(self._probe)  # its page must go before the profile does

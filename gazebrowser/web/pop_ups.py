"""The windows that pages open. Each becomes a tab that keeps its opener."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtWebEngineCore import QWebEngineNavigationRequest, QWebEngineNewWindowRequest

from gazebrowser.core.addresses import is_web
from gazebrowser.core.hook import Hook
from gazebrowser.web.prompts import PopUp
from gazebrowser.web.scripts import WORLD
from gazebrowser.web.tab import Tab

if TYPE_CHECKING:
    from gazebrowser.web.browser import Browser

_BLANK_MS = 30_000  # a blank window that gets no address for so long is dropped


class PopUps:
    """Opens a window that the person asked for, and holds any other back until they allow it."""

    def __init__(self, browser: Browser) -> None:
        # Given a window's address and its opener's, it says whether the filter lists name that pop-up.
        self.is_advert: Callable[[str, str], bool] = lambda _url, _opener: False
        self.blocked: Hook[[]] = Hook()
        self._browser = browser
        self._held: _HeldWindow | None = None

    def consider(self, opener: Tab, request: QWebEngineNewWindowRequest) -> None:
        browser = self._browser
        url = request.requestedUrl().toString()
        if self.is_advert(url, opener.url):
            self.blocked()
        elif request.isUserInitiated():
            tab = browser.new_tab("")
            tab.opener = opener
            self._close_if_advert(tab, opener.url)
            request.openIn(tab.content.page)
        elif opener is browser.current and all(one.waits_aside for one in opener.content.page.prompts):
            self.drop_held()
            self._held = _HeldWindow(browser, self, opener, request)

    def drop_held(self) -> None:
        if self._held is not None:
            self._held.drop()
            self._held = None

    def _close_if_advert(self, tab: Tab, opener_url: str) -> None:
        """An advert often starts blank or at a harmless address, and then moves on."""

        def check(request: QWebEngineNavigationRequest) -> None:
            is_first = not is_web(tab.visited)
            if is_first and request.isMainFrame() and self.is_advert(request.url().toString(), opener_url):
                request.reject()
                QTimer.singleShot(0, lambda: self._browser.discard(tab))
                self.blocked()

        tab.content.page.navigationRequested.connect(check)


class _HeldWindow:
    """A window that exists for its opener, but loads nothing and does not show until it is allowed."""

    def __init__(
        self, browser: Browser, pop_ups: PopUps, opener: Tab, request: QWebEngineNewWindowRequest
    ) -> None:
        self._browser = browser
        self._pop_ups = pop_ups
        self._opener = opener
        self._tab = browser.unlisted_tab()
        self._tab.opener = opener
        self._url = ""
        self._question: PopUp | None = None
        self._is_held = True
        page = self._tab.content.page
        page.silenced = True
        page.navigationRequested.connect(self._hold_back)
        page.windowCloseRequested.connect(lambda: QTimer.singleShot(0, self.drop))
        self._timer = QTimer(page)
        self._timer.timeout.connect(self.drop)
        self._timer.start(_BLANK_MS)
        request.openIn(page)

    def drop(self) -> None:
        if self._is_held:
            self._is_held = False
            if self._question is not None:
                self._question.answer(None)
            self._browser.release(self._tab)

    def _hold_back(self, request: QWebEngineNavigationRequest) -> None:
        url = request.url().toString()
        if not self._is_held or url == "about:blank":
            return
        request.reject()
        if request.isMainFrame() and is_web(url) and not self._url:
            self._url = url
            QTimer.singleShot(0, self._ask)

    def _ask(self) -> None:
        opener = self._opener
        if not self._is_held or opener.live is None or opener is not self._browser.current:
            self.drop()
        elif self._pop_ups.is_advert(self._url, opener.url):
            self._pop_ups.blocked()
            self.drop()
        else:
            self._timer.stop()
            self._question = PopUp(opener.live.page.url().host(), self._url)
            opener.live.page.ask(self._question, self._answered)

    def _answered(self, allowed: bool | None) -> None:
        if not (allowed and self._is_held):
            self.drop()
            return
        self._is_held = False
        page = self._tab.content.page
        page.listen_again()
        self._browser.adopt(self._tab)
        # An address that the browser itself loads would cut the window off from its opener.
        page.runJavaScript(f"location.replace({json.dumps(self._url)})", WORLD)

"""The open tabs, kept in step with the profile's history and saved tabs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from PyQt6 import sip
from PyQt6.QtCore import QObject, QRect, QTimer, QUrl
from PyQt6.QtGui import QKeyEvent
from PyQt6.QtWebEngineCore import QWebEngineFullScreenRequest
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.addresses import START_URL, built_in_name, is_web, without_secrets
from gazebrowser.core.events import Events
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.profile.person import Profile
from gazebrowser.profile.places import SavedTab
from gazebrowser.web.content import Content
from gazebrowser.web.downloads import Downloads
from gazebrowser.web.messages import Message
from gazebrowser.web.page import Page
from gazebrowser.web.pop_ups import PopUps
from gazebrowser.web.profile import WebProfile
from gazebrowser.web.prompts import Prompt
from gazebrowser.web.storage import WebStorage
from gazebrowser.web.tab import Tab
from gazebrowser.web.view import WebView

_STORE_PERIOD_MS = 250
_MOST_LOADED_TABS = 5  # each costs the window 25 MB, and has a process of its own


class Browser(QObject):
    """The tabs, and what their pages ask and tell."""

    def __init__(self, window: QWidget, profile: Profile, events: Events) -> None:
        super().__init__(window)  # type: ignore[arg-type]
        self.tabs: list[Tab] = []
        self.changed: Hook[[]] = Hook()
        self.asked: Hook[[Prompt[Any]]] = Hook()
        self.page_restrained: Hook[[]] = Hook()  # for flooding the window
        self.heard: Hook[[Message]] = Hook()  # from the helpers of the current tab
        self.opened: Hook[[Content]] = Hook()  # for any tab, before its first load
        self.takes_hover: Callable[[], bool] = lambda: True
        self.key_taken: Callable[[QKeyEvent], bool] = lambda _: False
        self.clicked_by_hand: Hook[[Point]] = Hook()
        self.distrusted: set[str] = set()  # sites opened in spite of a bad certificate
        self.remembers = True  # off while the tabs are not the person's own
        self._storage = WebStorage(profile.folder / "web", writable=not profile.unwritable)
        self.web = WebProfile(self._storage.folder)
        self.cookies_at_start = self._storage.cookies_at_start
        self.web.use_language(profile.settings.text("language"))
        self.pop_ups = PopUps(self)
        self.downloads = Downloads(lambda: profile.downloads)
        self.web.downloadRequested.connect(self.downloads.consider)
        self._window = window
        self._profile = profile
        self._events = events
        self._current: Tab | None = None
        self._viewport = QRect(0, 0, 800, 600)
        self._scale = 1.0
        self._saved: list[SavedTab] = []
        self._unstored: set[Tab] = set()
        self._store_timer = QTimer(self)
        self._store_timer.setSingleShot(True)
        self._store_timer.timeout.connect(self._store_changes)

    @property
    def current(self) -> Tab:
        assert self._current is not None
        return self._current

    def restore(self, url: str | None, resume: bool = True) -> None:
        """Reopens the last run's tabs, and shows `url` if there is one.

        With `resume` off they stay unloaded behind the start page.
        """
        saved = self._profile.open_tabs.load()
        self.tabs = [Tab(tab.url, tab.title, tab.zoom, self._make_content) for tab in saved]
        wanted = url or (None if resume and saved else START_URL)
        if wanted is None:
            current = (tab for tab, was in zip(self.tabs, saved, strict=True) if was.is_current)
            self.show(next(current, self.tabs[0]))
        elif same := [tab for tab in self.tabs if tab.url.rstrip("/") == wanted.rstrip("/")]:
            self.show(same[0])
        else:
            self.new_tab(wanted)

    def new_tab(self, url: str = START_URL) -> Tab:
        tab = self.unlisted_tab(url)
        self.adopt(tab)
        return tab

    def unlisted_tab(self, url: str = "") -> Tab:
        """Returns a tab that is not among the open ones. It must be passed to `adopt` or `release`."""
        return Tab(url, "", self._profile.settings.number("page.zoom_percent") / 100, self._make_content)

    def adopt(self, tab: Tab) -> None:
        self.tabs.append(tab)
        self.show(tab)

    def show(self, tab: Tab) -> None:
        before = self._current
        self._current = tab
        if before is not None and before is not tab and before.live:
            before.take_preview()
            before.live.page.triggerAction(Page.WebAction.ExitFullScreen)
            before.live.health.watch(False)
            before.live.view.hide()
        view = tab.content.view
        view.setGeometry(self._viewport)
        view.lower()
        view.show()
        view.setFocus()
        tab.content.health.watch(True)
        tab.shown_at = 1 + max(one.shown_at for one in (tab, *self.tabs))
        for old in sorted(self.tabs, key=lambda one: -one.shown_at)[_MOST_LOADED_TABS:]:
            if old.live:
                old.live.unload()
        self._update()

    def close(self, tab: Tab) -> None:
        """Closes a tab, unless its page asks the person to stay and they agree."""
        if tab.live is None or tab.trouble or tab.at_start or tab.live.page.silenced:
            self.discard(tab)
        else:
            tab.live.page.triggerAction(Page.WebAction.RequestClose)

    def discard(self, tab: Tab) -> None:
        """Closes a tab without asking its page."""
        if tab not in self.tabs:
            return
        index = self.tabs.index(tab)
        self.tabs.remove(tab)
        if not self.tabs:
            self.new_tab()
        elif tab is self._current:
            if tab.opener is not None and tab.opener in self.tabs:
                self.show(tab.opener)
            else:
                self.show(self.tabs[max(index - 1, 0)])
        self.release(tab)
        self._update()

    def release(self, tab: Tab) -> None:
        """Deletes the page of a tab that is not among the open ones."""
        if tab.live:
            content = tab.live
            tab.live = None
            content.page.refuse_all()
            content.health.end_hung_process()
            content.page.blockSignals(True)
            content.view.hide()
            content.view.deleteLater()

    @contextmanager
    def lent(self, url: str) -> Iterator[None]:
        """Puts the person's tabs aside for a `with` block, and opens `url`.

        At its end their tabs come back as they were.
        """
        own = self.tabs
        current = self.current
        self.tabs = []
        self.remembers = False
        self.new_tab(url)
        try:
            yield
        finally:
            self._store_changes()  # while nothing is remembered
            borrowed = self.tabs
            self.tabs = [*own, *self.tabs]
            self.show(current)
            for tab in borrowed:
                self.discard(tab)
            self.remembers = True

    def clear_history(self) -> None:
        """Clears the history, with all that Chromium knows of the visits. Cookies stay, and so do sign-ins."""
        self._profile.history.clear()
        self._profile.site_icons.clear()
        self.web.clear_cache()
        self.web.clearAllVisitedLinks()
        self._storage.forget_visits()

    def place(self, viewport: Rect, scale: float = 1.0) -> None:
        """Sets where pages show in the window. `scale` applies on top of each tab's own zoom."""
        if scale != self._scale:
            self._scale = scale
            for tab in self.tabs:
                tab.set_scale(scale)
        geometry = QRect(*(round(value) for value in viewport))
        if geometry != self._viewport:
            self._viewport = geometry
            if self._current is not None:
                self._current.content.view.setGeometry(geometry)

    def shut_down(self) -> None:
        """Deletes the pages and then their profile, which only then writes its cookies."""
        self._store_changes()
        self.pop_ups.drop_held()
        for tab in self.tabs:
            if tab.live:
                tab.live.page.refuse_all()
                tab.live.health.end_hung_process()
                tab.live.page.blockSignals(True)
                tab.live = None
        for view in self._window.findChildren(WebView):
            sip.delete(view)
        self._store_timer.stop()
        sip.delete(self.web)
        self._storage.close()

    def _make_content(self, tab: Tab) -> Content:
        content = Content(self.web, self._window)
        view = content.view
        page = content.page
        view.takes_hover = lambda: self.takes_hover()
        view.key_taken = lambda event: self.key_taken(event)
        view.clicked_by_hand = self.clicked_by_hand
        tab.scale = self._scale
        page.setZoomFactor(tab.zoom_factor)
        page.asked.add(self.asked)
        page.guard.restrained.add(self.page_restrained)
        content.bridge.heard.add(lambda message: self.heard(message) if tab is self._current else None)
        content.targets_changed.add(lambda: self.changed() if tab is self._current else None)
        content.health.changed.add(self._update)
        page.urlChanged.connect(lambda url: self._moved(tab, url))
        page.titleChanged.connect(lambda title: self._renamed(tab, title))
        page.loadProgress.connect(lambda percent: self._progressed(tab, percent))
        page.loadFinished.connect(lambda: self._progressed(tab, 100))
        page.zoomFactorChanged.connect(self._update)
        page.newWindowRequested.connect(lambda request: self.pop_ups.consider(tab, request))
        page.windowCloseRequested.connect(lambda: QTimer.singleShot(0, lambda: self.discard(tab)))
        page.fullScreenRequested.connect(lambda request: self._full_screen(tab, request))
        self.opened(content)
        return content

    def _moved(self, tab: Tab, url: QUrl) -> None:
        address = url.toString(QUrl.ComponentFormattingOption.FullyEncoded)
        if not address or (address == "about:blank" and tab.trouble):
            return
        tab.page_title = tab.content.page.title()
        tab.url = address
        if not built_in_name(address):
            self._events.mark(f"Loading URL: {without_secrets(address)[:2000]}")
        self._store_soon(tab)
        self.changed()

    def _renamed(self, tab: Tab, title: str) -> None:
        tab.page_title = title
        self._store_soon(tab)

    def _store_soon(self, tab: Tab) -> None:
        """Stores a tab's title and address at once, or a little later if a page changes them in a loop."""
        self._unstored.add(tab)
        if not self._store_timer.isActive():
            self._store_changes()

    def _store_changes(self) -> None:
        tabs = self._unstored
        self._unstored = set()
        for tab in tabs:
            self._visit(tab)  # a script may have moved within the page
            if self.remembers:
                self._profile.history.rename(tab.url, tab.title)
        if tabs:
            self._store_timer.start(_STORE_PERIOD_MS)
            self._update()

    def _progressed(self, tab: Tab, percent: int) -> None:
        was_loading = tab.progress is not None
        tab.progress = percent if percent < 100 else None
        if tab.progress is None and was_loading and tab.live:
            tab.live.page.setZoomFactor(tab.zoom_factor)  # Qt forgets it across some loads
            QTimer.singleShot(0, lambda: self._visit(tab))  # by then a failure is known
        self.changed()

    def _visit(self, tab: Tab) -> None:
        shows = tab.live and not tab.trouble and tab.progress is None
        if self.remembers and shows and tab.url != tab.visited:
            tab.visited = tab.url
            self._profile.history.visit(tab.url, tab.title)

    def _full_screen(self, tab: Tab, request: QWebEngineFullScreenRequest) -> None:
        request.accept()
        tab.full_screen = request.toggleOn()
        self.changed()

    def _update(self) -> None:
        tabs = [
            SavedTab(tab.url, tab.title, tab.zoom, tab is self._current)
            for tab in self.tabs
            if tab.at_start or is_web(tab.url) or tab.url.startswith("file:")
        ]
        if self.remembers and tabs != self._saved:
            self._saved = tabs
            self._profile.open_tabs.save(tabs)
        self.changed()

"""Applies the filter lists to every tab, with Brave's engine. Get it with `app.part(Blocker)`."""

from __future__ import annotations

import time
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtWebEngineCore import QWebEngineUrlRequestInfo, QWebEngineUrlRequestInterceptor

from gazebrowser.core.addresses import is_web, site_of
from gazebrowser.core.files import exists
from gazebrowser.core.json_data import typed
from gazebrowser.core.parts import BLOCKING
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.filters import Filters, read_filters
from gazebrowser.features.blocking.lists import FilterLists, list_sources
from gazebrowser.profile.folders import home
from gazebrowser.web.content import Content
from gazebrowser.web.messages import HidingNames, HidingWanted, Message

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FILE = "blocking.json"
_VERSION = 1
_LOAD_MS = 1000
_PREPARE_MS = 1000  # some time after the loading, for which a page may be waiting
_FIRST_CHECK_MS = 20_000
_CHECK_MS = 6 * 3600 * 1000
_Kind = QWebEngineUrlRequestInfo.ResourceType
_KINDS = {
    _Kind.ResourceTypeSubFrame: "sub_frame",
    _Kind.ResourceTypeStylesheet: "stylesheet",
    _Kind.ResourceTypeScript: "script",
    _Kind.ResourceTypeWorker: "script",
    _Kind.ResourceTypeImage: "image",
    _Kind.ResourceTypeFontResource: "font",
    _Kind.ResourceTypeObject: "object",
    _Kind.ResourceTypeMedia: "media",
    _Kind.ResourceTypeXhr: "xhr",
    _Kind.ResourceTypePing: "ping",
    _Kind.ResourceTypeWebSocket: "websocket",
}
_WHOLE_PAGES = (_Kind.ResourceTypeMainFrame, _Kind.ResourceTypeNavigationPreloadMainFrame)


class Blocker:
    """Keeps the lists fresh, and knows the sites that are exempt. Nothing is fetched while blocking is off."""

    def __init__(self, app: App) -> None:
        self.updating = False
        self.fault = ""
        self._app = app
        self._settings = app.settings
        self._filters: Filters | None = None
        self._pop_up_filters: Filters | None = None
        self._looked_for_filters = False
        stored = app.profile.documents.load(_FILE, _VERSION, lambda data: typed(list[str], data["exempt"]))
        self.exempt = set(stored or ())
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.update)
        self._timer.start(_FIRST_CHECK_MS)
        app.browser.opened.add(self._attach)
        app.browser.pop_ups.is_advert = self._is_advert
        app.settings.changed.add(self._setting_changed)
        # A first page may ask for the filters sooner.
        app.started.add(lambda: QTimer.singleShot(_LOAD_MS, lambda: self.filters))

    @property
    def on(self) -> bool:
        return self._settings.flag("blocking.on") and BLOCKING.is_installed

    @property
    def lists(self) -> FilterLists:
        text = self._settings.text
        return FilterLists(home() / "filters", list_sources(text("blocking.lists"), text("language")))

    @property
    def filters(self) -> Filters | None:
        """The compiled filters, loaded on first use. They are None while blocking is off or no list has arrived."""
        if not self._looked_for_filters and self.on:
            self._looked_for_filters = True
            if not self._load():
                self.update()
        return self._filters

    def update(self) -> None:
        """Fetches the lists that are old, in a process of its own."""
        self._timer.start(_CHECK_MS)
        is_whole = self._filters is not None and exists(self.lists.compiled_pop_ups)
        if self.on and not self.updating and (not is_whole or self.lists.stale(time.time())):
            self.updating = True
            self._app.background.train(
                partial(self.lists.refresh, time.time()),
                partial(self._updated, self.lists.sources),
                lane="filters",
            )
            self._app.shell.refresh()

    def set_exempt(self, site: str, exempt: bool) -> None:
        if exempt:
            self.exempt.add(site)
        else:
            self.exempt.discard(site)
        self._app.profile.documents.save(_FILE, _VERSION, {"exempt": sorted(self.exempt)})

    def filters_for(self, page_url: str) -> Filters | None:
        """Returns the filters for a page, or None if nothing is to be blocked there."""
        return self.filters if is_web(page_url) and site_of(page_url) not in self.exempt else None

    def _is_advert(self, url: str, opener_url: str) -> bool:
        """Whether the lists name that pop-up. Their rules for pop-ups are loaded when a page first opens one."""
        if not is_web(url) or self.filters_for(opener_url) is None:
            return False
        self._pop_up_filters = self._pop_up_filters or read_filters(self.lists.compiled_pop_ups)
        filters = self._pop_up_filters
        return filters is not None and filters.blocks(url, opener_url, "other")

    def _load(self) -> bool:
        """Loads the compiled filters from their file, and returns whether that worked."""
        filters = read_filters(self.lists.compiled)
        if filters is None:
            return False
        self._pop_up_filters = None
        filters.prepare_for_any_request()
        QTimer.singleShot(_PREPARE_MS, filters.prepare_for_scripts)
        self._filters = filters
        return True

    def _updated(self, sources: tuple[str, ...], faults: list[str] | None, fault: str) -> None:
        had_filters = self._filters is not None
        self.updating = False
        first_list_fault = faults[0] if faults else ""
        self.fault = fault or first_list_fault
        if sources != self.lists.sources:
            self.update()
        elif self.on and not self._load():
            self._app.shell.notices.show_briefly(self.fault or tr("Nothing was found."), "alert-outline")
        elif self.on and not had_filters:
            self._app.shell.notices.show_briefly(
                tr("Adverts are blocked from the next page on."), "shield-check-outline"
            )
        self._app.shell.refresh()

    def _setting_changed(self, key: str) -> None:
        if key in ("blocking.on", "blocking.lists", "language"):
            self._filters = None
            self._looked_for_filters = False
            if self.filters is not None:
                self.update()

    def _attach(self, content: Content) -> None:
        page_filter = PageFilter(self, content)
        content.page.setUrlRequestInterceptor(page_filter)
        content.bridge.heard.add(page_filter.hear)


class PageFilter(QWebEngineUrlRequestInterceptor):
    """Blocks one page's requests, and tells its frames what to hide. A whole page is never blocked."""

    def __init__(self, blocker: Blocker, content: Content) -> None:
        super().__init__(content.page)
        self.blocked = 0
        self._blocker = blocker
        self._page = content.page
        self._bridge = content.bridge
        # For each frame, the general rules that do not apply to its site.
        self._exceptions: dict[str, set[str]] = {}

    def interceptRequest(self, info: QWebEngineUrlRequestInfo) -> None:
        if not self._blocker.on:
            return
        kind = info.resourceType()
        if kind in _WHOLE_PAGES:
            return
        page = info.firstPartyUrl().toString() or self._page.url().toString()
        if filters := self._blocker.filters_for(page):
            url = bytes(info.requestUrl().toEncoded().data()).decode()
            initiator = info.initiator().toString()
            source = initiator if is_web(initiator) else page
            if filters.blocks(url, source, _KINDS.get(kind, "other")):
                self.blocked += 1
                info.block(True)

    def hear(self, message: Message) -> None:
        """Answers a frame that asks which of its elements to hide."""
        if message["type"] == "gone":
            self._exceptions.pop(message["frame"], None)
        elif message["type"] == "hiding":
            self._hide_by_address(message)
        elif message["type"] == "hidingNames":
            self._hide_by_names(message)

    def _hide_by_address(self, message: HidingWanted) -> None:
        page = message["url"] if message["isTop"] else self._page.url().toString()
        if (filters := self._blocker.filters_for(page)) is None:
            return
        rules = filters.engine.url_cosmetic_resources(message["url"])
        self._exceptions[message["frame"]] = rules.exceptions
        uses_general_rules = not rules.generichide  # type: ignore[attr-defined]
        self._bridge.call(message["frame"], "hide", _safe_selectors(rules.hide_selectors), uses_general_rules)

    def _hide_by_names(self, message: HidingNames) -> None:
        if (filters := self._blocker.filters_for(self._page.url().toString())) is None:
            return
        exceptions_here = self._exceptions.get(message["frame"], set())
        if found := filters.engine.hidden_class_id_selectors(
            message["classes"], message["ids"], exceptions_here
        ):
            self._bridge.call(message["frame"], "hide", _safe_selectors(found), True)


def _safe_selectors(selectors: Iterable[str]) -> list[str]:
    """Drops the selectors that could inject styles of their own."""
    return [one for one in selectors if "{" not in one and "}" not in one and "/*" not in one]

"""Takes the icon of a site that is on the start page, while the person visits that site."""

from __future__ import annotations

from contextlib import suppress
from functools import cache, partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import is_web, site_of
from gazebrowser.core.resources import resource
from gazebrowser.profile.site_icons import ICON_PX, decode_icon
from gazebrowser.screens.browsing.start import favourites
from gazebrowser.web.scripts import WORLD

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_PAUSE_MS = 2000  # after a load, and between two looks at the script's result
_MOST_LOOKS = 5


@cache
def _script() -> str:
    function = resource("assets", "scripts", "site_icon.js").read_text(encoding="utf-8")
    return f"({function.strip().removesuffix(';')})({ICON_PX})"


class IconCollector:
    """Asks the page that shows for its icon. No site is ever asked that is not open."""

    def __init__(self, app: App) -> None:
        self.pause_ms = _PAUSE_MS
        self._app = app
        self._url = ""  # of the page that was last considered
        self._looks = 0
        self._without_icon: set[str] = set()
        self._timer = QTimer(app.window)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        app.browser.changed.add(self._note_change)
        app.closing.add(self._timer.stop)

    def _note_change(self) -> None:
        tab = self._app.browser.current
        if tab.progress is None and tab.url != self._url:
            self._url = tab.url
            self._looks = 0
            self._timer.start(self.pause_ms)

    def _wanted_site(self) -> str | None:
        """Returns the site that shows, if it has a tile that lacks its icon."""
        browser = self._app.browser
        profile = self._app.profile
        tab = browser.current
        if not (browser.remembers and is_web(tab.url) and tab.url == self._url and not tab.trouble):
            return None
        site = site_of(tab.url)
        if site in self._without_icon or profile.site_icons.get(site):
            return None
        return site if any(site_of(place.url) == site for place, _ in favourites(profile)) else None

    def _look(self) -> None:
        live = self._app.browser.current.live
        if live is not None and (site := self._wanted_site()):
            self._looks += 1
            live.page.runJavaScript(_script(), WORLD, partial(self._take, site))

    def _take(self, site: str, answer: object) -> None:
        if not self._app.browser.current.live or site != self._wanted_site():
            return
        if answer is None and self._looks < _MOST_LOOKS:
            self._timer.start(self.pause_ms)
            return
        with suppress(ValueError):
            self._app.profile.site_icons.add(site, decode_icon(str(answer)))
            return
        self._without_icon.add(site)

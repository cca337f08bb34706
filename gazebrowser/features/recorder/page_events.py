"""The event `page`, which says what page shows, where on the screen, and how far it is scrolled."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from gazebrowser.core.geometry import Rect

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_LONGEST_ADDRESS = 2000


class PageState(NamedTuple):
    """The page on show. All lengths are in screen pixels, as the gaze is."""

    url: str
    title: str
    rect: Rect
    scroll: tuple[float, float]


def page_state(app: App) -> PageState | None:
    """Returns the web page that fills the screen, or None while any other screen shows."""
    if app.scene.screen != "page" or app.scene.page is None:
        return None
    tab = app.browser.current
    if tab.live is None or (report := tab.live.reports.top) is None:
        return None
    to_screen = app.display.to_screen
    right, down = (round(css_px * tab.zoom_factor * to_screen.scale, 1) for css_px in report["scroll"])
    rect = Rect(*(round(value, 1) for value in to_screen.rect(app.scene.page)))
    return PageState(tab.url, tab.title, rect, (right, down))


class PageEvents:
    """Sends the event whenever the page's state changes. Get it with `app.part(PageEvents)`."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._sent: PageState | None = None
        app.shown.add(lambda _scene: self._follow())
        app.browser.changed.add(self._follow)  # a scroll need not change the Scene

    def repeat(self) -> None:
        """Sends the present state again, for a new recording or consumer."""
        self._sent = None
        self._follow()

    def _follow(self) -> None:
        state = page_state(self._app)
        if state is not None and state != self._sent:
            url = state.url if len(state.url) <= _LONGEST_ADDRESS else state.url.partition("?")[0][:200]
            self._app.events.emit(
                "page", None, url=url, title=state.title, rect=list(state.rect), scroll=list(state.scroll)
            )
        self._sent = state

"""Shows once, on the first page, how to open a link and how to scroll by gaze."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Scene, Selection
from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.page import PageScreen

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_MOST_SELECTIONS = 6  # on pages; whoever has made so many needs no hint


class _Hint(NamedTuple):
    rect: Rect
    icon: str
    words: str


class FirstHints:
    """Draws the hints over the page. Each disappears once the person has done what it says."""

    def __init__(self, app: App) -> None:
        self.shown: list[_Hint] = []
        self._app = app
        self._wanted: set[Literal["link", "scroll"]] = {"link", "scroll"}
        self._selections = 0
        app.shown.add(self._place)
        app.chosen.add(self._chosen)
        app.painted_over.add(self._paint)

    def _chosen(self, selection: Selection) -> None:
        if self.shown:
            self._selections += 1
            if selection.target.on_page:
                self._wanted.discard("link")
            elif selection.held_s is not None:
                self._wanted.discard("scroll")
            if self._selections >= _MOST_SELECTIONS:
                self._wanted.clear()
            self._place(self._app.scene)

    def _place(self, scene: Scene) -> None:
        app = self._app
        hints = []
        if self._wanted and isinstance(app.screen, PageScreen) and app.settings.input_method.dwells:
            layout = app.shell.layout
            page = layout.page.inset(layout.look.gap)
            width = min(17 * layout.look.em, 0.8 * layout.page.width)
            own_words = app.settings.dwell_words(app.settings.input_method)
            if "link" in self._wanted and any(target.on_page for target in scene.targets):
                words = tr("To open a link, rest your eyes on it. Then look at its button on this side.")
                words = tr(own_words.opening_a_link) if own_words else words
                left = page.x if layout.swapped else page.right - width
                height = 4 * layout.look.line_height()
                icon = "arrow-left-bold" if layout.swapped else "arrow-right-bold"
                hints.append(_Hint(Rect(left, page.centre.y - height / 2, width, height), icon, words))
            if "scroll" in self._wanted and (edge := scene.find("scroll_down")):
                height = 2.4 * layout.look.line_height()
                rect = Rect(page.centre.x - width / 2, edge.rect.y - height, width, height)
                words = tr(own_words.scrolling) if own_words else tr("To scroll, look at the lower edge.")
                hints.append(_Hint(rect, "arrow-down-bold", words))
        if hints and not app.settings.flag("first_run.hints_shown"):
            app.settings.set("first_run.hints_shown", True)
        for hint in set(hints) ^ set(self.shown):
            app.window.overlay.redraw(hint.rect)
        self.shown = hints

    def _paint(self, painter: QPainter) -> None:
        look = self._app.shell.layout.look
        for rect, icon, words in self.shown:
            inner = rect.inset(0.6 * look.em, look.gap)
            icon_px = 2.4 * look.em
            if icon == "arrow-right-bold":
                text, arrow = inner.split_left(inner.width - icon_px)
            else:
                arrow, text = inner.split_left(icon_px)
            look.card(painter, rect, "notice", "on_notice", 2)
            look.icon(painter, arrow.inset(0.2 * look.em), icon, "on_notice")
            look.text(painter, text, words, 1.0, "on_notice", bold=True)

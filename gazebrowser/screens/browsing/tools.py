"""The page panel's tools, and zoom."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.screens.browsing.actions import PageActionScreen
from gazebrowser.screens.browsing.article import open_reading_view
from gazebrowser.screens.browsing.edges import scrollable
from gazebrowser.screens.browsing.finding import ask_what_to_find
from gazebrowser.screens.browsing.magnifier import MagnifierScreen, SelectTextScreen
from gazebrowser.screens.browsing.page_keys import PageKeysScreen
from gazebrowser.screens.browsing.player import open_player
from gazebrowser.screens.browsing.pointing import PointingScreen
from gazebrowser.screens.menu import on_the_page
from gazebrowser.screens.places import bookmark_button
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, View
from gazebrowser.web.messages import PointerAction
from gazebrowser.web.targets import ACTIONS

_PAST_ANY_PAGE_PX = 10_000_000
_ZOOM_STEPS = 8


class PageToolsScreen(TileScreen):
    """The menu of tools for the current page."""

    name = "page_tools"
    icon = "toolbox-outline"
    tile_size = (1.6, 1.1)

    def title(self) -> str:
        return tr("Page tools")

    def tiles(self) -> Sequence[Button]:
        shell = self.shell
        tab = self.shell.browser.current
        automatic = shell.settings.flag("scroll.auto")
        toggle_automatic = on_the_page(shell, partial(shell.settings.set, "scroll.auto", not automatic))
        return [
            Button(
                "magnifier",
                tr("Magnifier"),
                "crosshairs-gps",
                on_the_page(shell, lambda: shell.open(MagnifierScreen(shell))),
            ),
            Button(
                "zoom",
                tr("Zoom"),
                "magnify-plus-outline",
                on_the_page(shell, lambda: shell.open(ZoomScreen(shell))),
            ),
            Button("top", tr("Jump to top"), "arrow-collapse-up", on_the_page(shell, self._to_top)),
            Button(
                "auto_scroll",
                tr("Scroll while I read"),
                "arrow-expand-down",
                toggle_automatic,
                checked=automatic,
                is_switch=True,
            ),
            Button("reload", tr("Reload"), "refresh", on_the_page(shell, tab.reload)),
            bookmark_button(shell),
            Button(
                "find",
                tr("Find in page"),
                "text-search",
                on_the_page(shell, partial(ask_what_to_find, shell)),
            ),
            Button(
                "select_text",
                tr("Select text"),
                "format-text",
                on_the_page(shell, lambda: shell.open(SelectTextScreen(shell))),
            ),
            Button(
                "reading_view",
                tr("Reading view"),
                "book-open-variant",
                on_the_page(shell, partial(open_reading_view, shell)),
            ),
            Button(
                "player", tr("Video or sound"), "play-circle-outline", on_the_page(shell, self._control_media)
            ),
            *(
                Button(action, tr(label), icon, on_the_page(shell, partial(self._open_action, action)))
                for action, (label, icon) in ACTIONS.items()
            ),
            Button(
                "point",
                tr("Point"),
                "cursor-default-click-outline",
                on_the_page(shell, lambda: shell.open(PointingScreen(shell))),
            ),
            Button(
                "keys",
                tr("Keys"),
                "keyboard-variant",
                on_the_page(shell, lambda: shell.open(PageKeysScreen(shell))),
            ),
            *shell.buttons_for("page_tools"),
        ]

    def _open_action(self, action: PointerAction) -> None:
        self.shell.open(PageActionScreen(self.shell, action))

    def _control_media(self) -> None:
        content = self.shell.browser.current.content
        players = [one for one in content.targets(self.shell.layout.page) if one.target.kind == "media"]
        largest = max(players, key=lambda one: one.target.rect.area, default=None)
        element = largest.element if largest else content.whole_page
        if element:
            open_player(self.shell, element, toggle=False)

    def _to_top(self) -> None:
        content = self.shell.browser.current.content
        boxes = [
            one
            for one in content.targets(self.shell.layout.page)
            if "up" in one.ways and one.scrolls_by != "map"
        ]
        inner = max(boxes, key=lambda one: one.target.rect.area, default=None)
        whole = content.page_scrollable()
        box = scrollable(self.shell, inner) if inner and "up" not in whole.ways else whole
        content.scroller.scroll(
            box._replace(by="script") if box.by == "stops" else box, 0, -_PAST_ANY_PAGE_PX
        )


class ZoomScreen(Screen):
    """Makes the page larger or smaller."""

    name = "zoom"

    def compose(self) -> View:
        tab = self.shell.browser.current
        view = View(tr("Zoom"), "magnify-plus-outline", f"{tab.zoom:.0%}", shows_page=True)
        buttons = [
            Button(
                "zoom_in",
                tr("Larger"),
                "magnify-plus-outline",
                partial(tab.step_zoom, 1),
                repeats=_ZOOM_STEPS,
                undone_by="zoom_out",
            ),
            Button(
                "zoom_out",
                tr("Smaller"),
                "magnify-minus-outline",
                partial(tab.step_zoom, -1),
                repeats=_ZOOM_STEPS,
                undone_by="zoom_in",
            ),
            Button("zoom_reset", "100%", "backup-restore", partial(tab.set_zoom, 1.0)),
            Button("ok", tr("OK"), "check", self.close, style="primary"),
        ]
        return self.add_panels(view, right=buttons)

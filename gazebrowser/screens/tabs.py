"""The open tabs, with previews."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.addresses import site_of
from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.web.tab import Tab


class TabsScreen(TileScreen):
    """Shows, opens or closes tabs."""

    name = "tabs"
    icon = "tab"
    tile_size = (2.4, 1.9)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._closing = False
        shell.browser.current.take_preview()
        shell.events.mark("Open Tab Overview")

    def closed(self) -> None:
        self.shell.events.mark("Close Tab Overview")

    def title(self) -> str:
        return tr("Tabs")

    def message(self) -> str:
        return tr("Choose the tabs to close.") if self._closing else ""

    def tiles(self) -> Sequence[Button]:
        browser = self.shell.browser
        return [
            Button(
                f"{'close_' if self._closing else ''}tab:{tab.number}",
                tab.title,
                "home-outline" if tab.at_start else "web",
                partial(self._choose, tab),
                detail=site_of(tab.url) if not tab.at_start else "",
                picture=tab.preview,
                risky=self._closing,
                checked=tab is browser.current or None,
            )
            for tab in browser.tabs
        ]

    def actions(self) -> Sequence[Button]:
        browser = self.shell.browser
        return [
            Button("new_tab", tr("New tab"), "plus", self._new, style="primary"),
            Button(
                "close_tab", tr("Close this tab"), "close", lambda: browser.close(browser.current), risky=True
            ),
            Button(
                "close_tabs",
                tr("Choose tabs to close"),
                "close-box-multiple-outline",
                self._toggle_closing,
                checked=self._closing or None,
            ),
        ]

    def _choose(self, tab: Tab) -> None:
        if self._closing:
            self.shell.browser.close(tab)
        else:
            self.shell.home()
            self.shell.browser.show(tab)

    def _new(self) -> None:
        self.shell.events.mark("Open new tab")
        self.shell.home()
        self.shell.browser.new_tab()

    def _toggle_closing(self) -> None:
        self._closing = not self._closing

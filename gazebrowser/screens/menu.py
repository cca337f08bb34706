"""The menu, which holds everything that has no room on the browser panel."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.core.addresses import START_URL
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.asking import edit_address
from gazebrowser.screens.places import BookmarksScreen, HistoryScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tabs import TabsScreen
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Action, Button


def on_the_page(shell: Shell, action: Action) -> Action:
    """Returns an action that closes the open screens, and then does `action`."""

    def act() -> None:
        shell.home()
        action()

    return act


def forward_button(shell: Shell) -> Button:
    tab = shell.browser.current
    return Button(
        "forward",
        tr("Forward"),
        "arrow-right",
        on_the_page(shell, tab.go_forward) if tab.can_go_forward else None,
        role=Role.OCCASIONAL,
        undone_by="back",
    )


def tabs_button(shell: Shell) -> Button:
    count = len(shell.browser.tabs)
    return Button(
        "tabs",
        tr("Tabs") if count == 1 else f"{tr('Tabs')} ({count})",
        "tab",
        lambda: shell.open(TabsScreen(shell)),
    )


def holds_tabs(shell: Shell) -> bool:
    """Whether Tabs is in the menu, since the browser panel has no room for it."""
    return len(shell.layout.left_slots) < 6


class MenuScreen(TileScreen):
    """The browser's menu."""

    name = "menu"
    icon = "menu"
    tile_size = (1.6, 1.1)

    def title(self) -> str:
        return tr("Menu")

    def tiles(self) -> Sequence[Button]:
        shell = self.shell
        return [
            Button("home", tr("Start page"), "home-outline", lambda: shell.visit(START_URL)),
            Button("address", tr("Address"), "magnify", on_the_page(shell, lambda: edit_address(shell))),
            forward_button(shell),
            *([tabs_button(shell)] if holds_tabs(shell) else ()),
            Button("bookmarks", tr("Bookmarks"), "star-outline", lambda: shell.open(BookmarksScreen(shell))),
            Button("history", tr("History"), "history", lambda: shell.open(HistoryScreen(shell))),
            *shell.buttons_for("menu"),
            Button("quit", tr("Quit"), "power", self._ask_quit, risky=True, prior=0.3),
        ]

    def _ask_quit(self) -> None:
        warning = tr("You may need someone's help to start it again. For a break, choose Rest instead.")
        self.shell.open(
            ConfirmScreen(self.shell, tr("Quit GazeBrowser?"), warning, tr("Quit"), self.shell.quit)
        )

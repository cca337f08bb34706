"""Bookmarks and history."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.addresses import SCHEME, is_web, shortened, site_of
from gazebrowser.core.wording import tr
from gazebrowser.profile.places import Place
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Button

_MOST_SHOWN = 500


def bookmark_button(shell: Shell) -> Button:
    """Returns the button that bookmarks the current page, or removes its bookmark."""
    tab = shell.browser.current
    bookmarks = shell.profile.bookmarks

    def add() -> None:
        stored = bookmarks.add([Place(tab.url, tab.title)])
        shell.home()
        if stored:  # else a lasting notice says why not
            shell.notices.show_briefly(tr("Bookmark added."), "star")

    if bookmarks.has(tab.url):
        return Button(
            "remove_bookmark",
            tr("Remove bookmark"),
            "star-minus-outline",
            partial(bookmarks.remove, tab.url),
            risky=True,
        )
    possible = not tab.at_start and (is_web(tab.url) or tab.url.startswith(("file:", SCHEME)))
    return Button("bookmark", tr("Bookmark this page"), "star-plus-outline", add if possible else None)


class _PlacesScreen(TileScreen):
    """The base of the lists of pages, which can be searched and from which pages can be removed."""

    tile_size = (2.4, 1.1)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._removing = False
        self._filter = ""

    def places(self) -> list[Place]:
        raise NotImplementedError

    def remove(self, place: Place) -> None:
        raise NotImplementedError

    def visit(self, place: Place) -> None:
        self.shell.visit(place.url)

    def message(self) -> str:
        if not self.places():
            return tr("Nothing was found.") if self._filter else tr("There is nothing here yet.")
        return tr("Choose what to remove.") if self._removing else ""

    def tiles(self) -> Sequence[Button]:
        prefix, action = ("remove", self.remove) if self._removing else ("open", self.visit)
        return [
            Button(
                f"{prefix}:{place.url}",
                place.title or shortened(place.url),
                "",
                partial(action, place),
                detail=shortened(place.url)[:80],
                risky=self._removing,
            )
            for place in self.places()
        ]

    def shared_actions(self) -> list[Button]:
        return [
            Button(
                "filter",
                self._filter or tr("Search"),
                "magnify",
                self._ask_filter,
                checked=bool(self._filter) or None,
            ),
            Button(
                "remove",
                tr("Remove"),
                "delete-outline",
                self._toggle_removing,
                checked=self._removing or None,
            ),
        ]

    def _toggle_removing(self) -> None:
        self._removing = not self._removing

    def _ask_filter(self) -> None:
        from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest

        def finish(text: str, _submit: bool) -> None:
            self._filter = text.strip().lower()
            self.sheet = 0

        self.shell.open(KeyboardScreen(self.shell, TextRequest(tr("Search"), finish, purpose="search")))


class BookmarksScreen(_PlacesScreen):
    """Opens or removes bookmarks."""

    name = "bookmarks"
    icon = "star-outline"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        shell.events.mark("Display bookmarks")

    def title(self) -> str:
        return tr("Bookmarks")

    def places(self) -> list[Place]:
        everything = self.shell.profile.bookmarks.all(-1 if self._filter else _MOST_SHOWN)
        return [place for place in everything if self._filter in " ".join(place).lower()][:_MOST_SHOWN]

    def remove(self, place: Place) -> None:
        self.shell.profile.bookmarks.remove(place.url)

    def empty_hint(self) -> str:
        hint = tr("Open a page that you like. Then come back here and choose “Bookmark this page”.")
        return "" if self._filter else hint

    def visit(self, place: Place) -> None:
        self.shell.events.mark(f"Open bookmark: {place.url}")
        super().visit(place)

    def actions(self) -> Sequence[Button]:
        return [bookmark_button(self.shell), *self.shared_actions()]


class HistoryScreen(_PlacesScreen):
    """Opens a visited page, or clears the history."""

    name = "history"
    icon = "history"

    def title(self) -> str:
        return tr("History")

    def places(self) -> list[Place]:
        return self.shell.profile.history.recent(_MOST_SHOWN, self._filter)

    def remove(self, place: Place) -> None:
        self.shell.profile.history.remove(place.url)
        self.shell.profile.site_icons.remove(site_of(place.url))

    def empty_hint(self) -> str:
        return "" if self._filter else tr("The pages that you visit are listed here.")

    def actions(self) -> Sequence[Button]:
        shell = self.shell
        ask = ConfirmScreen(
            shell, tr("Clear the whole history?"), "", tr("Clear"), shell.browser.clear_history
        )
        return [
            *self.shared_actions(),
            Button("clear_history", tr("Clear all"), "delete-sweep-outline", partial(shell.open, ask)),
        ]

"""The start page: search, and favourite sites."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.addresses import site_of
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.profile.places import Place
from gazebrowser.screens.asking import edit_address
from gazebrowser.screens.browsing.panel import TabScreen
from gazebrowser.screens.view import Button, View

_SUGGESTED = (
    ("https://{language}.wikipedia.org/", "Wikipedia", "wikipedia"),
    ("https://www.youtube.com/", "YouTube", "youtube"),
    ("https://mail.google.com/", "Gmail", "email-outline"),
    ("https://www.bbc.com/news", "BBC News", "newspaper-variant-outline"),
    ("https://www.openstreetmap.org/", "OpenStreetMap", "map-outline"),
    ("https://www.gutenberg.org/", "Project Gutenberg", "book-open-page-variant-outline"),
)
_MOST_TILES = 12


class StartScreen(TabScreen):
    """Offers the search and the favourite sites."""

    name = "start"

    def compose(self) -> View:
        shell = self.shell
        layout = shell.layout
        view = self.framed()
        view.icon = "home-outline"
        top, rest = layout.content.split_top(min(1.7 * layout.button_px, layout.content.height / 3))
        box = Rect.around(
            top.centre, min(top.width, 6 * layout.button_px), min(top.height, 1.15 * layout.button_px)
        )
        search = Button(
            "search",
            tr("Search or enter an address"),
            "magnify",
            lambda: edit_address(shell),
            style="primary",
            prior=3,
        )
        view.place([search], [box])
        room = min(_MOST_TILES, len(layout.grid(rest, 2.0, 1.2)))
        tiles = self._favourites(room)
        view.place(tiles, layout.grid(rest, 2.0, 1.2, len(tiles)))
        view.place(shell.buttons_for("start"), layout.right_slots)
        return view

    def _favourites(self, count: int) -> list[Button]:
        """Returns tiles for the bookmarks, then the most visited sites, then a few well-known ones."""
        profile = self.shell.profile
        found = [(place, "star-outline") for place in profile.bookmarks.all(count)]
        language = profile.settings.text("language")
        others = [(place, "history") for place in profile.history.most_visited(50)]
        others += [(Place(url.format(language=language), title), icon) for url, title, icon in _SUGGESTED]
        for place, icon in others:
            if all(site_of(place.url) != site_of(known.url) for known, _ in found):
                found.append((place, icon))
        return [
            Button(
                f"site:{place.url}",
                place.title or site_of(place.url),
                icon,
                partial(self.shell.visit, place.url),
                detail=site_of(place.url),
            )
            for place, icon in found[:count]
        ]

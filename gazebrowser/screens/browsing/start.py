"""The start page: a greeting, the search, what the person may go on with, and their sites."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache, partial

from PyQt6.QtGui import QPixmap

from gazebrowser.core.addresses import site_of
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.profile.person import Profile
from gazebrowser.profile.places import Place
from gazebrowser.screens.asking import edit_address
from gazebrowser.screens.browsing.greeting import Greeting
from gazebrowser.screens.browsing.panel import TabScreen
from gazebrowser.screens.button_drawing import hue_of
from gazebrowser.screens.layout import even_rows
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View

_SUGGESTED = (
    ("https://{language}.wikipedia.org/", "Wikipedia", "wikipedia"),
    ("https://www.youtube.com/", "YouTube", "youtube"),
    ("https://mail.google.com/", "Gmail", "email-outline"),
    ("https://www.bbc.com/news", "BBC News", "newspaper-variant-outline"),
    ("https://www.openstreetmap.org/", "OpenStreetMap", "map-outline"),
    ("https://www.gutenberg.org/", "Project Gutenberg", "book-open-page-variant-outline"),
)
_MOST_SITES = 12
# The least width and height of tiles, in buttons.
_SITE_SIZE = (1.9, 1.0)
_GO_ON_SIZE = (1.5, 1.1)
_GO_ON_TINT = "#e8a33d"
_LONGEST_DETAIL = 40


def favourites(profile: Profile) -> list[tuple[Place, str]]:
    """Returns the bookmarks, then the most visited sites, then a few well-known ones, each with an icon's name."""
    found = [(place, "star-outline") for place in profile.bookmarks.all(_MOST_SITES)]
    language = profile.settings.text("language")
    others = [(place, "history") for place in profile.history.most_visited(50)]
    others += [(Place(url.format(language=language), title), icon) for url, title, icon in _SUGGESTED]
    sites = {site_of(place.url) for place, _ in found}
    for place, icon in others:
        if site_of(place.url) not in sites:
            sites.add(site_of(place.url))
            found.append((place, icon))
    return found[:_MOST_SITES]


@lru_cache(maxsize=2 * _MOST_SITES)
def _picture_of(png: bytes) -> QPixmap | None:
    picture = QPixmap()
    return picture if picture.loadFromData(png, "PNG") else None


def _site_button(shell: Shell, place: Place, icon: str) -> Button:
    site = site_of(place.url)
    png = shell.profile.site_icons.get(site)
    picture = _picture_of(png) if png else None
    return Button(
        f"site:{place.url}",
        place.title or site,
        icon,
        partial(shell.visit, place.url),
        detail=site,
        style="emblem" if picture else "plain",
        picture=picture,
        hue=hue_of(site),
    )


class StartScreen(TabScreen):
    """Greets the person, and offers the search, what they may go on with, and their favourite sites."""

    name = "start"

    def compose(self) -> View:
        shell = self.shell
        layout = shell.layout
        view = self.framed()
        view.icon = "home-outline"
        view.progress = None
        top, area = layout.content.split_top(min(5.6 * layout.look.em, 0.18 * layout.content.height))
        view.gauges.append(Greeting.now(shell, top))
        rest = self._place_first_rows(view, area)
        room = len(layout.grid(rest, *_SITE_SIZE))
        sites = [_site_button(shell, place, icon) for place, icon in favourites(shell.profile)[:room]]
        rows = len({cell.y for cell in layout.grid(rest, *_SITE_SIZE, len(sites))})
        view.place(sites, layout.in_reading_order(even_rows(rest, len(sites), rows), rest))
        view.place(shell.buttons_for("start"), layout.right_slots)
        return view

    def _place_first_rows(self, view: View, area: Rect) -> Rect:
        """Places the search and what the person may go on with, and returns the room that is left.

        They share one row while they fit, so that the sites keep their places.
        """
        shell = self.shell
        layout = shell.layout
        offers = [
            replace(button, detail=_shortened(button.detail), tint=(_GO_ON_TINT, ""))
            for button in filter(None, (offer() for offer in shell.go_on_with))
        ]
        search = Button(
            "search",
            tr("Search or enter an address"),
            "magnify",
            lambda: edit_address(shell),
            style="primary",
            prior=3,
        )
        height = min(max(1.1 * layout.button_px, 0.29 * area.height), area.height / 2)
        across = len(layout.grid(area._replace(height=1), *_GO_ON_SIZE))
        rows = 2 if len(offers) >= across and area.height >= 3 * height else 1
        buttons = [search, *offers][: rows * across]
        first, rest = area.split_top(rows * height)
        view.place(buttons, layout.in_reading_order(even_rows(first, len(buttons), rows), first))
        return rest


def _shortened(detail: str) -> str:
    return detail if len(detail) <= _LONGEST_DETAIL else f"{detail[: _LONGEST_DETAIL - 1].rstrip()}…"

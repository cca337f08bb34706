"""History, bookmarks and open tabs."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from gazebrowser.core.addresses import is_web, shortened, without_secrets
from gazebrowser.profile.database import Database

_LONGEST_URL = 8192
_SEARCHED_CHARACTERS = 150  # characters of an address, and of a title


class Place(NamedTuple):
    """A page in the history or the bookmarks."""

    url: str
    title: str
    folder: str = ""


class SavedTab(NamedTuple):
    """A tab as it is kept between runs."""

    url: str
    title: str
    zoom: float
    is_current: bool


def _searched(url: str, title: str) -> str:
    """Returns the text in which a search of the history looks."""
    return f"{shortened(url)[:_SEARCHED_CHARACTERS]}\n{title[:_SEARCHED_CHARACTERS]}".casefold()


class History:
    """The pages visited."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def visit(self, url: str, title: str, when: float | None = None) -> None:
        if not is_web(url) or len(url) > _LONGEST_URL:
            return
        url = without_secrets(url)
        self._database.write(
            "INSERT INTO history VALUES (?1, ?2, ?3, 1, ?4, ?5) ON CONFLICT (url) DO UPDATE"
            " SET visits = visits + 1, title = ?3, last_visit = ?4, searched = ?5",
            url,
            shortened(url).lower(),
            title,
            time.time() if when is None else when,
            _searched(url, title),
        )

    def rename(self, url: str, title: str) -> None:
        url = without_secrets(url)
        query = "UPDATE history SET title = ?, searched = ? WHERE url = ?"
        self._database.write(query, title, _searched(url, title), url)

    def recent(self, count: int, containing: str = "") -> list[Place]:
        # GLOB searches the index in place, several times faster than instr().
        pattern = "*" + re.sub(r"[*?[]", r"[\g<0>]", containing.casefold()[:_SEARCHED_CHARACTERS]) + "*"
        return self._places("WHERE searched GLOB ? ORDER BY last_visit DESC LIMIT ?", pattern, count)

    def most_visited(self, count: int) -> list[Place]:
        return self._places("WHERE visits > 1 ORDER BY visits DESC LIMIT ?", count)

    def starting_with(self, typed: str, count: int) -> list[Place]:
        start = shortened(typed.lower())
        return self._places(
            "WHERE short >= ? AND short < ? ORDER BY visits DESC, length(short) LIMIT ?",
            start,
            start + "\U0010ffff",
            count,
        )

    def visits(self, url: str) -> int:
        rows = self._database.read("SELECT visits FROM history WHERE url = ?", url)
        return int(rows[0][0]) if rows else 0

    def remove(self, url: str) -> None:
        self._database.write("DELETE FROM history WHERE url = ?", url)

    def clear(self) -> None:
        self._database.write("DELETE FROM history")
        self._database.wipe()

    def _places(self, clause: str, *values: object) -> list[Place]:
        return [
            Place(*row) for row in self._database.read(f"SELECT url, title FROM history {clause}", *values)
        ]


class Bookmarks:
    """The pages kept."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, places: Iterable[Place]) -> bool:
        """Adds bookmarks. Returns whether they reached the disk."""
        now = time.time()
        return self._database.write_all(
            (
                "INSERT OR IGNORE INTO bookmarks VALUES (?, ?, ?, ?)",
                (without_secrets(url), without_secrets(title), folder, now),
            )
            for url, title, folder in places
        )

    def remove(self, url: str) -> None:
        self._database.write("DELETE FROM bookmarks WHERE url IN (?, ?)", url, without_secrets(url))

    def has(self, url: str) -> bool:
        return bool(
            self._database.read("SELECT 1 FROM bookmarks WHERE url IN (?, ?)", url, without_secrets(url))
        )

    def matching(self, lower_text: str, count: int) -> list[Place]:
        query = "SELECT url, title, folder FROM bookmarks WHERE instr(lower(url || ' ' || title), ?) LIMIT ?"
        return [Place(*row) for row in self._database.read(query, lower_text, count)]

    def all(self, count: int = -1) -> list[Place]:
        """Returns up to `count` bookmarks, the newest first. A count of -1 means all."""
        rows = self._database.read(
            "SELECT url, title, folder FROM bookmarks ORDER BY added DESC, rowid LIMIT ?", count
        )
        return [Place(*row) for row in rows]


class OpenTabs:
    """The tabs that the next start restores."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def save(self, tabs: Sequence[SavedTab]) -> None:
        rows = [(index, without_secrets(tab.url), *tab[1:]) for index, tab in enumerate(tabs)]
        inserts = [("INSERT INTO tabs VALUES (?, ?, ?, ?, ?)", row) for row in rows]
        self._database.write_all([("DELETE FROM tabs", ()), *inserts])

    def load(self) -> list[SavedTab]:
        rows = self._database.read("SELECT url, title, zoom, is_current FROM tabs ORDER BY position")
        return [SavedTab(url, title, zoom, bool(current)) for url, title, zoom, current in rows]

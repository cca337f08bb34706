"""Radio stations, playlists and books, with the place reached in each book."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple
from urllib.request import url2pathname

from gazebrowser.core.addresses import is_web, shortened
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import typed
from gazebrowser.core.languages import words_by_kind
from gazebrowser.core.wording import tr
from gazebrowser.profile.documents import Documents, parse_document
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.lists import read_rows

_FILE = "shelf.json"
_VERSION = 1
_MOST_TRACKS = 50_000
SOUND = (".mp3", ".ogg", ".oga", ".opus", ".wav", ".flac", ".m4a", ".aac", ".wma")
VIDEO = (".mp4", ".m4v", ".webm", ".mkv", ".mov", ".avi", ".ogv", ".wmv", ".mpg")
PLAYLIST = (".m3u", ".m3u8", ".pls", ".txt", ".csv", ".xlsx")

_HEADINGS = set(words_by_kind()["media_heading"])


class Track(NamedTuple):
    """A file or a stream to play."""

    name: str
    source: str  # a path or a web address


@dataclass
class MediaList:
    """The stations, playlists and books of a profile."""

    stations: list[Track] = field(default_factory=list)
    playlists: dict[str, list[Track]] = field(default_factory=dict)
    books: dict[str, str] = field(default_factory=dict)  # a file in the profile's `books` folder: its title
    places: dict[str, tuple[int, int]] = field(default_factory=dict)

    @classmethod
    def load(cls, documents: Documents) -> MediaList:
        return documents.load(_FILE, _VERSION, partial(typed, cls)) or cls()

    def save(self, documents: Documents) -> None:
        documents.save(_FILE, _VERSION, asdict(self))


def read_playlist(path: Path, left_out: Callable[[list[str]], object] = len) -> list[Track]:
    """Reads M3U, PLS, or a list with a source and perhaps a name on each line.

    `left_out` is called with the entries that cannot be played.
    """
    if path.suffix.lower() in (".m3u", ".m3u8", ".pls"):
        named = _playlist_entries(read_any_text(path, 5))
    else:
        named = [_entry_in_row([cell for cell in row if cell]) for row in read_rows(path, _HEADINGS)]
    if len(named) > _MOST_TRACKS:
        raise InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_TRACKS))
    tracks = [_track(name, source, path.parent) for name, source in named if _is_source(source)]
    if not tracks:
        raise InputError(tr("{name} holds nothing that can be used.", name=path.name))
    if others := [name or source for name, source in named if (name or source) and not _is_source(source)]:
        left_out(others)
    return tracks


def _is_source(text: str) -> bool:
    return is_web(text) or text.lower().endswith(SOUND + VIDEO)


def _entry_in_row(row: list[str]) -> tuple[str, str]:
    """Returns the name and the source in one row of a list."""
    if len(row) == 1 and (both := re.fullmatch(r"(.*?[^\s,;=:-])[\s,;=:-]+(https?://\S+)", row[0])):
        return both[1], both[2]
    source = next(filter(_is_source, row), "")
    return next((cell for cell in row if cell != source), ""), source


def _playlist_entries(text: str) -> list[tuple[str, str]]:
    """Returns the name and the source of each entry of a PLS or M3U file."""
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    pairs = {key.strip().lower(): value.strip() for key, _, value in (line.partition("=") for line in lines)}
    if files := [key for key in pairs if re.fullmatch(r"file\d+", key)]:
        return [(pairs.get(f"title{key[4:]}", ""), pairs[key]) for key in files]
    named = []
    name = ""
    for line in lines:
        if line.upper().startswith("#EXTINF"):
            name = re.sub(r'="[^"]*"', "", line).partition(",")[2].strip()
        elif not line.startswith("#"):
            named.append((name, line.strip('"')))
            name = ""
    return named


def _track(name: str, source: str, folder: Path) -> Track:
    if is_web(source):
        return Track(name or shortened(source), source)
    local = source.replace("\\", "/")
    if source.startswith("file:"):
        with tolerate(OSError, IndexError):  # on Windows, for a colon or a bar that marks no drive
            local = url2pathname(re.sub(r"^file:(//[^/]*)?", "", source))
    return Track(name or Path(local).stem, str(folder / local))


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, partial(typed, MediaList))

"""The folder of downloads: its files, those that are taken out of a ZIP, and where reading stopped in each."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import unused_path, write_atomically
from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr
from gazebrowser.profile.documents import Documents
from gazebrowser.text.paging import Position

_MOST_ENTRIES = 5000
_UNFINISHED = (".crdownload", ".download", ".part")
_PLACES_FILE = "reading-places.json"
_PLACES_VERSION = 1
_MOST_PLACES = 100


def newest_files(folder: Path) -> list[Path]:
    """Returns the folder's files, the newest first."""
    found = []
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in islice(entries, _MOST_ENTRIES):
            with suppress(OSError):
                is_hidden = entry.name.startswith(".") or entry.name == "desktop.ini"
                if entry.is_file() and not is_hidden and not entry.name.endswith(_UNFINISHED):
                    found.append((-entry.stat().st_mtime, Path(entry.path)))
    return [path for _, path in sorted(found)]


def save_beside(source: Path, name: str, content: bytes) -> Path:
    """Saves a file in a folder that is named after `source`. One that is there already is used again."""
    path = source.with_name(_harmless(source.stem if source.suffix else f"{source.name} files")) / _harmless(
        name
    )
    try:
        if path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content:
            return path
        path.parent.mkdir(exist_ok=True)
        path = unused_path(path)
        write_atomically(path, content)
    except OSError as error:
        raise InputError(f"{tr('Could not be saved')}: {path} ({error.strerror}).") from error
    return path


def _harmless(name: str) -> str:
    """Returns the last part of a name, as every system can store it. It names no other folder and no device."""
    last = re.sub(r'[<>:"\\|?*\0-\x1f]', "_", name.rpartition("/")[2])[-100:].strip(". ") or "file"
    return f"_{last}" if re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", last) else last


class ReadingPlaces:
    """Where reading stopped in the last documents."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        kind = dict[str, Position]
        self._places = (
            documents.load(_PLACES_FILE, _PLACES_VERSION, lambda data: typed(kind, data["places"])) or {}
        )

    def of(self, path: Path) -> Position:
        place = self._places.get(str(path), Position())
        return place if min(place) >= 0 else Position()

    def keep(self, path: Path, position: Position) -> None:
        others = [item for item in self._places.items() if item[0] != str(path)]
        self._places = dict([*others[1 - _MOST_PLACES :], (str(path), position)])
        self._documents.save(_PLACES_FILE, _PLACES_VERSION, {"places": self._places})

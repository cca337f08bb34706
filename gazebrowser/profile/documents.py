"""Reads and writes the profile's small, versioned JSON files."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, exists, read_bytes, unused_path, write_atomically
from gazebrowser.core.hook import Hook
from gazebrowser.core.json_data import parse_json

_Content = TypeVar("_Content")
_LIMIT_MB = 50


class Documents:
    """Reads and writes a profile's JSON files, and keeps in memory what cannot be saved."""

    def __init__(self, folder: Path) -> None:
        self.put_aside: Hook[[str]] = Hook()  # with the name under which an unreadable file is kept
        self.save_failed: Hook[[OSError]] = Hook()
        self.folder = folder
        self._unsaved: dict[str, bytes] = {}  # they serve this run, and are saved once that can be done
        self._unread: set[str] = set()  # not yet put aside, as when another program holds them

    def load(self, name: str, version: int, parse: Callable[[dict[str, Any]], _Content]) -> _Content | None:
        """Returns a file's parsed content, or None if it does not exist.

        One that cannot be read is put aside, and gives None too.
        """
        path = self.folder / name
        if name in self._unsaved:
            return parse_document(self._unsaved[name], name, version, parse)
        if not exists(path):
            return None
        try:
            return read_document(path, version, parse)
        except InputError:
            self._unread.add(name)
            with tolerate(OSError):
                path = self._move_aside(name)
            self.put_aside(path.name)
            return None

    def save(self, name: str, version: int, content: dict[str, Any]) -> None:
        text = json.dumps({"version": version, **content}, ensure_ascii=False, indent=1)
        self._unsaved[name] = text.encode(errors="replace")
        self.flush()

    def flush(self) -> bool:
        """Tries to save the files that wait in memory. Returns whether all is on the disk."""
        try:
            for name in list(self._unsaved):
                if name in self._unread and exists(self.folder / name):
                    self.put_aside(self._move_aside(name).name)
                self._unread.discard(name)
                write_atomically(self.folder / name, self._unsaved[name], private=True)
                del self._unsaved[name]
        except OSError as error:
            self.save_failed(error)
        return not self._unsaved

    def _move_aside(self, name: str) -> Path:
        path = self.folder / name
        kept = path.replace(unused_path(path.with_suffix(".damaged.json")))
        self._unread.discard(name)
        return kept


def read_document(path: Path, version: int, parse: Callable[[dict[str, Any]], _Content]) -> _Content:
    return parse_document(read_bytes(path, _LIMIT_MB), path.name, version, parse)


def parse_document(
    content: bytes, name: str, version: int, parse: Callable[[dict[str, Any]], _Content]
) -> _Content:
    """Checks a file's size and version, and passes its other fields to `parse`.

    Raises InputError for any fault.
    """
    if len(content) > _LIMIT_MB * 1e6:
        raise InputError(f"{name} is larger than the limit of {_LIMIT_MB} MB.")
    try:
        data = parse_json(decode(content, name))
        if data.pop("version") > version:
            raise ValueError("it is from a newer GazeBrowser")
        return parse(data)
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError) as error:
        raise InputError(f"{name} cannot be read: {str(error)[:200]}.") from error

"""Packs a profile's things, and takes them in again with a way back. It can run on any thread."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, Literal, NamedTuple

from gazebrowser.core.addresses import is_web, without_secrets
from gazebrowser.core.archives import MOST_FILES, past_the_limit
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.diagnostics import read_log, tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, exists, write_atomically
from gazebrowser.core.options import Value
from gazebrowser.core.wording import tr
from gazebrowser.features.support.stored.archive import (
    LIMIT_MB,
    ProfileArchive,
    drop_damaged,
    manifest_fits,
    read_archive,
    write_archive,
)
from gazebrowser.features.support.stored.file_checks import declaration_of, may_travel
from gazebrowser.profile.database import Database
from gazebrowser.profile.documents import read_document
from gazebrowser.profile.gaze_offsets import parse_offset_samples
from gazebrowser.profile.settings import Settings

WAY_BACK = "before-import.zip"
_RECEIVED = "support.received.json"
_VERSION = 1
_TABLES: dict[str, tuple[type, ...]] = {
    "history": (str, str, str, int, float, str),
    "bookmarks": (str, str, str, float),
    "words": (str, str, int),
    "gaze_lessons": (str, str),
}
_ADDRESS = re.compile(r'https?://[^"\\]*')
_SECRET_SETTING = re.compile("password|secret|token")


class Change(NamedTuple):
    """One thing that an import would replace."""

    kind: Literal["setting", "file", "table"]
    name: str
    before: object  # a setting's value, whether a file was there, or a table's count of rows
    after: object


class Transfer:
    """Makes and takes in archives, by what the features declare of their settings and files."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def support_file(self, folder: Path, devices: Sequence[str]) -> ProfileArchive:
        """Returns an archive for an expert: settings, models, calibrations, the device report and the log."""
        archive = ProfileArchive(
            "support",
            self._settings(folder, "support"),
            self._files(folder, "support"),
            devices=list(devices),
            log=read_log(folder),
        )
        drop_damaged(self._catalogue, archive)
        return archive

    def backup(self, folder: Path) -> ProfileArchive:
        """Returns an archive of the whole profile.

        It holds only what an import accepts, and names the rest in `left_out`.
        """
        tables = {
            name: [list(map(_scrubbed, row)) for row in rows if _is_valid_row(name, row)]
            for name, rows in _rows(folder, _TABLES).items()
        }
        archive = ProfileArchive(
            "backup", self._settings(folder, "backup"), self._files(folder, "backup"), tables
        )
        drop_damaged(self._catalogue, archive)
        for name, data in archive.files.items():
            if declaration_of(self._catalogue, name).holds_addresses:
                archive.files[name] = _ADDRESS.sub(
                    lambda found: without_secrets(found[0]), decode(data, name)
                ).encode()
        while not manifest_fits(archive) and any(tables.values()):
            name = max(tables, key=lambda name: len(str(tables[name])))
            del tables[name][: len(tables[name]) // 4 + 1]  # rows come in the order of their making
            archive.left_out = list(dict.fromkeys([*archive.left_out, f"{name} (the oldest part)"]))
        return archive

    def reply(self, folder: Path, settings: Mapping[str, Value], note: str = "") -> ProfileArchive:
        """Returns an expert's reply.

        It holds only what changed since the support file came, so that the carer's changes meanwhile are
        kept.
        """
        path = folder / _RECEIVED
        came = read_document(path, _VERSION, dict) if path.exists() else {}
        changed = {
            key: value
            for key, value in self._settings(folder, "reply").items()
            if came.get(key, value) != value
        }
        if refused := [key for key, value in settings.items() if not self._travels(key, value, "reply")]:
            raise InputError(f"{refused[0]} cannot be set from afar. Leave it out.")
        models = {
            name: data
            for name, data in self._files(folder, "reply").items()
            if name.startswith("models/") and came.get(name) != _digest(data)
        }
        archive = ProfileArchive("reply", {**changed, **settings}, models, note=note)
        drop_damaged(self._catalogue, archive)
        return archive

    def inspect(self, path: Path) -> ProfileArchive:
        """Reads a file that has come, and refuses it unless all of it can be used."""
        archive = read_archive(self._catalogue, path)
        known = (
            self._catalogue.parse_setting(key, raw)
            for key, raw in archive.settings.items()
            if key in self._catalogue.options
        )
        archive.settings = {key: value for key, value in known if self._travels(key, value, archive.kind)}
        for name, rows in archive.tables.items():
            if (
                name not in _TABLES
                or not isinstance(rows, list)
                or not all(_is_valid_row(name, row) for row in rows)
            ):
                raise InputError(tr("{file} is damaged.", file=path.name))
        return archive

    def changes(self, folder: Path, archive: ProfileArchive) -> list[Change]:
        """Returns the settings, files and tables that importing the archive would replace."""
        settings = Settings(folder / "settings.json", self._catalogue)
        found = [
            Change("setting", k, settings[k], v) for k, v in archive.settings.items() if settings[k] != v
        ]
        for name, data in archive.files.items():
            if (before := _read(folder / name)) != data:
                found.append(Change("file", name, before is not None, True))
        for name, rows in _rows(folder, archive.tables).items():
            if rows != archive.tables[name]:
                found.append(Change("table", name, len(rows), len(archive.tables[name])))
        return found

    def take_in(self, folder: Path, archive: ProfileArchive) -> dict[str, Any]:
        """Imports the archive's files and tables, after saving a way back.

        Returns the settings to set, which is left to whoever holds them.
        """
        planned = self.changes(folder, archive)
        if archive.kind == "support":
            digests = {name: _digest(data) for name, data in archive.files.items()}
            came = {"version": _VERSION, **self._settings(folder, "support"), **archive.settings, **digests}
            _write_files(folder, {_RECEIVED: json.dumps(came).encode()})
        if not planned:
            return {}  # and the way back from an earlier import is kept
        files = [change.name for change in planned if change.kind == "file"]
        old = {name: data for name in files if (data := _read(folder / name)) is not None}
        before = {change.name: change.before for change in planned if change.kind == "setting"}
        way_back = ProfileArchive(
            "backup", before, old, _rows(folder, archive.tables), absent=[n for n in files if n not in old]
        )
        write_archive(way_back, folder / WAY_BACK)
        try:
            _apply(folder, archive)
        except InputError:
            with tolerate(InputError):
                self.take_back(folder)
            raise
        return {key: archive.settings[key] for key in before}

    def take_back(self, folder: Path) -> dict[str, Any]:
        """Undoes the last import. Returns the settings to set."""
        if not exists(folder / WAY_BACK):
            raise InputError(tr("There is no import to undo."))
        archive = read_archive(self._catalogue, folder / WAY_BACK, ours=True)
        _apply(folder, archive)
        with tolerate(OSError):
            (folder / WAY_BACK).unlink()
        return archive.settings

    def _travels(self, key: str, value: object, kind: str) -> bool:
        """Whether the setting goes into this kind of archive.

        Paths belong to one computer. Consent, and whatever no screen shows, is the person's own.
        """
        local = key.startswith("folders.") or str(value).startswith("replay:") or _SECRET_SETTING.search(key)
        return not local and (kind == "backup" or bool(self._catalogue.options[key].label))

    def _settings(self, folder: Path, kind: str) -> dict[str, Value]:
        return {
            key: _scrubbed(value)
            for key, value in Settings(folder / "settings.json", self._catalogue).all().items()
            if self._travels(key, value, kind)
        }

    def _files(self, folder: Path, kind: str) -> dict[str, bytes]:
        paths = {
            path.relative_to(folder).as_posix(): path for path in (*folder.glob("*"), *folder.glob("*/*"))
        }
        paths = {
            name: path
            for name, path in sorted(paths.items())
            if may_travel(self._catalogue, name, kind) and path.is_file()
        }
        most_bytes = 0.9 * LIMIT_MB * 1e6
        if len(paths) >= MOST_FILES or sum(path.stat().st_size for path in paths.values()) > most_bytes:
            raise past_the_limit(folder.name, LIMIT_MB)
        return {name: data for name, path in paths.items() if (data := _read(path)) is not None}


def _apply(folder: Path, archive: ProfileArchive) -> None:
    for name in archive.absent:
        with tolerate(OSError):
            (folder / name).unlink()
    _write_files(folder, archive.files)
    with closing(Database(folder / "profile.sqlite")) as database:
        faults: list[Exception] = []
        database.save_failed.add(faults.append)
        database.write_all(_replacing_statements(archive.tables))
    if faults:
        raise InputError(tr("Cannot save {file}: {reason}.", file="profile.sqlite", reason=faults[0]))


def _replacing_statements(tables: Mapping[str, list[list[Any]]]) -> Iterable[tuple[str, Sequence[Any]]]:
    """Yields the SQL statements, with their values, that replace each table's rows."""
    for name, rows in tables.items():
        yield f"DELETE FROM {name}", ()
        for row in rows:
            placeholders = ",".join("?" * len(row))
            yield f"INSERT OR REPLACE INTO {name} VALUES ({placeholders})", row


def _write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        try:
            (folder / name).parent.mkdir(exist_ok=True)
            write_atomically(folder / name, data, private=True)
        except OSError as error:
            raise InputError(tr("Cannot save {file}: {reason}.", file=name, reason=error.strerror)) from error


def _scrubbed(value: Any) -> Any:
    return without_secrets(value) if isinstance(value, str) else value


def _rows(folder: Path, names: Iterable[str]) -> dict[str, list[list[Any]]]:
    with closing(Database(folder / "profile.sqlite")) as database:
        rows = {name: [list(row) for row in database.read(f"SELECT * FROM {name}")] for name in names}
        database.check_whole()
        return rows


def _is_valid_row(table: str, row: Any) -> bool:
    try:
        if tuple(map(type, row)) != _TABLES[table]:
            return False
        if not all(cell.encode() is not None if isinstance(cell, str) else 0 <= cell < 2**53 for cell in row):
            return False
        if table == "gaze_lessons":
            return parse_offset_samples(row[1]) is not None
        local = table == "bookmarks" and row[0].startswith(("file:///", "gazebrowser:"))
        return table == "words" or is_web(row[0]) or local
    except (TypeError, ValueError, OverflowError, RecursionError):
        return False


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise InputError(tr("Cannot read {file}: {reason}.", file=path, reason=error.strerror)) from error


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()

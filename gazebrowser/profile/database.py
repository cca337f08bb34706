"""The profile's SQLite file. `PRAGMA user_version` is its schema version."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any

from gazebrowser.core.addresses import without_secrets
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, unused_path
from gazebrowser.core.hook import Hook

# Entry n takes a file from version n to n + 1. A released entry never changes.
_MIGRATIONS = (
    """
    CREATE TABLE history (url TEXT PRIMARY KEY, short TEXT NOT NULL, title TEXT NOT NULL,
                          visits INTEGER NOT NULL, last_visit REAL NOT NULL, searched TEXT NOT NULL);
    CREATE INDEX history_by_time ON history (last_visit, searched);
    CREATE INDEX history_by_visits ON history (visits);
    CREATE INDEX history_by_short ON history (short, visits);
    CREATE TABLE bookmarks (url TEXT PRIMARY KEY, title TEXT NOT NULL, folder TEXT NOT NULL,
                            added REAL NOT NULL);
    CREATE TABLE tabs (position INTEGER PRIMARY KEY, url TEXT NOT NULL, title TEXT NOT NULL,
                       zoom REAL NOT NULL, is_current INTEGER NOT NULL);
    CREATE TABLE gaze_lessons (setup TEXT PRIMARY KEY, lessons TEXT NOT NULL);
    CREATE TABLE words (previous TEXT NOT NULL, word TEXT NOT NULL, uses INTEGER NOT NULL,
                        PRIMARY KEY (previous, word));
    CREATE TABLE drafts (field TEXT PRIMARY KEY, text TEXT NOT NULL, saved REAL NOT NULL);
    """,
    """
    UPDATE OR REPLACE history SET url = without_secrets(url), short = lower(without_secrets(short)),
        title = without_secrets(title), searched = without_secrets(searched) WHERE url != without_secrets(url);
    """,
)

MEMORY = Path(":memory:")
Statement = tuple[str, Sequence[object]]


_MOST_WAITING = 200_000  # statements


class Database:
    """A connection to the profile's database.

    When the file cannot be written, it goes on in memory, and keeps the changes until `flush` can save them.
    """

    def __init__(self, path: Path) -> None:
        self.fault: str | None = None  # the name under which a damaged file is kept
        self.unwritable: Exception | None = None  # while it works from memory
        self.whole = True  # False if what the file holds could not be read
        self.save_failed: Hook[[Exception]] = Hook()
        self._path = path
        self._waiting = list[Statement]()
        try:
            self._connection = self._open_or_replace()
        except (sqlite3.Error, OSError) as error:
            self.unwritable = error
            self._connection, self.whole = _read_only_copy(path)

    def read(self, query: str, *values: object) -> list[Any]:
        try:
            return self._connection.execute(query, values).fetchall()
        except sqlite3.DatabaseError as error:
            self.whole = False
            self.save_failed(error)
            return []

    def write(self, query: str, *values: object) -> bool:
        return self.write_all([(query, values)])

    def write_all(self, statements: Iterable[Statement]) -> bool:
        """Runs the statements in one transaction.

        Returns whether it reached the disk, and otherwise tells `save_failed` why not.
        """
        listed = list(statements)
        try:
            try:
                _execute(self._connection, listed)
            except sqlite3.OperationalError as error:
                if self.unwritable:
                    raise
                on_disk = self._connection
                self._connection = _copy_of(self._connection)
                self.unwritable = error
                on_disk.close()
                _execute(self._connection, listed)
        except sqlite3.DatabaseError as error:
            self.save_failed(error)
            return False
        if self.unwritable:
            if len(self._waiting) < _MOST_WAITING:
                self._waiting += listed
            self.save_failed(self.unwritable)
        return not self.unwritable

    def flush(self) -> bool:
        """Tries to save the changes that wait in memory. Returns whether all is on the disk."""
        with tolerate(sqlite3.Error, InputError), ExitStack() as undo:
            if self.unwritable:
                on_disk = undo.enter_context(closing(_open(self._path, patience_s=0)))
                _execute(on_disk, self._waiting)
                undo.pop_all()
                self._connection.close()
                self._connection = on_disk
                self._waiting = []
                self.unwritable = None
                self.whole = True
        return not self.unwritable

    def wipe(self) -> None:
        """Empties the write-ahead log, so that no deleted row stays in it."""
        with tolerate(sqlite3.Error):
            self._connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def check_whole(self) -> None:
        """Raises InputError if some content could not be read.

        Call it before passing the content on as complete.
        """
        if not self.whole:
            raise InputError(f"Cannot read {self._path}. Check the disk and its permissions.")

    def close(self) -> None:
        self._connection.close()

    def _open_or_replace(self) -> sqlite3.Connection:
        """Opens the file. A damaged one is moved aside, and a new one takes its place."""
        try:
            return _open(self._path)
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError:
            kept = unused_path(self._path.with_suffix(".damaged.sqlite"))
            for suffix in ("", "-wal", "-shm"):
                if (part := Path(f"{self._path}{suffix}")).exists():
                    part.replace(f"{kept}{suffix}")
            self.fault = kept.name
            return _open(self._path)


def _execute(connection: sqlite3.Connection, statements: Sequence[Statement]) -> None:
    with connection:
        for query, values in statements:
            connection.execute(query, values)


def _copy_of(connection: sqlite3.Connection) -> sqlite3.Connection:
    connection.execute("SELECT count(*) FROM sqlite_master")  # raises where a backup would wait for ever
    copy = sqlite3.connect(MEMORY)
    connection.backup(copy)
    return copy


def _read_only_copy(path: Path) -> tuple[sqlite3.Connection, bool]:
    """Copies the database into memory. Returns the copy, and whether it is complete.

    Reading a write-ahead log needs an index, which is tried first in a file and then in memory. If both fail,
    the log is left out.
    """
    log = Path(f"{path}-wal")
    for flags, locking in (("mode=ro", "NORMAL"), ("mode=rw", "EXCLUSIVE"), ("immutable=1", "NORMAL")):
        address = f"{path.absolute().as_uri()}?{flags}"
        with tolerate(sqlite3.Error), closing(sqlite3.connect(address, 0, uri=True)) as source:
            source.execute(f"PRAGMA locking_mode={locking}")
            lacks_log = "immutable" in flags and exists(log) and log.stat().st_size > 0
            return _migrated(_copy_of(source), path), not lacks_log
    return _open(MEMORY), not exists(path)


def _open(path: Path, patience_s: float = 5.0) -> sqlite3.Connection:
    return _migrated(sqlite3.connect(path, patience_s), path)


def _migrated(connection: sqlite3.Connection, path: Path) -> sqlite3.Connection:
    try:
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > len(_MIGRATIONS):
            raise InputError(f"{path} was written by a newer GazeBrowser. Update, or use another --profile.")
        # With a write-ahead log a commit needs no wait for the disk, and still survives a crash of the app.
        connection.executescript(
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL; PRAGMA secure_delete=ON"
        )
        connection.create_function("without_secrets", 1, lambda text: without_secrets(str(text)))
        for number, script in enumerate(_MIGRATIONS[version:], start=version + 1):
            connection.executescript(f"BEGIN; {script} PRAGMA user_version = {number}; COMMIT;")
        if 0 < version < len(_MIGRATIONS):
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")  # what was scrubbed leaves the file
    except Exception:
        connection.close()
        raise
    return connection

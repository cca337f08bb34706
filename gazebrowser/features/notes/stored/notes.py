"""The person's notes. Each has a file of its own, so that a key saves little and a fault costs one note at most."""

from __future__ import annotations

import re
import secrets
import sys
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import unused_path, write_atomically
from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents, parse_document

_VERSION = 1
_LONGEST_TITLE = 60
LONGEST_NOTE = 50_000  # characters


@dataclass
class Note:
    """One text."""

    id: str
    text: str = ""
    changed: float = 0.0  # Unix time
    deleted: bool = False  # it is then listed apart, and can be brought back

    @property
    def title(self) -> str:
        first_line = self.text.strip().partition("\n")[0]
        return (
            first_line
            if len(first_line) <= _LONGEST_TITLE
            else first_line[:_LONGEST_TITLE].rsplit(" ", 1)[0] + "…"
        )


def _parse(note_id: str, data: dict[str, Any]) -> Note:
    return typed(Note, {**data, "id": note_id})


class Notes:
    """Loads and saves the notes."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        self._notes: dict[str, Note] = {}
        paths = []
        with tolerate(OSError):
            paths = sorted(documents.folder.glob(f"note-{'?' * 12}.json"))
        for path in paths:
            note_id = path.stem.removeprefix("note-")
            if note := documents.load(path.name, _VERSION, partial(_parse, note_id)):
                self._notes[note_id] = note

    def listed(self, deleted: bool = False) -> list[Note]:
        """Returns the notes that hold something, the latest first."""
        notes = (one for one in self._notes.values() if one.deleted == deleted and one.text.strip())
        return sorted(notes, key=lambda one: -one.changed)

    def new(self) -> Note:
        """Returns an empty note, which is stored once it is written in."""
        return Note(secrets.token_hex(6))

    def write(self, note: Note, text: str) -> None:
        note.text = text
        # The order of writing holds even if the computer's clock is set back.
        note.changed = max(time.time(), *(one.changed + 0.001 for one in (note, *self._notes.values())))
        self._save(note)

    def set_deleted(self, note: Note, deleted: bool) -> None:
        note.deleted = deleted
        self._save(note)

    def erase(self, note: Note) -> None:
        """Removes a note for good."""
        self.write(note, "")
        with tolerate(OSError):
            (self._documents.folder / f"note-{note.id}.json").unlink()

    def _save(self, note: Note) -> None:
        self._notes[note.id] = note
        content = {"text": note.text, "changed": note.changed, "deleted": note.deleted}
        self._documents.save(f"note-{note.id}.json", _VERSION, content)


def save_as_file(note: Note, folder: Path) -> Path:
    """Writes the note as plain text that any system's editor opens, and returns its path."""
    name = " ".join(re.sub(r"[^\w ,-]", " ", note.title).split())[:40].strip()
    folder.mkdir(parents=True, exist_ok=True)
    path = unused_path(folder / (f"Note {name}.txt" if name else "Note.txt"))
    text = note.text.replace("\n", "\r\n") if sys.platform == "win32" else note.text
    # Without the mark at its start, Word and older Notepads guess at the letters.
    write_atomically(path, text.encode("utf-8-sig", errors="replace"))
    return path


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, partial(_parse, ""))

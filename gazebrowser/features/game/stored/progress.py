"""Keeps the training game's progress with the profile."""

from __future__ import annotations

from dataclasses import asdict
from functools import partial
from pathlib import Path

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents, parse_document, read_document
from training_game.progress import Progress

_FILE = "game.json"
_VERSION = 1


def load_progress(documents: Documents) -> Progress:
    return documents.load(_FILE, _VERSION, partial(typed, Progress)) or Progress()


def save_progress(documents: Documents, progress: Progress) -> None:
    documents.save(_FILE, _VERSION, asdict(progress))


def everyones_progress(profiles: Path) -> list[tuple[str, Progress]]:
    """Returns the name and progress of each profile in the folder whose file can be read."""
    found = []
    for path in sorted(profiles.glob(f"*/{_FILE}")):
        with tolerate(InputError):
            found.append((path.parent.name, read_document(path, _VERSION, partial(typed, Progress))))
    return found


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, partial(typed, Progress))

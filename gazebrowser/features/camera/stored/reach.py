"""How far the person can turn their head."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import typed
from gazebrowser.features.camera.rules.pointer import Reach
from gazebrowser.profile.documents import Documents, parse_document, read_document

_NAME = "head.json"
_VERSION = 1


def load_reach(folder: Path) -> Reach | None:
    """Returns None if the pointer has not been fitted, or if the file cannot be read."""
    try:
        return read_document(folder / _NAME, _VERSION, _parse)
    except InputError:
        return None


def save_reach(documents: Documents, reach: Reach) -> None:
    documents.load(_NAME, _VERSION, _parse)  # puts a file aside that cannot be read
    documents.save(_NAME, _VERSION, reach._asdict())


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, _parse)


def _parse(data: dict[str, Any]) -> Reach:
    reach = Reach(**typed(dict[str, float], data))
    if not (all(0.1 <= cm <= 20 for cm in reach[:4]) and all(abs(deg) <= 180 for deg in reach[4:])):
        raise ValueError("a reach is out of range")
    return reach

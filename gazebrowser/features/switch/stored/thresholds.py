"""The thresholds that were set from the person's own tries, by the name of the switch."""

from __future__ import annotations

import math
from typing import Any

from gazebrowser.core.json_data import typed
from gazebrowser.profile.documents import Documents, parse_document

_NAME = "switch-thresholds.json"
_VERSION = 1


def load_thresholds(documents: Documents) -> dict[str, float]:
    return documents.load(_NAME, _VERSION, _parse) or {}


def save_thresholds(documents: Documents, thresholds: dict[str, float]) -> None:
    documents.save(_NAME, _VERSION, {"thresholds": thresholds})


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, _parse)


def _parse(data: dict[str, Any]) -> dict[str, float]:
    thresholds = typed(dict[str, float], data["thresholds"])
    if not all(0 < threshold < math.inf for threshold in thresholds.values()):
        raise ValueError("a threshold is out of range")
    return thresholds

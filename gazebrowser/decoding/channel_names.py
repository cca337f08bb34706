"""The names that a carer gave to a source's channels. They are a setting, so every recording holds them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace

from gazebrowser.core.json_data import parse_json
from gazebrowser.core.samples import SignalChunk

SETTING = "devices.eeg_names"
Names = dict[str, dict[str, str]]  # by source and channel. An empty name leaves the channel out.
_FORM = 'use JSON such as {"obci_eeg1": {"Ch1": "Cz", "Ch8": ""}}, with no name twice'


def parse_names(text: str) -> Names:
    """Reads the setting's JSON. Raises ValueError if it has another form, or gives a name twice."""
    try:
        names: Names = parse_json(text or "{}")
        for given in names.values():
            kept = [name.casefold() for name in given.values() if name != ""]
            if len(set(kept)) < len(kept):
                raise ValueError
    except (ValueError, AttributeError):
        raise ValueError(_FORM) from None
    return names


def names_text(names: Names) -> str:
    """Returns the names as the setting's JSON, or an empty text if there are none."""
    kept = {source: given for source, given in names.items() if given}
    return json.dumps(kept, ensure_ascii=False) if kept else ""


def renamed(channels: Sequence[str], given: dict[str, str]) -> tuple[list[int], tuple[str, ...]]:
    """Returns the rows that are kept, and their new names."""
    rows = [row for row, name in enumerate(channels) if given.get(name, name)]
    return rows, tuple(given.get(channels[row], channels[row]) for row in rows)


def with_names(chunks: Sequence[SignalChunk], given: dict[str, str]) -> Sequence[SignalChunk]:
    """Returns the chunks with the carer's names, and without the channels that are left out."""
    if not given:
        return chunks
    kept = ((chunk, *renamed(chunk.channels, given)) for chunk in chunks)
    return [replace(chunk, data=chunk.data[rows], channels=names) for chunk, rows, names in kept if rows]

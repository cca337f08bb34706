"""The downloaded models, which all profiles share. A model's folder appears whole or not at all."""

from __future__ import annotations

import json
import os
import shutil
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import patiently, write_atomically
from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr
from gazebrowser.profile.documents import read_document
from gazebrowser.profile.folders import home

_MANIFEST = "model.json"
_VERSION = 1


@dataclass
class StoredModel:
    """A model on this computer."""

    name: str
    kind: str  # words, voice or face
    languages: list[str]
    title: str
    licence: str
    sizes: dict[str, int] = field(default_factory=dict)  # of its files

    @property
    def folder(self) -> Path:
        return models_folder() / self.name

    @property
    def size_mb(self) -> int:
        return round(sum(self.sizes.values()) / 1e6)


def models_folder() -> Path:
    moved = os.environ.get("GAZEBROWSER_MODELS")
    return Path(moved).expanduser().resolve() if moved else home() / "models"


def unfinished_folder(name: str) -> Path:
    """Returns the folder that holds a model while it is being downloaded."""
    return models_folder() / f"{name}.part"


def stored_model(name: str) -> StoredModel | None:
    """Returns a downloaded model, or None if it is absent or one of its files is missing or cut short."""
    with suppress(InputError, OSError, ValueError):
        model = read_document(models_folder() / name / _MANIFEST, _VERSION, partial(typed, StoredModel))
        sizes = {file: (model.folder / file).stat().st_size for file in model.sizes}
        return model if model.name == name and sizes == model.sizes else None
    return None


def stored_models() -> list[StoredModel]:
    return list(filter(None, map(stored_model, _folder_names())))


def put_in_place(model: StoredModel) -> StoredModel:
    """Finishes a download: writes the manifest, and renames the unfinished folder to the real one."""
    folder = unfinished_folder(model.name)
    model.sizes = {path.name: path.stat().st_size for path in folder.iterdir() if path.name != _MANIFEST}
    write_atomically(folder / _MANIFEST, json.dumps({"version": _VERSION, **asdict(model)}, indent=1))
    if model.folder.exists():
        patiently(partial(shutil.rmtree, model.folder))
    patiently(partial(folder.rename, model.folder))
    return model


def remove_model(name: str) -> bool:
    """Removes a model, with what a broken download of it left. Returns whether there was anything."""
    # The folder may be one that holds other things too.
    ours = name == "face" or name.startswith(("words-", "voice-"))
    found = [one for one in _folder_names() if ours and one in (name, unfinished_folder(name).name)]
    try:
        for one in found:
            patiently(partial(shutil.rmtree, models_folder() / one))
    except OSError as error:
        raise InputError(
            tr("{name} cannot be removed: {reason}.", name=name, reason=error.strerror)
        ) from error
    return bool(found)


def _folder_names() -> list[str]:
    try:
        return sorted(path.name for path in models_folder().iterdir())
    except OSError:
        return []

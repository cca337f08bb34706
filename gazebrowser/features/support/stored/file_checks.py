"""Whether a file of a profile can be used. A backup is made and imported by this one test."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.json_data import typed
from gazebrowser.features.imagery.stored.progress import parse_days
from gazebrowser.features.practice.stored.progress import parse_practice
from gazebrowser.features.talk.stored import boards
from gazebrowser.profile.documents import parse_document
from gazebrowser.profile.media_list import MediaList
from gazebrowser.profile.models import LIMIT_MB, parse_model
from gazebrowser.profile.writing import parse_sentences
from training_game.progress import Progress

_DOCUMENT_VERSION = 1
_DOCUMENTS: dict[str, Callable[[dict[str, Any]], object]] = {
    "boards": boards.parse_boards,
    "game": partial(typed, Progress),
    "imagery-progress": parse_days,
    "practice": parse_practice,
    "sentences": parse_sentences,
    "shelf": partial(typed, MediaList),
}


def check_file(name: str, content: bytes) -> None:
    """Raises InputError. `name` is its place in the profile."""
    path = PurePosixPath(name)
    kind = path.stem.removesuffix("-simulated")
    if path.suffix == ".json":
        version = boards.VERSION if kind == "boards" else _DOCUMENT_VERSION
        parse_document(content, name, version, _DOCUMENTS.get(kind, dict))
    elif path.suffix == ".npz" and path.parent.name == "models" and (model := _model_format(kind)):
        parse_model(content, path.name, *model)
    elif path.suffix == ".npz":
        read_arrays(content, path.name, LIMIT_MB)


def _model_format(kind: str) -> tuple[int, Callable[[Any], object]] | None:
    """Imported here, since two of them load scikit-learn."""
    if kind.startswith("p300-"):
        from gazebrowser.decoding.p300 import model as p300

        return p300.VERSION, p300.P300Model.from_arrays
    if kind == "imagery":
        from gazebrowser.decoding.imagery import model as imagery

        return imagery.VERSION, imagery.ImageryModel.from_arrays
    if kind == "errp":
        from gazebrowser.decoding.errp import detector

        return detector.VERSION, detector.Detector.from_arrays
    return None

"""Trained models, one file each: named plain arrays with a version. Nothing is ever unpickled."""

from __future__ import annotations

import io
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, read_bytes, write_atomically
from gazebrowser.core.wording import tr

Arrays = Mapping[str, NDArray[Any]]
_Model = TypeVar("_Model")
LIMIT_MB = 300


class ModelStore:
    """A profile's folder of models."""

    def __init__(self, profile_folder: Path) -> None:
        self._folder = profile_folder / "models"

    def path(self, name: str) -> Path:
        return self._folder / f"{name}.npz"

    def save(self, name: str, version: int, arrays: Arrays) -> Path:
        content = io.BytesIO()
        path = self.path(name)
        np.savez(content, allow_pickle=False, version=np.asarray(version), **arrays)
        try:
            self._folder.mkdir(exist_ok=True)
            write_atomically(path, content.getvalue())
        except OSError as error:
            raise InputError(tr("Cannot save {file}: {reason}.", file=path, reason=error.strerror)) from error
        return path

    def load(self, name: str, version: int, build: Callable[[Arrays], _Model]) -> _Model | None:
        """Returns the model that `build` makes of a file's arrays, or None if there is no file.

        `build` may raise KeyError, TypeError or ValueError for a damaged one.
        """
        path = self.path(name)
        if not exists(path):
            return None
        return parse_model(read_bytes(path, LIMIT_MB), path.name, version, build)


def parse_model(content: bytes, name: str, version: int, build: Callable[[Arrays], _Model]) -> _Model:
    """Passes the arrays of a model's file to `build`. Raises InputError for damage or another version."""
    arrays = read_arrays(content, name, LIMIT_MB)
    try:
        if int(arrays["version"]) != version:
            raise InputError(tr("{file} is from another version of GazeBrowser.", file=name))
        return build(arrays)
    except (LookupError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
        raise InputError(tr("{file} is damaged.", file=name)) from error


class CalibrationStore(ModelStore):
    """Calibration data, kept as `.npz` recordings that `gazebrowser train` reads."""

    def __init__(self, profile_folder: Path) -> None:
        self._folder = profile_folder / "calibrations"

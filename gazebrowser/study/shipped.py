"""The protocols, forms and pages that come with the program."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.resources import resource


def protocol_names() -> list[str]:
    return sorted(path.stem for path in resource("assets", "study").glob("*.toml"))


def find_file(beside: Path, *names: str) -> Path | None:
    """Returns the first of the named files in the lab's folder `beside`, or else among the shipped ones."""
    folders = (beside, resource("assets", "study"))
    places = (folder / name.replace("\\", "/") for folder in folders for name in names)
    # Path.is_file raises at a name that is too long.
    return next((place.resolve() for place in places if os.path.isfile(place)), None)  # noqa: PTH113


def copy_all(folder: Path) -> None:
    """Copies all shipped files into the folder. It copies nothing if one of them is there already."""
    source = resource("assets", "study")
    copies = {path: folder / path.relative_to(source) for path in source.rglob("*") if path.is_file()}
    try:
        if taken := [copy for copy in copies.values() if copy.exists()]:
            raise InputError(f"{taken[0]} exists, and nothing was copied. Choose a new folder.")
        for path, copy in copies.items():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}. Choose another folder.") from error

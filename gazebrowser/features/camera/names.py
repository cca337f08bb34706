"""The names of cameras, and of what can be wrong with one."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Literal

from gazebrowser.core.declarations import GAZE, kind_of
from gazebrowser.core.errors import InputError

if TYPE_CHECKING:
    from gazebrowser.profile.settings import Settings

Trouble = Literal[
    "", "starting", "no_model", "no_runtime", "missing", "busy", "refused", "crashed", "bad_film", "ended"
]
_FILM_ENDINGS = (".avi", ".m4v", ".mkv", ".mov", ".mp4", ".mpeg", ".mpg", ".ogv", ".webm", ".wmv", ".y4m")


def film_of(name: str) -> Path | None:
    """Returns the film that stands in for the camera, or None if the name is a camera's."""
    return Path(name).expanduser() if name.lower().endswith(_FILM_ENDINGS) else None


def points_by_head(settings: Settings) -> bool:
    return kind_of(settings.text(GAZE)) == "head"


def camera_name(settings: Settings) -> str:
    """Returns the camera of the face switches. A head pointer shares its own with them."""
    return (
        settings.text(GAZE).partition(":")[2] if points_by_head(settings) else settings.text("switch.camera")
    )


def check_film(source: str) -> None:
    """Raises InputError if the source names a film that is not there."""
    film = film_of(source.partition(":")[2])
    if film is not None and not film.is_file():
        raise InputError(f"There is no film {film}. Give a film's file, or a camera's number or name.")

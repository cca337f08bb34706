"""A carer's own pictures, sounds and videos for each mental task: copies in the profile's folder `aids`."""

from __future__ import annotations

import shutil
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import unused_path
from gazebrowser.core.wording import tr

PLAYED = (".mp3", ".wav", ".ogg", ".opus", ".flac", ".m4a", ".mp4", ".m4v", ".mov", ".webm", ".mkv", ".avi")
_LIMIT_MB = 500


class TaskAids:
    """The files of one task."""

    def __init__(self, profile_folder: Path, task: str) -> None:
        self._folder = profile_folder / "aids" / task

    def files(self) -> list[Path]:
        return sorted(path for path in self._folder.glob("*") if not path.name.startswith("."))

    def add(self, source: Path) -> None:
        """Copies a file into the task's folder. Raises InputError if it is too large or cannot be saved."""
        partial = self._folder / ".copying"
        try:
            if source.stat().st_size > _LIMIT_MB * 1e6:
                raise InputError(tr("{name} is larger than {size} MB.", name=source.name, size=_LIMIT_MB))
            self._folder.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, partial)
            partial.replace(unused_path(self._folder / source.name))
        except OSError as error:
            partial.unlink(missing_ok=True)
            raise InputError(f"{tr('Could not be saved')}: {error.strerror}") from error

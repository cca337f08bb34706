"""Reads thumbnails, and tracks' tags and covers, off the interface thread."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PyQt6.QtGui import QImage, QPixmap

from gazebrowser.app.background import Background
from gazebrowser.core.errors import InputError
from gazebrowser.screens.pictures import picture_in, read_picture

_THUMBNAIL_PX = 560
_COVER_PX = 700
_COVER_NAMES = ("cover", "folder", "front", "album")
_LONGEST_TAG = 120


class Preview(NamedTuple):
    """What is shown for a file. Each part may be missing."""

    picture: QImage | None = None
    title: str = ""
    artist: str = ""
    album: str = ""


def read_thumbnail(path: Path) -> Preview:
    with suppress(InputError, OSError):
        return Preview(read_picture(path, _THUMBNAIL_PX))
    return Preview()


def read_tags(path: Path) -> Preview:
    """Reads a track's tags. Its cover is the picture inside it, or else one such as cover.jpg beside it."""
    from tinytag import TinyTag, TinyTagException

    try:
        tags = TinyTag.get(path, duration=False, image=True)
    except (TinyTagException, OSError):
        return Preview(_cover_beside(path))
    inside = tags.images.any
    cover = picture_in(inside.data, _COVER_PX) if inside else None
    title, artist, album = (
        " ".join((text or "").split())[:_LONGEST_TAG]
        for text in (tags.title, tags.artist or tags.albumartist, tags.album)
    )
    return Preview(cover or _cover_beside(path), title, artist, album)


def _cover_beside(track: Path) -> QImage | None:
    for name in _COVER_NAMES:
        for spelling in (f"{name}.jpg", f"{name.title()}.jpg", f"{name}.jpeg", f"{name}.png"):
            with suppress(InputError, OSError):
                return read_picture(track.with_name(spelling), _COVER_PX)
    return None


class Previews:
    """The previews of the files that show now. Asking never waits, and `changed` is called as each arrives."""

    def __init__(
        self, background: Background, read: Callable[[Path], Preview], changed: Callable[[], object]
    ) -> None:
        self._background = background
        self._read = read
        self._changed = changed
        self._wanted: list[Path] = []
        self._ready: dict[Path, tuple[Preview, QPixmap | None]] = {}
        self._is_reading = False

    def want(self, paths: list[Path]) -> None:
        """Names the files that show. All others are forgotten, so a large folder costs no memory."""
        self._wanted = paths
        self._ready = {path: self._ready[path] for path in paths if path in self._ready}
        self._read_next()

    def get(self, path: Path) -> tuple[Preview, QPixmap | None]:
        """Returns the file's words and its picture, as far as they are known."""
        return self._ready.get(path, (Preview(), None))

    def _read_next(self) -> None:
        path = next((path for path in self._wanted if path not in self._ready), None)
        if path is not None and not self._is_reading:
            self._is_reading = True
            self._background.run(partial(self._read, path), partial(self._take, path), "previews")

    def _take(self, path: Path, preview: Preview | None, _fault: str) -> None:
        self._is_reading = False
        if path in self._wanted:
            preview = preview or Preview()
            picture = QPixmap.fromImage(preview.picture) if preview.picture else None
            self._ready[path] = (preview._replace(picture=None), picture)
            self._changed()
        self._read_next()

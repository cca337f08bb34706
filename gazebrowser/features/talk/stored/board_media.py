"""The pictures and sounds of tiles. They are known by their content, whatever a file's name says."""

from __future__ import annotations

import hashlib
import io
import re
import warnings
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_bytes, write_atomically
from gazebrowser.core.wording import tr

PICTURE_PX = 600
_MOST_PIXELS = 60e6
_SVG_MB = 2
_SOUND_MB = 20
_SOUND_STARTS = {
    ".wav": rb"RIFF.{4}WAVE",
    ".ogg": rb"OggS",
    ".flac": rb"fLaC",
    ".m4a": rb".{4}ftyp",
    ".webm": rb"\x1aE\xdf\xa3",
    ".aac": rb"\xff[\xf0\xf1\xf8\xf9]",
    ".mp3": rb"ID3|\xff[\xe2-\xff]",
}
SOUND_ENDINGS = (*_SOUND_STARTS, ".opus", ".oga")
_SUBTYPES = {".svg": "svg+xml", ".mp3": "mpeg", ".m4a": "mp4", ".jpg": "jpeg"}
# An SVG may only draw: it names no other file, and defines no entity in terms of another.
_REACHES_OUT = re.compile(rb"""href\s*=\s*["'](?!#|data:image/(png|jpe?g))|<!ENTITY[^>]*(&|SYSTEM|PUBLIC)""")


class MediaFile(NamedTuple):
    """A picture or a sound, named after its content."""

    folder: str  # in the profile
    name: str
    content: bytes

    @property
    def content_type(self) -> str:
        ending = Path(self.name).suffix
        return f"{'image' if self.folder == 'pictures' else 'audio'}/{_SUBTYPES.get(ending, ending[1:])}"

    def store(self, profile_folder: Path) -> str:
        (profile_folder / self.folder).mkdir(exist_ok=True)
        write_atomically(profile_folder / self.folder / self.name, self.content, private=True)
        return self.name


def _named(folder: str, content: bytes, ending: str) -> MediaFile:
    return MediaFile(folder, hashlib.sha256(content).hexdigest()[:16] + ending, content)


def as_picture(content: bytes) -> MediaFile | None:
    """Returns the picture small and upright, or None if it is no picture or is past the limits."""
    from PIL import Image, ImageOps

    if b"<svg" in content[:4000] and content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        safe = len(content) < _SVG_MB * 1e6 and not _REACHES_OUT.search(content)
        return _named("pictures", content, ".svg") if safe else None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            picture = Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "WEBP", "GIF", "BMP"))
            if picture.width * picture.height > _MOST_PIXELS:
                return None
            if picture.format == "PNG" and max(picture.size) <= PICTURE_PX:
                picture.load()
                return _named("pictures", content, ".png")
            picture.draft("RGB", (PICTURE_PX, PICTURE_PX))
            small = ImageOps.exif_transpose(picture).convert("RGBA")
            saved = io.BytesIO()
            small.thumbnail((PICTURE_PX, PICTURE_PX))
            small.save(saved, "PNG", compress_level=3)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    return _named("pictures", saved.getvalue(), ".png")


def as_sound(content: bytes) -> MediaFile | None:
    """Returns the sound, or None if its format is unknown or it is too large."""
    ending = next(
        (ending for ending, start in _SOUND_STARTS.items() if re.match(start, content, re.DOTALL)), None
    )
    return _named("sounds", content, ending) if ending and len(content) <= _SOUND_MB * 1e6 else None


def read_sound(path: Path) -> MediaFile:
    if (sound := as_sound(read_bytes(path, _SOUND_MB))) is None:
        raise InputError(tr("{name} is no sound file. Use WAV, MP3, M4A, Ogg or FLAC.", name=path.name))
    return sound

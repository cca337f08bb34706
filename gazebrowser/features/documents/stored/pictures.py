"""Checks a picture, and turns one that Chromium cannot show, such as a fax in TIFF, into JPEG."""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Iterator
from itertools import islice

from PIL import Image, ImageOps, ImageSequence, UnidentifiedImageError

from gazebrowser.core.archives import Archive
from gazebrowser.features.documents.stored.answers import MOST_PICTURES, Answer

# Each format, with the endings under which Chromium shows it.
_FORMATS = {
    "JPEG": (".jpg", ".jpeg"),
    "PNG": (".png",),
    "GIF": (".gif",),
    "WEBP": (".webp",),
    "BMP": (".bmp",),
    "TIFF": (),
}
ENDINGS = (".tif", ".tiff", *(ending for endings in _FORMATS.values() for ending in endings))
_MOST_PIXELS = 120e6
_LONGEST_PX = 2400
_FAULTS = (OSError, ValueError, SyntaxError, EOFError, LookupError, TypeError, RuntimeError)


def load_decoders() -> None:
    Image.init()
    Image.MAX_IMAGE_PIXELS = None  # `_pages` has the limit
    sample = io.BytesIO()
    Image.new("RGB", (1, 1)).save(sample, "TIFF")
    list(map(_as_jpeg, _pages(_opened(sample.getvalue()))))


def read_picture_file(content: bytes, ending: str) -> Answer | None:
    """Returns None if the content is no picture."""
    try:
        picture = _opened(content)
        if ending in _FORMATS.get("JPEG" if picture.format == "MPO" else picture.format or "", ()):
            next(_pages(picture)).load()
            return Answer("engine")
        pages = [_as_jpeg(page) for page in islice(_pages(picture), MOST_PICTURES + 1)]
    except UnidentifiedImageError:
        return None
    except Image.DecompressionBombError:
        return Answer("too_large")
    except _FAULTS:
        return Answer("damaged") if ending in ENDINGS else None  # a text may begin as a picture does
    return Answer("pictures", pictures=pages[:MOST_PICTURES], is_incomplete=len(pages) > MOST_PICTURES)


def pictures_in(archive: Archive) -> list[str]:
    """Returns the names of a document's pictures, in the order of their numbers."""
    names = [
        name for name in archive.sizes if name.lower().endswith(ENDINGS) and "thumbnail" not in name.lower()
    ]
    return sorted(names, key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(9), name))


def read_pictures_in(archive: Archive) -> Answer:
    names = pictures_in(archive)
    found = []
    for content in map(archive.read, names[:MOST_PICTURES]):
        try:
            found.append(_as_jpeg(next(_pages(_opened(content)))))
        except (*_FAULTS, Image.DecompressionBombError):
            continue
    return Answer("pictures" if found else "damaged", pictures=found, is_incomplete=len(found) < len(names))


def _opened(content: bytes) -> Image.Image:
    return Image.open(io.BytesIO(content), formats=[name for name in _FORMATS if name in Image.OPEN])


def _pages(picture: Image.Image) -> Iterator[Image.Image]:
    for page in ImageSequence.Iterator(picture) if picture.format == "TIFF" else [picture]:
        if page.width * page.height > _MOST_PIXELS:
            raise Image.DecompressionBombError
        yield page


def _as_jpeg(page: Image.Image) -> str:
    if page.mode.startswith("I;16"):
        page = page.point(lambda level: level / 256)
    upright = ImageOps.exif_transpose(page).convert("RGBA")
    upright.thumbnail((_LONGEST_PX, _LONGEST_PX))
    on_white = Image.new("RGB", upright.size, "white")
    on_white.paste(upright, mask=upright)
    file = io.BytesIO()
    on_white.save(file, "JPEG", quality=88)
    return base64.b64encode(file.getvalue()).decode()

"""Loads and draws pictures: a person's own, within limits, and our SVG files."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from PyQt6.QtCore import QBuffer, QRectF, Qt
from PyQt6.QtGui import QImage, QImageReader, QPainter, QPixmap
from PyQt6.QtSvg import QSvgRenderer

from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import qrect

PICTURE = (".jpg", ".jpeg", ".png", ".webp", ".gif", ".bmp")
_LIMIT_MB = 40
_LIMIT_MEGAPIXELS = 60


def read_picture(path: Path, longest_px: int) -> QImage:
    """Reads a picture, upright and scaled down to `longest_px`.

    Raises InputError if it is too large or damaged.
    """
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.isValid() and (
        path.stat().st_size > _LIMIT_MB * 1e6 or size.width() * size.height() > _LIMIT_MEGAPIXELS * 1e6
    ):
        limits = {"size": _LIMIT_MB, "pixels": _LIMIT_MEGAPIXELS}
        raise InputError(
            tr(
                "{name} is too large. The limit is {size} MB and {pixels} megapixels.",
                name=path.name,
                **limits,
            )
        )
    if max(size.width(), size.height()) > longest_px:
        reader.setScaledSize(size.scaled(longest_px, longest_px, Qt.AspectRatioMode.KeepAspectRatio))
    picture = reader.read()
    if picture.isNull():
        raise InputError(tr("{name} is damaged or locked.", name=path.name))
    return picture


def picture_in(content: bytes, longest_px: int) -> QImage | None:
    """Decodes a picture that lay inside another file. Returns None if it is too large or damaged."""
    buffer = QBuffer()
    buffer.setData(content)
    reader = QImageReader(buffer)
    size = reader.size()
    if not size.isValid() or size.width() * size.height() > _LIMIT_MEGAPIXELS * 1e6:
        return None
    if max(size.width(), size.height()) > longest_px:
        reader.setScaledSize(size.scaled(longest_px, longest_px, Qt.AspectRatioMode.KeepAspectRatio))
    picture = reader.read()
    return None if picture.isNull() else picture


@dataclass(frozen=True, eq=False)
class Framed:
    """Paints the whole picture on black, as large as fits."""

    picture: QImage
    rect: Rect

    def __call__(self, painter: QPainter) -> None:
        width = self.picture.width()
        height = self.picture.height()
        scale = min(self.rect.width / max(width, 1), self.rect.height / max(height, 1))
        painter.fillRect(qrect(self.rect), Qt.GlobalColor.black)
        painter.drawImage(qrect(Rect.around(self.rect.centre, scale * width, scale * height)), self.picture)


@lru_cache(maxsize=24)
def rendered(path: Path, width: int, height: int) -> QPixmap:
    """Returns an SVG file drawn at that size in pixels."""
    picture = QPixmap(width, height)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        QSvgRenderer(str(path)).render(painter)
    return picture


@dataclass(frozen=True)
class Svg:
    """Paints an SVG file into a rectangle of a View."""

    path: Path
    rect: Rect

    def __call__(self, painter: QPainter) -> None:
        device = painter.device()
        ratio = device.devicePixelRatio() if device else 1
        picture = rendered(self.path, round(self.rect.width * ratio), round(self.rect.height * ratio))
        painter.drawPixmap(qrect(self.rect), picture, QRectF(picture.rect()))

"""The faces that flash: drawn here, or a family's photos."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QColor, QImage, QImageReader, QPainter, QPainterPath, QPen

_SIZE_PX = 256
MOST_PHOTOS = 12
# Skin, hair, whether the hair is long, and the ground. The ground is deep, so that a flash is a clear change.
_PEOPLE = (
    ("#efc9a8", "#4a3226", False, "#5f8f86"),
    ("#b07a52", "#211917", True, "#c9a866"),
    ("#f3d6be", "#9a6532", True, "#6485ab"),
    ("#d6a27a", "#262220", False, "#9b7f9e"),
    ("#e9c3a6", "#c9cbcd", False, "#6c8563"),
)


@cache
def drawn_faces() -> tuple[QImage, ...]:
    return tuple(_face(*person) for person in _PEOPLE)


def read_photos(folder: Path) -> tuple[QImage, ...]:
    """Reads the folder's photos, upright and scaled down. Files that are no pictures are passed over."""
    photos: list[QImage] = []
    for path in sorted(folder.glob("[!.]*")):
        reader = QImageReader(str(path))
        reader.setDecideFormatFromContent(True)
        reader.setAutoTransform(True)
        if len(photos) < MOST_PHOTOS and path.is_file() and reader.canRead():
            reader.setScaledSize(
                reader.size().scaled(_SIZE_PX, _SIZE_PX, Qt.AspectRatioMode.KeepAspectRatioByExpanding)
            )
            if not (photo := reader.read()).isNull():
                photos.append(photo)
    return tuple(photos)


def _face(skin: str, hair: str, long_hair: bool, ground: str) -> QImage:
    """Draws a face, in coordinates from 0 to 100."""
    image = QImage(_SIZE_PX, _SIZE_PX, QImage.Format.Format_RGB32)
    image.fill(QColor(ground))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_SIZE_PX / 100, _SIZE_PX / 100)

        def oval(colour: str | QColor, x: float, y: float, across: float, down: float) -> None:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            painter.drawEllipse(QPointF(x, y), across, down)

        def curve(colour: str | QColor, width: float, x: float, y: float, half: float, sag: float) -> None:
            path = QPainterPath(QPointF(x - half, y))
            path.quadTo(x, y + 2 * sag, x + half, y)
            painter.strokePath(path, QPen(QColor(colour), width, cap=Qt.PenCapStyle.RoundCap))

        shade = QColor(skin).darker(118)
        if long_hair:
            oval(hair, 50, 52, 31, 40)
        else:
            oval(hair, 50, 39, 27, 27)
        oval(QColor(ground).darker(165), 50, 108, 40, 24)  # the shoulders
        oval(shade, 50, 78, 9.5, 13)  # the neck
        if not long_hair:
            for x in (26, 74):  # the ears
                oval(shade, x, 51, 3.5, 5.5)
        oval(skin, 50, 50, 24, 29)
        fringe = QPainterPath(QPointF(24.5, 47))
        fringe.cubicTo(20, 8, 80, 8, 75.5, 47)
        fringe.quadTo(72, 34, 61, 28)
        fringe.quadTo(48, 36, 31, 35)
        painter.fillPath(fringe, QColor(hair))
        for x in (40, 60):  # the eyes and brows
            oval("#33261f", x, 50, 2.3, 2.7)
            curve(QColor(hair).darker(115), 1.5, x, 43.5, 4.2, -1.1)
        curve(shade.darker(112), 1.4, 50, 59, 2.6, 1.1)  # the nose
        curve("#96504a", 1.8, 50, 66.5, 6, 1.7)  # the mouth
    return image

"""Places and draws the hints on the page, and the frames or bands of its regions."""

from __future__ import annotations

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QColor, QImage, QPainter, QPen

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Scene
from gazebrowser.features.p300.matrix_picture import RegionMaps
from gazebrowser.features.p300.rules.hints import FreeSpace, ink_of, place_hints
from gazebrowser.features.p300.rules.matrix import Matrix
from gazebrowser.features.p300.rules.regions import frame_of
from gazebrowser.overlays.look import Look, qrect

# The same in every theme, as they stand on any page's colours.
_BACKGROUND = QColor("#ffe27a")
_INK = QColor("#1b1500")
_OUTLINE = QColor("#b87400")
_WASH = QColor(255, 196, 0, 38)
_OTHER_WASH = QColor(0, 110, 255, 22)
_SIZE = 0.64
_FRAMED_SIZE = 0.9
_REGION_SIZE = 1.3
_BRACKET_PX = 6
_LEAST_NAME_LETTERS = 3  # letters; a shorter name does not tell which element a cell means


class Hint(NamedTuple):
    """The letters or the number that tie a place on the page to its cell."""

    text: str
    rect: Rect | None  # None where it would hide words. The cell's name then tells the element.
    element: Rect
    region: bool
    framed: bool = False  # a region that is a part of the page's structure, and no band across it

    @property
    def reach(self) -> Rect:
        """The area that drawing the hint may touch."""
        return self.element.union(self.rect or self.element).inset(-3)


def free_space_of(picture: QImage, page: Rect) -> FreeSpace:
    """Finds the page's free space.

    It reads the pixels, so that words in frames, canvases and pictures count too.
    """
    image = picture.scaled(round(page.width), round(page.height)).convertToFormat(
        QImage.Format.Format_Grayscale8
    )
    if (bits := image.constBits()) is None or image.isNull():
        return FreeSpace(page)
    lines = np.frombuffer(bits.asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1)
    return FreeSpace(page, ink_of(lines[:, : image.width()]))


def hints_of(matrix: Matrix, scene: Scene, look: Look, free_space: FreeSpace, as_bands: bool) -> list[Hint]:
    """Returns a hint for each hinted cell whose element is still on the page, and one for each region."""
    on_offer = {target.id: target for target in scene.targets}
    named = {c.hint: on_offer[c.target.id] for c in matrix.filled if c.hint and c.target.id in on_offer}
    names = Counter(target.label[:12] for target in named.values())
    needed = [
        names[t.label[:12]] > 1 or t.kind != "link" or sum(map(str.isalpha, t.label)) < _LEAST_NAME_LETTERS
        for t in named.values()
    ]
    height = round(1.15 * _SIZE * look.em)
    sizes = [(round(look.text_width(text, _SIZE, True) + 0.45 * height), height) for text in named]
    rects = place_hints([target.rect for target in named.values()], sizes, needed, free_space)
    for at, target in enumerate(named.values()):
        if target.is_cell:
            rects[at] = Rect(target.rect.x + 1, target.rect.y + 1, *sizes[at])
    hints = [Hint(text, rect, named[text].rect, False) for text, rect in zip(named, rects, strict=True)]
    if not as_bands:
        side = round(1.3 * _FRAMED_SIZE * look.em)
        for text, frame in frames_of(matrix, scene).items():
            hints.append(Hint(text, _corner_spot(frame, side, free_space), frame, True, framed=True))
        return hints
    side = round(1.3 * _REGION_SIZE * look.em)
    for text, band in bands_of(matrix, scene).items():
        edge = Rect(band.right - _BRACKET_PX, band.centre.y, _BRACKET_PX, 1)
        free_space.take(band._replace(x=edge.x))
        hints.append(Hint(text, _spot_within(band, edge, side, free_space), band, True))
    return hints


def region_maps(matrix: Matrix, scene: Scene, as_bands: bool) -> RegionMaps:
    page = scene.page or scene.bounds

    def in_shares(rect: Rect) -> Rect:
        x = (rect.x - page.x) / page.width
        y = (rect.y - page.y) / page.height
        return Rect(
            *(round(share, 2) for share in (x, y, rect.width / page.width, rect.height / page.height))
        )

    places = bands_of(matrix, scene) if as_bands else frames_of(matrix, scene)
    return tuple((hint, in_shares(place)) for hint, place in places.items())


def frames_of(matrix: Matrix, scene: Scene) -> dict[str, Rect]:
    """Returns the frame around each region's targets where they now stand, by the region's number."""
    on_offer = {target.id: target for target in scene.targets}
    members = {
        c.hint: [on_offer[name] for name in c.members if name in on_offer] for c in matrix.filled if c.hint
    }
    return {hint: frame_of(targets).inset(-1) for hint, targets in members.items() if targets}


def _corner_spot(frame: Rect, side: int, free_space: FreeSpace) -> Rect:
    """Returns a free place for a region's number, in its frame if there is one, and else close by.

    A region cannot be found without its number, so in the last resort that covers the frame's corner.
    """
    size = (side, side)
    corner = Rect(frame.x + side, frame.y, 1, side)
    spot = free_space.part(frame.inset(-side / 4)).spot_by(corner, size, max(frame[2:]))
    spot = spot or free_space.spot_by(frame, size, side) or Rect(frame.x, frame.y, side, side)
    free_space.take(spot)
    return spot


def bands_of(matrix: Matrix, scene: Scene) -> dict[str, Rect]:
    """Returns the band of the page that each region covers, by the region's number."""
    heights = {target.id: target.rect.centre.y for target in scene.targets}
    spans = {
        c.hint: [heights[name] for name in c.members if name in heights] for c in matrix.filled if c.hint
    }
    spans = {hint: span for hint, span in spans.items() if span}
    page = scene.page or scene.bounds
    cuts = [
        page.y,
        *((max(upper) + min(lower)) / 2 for upper, lower in pairwise(spans.values())),
        page.bottom,
    ]
    return {
        hint: page._replace(y=top, height=bottom - top)
        for hint, (top, bottom) in zip(spans, pairwise(cuts), strict=False)
    }


def _spot_within(band: Rect, edge: Rect, side: int, free_space: FreeSpace) -> Rect | None:
    inside = free_space.part(band.inset(0, min(0, (band.height - side) / 2 - 2)))
    spots = (inside.spot_by(edge, (side, side), reach) for reach in (3 * side, band.width))
    return next(filter(None, spots), None)


def draw_hint(painter: QPainter, hint: Hint, look: Look) -> None:
    element = hint.element
    rect = hint.rect
    if hint.framed:
        painter.setBrush(_WASH if int(hint.text) % 2 else _OTHER_WASH)
        painter.setPen(QPen(_OUTLINE, 1.5))
        painter.drawRoundedRect(qrect(element), 4, 4)
    elif hint.region:
        if int(hint.text) % 2:
            painter.fillRect(qrect(element), _WASH)
        bracket = element.split_left(element.width - _BRACKET_PX)[1].inset(0, 2)
        painter.fillRect(qrect(bracket), _OUTLINE)
    else:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(_OUTLINE, 1))
        painter.drawRoundedRect(qrect(element.inset(-0.5)), 2, 2)
    if rect is None:
        return
    if hint.framed or not hint.region:  # among close links, the stem says which one is meant
        near = element.nearest_to(rect.centre)
        painter.setPen(QPen(_OUTLINE, 2 if rect.distance_to(near) < rect.height else 1))
        painter.drawLine(QPointF(*rect.centre), QPointF(*near))
    painter.setPen(QPen(_INK, 1))
    painter.setBrush(_INK if hint.framed else _BACKGROUND)
    painter.drawRoundedRect(qrect(rect.inset(0.5)), 3, 3)
    if hint.framed:
        look.text(painter, rect, hint.text, _FRAMED_SIZE, _BACKGROUND, bold=True)
    else:
        look.text(painter, rect, hint.text, _REGION_SIZE if hint.region else _SIZE, _INK, bold=True)

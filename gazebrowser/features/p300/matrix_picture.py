"""The matrix as ready-made pictures, so that a flash costs only a few copies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

from PyQt6.QtCore import QRectF, QSize, Qt
from PyQt6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPixmap, QRegion, QTransform

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import HELP
from gazebrowser.features.p300.rules.matrix import Cell, Matrix, corner_of
from gazebrowser.overlays.look import Colour, ColourRole, Look, qrect
from gazebrowser.screens.button_drawing import draw_button
from gazebrowser.screens.view import Button

_GAP_PX = 2
LEAST_NAME_DEG = 0.32  # the size of a name's type
_LARGEST_FACE_DEG = 2.4
_LARGEST_FLASH_DEG = (5.5, 4.0)  # the width and height of the part of a tile that flashes
_LEAST_WORD_SHARE = 0.75  # of a name's size: how far a long word may shrink before its end is left out
RegionMaps = tuple[tuple[str, Rect], ...]  # each region's number, and its place in shares of the page


def grid_area(area: Rect, look: Look) -> Rect:
    """Returns where the cells go in the matrix's room, below its caption."""
    return area.split_top(round(2.1 * look.em))[1].inset(look.gap)


@dataclass(frozen=True)
class MatrixPicture:
    """Where a matrix's cells lie, and their pictures, dark and lit."""

    matrix: Matrix
    area: Rect  # of the grid and its caption
    pixel_ratio: float
    look: Look
    caption: str
    marked: int | None  # the cell to attend to
    tiles: tuple[Button, ...] = ()  # as the screen draws the matrix's tiles
    bands: RegionMaps = ()

    @cached_property
    def bounds(self) -> Rect:
        """The rectangle around the area and the tiles. `places` are relative to its corner."""
        return Rect(*map(round, reduce(Rect.union, (tile.rect for tile in self.matrix.tiles), self.area)))

    @cached_property
    def places(self) -> list[Rect]:
        places = self.matrix.places(grid_area(self.area, self.look))
        gaps = [_GAP_PX] * self._grid_cells + [self.look.gap] * len(self.matrix.tiles)
        return [self._inside(place.inset(gap)) for place, gap in zip(places, gaps, strict=True)]

    @cached_property
    def flashing(self) -> list[Rect]:
        """The part of each place that flashes. Of a large tile it is the middle, since large flashes are a hazard."""
        width, height = (side * self.look.degree for side in _LARGEST_FLASH_DEG)
        middles = (
            Rect.around(place.centre, min(place.width, width), min(place.height, height))
            for place in self.places[self._grid_cells :]
        )
        return [*self.places[: self._grid_cells], *(Rect(*map(round, middle)) for middle in middles)]

    @cached_property
    def outline(self) -> QRegion:
        """The region that the picture covers. The screen shows through between the tiles."""
        region = QRegion(qrect(self._inside(self.area)).toRect())
        for place in self.places[self._grid_cells :]:
            card = QPainterPath()
            card.addRoundedRect(qrect(place), self.look.radius, self.look.radius)
            region += QRegion(card.toFillPolygon().toPolygon())
        return region

    def prepare(self, faces: Sequence[QImage]) -> list[QPixmap]:
        """Draws all that `paint` will copy. Returns the faces at their size."""
        assert self._resting is not None and (self._emptied if faces else self._highlighted) is not None
        side = min(_LARGEST_FACE_DEG * self.look.degree, *(min(place[2:]) for place in self.places))
        return [self._fitted(face, round(side)) for face in faces]

    def paint(self, painter: QPainter, dirty: Rect, lit: Sequence[int], face: QPixmap | None) -> None:
        painter.setRenderHints(painter.renderHints(), False)
        self._copy(painter, self._resting, dirty)
        for index in lit:
            place = self.flashing[index]
            if face is None:
                self._copy(painter, self._highlighted, place)
            else:
                self._copy(painter, self._emptied, place)
                half = face.deviceIndependentSize().width() / 2
                painter.drawPixmap(round(place.centre.x - half), round(place.centre.y - half), face)

    @property
    def _grid_cells(self) -> int:
        return self.matrix.rows * self.matrix.columns

    @cached_property
    def _resting(self) -> QPixmap:
        return self._draw(lit=False)

    @cached_property
    def _highlighted(self) -> QPixmap:
        return self._draw(lit=True)

    @cached_property
    def _emptied(self) -> QPixmap:
        """The cells without their names, as the ground of a face."""
        picture = self._resting.copy()
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for place in self.flashing:
                self.look.card(painter, place)
        return picture

    def _inside(self, rect: Rect) -> Rect:
        return Rect(*map(round, rect._replace(x=rect.x - self.bounds.x, y=rect.y - self.bounds.y)))

    def _copy(self, painter: QPainter, picture: QPixmap, part: Rect) -> None:
        painter.drawPixmap(qrect(part), picture, QRectF(*(value * self.pixel_ratio for value in part)))

    def _blank(self, width: float, height: float, colour: Colour) -> QPixmap:
        picture = QPixmap(QSize(round(width), round(height)) * self.pixel_ratio)
        picture.setDevicePixelRatio(self.pixel_ratio)
        picture.fill(self.look.colour(colour))
        return picture

    def _fitted(self, face: QImage, side: int) -> QPixmap:
        picture = self._blank(side, side, QColor("transparent"))
        scale = side / min(face.width(), face.height())
        brush = QBrush(face)
        left = (side - scale * face.width()) / 2
        top = (side - scale * face.height()) / 2
        brush.setTransform(QTransform(scale, 0, 0, scale, left, top))
        with QPainter(picture) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(brush)
            painter.drawRoundedRect(QRectF(0, 0, side, side), self.look.radius, self.look.radius)
        return picture

    def _draw(self, lit: bool) -> QPixmap:
        look = self.look
        picture = self._blank(*self.bounds[2:], "panel")
        area = self._inside(self.area)
        buttons = {button.id: button for button in self.tiles}
        with QPainter(picture) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
            look.text(
                painter, area._replace(height=2.1 * look.em).inset(look.gap, 0), self.caption, 0.85, bold=True
            )
            for index, (cell, place) in enumerate(zip(self.matrix.cells, self.places, strict=True)):
                if cell is None:
                    continue
                if index >= self._grid_cells and cell.target.id in buttons:
                    draw_button(painter, buttons[cell.target.id].at(place.inset(-look.gap)), look)
                    if not lit:
                        continue
                if lit:
                    place = self.flashing[index]
                    look.card(painter, place, "flash", None)
                elif index == self.marked:
                    look.card(painter, place, "tint", "accent", 5)
                elif corner_of(cell.target) is not None:
                    look.card(painter, place, "ground", "soft_ink")
                else:
                    look.card(painter, place, "tint" if cell.target.kind == "word" else "card")
                self._draw_cell(painter, cell, place.inset(3), lit)
        return picture

    def _draw_cell(self, painter: QPainter, cell: Cell, place: Rect, lit: bool) -> None:
        look = self.look
        target = cell.target
        side = min(place[2:])
        ink: ColourRole = "panel" if lit else "ink"
        resting_sign_ink: ColourRole = "accent"
        if target.risky:
            resting_sign_ink = "danger" if target.id == HELP else "caution"
        sign_ink = ink if lit else resting_sign_ink
        small = (
            max(min(0.95 * look.em, 0.15 * side), LEAST_NAME_DEG * look.degree * look.text_scale) / look.em
        )
        if not cell.hint and not target.icon:
            is_key = len(target.label) <= 2 and target.kind != "word"
            size = min(0.46 * side / look.em, 2.3) if is_key else 1.2 * small
            _draw_name(painter, place, target.label, size, ink, look, alone=True)
            return
        sign_px = min((0.26 if cell.hint and not cell.members else 0.36) * side, 1.9 * look.em)
        lines = 1 if look.text_width(target.label, small) < place.width - 1 else 3
        needed = 1.2 * sign_px + lines * look.line_height(small) + 2
        top, rest = Rect.around(place.centre, place.width, min(place.height, needed)).split_top(1.2 * sign_px)
        if (shares := dict(self.bands).get(cell.hint)) is not None:
            top, page = Rect.around(top.centre, 2.7 * sign_px, sign_px).split_left(1.4 * sign_px)
            _draw_map(painter, page, shares, sign_ink, look)
        if cell.hint:
            look.text(painter, top, cell.hint, 0.9 * sign_px / look.em, sign_ink, bold=True)
        else:
            look.icon(painter, Rect.around(top.centre, sign_px, sign_px), target.icon, sign_ink)
        _draw_name(painter, rest, target.label, small, ink, look, alone=False)


def _draw_map(painter: QPainter, page: Rect, shares: Rect, ink: ColourRole, look: Look) -> None:
    """Draws a small map of where a region lies, so that the page need not show it."""
    centre = Point(page.x + shares.centre.x * page.width, page.y + shares.centre.y * page.height)
    look.fill(painter, page, "line")
    look.fill(
        painter,
        Rect.around(centre, max(3, shares.width * page.width), max(3, shares.height * page.height)),
        ink,
    )


def _draw_name(
    painter: QPainter, rect: Rect, name: str, size: float, ink: ColourRole, look: Look, alone: bool
) -> None:
    """Draws a cell's name, and never breaks a word. The type shrinks a little for a long one, or its end is left out."""
    words = []
    for word in name[:100].split():
        shown = word
        while len(word) > 1 and look.text_width(shown, _LEAST_WORD_SHARE * size, alone) > rect.width - 2:
            word = word[:-1]
            shown = f"{word}…"
        words.append(shown)
    look.text(painter, rect, " ".join(words), size, ink, bold=alone, top=not alone)

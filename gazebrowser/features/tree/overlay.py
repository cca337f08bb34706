"""What the tree draws besides its marks: the line between the sides, and feedback at each target."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.sides import Side
from gazebrowser.features.switch.marks import Mark
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.overlays.strip import ON_SIDE, SIDE_COLOURS, SIDE_ICONS

_LINE_PX = 2
_SAME_COLUMN_PX = 2
_GAUGE_PX = 5
_WIDEST_GAUGE_EM = 7
_NARROWEST_GAUGE_EM = 2


def line_between(first: Rect, second: Rect, area: Rect) -> tuple[Point, ...]:
    """Returns the corners of a line down `area`, from the last place on the left and the first on the right.

    Where the two stand in one column, the line steps across between them.
    """
    if abs(first.centre.x - second.centre.x) < _SAME_COLUMN_PX and first.bottom <= second.centre.y:
        y = (first.bottom + second.y) / 2
        upper = max(first.right, second.right) + 2 * _LINE_PX
        lower = min(first.x, second.x) - 2 * _LINE_PX
        return Point(upper, area.y), Point(upper, y), Point(lower, y), Point(lower, area.bottom)
    x = (first.centre.x + second.centre.x) / 2
    return Point(x, area.y), Point(x, area.bottom)


@dataclass(frozen=True)
class Divide:
    """The line that divides a page, or the bar beside a page that is all on one side."""

    corners: tuple[Point, ...] = ()
    page: tuple[Rect, Side] | None = None

    def reach(self, look: Look) -> list[Rect]:
        if self.page is not None:
            return [self._bar(*self.page, look)]
        places = [Rect.around(corner, 3 * look.em, 3 * look.em) for corner in self.corners]
        return [reduce(Rect.union, places)] if places else []

    def paint(self, painter: QPainter, look: Look) -> None:
        if self.page is not None:
            side = self.page[1]
            bar = self._bar(*self.page, look)
            painter.fillRect(qrect(bar), SIDE_COLOURS[side])
            for place in bar.grid(1, max(1, int(bar.height / (5 * bar.width)))):
                look.icon(painter, place, SIDE_ICONS[side], ON_SIDE)
        for start, end in pairwise(self.corners):
            for side in Side:
                shift = _LINE_PX * (side - 1)
                if start.x == end.x:
                    stroke = Rect(start.x + shift, start.y, _LINE_PX, end.y - start.y)
                else:
                    stroke = Rect(end.x, start.y + shift, start.x - end.x, _LINE_PX)
                painter.fillRect(qrect(stroke), SIDE_COLOURS[side])
        if self.corners:
            size = 1.1 * look.em
            self._paint_arrows(painter, self.corners[0], size, look)
            self._paint_arrows(painter, self.corners[-1]._replace(y=self.corners[-1].y - size), size, look)

    @staticmethod
    def _paint_arrows(painter: QPainter, top: Point, size: float, look: Look) -> None:
        for side in Side:
            sign = Rect(top.x + size * (side - 1), top.y, size, size)
            painter.fillRect(qrect(sign), SIDE_COLOURS[side])
            look.icon(painter, sign, SIDE_ICONS[side], ON_SIDE)

    @staticmethod
    def _bar(page: Rect, side: Side, look: Look) -> Rect:
        width = round(0.7 * look.em)
        return page._replace(x=page.right if side else page.x - width, width=width)


@dataclass(frozen=True)
class Gauges:
    """A small copy of the feedback bar under each likely target, so that the eyes can stay on their own."""

    places: tuple[Rect, ...] = ()
    lean: float = 0.0

    @classmethod
    def under(cls, marks: Sequence[Mark], lean: float, look: Look) -> Gauges:
        places = []
        for mark in marks:
            rect = mark.rect
            width = min(max(0.8 * rect.width, _NARROWEST_GAUGE_EM * look.em), _WIDEST_GAUGE_EM * look.em)
            y = rect.bottom + _GAUGE_PX / 2 if mark.small else rect.bottom - 1.8 * _GAUGE_PX
            places.append(Rect.around(Point(rect.centre.x, y), width, _GAUGE_PX))
        return cls(tuple(places), lean)

    def reach(self, look: Look) -> list[Rect]:
        return [reduce(Rect.union, self.places).inset(-_GAUGE_PX)] if self.places else []

    def paint(self, painter: QPainter, look: Look) -> None:
        for place in self.places:
            length = abs(self.lean) * place.width / 2
            filled = place._replace(x=place.centre.x - (length if self.lean < 0 else 0), width=length)
            look.fill(painter, place, "line")
            painter.fillRect(qrect(filled), SIDE_COLOURS[self.lean > 0])
            look.fill(painter, Rect.around(place.centre, 1, place.height + 4), "ink")

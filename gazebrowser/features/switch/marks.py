"""Marks on the targets themselves: the halves of the tree, and the light of a scan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QPainter, QPen

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Gesture, Target
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.overlays.strip import ON_SIDE, SIDE_COLOURS, SIDE_ICONS

LEFT, RIGHT, LIT, WAITING = range(4)
_BAND_WASH = 36
_BAND_MARGIN_PX = 12
_COLOURS = (*SIDE_COLOURS, QColor("#b84a00"), QColor("#7a8794"))
_WASH = (34, 34, 60, 0)  # opacity, of 255
_LINE_PX = (3, 3, 6, 2)
_CROWD = 16  # elements of a page; with more, signs and thick lines would hide their neighbours' words


class Mark(NamedTuple):
    """A frame around a target, in one of the styles above."""

    rect: Rect
    style: int
    small: bool  # an element of a page, which its sign must not cover
    icon: str = ""  # for a target that the screen does not draw
    label: str = ""
    crowded: bool = False
    band: bool = False  # a stretch of the page, all of whose marked elements have this style
    faint: bool = False  # the tree's commands so far speak against it

    def reach(self, look: Look) -> Rect:
        return self.rect.inset(-look.em)


def marks_of(styled: Sequence[tuple[int, Sequence[Target]]], page: Rect | None, look: Look) -> list[Mark]:
    """Returns the marks for each style's targets, in the order of drawing."""
    crowded = sum(target.on_page for style, some in styled for target in some if style != WAITING) > _CROWD
    marks = [
        mark for style, some in styled for mark in _frames(some, style, look, crowded or style == WAITING)
    ]
    bands = _bands(styled, page) if page and sum(mark.small for mark in marks) > _CROWD else []
    return bands + sorted(marks, key=lambda mark: bool(mark.icon))


def _frames(targets: Sequence[Target], style: int, look: Look, crowded: bool) -> list[Mark]:
    marks = []
    for target in targets:
        rect = target.rect
        if target.gesture is Gesture.HOLD:
            size = (min(rect.width, 11 * look.em), min(rect.height, 2.4 * look.em))
            centre = rect.centre._replace(y=rect.bottom - size[1] / 2 - look.gap)
            chip = Rect.around(centre if rect.width > rect.height else rect.centre, *size)
            marks.append(Mark(chip, style, False, target.icon, target.label))
        elif target.on_page:
            marks.append(Mark(rect.inset(-1 if crowded else -2), style, True, crowded=crowded))
        else:
            marks.append(Mark(rect.inset(look.gap), style, False))
    return marks


def _bands(styled: Sequence[tuple[int, Sequence[Target]]], page: Rect) -> list[Mark]:
    """Returns the band of the page that holds the lit group, if there is one.

    It helps on a crowded page, and works because the targets run in reading order.
    """
    heights = [t.rect.centre.y for style, some in styled if style == LIT for t in some if t.on_page]
    if not heights:
        return []
    top = min(heights) - _BAND_MARGIN_PX
    band = page.intersection(page._replace(y=top, height=max(heights) + _BAND_MARGIN_PX - top))
    return [Mark(band, LIT, False, band=True)] if band else []


def _draw_band(painter: QPainter, mark: Mark, look: Look) -> None:
    """Tints a band, and draws a bar beside the page."""
    rect = mark.rect
    colour = _COLOURS[mark.style]
    wash = QColor(colour)
    wash.setAlpha(_BAND_WASH)
    painter.fillRect(qrect(rect), wash)
    painter.fillRect(qrect(rect._replace(x=rect.right, width=round(0.8 * look.em))), colour)


def draw_mark(painter: QPainter, mark: Mark, look: Look) -> None:
    if mark.band:
        _draw_band(painter, mark, look)
        return
    rect = mark.rect
    colour = _COLOURS[mark.style]
    width = _LINE_PX[mark.style]
    if mark.icon:
        look.card(painter, rect)
        roomy = rect.width > 8 * look.em
        icon, words = rect.inset(1.3 * look.em, 0).split_left(1.3 * look.em) if roomy else (rect, None)
        look.icon(painter, icon, mark.icon, "accent")
        if words:
            look.text(painter, words, mark.label, 0.9, bold=True)
    radius = look.radius
    if mark.small:
        width = max(1, width * 2 // 3)
        radius = 3.0
    outline = qrect(rect if mark.small else rect.inset(width / 2))
    wash = QColor(colour)
    wash.setAlpha(_WASH[mark.style])
    if mark.faint:
        wash.setAlpha(0)
        width = 1
    if mark.crowded:
        line = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.SolidLine, Qt.PenStyle.DotLine)
        painter.setPen(QPen(colour, 1 if mark.style == WAITING or mark.faint else 1.8, line[mark.style]))
        painter.setBrush(wash)
        painter.drawRect(outline)
        return
    if mark.style == LIT:  # a pale rim keeps it plain on a dark page
        painter.setPen(QPen(ON_SIDE, width + 3))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(outline, radius, radius)
    painter.setPen(
        QPen(colour, width, Qt.PenStyle.DotLine if mark.style == WAITING else Qt.PenStyle.SolidLine)
    )
    painter.setBrush(wash)
    painter.drawRoundedRect(outline, radius, radius)
    if mark.style in (LEFT, RIGHT):
        _draw_sign(painter, mark, look)


def _draw_sign(painter: QPainter, mark: Mark, look: Look) -> None:
    """Draws an arrow on the half's side of the mark, so that colour is not the only sign."""
    rect = mark.rect
    size = (0.75 if mark.small or mark.faint else 1.15) * look.em
    inward = -0.35 * size if mark.small else 0.3 * size  # on a button's corner, clear of its tick
    x = rect.right - inward if mark.style == RIGHT else rect.x + inward
    sign = Rect.around(
        Point(x, rect.y + (min(0.7 * size, rect.height / 2) if mark.small else inward)), size, size
    )
    painter.setPen(QPen(ON_SIDE, 1))
    painter.setBrush(_COLOURS[mark.style])
    painter.drawEllipse(qrect(sign))
    look.icon(painter, sign.inset(0.08 * size), SIDE_ICONS[mark.style], ON_SIDE)

"""Draws the dwell selector: progress on buttons, the rail and its outlines, and the gaze dot."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, reduce
from typing import Literal, NamedTuple

from PyQt6.QtCore import QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QImage, QPainter, QPainterPath, QPen

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Scene
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.selection.dwell.rail import Offer
from gazebrowser.selection.dwell.selector import DwellSelector

# A place on the rail always has the same colour and mark. White on each colour meets WCAG AA.
_MARKS = (
    ("#7a3fb0", "rhombus"),
    ("#00756a", "plus-thick"),
    ("#0b62c4", "circle"),
    ("#b3246b", "star"),
    ("#b84d00", "triangle"),
    ("#4d6410", "square"),
)
_WHITE = QColor("white")
_REASON_TEXT_SIZE = 0.8
ShapeKind = Literal[
    "empty",
    "outline",
    "badge",
    "confirm",
    "risky",
    "dwell",
    "call",
    "reason",
    "edge",
    "aim",
    "aimed",
    "dot",
    "pointer",
]
Grab = Callable[[Rect], QImage]  # the page's pixels in a part of the window

_BADGE_SIZES_DEG = (0.6, 0.42, 0.3)
# A page that has only just loaded may not have been drawn when its marks were placed.
_PLACE_AGAIN_S = (0.5, 1.5)
_BLANK_LEVELS = 48  # of grey, between the darkest and the lightest pixel of a row


class Shape(NamedTuple):
    """One thing to draw, inside `rect`. Equal shapes need no repaint."""

    kind: ShapeKind
    rect: Rect
    slot: int = 0
    share: float = 0.0
    text: str = ""
    icon: str = ""  # what choosing does, where that is no click


def shapes_of(
    selector: DwellSelector, scene: Scene, look: Look, gaze_dot: bool, grab: Grab, offered_s: float
) -> list[Shape]:
    """Returns all that is to be drawn for the selector's present state.

    `offered_s` is how long the rail has held its present offers.
    """
    # it only changes the key of the cache, so that the badges are placed anew
    placing = sum(offered_s > after_s for after_s in _PLACE_AGAIN_S)
    shapes = list(
        _rail_shapes(selector.rail.offers, scene.rail, scene.page or scene.bounds, look.degree, grab, placing)
    )
    if call := selector.stare.button:
        shapes.append(Shape("call", call.rect, text=call.label, icon=call.icon))
    if selector.focus is not None:
        share = selector.progress.shares.get(selector.focus.id, 0.0)
        shapes.append(Shape("dwell", selector.focus.rect, share=round(min(share, 1.0), 2)))
    if selector.holding.scrolling and selector.holding.target:
        edge = selector.holding.target
        shapes.append(Shape("edge", Rect.around(edge.rect.centre, look.degree, look.degree), text=edge.icon))
    travel = selector.eye.travel
    if selector.eye.gaze is not None:
        gaze = Point(round(selector.eye.gaze.x), round(selector.eye.gaze.y))
        if selector.aim_share > 0.25:
            ring = Rect.around(gaze, 1.6 * look.degree, 1.6 * look.degree)
            shapes.append(Shape("aim", ring, share=round(selector.aim_share, 2)))
        if gaze_dot and not travel.is_steered:
            shapes.append(Shape("dot", Rect.around(gaze, 0.5 * look.degree, 0.5 * look.degree)))
    if travel.is_steered and travel.place is not None:
        side = round(0.8 * look.degree)
        x, y = scene.bounds.inset(side / 4).nearest_to(travel.place)  # so that it is never lost from view
        shapes.append(Shape("pointer", Rect.around(Point(round(x), round(y)), side, side)))
    return shapes


@lru_cache(maxsize=1)  # asked for at every gaze sample
def _rail_shapes(
    offers: tuple[Offer, ...], slots: tuple[Rect, ...], page: Rect, degree: float, grab: Grab, _placing: int
) -> tuple[Shape, ...]:
    taken = {offer.slot for offer in offers}
    shapes = [Shape("empty", rect, slot) for slot, rect in enumerate(slots) if slot not in taken]
    for offer in offers:
        target = offer.target
        button = offer.button
        shapes += [Shape("outline", rect.inset(-4), offer.slot) for rect in (target.rect, *target.parts)]
        kind: ShapeKind = "risky" if button.risky else "confirm"
        shapes.append(Shape(kind, button.rect, offer.slot, text=target.label, icon=target.icon))
    beside = badge_places([offer.target.rect for offer in offers], degree, page, grab)
    badges = [
        (
            _corner_of(offer.target.rect, _BADGE_SIZES_DEG[0] * degree) if offer.target.is_cell else place,
            offer,
        )
        for place, offer in zip(beside, offers, strict=True)
    ]
    return (*shapes, *(Shape("badge", rect, offer.slot) for rect, offer in badges if rect))


def draw(painter: QPainter, shape: Shape, look: Look) -> None:
    colour = QColor(_MARKS[shape.slot][0])
    mark = _MARKS[shape.slot][1]
    rect = shape.rect
    if shape.kind == "empty":
        look.icon(painter, Rect.around(rect.centre, 0.4 * look.degree, 0.4 * look.degree), mark, "faint")
    elif shape.kind == "outline":
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for ink, width in ((_WHITE, 4.5), (colour, 2.5)):  # the white shows it on a dark page
            painter.setPen(QPen(ink, width))
            painter.drawRoundedRect(qrect(rect.inset(3)), 4, 4)
    elif shape.kind == "badge":
        _draw_badge(painter, rect, colour, mark, look)
    elif shape.kind in ("confirm", "risky"):
        _draw_confirm(painter, shape, colour, mark, look)
    elif shape.kind == "dwell":
        _draw_dwell(painter, rect.inset(look.gap), shape.share, look)
    elif shape.kind == "call":
        look.card(painter, rect.inset(look.gap))
        icon, words = rect.inset(2 * look.gap, 0.18 * rect.height).grid(1, 2)
        look.icon(painter, icon, shape.icon, "danger")
        look.text(painter, words.inset(0, -look.gap), shape.text, 0.9, bold=True)
    elif shape.kind == "reason":
        draw_reason(painter, rect, shape.text, look)
    elif shape.kind == "edge":
        _draw_badge(painter, rect, QColor(_MARKS[2][0]), shape.text, look)
    elif shape.kind == "aim":
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for ink, width in ((_WHITE, 8), (QColor(_MARKS[2][0]), 5)):
            painter.setPen(QPen(ink, width, cap=Qt.PenCapStyle.RoundCap))
            # in sixteenths of a degree
            painter.drawArc(qrect(rect.inset(5)), 90 * 16, round(-360 * 16 * shape.share))
    elif shape.kind == "aimed":
        wash = look.colour("accent")
        wash.setAlpha(45)
        look.card(painter, rect, wash, _WHITE, 7, radius=8)
        look.card(painter, rect.inset(1.5), None, QColor(_MARKS[2][0]), 4, radius=7)
    elif shape.kind == "pointer":
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for ink, width in ((_WHITE, 7), (QColor(_MARKS[2][0]), 4)):
            painter.setPen(QPen(ink, width))
            painter.drawEllipse(qrect(rect.inset(4)))
        look.disc(painter, Rect.around(rect.centre, 5, 5), QColor(_MARKS[2][0]))
    else:
        painter.setPen(QPen(_WHITE, 2))
        painter.setBrush(QColor(214, 40, 40, 170))
        painter.drawEllipse(qrect(rect.inset(1)))


def _draw_badge(painter: QPainter, rect: Rect, colour: QColor, mark: str, look: Look) -> None:
    painter.setPen(QPen(_WHITE, 1.5))
    painter.setBrush(colour)
    painter.drawRoundedRect(qrect(rect.inset(1)), rect.width / 4, rect.width / 4)
    look.icon(painter, rect.inset(rect.width * 0.19), mark, _WHITE)


def _draw_confirm(painter: QPainter, shape: Shape, colour: QColor, mark: str, look: Look) -> None:
    card = shape.rect.inset(look.gap)
    look.card(painter, card, "card", colour if look.theme == "light" else colour.lighter(150), 4)
    inner = card.inset(0.2 * look.degree)
    size = 0.85 * look.degree
    lines = max(1, int((inner.height - size - 4) / look.line_height(0.85)))
    height = look.text_height(shape.text, inner.width, 0.85, True, lines)
    top = card.centre.y - (size + 4 + height) / 2
    _draw_badge(painter, Rect(card.centre.x - size / 2, top, size, size), colour, mark, look)
    look.text(painter, Rect(inner.x, top + size + 4, inner.width, height), shape.text, 0.85, bold=True)
    if shape.icon:
        look.icon(painter, Rect(inner.x, inner.y, size * 0.8, size * 0.8), shape.icon, "accent")
    if shape.kind == "risky":
        look.icon(
            painter,
            Rect(inner.right - size * 0.7, inner.y, size * 0.7, size * 0.7),
            "alert-outline",
            "caution",
        )


def _draw_dwell(painter: QPainter, card: Rect, share: float, look: Look) -> None:
    """Draws the dwell's progress as a disc that grows from the middle, which keeps the eye there."""
    wash = look.colour("accent")
    wash.setAlpha(70)
    outline = QPainterPath()
    disc = QPainterPath()
    outline.addRoundedRect(QRectF(qrect(card)), look.radius, look.radius)
    radius = share * math.hypot(card.width, card.height) / 2
    disc.addEllipse(QPointF(*card.centre), radius, radius)
    painter.fillPath(disc.intersected(outline), wash)
    look.card(painter, card, None, "accent", 4)


def reason_place(button: Rect, gaze: Point, bounds: Rect, look: Look) -> Rect:
    """Returns where to say why a dwell does not fire: along the button's top.

    On a wide surface, such as a scrolling edge, it is near the eye.
    """
    width = 7.2 * look.em
    height = 2 * look.line_height(_REASON_TEXT_SIZE) + look.gap
    step = 4 * look.degree  # so that it does not follow each tremor of the gaze
    x = button.centre.x if button.width < 3 * step else (gaze.x // step + 0.5) * step
    y = button.y + height / 2 if button.height < 3 * step else (gaze.y // step + 0.5) * step
    return Rect.around(bounds.inset(width / 2, height / 2).nearest_to(Point(x, y)), width, height)


def draw_reason(painter: QPainter, rect: Rect, text: str, look: Look) -> None:
    """Draws the note that says why a dwell does not fire."""
    look.card(painter, rect, "notice", "on_notice", 1)
    look.text(painter, rect.inset(look.gap, 0), text, _REASON_TEXT_SIZE, "on_notice", bold=True)


def badge_places(targets: Sequence[Rect], degree: float, page: Rect, grab: Grab) -> list[Rect | None]:
    """Returns a blank place beside each target for its badge.

    It is None where words stand all around, and the outline and the name on the rail must then do.
    """
    area = reduce(Rect.union, targets).inset(-degree).intersection(page) if targets else None
    if area is None:
        return [None] * len(targets)
    is_blank = _blank_test(grab(area), area)
    places: list[Rect | None] = []
    for target in targets:
        # A mark that lay on another target would seem to be that one's.
        taken = [*filter(None, places), *(o for o in targets if not o.contains(target.centre))]
        free = (
            place
            for size in _BADGE_SIZES_DEG
            for place in _places_around(target, size * degree)
            if not any(map(place.intersection, taken)) and is_blank(place)
        )
        places.append(next(free, None))
    return places


def _corner_of(cell: Rect, size: float) -> Rect:
    """Returns the place for a badge inside a grid's cell."""
    size = min(size, cell.width - 6, cell.height - 6)
    return Rect(cell.x + 3, cell.y + 3, size, size)


def _places_around(target: Rect, size: float) -> Iterator[Rect]:
    """Yields squares beside, above and below the target, the best first."""
    middle = target.centre.y - size / 2 if target.height < 3 * size else target.y
    yield Rect(target.x - size - 3, middle, size, size)
    yield Rect(target.right + 3, middle, size, size)
    for y in (target.y - size - 1, target.bottom + 1, middle, target.y - size / 2, target.bottom - size / 2):
        for x in (target.x, target.right - size, target.centre.x - size / 2):
            yield Rect(x, y, size, size)


def _blank_test(picture: QImage, area: Rect) -> Callable[[Rect], bool]:
    """Returns a test of whether a square of the window is of one even shade. `picture` shows `area`."""
    grey = picture.convertToFormat(QImage.Format.Format_Grayscale8)
    bits = grey.constBits()
    pixels = bits.asstring(grey.sizeInBytes()) if bits is not None else b""
    scale = grey.width() / area.width
    stride = grey.bytesPerLine()

    def is_blank(place: Rect) -> bool:
        left = int((place.x - area.x) * scale)
        top = int((place.y - area.y) * scale)
        size = max(1, int(place.width * scale))
        if min(left, top) < 0 or left + size > grey.width() or top + size > grey.height():
            return False
        rows = (pixels[y * stride + left : y * stride + left + size] for y in range(top, top + size))
        return all(max(row) - min(row) < _BLANK_LEVELS for row in rows)

    return is_blank

"""Draws the flat from its plan. Painters here work in metres."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache

from PyQt6.QtCore import QPointF, QRectF, Qt
from PyQt6.QtGui import QColor, QPainter, QPen, QPixmap, QPolygonF
from PyQt6.QtSvg import QSvgRenderer

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.practice.rules.plan import Piece, Plan, Room
from gazebrowser.overlays.look import Look, qrect

ROOM_NAMES = {
    "bedroom": translatable("Bedroom"),
    "bathroom": translatable("Bathroom"),
    "kitchen": translatable("Kitchen"),
    "living_room": translatable("Living room"),
    "carers_room": translatable("Carer's room"),
    "hall": translatable("Hall"),
    "outside": translatable("Terrace"),
}
# Its colour, the length and width of a board or tile, and whether the rows are staggered.
_FLOORS = {
    "oak": ("#e6c9a0", 1.5, 0.2, True),
    "deck": ("#c2a488", 4.0, 0.16, True),
    "stone": ("#e4e0d8", 0.8, 0.6, True),
    "blue_tiles": ("#d3e7ec", 0.4, 0.4, False),
    "warm_tiles": ("#f3ebdc", 0.6, 0.6, False),
}
_WALL = QColor("#46525f")
_RAILING = QColor("#8a7058")
_LAWN = QColor("#b9d3a8")
_BORDER_M = Point(0.3, 0.2), Point(0.3, 0.62)  # before the plan, and after it: a visitor needs the room


def frame_of(plan: Plan) -> Rect:
    """Returns the plan's bounds with the garden around them, in metres."""
    before, after = _BORDER_M
    x, y, width, height = plan.bounds
    return Rect(x - before.x, y - before.y, width + before.x + after.x, height + before.y + after.y)


def fitted(plan: Plan, area: Rect) -> Placement:
    """Returns the mapping from metres to pixels that fits the plan into `area`."""
    frame = frame_of(plan)
    scale = max(1.0, min(area.width / frame.width, area.height / frame.height))
    x, y = area.centre.x - scale * frame.centre.x, area.centre.y - scale * frame.centre.y
    return Placement(round(x), round(y), scale)


@contextmanager
def in_metres(painter: QPainter, placement: Placement) -> Iterator[None]:
    painter.save()
    painter.translate(placement.x, placement.y)
    painter.scale(placement.scale, placement.scale)
    painter.setPen(Qt.PenStyle.NoPen)
    yield
    painter.restore()


def draw_plan(painter: QPainter, plan: Plan, placement: Placement, clutter: bool) -> None:
    """Draws all that never moves: floors, walls and furniture."""
    device = painter.device()
    frame = placement.rect(frame_of(plan))
    picture = _picture(plan, placement.scale, device.devicePixelRatio() if device else 1.0, clutter)
    painter.drawPixmap(round(frame.x), round(frame.y), picture)


def draw_names(painter: QPainter, plan: Plan, placement: Placement, look: Look) -> None:
    size = min(0.75, 0.26 * placement.scale / look.em)
    for name, room in plan.rooms.items():
        words = tr(ROOM_NAMES[name])
        width = look.text_width(words, size, True) + size * look.em
        height = 1.1 * look.line_height(size)
        box = Rect.around(placement.point(room.label), width, height)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(255, 255, 255, 215))
        painter.drawRoundedRect(qrect(box), height / 2, height / 2)
        look.text(painter, box, words, size, QColor("#2b3642"), True)


def draw_piece(painter: QPainter, piece: Piece) -> None:
    _, _, width, height = piece.rect
    if piece.turn % 180:  # the rectangle is that of the turned piece
        width, height = height, width
    _draw_turned(painter, piece.kind, piece.rect.centre, piece.turn, width, height)


def draw_figure(painter: QPainter, kind: str, place: Point, heading: float, size_m: float) -> None:
    """Draws a figure of furniture.svg, where it faces upwards, turned to `heading`."""
    _draw_turned(painter, kind, place, 90 - math.degrees(heading), size_m, size_m)


def draw_line(
    painter: QPainter, points: Sequence[Point], colour: QColor, width_m: float, dotted: bool = False
) -> None:
    pen = QPen(colour, width_m, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)
    if dotted:
        pen.setDashPattern([0.01, 2.4])
    painter.setPen(pen)
    painter.drawPolyline(QPolygonF([QPointF(*point) for point in points]))
    painter.setPen(Qt.PenStyle.NoPen)


def draw_front_door(painter: QPainter, plan: Plan, is_open: bool) -> None:
    door = plan.front_door
    painter.fillRect(qrect(door.inset(0, -plan.wall_m / 2 - 0.01)), QColor("#d8d2c6"))
    hinge = Point(door.x + 0.05, door.y)
    end = Point(door.x + 0.3, door.y - 0.92 * door.width) if is_open else Point(door.right - 0.05, door.y)
    draw_line(painter, [hinge, end], QColor("#a5482f"), 0.11)


@cache
def _furniture() -> QSvgRenderer:
    return QSvgRenderer(str(resource("assets", "practice", "furniture.svg")))


def _draw_turned(
    painter: QPainter, kind: str, centre: Point, turn: float, width: float, height: float
) -> None:
    painter.save()
    painter.translate(*centre)
    painter.rotate(turn)
    _furniture().render(painter, kind, QRectF(-width / 2, -height / 2, width, height))
    painter.restore()


@lru_cache(maxsize=2)
def _picture(plan: Plan, scale: float, ratio: float, clutter: bool) -> QPixmap:
    frame = frame_of(plan)
    picture = QPixmap(math.ceil(frame.width * scale * ratio), math.ceil(frame.height * scale * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(Qt.GlobalColor.transparent)
    with (
        QPainter(picture) as painter,
        in_metres(painter, Placement(-frame.x * scale, -frame.y * scale, scale)),
    ):
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(_LAWN)
        painter.drawRoundedRect(qrect(frame), 0.2, 0.2)
        door = plan.front_door
        painter.fillRect(qrect(door._replace(height=frame.bottom - door.y).inset(-0.2, 0)), QColor("#d8d2c6"))
        for room in plan.rooms.values():
            _draw_floor(painter, room)
        for piece in plan.furniture + plan.clutter if clutter else plan.furniture:
            if not piece.flat:
                _draw_shadow(painter, piece.rect.inset(0.03), 0.2)
            draw_piece(painter, piece)
        for wall in plan.walls(outdoors=True):
            painter.fillRect(qrect(wall.inset(0.03)), _RAILING)
        for wall in plan.walls(outdoors=False):
            _draw_shadow(painter, wall, 0.02)
        for wall in plan.walls(outdoors=False):
            painter.fillRect(qrect(wall), _WALL)
        for _, window in plan.windows:
            painter.fillRect(qrect(window.inset(0, -plan.wall_m / 2)), QColor("#f7fafc"))
            painter.fillRect(qrect(window.inset(0.04, -0.035)), QColor("#8cc4e6"))
        draw_front_door(painter, plan, False)
    return picture


def _draw_shadow(painter: QPainter, rect: Rect, radius_m: float) -> None:
    painter.setBrush(QColor(50, 35, 20, 13))
    for spread in (0.0, 0.03, 0.06):
        shape = qrect(rect.inset(-spread)).translated(0.02, 0.035)
        painter.drawRoundedRect(shape, radius_m + spread, radius_m + spread)


def _draw_floor(painter: QPainter, room: Room) -> None:
    colour, length, width, staggered = _FLOORS[room.floor]
    grain = random.Random(room.rect.x)
    rect = room.rect
    painter.fillRect(qrect(rect), QColor(colour).darker(111))
    for row in range(math.ceil(rect.height / width)):
        offset = grain.uniform(0, length)
        shift = offset if staggered else 0.0
        for column in range(math.ceil(rect.width / length) + 1):
            board = Rect(rect.x + column * length - shift, rect.y + row * width, length, width).inset(0.006)
            if shown := board.intersection(rect):
                painter.fillRect(qrect(shown), QColor(colour).darker(grain.randint(98, 104)))

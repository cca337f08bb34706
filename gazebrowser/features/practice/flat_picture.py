"""Draws what the talk boards change in the flat."""

from __future__ import annotations

import math
from dataclasses import dataclass

from PyQt6.QtCore import QPointF
from PyQt6.QtGui import QColor, QLinearGradient, QPainter, QPainterPath, QPolygonF, QRadialGradient

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.features.practice import art
from gazebrowser.features.practice.rules.flat import Flat
from gazebrowser.overlays.look import Look, qrect

_CHAIR_M = 0.95


@dataclass(frozen=True)
class FlatPicture:
    """Paints the flat in a View, as it is at the moment of painting."""

    flat: Flat
    area: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        flat = self.flat
        plan = self.flat.plan
        placement = art.fitted(plan, self.area)
        art.draw_plan(painter, plan, placement, clutter=False)
        with art.in_metres(painter, placement):
            if flat.door_open:
                art.draw_front_door(painter, plan, True)
            self._draw_light(painter)
            for room, span in plan.windows:
                self._draw_window(painter, room, span)
            for piece in plan.furniture:
                if piece.kind == "television" and ("tv", "") in flat.on:
                    _glow(
                        painter,
                        piece.rect._replace(y=piece.rect.y + 0.15, height=1.6),
                        piece.rect.centre,
                        "#6fc0ff",
                    )
                    art.draw_piece(painter, piece._replace(kind="television_on"))
            if flat.visitor:
                door = plan.front_door.centre
                art.draw_figure(painter, "visitor", Point(door.x, door.y + 0.34), math.pi / 2, 0.62)
        art.draw_names(painter, plan, placement, self.look)
        with art.in_metres(painter, placement):
            art.draw_figure(painter, "wheelchair", flat.place, flat.heading, _CHAIR_M)
        if flat.doing:
            self._draw_bubble(painter, placement)

    def _draw_light(self, painter: QPainter) -> None:
        flat = self.flat
        plan = self.flat.plan
        with_window = {room for room, _ in plan.windows}
        if flat.night:
            garden = QPainterPath()
            garden.addRoundedRect(qrect(art.frame_of(plan)), 0.2, 0.2)
            garden.addRect(qrect(plan.bounds))
            painter.fillPath(garden, QColor(18, 26, 70, 140))
        for name, room in plan.rooms.items():
            if ("light", name) in flat.on:
                _glow(painter, room.rect, room.rect.centre, "#fff0b0")
            elif flat.night or (name in with_window and ("blinds", name) not in flat.on):
                painter.fillRect(qrect(room.rect), QColor(18, 26, 70, 115 if flat.night else 38))

    def _draw_window(self, painter: QPainter, room: str, span: Rect) -> None:
        on = self.flat.on
        inward = 1 if span.y < self.flat.plan.rooms[room].rect.centre.y else -1
        if ("blinds", room) not in on:
            blind = Rect.around(Point(span.centre.x, span.y + 0.09 * inward), span.width, 0.15)
            for slat in blind.grid(9, 1):
                painter.fillRect(qrect(slat), QColor("#7c5f3f"))
                painter.fillRect(qrect(slat.inset(0.015)), QColor("#e9d3a6"))
        elif not self.flat.night:
            far = span.y + 2.1 * inward
            fading = QLinearGradient(0, span.y, 0, far)
            fading.setStops([(0, QColor(255, 246, 190, 210)), (1, QColor(255, 246, 190, 0))])
            painter.setBrush(fading)
            corners = [(span.x, span.y), (span.right, span.y), (span.right + 0.45, far), (span.x - 0.1, far)]
            painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))
        if ("window", room) in on:
            for x, towards in ((span.x, 1), (span.right, -1)):
                sash = [Point(x, span.y), Point(x + 0.3 * towards * span.width, span.y + 0.5 * inward)]
                art.draw_line(painter, sash, QColor("#3f86b5"), 0.09)
                art.draw_line(painter, sash, QColor("#d9f0ff"), 0.04)

    def _draw_bubble(self, painter: QPainter, placement: Placement) -> None:
        place = self.flat.place
        bubble = Rect.around(Point(place.x + 0.62, place.y - 0.62), 0.9, 0.9)
        with art.in_metres(painter, placement):
            painter.setBrush(QColor("#14598f"))
            painter.drawEllipse(qrect(bubble))
            painter.drawRect(qrect(bubble.grid(2, 2)[2]))
        self.look.icon(painter, placement.rect(bubble.inset(0.16)), self.flat.doing, QColor("white"))


def _glow(painter: QPainter, rect: Rect, source: Point, colour: str) -> None:
    bright = QColor(colour)
    gone = QColor(colour)
    bright.setAlpha(140)
    gone.setAlpha(0)
    fading = QRadialGradient(QPointF(*source), 0.62 * max(rect.width, rect.height))
    fading.setStops([(0, bright), (1, gone)])
    painter.fillRect(qrect(rect), fading)

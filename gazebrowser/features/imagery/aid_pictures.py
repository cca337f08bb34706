"""Draws the built-in pictures of each exercise, which show unless a carer has added files."""

from __future__ import annotations

import math
from dataclasses import dataclass

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.features.imagery.rules.aids import WATCH, AidRun
from gazebrowser.overlays.faces import drawn_faces
from gazebrowser.overlays.look import Look, qrect

_FRAMES = 60


@dataclass(frozen=True)
class AidPicture:
    """Paints the picture of a mental task. `motion` runs from 0 to 1 while the person watches."""

    task: str
    rect: Rect  # a square
    look: Look
    watching: bool
    motion: float
    trial: int
    turn: int
    sum: tuple[int, int]  # the number, and what is added to it

    @classmethod
    def of(cls, run: AidRun, area: Rect, look: Look) -> AidPicture:
        watching = run.phase == WATCH
        side = min(area.width, area.height, 12 * look.degree)
        moves = watching and run.task not in ("face", "music", "sums")
        motion = round(run.share * _FRAMES) / _FRAMES if moves else 0.0
        square = Rect.around(area.centre, side, side)
        return cls(
            task=run.task,
            rect=square,
            look=look,
            watching=watching,
            motion=motion,
            trial=run.trial,
            turn=run.turn,
            sum=(run.number, run.addend),
        )

    def __call__(self, painter: QPainter) -> None:
        draw = {"navigation": self._map, "face": self._face, "rotation": self._hourglass, "sums": self._sum}
        if self.task == "music":
            self._sign(painter, "music" if self.watching else "head-lightbulb-outline")
        else:
            draw.get(self.task, self._limbs)(painter)

    def _sign(self, painter: QPainter, icon: str) -> None:
        self.look.icon(painter, self.rect.inset(0.25 * self.rect.width), icon, "accent")

    def _limbs(self, painter: QPainter) -> None:
        """Draws the person's hands or feet from above. A hand closes three times, and the feet press down."""
        pressed = int(6 * self.motion) % 2 == 1
        look = self.look
        if self.task == "feet":
            margin = 0.1 + 0.05 if pressed else 0.1
            look.icon(painter, self.rect.inset(margin * self.rect.width), "foot-print", "accent")
            return
        for side, cell in zip(("left", "right"), self.rect.grid(2, 1), strict=True):
            moving = side == self.task
            painter.save()
            if moving and pressed:  # the fingers curl under
                wrist = cell.centre.y + 0.45 * cell.width
                painter.translate(0, wrist)
                painter.scale(1, 0.6)
                painter.translate(0, -wrist)
            look.icon(painter, cell, f"hand-back-{side}", "accent" if moving else "faint")
            painter.restore()

    def _map(self, painter: QPainter) -> None:
        """Draws a hall from above, with one door. A dot walks up the hall, and turns to the door."""
        look = self.look
        unit = self.rect.width / 10
        middle = self.rect.centre
        corner = Point(middle.x, middle.y - 2.5 * unit)
        start = Point(middle.x, middle.y + 3.5 * unit)
        look.card(painter, self.rect, "panel")
        look.card(painter, Rect(middle.x - unit, corner.y - unit, 2 * unit, 8 * unit), "card", None)
        arm = Rect.around(Point(middle.x + 1.75 * unit * self.turn, corner.y), 5.5 * unit, 2 * unit)
        look.card(painter, arm, "card", None)
        door = Rect.around(Point(middle.x + 3.6 * unit * self.turn, corner.y), 1.5 * unit, 1.5 * unit)
        look.icon(painter, door, "door-open", "soft_ink")
        walked = 8.2 * unit * self.motion
        up = min(walked, start.y - corner.y)
        place = Point(start.x + (walked - up) * self.turn, start.y - up)
        look.icon(painter, Rect.around(place, 1.2 * unit, 1.2 * unit), "circle", "accent")

    def _face(self, painter: QPainter) -> None:
        if self.watching:
            faces = drawn_faces()
            painter.drawImage(qrect(self.rect.inset(0.1 * self.rect.width)), faces[self.trial % len(faces)])
        else:
            self._sign(painter, "head-lightbulb-outline")

    def _hourglass(self, painter: QPainter) -> None:
        look = self.look
        rect = self.rect
        arrow, glass = rect.split_top(0.22 * rect.height)
        look.icon(painter, arrow, "rotate-right" if self.turn > 0 else "rotate-left", "soft_ink")
        painter.save()
        painter.translate(*glass.centre)
        painter.rotate(self.turn * 90 * (1 - math.cos(math.pi * self.motion)))
        side = 0.8 * glass.height
        look.icon(painter, Rect.around(Point(0, 0), side, side), "timer-sand-complete", "accent")
        painter.restore()

    def _sum(self, painter: QPainter) -> None:
        number, addend = self.sum
        result = number + addend if self.watching else "?"
        words = f"\u200e{number} {'+' if addend > 0 else '−'} {abs(addend)} = {result}"
        self.look.text(painter, self.rect, words, 3.2, bold=True)

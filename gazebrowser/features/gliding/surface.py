"""Paints the keyboard's letters as one surface, on which no look presses a key."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, reduce

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.overlays.look import Look
from gazebrowser.screens.view import Button


@dataclass(frozen=True)
class GlideSurface:
    """Paints the letters, and measures places in keys. Its frame is thick while a word is being traced."""

    keys: tuple[Button, ...]
    look: Look
    tracing: bool

    @cached_property
    def rect(self) -> Rect:
        return reduce(Rect.union, (key.rect for key in self.keys))

    @property
    def rect_in_keys(self) -> Rect:
        return Rect(0, 0, *self.in_keys(Point(self.rect.right, self.rect.bottom)))

    @property
    def letters(self) -> dict[str, tuple[float, float]]:
        """The centre of each letter's key, measured in keys."""
        middles = (
            (key.label.lower(), self.in_keys(key.rect.centre)) for key in self.keys if key.label.isalpha()
        )
        return {letter: (round(x, 2), round(y, 2)) for letter, (x, y) in middles}

    def in_keys(self, point: Point) -> Point:
        """Converts a point in the window to key widths and heights from the surface's top left corner."""
        key = self.keys[0].rect
        return Point((point.x - self.rect.x) / key.width, (point.y - self.rect.y) / key.height)

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        if self.tracing:
            look.card(painter, self.rect, "card", "accent", 4)
        else:
            look.card(painter, self.rect, "card", "line", 0)
        for key in self.keys:
            look.text(painter, key.rect, key.label, 2.1)


@dataclass(frozen=True)
class LandingPlaces:
    """Paints the empty word slots, at which the eye looks to end its word."""

    cells: tuple[Rect, ...]
    look: Look
    icon: str

    def __call__(self, painter: QPainter) -> None:
        for cell in self.cells:
            self.look.card(painter, cell.inset(self.look.gap), "tint")
            self.look.icon(
                painter, Rect.around(cell.centre, self.look.degree, self.look.degree), self.icon, "soft_ink"
            )

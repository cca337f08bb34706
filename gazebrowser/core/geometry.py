"""Points and rectangles. The origin is at the top left."""

from __future__ import annotations

import math
from typing import NamedTuple


class Point(NamedTuple):
    """A place, in pixels or degrees."""

    x: float
    y: float

    def distance_to(self, other: Point) -> float:
        return math.hypot(self.x - other.x, self.y - other.y)


class Rect(NamedTuple):
    """An upright rectangle."""

    x: float
    y: float
    width: float
    height: float

    @classmethod
    def around(cls, centre: Point, width: float, height: float) -> Rect:
        return cls(centre.x - width / 2, centre.y - height / 2, width, height)

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> Point:
        return Point(self.x + self.width / 2, self.y + self.height / 2)

    @property
    def area(self) -> float:
        return self.width * self.height

    def contains(self, point: Point) -> bool:
        return self.x <= point.x <= self.right and self.y <= point.y <= self.bottom

    def nearest_to(self, point: Point) -> Point:
        return Point(min(max(point.x, self.x), self.right), min(max(point.y, self.y), self.bottom))

    def distance_to(self, point: Point) -> float:
        x, y, width, height = self  # spelled out, since it runs many times for each gaze sample
        return math.hypot(max(x - point.x, point.x - x - width, 0), max(y - point.y, point.y - y - height, 0))

    def inset(self, dx: float, dy: float | None = None) -> Rect:
        """Returns the rectangle with each side moved inwards. Negative amounts make it larger."""
        dy = dx if dy is None else dy
        return Rect(self.x + dx, self.y + dy, self.width - 2 * dx, self.height - 2 * dy)

    def intersection(self, other: Rect) -> Rect | None:
        x, y = max(self.x, other.x), max(self.y, other.y)
        right = min(self.x + self.width, other.x + other.width)
        bottom = min(self.y + self.height, other.y + other.height)
        return Rect(x, y, right - x, bottom - y) if right > x and bottom > y else None

    def union(self, other: Rect) -> Rect:
        """Returns the smallest rectangle that holds both."""
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Rect(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)

    def split_top(self, height: float) -> tuple[Rect, Rect]:
        """Splits it into a top part of that height, and the rest."""
        return self._replace(height=height), Rect(self.x, self.y + height, self.width, self.height - height)

    def split_left(self, width: float) -> tuple[Rect, Rect]:
        """Splits it into a left part of that width, and the rest."""
        return self._replace(width=width), Rect(self.x + width, self.y, self.width - width, self.height)

    def grid(self, columns: int, rows: int) -> list[Rect]:
        """Divides it into equal cells, row by row."""
        width = self.width / columns
        height = self.height / rows
        return [
            Rect(self.x + column * width, self.y + row * height, width, height)
            for row in range(rows)
            for column in range(columns)
        ]


class Placement(NamedTuple):
    """Maps one coordinate system into another: scale, then shift."""

    x: float = 0.0
    y: float = 0.0
    scale: float = 1.0

    def point(self, point: Point) -> Point:
        return Point(self.x + point.x * self.scale, self.y + point.y * self.scale)

    def rect(self, rect: Rect) -> Rect:
        x, y, scale = self
        return Rect(x + rect.x * scale, y + rect.y * scale, rect.width * scale, rect.height * scale)

    def inverse(self) -> Placement:
        return Placement(-self.x / self.scale, -self.y / self.scale, 1 / self.scale)

    def within(self, outer: Placement) -> Placement:
        """Returns the mapping that applies this one and then `outer`."""
        return Placement(*outer.point(Point(self.x, self.y)), self.scale * outer.scale)


def pixels_per_degree(pixels_per_mm: float, distance_mm: float) -> float:
    """Returns the size of one degree of visual angle on a screen at that distance."""
    return pixels_per_mm * distance_mm * math.tan(math.radians(1))

"""The parts of the window that other programs' windows cover. Nothing there may be chosen."""

from __future__ import annotations

from gazebrowser.core.geometry import Point, Rect


class Cover:
    """What is covered now, in the window's coordinates."""

    def __init__(self) -> None:
        self.covered: list[Rect] = []
        self.mirrored: list[Rect] = []  # covered places that are shown again on top

    def lies_over(self, point: Point) -> bool:
        """Whether another window lies over that point."""
        return any(rect.contains(point) for rect in self.covered)

    def hides(self, point: Point) -> bool:
        """Whether the person cannot see that point."""
        return self.lies_over(point) and not any(rect.contains(point) for rect in self.mirrored)

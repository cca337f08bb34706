"""Narrows down one point of the page by magnifying around it, step by step."""

from __future__ import annotations

from dataclasses import dataclass

from gazebrowser.core.geometry import Placement, Point, Rect

_MAGNIFICATIONS = (1.0, 2.5, 7.0, 16.0)
# Both are odd, so that a selector that cannot point can also keep the middle
COLUMNS = 5
ROWS = 3


@dataclass(frozen=True)
class Lens:
    """The magnified area, and the point that has been reached in it."""

    area: Rect
    point: Point  # on the page; it shows in the middle of `area`
    step: int = 0
    powers: tuple[float, ...] = _MAGNIFICATIONS  # at each step

    @classmethod
    def over(cls, area: Rect) -> Lens:
        return cls(area, area.centre)

    @property
    def placement(self) -> Placement:
        """The mapping from the page to the magnified picture."""
        power = self.powers[self.step]
        middle = self.area.centre
        return Placement(middle.x - power * self.point.x, middle.y - power * self.point.y, power)

    def aimed_at(self, shown: Point) -> Lens:
        """Returns the lens one step closer, centred on the point `shown` of the magnified picture."""
        point = self.area.inset(1).nearest_to(self.placement.inverse().point(shown))
        return Lens(self.area, point, min(self.step + 1, len(self.powers) - 1), self.powers)

    def widened(self) -> Lens:
        """Returns the lens one step further out."""
        return Lens(self.area, self.point, self.step - 1) if self.step > 1 else Lens.over(self.area)

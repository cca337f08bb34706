"""The flat's plan, as `assets/practice/flat.json` gives it. The origin is at the top left."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from typing import Any, NamedTuple

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.resources import resource


class Room(NamedTuple):
    """One room of the plan."""

    rect: Rect
    floor: str
    stop: Point  # where the wheelchair stands
    label: Point
    outdoors: bool


class Piece(NamedTuple):
    """One piece of furniture."""

    kind: str  # an id in furniture.svg
    rect: Rect
    turn: float  # degrees clockwise
    flat: bool  # it can be driven over


@dataclass(frozen=True, eq=False)
class Plan:
    """The flat's rooms, walls and furniture, and the robot's course, in metres.

    Doorways, the front door and windows are lines along a wall: rectangles with no thickness.
    """

    wall_m: float
    rooms: Mapping[str, Room]
    doorways: tuple[Rect, ...]
    front_door: Rect
    windows: tuple[tuple[str, Rect], ...]  # each with its room
    furniture: tuple[Piece, ...]
    clutter: tuple[Piece, ...]  # stands in the robot's way, and is cleared for the wheelchair
    start: Point
    heading: float  # radians, anticlockwise from the right
    targets: tuple[Point, ...]

    @cached_property
    def bounds(self) -> Rect:
        return reduce(Rect.union, (room.rect for room in self.rooms.values()))

    def walls(self, outdoors: bool) -> list[Rect]:
        """Returns the walls of the rooms, or with `outdoors` the railings."""
        sides = (
            side for room in self.rooms.values() if room.outdoors == outdoors for side in _sides(room.rect)
        )
        return [part.inset(-self.wall_m / 2) for side in sides for part in self._between_doorways(side)]

    def obstacles(self, clutter: bool) -> list[Rect]:
        pieces = self.furniture + self.clutter if clutter else self.furniture
        return [*self.walls(False), *self.walls(True), *(piece.rect for piece in pieces if not piece.flat)]

    def _between_doorways(self, side: Rect) -> Iterator[Rect]:
        along = int(side.width == 0)  # the index of the coordinate that runs along it
        start = side[along]
        end = side[along] + side[along + 2]
        margin = self.wall_m / 2
        gaps = sorted(
            (gap[along] - margin, gap[along] + gap[along + 2] + margin)
            for gap in self.doorways
            if gap[along + 2] and math.isclose(gap[1 - along], side[1 - along], abs_tol=margin)
        )
        for low, high in [*gaps, (end, end)]:
            if (length := min(low, end) - start) > 0:
                yield Rect(side.x, start, 0, length) if along else Rect(start, side.y, length, 0)
            start = max(start, high)


def _sides(rect: Rect) -> tuple[Rect, ...]:
    top = rect._replace(height=0)
    left = rect._replace(width=0)
    return top, left, top._replace(y=rect.bottom), left._replace(x=rect.right)


def _pieces(entries: list[dict[str, Any]]) -> tuple[Piece, ...]:
    return tuple(Piece(one["kind"], Rect(*one["rect"]), one.get("turn", 0), "flat" in one) for one in entries)


@cache
def the_flat() -> Plan:
    data = json.loads(resource("assets", "practice", "flat.json").read_bytes())
    rooms = {
        name: Room(
            Rect(*one["rect"]), one["floor"], Point(*one["stop"]), Point(*one["label"]), "outdoors" in one
        )
        for name, one in data["rooms"].items()
    }
    robot = data["robot"]
    return Plan(
        wall_m=data["wall_m"],
        rooms=rooms,
        doorways=tuple(Rect(*gap) for gap in data["doorways"]),
        front_door=Rect(*data["front_door"]),
        windows=tuple((window["room"], Rect(*window["span"])) for window in data["windows"]),
        furniture=_pieces(data["furniture"]),
        clutter=_pieces(robot["clutter"]),
        start=Point(*robot["start"]),
        heading=math.radians(robot["heading_deg"]),
        targets=tuple(Point(*target) for target in robot["targets"]),
    )

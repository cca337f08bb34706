"""A robot under a person's commands, and the simulated one on its way to a target."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Protocol

from gazebrowser.core.geometry import Point
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.features.practice.rules.floor import Floor, ahead, length_of
from gazebrowser.features.practice.rules.plan import Plan
from gazebrowser.features.practice.rules.steering import (
    BEARINGS,
    RADIUS_M,
    SIGHT_M,
    STEP_S,
    Steering,
    Velocity,
)

_UNATTENDED_S = 30.0
_ZIGZAG = 4  # commands; putting a wrong one right makes three
_ZIGZAG_GAP_S = 7.0
TARGET_M = 0.5  # its radius
_BERTH_M = 0.36
_APART_M = 0.02  # nearer than this, a second touch is still the same collision
_TRAIL_M = 0.1


class Body(Protocol):
    """The simulated robot, or a real one."""

    @property
    def fault(self) -> str:
        """Why it must not move; empty if it may."""

    @property
    def ranges(self) -> Sequence[float]: ...

    def move(self, velocity: Velocity, step_s: float) -> None: ...


class Robot:
    """Moves a body by the person's commands. Once stopped, for whatever reason, it stays so until `start`."""

    def __init__(self, body: Body, steering: Steering) -> None:
        self.body = body
        self.steering = steering
        self.going = False
        self.reason = ""  # why it stopped, if the person did not ask for that
        self._unattended_s = 0.0
        self._sides: deque[Side] = deque(maxlen=_ZIGZAG)

    def start(self) -> None:
        self.reason = self.body.fault
        self._unattended_s = 0.0
        self.going = not self.reason
        self._sides.clear()

    def stop(self, reason: str = "") -> None:
        if self.going:
            self.going = False
            self.reason = reason
            self.steering.halt()
            self.body.move(Velocity(), 0.0)

    def turn(self, side: Side) -> None:
        if self.going:
            self._unattended_s = 0.0
            self.steering.command(side)

    def command(self, side: Side) -> None:
        """Turns the robot, for a person who has only left and right. A zigzag of four commands stops it."""
        if self._unattended_s > _ZIGZAG_GAP_S:
            self._sides.clear()
        self._sides.append(side)
        if sum(first != second for first, second in pairwise(self._sides)) == _ZIGZAG - 1:
            self.stop()
        self.turn(side)

    def step(self) -> None:
        """Moves the robot on by one step, or stops it if it must not move. Call it every `STEP_S`."""
        self._unattended_s += STEP_S
        if fault := self.body.fault:
            self.stop(fault)
        elif self._unattended_s > _UNATTENDED_S:
            self.stop(tr("No command came for half a minute."))
        elif self.going:
            self.body.move(self.steering.step(self.body.ranges, STEP_S), STEP_S)


@cache
def _floor_of(plan: Plan) -> Floor:
    return Floor(plan.obstacles(clutter=True), _BERTH_M)


class Trip:
    """One run of the simulated robot, with its distance and collisions."""

    fault = ""

    def __init__(self, plan: Plan, number: int) -> None:
        self.number = number
        self.target = plan.targets[number]
        self.floor = _floor_of(plan)
        self.place = plan.start
        self.heading = plan.heading
        self.way = self.floor.way(self.place, self.target)
        self.trail: list[Point] = [self.place]
        self.distance_m = 0.0
        self.seconds = 0.0
        self.collisions = 0
        self.touching = False

    @property
    def ranges(self) -> Sequence[float]:
        """The distances that the nine sensors measure from the robot's rim, each along a thin ray."""
        ranges: list[float] = (
            (self.floor.ranges(self.place, self.heading + BEARINGS) - RADIUS_M).clip(0, SIGHT_M).tolist()
        )
        return ranges

    @property
    def reached(self) -> bool:
        return self.place.distance_to(self.target) <= TARGET_M

    @property
    def shortest_m(self) -> float:
        return length_of(self.way) - TARGET_M

    def move(self, velocity: Velocity, step_s: float) -> None:
        place = ahead(self.place, self.heading, velocity.forward * step_s)
        self.heading += velocity.turn * step_s
        self.seconds += step_s
        gap_m = self.floor.clearance(place) - RADIUS_M
        if gap_m < 0:
            if not self.touching:
                self.collisions += 1
            self.touching = True
            return
        if gap_m >= _APART_M:
            self.touching = False
        self.place = place
        self.distance_m = self.distance_m + velocity.forward * step_s
        if place.distance_to(self.trail[-1]) >= _TRAIL_M:
            self.trail.append(place)

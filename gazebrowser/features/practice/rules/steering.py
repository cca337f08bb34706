"""Shared control (Leeb et al., section 2.3.1): one dynamical system for the heading, and one for the speed.

Bearings are radians from straight ahead, and positive to the left. A range is measured from the robot's rim.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gazebrowser.core.sides import Side

RADIUS_M = 0.18
SIGHT_M = 0.30
BEARINGS = np.radians([0, 40, 80, 120, 160, -160, -120, -80, -40])
STEP_S = 0.1
_MOST_TURN_RAD_S = 0.8  # radians a second
_ATTRACTION = 1.8
_ATTRACTION_S = 4.0
_REPULSION = 4.0
_REPULSION_M = 0.12
_MARGIN_M = 0.06
_BRAKING_S = 1.0
_SPEEDING_S = 0.5
_BLOCKED_M = 0.04
_FREED_M = 0.15
_CREEPING = 0.25  # of its speed after a command, so that a wrong one is put right before it costs much way
_MEMORY_S = 8.0  # a door post slips between two sensors, so what they saw is kept in mind


class Velocity(NamedTuple):
    """The robot's forward speed and rate of turn."""

    forward: float = 0.0  # metres a second
    turn: float = 0.0  # radians a second, to the left


class Steering:
    """Turns the person's commands and the sensors' ranges into a velocity.

    Without `shared` control it ignores the ranges.
    """

    def __init__(self, speed_m_s: float, turn_deg: float, shared: bool = True) -> None:
        self.attractor: float | None = None  # a bearing
        self._speed = speed_m_s
        self._turn = math.radians(turn_deg)
        self._shared = shared
        self._attracted_s = 0.0
        self._escape = 0.0  # the rate of turn while it escapes from a corner
        self._velocity = Velocity()
        self._seen = np.zeros(0, complex)  # ahead + i · left
        self._ages_s = np.zeros(0)

    def command(self, side: Side) -> None:
        """Moves the attractor, the bearing that the robot turns towards, by one turn to that side."""
        wanted = (self.attractor or 0.0) + (-self._turn if side else self._turn)
        self.attractor = max(-math.pi / 2, min(wanted, math.pi / 2))
        self._attracted_s = _ATTRACTION_S

    def halt(self) -> None:
        self.attractor = None
        self._velocity = Velocity()
        self._escape = 0.0

    def step(self, ranges: Sequence[float], step_s: float) -> Velocity:
        """Returns the velocity for the next `step_s`. `ranges` are in metres, one for each of `BEARINGS`."""
        turn = _ATTRACTION * math.sin(self.attractor or 0.0)
        # It slows for a turn, which keeps the curve tight.
        limit = self._speed * max(0.0, math.cos(self.attractor or 0.0)) ** 2
        if self._shared:
            if self.attractor is not None:
                limit *= _CREEPING
            self._remember(np.asarray(ranges))
            free_m = self._free_ahead()
            turn = self._escaping(turn + self._repulsion(np.asarray(ranges), turn), free_m)
            limit = 0.0 if self._escape else min(limit, free_m / _BRAKING_S)
        forward = self._velocity.forward
        forward = min(limit, forward + (limit - forward) * min(1.0, step_s / _SPEEDING_S))
        self._velocity = Velocity(forward, max(-_MOST_TURN_RAD_S, min(turn, _MOST_TURN_RAD_S)))
        self._advance_memory(step_s)
        return self._velocity

    def _repulsion(self, ranges: np.ndarray, pull: float) -> float:
        """Returns the rate of turn away from the obstacles in sight, in radians a second."""
        bearings = BEARINGS.copy()
        # What is dead ahead pushes to neither side, so it is taken to lie a little to the worse one.
        preference = ranges[1:3].clip(0, SIGHT_M).sum() - ranges[-2:].clip(0, SIGHT_M).sum() + 0.2 * pull
        bearings[0] = -math.copysign(0.35, preference or self._velocity.turn)
        strengths = np.where(ranges < SIGHT_M, _REPULSION * np.exp(-ranges / _REPULSION_M), 0)
        widths = np.arctan(math.tan(BEARINGS[1] / 2) + RADIUS_M / (RADIUS_M + ranges))
        return float(-np.sum(strengths * bearings * np.exp(-(bearings**2) / (2 * widths**2))))

    def _escaping(self, turn: float, free_m: float) -> float:
        """Returns `turn`, unless the robot is blocked.

        In a corner the repellers cancel, so it then turns on the spot, one way, until there is room.
        """
        if free_m > _FREED_M:
            self._escape = 0.0
        elif free_m < _BLOCKED_M and not self._escape:
            self._escape = math.copysign(_MOST_TURN_RAD_S, turn)
        return self._escape or turn

    def _free_ahead(self) -> float:
        """Returns how many metres the robot can go straight on before it meets a remembered obstacle."""
        reach = RADIUS_M + _MARGIN_M
        in_lane = self._seen[(self._seen.real > 0) & (np.abs(self._seen.imag) < reach)]
        return max(0.0, float((in_lane.real - np.sqrt(reach**2 - in_lane.imag**2)).min(initial=np.inf)))

    def _remember(self, ranges: np.ndarray) -> None:
        fresh = ((RADIUS_M + ranges) * np.exp(1j * BEARINGS))[ranges < SIGHT_M]
        kept = self._ages_s < _MEMORY_S
        self._seen = np.concatenate([self._seen[kept], fresh])
        self._ages_s = np.concatenate([self._ages_s[kept], np.zeros(len(fresh))])

    def _advance_memory(self, step_s: float) -> None:
        """Moves the remembered obstacles and the attractor by the robot's own motion."""
        forward, turn = self._velocity
        self._seen = (self._seen - forward * step_s) * np.exp(-1j * turn * step_s)
        self._ages_s += step_s
        self._attracted_s -= step_s
        if self.attractor is not None:
            self.attractor = self.attractor - turn * step_s if self._attracted_s > 0 else None

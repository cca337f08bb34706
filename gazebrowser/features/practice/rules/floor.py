"""Distances and shortest ways among rectangular obstacles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.geometry import Point, Rect

Floats = NDArray[np.float64]
_EPSILON_M = 1e-3


def bearing(start: Point, end: Point) -> float:
    """Returns the direction from `start` to `end`, in radians anticlockwise from the right on the plan."""
    return math.atan2(start.y - end.y, end.x - start.x)


def ahead(start: Point, heading: float, distance_m: float) -> Point:
    return Point(start.x + distance_m * math.cos(heading), start.y - distance_m * math.sin(heading))


def length_of(way: Sequence[Point]) -> float:
    return sum(first.distance_to(second) for first, second in pairwise(way))


class Floor:
    """Measures distances among obstacles, and finds ways that keep `berth_m` from each of them."""

    def __init__(self, obstacles: Sequence[Rect], berth_m: float) -> None:
        self._low = np.array([(rect.x, rect.y) for rect in obstacles])
        self._high = np.array([(rect.right, rect.bottom) for rect in obstacles])
        self._berth_m = berth_m
        self._to_ends: dict[Point, Floats] = {}

    def clearance(self, point: Point) -> float:
        """Returns the distance to the nearest obstacle, in metres."""
        return float(np.hypot(*self._gaps(point).T).min())

    def ranges(self, point: Point, headings: Floats) -> Floats:
        """Returns the distance to the first obstacle along each heading, in metres."""
        return self._reach(point, np.column_stack([np.cos(headings), -np.sin(headings)]), 0.0)

    def way(self, start: Point, end: Point) -> list[Point]:
        """Returns the points of the shortest way, including both ends."""
        corners, between, following = self._network
        if self._lengths(start, np.array([end]))[0] < np.inf:
            return [start, end]
        if end not in self._to_ends:
            self._to_ends[end] = between + self._lengths(end, corners)
        totals = self._lengths(start, corners)[:, None] + self._to_ends[end]
        at, last = np.unravel_index(totals.argmin(), totals.shape)
        if totals[at, last] == np.inf:  # wedged in a nook: first out of it
            return [start, *self.way(Point(*corners[np.hypot(*(corners - start).T).argmin()].tolist()), end)]
        passed = [at]
        while passed[-1] != last:
            passed.append(following[passed[-1], last])
        return [start, *(Point(*corner) for corner in corners[passed].tolist()), end]

    @cached_property
    def _network(self) -> tuple[Floats, Floats, NDArray[np.intp]]:
        """The free corners, and each pair's shortest distance and next corner, by Floyd-Warshall."""
        low = self._low - self._berth_m - _EPSILON_M
        high = self._high + self._berth_m + _EPSILON_M
        every = np.vstack([np.column_stack([x[:, 0], y[:, 1]]) for x in (low, high) for y in (low, high)])
        inside = ((every > self._low.min(0)) & (every < self._high.max(0))).all(1)
        corners = np.array([c for c in np.unique(every[inside], axis=0) if self._room(c) >= self._berth_m])
        between = np.array([self._lengths(corner, corners) for corner in corners])
        following = np.tile(np.arange(len(corners)), (len(corners), 1))
        for middle in range(len(corners)):
            through = between[:, middle, None] + between[middle]
            following = np.where(through < between, following[:, middle, None], following)
            between = np.minimum(between, through)
        return corners, between, following

    def _gaps(self, point: Point) -> Floats:
        gaps: Floats = np.maximum(np.maximum(self._low - point, point - self._high), 0)
        return gaps

    def _room(self, point: Point) -> float:
        return float(self._gaps(point).max(1).min())

    def _lengths(self, start: Point, ends: Floats) -> Floats:
        """Returns the straight distance to each end, or infinity where something is in the way.

        A way that starts close to an obstacle may stay that close.
        """
        steps = ends - start
        berth_m = min(self._berth_m, self._room(start) - _EPSILON_M)
        return np.where(self._reach(start, steps, berth_m) >= 1, np.hypot(*steps.T), np.inf)

    def _reach(self, start: Point, steps: Floats, berth_m: float) -> Floats:
        """Returns, for each step [steps, 2], the multiple of it that leads to the first obstacle."""
        per_step = 1 / np.where(steps == 0, 1e-12, steps)[:, None]
        first = (self._low - berth_m - start) * per_step
        second = (self._high + berth_m - start) * per_step
        near = np.minimum(first, second)
        far = np.maximum(first, second)
        enters = np.maximum(near[..., 0], near[..., 1])
        leaves = np.minimum(far[..., 0], far[..., 1])
        reach: Floats = np.where((enters <= leaves) & (leaves > 0), np.maximum(enters, 0), np.inf).min(1)
        return reach

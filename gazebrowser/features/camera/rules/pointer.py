"""Turns the movement of a head into a point of the screen.

The place of the nose points, since it is steady. The angle of the head is shaky, but leaning does not change it.
So the angle tells when the person has shifted, and where the pointer should then be.
"""

from __future__ import annotations

import math
from collections import deque
from typing import NamedTuple

from gazebrowser.core.geometry import Point
from gazebrowser.features.camera.rules.sighting import Head

CM_PER_DEG = 0.19  # by which the nose moves as the head turns
_LEAST_CUTOFF_HZ = 0.6
_CUTOFF_HZ_PER_REACH_PER_S = 5.0
_SPEED_CUTOFF_HZ = 1.5
_STILL_S = 0.5
_STILL_CM = 0.3
_NEARER = 1.1  # a face that is larger or smaller by this factor has leaned
_LEAST_SHIFT_CM = 1.5
_TOLERATED_CM = 0.8  # of disagreement between the nose and the angle
_CREEP_SHARE = 0.1  # of a movement, by which the centre creeps toward agreement
_CREEP_CM_PER_S = 0.8  # a slower head is resting, and its pointer must stay where it is
_TURNED_AWAY = 1.5  # reaches
_BESIDE = 1.1
_STRANDED_S = 3.0


class Reach(NamedTuple):
    """How far the nose moves from the centre to each edge of the screen, and the head's angle at the centre."""

    left_cm: float = 3.5
    right_cm: float = 3.5
    up_cm: float = 2.0
    down_cm: float = 2.0
    right_deg: float = 0.0
    down_deg: float = 0.0

    def share(self, offset_cm: Point) -> Point:
        """Returns the offset in reaches, so that the screen runs from -1 to 1."""
        return Point(
            offset_cm.x / (self.right_cm if offset_cm.x > 0 else self.left_cm),
            offset_cm.y / (self.down_cm if offset_cm.y > 0 else self.up_cm),
        )


class _OneEuro:
    """Smooths a point much while it rests, and little while it moves (Casiez, Roussel and Vogel 2012)."""

    def __init__(self, point: Point) -> None:
        self.point = point
        self._speed = Point(0, 0)

    def follow(self, raw: Point, step_s: float) -> Point:
        speed = Point((raw.x - self.point.x) / step_s, (raw.y - self.point.y) / step_s)
        self._speed = _toward(self._speed, speed, _SPEED_CUTOFF_HZ, step_s)
        cutoff_hz = _LEAST_CUTOFF_HZ + _CUTOFF_HZ_PER_REACH_PER_S * math.hypot(*self._speed)
        self.point = _toward(self.point, raw, cutoff_hz, step_s)
        return self.point


class HeadPointer:
    """Keeps the centre, and moves it when the person has shifted. It takes time as an argument."""

    def __init__(self, reach: Reach) -> None:
        self.reach = reach
        self._centre: Head | None = None  # the head that points at the middle of the screen
        self._recent: deque[tuple[float, Head]] = deque()
        self._smoother: _OneEuro | None = None
        self._has_shifted = False
        self._on_screen_at = -math.inf

    def recentre(self, head: Head | None = None) -> None:
        """Makes `head` point at the middle. With none, the next head that is still does."""
        self._centre = head
        self._smoother = None
        self._has_shifted = False

    def point(self, head: Head, now: float) -> Point | None:
        """Returns the point in shares of the screen's width and height, or None while the person shifts."""
        before_at, before = self._recent[-1] if self._recent else (-math.inf, head)
        step_s = max(now - before_at, 1e-3)
        if step_s > _STILL_S:
            self._recent.clear()
            self._smoother = None
            self._on_screen_at = now
        self._recent.append((now, head))
        while len(self._recent) > 1 and now - self._recent[1][0] >= _STILL_S:
            self._recent.popleft()
        if self._centre is None:
            self._centre = self._still_head(now)
        elif step_s <= _STILL_S:
            self._centre = self._crept(self._centre, before, head, step_s)
        if self._centre is None or not self._keep_up(self._centre, head, now):
            return None
        raw = self.reach.share(_by_nose(head, self._centre))
        self._smoother = self._smoother or _OneEuro(raw)
        x, y = self._smoother.follow(raw, step_s)
        return Point((x + 1) / 2, (y + 1) / 2)

    def _keep_up(self, centre: Head, head: Head, now: float) -> bool:
        """Moves the centre after a person who has shifted. Returns whether the pointer can be trusted."""
        by_nose = _by_nose(head, centre)
        by_angle = _by_angle(head, centre)
        if _extent(self.reach.share(by_nose)) < _BESIDE:
            self._on_screen_at = now
        faces_the_screen = _extent(self.reach.share(by_angle)) < _TURNED_AWAY
        gap = Point(by_nose.x - by_angle.x, by_nose.y - by_angle.y)
        has_slid = _extent(self.reach.share(gap)) > _BESIDE and _extent(gap) > _LEAST_SHIFT_CM
        has_leaned = not 1 / _NEARER < head.nearness / centre.nearness < _NEARER
        is_stranded = now - self._on_screen_at > _STRANDED_S
        self._has_shifted = self._has_shifted or (faces_the_screen and (has_slid or has_leaned))
        if not (self._has_shifted or is_stranded):
            return True
        if (still := self._still_head(now)) is None:
            return not self._has_shifted
        # The centre may have been taken while the person looked elsewhere. The fitted angle then knows better.
        fitted = centre._replace(right_deg=self.reach.right_deg, down_deg=self.reach.down_deg)
        for reference in (centre, fitted) if is_stranded else (centre,):
            offset = _by_angle(still, reference)
            if _extent(self.reach.share(offset)) < (_TURNED_AWAY if self._has_shifted else 1):
                place = {"right_cm": still.right_cm - offset.x, "down_cm": still.down_cm - offset.y}
                self.recentre(reference._replace(**place, nearness=still.nearness))
                self._on_screen_at = now
                break
        return not self._has_shifted

    def _crept(self, centre: Head, before: Head, head: Head, step_s: float) -> Head:
        """Takes back a slow slump while the head moves, where nobody notices."""
        step = _by_nose(head, before)
        if math.hypot(*step) < _CREEP_CM_PER_S * step_s:
            return centre
        by_nose = _by_nose(head, centre)
        by_angle = _by_angle(head, centre)
        if _extent(self.reach.share(by_angle)) > 1:
            return centre

        def creep(step_cm: float, gap_cm: float) -> float:
            return math.copysign(_CREEP_SHARE * step_cm, gap_cm) if abs(gap_cm) > _TOLERATED_CM else 0.0

        return centre._replace(
            right_cm=centre.right_cm + creep(step.x, by_nose.x - by_angle.x),
            down_cm=centre.down_cm + creep(step.y, by_nose.y - by_angle.y),
        )

    def _still_head(self, now: float) -> Head | None:
        """Returns the mean of the recent heads, if the head has rested."""
        heads = [head for _, head in self._recent]
        mean = mean_head(heads)
        is_still = all(_extent(_by_nose(head, mean)) < _STILL_CM for head in heads)
        keeps_its_distance = abs(heads[-1].nearness / heads[0].nearness - 1) < 0.02
        has_rested = now - self._recent[0][0] >= _STILL_S
        return mean if is_still and keeps_its_distance and has_rested else None


def mean_head(heads: list[Head]) -> Head:
    return Head(*(sum(values) / len(heads) for values in zip(*heads, strict=True)))


def _by_nose(head: Head, centre: Head) -> Point:
    return Point(head.right_cm - centre.right_cm, head.down_cm - centre.down_cm)


def _by_angle(head: Head, centre: Head) -> Point:
    return Point(
        CM_PER_DEG * (head.right_deg - centre.right_deg), CM_PER_DEG * (head.down_deg - centre.down_deg)
    )


def _extent(point: Point) -> float:
    return max(abs(point.x), abs(point.y))


def _toward(old: Point, new: Point, cutoff_hz: float, step_s: float) -> Point:
    share = 1 / (1 + 1 / (2 * math.pi * cutoff_hz * step_s))
    return Point(old.x + share * (new.x - old.x), old.y + share * (new.y - old.y))

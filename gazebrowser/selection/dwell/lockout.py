"""Keeps a resting eye, or a resting mouse, from choosing what it did not move to."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import HELP, Gesture, Target
from gazebrowser.selection.dwell.stare import STARE

_MOVED_DEG = 1.5  # within the button that fired
_MOVED_OFF_DEG = 0.8  # once outside it
_MOVED_FROM_A_POINT_DEG = 1.0
_RELEASE_S = 0.12  # of staying away, so that one stray sample releases nothing
_HAND_S = 5.0  # a hand that has clicked is likely to click again


class Cause(Enum):
    """Why the eye must move before it can choose again."""

    FIRED = auto()  # a target was chosen under it
    APPEARED = auto()  # a new screen came up under it
    CLICKED = auto()  # it is a mouse, which a hand has clicked and left there


class _Lock(NamedTuple):
    cause: Cause
    gaze: Point  # where the eye was
    fired: Target | None = None
    repeated: int = 0  # how often that target has fired again under the same look


class Lockout:
    """Holds at most one lock, which is released when the eye has moved on."""

    def __init__(self) -> None:
        self._lock: _Lock | None = None
        self._away_s = 0.0
        self._clicked_at = float("-inf")
        self._click = Point(0, 0)

    @property
    def cause(self) -> Cause | None:
        """Why the eye is locked, or None if it is not."""
        return self._lock.cause if self._lock else None

    def note_fired(self, target: Target, gaze: Point) -> None:
        repeated = self._lock.repeated + 1 if self._lock and self.lets_repeat(target) else 0
        self._lock = _Lock(Cause.FIRED, gaze, target, repeated)
        self._away_s = 0.0

    def note_new_screen(self, gaze: Point) -> None:
        if self._lock is None:
            self._lock = _Lock(Cause.APPEARED, gaze)

    def note_click(self, now: float, point: Point) -> None:
        self._clicked_at = now
        self._click = point

    def hand_is_near(self, now: float) -> bool:
        """Whether a hand has clicked in the last few seconds."""
        return now - self._clicked_at < _HAND_S

    def lock_if_left_by_hand(self, pointer: Point, gaze: Point, px_per_deg: float, now: float) -> None:
        """Locks if the pointer still lies where it has just clicked. `gaze` is its corrected place."""
        if self.hand_is_near(now) and pointer.distance_to(self._click) < px_per_deg:
            self._lock = _Lock(Cause.CLICKED, gaze)

    def holds(self, gaze: Point, looked_at: Target | None, px_per_deg: float, step_s: float) -> bool:
        """Returns whether the eye is still where it was locked. Call it once for each sample."""
        if self._lock is None:
            return False
        has_left = _has_left(self._lock, gaze, looked_at, px_per_deg)
        self._away_s = self._away_s + step_s if has_left else 0.0
        if self._away_s >= _RELEASE_S:
            self._lock = None
            self._away_s = 0.0
        return not has_left

    def lets_repeat(self, target: Target) -> bool:
        """Whether the target has just fired, and may fire again under the same look, as a double letter does."""
        lock = self._lock
        if lock is None or lock.fired is None:
            return False
        return (lock.fired.id, lock.fired.rect) == (target.id, target.rect) and lock.repeated < target.repeats

    def bars_urgent(self, target: Target) -> bool:
        """Whether the lock holds even for Talk or the call for help.

        These answer a resting eye too, but not a mouse that was left there, and not twice in a row.
        """
        lock = self._lock
        if lock is None:
            return False
        return lock.cause is Cause.CLICKED or (
            lock.fired is not None and lock.fired.id in (target.id, HELP, STARE)
        )


def _has_left(lock: _Lock, gaze: Point, looked_at: Target | None, px_per_deg: float) -> bool:
    fired = lock.fired
    moved_deg = gaze.distance_to(lock.gaze) / px_per_deg
    if fired is None or fired.gesture is Gesture.AIM:
        return moved_deg > _MOVED_FROM_A_POINT_DEG
    if fired.id in (HELP, STARE):
        return fired.rect.distance_to(gaze) > _MOVED_DEG * px_per_deg
    if looked_at is not None and looked_at.id == fired.id:
        return False
    return moved_deg > (_MOVED_DEG if fired.rect.contains(gaze) else _MOVED_OFF_DEG)

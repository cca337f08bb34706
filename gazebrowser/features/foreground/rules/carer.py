"""Judges from the mouse and the keyboard whether a carer is at the computer. It takes time as an argument."""

from __future__ import annotations

import math

ACTIVE_S = 30.0  # after their last key, click or movement
STEPPED_OUT_S = 600.0
_LONGEST_MOVING_S = 60.0  # a pointer that moves for longer with no click or key is a tracker's


class CarerPresence:
    """Knows when a carer last used the computer, and which devices are theirs."""

    def __init__(self) -> None:
        self.pressed_at = -math.inf  # their last key or click
        self._moved_at = -math.inf
        self._moving_since = -math.inf
        self._stepped_out_at: float | None = None
        self._devices: dict[bool, set[int | None]] = {True: set(), False: set()}  # keyboards, and mice

    def note_press(self, now: float, is_key: bool, device: int | None) -> None:
        """Notes a key or a button that is no switch."""
        self.pressed_at = now
        self._moving_since = now
        self._devices[is_key].add(device)

    def note_movement(self, now: float) -> None:
        """Notes that the pointer has moved while it is not the person's gaze."""
        if now - self._moved_at > ACTIVE_S:
            self._moving_since = now
        self._moved_at = now

    def step_out(self, now: float) -> None:
        self._stepped_out_at = now

    def step_in(self) -> None:
        self._stepped_out_at = None

    def forget_activity(self) -> None:
        """Lets the person have the computer, until the carer uses it again."""
        self.pressed_at = -math.inf
        self._moved_at = -math.inf
        self.step_in()

    def is_active(self, now: float) -> bool:
        return now - self._last_use < ACTIVE_S

    def has_stepped_out(self, now: float) -> bool:
        """Whether they chose to work in another program, and have not left the computer since."""
        if self._stepped_out_at is None:
            return False
        return now - max(self._stepped_out_at, self._last_use) < STEPPED_OUT_S

    def is_the_persons(self, is_key: bool, device: int | None) -> bool:
        """Whether a switch's press surely came from a device that the carer does not use."""
        theirs = self._devices[is_key]
        return device is not None and bool(theirs) and device not in theirs

    @property
    def _last_use(self) -> float:
        by_hand = self._moved_at - self._moving_since < _LONGEST_MOVING_S
        return max(self.pressed_at, self._moved_at if by_hand else -math.inf)

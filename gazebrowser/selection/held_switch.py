"""Makes one press of all that a system sends while a key or button is held."""

from __future__ import annotations

import math

SAME_PRESS_S = 0.06  # auto-repeat and a bouncing contact let go for less than this, and no person does
_SHORTEST_REPEAT_DELAY_S = 0.1
_LONGEST_REPEAT_DELAY_S = 1.2


class HeldSwitch:
    """The state of one switch. It takes time as an argument."""

    def __init__(self) -> None:
        self._down = False
        self._pressed_at: float | None = None  # None once the long press has been used
        self._moved_at = -math.inf

    @property
    def is_down(self) -> bool:
        return self._down

    def go_down(self, now: float, repeated: bool = False) -> bool:
        """Returns whether a new press begins. `repeated` is the system's word for it, which is trusted if true."""
        # A key that is down and has not repeated for long was let go unheard.
        same_press_s = _LONGEST_REPEAT_DELAY_S if self._down else SAME_PRESS_S
        is_new = not repeated and now - self._moved_at >= same_press_s
        if is_new:
            self._pressed_at = now
        elif not self._down and now - self._moved_at >= SAME_PRESS_S:
            self._pressed_at = None  # a repeat of a press whose beginning we did not see
        self._down = True
        self._moved_at = now
        return is_new

    def go_up(self, now: float) -> None:
        if self._down:
            self._down = False
            self._moved_at = now

    def has_ended(self, now: float) -> bool:
        """Whether the last press is surely over. A release that came too early to be a repeat counts at once."""
        if self._down:
            return False
        was_brief = (
            self._pressed_at is not None and self._moved_at - self._pressed_at < _SHORTEST_REPEAT_DELAY_S
        )
        return was_brief or now - self._moved_at >= SAME_PRESS_S

    def held_s(self, now: float) -> float:
        """Returns how long the present press has lasted; 0 if there is none."""
        if not self._down or self._pressed_at is None:
            return 0.0
        return now - self._pressed_at

    def use_up(self) -> None:
        """Stops counting this press, so that one hold calls once."""
        self._pressed_at = None

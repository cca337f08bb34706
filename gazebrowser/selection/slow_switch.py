"""Makes a switch of something that a person does by degrees, such as raising the brows or humming."""

from __future__ import annotations

import math
from typing import NamedTuple

_RELEASE_SHARE = 0.5  # of the threshold
_ONSET_SHARE = 0.25
_LONGEST_RISE_S = 0.5
_DIP_S = 0.15  # a shorter dip or gap is no release


class Reading(NamedTuple):
    """How much of a gesture there is at one moment."""

    time: float
    amount: float | None  # 0 at rest. None while it cannot be measured, as when the face is lost.
    is_clear: bool = True  # False while something else may be the cause, such as talking


class SlowSwitch:
    """Goes down when the amount has stayed over `threshold` for `least_s`. It takes time as an argument."""

    def __init__(self, threshold: float, least_s: float) -> None:
        self.threshold = threshold
        self.least_s = least_s
        self.is_down = False
        self.began_at = -math.inf  # when the present or the last gesture began to rise
        self.level = 0.0  # the amount, in thresholds
        self._rested_at = -math.inf
        self._clear_since: float | None = None  # None below the threshold
        self._high_at = -math.inf

    @property
    def under_way(self) -> bool:
        """Whether the amount is over the threshold, even if not yet for long enough."""
        return self._clear_since is not None

    def feed(self, reading: Reading) -> bool:
        """Returns whether this reading ends a whole press. A gesture that is lost from sight is none."""
        now = reading.time
        self.level = (reading.amount or 0.0) / self.threshold
        if self.level < _ONSET_SHARE:
            self._rested_at = now
        if self.level >= (_RELEASE_SHARE if self.is_down else 1):
            self._stay_high(reading)
            return False
        if not self.under_way or now - self._high_at < _DIP_S:
            return False
        was_pressed = self.is_down and reading.amount is not None
        self.drop()
        return was_pressed

    def drop(self) -> None:
        """Forgets the present gesture."""
        self.is_down = False
        self._clear_since = None

    def _stay_high(self, reading: Reading) -> None:
        now = reading.time
        self._high_at = now
        if self._clear_since is None:
            self.began_at = max(self._rested_at, now - _LONGEST_RISE_S)
        if self._clear_since is None or not (reading.is_clear or self.is_down):
            self._clear_since = now
        if not self.is_down and now - self._clear_since > self.least_s - 1e-6:
            self.is_down = True
            # What went on for long before it was clear, such as talk or music, was no part of the press.
            self.began_at = max(self.began_at, self._clear_since - 2 * _LONGEST_RISE_S)

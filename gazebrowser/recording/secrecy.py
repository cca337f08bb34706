"""Knows when a secret was being typed, so that signals of that time are held back even if they arrive late."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.events import Events

_REMEMBERED = 20
_ECHO_S = 1.0  # a brain's response to the last flash outlasts the keyboard


class Secrecy:
    """The stretches of time whose samples are withheld."""

    def __init__(self, events: Events) -> None:
        self._events = events
        # Start, end, and whether EEG showed the choices. Replaced, never changed: other threads read it.
        self._spans: tuple[tuple[float, float, bool], ...] = ()

    def note(self, now: float, by_eeg: bool) -> None:
        """Call whenever `events.withheld` or the way of choosing may have changed."""
        spans = self._spans
        withheld = self._events.withheld
        if spans and spans[-1][1] == math.inf:
            start, _, earlier = spans[-1]
            self._spans = (*spans[:-1], (start, math.inf if withheld else now, earlier or by_eeg))
        elif withheld:
            self._spans = (*spans[-_REMEMBERED:], (now, math.inf, by_eeg))

    def allows(self, times: NDArray[np.float64], is_eeg: bool = False) -> NDArray[np.bool_]:
        allowed = np.full(len(times), is_eeg or not self._events.withheld)
        for start, end, by_eeg in self._spans:
            if by_eeg or not is_eeg:
                allowed &= (times < start) | (times > end + _ECHO_S * is_eeg)
        return allowed

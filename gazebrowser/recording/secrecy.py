"""Knows when a secret was being typed, so that signals of that time are held back even if they arrive late."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.events import Events

_MOST_SPANS = 20
_RESPONSE_S = 1.0  # a brain's response to the last flash outlasts the keyboard


class _Span(NamedTuple):
    """A stretch of time in which a secret was typed."""

    start: float
    end: float  # infinite while it lasts
    by_eeg: bool  # whether the EEG showed the choices


class Secrecy:
    """The stretches of time whose samples are withheld."""

    def __init__(self, events: Events) -> None:
        self._events = events
        # It is replaced and never changed, since other threads read it.
        self._spans: tuple[_Span, ...] = ()

    def note(self, now: float, by_eeg: bool) -> None:
        """Starts or ends a withheld stretch.

        Call it whenever `events.withheld` or the way of choosing may have changed.
        """
        spans = self._spans
        withheld = self._events.withheld
        if spans and spans[-1].end == math.inf:
            start, _, earlier = spans[-1]
            self._spans = (*spans[:-1], _Span(start, math.inf if withheld else now, earlier or by_eeg))
        elif withheld:
            self._spans = (*spans[-_MOST_SPANS:], _Span(now, math.inf, by_eeg))

    def allows(self, times: NDArray[np.float64], is_eeg: bool = False) -> NDArray[np.bool_]:
        """Returns which samples may be passed on. EEG is withheld only where the secret was typed by EEG."""
        allowed = np.full(len(times), is_eeg or not self._events.withheld)
        margin_s = _RESPONSE_S if is_eeg else 0.0
        for start, end, by_eeg in self._spans:
            if by_eeg or not is_eeg:
                allowed &= (times < start) | (times > end + margin_s)
        return allowed

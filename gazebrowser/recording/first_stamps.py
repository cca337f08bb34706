"""Mends the stamps that liblsl gives to the first samples of a connection.

A sender that pushes a chunk with one stamp sends it only with the chunk's first sample. The receiver deduces the
others by adding one period to the stamp before, and it starts from zero. So a receiver that connects in the middle
of a chunk stamps the rest of that chunk 1, 2, 3 periods after zero (liblsl's issue 161, still so in 1.18).
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Stamps = NDArray[np.float64]

_TOLERANCE_S = 0.002  # a clock's offset has been added to the stamps, and is known only this well
_LEAST_JUMP_S = 20.0  # LSL's clock counts from the computer's start
_LONGEST_CHUNK_S = 10.0
_MOST_IRREGULAR = 10_000
_LONGEST_WAIT_S = 1.5


def deduced_count(stamps: Stamps, rate_hz: float, zero: float = 0.0) -> int:
    """Returns how many stamps at the start count up from `zero`, one period at a time."""
    most = max(1, round(_LONGEST_CHUNK_S * rate_hz)) if rate_hz > 0 else _MOST_IRREGULAR
    first = stamps[:most]
    period_s = 1 / rate_hz if rate_hz > 0 else 0.0
    fits = np.abs(first - zero - period_s * np.arange(1, len(first) + 1)) < _TOLERANCE_S
    return len(first) if fits.all() else int(fits.argmin())


def mended(stamps: Stamps, rate_hz: float, zero: float = 0.0) -> tuple[Stamps, int]:
    """Counts the deduced stamps of each connection back from its first true one.

    Returns all stamps, and how many of them were changed.
    """
    period_s = 1 / rate_hz if rate_hz > 0 else 0.0
    changed = 0
    for start in (0, *(np.flatnonzero(np.diff(stamps) < -_LEAST_JUMP_S) + 1).tolist()):
        end = start + deduced_count(stamps[start:], rate_hz, zero)
        if start < end < len(stamps) and stamps[end] - stamps[end - 1] >= _LEAST_JUMP_S:
            stamps = stamps if changed else stamps.copy()
            stamps[start:end] = stamps[end] - period_s * np.arange(end - start, 0, -1)
            changed += end - start
    return stamps, changed


class FirstSamples:
    """Holds a live stream's first samples back while their stamps may be deduced from zero."""

    def __init__(self, rate_hz: float, zero: float = 0.0) -> None:
        self.is_settled = False
        self._rate_hz = rate_hz
        self._zero = zero
        self._held: list[tuple[Stamps, NDArray[Any]]] = []
        self._first_at: float | None = None

    def take(self, stamps: Stamps, values: NDArray[Any], now: float) -> tuple[Stamps, NDArray[Any]]:
        """Takes samples as [samples, channels], and returns those whose stamps can be trusted."""
        if self.is_settled or not len(stamps):
            return stamps, values
        if self._first_at is None:
            self._first_at = now
        self._held.append((stamps, values.copy()))
        stamps, values = (np.concatenate(column) for column in zip(*self._held, strict=True))
        in_doubt = deduced_count(stamps, self._rate_hz, self._zero) == len(stamps)
        # A sender's own clock may really start at zero.
        if in_doubt and now - self._first_at < _LONGEST_WAIT_S:
            return stamps[:0], values[:0]
        self.is_settled = True
        self._held = []
        return mended(stamps, self._rate_hz, self._zero)[0], values

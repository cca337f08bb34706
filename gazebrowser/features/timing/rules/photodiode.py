"""Measures how late the display shows a flash, from a recording of a photodiode on the patch."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import json_object
from gazebrowser.recording.clocks import check_shared_clock
from gazebrowser.recording.streams import Recording, Stream

Floats = NDArray[np.float64]

_NAMED = re.compile("photo(?!pleth)|diode|light", re.I)
_LAGS_S = np.arange(-0.03, 0.25, 0.001)  # around each flash
_SEARCH_S = 0.04  # around the usual edge
_LEVEL_S = 0.018
_PAUSE_S = 0.7
_MAD_TO_SD = 1.4826
_FEWEST_FLASHES = 10
_MOST_FLASHES_TO_SEARCH = 200
_LEAST_CLARITY = 6.0  # the step over the noise; no brain answers single flashes so clearly
_LEAST_SEEN_SHARE = 0.7
_SLOWEST_HZ = 100


class DisplayDelay(NamedTuple):
    """The time from painting a flash until the photodiode is halfway to its bright level."""

    channel: str
    flashes: int
    seen: int
    delay_ms: float  # the median
    jitter_ms: float  # the standard deviation
    lowest_ms: float
    highest_ms: float
    set_ms: float  # `p300.delay_ms` during the recording


class _Edge(NamedTuple):
    """The step that a channel usually makes after a flash."""

    lag_s: float
    size: float  # negative for a sensor whose value falls in the light
    clarity: float


def has_photodiode(recording: Recording) -> bool:
    return any(_is_named(stream, label) for stream in recording.streams for label in stream.channels)


def measure_delay(recording: Recording, channel: str = "") -> DisplayDelay:
    """Measures the delay on the channel of this name, or else on the one that best follows the flashes.

    Raises InputError if none does.
    """
    name = recording.path.name
    set_ms = float(recording.settings.get("p300.delay_ms", 0))
    stamps = [
        m.time
        for m in recording.markers
        if '"flash"' in m.text and json_object(m.text).get("event") == "flash"
    ]
    painted = np.array(stamps) - set_ms / 1000
    if len(painted) < _FEWEST_FLASHES:
        raise InputError(
            f"{name} holds under {_FEWEST_FLASHES} flashes. Record a P300 calibration with the patch on."
        )
    found = []
    for stream, row in _candidates(recording, channel):
        values = stream.data[row].astype(np.float64)
        inside = painted[
            (painted + _LAGS_S[0] > stream.times[0]) & (painted + _LAGS_S[-1] < stream.times[-1])
        ]
        if len(inside) >= _FEWEST_FLASHES:
            found.append((_usual_edge(stream.times, values, inside), stream, row, inside))
        elif channel or _is_named(stream, stream.channels[row]):
            check_shared_clock(recording, stream)
    if found:
        edge, stream, row, inside = max(found, key=lambda one: one[0].clarity)
        values = stream.data[row].astype(np.float64)
        delays_ms = 1000 * np.array([_crossing_s(stream.times, values, time, edge) for time in inside])
        seen = delays_ms[np.isfinite(delays_ms)]
        if edge.clarity >= _LEAST_CLARITY and len(seen) >= _LEAST_SEEN_SHARE * len(inside):
            figures = (float(figure(seen)) for figure in (np.median, np.std, np.min, np.max))
            delay_ms, jitter_ms, lowest_ms, highest_ms = figures
            label = f"{stream.name}: {stream.channels[row]}"
            return DisplayDelay(
                label, len(inside), len(seen), delay_ms, jitter_ms, lowest_ms, highest_ms, set_ms
            )
    raise InputError(
        f"No channel of {name} follows the flashes as a photodiode would. Set timing.patch, fix the photodiode "
        f"on the patch, and send its signal over LSL at {_SLOWEST_HZ} Hz or more."
    )


def _is_named(stream: Stream, label: str) -> bool:
    return bool(_NAMED.search(f"{stream.name} {stream.type} {label}"))


def _candidates(recording: Recording, channel: str) -> Iterator[tuple[Stream, int]]:
    fast = [
        s
        for s in recording.streams
        if len(s.times) > 1 and len(s.times) >= _SLOWEST_HZ * 0.9 * np.ptp(s.times)
    ]
    every = [(stream, row, label) for stream in fast for row, label in enumerate(stream.channels)]
    if channel:
        chosen = [one for one in every if channel.casefold() in (one[2].casefold(), one[0].name.casefold())]
        if not chosen:
            labels = ", ".join(label for _, _, label in every[:40]) or "none"
            raise InputError(
                f"{recording.path.name} has no channel {channel[:60]!r} at {_SLOWEST_HZ} Hz or more. It has {labels}."
            )
    else:
        chosen = [one for one in every if _is_named(one[0], one[2])] or every
    return ((stream, row) for stream, row, _ in chosen)


def _usual_edge(times: Floats, values: Floats, painted: Floats) -> _Edge:
    """Finds the step by the flashes after a pause, since before any other the last flash may still be lit."""
    from scipy.ndimage import median_filter

    painted = painted[:_MOST_FLASHES_TO_SEARCH]
    epochs = np.interp(painted[:, None] + _LAGS_S, times, np.nan_to_num(values))
    opening = median_filter(np.median(epochs[np.diff(painted, prepend=-np.inf) > _PAUSE_S], axis=0), 9)
    change = np.abs(opening - np.median(opening[_LAGS_S[0] + _LEVEL_S > _LAGS_S]))
    lag_s = float(_LAGS_S[np.argmax(change >= change.max() / 2)])
    # A panel takes a moment to change, so the levels are read a little away from the edge.
    dark, lit = (
        np.interp(painted + lag_s + side * _LEVEL_S, times, np.nan_to_num(values)) for side in (-1, 1)
    )
    size = float(np.median(lit - dark))
    noise = _MAD_TO_SD * float(np.median(np.abs(lit - dark - size))) / np.sqrt(2)
    return _Edge(lag_s, size, abs(size) / max(noise, 1e-6 * abs(size), 1e-30))


def _crossing_s(times: Floats, values: Floats, painted: float, edge: _Edge) -> float:
    """Returns how long after the paint the signal passes half of its step, or NaN if it does not."""
    first, last = np.searchsorted(times, painted + edge.lag_s + np.array([-_SEARCH_S, _SEARCH_S]))
    lags = times[first:last] - painted
    if len(lags) < 4 or not edge.size:
        return np.nan
    shares = values[first:last] / edge.size
    shares = shares - np.percentile(shares[lags <= max(edge.lag_s, lags[0])], 20)
    rising = np.flatnonzero((shares[:-1] < 0.5) & (shares[1:] >= 0.5))
    if not len(rising):
        return np.nan
    pair = slice(rising[0], rising[0] + 2)
    return float(np.interp(0.5, shares[pair], lags[pair]))

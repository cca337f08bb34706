"""Mean EEG responses to two kinds of event, as the P300 browser paper prepares them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from gazebrowser.decoding.electrodes import place_on_head
from gazebrowser.decoding.p300.epochs import Floats, Ints, Mask, epoch_offsets
from gazebrowser.recording.streams import Stream

SLOWEST_HZ = 32
_BAND_HZ = (0.1, 30.0)
_ORDER = 4
_PADDING_S = 10.0
_AT_ONCE = 2000  # epochs


@dataclass(frozen=True, eq=False)
class Average:
    """The running mean of two kinds of epoch at one electrode."""

    channel: str
    rate_hz: float
    sums: Floats  # [2, samples]: the ordinary events, and the marked ones
    counts: Ints

    @property
    def times_ms(self) -> Floats:
        return np.asarray(1000 * epoch_offsets(self.rate_hz) / self.rate_hz, np.float64)

    @property
    def means(self) -> Floats:
        return np.asarray(self.sums / self.counts[:, None], np.float64)

    @property
    def difference(self) -> Floats:
        return np.asarray(self.means[1] - self.means[0])

    def peak(self, start_ms: float, end_ms: float, sign: int) -> tuple[float, float]:
        """Returns the latency and amplitude of the difference's peak in that window.

        `sign` is -1 for a negative peak.
        """
        inside = np.flatnonzero((self.times_ms >= start_ms) & (self.times_ms <= end_ms))
        at = inside[(sign * self.difference[inside]).argmax()]
        return float(self.times_ms[at]), float(self.difference[at])


def average(eeg: Stream, place: str, onsets: Ints, marked: Mask, segments: Ints) -> Average | None:
    """Averages the epochs at the electrode nearest to `place`, or over all if none has a known place.

    `segments` are the first samples of unbroken stretches. Returns None unless both kinds of event have a whole
    epoch.
    """
    from scipy.signal import butter, sosfiltfilt

    wanted = np.array(place_on_head(place))
    distances = {name: np.hypot(*(wanted - at)) for name in eeg.channels if (at := place_on_head(name))}
    channel = min(distances, key=distances.__getitem__, default="all channels")
    raw = eeg.data[eeg.channels.index(channel)] if distances else eeg.data.mean(0)
    band = (_BAND_HZ[0], min(_BAND_HZ[1], 0.49 * eeg.rate_hz))
    sections = butter(_ORDER, band, "bandpass", fs=eeg.rate_hz, output="sos")
    offsets = epoch_offsets(eeg.rate_hz)
    known = np.isfinite(raw)
    edges = np.unique([0, *segments, len(raw), *(np.flatnonzero(np.diff(known)) + 1)])
    signal = np.full(len(raw), np.nan)
    for start, end in pairwise(edges):
        if end - start >= len(offsets) and known[start]:
            padding = min(end - start - 1, round(_PADDING_S * eeg.rate_hz))
            signal[start:end] = sosfiltfilt(
                sections, raw[start:end].astype(float), padtype="even", padlen=padding
            )
    first_stretch = np.searchsorted(edges, onsets + offsets[0], "right")
    last_stretch = np.searchsorted(edges, onsets + offsets[-1], "right")
    whole = first_stretch == last_stretch
    whole &= np.isfinite(signal[onsets.clip(0, len(raw) - 1)]) & (onsets >= 0) & (onsets < len(raw))
    sums = np.zeros((2, len(offsets)))
    counts = np.zeros(2, np.int64)
    for kind in (0, 1):
        chosen = onsets[whole & (marked == kind)]
        counts[kind] = len(chosen)
        for first in range(0, len(chosen), _AT_ONCE):
            sums[kind] += signal[chosen[first : first + _AT_ONCE, None] + offsets].sum(0)
    sums -= sums[:, offsets < 0].mean(1, keepdims=True)
    return Average(channel, eeg.rate_hz, sums, counts) if counts.all() else None


def pooled(averages: Sequence[Average]) -> Average:
    """Pools the averages that have the electrode and the rate of the first."""
    first = averages[0]
    alike = [one for one in averages if (one.channel, one.rate_hz) == (first.channel, first.rate_hz)]
    return replace(
        first, sums=np.sum([a.sums for a in alike], 0), counts=np.sum([a.counts for a in alike], 0)
    )

"""A person's alpha frequency, by the peak frequency method of SLEP's section 3.1."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import signal

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.electrodes import place_on_head
from gazebrowser.decoding.imagery.signal import Floats

ALPHA_HZ = (7, 14)
_SEGMENT_S = 2.0
_STEP_HZ = 0.25
_AGREEING_HZ = 0.5
_LEAST_BLOCKING = 1.5  # power with the eyes closed, over that with them open


class AlphaPeaks(NamedTuple):
    """The peak with the eyes closed, and the peak of what opening them takes away."""

    closed_hz: float
    blocked_hz: float
    blocking: float  # the ratio of power at `blocked_hz`

    @property
    def alpha_hz(self) -> float | None:
        """The alpha frequency, or None if opening the eyes changes too little.

        Where the two peaks disagree, it is the one that answers to the eyes.
        """
        if self.blocking < _LEAST_BLOCKING:
            return None
        return self.closed_hz if abs(self.closed_hz - self.blocked_hz) <= _AGREEING_HZ else self.blocked_hz


def alpha_peaks(closed: Sequence[SignalChunk], opened: Sequence[SignalChunk]) -> AlphaPeaks | None:
    """Compares EEG with the eyes closed and open. Returns None if either holds less than 2 s."""
    spectra = [_spectrum(chunks) for chunks in (closed, opened)]
    if spectra[0] is None or spectra[1] is None:
        return None
    hertz = _frequencies()
    at = int(np.argmax(spectra[0] - spectra[1]))
    blocking = float(spectra[0][at] / (spectra[1][at] + 1e-12))
    return AlphaPeaks(float(hertz[spectra[0].argmax()]), float(hertz[at]), blocking)


def _frequencies() -> Floats:
    return np.arange(ALPHA_HZ[0], ALPHA_HZ[1] + _STEP_HZ / 2, _STEP_HZ)


def _spectrum(chunks: Sequence[SignalChunk]) -> Floats | None:
    """Returns the power in the alpha band, over the back of the head if the cap reaches it.

    It takes the median of the segments, which leaves artefacts out.
    """
    if not chunks:
        return None
    last = chunks[-1]
    behind = [row for row, name in enumerate(last.channels) if name[:1] in "OP" and place_on_head(name)]
    rows = behind or list(range(len(last.channels)))
    size = round(_SEGMENT_S * last.rate_hz)
    data = np.nan_to_num(np.hstack([one.data[rows] for one in chunks if one.channels == last.channels]))
    if data.shape[1] < size:
        return None
    points = round(last.rate_hz / _STEP_HZ)
    hertz, power = signal.welch(data, last.rate_hz, "hann", size, nfft=points, average="median")
    return np.asarray(np.interp(_frequencies(), hertz, np.median(power, 0)))

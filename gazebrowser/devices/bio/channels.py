"""Works out which channels are skin and pulse, and names them GSR, PPG, ECG and HR."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.contact import KILOHMS, MICROSIEMENS
from gazebrowser.recording.lsl_streams import Channel

_KINDS = {
    "GSR": r"gsr|(?<![a-z])eda|skin.?(cond|res)|electrodermal",
    "HR": r"(?<![a-z])hr(?![a-z])|heart.?rate|bpm",
    "PPG": r"ppg|bvp|pleth|pulse",
    "ECG": r"e[ck]g",
}
_UNITS = {KILOHMS: r"k(ilo)?.?(o?hms?|[ΩΩ])", MICROSIEMENS: r"([uµμ]|micro).?s(iemens)?"}
_MAMEM_SHIMMER = (Channel("HR", unit="bpm"), Channel("GSR", unit=KILOHMS))


@dataclass(frozen=True)
class SensorChunk(SignalChunk):
    """A chunk whose channels each have their own unit."""

    units: tuple[str, ...] = ()


def kind_of(label: str) -> str:
    """Returns the kind of one of our channel names, such as `PPG` for `PPG2`."""
    return "Contact" if label.endswith("_contact") else label.rstrip("0123456789")


def kind_named(*texts: str) -> str:
    """Returns the kind of signal that the first of the texts to name one names, or ""."""
    return next((kind for text in texts for kind, form in _KINDS.items() if re.search(form, text, re.I)), "")


class SensorChannels:
    """Which channels of a source are kept, and under what names."""

    def __init__(self, name: str, stream_type: str, channels: Sequence[Channel]) -> None:
        is_unlabelled_pair = len(channels) == 2 and not kind_named(*(one.label for one in channels))
        if name.lower().startswith("shimmer") and is_unlabelled_pair:
            channels = _MAMEM_SHIMMER
        kinds = [kind_named(c.label, c.type) for c in channels]
        if not any(kinds):
            kinds = [kind_named(stream_type, name)] * len(channels)
        self.rows = [
            row for row, kind in enumerate(kinds) if kind and not channels[row].label.endswith("_contact")
        ]
        kinds = [kinds[row] for row in self.rows]
        names = []
        for index, kind in enumerate(kinds):
            number = kinds[: index + 1].count(kind)
            names.append(kind if number == 1 else f"{kind}{number}")
        self._names = tuple(names)
        self._units = tuple(_standard_unit(channels[row].unit) for row in self.rows)

    def chunk(self, times: NDArray[np.float64], data: NDArray[np.floating], rate_hz: float) -> SensorChunk:
        """Returns a chunk of the kept channels.

        `data` is [channels, samples], with all of the source's channels.
        """
        return SensorChunk(times, data[self.rows].astype(np.float32), self._names, rate_hz, self._units)


def _standard_unit(unit: str) -> str:
    return next((name for name, form in _UNITS.items() if re.fullmatch(form, unit, re.I)), unit)

"""The true times in an EDF+ or BDF+ file that was paused. MNE lays its records end to end, and drops late markers."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.recording.streams import Marker

_HEADER_BYTES = 256
_BEFORE_SAMPLE_COUNTS = 216  # bytes of each signal's header
_LABEL_BYTES = 16
_ANNOTATION = re.compile(rb"([+-]\d+(?:\.\d*)?)(?:\x15[\d.]*)?\x14([^\x00]*)")


class PausedFile(NamedTuple):
    """When each record of a file starts, and its markers, in seconds from the first record."""

    record_starts: NDArray[np.float64]
    markers: list[Marker]

    def times(self, samples: int, rate_hz: float) -> NDArray[np.float64]:
        within = np.arange(samples // len(self.record_starts)) / rate_hz
        return np.asarray((self.record_starts[:, None] + within).ravel())


def read_pauses(path: Path, encoding: str) -> PausedFile | None:
    """Returns the file's times, or None unless its header says that it is discontinuous."""
    with path.open("rb") as file:
        header = file.read(_HEADER_BYTES)
        if header[192:197] not in (b"EDF+D", b"BDF+D"):
            return None
        count = int(header[252:256])
        signals = file.read(count * _HEADER_BYTES)
        sample_bytes = 3 if header[192:195] == b"BDF" else 2
        counts = signals[count * _BEFORE_SAMPLE_COUNTS :]
        edges = np.cumsum([0, *(sample_bytes * int(counts[8 * at : 8 * at + 8]) for at in range(count))])
        labels = [signals[_LABEL_BYTES * at : _LABEL_BYTES * (at + 1)] for at in range(count)]
        noted = [slice(edges[at], edges[at + 1]) for at in range(count) if b"DF Annotations" in labels[at]]
        if not noted:
            raise ValueError("it was paused, and does not say when")
        starts = []
        markers = []
        while len(record := file.read(edges[-1])) == edges[-1]:
            found = [match for place in noted for match in _ANNOTATION.findall(record[place])]
            starts.append(float(found[0][0]))  # a record's first annotation is its own time
            markers += [
                Marker(float(onset) - starts[0], text.decode(encoding, "replace"), "annotations")
                for onset, texts in found
                for text in texts.split(b"\x14")
                if text
            ]
    return PausedFile(np.array(starts) - starts[0], markers)

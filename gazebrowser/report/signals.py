"""Gaze, skin and pulse out of any recording, in one form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.contact import KILOHMS, MICROSIEMENS
from gazebrowser.devices.bio.analysis import Analysis
from gazebrowser.devices.bio.channels import SensorChannels, SensorChunk
from gazebrowser.recording.gaze_file import gaze_points, gaze_stream
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import Recording, Stream

_PIECE_S = 5.0
_OWN = "GazeBrowser"
_SCREEN_WIDTH_DEG = 45  # where a recording does not say
_PUPIL_SIZE = re.compile(r"pupil.?(dia|size|area|mm)|diameter|^[lr]p(mm|d)$|^(left|right).?pupil\W*$", re.I)
_NOT_A_SIZE = re.compile("valid|conf", re.I)
_PUPIL_MM = (1.5, 9.5)


class Series(NamedTuple):
    """Values over time."""

    times: NDArray[np.float64]
    values: NDArray[np.floating]  # NaN where contact or the eyes were lost
    unit: str = ""

    def between(self, start: float, end: float) -> Series:
        first, last = np.searchsorted(self.times, (start, end))
        return Series(self.times[first:last], self.values[..., first:last], self.unit)


def screen_px(recording: Recording) -> tuple[float, float]:
    width, height = recording.screen.get("screen_px", (1920, 1080))
    return float(width), float(height)


def px_per_deg(recording: Recording) -> float:
    return float(recording.screen.get("px_per_deg") or screen_px(recording)[0] / _SCREEN_WIDTH_DEG)


def pupil_of(recording: Recording) -> Series | None:
    """Returns the mean size of the pupils that are seen, or None. Its unit is `mm`, or empty if it is another."""
    for stream in _streams(recording):
        rows = [
            row
            for row, one in enumerate(stream.descriptions)
            if (_PUPIL_SIZE.search(one.label) or _PUPIL_SIZE.search(one.type))
            and not _NOT_A_SIZE.search(one.label)
        ]
        sizes = stream.data[rows]
        seen = np.isfinite(sizes) & (sizes > 0)
        if seen.any():
            with np.errstate(invalid="ignore"):
                mean = np.where(seen, sizes, 0).sum(0) / seen.sum(0)
            unit = stream.units[rows[0]].lower()
            is_mm = (
                unit.startswith(("mm", "millim"))
                if unit
                else _PUPIL_MM[0] < np.nanmedian(mean) < _PUPIL_MM[1]
            )
            return Series(stream.times, mean, "mm" if is_mm else "")
    return None


def screen_gaze(recording: Recording) -> Stream | None:
    """Returns the gaze stream, or None with a remark if it is of no use, so that the rest is still reported."""
    try:
        return gaze_stream(recording)
    except InputError as error:
        remark(str(error))
        return None


def gaze_of(recording: Recording) -> Series | None:
    """Returns the gaze as [x and y, samples] in screen pixels, or None."""
    if (stream := screen_gaze(recording)) is None:
        return None
    return Series(stream.times, gaze_points(stream, screen_px(recording)))


def sensor_chunks(recording: Recording) -> Iterator[SensorChunk]:
    """Yields each stream of skin or pulse, whole, with its heart rate and contact."""
    for stream in _streams(recording):
        sensors = SensorChannels(
            stream.name if stream.type != "EEG" else "", stream.type, stream.descriptions
        )
        if sensors.rows and any(name.endswith("_contact") for name in stream.channels):
            data = stream.data.astype(np.float32)
            yield SensorChunk(stream.times, data, stream.channels, stream.rate_hz, stream.units)
        elif sensors.rows:
            yield _analysed(stream, sensors)


def body_of(recording: Recording) -> dict[str, Series]:
    """Returns the series GSR, HR, ECG and PPG, as far as they were recorded.

    GSR is in microsiemens where its unit is known.
    """
    found: dict[str, Series] = {}
    for chunk in sensor_chunks(recording):
        rows = dict(zip(chunk.channels, chunk.data, strict=True))
        for name in ("GSR", "HR"):
            if name not in found and {name, f"{name}_contact"} <= rows.keys():
                values = np.where(rows[f"{name}_contact"] > 0.5, rows[name], np.float32("nan"))
                unit = chunk.units[chunk.channels.index(name)]
                found[name] = (
                    Series(chunk.times, 1000 / values, MICROSIEMENS)
                    if unit == KILOHMS
                    else Series(chunk.times, values, unit)
                )
        for name in {"ECG", "PPG"} & rows.keys():
            found.setdefault(name, Series(chunk.times, rows[name]))
        if {"GSR", "HR"} <= found.keys():
            break
    return found


def _streams(recording: Recording) -> list[Stream]:
    """Returns the streams that hold samples. Ours come first, since they are already corrected and judged."""
    return sorted((s for s in recording.streams if s.data.size), key=lambda s: not s.name.startswith(_OWN))


def _analysed(stream: Stream, sensors: SensorChannels) -> SensorChunk:
    """Finds a stream's heart rate and contact piece by piece, as for a live sensor."""
    count = len(stream.times)
    rate_hz = stream.rate_hz or count / max(float(np.ptp(stream.times)), 1.0)
    size = max(1, round(_PIECE_S * rate_hz))
    pieces = [
        sensors.chunk(stream.times[at : at + size], stream.data[:, at : at + size], rate_hz)
        for at in range(0, count, size)
    ]
    pieces = list(map(Analysis(pieces[0]), pieces))
    data = np.hstack([piece.data for piece in pieces])
    return SensorChunk(stream.times, data, pieces[0].channels, rate_hz, pieces[0].units)

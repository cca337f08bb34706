"""What a recording holds, whatever its format."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.electrodes import eeg_rows, guess_microvolts_per_unit, microvolts_per, standard_name
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.remarks import remark

MICROVOLTS = "microvolts"
LIMIT_GB = 8
_MOST_CHANNELS = 20_000
_TRIGGER = re.compile(r"(eeg[ ._])?(marker(?!.?(index|type)).*|trig(ger)?s?[ _]?\d*|trg|stim)", re.I)


@dataclass(frozen=True)
class Stream:
    """One signal of a recording."""

    name: str
    type: str  # EEG, Gaze, PPG and so on
    channels: tuple[str, ...]
    units: tuple[str, ...]
    rate_hz: float  # 0 if irregular
    times: NDArray[np.float64]  # [samples], seconds on the recording's one clock
    data: NDArray[np.floating]  # [channels, samples]
    described: tuple[Channel, ...] = ()  # all that an LSL sender said of the channels
    manufacturer: str = ""  # only if the sender named one

    @property
    def descriptions(self) -> Sequence[Channel]:
        named = zip(self.channels, self.units, strict=True)
        return self.described or [Channel(label, unit=unit) for label, unit in named]

    def only(self, rows: Sequence[int]) -> Stream:
        names = tuple(self.channels[row] for row in rows)
        units = tuple(self.units[row] for row in rows)
        described = tuple(self.described[row] for row in rows) if self.described else ()
        return replace(self, channels=names, units=units, data=self.data[list(rows)], described=described)


class Marker(NamedTuple):
    """One marker of a recording."""

    time: float
    text: str
    stream: str = ""


class Picture(NamedTuple):
    """What the page showed at one moment."""

    time: float
    jpeg_base64: str


@dataclass(frozen=True)
class Recording:
    """The streams and markers of one file."""

    path: Path
    streams: Sequence[Stream]
    markers: Sequence[Marker] = ()  # of all streams, in order of time
    settings: Mapping[str, Any] = field(default_factory=dict)  # in our own recordings
    screen: Mapping[str, Any] = field(default_factory=dict)
    pictures: Sequence[Picture] = ()  # of the page, if a protocol asked for them
    started: datetime | None = None  # by the calendar, if the file says so

    def stream(self, kind: str) -> Stream | None:
        """Returns the stream of this name, or else the fullest one of this type, or None."""
        found = [
            s
            for s in self.streams
            if s.data.size and kind.casefold() in (s.name.casefold(), s.type.casefold())
        ]
        return max(found, key=lambda s: (s.name == kind and s.type != kind, s.data.size), default=None)

    def eeg(self) -> Stream:
        """Returns the EEG in microvolts, with standard electrode names. Raises InputError if there is none."""
        if (stream := self.stream("EEG")) is None:
            raise InputError(f"{self.path.name} holds no EEG. Choose a recording that does.")
        names = {one.name for one in self.streams if one.type == "EEG" and one.data.size}
        others = sorted(names - {stream.name})
        if others:
            remark(
                f"{self.path.name} holds several EEG streams. {stream.name} is taken, not {', '.join(others)}."
            )
        return stream


def check_channel_count(count: int, path: Path) -> None:
    if count > _MOST_CHANNELS:
        raise InputError(f"{path.name} is past the limit of {_MOST_CHANNELS:,} channels. Export fewer.")


def split_eeg(stream: Stream, kinds: Sequence[str] = ()) -> list[Stream]:
    """Returns the electrodes in microvolts, and any other channels as a stream of the type Misc."""
    rows = eeg_rows(stream.channels, kinds or [""] * len(stream.channels))
    others = sorted(set(range(len(stream.channels))) - set(rows))
    streams = []
    if rows:
        data = stream.data[rows].astype(np.float32, copy=False)
        guess = guess_microvolts_per_unit(data[:, :5000]) or 1.0
        data *= np.array([[microvolts_per(stream.units[row]) or guess] for row in rows], np.float32)
        names = tuple(standard_name(stream.channels[row]) for row in rows)
        units = (MICROVOLTS,) * len(rows)
        streams.append(replace(stream, type="EEG", channels=names, units=units, data=data, described=()))
    if others:
        streams.append(replace(stream.only(others), type="Misc"))
    return streams


def code_markers(times: NDArray[np.float64], codes: NDArray[np.floating], stream: str) -> list[Marker]:
    """Returns a marker wherever a trigger channel changes to something other than zero."""
    codes = np.nan_to_num(codes)
    onsets = np.flatnonzero((np.diff(codes, prepend=0) != 0) & (codes != 0))
    return [Marker(float(times[at]), f"{codes[at]:.10g}", stream) for at in onsets]


def is_trigger(label: str) -> bool:
    return bool(_TRIGGER.fullmatch(label.strip()))


def trigger_markers(stream: Stream) -> list[Marker]:
    """Returns the markers in the channels that are named as markers or triggers."""
    rows = [(name, row) for name, row in zip(stream.channels, stream.data, strict=True) if is_trigger(name)]
    return [marker for name, row in rows for marker in code_markers(stream.times, row, name)]

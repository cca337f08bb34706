"""The CSV of OpenViBE's CSV File Writer, with its stimulations."""

from __future__ import annotations

import re

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import Marker, Recording, Stream, split_eeg
from gazebrowser.recording.tables import Table

_STIMULATIONS = {33285: "Target", 33286: "NonTarget"}
_NO_CHANNELS = ("", "epoch", "event id", "event date", "event duration")


def read_table(table: Table) -> Recording | None:
    """Returns the recording, or None if the table is not OpenViBE's."""
    if not table.find(lambda cells: len(cells) > 2 and any(re.match(r"time: ?\d", c, re.I) for c in cells)):
        return None
    path = table.path
    names = [name.lower() for name in table.names]
    clock = next(at for at, name in enumerate(names) if name.startswith("time:"))
    rate = re.fullmatch(r"time: ?([1-9]\d*) ?hz", names[clock])
    if rate is None:
        raise InputError(f"{path.name} holds OpenViBE's spectra or features. Give a file of the signal.")
    places = [at for at, name in enumerate(names) if at != clock and name not in _NO_CHANNELS]
    places = [at for at in places if not table.holds_words(at)]
    if not places:
        raise InputError(f"{path.name} has no column of numbers beside the time. Choose another recording.")
    values = np.vstack([table.stamps(clock), table.numbers(places)])
    values = values[:, np.isfinite(values[0])]
    stamps, first = np.unique(values[0], return_index=True)  # epochs may overlap
    rate_hz = float(rate[1])
    if len(stamps) < 2 or abs(np.median(np.diff(stamps)) * rate_hz - 1) > 0.3:
        raise InputError(
            f"{path.name}: its times do not fit {rate_hz:g} Hz. Give the file as it was written."
        )
    labels = tuple(table.names[at] for at in places)
    times = np.round(stamps * rate_hz) / rate_hz if np.diff(stamps).min() * rate_hz > 0.9 else stamps
    stream = Stream(path.stem, "EEG", labels, ("",) * len(labels), rate_hz, times, values[1:, first])
    return Recording(path, split_eeg(stream), _markers(table) if "event id" in names else [])


def _markers(table: Table) -> list[Marker]:
    """Returns the stimulations as markers. Several of one row are joined by colons."""
    if "event date" not in map(str.lower, table.names):
        raise InputError(f"{table.path.name} lacks the column Event Date. Give the file as it was written.")
    markers = []
    code_cells = table.texts(table.place_of(["event id"]))
    date_cells = table.texts(table.place_of(["event date"]))
    for codes, dates in zip(code_cells, date_cells, strict=True):
        if not codes:
            continue
        try:
            for code, date in zip(codes.split(":"), dates.split(":"), strict=True):
                number = int(re.sub(r"[.,]0{1,2}$|[,.'’\s](?=\d{3}(\D|$))", "", code))
                text = _STIMULATIONS.get(number, str(number))
                markers.append(Marker(float(date.replace(",", ".")), text, "Stimulations"))
        except ValueError:
            raise InputError(
                f"{table.path.name}: the event {codes[:40]!r} at {dates[:40]!r} cannot be read. "
                "Give the file as it was written."
            ) from None
    return markers

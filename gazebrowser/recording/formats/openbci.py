"""The text files of the OpenBCI GUI, old and new."""

from __future__ import annotations

import re

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import MICROVOLTS, Recording, Stream, code_markers, split_eeg
from gazebrowser.recording.tables import Table

_CYTON_NAMES = "Fp1 Fp2 C3 C4 P7 P8 O1 O2 F7 F8 F3 F4 T7 T8 P3 P4"
_GANGLION_HZ = 200


def read_table(table: Table) -> Recording | None:
    """Returns the recording, or None if the table is not the OpenBCI GUI's."""
    path = table.path
    head = "\n".join(table.lines[:30])
    if not re.search(r"%\s*OpenBCI|EXG Channel", head, re.I):
        return None
    rate = re.search(r"Sample\sRate\s*=\s*(\d+(?:[.,]\d+)?)", head, re.I)
    if rate is None or not (rate_hz := float(rate[1].replace(",", "."))):
        raise InputError(f"{path.name} lacks its line '%Sample Rate = 250 Hz'. Put it back at the top.")
    marker_places = []
    if table.find_header([["exg channel 0"]]):
        names = [name.lower() for name in table.names]
        places = [names.index(name) for n in range(len(names)) if (name := f"exg channel {n}") in names]
        marker_places = [place for place, name in enumerate(names) if name.startswith("marker")]
    else:
        places = list(range(1, _channel_count(table, head, rate_hz) + 1))
    data = table.numbers([*places, *marker_places])
    data = data[:, np.isfinite(data).any(axis=0)]  # a line of remarks is no sample
    if not data.size:
        raise InputError(f"{path.name} holds no samples. Choose another recording.")
    # The GUI's stamps are those of arrival, and a spreadsheet rounds them: the rate is the better clock.
    times = np.arange(data.shape[1], dtype=np.float64) / rate_hz
    count = len(places)
    labels = tuple(f"Ch{n + 1}" for n in range(count))
    if count in (8, 16):
        labels = tuple(_CYTON_NAMES.split()[:count])
        remark(f"{path.name} names no electrodes, so the OpenBCI GUI's default montage is assumed.")
    stream = Stream("OpenBCI", "EEG", labels, (MICROVOLTS,) * count, rate_hz, times, data[:count])
    markers = [marker for row in data[count:] for marker in code_markers(times, row, "Marker")]
    return Recording(path, split_eeg(stream), markers)


def _channel_count(table: Table, head: str, rate_hz: float) -> int:
    """Returns the number of EEG channels.

    The oldest files do not state it, so it is guessed from the columns, of which the last few are other
    sensors.
    """
    stated = re.search(r"Number\sof\schannels\s*=\s*(\d{1,2})\b", head, re.I)
    if not table.find_numbers(int(stated[1]) + 1 if stated else 5):
        raise InputError(f"{table.path.name} lacks its samples. Export it again.")
    if stated:
        return int(stated[1])
    columns = table.leading_numbers() - 1
    fitting = [n for n in ((4,) if rate_hz == _GANGLION_HZ else (8, 16, 4)) if 0 <= columns - n <= 6]
    if not fitting:
        raise InputError(
            f"{table.path.name} has {columns} columns that fit no board. "
            "Add a line such as '%Number of channels = 8' at the top."
        )
    remark(f"{table.path.name} states no channel count. Its first {fitting[0]} columns are taken for EEG.")
    return fitting[0]

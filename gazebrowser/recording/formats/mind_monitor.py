"""The CSV of the Mind Monitor app for Muse headbands."""

from __future__ import annotations

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import MICROVOLTS, Marker, Recording, Stream, split_eeg
from gazebrowser.recording.tables import Table
from gazebrowser.recording.time_column import even_timeline, in_seconds, time_place, usual_step

_ELECTRODES = ("TP9", "AF7", "AF8", "TP10")
_RATES_HZ = (220, 256)
_ADVICE = "In Mind Monitor's settings, set Recording Interval to Constant, and record again."


def read_table(table: Table) -> Recording | None:
    """Returns the recording, or None if the table is not Mind Monitor's."""
    if not table.find_header([["raw_tp9", "raw tp9", "alpha_tp9"]]):
        return None
    path = table.path
    names = [name.lower().replace(" ", "_") for name in table.names]
    wanted = [f"raw_{name.lower()}" for name in _ELECTRODES]
    clock = time_place(table.names)
    if clock is None or not set(wanted) <= set(names):
        raise InputError(f"{path.name} lacks Mind Monitor's TimeStamp or RAW columns. Give the whole file.")
    stamps = table.stamps(clock)
    data = table.numbers([names.index(name) for name in wanted])
    sampled = np.isfinite(stamps) & np.isfinite(data).any(axis=0)  # an event has a row of its own
    if sampled.sum() < 2:
        raise InputError(f"{path.name} holds no samples. Choose another recording.")
    seconds = in_seconds(table, clock, stamps[sampled])
    if (step := usual_step(seconds)) > 0.05:
        raise InputError(f"{path.name} has one row every {step:.2g} s, so it holds no raw EEG. {_ADVICE}")
    times, rate_hz = even_timeline(table, seconds)
    usual = min(_RATES_HZ, key=lambda rate: abs(rate - rate_hz))
    if abs(rate_hz / usual - 1) > 0.05:
        raise InputError(
            f"{path.name}: its time stamps give {rate_hz:.0f} Hz, but a Muse sends 220 or 256. "
            "Samples or decimals were lost. Give the original file, or record again."
        )
    stream = Stream("Muse", "EEG", _ELECTRODES, (MICROVOLTS,) * 4, float(usual), times, data[:, sampled])
    before = (np.cumsum(sampled) - 1).clip(0)
    markers = [
        Marker(float(times[before[row]]), text.rpartition("/")[2], "Elements")
        for row, text in enumerate(table.texts(names.index("elements")) if "elements" in names else ())
        if text.lower().startswith("/marker/")
    ]
    return Recording(path, split_eeg(stream), markers)

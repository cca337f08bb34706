"""Tables of signals: the makers' own, any with a time column, and a single column with a JSON file beside it."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.recording.formats import brainflow, mind_monitor, openbci, openvibe
from gazebrowser.recording.gaze_tables import is_gaze_header
from gazebrowser.recording.streams import Recording, Stream, split_eeg, trigger_markers
from gazebrowser.recording.tables import Table, read_sidecar
from gazebrowser.recording.time_column import even_timeline, in_seconds, time_place


def read(path: Path) -> Recording:
    table = Table(path)
    for read_table in (openbci.read_table, openvibe.read_table, mind_monitor.read_table):
        if (recording := read_table(table)) is not None:
            return recording
    if table.find(is_gaze_header):
        raise InputError(f"{path.name} holds gaze alone. Play it with --gaze replay:FILE.")
    if table.find(lambda cells: sum(map(bool, cells)) > 1 and time_place(list(cells)) is not None):
        return _timed(table)
    if table.find_header([["value"]]):
        return _single(table)
    if (recording := brainflow.read_table(table)) is not None:
        return recording
    raise InputError(f"{path.name} is no table of a known kind. It needs a header line with timestamps.")


def _timed(table: Table) -> Recording:
    path = table.path
    clock = time_place(table.names) or 0
    places = [place for place, name in enumerate(table.names) if name and place != clock]
    places = [place for place in places if not table.holds_words(place)]
    if not places:
        raise InputError(f"{path.name} has no column of numbers beside the time. Choose another recording.")
    stamps = table.stamps(clock)
    values = table.numbers(places)[:, np.isfinite(stamps)]
    names = tuple(table.names[at] for at in places)
    times, rate_hz = even_timeline(table, in_seconds(table, clock, stamps[np.isfinite(stamps)]))
    kind = "PPG" if any(name.upper().startswith("PPG") for name in names) else "EEG"
    whole = Stream(path.stem, kind, names, ("",) * len(names), rate_hz, times, values)
    stream = whole.only([row for row, name in enumerate(names) if not name.lower().startswith("marker")])
    return Recording(path, split_eeg(stream) if kind == "EEG" else [stream], trigger_markers(whole))


def _single(table: Table) -> Recording:
    path = table.path
    facts = read_sidecar(table.path)
    rate_hz = facts.get("rate_hz")
    kind = str(facts.get("signal", ""))
    if not isinstance(rate_hz, int | float) or not rate_hz > 0 or not kind:
        raise InputError(f'{path.name} needs a JSON file of its name beside it, with "rate_hz" and "signal".')
    data = table.numbers([table.place_of(["value"])])
    if not data.size:
        raise InputError(f"{path.name} holds no samples. Choose another recording.")
    times = np.arange(data.shape[1], dtype=np.float64) / rate_hz
    return Recording(
        path, [Stream(path.stem, kind, (kind,), (str(facts.get("unit", "")),), rate_hz, times, data)]
    )

"""Finds the gaze in a table: the exports of Gazepoint, Tobii Pro Lab and Tobii Studio, or plain t, x and y."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.tables import Table
from gazebrowser.recording.time_column import in_seconds, time_place, usual_step

Floats = NDArray[np.float64]

# The headings of x and y without brackets, spaces or case, the best first. A group is one eye or two.
_POINTS = (
    ("bpog{}",),
    ("lpog{}", "rpog{}"),
    ("fpog{}",),
    ("gazepoint{}",),
    ("gazepointleft{}", "gazepointright{}"),
    ("gazepoint{}left", "gazepoint{}right"),
    ("{}",),
    ("gaze{}",),
)
_NOT_THE_SCREEN = re.compile(r"mcs|hucs|mm\b|deg", re.I)  # the stimulus, the head unit, or no pixels
_HEAD_WORN = ("gazepoint3dx", "gyrox")
_EVENT_COLUMNS = ("event", "studioevent", "mouseevent", "keypressevent", "externalevent")
_RESTART_S = 0.5


class TableGaze(NamedTuple):
    """The rows of a gaze table."""

    rows: Floats  # [samples, 3]: seconds, x and y. NaN while the eyes are lost.
    screen_px: tuple[float, float] | None = None  # (1, 1) for shares of the screen


def _bare(name: str) -> str:
    return re.sub(r"[(\[（].*|[ _](px|pixels?)$|[\W_]", "", name.lower())


def _places(names: Sequence[str]) -> dict[str, int]:
    """Returns the first column of each bare heading."""
    return {
        _bare(name): at for at, name in reversed(list(enumerate(names))) if not _NOT_THE_SCREEN.search(name)
    }


def _eyes(places: dict[str, int]) -> list[str]:
    """Returns the best group of `_POINTS` that the table has."""
    groups = (
        [eye for eye in group if {eye.format("x"), eye.format("y")} <= places.keys()] for group in _POINTS
    )
    return next(filter(None, groups), [])


def _clock(names: Sequence[str]) -> int | None:
    places = _places(names)
    if "recordingtimestamp" in places:
        return places["recordingtimestamp"]
    found = time_place(list(names))
    return places.get("time") if found is None else found


def is_gaze_header(names: Sequence[str]) -> bool:
    """Whether these headings are those of a gaze table. Plain x and y beside other signals may be motion."""
    eyes = _eyes(_places(names))
    return _clock(names) is not None and bool(eyes) and (eyes != ["{}"] or sum(map(bool, names)) == 3)


def gaze_in(table: Table) -> TableGaze:
    """Returns the gaze of a table. Raises InputError if it holds no gaze on a screen."""
    name = table.path.name
    if not table.find(lambda cells: _clock(cells) is not None and sum(map(bool, cells)) > 2):
        raise InputError(f"{name} has no header line with the columns t, x and y. Add one.")
    if {_bare(one) for one in table.names} & set(_HEAD_WORN) or "gaze x [px]" in table.names:
        raise InputError(
            f"{name} is from glasses: its gaze lies in their camera, not on a screen. Give another."
        )
    if not table.find(lambda cells: _clock(cells) is not None and _eyes(_places(cells))):
        raise InputError(
            f"{name} has no header line with the columns t, x and y, in the screen's pixels or from 0 to 1. "
            "Add one, or export the gaze point too."
        )
    places = _places(table.names)
    clock = _clock(table.names) or 0
    eyes = _eyes(places)
    stamps = table.stamps(clock)
    gazepoint = "pog" in eyes[0]
    points = np.array([_point(table, places, eye) for eye in eyes])
    seen = np.isfinite(points).all(axis=1, keepdims=True)
    with np.errstate(invalid="ignore"):
        point = np.where(seen, points, 0).sum(axis=0) / seen.sum(axis=0)
    kept = np.isfinite(stamps) & (seen.any(axis=(0, 1)) | ~_other_rows(table, places, len(stamps)))
    if not kept.any():
        return TableGaze(np.zeros((0, 3)))
    times = _end_to_end(name, stamps[kept] if gazepoint else _seconds(table, clock, stamps[kept]))
    return TableGaze(
        np.column_stack([times, *point[:, kept]]), (1, 1) if gazepoint else _screen(table, places)
    )


def _seconds(table: Table, clock: int, stamps: Floats) -> Floats:
    """Returns the stamps in seconds.

    Recordings that were exported together each start at 0, so the longest one tells the unit.
    """
    longest = max(np.split(stamps, np.flatnonzero(np.diff(stamps) < 0) + 1), key=len)
    if not 100 < len(longest) < len(stamps) or not np.ptp(longest):
        return in_seconds(table, clock, stamps)
    return np.asarray(stamps * np.ptp(in_seconds(table, clock, longest)) / np.ptp(longest))


def _point(table: Table, places: dict[str, int], eye: str) -> Floats:
    """Returns one eye's x and y as [2, rows], with NaN where the tracker calls them invalid."""
    point = table.numbers([places[eye.format(axis)] for axis in "xy"])
    if "pog" in eye and eye.format("v") in places:
        validities = table.texts(places[eye.format("v")])
        invalid = [text.lower() not in ("1", "1.0", "1,0", "true") for text in validities]
        point[:, invalid] = np.nan
    elif eye.startswith("gazepoint"):
        sides = [side for side in ("left", "right") if side in eye] or ["left", "right"]
        columns = [table.texts(places[key]) for side in sides if (key := f"validity{side}") in places]
        if len(columns) == len(sides):  # Studio counts from 0 for sure to 4 for lost
            lost = [[text[:1].lower() in ("2", "3", "4", "i") for text in column] for column in columns]
            point[:, np.all(lost, axis=0)] = np.nan
    return point


def _other_rows(table: Table, places: dict[str, int], count: int) -> NDArray[np.bool_]:
    """Returns which rows are Tobii's key presses and mouse events, whose empty cells are no lost eyes."""
    other = np.zeros(count, bool)
    if "sensor" in places:
        other |= np.array([_bare(text) == "mouse" for text in table.texts(places["sensor"])], bool)
    if "gazepointx" in places:
        for key in places.keys() & set(_EVENT_COLUMNS):
            other |= np.array([bool(text) for text in table.texts(places[key])], bool)
    return other


def _screen(table: Table, places: dict[str, int]) -> tuple[float, float] | None:
    keys = [f"recordingresolution{part}" for part in ("width", "height")]
    if set(keys) <= places.keys():
        text = " x ".join(next(filter(None, table.texts(places[key])), "") for key in keys)
    elif "recordingresolution" in places:
        text = next(filter(None, table.texts(places["recordingresolution"])), "")
    else:
        text = next((line for line in table.lines[:60] if "recording resolution" in line[:30].lower()), "")
    whole_numbers = re.sub(r"[.,]0+\b(?<!000)|[.,'’\s](?=\d{3})", "", text)
    size = re.search(r"([1-9]\d{2,4}) ?x ?([1-9]\d{2,4})", whole_numbers)
    return (float(size[1]), float(size[2])) if size else None


def _end_to_end(name: str, times: Floats) -> Floats:
    """Lays the parts of an export end to end, where time starts anew with each stimulus or recording."""
    starts = np.flatnonzero(np.diff(times) < -_RESTART_S) + 1
    parts = np.split(times, starts)
    spans = sorted((part.min(), part.max()) for part in parts)
    overlap = any(later[0] < earlier[1] for earlier, later in pairwise(spans))
    if not overlap or len(starts) > len(times) / 20:
        return times
    remark(f"{name} holds {len(parts)} recordings. They are played one after the other.")
    step_s = usual_step(parts[0])
    joined = [parts[0]]
    for part in parts[1:]:
        joined.append(part - part[0] + joined[-1][-1] + step_s)
    return np.concatenate(joined)

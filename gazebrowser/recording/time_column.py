"""Works out the unit and the rate of a table's time column."""

from __future__ import annotations

import re

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.sample_times import even_times
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.tables import Table

Times = NDArray[np.float64]

_UNITS = {  # how a heading names each, and how many make a second
    "seconds": (r"s|secs?|seconds?", 1.0),
    "milliseconds": (r"ms|msecs?|millis|milliseconds?", 1e3),
    "microseconds": (r"(u|â?µ|μ|î¼|\?)(s|secs?)|micros|microseconds?", 1e6),
    "nanoseconds": (r"ns|nanoseconds?", 1e9),
}
_UNIT = "|".join(form for form, _ in _UNITS.values())
_HEADING = re.compile(rf"(?:timestamps?|time[ _]stamps?|time|t)(?:[ _/]*(?:in )?[(\[]?(?:{_UNIT})[)\]]?)?")
_USUAL_RATES_HZ = (52, 64, 100, 125, 128, 200, 220, 250, 256, 500, 512, 1000, 1024, 2000, 2048)
_SLOWEST_HZ = 5.0  # and up to 1000 times that, so that only one unit fits
_UNIX_S = (9e8, 4e9)
_SCRIPT_ROWS = 100


def time_place(names: list[str]) -> int | None:
    """Returns the time column among a table's headings, or None. One that is called a stamp comes first."""
    places = [at for at, name in enumerate(names) if _HEADING.fullmatch(name.lower())]
    return min(places, key=lambda at: "stamp" not in names[at].lower(), default=None)


def in_seconds(table: Table, place: int, stamps: Times) -> Times:
    """Converts a column's stamps to seconds, by its heading or its steps.

    Raises InputError if the unit is unclear.
    """
    name = table.path.name
    heading = table.names[place]
    if place in table.clock_places:
        return stamps
    for form, count in _UNITS.values():
        if re.search(rf"(^t|time|stamps?|[ _(\[/])({form})[)\]]?$", heading.lower().removesuffix("stamps")):
            return stamps / count
    step = usual_step(stamps)
    if step * _SLOWEST_HZ <= 1:
        return stamps
    first = abs(float(stamps[0]))
    if _UNIX_S[0] < first < _UNIX_S[1] and step <= 1:
        return stamps
    if len(stamps) <= _SCRIPT_ROWS and step <= 2 and first < 1e4:  # a few points, written by hand
        remark(f"{name}: {heading} is taken to be in seconds.")
        return stamps
    fitting = [(unit, count) for unit, (_, count) in _UNITS.items() if step / count * _SLOWEST_HZ <= 1]
    if not fitting or (step < 1.001 and first < 1e4):
        raise InputError(
            f"{name}: {heading} rises by {step:.3g} a row, which could be seconds, milliseconds or a count. "
            "Head the column time_s, time_ms or time_us."
        )
    dated = [(unit, count) for unit, count in fitting if _UNIX_S[0] < first / count < _UNIX_S[1]]
    unit, count = (dated if first > 1e3 * _UNIX_S[0] and dated else fitting)[0]
    remark(f"{name}: {heading} is taken to be in {unit}, which gives {count / step:.0f} Hz.")
    return stamps / count


def usual_step(stamps: Times) -> float:
    """Returns the mean step between stamps, without the pauses. Stamps may come in bursts, or be rounded."""
    steps = np.diff(np.sort(stamps))
    if not len(steps):
        return 0.0
    return float((steps[steps <= np.quantile(steps, 0.99)] if np.median(steps) else steps).mean())


def even_timeline(table: Table, stamps_s: Times) -> tuple[Times, float]:
    """Returns evened times from 0, and the sampling rate. Raises InputError if the stamps give no rate."""
    if len(stamps_s) < 2 or not 0 < stamps_s[-1] - stamps_s[0] < len(stamps_s):
        raise InputError(
            f"{table.path.name}: the time stamps give no rate. They must rise, and keep their decimals."
        )
    stamps = stamps_s - stamps_s[0]
    steps = np.diff(stamps)
    index = np.arange(len(stamps), dtype=np.float64)
    if steps.min() < -1:
        raise InputError(
            f"{table.path.name}: time runs backwards after {stamps[steps.argmin()]:.1f} s. "
            "Give one recording, in its order."
        )
    # A spreadsheet may have rounded them to tenths or to whole seconds.
    rounded = np.mean(steps == 0) > 0.5
    gaps = steps > (1.5 if rounded else max(0.1, 5 * float(np.median(steps))))
    slope = float(np.polyfit(index, np.cumsum([0, *np.where(gaps, 0, steps)]), 1)[0])
    if slope < 1e-9:
        raise InputError(f"{table.path.name}: the time stamps have lost their seconds. Give the original.")
    usual = min(_USUAL_RATES_HZ, key=lambda rate: abs(rate - 1 / slope))
    rate_hz = float(usual) if abs(usual * slope - 1) < 0.015 else round(1 / slope, 2)
    if rounded and not gaps.any():
        return index / rate_hz, rate_hz
    return even_times(stamps, rate_hz), rate_hz

"""Values that are set by stepping: dates, times and numbers in a range."""

from __future__ import annotations

import calendar
import math
from datetime import datetime, timedelta

_FORMATS = {
    "date": "%Y-%m-%d",
    "time": "%H:%M",
    "month": "%Y-%m",
    "week": "%G-W%V",
    "datetime-local": "%Y-%m-%dT%H:%M",
}
PARTS = {
    "date": ("day", "month", "year"),
    "time": ("hour", "minute"),
    "month": ("month", "year"),
    "week": ("week", "year"),
    "datetime-local": ("day", "month", "year", "hour", "minute"),
}


def parse_moment(kind: str, text: str) -> datetime | None:
    """Parses the value of an HTML input of the type `kind`. Returns None if it is invalid."""
    try:
        if kind == "week":
            return datetime.strptime(f"{text}-1", "%G-W%V-%u")
        return datetime.strptime(text[: 5 if kind == "time" else 16], _FORMATS[kind])
    except ValueError:
        return None


def format_moment(kind: str, moment: datetime) -> str:
    """Returns the moment as the value of an HTML input of the type `kind`."""
    return moment.strftime(_FORMATS[kind])


def part_of(moment: datetime, part: str) -> int:
    return moment.isocalendar().week if part == "week" else int(getattr(moment, part))


def with_part(moment: datetime, part: str, value: int, wrap: bool = False) -> datetime:
    """Returns the moment with one part changed.

    A value out of range is brought to the nearest that exists, or with `wrap` goes round.
    """
    if part == "week":
        return moment + timedelta(weeks=min(max(value, 0), 54) - part_of(moment, part))
    days = calendar.monthrange(moment.year, moment.month)[1]
    low, high = {
        "year": (1001, 9997),
        "month": (1, 12),
        "day": (1, days),
        "hour": (0, 23),
        "minute": (0, 59),
    }[part]
    if wrap and part != "year":
        value = low + (value - low) % (high - low + 1)
    value = min(max(value, low), high)
    parts = {name: part_of(moment, name) for name in PARTS["datetime-local"]} | {part: value}
    day = min(parts["day"], calendar.monthrange(parts["year"], parts["month"])[1])
    return datetime(parts["year"], parts["month"], day, parts["hour"], parts["minute"])


def to_number(text: str, otherwise: float) -> float:
    """Parses a finite number, with a point or a comma. Returns `otherwise` for any other text."""
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return otherwise
    return number if math.isfinite(number) else otherwise


def on_step(value: float, low: float, high: float, step: float) -> float:
    """Returns the nearest value that the range and its step allow."""
    most = math.floor((high - low) / step + 1e-9)
    return round(low + step * min(max(round((value - low) / step), 0), most), 9)

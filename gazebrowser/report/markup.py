"""HTML in which every plain string stays text."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from markupsafe import Markup, escape

_MOST_ROWS = 200


def tag(name: str, /, *children: object, **attributes: object) -> Markup:
    """Returns an element with its text escaped. `class_` and `stroke_width` stand for class and stroke-width."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(shown(value))}"' for key, value in attributes.items()
    )
    inside = "".join(escape(child if isinstance(child, Markup) else shown(child)) for child in children)
    return Markup(f"<{name}{pairs}>{inside}</{name}>")


def shown(value: object) -> str:
    """Returns a value as the report's page shows it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.2f}".rstrip("0").rstrip(".") if math.isfinite(value) else ""
    return "" if value is None else str(value)


def remark(text: str) -> Markup:
    return tag("p", text, class_="remark")


def table(rows: Sequence[Mapping[str, object]], *hidden: str) -> Markup:
    """Returns the rows as an HTML table, without the participant, the file, and hidden or empty columns."""
    keys = dict.fromkeys(key for row in rows for key, value in row.items() if shown(value))
    columns = [key for key in keys if key not in ("participant", "recording", "session", *hidden)]
    if not columns:
        return Markup("")
    numeric = {key for row in rows for key, value in row.items() if isinstance(value, int | float)}
    kinds = {key: "number" if key in numeric else "words" for key in columns}
    head = tag("tr", *(tag("th", _heading(key), class_=kinds[key]) for key in columns))
    body = [
        tag("tr", *(tag("td", row.get(key), class_=kinds[key]) for key in columns))
        for row in rows[:_MOST_ROWS]
    ]
    more = remark(f"The CSV has all {len(rows)} rows.") if len(rows) > _MOST_ROWS else ""
    return tag("div", tag("table", head, *body), more, class_="table")


def _heading(key: str) -> str:
    name, _, last = key.rpartition("_")
    unit = {"s": "s", "ms": "ms", "uv": "µV", "us": "µS", "mm": "mm", "bpm": "bpm", "percent": "%"}.get(last)
    return (f"{name} ({unit})" if name and unit and not name.endswith("_per") else key).replace("_", " ")

"""Who took part, and the means of all columns of `participants.csv`."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import fmean, stdev

from markupsafe import Markup

from gazebrowser.report.build import Case
from gazebrowser.report.markup import remark, shown, table, tag
from gazebrowser.report.session import Row

_MOST_LISTED = 12


def cohort(cases: Sequence[Case]) -> list[Markup]:
    people = list({case.row["participant"]: case for case in reversed(cases)}.values())
    facts: defaultdict[str, list[str]] = defaultdict(list)
    for case in people:
        origin = case.origin
        facts["group"].append(origin.group)
        facts["order of the conditions"].append(" → ".join(origin.order))
        for name, value in origin.covariates:
            facts[name].append(value)
    rows = [{"of": name, "participants": _described(values)} for name, values in facts.items() if any(values)]
    means = tag(
        "details",
        tag("summary", "Means of every step's figures"),
        table(_means(cases)),
        remark("Mean ± SD (participants)."),
    )
    listed = [tag("tr", tag("th", row["of"]), tag("td", row["participants"])) for row in rows]
    return [tag("table", *listed, class_="facts"), means]


def _described(cells: Sequence[str]) -> str:
    """Describes numbers by their mean and range, and anything else by counts."""
    given = [cell for cell in cells if cell]
    missing = f"; not given for {len(cells) - len(given)}" if len(given) < len(cells) else ""
    try:
        numbers = [float(cell) for cell in given]
    except ValueError:
        numbers = []
    if len(set(numbers)) > 2 and all(map(math.isfinite, numbers)):
        spread = f"{shown(fmean(numbers))} ± {shown(stdev(numbers))} (mean ± SD)"
        return f"{spread}, from {shown(min(numbers))} to {shown(max(numbers))}{missing}"
    counts = Counter(given).most_common()
    more = f"; and {len(counts) - _MOST_LISTED} others" if len(counts) > _MOST_LISTED else ""
    return "; ".join(f"{cell} ({count})" for cell, count in counts[:_MOST_LISTED]) + more + missing


def _means(cases: Sequence[Case]) -> list[Row]:
    """Returns a row for each measure: over all participants, and by group, edition and session where those differ."""
    columns = defaultdict(list, all=[case.row for case in cases])
    for key in ("group", "edition", "session"):
        if len({case.row.get(key) for case in cases}) < 2:
            continue
        for case in cases:
            columns[f"{key} {case.row.get(key) or 'not given'}"].append(case.row)
    measures = dict.fromkeys(
        key
        for case in cases
        for key, value in case.row.items()
        if isinstance(value, int | float) and key not in ("session", "square_row", "seed")
    )
    return [
        {"measure": measure, **{name: _spread(rows, measure) for name, rows in columns.items()}}
        for measure in measures
    ]


def _spread(rows: Sequence[Row], measure: str) -> str:
    by_participant: defaultdict[str, list[float]] = defaultdict(list)
    for row in rows:
        if isinstance(value := row.get(measure), int | float) and math.isfinite(value):
            by_participant[row["participant"]].append(value)
    known = [fmean(values) for values in by_participant.values()]
    deviation = f" ± {shown(stdev(known))}" if len(known) > 1 else ""
    return f"{shown(fmean(known))}{deviation} ({len(known)})" if known else ""

"""Writes the report's page and its CSV files."""

from __future__ import annotations

import csv
import io
import math
import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from statistics import fmean, stdev

from markupsafe import Markup

from gazebrowser import __version__
from gazebrowser.core.files import write_atomically
from gazebrowser.core.resources import resource
from gazebrowser.report.build import Case, Report
from gazebrowser.report.markup import remark, shown, table, tag
from gazebrowser.report.session import Row

PAGE = "report.html"
_HEAD = (
    '<!doctype html><html lang="en"><meta charset="utf-8">'
    '<meta name="viewport" content="width=device-width, initial-scale=1">'
    """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">"""
)
_FACTS = ("protocol", "site", "group", "edition")


def write_report(report: Report, folder: Path) -> Path:
    """Writes the page and its CSV files into `folder`, and returns the page's path."""
    tables = report.tables()
    page = folder / PAGE
    folder.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):  # an earlier report's tables would pass for this one's
        for name in re.findall(r'<a class="csv" href="(\w+\.csv)">', page.read_text("utf-8", "replace")):
            (folder / name).unlink(missing_ok=True)
    for name, rows in tables.items():
        write_atomically(folder / f"{name}.csv", _csv(rows).encode("utf-8-sig", "replace"))
    write_atomically(page, _html(report, sorted(tables)).encode(errors="replace"))
    return page


def _csv(rows: Sequence[Row]) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
    writer.writerow({key: _cell(key) for key in writer.fieldnames})
    writer.writerows({key: _cell(value) for key, value in row.items()} for row in rows)
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, float):
        return round(value, 5) if math.isfinite(value) else ""
    if value is None or isinstance(value, int):
        return value
    # A spreadsheet would take these for the start of a formula.
    text = str(value).replace("\0", "")
    return f"'{text}" if re.match(r"\s*[=+\-@]|[\t\r]", text) else text


def _html(report: Report, table_names: Sequence[str]) -> str:
    cases = report.cases
    title = (
        f"Report on {cases[0].row['participant']}"
        if len(cases) == 1
        else f"Report on {len(cases)} participants"
    )
    body = [tag("h1", title), remark(f"Recordings: {len(report.origins)} · GazeBrowser {__version__}")]
    body += [tag("p", fault, class_="fault") for fault in report.faults]
    if len(cases) > 1:
        body.append(
            tag("nav", *(tag("a", case.row["participant"], href=f"#p{at}") for at, case in enumerate(cases)))
        )
        body.append(
            tag(
                "section", tag("h3", "The cohort"), table(_cohort(cases)), remark("Mean ± SD (participants).")
            )
        )
    for at, case in enumerate(cases):
        facts = " · ".join(f"{key} {case.row[key]}" for key in _FACTS if case.row[key])
        body.append(tag("h2", case.row["participant"], " ", tag("small", facts), id=f"p{at}"))
        body += [tag("section", tag("h3", name), *part.html) for name, part in case.parts.items()]
    body.append(tag("h2", "Tables"))
    body.append(
        tag("nav", *(tag("a", f"{name}.csv", class_="csv", href=f"{name}.csv") for name in table_names))
    )
    style = Markup(resource("assets", "report.css").read_text("utf-8"))
    return f"{_HEAD}{tag('title', title)}{tag('style', style)}{tag('main', *body)}\n"


def _cohort(cases: Sequence[Case]) -> list[Row]:
    """Returns a row for each measure: over all participants, and by group and edition where those differ."""
    columns = defaultdict(list, all=[case.row for case in cases])
    for key in ("group", "edition"):
        if len({case.row[key] for case in cases}) < 2:
            continue
        for case in cases:
            columns[f"{key} {case.row[key] or 'not given'}"].append(case.row)
    measures = dict.fromkeys(
        k for case in cases for k, value in case.row.items() if isinstance(value, int | float)
    )
    return [
        {
            "measure": measure,
            **{name: _spread([row.get(measure) for row in rows]) for name, rows in columns.items()},
        }
        for measure in measures
    ]


def _spread(values: Sequence[object]) -> str:
    known = [float(value) for value in values if isinstance(value, int | float) and math.isfinite(value)]
    deviation = f" ± {shown(stdev(known))}" if len(known) > 1 else ""
    return f"{shown(fmean(known))}{deviation} ({len(known)})" if known else ""

"""Writes the report's page and its CSV files."""

from __future__ import annotations

import base64
import csv
import hashlib
import io
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from markupsafe import Markup

from gazebrowser import __version__
from gazebrowser.core.files import write_atomically
from gazebrowser.core.resources import resource
from gazebrowser.report.answer import answer, measure_cards
from gazebrowser.report.build import Case, Report
from gazebrowser.report.cohort import cohort
from gazebrowser.report.markup import remark, tag
from gazebrowser.report.page_views import within_budget
from gazebrowser.report.session import Row

PAGE = "report.html"
_HEAD = (
    '<!doctype html><html lang="en"><meta charset="utf-8">'
    '<meta name="viewport" content="width=device-width, initial-scale=1">'
)
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_MOST_PICTURE_BYTES = 30_000_000
_MOST_OPEN_WARNINGS = 3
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
    people = list(dict.fromkeys(case.row["participant"] for case in report.cases))
    title = f"Report on {people[0]}" if len(people) == 1 else f"Report on {len(people)} participants"
    protocols = ", ".join(sorted({origin.protocol for origin in report.origins.values()} - {""}))
    about = (
        protocols and f"Protocol: {protocols}",
        f"Recordings: {len(report.origins)}",
        f"GazeBrowser {__version__}",
    )
    body = [tag("h1", title), remark(" · ".join(filter(None, about)))]
    body += [tag("p", fault, class_="fault") for fault in report.faults]
    body += _section("The answer", answer(report.comparison))
    body += _warnings(report.warnings)
    if len(people) > 1 or report.comparison.factor.noun:
        body += _section("Each measure", measure_cards(report.comparison))
    if len(report.cases) > 1:
        for name, part in report.overall.items():
            body += _section(name, part.html)
        body += _section("The cohort", cohort(report.cases))
        body.append(tag("h2", "Each participant"))
    has_sessions = len(people) < len(report.cases)
    body += [_case(case, has_sessions, is_alone=len(report.cases) == 1) for case in report.cases]
    body.append(tag("h2", "Tables"))
    body.append(
        tag("nav", *(tag("a", f"{name}.csv", class_="csv", href=f"{name}.csv") for name in table_names))
    )
    main = tag("main", *body)
    policy, scripts = (
        _scripts(report) if 'data-picture="' in main or 'class="replay"' in main else (_POLICY, "")
    )
    style = Markup(resource("assets", "report.css").read_text("utf-8"))
    guard = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    return f"{_HEAD}{guard}{tag('title', title)}{tag('style', style)}{main}{scripts}\n"


def _section(title: str, html: Sequence[Markup]) -> list[Markup]:
    return [tag("section", tag("h3", title), *html)] if html else []


def _warnings(warnings: Sequence[str]) -> list[Markup]:
    listed = [tag("p", warning, class_="fault") for warning in warnings]
    if len(listed) <= _MOST_OPEN_WARNINGS + 1:
        return listed
    more = tag("summary", f"{len(listed) - _MOST_OPEN_WARNINGS} more warnings")
    return [*listed[:_MOST_OPEN_WARNINGS], tag("details", more, *listed[_MOST_OPEN_WARNINGS:])]


def _case(case: Case, has_sessions: bool, is_alone: bool) -> Markup:
    """Returns one participant's sections. In a cohort they are folded, which also spares the browser their layout."""
    facts = [f"session {case.origin.session}"] if has_sessions else []
    facts += [f"{key} {case.row[key]}" for key in _FACTS if case.row[key] and (is_alone or key == "group")]
    facts += [
        " → ".join(case.origin.order),
        *(f"{name} {value}" for name, value in case.origin.covariates if value),
    ]
    heading = (case.row["participant"], " ", tag("small", " · ".join(filter(None, facts))))
    sections = [html for name, part in case.parts.items() for html in _section(name, part.html)]
    if is_alone:
        return tag("div", tag("h2", *heading), *sections)
    return tag("details", tag("summary", *heading), *sections, class_="case")


def _scripts(report: Report) -> tuple[str, str]:
    """Returns a policy that lets only our own script run, and that script with each picture once."""
    pictures = {key: one for part in report.parts() for key, one in part.pictures.items()}
    stored = "".join(
        f'<script type="text/plain" id="picture-{key}">{picture}</script>'
        for key, picture in within_budget(pictures, _MOST_PICTURE_BYTES).items()
    )
    code = resource("assets", "report.js").read_text("utf-8")
    digest = base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()
    return f"{_POLICY}; script-src 'sha256-{digest}'", f"{stored}<script>{code}</script>"

"""The dictated tasks' times."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.report import measures
from gazebrowser.report.markup import table
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Dictated tasks"
ORDER = 40


def measure(session: RecordedSession) -> list[Row]:
    return [
        session.origin.row(completed=event["completed"], time_s=event["seconds"], last_page=event["title"])
        for _, event in session.events("task")
    ]


def present(found: Sequence[tuple[Origin, list[Row]]]) -> Part:
    rows = [row for _, some in found for row in some]
    summary = {}
    for row in rows:
        # The time of a task that was given up would lower a cohort's mean.
        summary[f"{row['step']}_time_s"] = row["time_s"] if row["completed"] else None
        summary[f"{row['step']}_completed"] = row["completed"]
    part = Part([table(rows)], {"tasks": rows}, summary)
    for origin, (*_, last) in found:
        time_s = last["time_s"] if last["completed"] else None
        values = {measures.TASK_TIME: time_s, measures.TASKS_COMPLETED: 100 * bool(last["completed"])}
        part.observations += observed(origin, values)
    return part

"""The practice flat: SLEP's performance and heart rate, and Leeb's path ratio."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

from gazebrowser.report import measures
from gazebrowser.report.charts import Line, chart
from gazebrowser.report.markup import remark, table
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Practice flat"
ORDER = 75
_TABLES = {"practice": "practice", "practice_task": "practice_tasks", "trip": "robot"}  # by event
_COLUMNS = {"seconds": "time_s", "true": "true_commands", "false": "false_commands"}


def measure(session: RecordedSession) -> dict[str, list[Row]]:
    found = {
        name: [
            session.origin.row(
                **{_COLUMNS.get(key, key): value for key, value in event.items() if key != "event"}
            )
            for _, event in session.events(kind)
        ]
        for kind, name in _TABLES.items()
    }
    return {name: rows for name, rows in found.items() if rows}


def present(found: Sequence[tuple[Origin, dict[str, list[Row]]]]) -> Part:
    tables = {name: [row for _, some in found for row in some.get(name, ())] for name in _TABLES.values()}
    scenarios, tasks, trips = tables.values()
    html = [table(scenarios)]
    summary = Row()
    courses = dict[str, list[float]]()
    for row in scenarios:
        keys = ("run", "tasks", "performance", "accuracy", "heart_bpm", "time_s")
        summary |= {f"{row['scenario']}_{key}": row[key] for key in keys}
    for row in tasks:  # a repeated scenario replaces the earlier one
        earlier = courses.get(row["scenario"], [])[: row["number"] - 1]
        courses[row["scenario"]] = [*earlier, row["performance"]]
    if courses:
        lines = [Line(name, range(1, len(values) + 1), values, dots=True) for name, values in courses.items()]
        html += [
            chart("Performance for each task (%)", lines, "task", y_range=(0, 110)),
            table(tasks, "step"),
        ]
    shared = {row["target"]: row for row in trips if row["shared"]}.values()  # the last trip to each target
    if shared:
        summary["robot_ratio"] = fmean(row["ratio"] for row in shared)
        summary["robot_collisions"] = sum(row["collisions"] for row in shared)
    words = (
        "Performance and heart rate are equations 3.2 and 3.3 of Alonso-Valerdi et al. The robot is simulated. "
        "Its ratio is the baseline's distance over the distance driven, as in equation 2 of Leeb et al."
    )
    part = Part(
        [*html, table(trips), remark(words)], {k: rows for k, rows in tables.items() if rows}, summary
    )
    for origin, some in found:
        for row in some.get("practice", ())[-1:]:
            part.observations += observed(origin, {measures.PRACTICE_PERFORMANCE: row["performance"]})
    return part

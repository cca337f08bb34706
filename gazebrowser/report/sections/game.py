"""The training game's levels, and the learning curves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from gazebrowser.report import measures
from gazebrowser.report.charts import Line, chart
from gazebrowser.report.markup import table
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Training game"
ORDER = 30


def measure(session: RecordedSession) -> list[Row]:
    return [
        session.origin.row(
            level=str(event["level"]),
            attempt=0,
            passed=bool(event["passed"]),
            time_s=event["time_ms"] / 1000,
            score=int(event["score"]),
            accuracy=float(event["accuracy"]),
            errors=int(event.get("errors", 0)),
            trophy=event.get("trophy"),
        )
        for _, event in session.events("level")
    ]


def present(found: Sequence[tuple[Origin, list[Row]]]) -> Part:
    rows = [row for _, some in found for row in some]
    attempts = Counter[str]()
    summary = Row()
    for row in rows:
        attempts[row["level"]] += 1
        row["attempt"] = attempts[row["level"]]
        summary |= {f"{row['level']}_{key}": row[key] for key in ("time_s", "score", "accuracy")}
        summary[f"{row['level']}_attempts"] = row["attempt"]
    html = [table(rows, "step")]
    courses = {"All levels": rows} if len(attempts) > 1 else {}
    courses |= {
        name: [row for row in rows if row["level"] == name] for name in attempts if attempts[name] > 1
    }
    for name, played in courses.items():
        for title, key, limits in (("time (s)", "time_s", None), ("accuracy", "accuracy", (0.0, 1.1))):
            line = Line(key, range(1, len(played) + 1), [row[key] for row in played], dots=True)
            html.append(chart(f"{name}: {title}", [line], "in the order played", height=170, y_range=limits))
    part = Part(html, {"game": rows}, summary)
    for origin, some in found:
        for row in {row["level"]: row for row in some}.values():
            time_s = row["time_s"] if row["passed"] else None
            part.observations += observed(
                origin, {measures.GAME_TIME: time_s, measures.GAME_ACCURACY: 100 * row["accuracy"]}
            )
    return part

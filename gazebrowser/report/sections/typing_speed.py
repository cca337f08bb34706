"""Typing speed, as in MAMEM's section 6.1.3."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

from markupsafe import Markup

from gazebrowser.report import measures
from gazebrowser.report.charts import Line, chart
from gazebrowser.report.markup import remark, table
from gazebrowser.report.measures import observed
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Typing"
ORDER = 50
_KEY = "GAZE_SELECTED_KEY_"
_OPENED = re.compile(r"Text input started|Edit URL|Begin_Sentence_")
_FINISHED = re.compile(r"(?:Inputting|Submitting) Text: (.*)", re.DOTALL)
_MOST_CHARTS = 8


def measure(session: RecordedSession) -> tuple[list[Row], dict[str, list[str]]] | None:
    if not any(marker.text.startswith(_KEY) for marker in session.markers):
        return None
    before: float | None = None
    keys = []
    texts = defaultdict(list)
    starts = [span.start for span in session.spans]
    markers = [*_openings(session), *((marker.time, marker.text) for marker in session.markers)]
    for time, text in sorted(markers, key=lambda pair: pair[0]):
        around = session.spans[: bisect_right(starts, time)] if text.startswith((_KEY, "Inp", "Sub")) else []
        task = next((span.name for span in reversed(around) if time <= span.end), session.origin.name)
        if text.startswith(_KEY):
            gap_s = time - before if before is not None and time > before else None
            keys.append(
                session.origin.row(
                    task=task, key=text.removeprefix(_KEY), time_s=gap_s, speed=gap_s and 1 / gap_s
                )
            )
            before = time
        elif _OPENED.match(text):
            before = time
        elif finished := _FINISHED.match(text):
            texts[task].append(finished[1])
    return keys, texts


def present(found: Sequence[tuple[Origin, tuple[list[Row], dict[str, list[str]]]]]) -> Part:
    rows = []
    charts = list[Markup]()
    summary = Row()
    for origin, (keys, texts) in found:
        timed = defaultdict(list)
        for key in keys:
            if key["speed"]:
                timed[key["task"]].append(key)
        for task, some in timed.items():
            speeds = [key["speed"] for key in some]
            seconds = sum(key["time_s"] for key in some)
            written = sum(map(len, texts.get(task, ())))
            rows.append(
                origin.row(
                    task=task,
                    keys=len(speeds),
                    time_s=seconds,
                    mean_speed=fmean(speeds),
                    characters_per_s=written / seconds if written else None,
                    text=" | ".join(texts.get(task, ())),
                )
            )
            name = f"{origin.phase}_{task}" if task.startswith("Sentence") and origin.phase else task
            summary[f"{name}_typing_speed"] = fmean(speeds)
            summary[f"{name}_progression"] = ";".join(f"{speed:.3f}" for speed in speeds)
            if len(speeds) > 2 and len(charts) < _MOST_CHARTS:
                line = Line(task, range(1, len(speeds) + 1), speeds, dots=len(speeds) < 80)
                charts.append(
                    chart(
                        f"{name}: keys a second", [line], "key", height=160, y_range=(0, 1.15 * max(speeds))
                    )
                )
    words = (
        "A key's speed is one over the time since the key before, or since the keyboard opened. A suggested word is "
        "one key. Characters per second counts the finished text. Passwords are not recorded."
    )
    keystrokes = [key for _, (keys, _) in found for key in keys]
    part = Part([table(rows), remark(words), *charts], {"typing": rows, "keys": keystrokes}, summary)
    for origin, (keys, _) in found:
        if gaps_s := [key["time_s"] for key in keys if key["time_s"]]:
            part.observations += observed(origin, {measures.TYPING_SPEED: 60 / fmean(gaps_s)}, sum(gaps_s))
    return part


def _openings(session: RecordedSession) -> list[tuple[float, str]]:
    """Returns a marker for each opening of the keyboard, since our own screens open it with none."""
    openings = []
    was_open = False
    for time, scene in session.events("scene"):
        is_open = str(scene["screen"]).endswith("keyboard")
        if is_open and not was_open:
            openings.append((time, "Text input started"))
        was_open = is_open
    return openings

"""Responses to wrong and right keys, and a grade after MAMEM's table 10."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gazebrowser.recording.p300_responses import samples_at, stretches
from gazebrowser.report.charts import ChartMark, Line, chart
from gazebrowser.report.markup import remark, table
from gazebrowser.report.responses import SLOWEST_HZ, Average, average, pooled
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row

TITLE = "Error responses"
ORDER = 65
_PLACE = "FCz"
_PEAKS = {"negativity": (150, 350, -1), "positivity": (250, 600, 1)}
_FEW_WRONG_SHARE = 0.05
_MANY_WRONG_SHARE = 0.2


def measure(session: RecordedSession) -> tuple[Row, Average | None] | None:
    keys = [(marker.time, marker.text == "-1") for marker in session.markers if marker.text in ("1", "-1")]
    begun = sum(marker.text.startswith("Begin_Sentence_") for marker in session.markers)
    ended = sum(marker.text.startswith("End_Sentence_") for marker in session.markers)
    if not keys or not begun:
        return None
    times, wrong = zip(*keys, strict=True)
    asked = max((event["count"] for _, event in session.events("sentences")), default=begun)
    row = session.origin.row(
        sentences=asked,
        completed=ended,
        keys=len(keys),
        wrong=sum(wrong),
        unnoticed=sum(first and second for first, second in pairwise(wrong)),
    )
    row["suggested_grade"] = _grade(row)
    eeg = session.recording.stream("EEG")
    if eeg is None or eeg.rate_hz < SLOWEST_HZ:
        return row, None
    return row, average(eeg, _PLACE, samples_at(eeg, times), np.array(wrong), stretches(eeg))


def present(found: Sequence[tuple[Origin, tuple[Row, Average | None]]]) -> Part:
    rows = [row for _, (row, _) in found]
    summary = Row()
    peaks = []
    phases: defaultdict[str, list[Average]] = defaultdict(list)
    for origin, (row, mean) in found:
        phase = origin.phase or "errp"
        summary |= {f"{phase}_{key}": row[key] for key in ("keys", "wrong", "suggested_grade")}
        averages = phases[phase]  # so the phases keep the order of their first recordings
        if mean:
            averages.append(mean)
    html = [table(rows)]
    for phase, mean in ((phase, pooled(some)) for phase, some in phases.items() if some):
        marks = [ChartMark(name, *mean.peak(*window)) for name, window in _PEAKS.items()]
        curves = {"wrong": mean.means[1], "right": mean.means[0], "difference": mean.difference}
        lines = [Line(name, mean.times_ms, values) for name, values in curves.items()]
        html.append(chart(f"{phase}: {mean.channel} (µV)", lines, "ms", marks=marks))
        for name, latency_ms, amplitude_uv in marks:
            summary |= {f"{phase}_{name}_uv": amplitude_uv, f"{phase}_{name}_ms": latency_ms}
            where = {
                "participant": found[0][0].participant,
                "phase": phase,
                "peak": name,
                "channel": mean.channel,
            }
            peaks.append(
                {
                    **where,
                    "amplitude_uv": amplitude_uv,
                    "latency_ms": latency_ms,
                    "errors": int(mean.counts[1]),
                }
            )
    words = (
        "A mistake is unnoticed if the next key is wrong too. MAMEM's staff graded by eye; here 1 is not all sentences, "
        "2 is over half of the mistakes unnoticed, 3 is over 20% wrong keys, 4 is over 5%, and 5 is fewer."
    )
    return Part([*html, table(peaks), remark(words)], {"error_typing": rows, "error_peaks": peaks}, summary)


def _grade(row: Row) -> int:
    if row["completed"] < row["sentences"]:
        return 1
    if 2 * row["unnoticed"] > row["wrong"]:
        return 2
    wrong_share = row["wrong"] / row["keys"]
    if wrong_share > _MANY_WRONG_SHARE:
        return 3
    return 4 if wrong_share > _FEW_WRONG_SHARE else 5

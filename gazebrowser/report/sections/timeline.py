"""Tasks over skin, pulse and signal quality."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.contact import MICROSIEMENS
from gazebrowser.decoding.electrodes import Verdict, judge_electrodes
from gazebrowser.decoding.p300.epochs import Floats
from gazebrowser.recording.streams import Stream
from gazebrowser.report.charts import WIDE, Line, chart, span_strip
from gazebrowser.report.markup import remark, table, tag
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row, Span
from gazebrowser.report.signals import Series

TITLE = "Time line"
ORDER = 10
_BIN_S = 2.0
_JUDGED_EVERY = 5  # bins
_MOST_SPANS = 300
_LONG_TABLE = 15  # rows
_TITLES = {
    "gsr_us": "Skin conductance (µS)",
    "gsr_raw": "Skin (in the sensor's own unit)",
    "heart_rate_bpm": "Heart rate (a minute)",
    "good_electrodes_percent": "Good electrodes (%)",
    "eyes_seen_percent": "Eyes seen (%)",
}


class _Found(NamedTuple):
    curves: dict[str, tuple[Floats, Floats]]  # seconds into the recording, and values
    spans: list[Span]
    means: list[Row]  # one a span
    totals: dict[str, tuple[float, float]]  # seconds with a value, and their mean


def measure(session: RecordedSession) -> _Found | None:
    signals = _signals(session)
    spans = session.spans or session.pages
    if not signals and not spans and not session.origin.step:
        return None
    means = [
        session.origin.row(
            task=span.name,
            start_s=span.start - session.start,
            length_s=span.end - span.start,
            **{name: _mean(series, span) for name, series in signals.items()},
        )
        for span in spans
    ]
    curves = {name: _binned(series, session.start) for name, series in signals.items()}
    totals = {
        name: (session.origin.length_s * float(np.isfinite(series.values).mean()), mean)
        for name, series in signals.items()
        if (mean := _mean(series, Span("", session.start, np.inf))) is not None
    }
    return _Found(
        curves, [Span(s.name, s.start - session.start, s.end - session.start) for s in spans], means, totals
    )


def present(found: Sequence[tuple[Origin, _Found]]) -> Part:
    starts = np.cumsum([0, *(origin.length_s for origin, _ in found)])
    unit_s, unit = (60, "minutes") if starts[-1] > 300 else (1, "seconds")
    extent = (0.0, max(float(starts[-1]), 1.0) / unit_s)
    placed = [(float(start), one) for start, (_, one) in zip(starts, found, strict=False)]
    spans = [
        Span(s.name, (at + s.start) / unit_s, (at + s.end) / unit_s) for at, one in placed for s in one.spans
    ]
    longest_first = sorted(spans, key=lambda span: span.start - span.end)
    spans = sorted(longest_first[:_MOST_SPANS], key=lambda span: span.start)
    html = [span_strip(spans, extent)] if spans else []
    summary = {}
    for name, title in _TITLES.items():
        pieces = [(at + one.curves[name][0], one.curves[name][1]) for at, one in placed if name in one.curves]
        if pieces:
            x, y = _with_gaps(*(np.concatenate(axis) for axis in zip(*pieces, strict=True)))
            limits = (-5.0, 105.0) if name.endswith("percent") else None
            lines = [Line(name, x / unit_s, y)]
            html.append(
                chart(title, lines, unit, width=WIDE, height=135, x_range=extent, y_range=limits, bands=spans)
            )
        if totals := [one.totals[name] for _, one in found if name in one.totals]:
            weights, values = np.array(totals).T
            summary[name] = float(np.average(values, weights=weights + 1e-9))
    means = [row for _, one in found for row in one.means]
    samples = [
        origin.row(time_s=float(time), signal=name, value=float(value))
        for origin, one in found
        for name, curve in one.curves.items()
        for time, value in zip(*curve, strict=True)
    ]
    words = "The recordings lie end to end. Lost contact is left out of the lines and the means."
    listed = table(means, "step", "start_s")
    if len(means) > _LONG_TABLE:
        listed = tag("details", tag("summary", "Means for each task"), listed)
    return Part([*html, remark(words), listed], {"spans": means, "signals": samples}, summary)


def _signals(session: RecordedSession) -> dict[str, Series]:
    body = session.body
    signals = {}
    if "GSR" in body:
        signals["gsr_us" if body["GSR"].unit == MICROSIEMENS else "gsr_raw"] = body["GSR"]
    if "HR" in body:
        signals["heart_rate_bpm"] = body["HR"]
    if (eeg := session.recording.stream("EEG")) is not None and len(eeg.times) >= eeg.rate_hz >= 16:
        signals["good_electrodes_percent"] = _quality(eeg)
    if (gaze := session.gaze) is not None:
        signals["eyes_seen_percent"] = Series(gaze.times, np.isfinite(gaze.values[0]) * np.float32(100))
    return signals


def _quality(eeg: Stream) -> Series:
    size = round(_BIN_S * eeg.rate_hz)
    is_long = len(eeg.times) > 60 * size
    step = size * _JUDGED_EVERY if is_long else size
    starts = np.arange(0, max(1, len(eeg.times) - size + 1), step)
    verdicts = [judge_electrodes(eeg.data[:, at : at + size], eeg.rate_hz) for at in starts]
    return Series(
        eeg.times[starts], np.array([100 * v.count(Verdict.GOOD) / len(v) for v in verdicts], np.float32)
    )


def _mean(series: Series, span: Span) -> float | None:
    values = series.values[slice(*np.searchsorted(series.times, span[1:]))]
    known = values[np.isfinite(values)]
    return float(known.mean(dtype=np.float64)) if len(known) else None


def _binned(series: Series, start: float) -> tuple[Floats, Floats]:
    bins = (series.times - start) // _BIN_S
    starts = np.flatnonzero(np.diff(bins, prepend=-1))
    known = np.isfinite(series.values)
    sums = np.add.reduceat(np.where(known, series.values, 0), starts, dtype=np.float64)
    with np.errstate(invalid="ignore"):
        return bins[starts] * _BIN_S, sums / np.add.reduceat(known, starts, dtype=np.int64)


def _with_gaps(times: Floats, values: Floats) -> tuple[Floats, Floats]:
    holes = np.flatnonzero(np.diff(times) > 2 * _JUDGED_EVERY * _BIN_S) + 1
    return np.insert(times, holes, times[holes]), np.insert(values, holes, np.nan)

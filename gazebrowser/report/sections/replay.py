"""A task played again: its screens, gaze, selections and signals on one time line. `report.js` plays it."""

from __future__ import annotations

import json
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from gazebrowser.core.scene import PAGE_KINDS
from gazebrowser.decoding.contact import MICROSIEMENS
from gazebrowser.report.markup import remark, tag
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Span
from gazebrowser.report.signals import Series, pupil_of, screen_px

TITLE = "Replay"
ORDER = 25
_LONGEST_S = 600.0
_GAZE_HZ = 20
_SIGNAL_POINTS = 700
_MOST_TARGETS = 80  # of one screen
_MOST_LAYOUTS = 300
_LONGEST_LABEL = 40


class _Replay(NamedTuple):
    data: str  # JSON that may stand inside a script element
    length_s: float
    is_cut: bool
    pictures: dict[str, str]


def measure(session: RecordedSession) -> _Replay | None:
    whole = session.measured_span
    if whole is None or session.origin.kind not in ("", "task", "game", "errp"):
        return None
    span = whole._replace(end=min(whole.end, whole.start + _LONGEST_S))
    if (
        span.end <= span.start
        or not any(session.events("scene"))
        or not (selections := _selections(session, span))
    ):
        return None

    def at(time: float) -> float:
        return round(time - span.start, 2)

    views = [view for view in session.page_views if view.start <= span.end]
    addresses = {url: number for number, url in enumerate(dict.fromkeys(view.url for view in views))}
    pictures = [one for one in session.pictures if one.time <= span.end]
    data = {
        "size": screen_px(session.recording),
        "length": at(span.end),
        **_scenes(session, span),
        "pages": [[at(v.start), addresses[v.url], *v.rect, *v.scroll, v.title[:80]] for v in views],
        "pictures": [[at(one.time), addresses[one.view.url], *one.view.scroll, one.key] for one in pictures],
        "gazeRate": _GAZE_HZ,
        "gaze": _gaze(session.gaze, span),
        "selections": [[at(time), label, is_right] for time, label, is_right in selections],
        "flashes": [at(time) for time, _ in session.events("flash") if span.start <= time <= span.end],
        "signals": _signals(session, span),
    }
    text = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
    return _Replay(
        text, span.end - span.start, whole.end > span.end, {one.key: one.jpeg_base64 for one in pictures}
    )


def present(found: Sequence[tuple[Origin, _Replay]]) -> Part:
    part = Part([])
    for origin, replay in found:
        length = f"its first {_LONGEST_S / 60:.0f} minutes" if replay.is_cut else f"{replay.length_s:.0f} s"
        data = tag("script", Markup(replay.data), type="application/json")
        part.html.append(
            tag("details", tag("summary", f"{origin.plain_name} · {length}"), data, class_="replay")
        )
        part.pictures |= replay.pictures
    part.html.append(
        remark("Open a task to play it. Nothing is shown of the time in which a password was typed.")
    )
    return part


def _scenes(session: RecordedSession, span: Span) -> dict[str, Any]:
    """Returns the distinct layouts, and when each showed."""
    layouts: dict[str, int] = {}
    scenes: list[list[float]] = []
    for time, scene in session.events("scene"):
        if time > span.end:
            break
        if time <= span.start:
            layouts.clear()
            scenes.clear()
        own_first = sorted(scene["targets"], key=lambda target: target["kind"] in PAGE_KINDS)[:_MOST_TARGETS]
        targets = [
            [str(one["label"])[:_LONGEST_LABEL], *map(round, one["rect"]), int(one["kind"] in PAGE_KINDS)]
            for one in own_first
        ]
        layout = json.dumps([str(scene["screen"]), targets])
        if len(layouts) >= _MOST_LAYOUTS and layout not in layouts:
            layout = json.dumps([str(scene["screen"]), []])
        scenes.append([round(time - span.start, 2), layouts.setdefault(layout, len(layouts))])
    return {"layouts": [json.loads(layout) for layout in layouts], "scenes": scenes}


def _selections(session: RecordedSession, span: Span) -> list[tuple[float, str, bool | None]]:
    """Returns the time and label of each selection and region, and whether it was right if that is known."""
    chosen = [
        (time, str(event["target"]))
        for time, event in session.events("selection")
        if span.start < time <= span.end
    ]
    ids = {target_id for _, target_id in chosen}
    labels = [
        (time, {one["id"]: str(one["label"]) for one in scene["targets"] if one.get("id") in ids})
        for time, scene in session.events("scene")
    ]
    shown_at = [time for time, _ in labels]
    judged = [(time, bool(event["right"])) for time, event in session.events("judged")]
    judged_at = [time for time, _ in judged]
    selections: list[tuple[float, str, bool | None]] = []
    for (time, target_id), following in zip(
        chosen, [*(time for time, _ in chosen[1:]), np.inf], strict=False
    ):
        known = labels[max(0, bisect_right(shown_at, time - 1e-6) - 1)][1]
        verdicts = judged[bisect_left(judged_at, time) : bisect_left(judged_at, following)]
        selections.append(
            (time, known.get(target_id, target_id)[:_LONGEST_LABEL], verdicts[0][1] if verdicts else None)
        )
    selections += [
        (time, "a wrong region", False) for time in session.wrong_regions if span.start < time <= span.end
    ]
    return sorted(selections, key=lambda one: one[0])


def _gaze(gaze: Series | None, span: Span) -> list[list[int] | None]:
    if gaze is None:
        return []
    grid = np.arange(span.start, span.end, 1 / _GAZE_HZ)
    nearest = np.searchsorted((gaze.times[1:] + gaze.times[:-1]) / 2, grid)
    points = gaze.values[:, nearest].T
    seen = np.isfinite(points).all(1) & (np.abs(gaze.times[nearest] - grid) < 0.15)
    return [
        [round(x), round(y)] if is_seen else None
        for (x, y), is_seen in zip(points.tolist(), seen, strict=True)
    ]


def _signals(session: RecordedSession, span: Span) -> list[list[object]]:
    """Returns each signal's name and its means over even bins."""
    named: dict[str, Series] = {}
    if (eeg := session.recording.stream("EEG")) is not None:
        channel = "Pz" if "Pz" in eeg.channels else eeg.channels[0]
        named[f"EEG, {channel} (µV)"] = Series(eeg.times, eeg.data[eeg.channels.index(channel)])
    if (skin := session.body.get("GSR")) is not None:
        named["Skin (µS)" if skin.unit == MICROSIEMENS else "Skin"] = skin
    if (heart := session.body.get("HR")) is not None:
        named["Heart (beats/min)"] = heart
    if (pupil := pupil_of(session.recording)) is not None:
        named["Pupil (mm)" if pupil.unit == "mm" else "Pupil"] = pupil
    signals: list[list[object]] = []
    for name, series in named.items():
        times, values, _ = series.between(span.start, span.end)
        known = np.isfinite(values)
        if known.any():
            count = int(min(_SIGNAL_POINTS, max(2, len(times) // 2)))
            bins = (
                ((times[known] - span.start) / (span.end - span.start) * count).astype(int).clip(0, count - 1)
            )
            sums = np.bincount(bins, values[known], count).tolist()
            counts = np.bincount(bins, minlength=count).tolist()
            signals.append(
                [name, [round(s / n, 3) if n else None for s, n in zip(sums, counts, strict=True)]]
            )
    return signals

"""Where the gaze lay, over the targets that were on offer."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray

from gazebrowser.report.charts import HALF, fitted, png_address
from gazebrowser.report.markup import remark, tag
from gazebrowser.report.sections import Part
from gazebrowser.report.session import Origin, RecordedSession, Row
from gazebrowser.report.signals import screen_px

TITLE = "Gaze maps"
ORDER = 20
_CELLS = (54, 96)
_MOST_MAPS = 8
_LONGEST_SAMPLE_S = 0.1
_BLUR_CELLS = 1.3


@dataclass
class _Map:
    title: str
    size_px: tuple[float, float]
    targets: list[tuple[str, list[float]]]
    stretches: list[slice] = field(default_factory=list)
    seconds: float = 0.0
    heat: NDArray[np.float64] | None = None


def measure(session: RecordedSession) -> tuple[list[_Map], list[Row]] | None:
    gaze = session.gaze
    if gaze is None or not (seen := np.isfinite(gaze.values).all(0)).any():
        return None
    weights = np.diff(gaze.times, append=gaze.times[-1]).clip(0, _LONGEST_SAMPLE_S) * seen
    size = screen_px(session.recording)
    maps = dict[object, _Map]()
    looked: defaultdict[tuple[str, str, str], float] = defaultdict(float)
    edges = np.searchsorted(gaze.times, [*(time for time, _ in session.events("scene")), np.inf])
    loaded_at = [page.start for page in session.pages]
    for at, (time, scene) in enumerate(session.events("scene")):
        stretch = slice(edges[at], edges[at + 1])
        if not (seconds := float(weights[stretch].sum())):
            continue
        page = bisect_right(loaded_at, time) if scene["screen"] == "page" else 0
        title = session.pages[page - 1].name if page else str(scene["screen"])
        targets = scene["targets"]
        # Suggestions and the rail come and go on what is one and the same screen.
        steady = [(str(t["label"]), t["rect"]) for t in targets if t["kind"] not in ("word", "confirm")]
        one = maps.setdefault((title, hash(str([rect for _, rect in steady]))), _Map(title, size, steady))
        one.stretches.append(stretch)
        one.seconds += seconds
        left, top, width, height = np.array([t["rect"] for t in targets], float).reshape(-1, 4).T[:, :, None]
        x, y = gaze.values[:, stretch]
        inside = (x >= left) & (x < left + width) & (y >= top) & (y < top + height)
        for target, within in zip(targets, inside, strict=True):
            if within.any():
                looked[title, target["kind"], target["label"]] += float(weights[stretch][within].sum())
    whole = _Map("All of the recording", size, [], [slice(None)], float(weights.sum()))
    longest = sorted(maps.values(), key=lambda one: -one.seconds)[:_MOST_MAPS] or [whole]
    for one in longest:
        x, y, spent = (
            np.concatenate([row[part] for part in one.stretches]) for row in (*gaze.values, weights)
        )
        one.heat = np.histogram2d(y, x, _CELLS, ((0, size[1]), (0, size[0])), weights=spent)[0]
    rows = [
        session.origin.row(screen=s, kind=kind, target=label, gaze_s=t)
        for (s, kind, label), t in looked.items()
    ]
    return longest, rows


def present(found: Sequence[tuple[Origin, tuple[list[_Map], list[Row]]]]) -> Part:
    maps = [(origin, one) for origin, (some, _) in found for one in some]
    maps.sort(key=lambda pair: (pair[1].title.startswith("study_"), -pair[1].seconds))  # tasks before forms
    words = (
        "The screens that were looked at longest. The gaze is as the tracker gave it, before our correction."
    )
    html = [*(_drawn(origin, one) for origin, one in maps[:_MOST_MAPS]), remark(words)]
    return Part(html, {"gaze_on_targets": [row for _, (_, rows) in found for row in rows]})


def _drawn(origin: Origin, one: _Map) -> Markup:
    from scipy.ndimage import gaussian_filter

    heat = gaussian_filter(one.heat, _BLUR_CELLS)
    share = np.sqrt(heat / (heat.max() or 1))
    # From clear yellow to nearly opaque red, as RGBA.
    pixels = np.stack([255 - 70 * share, 200 * (1 - share), 20 + 0 * share, 230 * share], -1).astype(np.uint8)
    scale = HALF / one.size_px[0]
    height = scale * one.size_px[1]
    parts = []
    for label, rect in one.targets:
        x, y, width, tall = (scale * value for value in rect)
        parts.append(tag("rect", tag("title", label), x=x, y=y, width=width, height=tall, class_="target"))
        words = fitted(label, 1.6 * width) if tall > 6 else ""
        parts.append(tag("text", words, x=x + width / 2, y=y + tall / 2 + 2.5, class_="label"))
    parts.append(
        tag("image", href=png_address(pixels), width=HALF, height=height, preserveAspectRatio="none")
    )
    title = one.title.rpartition("/")[2] if one.title.startswith("file:") else one.title
    caption = f"{origin.name} · {title[:80]} · {one.seconds:.0f} s"
    picture = tag(
        "svg", *parts, viewBox=f"0 0 {HALF} {height:.0f}", role="img", aria_label=caption, class_="map"
    )
    return tag("figure", picture, tag("figcaption", caption), class_="half")

"""A chart of every participant in every condition, with the means and their intervals."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

import numpy as np
from markupsafe import Markup

from gazebrowser.report.charts import extent, fitted, ticks
from gazebrowser.report.markup import shown, tag
from gazebrowser.report.statistics import summarise

_WIDTH = 320
_HEIGHT = 190
_LEFT_PX = 46
_TOP_PX = 8
_BOTTOM_PX = 24
_MOST_SPREAD_PX = 26


def dot_plot(title: str, levels: Mapping[str, Mapping[str, float]], is_percent: bool) -> Markup:
    """Draws the values, which are given by condition and participant."""
    summaries = [summarise(people.values()) for people in levels.values()]
    every = [value for people in levels.values() for value in people.values()]
    y_range = extent([np.array([*every, *(end for one in summaries for end in one.interval or ())])], 0.08)
    column_px = (_WIDTH - _LEFT_PX) / len(levels)
    spread_px = min(_MOST_SPREAD_PX, column_px / 4)
    everyone = sorted({who for people in levels.values() for who in people})
    shifts = dict(
        zip(everyone, np.linspace(-spread_px / 2, spread_px / 2, len(everyone)).tolist(), strict=True)
    )

    def up(value: float) -> float:
        return float(np.interp(value, y_range, (_HEIGHT - _BOTTOM_PX, _TOP_PX)))

    parts = []
    for y in ticks(*y_range, 5):
        if is_percent and not 0 <= y <= 100:
            continue
        parts.append(tag("path", d=f"M{_LEFT_PX} {up(y):.1f}H{_WIDTH}", class_="grid"))
        parts.append(tag("text", f"{y:g}", x=_LEFT_PX - 6, y=up(y) + 4, text_anchor="end"))
    middles = [_LEFT_PX + (at + 0.5) * column_px for at in range(len(levels))]
    places = [
        {who: (middle + shifts[who], up(value)) for who, value in people.items()}
        for middle, people in zip(middles, levels.values(), strict=True)
    ]
    joins = [
        "M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*left[who], *right[who])
        for left, right in pairwise(places)
        for who in left
        if who in right
    ]
    parts.append(tag("path", d="".join(joins), class_="pair"))
    for at, (level, people) in enumerate(levels.items()):
        for who, (x, y) in places[at].items():
            parts.append(
                tag(
                    "circle", tag("title", f"{who}: {shown(people[who])}"), cx=x, cy=y, r=3.2, class_="person"
                )
            )
        # The means stand on the outer sides, where no line crosses them.
        x = middles[at] + (-1 if 2 * at < len(levels) - 1 else 1) * (spread_px / 2 + min(16, column_px / 5))
        if (interval := summaries[at].interval) is not None:
            low, high = map(up, interval)
            parts.append(tag("path", d=f"M{x - 4:.1f} {low:.1f}h8h-4V{high:.1f}h-4h8", class_="interval"))
        parts.append(
            tag("path", d=f"M{x:.1f} {up(summaries[at].mean) - 6:.1f}l6 6l-6 6l-6 -6z", class_="mean")
        )
        name = fitted(level, column_px) or level[:2]
        parts.append(tag("text", name, x=middles[at], y=_HEIGHT - 6, text_anchor="middle", class_="title"))
    return tag("svg", *parts, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=title, class_="wide")

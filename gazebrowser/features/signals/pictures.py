"""Draws live traces and the head map."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QPainter, QPen, QPolygonF

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.decoding.electrodes import Verdict, place_on_head
from gazebrowser.devices.health import WINDOW_S, Trace
from gazebrowser.overlays.look import Look, qrect

VERDICT_ICONS = {
    Verdict.GOOD: "check",
    Verdict.FLAT: "minus",
    Verdict.RAILED: "arrow-collapse-up",
    Verdict.NOISY: "pulse",
    Verdict.MAINS: "power-plug",
}


def draw_traces(painter: QPainter, area: Rect, traces: Sequence[Trace], now: float, look: Look) -> None:
    for trace, row in zip(traces, area.grid(1, max(1, len(traces))), strict=False):
        label, plot = row.split_left(2.4 * look.em)
        look.text(painter, label, trace.label, 0.7, "soft_ink")
        known = np.isfinite(trace.values) & (trace.times > now - WINDOW_S)
        if known.sum() < 2:
            continue
        low = float(trace.values[known].min())
        high = float(trace.values[known].max())
        step = max(1, int(len(known) / plot.width))
        x = plot.right - np.clip(now - trace.times[::step], 0, WINDOW_S) / WINDOW_S * plot.width
        span = max(high - low, trace.least_span, 1e-9)
        share = (np.where(known, trace.values, np.nan)[::step] - (low + high) / 2) / span
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # smooth lines are far slower
        painter.setPen(QPen(look.colour("accent"), 1))
        y = plot.centre.y - 0.85 * plot.height * share
        for stretch in np.split(np.arange(len(y)), np.flatnonzero(np.isnan(y))):
            unbroken = stretch[np.isfinite(y[stretch])]
            painter.drawPolyline(QPolygonF(map(QPointF, x[unbroken].tolist(), y[unbroken].tolist())))
        painter.restore()


def draw_head(painter: QPainter, area: Rect, verdicts: Mapping[str, Verdict], look: Look) -> None:
    """Draws each electrode's state on a head seen from above.

    If most electrodes have no known place, they stand in rows instead.
    """
    places = {name: place for name in verdicts if (place := place_on_head(name))}
    centre = area.centre
    radius = 0.43 * min(area.width, area.height)
    size = radius * (0.28 if len(verdicts) <= 21 else 0.16)
    if len(places) >= len(verdicts) / 2:
        painter.setPen(QPen(look.colour("soft_ink"), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QPointF(*centre), radius, radius)
        for side in (-0.1, 0.1):  # the nose
            painter.drawLine(
                QPointF(centre.x + side * radius, centre.y - radius),
                QPointF(centre.x, centre.y - 1.12 * radius),
            )
    else:
        side_count = int(np.ceil(np.sqrt(len(verdicts))))
        cells = Rect(-1, -1, 2, 2).grid(side_count, side_count)
        places = {name: (cell.centre.x, cell.centre.y) for name, cell in zip(verdicts, cells, strict=False)}
    for name in sorted(places, key=lambda name: verdicts[name] is not Verdict.GOOD):
        x, y = places[name]
        spot = Rect.around(Point(centre.x + x * radius, centre.y + y * radius), size, size)
        good = verdicts[name] is Verdict.GOOD
        painter.setPen(QPen(look.colour("good" if good else "danger"), 1.5))
        painter.setBrush(look.colour("card" if good else "danger"))
        painter.drawEllipse(qrect(spot))
        look.icon(painter, spot.inset(0.15 * size), VERDICT_ICONS[verdicts[name]], "good" if good else "card")
        if not good and len(verdicts) <= 21:
            caption = Rect(spot.centre.x - 2 * look.em, spot.bottom, 4 * look.em, look.line_height(0.65))
            look.card(
                painter, Rect.around(caption.centre, look.text_width(name, 0.65, True) + 6, caption.height)
            )
            look.text(painter, caption, name, 0.65, bold=True)

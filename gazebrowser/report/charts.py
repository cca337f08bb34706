"""Charts as inline SVG."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike, NDArray
from PIL import Image

from gazebrowser.report.markup import tag
from gazebrowser.report.session import Span

WIDE = 1000
HALF = 490
_LEFT_MARGIN_PX = 52
_RIGHT_MARGIN_PX = 12
_TOP_MARGIN_PX = 26
_BOTTOM_MARGIN_PX = 36
_MOST_POINTS = 900
_LETTER_PX = 6.5


class Line(NamedTuple):
    """One series of a chart."""

    name: str
    x: ArrayLike
    y: ArrayLike  # NaN leaves a gap
    dots: bool = False
    margin: ArrayLike | None = None  # half the height of a band around it


class ChartMark(NamedTuple):
    """A named point of a chart."""

    name: str
    x: float
    y: float


def chart(
    title: str,
    lines: Sequence[Line],
    x_label: str,
    *,
    width: int = HALF,
    height: int = 230,
    x_range: tuple[float, float] | None = None,
    y_range: tuple[float, float] | None = None,
    bands: Sequence[Span] = (),
    marks: Sequence[ChartMark] = (),
) -> Markup:
    """Returns a line chart as SVG. Its lines differ in their dashes as well as in colour."""
    curves = [_thinned(np.asarray(line.x, float), np.asarray(line.y, float)) for line in lines]
    x_range = x_range or extent([x for x, _ in curves], 0.04 if any(line.dots for line in lines) else 0)
    y_range = y_range or extent([y for _, y in curves], 0.14)
    right = width - _RIGHT_MARGIN_PX
    bottom = height - _BOTTOM_MARGIN_PX

    def across(x: float) -> float:
        return float(np.interp(x, x_range, (_LEFT_MARGIN_PX, right)))

    def up(y: float) -> float:
        return float(np.interp(y, y_range, (bottom, _TOP_MARGIN_PX)))

    parts = [tag("text", title, x=_LEFT_MARGIN_PX, y=15, class_="title")]
    for index, band in enumerate(bands):
        left = across(band.start)
        size = across(band.end) - across(band.start)
        box = {"x": left, "y": _TOP_MARGIN_PX, "width": size, "height": bottom - _TOP_MARGIN_PX}
        parts.append(tag("rect", tag("title", band.name), class_=f"band{index % 2}", **box))
    for y in ticks(*y_range, max(2, height // 55)):
        parts.append(tag("path", d=f"M{_LEFT_MARGIN_PX} {up(y):.1f}H{right}", class_="grid"))
        parts.append(tag("text", f"{y:g}", x=_LEFT_MARGIN_PX - 6, y=up(y) + 4, text_anchor="end"))
    for x in ticks(*x_range, width // 80):
        if x % 1 == 0 or not any(line.dots for line in lines):
            parts.append(tag("path", d=f"M{across(x):.1f} {bottom}v4", class_="axis"))
            parts.append(tag("text", f"{x:g}", x=across(x), y=bottom + 16, text_anchor="middle"))
    parts.append(tag("path", d=f"M{_LEFT_MARGIN_PX} {bottom}H{right}", class_="axis"))
    parts.append(tag("text", x_label, x=right, y=height - 4, text_anchor="end"))
    key_x = float(_LEFT_MARGIN_PX)
    for index, (line, (xs, ys)) in enumerate(zip(lines, curves, strict=True)):
        if line.margin is not None and np.any(line.margin):
            margins = np.interp(xs, np.asarray(line.x, float), np.asarray(line.margin, float))
            edge = zip([*xs, *xs[::-1]], [*(ys + margins), *(ys - margins)[::-1]], strict=True)
            outline = "M" + "L".join(f"{across(x):.1f} {up(y):.1f}" for x, y in edge)
            parts.append(tag("path", d=outline, class_=f"margin dot{index % 3}"))
        steps = []
        drawing = False
        for x, y in zip(xs, ys, strict=True):
            if math.isfinite(y):
                place = f"{across(x):.1f} {up(y):.1f}"
                steps.append(f"L{place}" if drawing else f"M{place}h0")
                if line.dots:
                    parts.append(tag("circle", cx=across(x), cy=up(y), r=3.5, class_=f"dot{index % 3}"))
            drawing = math.isfinite(y)
        parts.append(tag("path", d="".join(steps), class_=f"line line{index % 3}"))
        if len(lines) > 1:
            parts.append(tag("path", d=f"M{key_x} {height - 8}h22", class_=f"line line{index % 3}"))
            parts.append(tag("text", line.name, x=key_x + 27, y=height - 4))
            key_x += 42 + _LETTER_PX * len(line.name)
    for name, x, y in marks:
        parts.append(tag("circle", cx=across(x), cy=up(y), r=4, class_="mark"))
        parts.append(tag("text", name, x=across(x) + 6, y=up(y) + (-6 if y >= 0 else 15), class_="title"))
    return _svg(title, width, height, parts)


def span_strip(spans: Sequence[Span], x_range: tuple[float, float]) -> Markup:
    """Returns named bars that line up with a wide chart below.

    One that lies within another goes on a second row.
    """
    parts = []
    outer_end = -math.inf
    rows = 1
    for index, span in enumerate(spans):
        left, right = (
            float(np.interp(x, x_range, (_LEFT_MARGIN_PX, WIDE - _RIGHT_MARGIN_PX))) for x in span[1:]
        )
        row = 1 if span.end <= outer_end else 0
        outer_end = max(outer_end, span.end)
        rows = max(rows, row + 1)
        box = {"x": left, "y": 26 * row, "width": max(right - left, 1.0), "height": 24}
        parts.append(tag("rect", tag("title", span.name), class_=f"bar{index % 2}", **box))
        parts.append(
            tag("text", fitted(span.name, right - left), x=left + 3, y=26 * row + 16, class_="on-bar")
        )
    return _svg("Tasks", WIDE, 26 * rows, parts)


def fitted(text: str, width: float) -> str:
    """Returns the text cut to fit that width in pixels, or nothing if there is too little room."""
    room = int((width - 4) / _LETTER_PX)
    if len(text) <= room:
        return text
    return f"{text[: room - 1]}…" if room > 3 else ""


def png_address(pixels: NDArray[np.uint8]) -> str:
    """Returns a `data:` address of the picture [rows, columns, RGBA]."""
    png = io.BytesIO()
    Image.fromarray(pixels).save(png, "PNG")
    return f"data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}"


def _svg(title: str, width: int, height: int, parts: Sequence[Markup]) -> Markup:
    size = "wide" if width == WIDE else "half"
    return tag("svg", *parts, viewBox=f"0 0 {width} {height}", role="img", aria_label=title, class_=size)


def _thinned(
    x: NDArray[np.float64], y: NDArray[np.float64]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    if len(x) <= _MOST_POINTS:
        return x, y
    starts = np.linspace(0, len(x), _MOST_POINTS, endpoint=False).astype(int)
    known = np.isfinite(y)
    with np.errstate(invalid="ignore"):
        return x[starts], np.add.reduceat(np.where(known, y, 0), starts) / np.add.reduceat(known * 1, starts)


def extent(values: Sequence[NDArray[np.float64]], margin: float) -> tuple[float, float]:
    """Returns the range of an axis for these values, with that share of room at each end."""
    known = np.concatenate([one[np.isfinite(one)] for one in values])
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 1.0)
    room = margin * (high - low) if high - low > 1e-6 else max(0.1 * abs(low), 0.5)
    return low - room, high + room


def ticks(low: float, high: float, most: int) -> list[float]:
    """Returns about `most` round numbers within the range."""
    unit = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(unit * size for size in (1, 2, 5, 10) if (high - low) / (unit * size) <= most + 0.5)
    return [
        round(n * step, 9) + 0.0 for n in range(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)
    ]

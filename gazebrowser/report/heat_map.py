"""Draws fixations and their heat on a page or a screen. The parts of a page that were scrolled to lie one below the other."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.report.charts import HALF, fitted, png_address
from gazebrowser.report.markup import tag

_CELL_PX = 5  # of the drawing
_BLUR_DEG = 0.7
_MOST_SCREENFULS = 8
_MOST_CIRCLES = 80
_MOST_OUTLINES = 250
_GAP_SHARE = 0.04  # of a screenful, where a part of the page was never shown


class Spot(NamedTuple):
    """A fixation at its place on the page."""

    x: float
    y: float
    seconds: float


@dataclass
class GazeMap:
    """One page or screen, and the gaze on it. Lengths are in screen pixels from its top left corner."""

    title: str
    size: tuple[float, float]  # of the part that shows at a time
    px_per_deg: float
    address: str = ""  # only of a web page
    spots: list[Spot] = field(default_factory=list)
    scrolls: set[Point] = field(default_factory=set)
    pictures: dict[Point, str] = field(default_factory=dict)  # their keys, by the scroll position
    outlines: dict[tuple[int, int], tuple[str, Rect]] = field(
        default_factory=dict
    )  # of targets, by their rough places

    @property
    def seconds(self) -> float:
        return sum(spot.seconds for spot in self.spots)

    def outline(self, label: str, rect: Rect) -> None:
        if len(self.outlines) < _MOST_OUTLINES:
            self.outlines.setdefault((round(rect.x / 20), round(rect.y / 20)), (label, rect))


def pooled_map(maps: Sequence[GazeMap]) -> GazeMap:
    """Joins several people's gaze on one page."""
    first = maps[0]
    whole = GazeMap(first.title, first.size, first.px_per_deg, first.address, outlines=first.outlines)
    for one in maps:
        whole.spots += one.spots
        whole.scrolls |= one.scrolls
        whole.pictures = one.pictures | whole.pictures
    return whole


class _Strip:
    """Maps heights on the page to heights in the drawing, which leaves out what never showed."""

    def __init__(self, tops: Iterable[float], screenful: float) -> None:
        self.parts: list[list[float]] = []  # the top and the bottom of each
        for top in sorted(tops):
            if self.parts and top <= self.parts[-1][1]:
                self.parts[-1][1] = top + screenful
            else:
                self.parts.append([top, top + screenful])
        self._gap = _GAP_SHARE * screenful
        whole = sum(bottom - top + self._gap for top, bottom in self.parts) - self._gap
        self.height = min(whole, _MOST_SCREENFULS * screenful)
        self.is_cut = whole > self.height

    def place(self, y: float) -> float:
        above = 0.0
        for top, bottom in self.parts:
            if y <= bottom:
                return above + y - top
            above += bottom - top + self._gap
        return above


def draw_map(one: GazeMap, caption: str, with_fixations: bool) -> Markup:
    scrolls = one.scrolls or {Point(0, 0)}
    strip = _Strip((scroll.y for scroll in scrolls), one.size[1])
    left = min(scroll.x for scroll in scrolls)
    scale = HALF / min(max(scroll.x for scroll in scrolls) - left + one.size[0], 2 * one.size[0])
    height = scale * strip.height

    def drawn(x: float, y: float) -> tuple[float, float]:
        return scale * (x - left), scale * strip.place(y)

    parts = []
    for label, rect in one.outlines.values():  # a picture covers them where there is one
        if not any(Rect(*scroll, *one.size).contains(rect.centre) for scroll in one.pictures):
            parts += _outline(label, Rect(*drawn(rect.x, rect.y), scale * rect.width, scale * rect.height))
    # The upper picture lies on top, so that a bar that is fixed to the window's top covers less of the page.
    for scroll, key in sorted(one.pictures.items(), key=lambda pair: -pair[0].y):
        x, y = drawn(*scroll)
        size = {"width": scale * one.size[0], "height": scale * one.size[1]}
        parts.append(tag("image", data_picture=key, x=x, y=y, preserveAspectRatio="none", **size))
    spots = [Spot(*drawn(spot.x, spot.y), spot.seconds) for spot in one.spots]
    heat = _heat(spots, height, scale * _BLUR_DEG * one.px_per_deg)
    parts.append(tag("image", href=heat, width=HALF, height=height, preserveAspectRatio="none"))
    if with_fixations:
        parts += _scan_path(spots[:_MOST_CIRCLES])
    if strip.is_cut:
        caption += f" · the first {_MOST_SCREENFULS} screenfuls"
    picture = tag(
        "svg", *parts, viewBox=f"0 0 {HALF} {height:.0f}", role="img", aria_label=caption, class_="map"
    )
    return tag("figure", tag("figcaption", caption), picture)


def _outline(label: str, box: Rect) -> list[Markup]:
    words = fitted(label, 1.6 * box.width) if box.height > 6 else ""
    parts = [tag("rect", x=box.x, y=box.y, width=box.width, height=box.height, class_="target")]
    return (
        [*parts, tag("text", words, x=box.centre.x, y=box.centre.y + 2.5, class_="label")] if words else parts
    )


def _heat(spots: Sequence[Spot], height: float, blur_px: float) -> str:
    from scipy.ndimage import gaussian_filter

    x, y, seconds = np.array(spots).reshape(-1, 3).T
    cells = (max(1, round(height / _CELL_PX)), HALF // _CELL_PX)
    counts = np.histogram2d(y, x, cells, ((0, height), (0, HALF)), weights=seconds)[0]
    heat = gaussian_filter(counts, min(max(blur_px / _CELL_PX, 1.0), 10.0))
    share = np.sqrt(heat / (heat.max() or 1))
    # From clear yellow to red through which the page still shows, as RGBA.
    return png_address(
        np.stack([255 - 50 * share, 215 * (1 - share), 0 * share, 175 * share], -1).astype(np.uint8)
    )


def _scan_path(spots: Sequence[Spot]) -> list[Markup]:
    """Returns a numbered circle for each fixation, whose area follows its length."""
    parts = (
        [tag("path", d="M" + "L".join(f"{x:.0f} {y:.0f}" for x, y, _ in spots), class_="saccades")]
        if spots
        else []
    )
    for number, (x, y, seconds) in enumerate(spots, 1):
        radius = min(max(8 * seconds**0.5, 3.5), 14.0)
        parts.append(tag("circle", cx=round(x), cy=round(y), r=round(radius, 1), class_="fixation"))
        parts.append(tag("text", number, x=round(x + radius + 1), y=round(y - radius / 2), class_="order"))
    return parts

"""Where things go in the window. Sizes follow degrees of visual angle, as far as the screen has room."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import Look

_FEWEST_SLOTS = 5
_MOST_SLOTS = 7
_UNSEEN_SLOTS = 8  # where the input method shows the commands itself
_BUTTONS_ACROSS = 7
_BUTTONS_ACROSS_PORTRAIT = 6.5
_TALLEST_SLOT = 1.4  # buttons; on a tall screen the panels keep to the middle, which is easiest to see
_DESKTOP_PX = 1080  # below about this width, sites change to their layout for tablets
_LEAST_PAGE_SCALE = 0.67
_MOST_STRETCH = 1.7  # a tile gets at most this much taller than its screen's shape of tile
_UNEVEN_MERIT = 0.9  # rows of equal length are preferred


@dataclass(frozen=True)
class Layout:
    """The panels, the bar and the page's place, for one size of window."""

    bounds: Rect
    look: Look
    target_deg: float
    warns: bool = False  # it keeps room for the banner
    panels: bool = True  # False where the input method shows the commands. The slots then have no width.
    swapped: bool = False  # the two panels have changed sides
    px_per_deg: float = 0.0  # the true size of a degree, where `look.degree` had to shrink

    @cached_property
    def button_px(self) -> float:
        across = _BUTTONS_ACROSS_PORTRAIT if self.bounds.height > self.bounds.width else _BUTTONS_ACROSS
        return min(self.wanted_px, self.bounds.height / _FEWEST_SLOTS, self.bounds.width / across)

    @property
    def wanted_px(self) -> float:
        """The size that a button should have, if there were room."""
        return self.target_deg * (self.px_per_deg or self.look.degree)

    @cached_property
    def left(self) -> Rect:
        """The browser panel. It is at the right if the panels are `swapped`."""
        width = max(1.14 * self.button_px, min(6.2 * self.look.em, self.bounds.width / 7))
        panel = self.bounds._replace(width=round(width) if self.panels else 0)
        return self._opposite(panel) if self.swapped else panel

    @cached_property
    def right(self) -> Rect:
        """The page panel."""
        return self._opposite(self.left)

    @cached_property
    def bar(self) -> Rect:
        """The title and notices. Nothing in it can be chosen."""
        between = self.bounds.inset(self.left.width, 0)
        em = self.look.em
        return between._replace(height=round(2.1 * em if between.width > 30 * em else max(2.1 * em, 46)))

    @cached_property
    def page(self) -> Rect:
        return Rect(self.bar.x, self.bar.bottom, self.bar.width, self.bounds.bottom - self.bar.bottom)

    @cached_property
    def page_scale(self) -> float:
        """The page's extra zoom.

        Beside an input method's own display it is drawn smaller, so that it keeps its desktop layout.
        """
        return 1.0 if self.panels else min(1.0, max(_LEAST_PAGE_SCALE, self.page.width / _DESKTOP_PX))

    @cached_property
    def banner(self) -> Rect:
        """The place of a large warning. It has no height unless the layout `warns`."""
        height = round(min(3.4 * self.look.degree, self.page.height / 6)) if self.warns else 0
        return self.page._replace(height=height)

    @cached_property
    def content(self) -> Rect:
        """The page's place below the banner, with a margin."""
        return self.page.split_top(self.banner.height)[1].inset(
            round(0.45 * self.look.degree), round(0.2 * self.look.degree)
        )

    @cached_property
    def left_slots(self) -> list[Rect]:
        fitting = min(int(self.bounds.height / self.button_px + 1e-6), _MOST_SLOTS)
        spare = max(0.0, self.bounds.height - fitting * _TALLEST_SLOT * self.button_px)
        return self.left.inset(0, spare / 2).grid(1, fitting if self.panels else _UNSEEN_SLOTS)

    @cached_property
    def right_slots(self) -> list[Rect]:
        return [self._opposite(slot) for slot in self.left_slots]

    def grid(self, area: Rect, width: float, height: float, count: int | None = None) -> list[Rect]:
        """Returns cells of at least `width` by `height` buttons, in reading order.

        If `count` of them fit, exactly that many grow to fill the area.
        """
        unit = max(self.button_px, 5.6 * self.look.em)  # large text means fewer tiles
        columns = max(1, int(area.width / (width * unit)))
        rows = max(1, int(area.height / (height * unit) + 0.05))
        if count is None or not 0 < count <= columns * rows:
            return self.in_reading_order(area.grid(columns, rows), area)
        blocks = [
            _block(area, count, used, width * unit, height * unit)
            for used in range(math.ceil(count / columns), min(rows, count) + 1)
        ]
        best = max(blocks, key=lambda cells: _merit(cells, width / height))
        return self.in_reading_order(best, area)

    def in_reading_order(self, cells: list[Rect], area: Rect) -> list[Rect]:
        """Mirrors the cells within `area` if the language runs from right to left."""
        return [self.look.mirrored(cell, area) for cell in cells]

    def _opposite(self, rect: Rect) -> Rect:
        return rect._replace(x=self.bounds.x + self.bounds.right - rect.right)


def _block(area: Rect, count: int, rows: int, least_width: float, least_height: float) -> list[Rect]:
    """Returns `count` cells in that many rows, in the middle of the area.

    The rows are equally wide, so that the block has no hole. A few tiles stop short of filling the area,
    which leaves the eyes somewhere to rest.
    """
    columns = math.ceil(count / rows)
    widest = area.width * (0.5 if count == 1 else 0.75)
    width = min(area.width / columns, max(widest, 1.6 * least_width))
    tallest = min(area.height / 2, _MOST_STRETCH * width * least_height / least_width)
    height = min(area.height / rows, max(tallest, least_height))
    return even_rows(Rect.around(area.centre, columns * width, rows * height), count, rows)


def even_rows(area: Rect, count: int, rows: int) -> list[Rect]:
    """Divides all of the area into `count` cells. The rows differ by one cell at most."""
    lines = area.grid(1, rows)
    shortest, longer_rows = divmod(count, rows)
    return [
        cell for index, line in enumerate(lines) for cell in line.grid(shortest + (index < longer_rows), 1)
    ]


def _merit(cells: list[Rect], aspect: float) -> float:
    """Rates a block by the largest tile of the wanted shape that fits into its smallest cell."""
    first = cells[0]
    evenness = _UNEVEN_MERIT ** (4 * (cells[-1].width / first.width - 1))
    return float(evenness) * min(first.width / aspect, first.height)

"""Finds a place for each hint near its element, where it hides no word and no other hint."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.geometry import Rect
from gazebrowser.decoding.p300.epochs import Mask

BLOCK_PX = 2
_EDGE_CONTRAST = 24  # of 255, between two pixels
_RULE_PX = 24  # an edge that runs this far is a border, and no stroke of a letter
# How far a hint may be from its element, in heights of a hint.
_NEAR = 1.0
_FAR = 14.0
_ROOMY = 3  # an element this many times as wide and as tall as a hint may have it inside


def ink_of(grey: NDArray[np.uint8]) -> Mask:
    """Returns which blocks of a grey picture [height, width] hold letters or other detail."""
    levels = grey.astype(np.int16)
    height, width = (side // _RULE_PX * _RULE_PX for side in (grey.shape[0] - 1, grey.shape[1] - 1))
    down = np.abs(levels[1:, :-1] - levels[:-1, :-1]) > _EDGE_CONTRAST
    across = np.abs(levels[:-1, 1:] - levels[:-1, :-1]) > _EDGE_CONTRAST
    # Long straight edges are borders, which a hint may cover.
    down[:, :width] &= ~down[:, :width].reshape(len(down), -1, _RULE_PX).all(2).repeat(_RULE_PX, 1)
    across[:height] &= ~across[:height].reshape(-1, _RULE_PX, across.shape[1]).all(1).repeat(_RULE_PX, 0)
    edges = np.pad(down | across, ((0, 1 + grey.shape[0] % 2), (0, 1 + grey.shape[1] % 2)))
    ink: Mask = edges[::2, ::2] | edges[1::2, ::2] | edges[::2, 1::2] | edges[1::2, 1::2]
    return ink


class FreeSpace:
    """The blank parts of a page, which hints take up one by one."""

    def __init__(self, bounds: Rect, ink: Mask | None = None) -> None:
        self._bounds = bounds
        self._taken = np.zeros((int(bounds.height / BLOCK_PX), int(bounds.width / BLOCK_PX)), bool)
        if ink is not None:
            rows, columns = np.minimum(ink.shape, self._taken.shape)
            self._taken[:rows, :columns] = ink[:rows, :columns]

    def part(self, area: Rect) -> FreeSpace:
        """Returns a copy in which nothing is free outside `area`."""
        part = FreeSpace(self._bounds, np.ones_like(self._taken))
        blocks = self._blocks(area)
        part._taken[blocks] = self._taken[blocks]
        return part

    def take(self, rect: Rect) -> None:
        self._taken[self._blocks(rect)] = True

    def spot_by(self, element: Rect, size: tuple[float, float], reach: float) -> Rect | None:
        """Takes and returns the best free place within `reach` of the element, or None.

        The best place is just before the element's start.
        """
        width, height = size
        rows, columns = self._blocks(element.inset(-reach - width, -reach - height))
        # A summed-area table counts the taken blocks under every possible place at once.
        taken_sums = np.pad(self._taken[rows, columns].cumsum(0, np.int32).cumsum(1), ((1, 0), (1, 0)))
        tall = -int(-height // BLOCK_PX)
        wide = -int(-width // BLOCK_PX)
        ys, xs = np.nonzero(
            taken_sums[tall:, wide:] + taken_sums[:-tall, :-wide]
            == taken_sums[tall:, :-wide] + taken_sums[:-tall, wide:]
        )
        if not len(xs):
            return None
        x = self._bounds.x + (xs + columns.start) * BLOCK_PX
        y = self._bounds.y + (ys + rows.start) * BLOCK_PX
        aside = np.maximum(0, np.maximum(element.x - x - width, x - element.right))
        apart = np.maximum(0, np.maximum(element.y - y - height, y - element.bottom))
        off_line = np.abs(y - element.y - min(element.height - height, height) / 2)
        costs = aside + apart + 0.6 * off_line + 0.02 * np.abs(x + width - element.x)
        best = int(costs.argmin())
        spot = Rect(float(x[best]), float(y[best]), width, height)
        self.take(spot.inset(-1))
        return spot

    def _blocks(self, rect: Rect) -> tuple[slice, slice]:
        def span(start: float, end: float) -> slice:
            return slice(max(0, int(start // BLOCK_PX)), max(0, -int(-end // BLOCK_PX)))

        x, y = rect.x - self._bounds.x, rect.y - self._bounds.y
        return span(y, y + rect.height), span(x, x + rect.width)


def place_hints(
    elements: Sequence[Rect],
    sizes: Sequence[tuple[float, float]],
    needed: Sequence[bool],
    free_space: FreeSpace,
) -> list[Rect | None]:
    """Returns a place for each element's hint, or None if no free one is near.

    A hint that is `needed` chooses first, and may go further away.
    """
    for element, (width, height) in zip(elements, sizes, strict=True):
        if min(element.width / width, element.height / height) < _ROOMY:
            free_space.take(element)
    placed: list[Rect | None] = [None] * len(elements)
    # Small elements have the fewest good places, so they choose first.
    order = sorted(range(len(elements)), key=lambda at: (not needed[at], elements[at].area))
    for reach in (_NEAR, _FAR):
        for at in order:
            if placed[at] is None and (needed[at] or reach == _NEAR):
                placed[at] = free_space.spot_by(elements[at], sizes[at], reach * sizes[at][1])
    return placed

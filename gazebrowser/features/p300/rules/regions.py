"""Divides a crowded page into small regions that follow its own structure, and keep its order."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Target
from gazebrowser.features.p300.rules.matrix import Cell

MOST_IN_REGION = 14  # unless the regions would then outnumber their cells
_NAME_WORDS = 4
_LINE_PX = 16
_GRID = 160  # cells on each side, in which the targets are counted
# The costs of a division. One more region costs 1.
_STRANGER = 0.6  # for each target that lies in the frame of a region that it is not in
_BROKEN_GROUP = 0.7  # for a region that holds a part of some group, together with targets from outside it
_DEEPEST_CUT = 0.6
_SPRAWL = 2.0  # for a frame as large as the page
_Floats = NDArray[np.float64]


def in_page_order(targets: Sequence[Target]) -> list[Target]:
    """Returns the targets frame by frame in the page's own order. Those with no place in it follow by lines."""
    tops: dict[str, float] = {}
    for target in targets:
        if target.outline is not None:
            tops[target.outline.frame] = min(target.rect.y, tops.get(target.outline.frame, math.inf))

    def place(target: Target) -> tuple[float, str, float, float]:
        if (outline := target.outline) is None:
            return math.inf, "", target.rect.y // _LINE_PX, target.rect.x
        return tops[outline.frame], outline.frame, outline.order, 0

    return sorted(targets, key=place)


def small_regions(ordered: Sequence[Target], room: int) -> list[Sequence[Target]]:
    """Divides targets that are `in_page_order` into at least two regions, and at most `room`."""
    longest = min(max(MOST_IN_REGION, math.ceil(len(ordered) / room)), len(ordered) - 1)
    costs = _costs(ordered, longest)
    extra = 0.0
    while len(cuts := _cheapest_cuts(costs + extra)) > room + 1:
        extra = 4 * extra + 1
    return [ordered[start:end] for start, end in pairwise(cuts)]


def frame_of(targets: Sequence[Target]) -> Rect:
    """Returns the rectangle around the targets, with all lines of a link that wraps."""
    return reduce(Rect.union, (rect for target in targets for rect in (target.rect, *target.parts)))


def region_cell(number: int, part: Sequence[Target]) -> Cell:
    """Returns a region's cell. It is named after the first of its most prominent targets."""
    words = max(part, key=lambda target: target.prior * (len(target.label) > 2)).label.split()
    name = " ".join(words[:_NAME_WORDS]) + ("…" if words[_NAME_WORDS:] else "")
    region = Target(f"region:{number}", "command", name, frame_of(part), sum(one.prior for one in part))
    return Cell(region, str(number), tuple(target.id for target in part))


def _depths(ordered: Sequence[Target]) -> _Floats:
    """Returns how deep in the page's groups each cut lies, from before the first target to after the last."""
    depths = np.zeros(len(ordered) + 1)
    for at, (before, target) in enumerate(pairwise(ordered), 1):
        if before.outline and target.outline and before.outline.frame == target.outline.frame:
            depths[at] = target.outline.shared_groups
    return depths


def _costs(ordered: Sequence[Target], longest: int) -> _Floats:
    """Returns the cost [length - 1, start] of each possible region. It is infinite past the last target."""
    count = len(ordered)
    depths = _depths(ordered)
    frames = (frame_of([target]) for target in ordered)
    boxes = np.array([(frame.x, frame.y, frame.right, frame.bottom) for frame in frames])
    corner = boxes[:, :2].min(0)
    size = np.maximum(boxes[:, 2:].max(0) - corner, 1)
    boxes = (boxes - np.tile(corner, 2)) / np.tile(size, 2)
    # A summed-area table counts the targets in every possible frame at once.
    centres = np.rint((boxes[:, :2] + boxes[:, 2:]) / 2 * _GRID).astype(int) + 1
    table = np.zeros((_GRID + 2, _GRID + 2))
    np.add.at(table, tuple(centres.T), 1)
    table = table.cumsum(0).cumsum(1)
    costs = np.full((longest, count), np.inf)
    low = boxes[:, :2]
    high = boxes[:, 2:]
    shallowest_inside = np.full(count, np.inf)
    for length in range(1, longest + 1):
        starts = count - length + 1
        low = np.minimum(low[:starts], boxes[length - 1 :, :2])
        high = np.maximum(high[:starts], boxes[length - 1 :, 2:])
        if length > 1:
            shallowest_inside = np.minimum(shallowest_inside[:starts], depths[length - 1 : count])
        left, top = np.rint(low * _GRID).astype(int).T
        right, bottom = np.rint(high * _GRID).astype(int).T + 1
        inside = table[right, bottom] - table[left, bottom] - table[right, top] + table[left, top]
        broken = (shallowest_inside < depths[:starts]).astype(int) + (shallowest_inside < depths[length:])
        costs[length - 1, :starts] = (
            1
            + _STRANGER * (inside - length)
            + _BROKEN_GROUP * broken
            + _DEEPEST_CUT * depths[length:] / max(depths.max(), 1)
            + _SPRAWL * (high - low).prod(1)
        )
    return costs


def _cheapest_cuts(costs: _Floats) -> list[int]:
    """Returns where the regions of the cheapest division start, and where the last one ends."""
    longest, count = costs.shape
    from_here = np.zeros(count + longest)
    lengths = np.zeros(count, int)
    for start in reversed(range(count)):
        totals = costs[:, start] + from_here[start + 1 : start + 1 + longest]
        lengths[start] = totals.argmin() + 1
        from_here[start] = totals[lengths[start] - 1]
    cuts = [0]
    while cuts[-1] < count:
        cuts.append(cuts[-1] + int(lengths[cuts[-1]]))
    return cuts

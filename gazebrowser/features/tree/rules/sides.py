"""Puts a Scene's targets in order from left to right, and finds where to divide them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gazebrowser.core.scene import Gesture, Scene, Target
from gazebrowser.features.imagery.rules.reliability import Floats
from gazebrowser.features.tree.rules.fork import leaves_of
from gazebrowser.features.tree.rules.tree import left_count
from gazebrowser.selection.ordering import UNDO, is_own

_MOST_FOR_OPTIMUM = 60  # among more targets, an even cut is as good
_PAGE_WEIGHT = 22.0  # of all a page's elements at most, against about 15 for the rest
_WHOLE_WIDTH = 0.75  # of the page; a scrolling edge this wide moves the page itself
_EDGE_SHARE = 0.2  # of such an edge, at its left end, stands for it
_SCROLLING_WEIGHT = 1.7  # it shares the first side with all the panel's buttons


def from_left_to_right(scene: Scene, with_undo: bool) -> list[Target]:
    """Returns all that the tree offers by the place of its middle, and within a column from the top.

    The page's own scrolling edges are moved to its left end, so that scrolling needs no look at its links.
    """
    leaves = []
    for target in leaves_of(scene, with_undo, _PAGE_WEIGHT):
        if _scrolls_the_page(target, scene):
            left_end = target.rect._replace(width=_EDGE_SHARE * target.rect.width)
            leaves.append(replace(target, rect=left_end, prior=_SCROLLING_WEIGHT * target.prior))
        else:
            leaves.append(target)

    at_the_edge = (t for t in leaves if not (is_own(t) or t.on_page) and abs(t.rect.x - scene.bounds.x) < 1)
    first_column = min((round(target.rect.centre.x) for target in at_the_edge), default=-math.inf)

    def place(target: Target) -> tuple[float, float]:
        if is_own(target):  # at the ends of the strip, so Undo is at the foot of the first column
            return (first_column if target.id == UNDO else math.inf), math.inf
        if target.gesture is Gesture.HOLD and _scrolls_the_page(scene.find(target.id) or target, scene):
            return target.rect.x, target.rect.y
        return round(target.rect.centre.x), target.rect.centre.y

    return sorted(leaves, key=place)


def _scrolls_the_page(target: Target, scene: Scene) -> bool:
    is_wide = scene.page is not None and target.rect.width > _WHOLE_WIDTH * scene.page.width
    return target.gesture is Gesture.HOLD and is_wide


def count_before_page(targets: Sequence[Target]) -> int:
    """Returns how many targets lie left of the page's first element, or 0 if it has none."""
    return next((at for at, target in enumerate(targets) if target.on_page), 0)


def even_cut(weights: Floats) -> int:
    """Returns how many of two or more targets go left, so that the sides are most nearly equally likely."""
    return int(np.abs(np.cumsum(weights)[:-1] - weights.sum() / 2).argmin()) + 1


def shortest_cut(weights: Floats) -> int:
    """Returns the first cut of the tree that takes the fewest commands when none is wrong."""
    return left_count(weights.tolist()) if len(weights) <= _MOST_FOR_OPTIMUM else even_cut(weights)


def cut_beside(leader: int, probabilities: Floats) -> int:
    """Returns the cut that parts the leader from the likelier of the two groups that flank it."""
    before = probabilities[:leader].sum()
    after = probabilities[leader + 1 :].sum()
    return leader if before > after or leader == len(probabilities) - 1 else leader + 1

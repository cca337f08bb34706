"""Which page targets a gaze point may mean."""

import math
from collections.abc import Iterable

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Target


def nearest_part(target: Target, gaze: Point) -> Rect:
    """Returns the target's rectangle that is nearest to the gaze. A link that wraps has several."""
    return min((target.rect, *target.parts), key=lambda rect: rect.distance_to(gaze))


def likeliest(
    targets: Iterable[Target], gaze: Point, error_px: float, reach_px: float
) -> list[tuple[Target, float]]:
    """Returns the targets within reach with their probabilities, best first.

    `error_px` is the error on one axis.
    """
    scored = []
    for target in targets:
        part = nearest_part(target, gaze)
        if part.distance_to(gaze) <= reach_px:
            across = _density(gaze.x - part.centre.x, part.width, error_px)
            down = _density(gaze.y - part.centre.y, part.height, error_px)
            scored.append((target, target.prior * across * down))
    total = sum(score for _, score in scored) or 1.0
    return sorted(((target, score / total) for target, score in scored), key=lambda pair: -pair[1])


def _density(from_centre: float, size: float, error: float) -> float:
    """Returns the likelihood of a gaze this far from a target's centre, on one axis.

    It is flat over the middle half of the target, and heavy-tailed, since trackers now and then are far off.
    """
    beyond = max(abs(from_centre) - size / 4, 0.0)
    scale = math.hypot(error, size / 8)
    return math.pow(1 + (beyond / scale) ** 2 / 4, -2.5) / math.pow(scale + size / 4, 0.8)

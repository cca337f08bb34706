"""Calibrates and checks any source of gaze from looks at known points. Places are in degrees of visual angle."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.decoding.offsets import OffsetCorrection

SETTLE_S = 1.0
COLLECT_S = 1.0
_LEAST_SAMPLES = 4
_REACHED_DEG = 4.5  # a point that is missed by more is out of the eye's reach, or the tracker's
# One eye is clearly better if its error is below this share of both eyes' error, and lower by this margin.
_CLEARLY_BETTER_SHARE = 0.6
_CLEARLY_BETTER_DEG = 0.4
_FARTHEST_DEG = 8.0  # further off, the person was looking elsewhere


class Glance(NamedTuple):
    """Where a tracker reported the gaze while the person looked at a known point."""

    target: Point
    reported: Point  # the median
    spread_deg: float  # RMS distance from it
    seen_share: float = 1.0  # of the samples


class Quality(NamedTuple):
    """The result of a gaze check."""

    accuracy_deg: float  # mean over the points
    precision_deg: float  # median over the points
    worst_deg: float
    points: int

    @property
    def target_deg(self) -> float:
        """The width of a button that holds the gaze at the worst point, rounded up to a quarter of a degree."""
        return math.ceil(2 * (self.worst_deg + self.precision_deg) * 4) / 4


def glance_at(target: Point, samples: Sequence[GazeSample]) -> Glance | None:
    """Sums up the samples of one look at `target`. Returns None if the eyes were not seen, or were elsewhere."""
    seen = np.array([sample[1:] for sample in samples if sample.valid])
    if len(seen) < max(_LEAST_SAMPLES, len(samples) / 12):
        return None
    reported = Point(*map(float, np.median(seen, axis=0)))
    distances = np.hypot(*(seen - reported).T)
    # A blink or a glance away is not the tracker's noise.
    steady = distances[distances <= max(1.0, 4 * float(np.median(distances)))]
    is_near = reported.distance_to(target) <= _FARTHEST_DEG
    if not is_near:
        return None
    spread_deg = float(np.sqrt(np.mean(steady**2)))
    return Glance(target, reported, spread_deg, seen_share=len(seen) / len(samples))


def measure(glances: Sequence[Glance], correction: OffsetCorrection) -> Quality:
    """Returns the accuracy and precision of the glances, with the correction applied."""
    errors = [correction.correct(glance.reported).distance_to(glance.target) for glance in glances]
    precision = float(np.median([glance.spread_deg for glance in glances]))
    return Quality(float(np.mean(errors)), precision, max(errors), len(glances))


def calibrate(
    fitted: Sequence[Glance], checked: Sequence[Glance], present: OffsetCorrection
) -> OffsetCorrection:
    """Returns a correction learned from `fitted`, or `present` if that does better on `checked`."""
    learned = OffsetCorrection()
    for glance in fitted:
        learned.learn(glance.reported, Rect(*glance.target, 0, 0))
    accuracy_deg = measure(checked, learned).accuracy_deg
    if accuracy_deg > measure(checked, present).accuracy_deg:
        return present
    return OffsetCorrection(offset._replace(miss=accuracy_deg) for offset in learned.samples)


def is_reached(glance: Glance | None, correction: OffsetCorrection) -> bool:
    """Whether the corrected gaze came near enough to the glance's target."""
    return (
        glance is not None and correction.correct(glance.reported).distance_to(glance.target) <= _REACHED_DEG
    )


def reached_part(reached: Mapping[Point, bool]) -> Rect | None:
    """Returns the largest rectangle of a grid of points in which every point was reached.

    The points and the rectangle are in percent of the screen. It returns None if the rectangle would hold
    less than two rows by two columns.
    """

    def spans(places: list[float]) -> list[tuple[float, float]]:
        """Returns the two edges of every run of at least two neighbouring places.

        An edge lies two fifths of the way from the place outside the run to the one inside it, or else
        at the edge of the screen.
        """
        edges = []
        for first, last in itertools.combinations(range(len(places)), 2):
            start = 0 if first == 0 else 0.6 * places[first - 1] + 0.4 * places[first]
            end = 100 if last == len(places) - 1 else 0.6 * places[last + 1] + 0.4 * places[last]
            edges.append((start, end))
        return edges

    across = spans(sorted({point.x for point in reached}))
    down = spans(sorted({point.y for point in reached}))
    parts = (Rect(left, top, right - left, bottom - top) for left, right in across for top, bottom in down)
    whole = (part for part in parts if all(hit for point, hit in reached.items() if part.contains(point)))
    return max(whole, key=lambda part: part.area, default=None)


def eye_error_deg(glances: Sequence[Glance | None]) -> float:
    """Returns one eye's mean error plus spread, without the constant offset that a calibration would remove.

    A point at which the eye was not seen counts as an error of `_REACHED_DEG`.
    """
    errors = np.array([(*np.subtract(one.reported, one.target), one.spread_deg) for one in glances if one])
    if len(errors) < len(glances) / 2:
        return _FARTHEST_DEG
    uneven = np.hypot(*(errors[:, :2] - np.median(errors[:, :2], axis=0)).T) + errors[:, 2]
    unseen = [_REACHED_DEG] * (len(glances) - len(errors))
    return float(np.mean([*uneven, *unseen]))


def better_eye(errors_deg: Mapping[str, float]) -> str:
    """Returns "left" or "right" if that eye alone is clearly better, and otherwise "both"."""
    best = min(errors_deg, key=errors_deg.__getitem__, default="both")
    both = errors_deg.get("both", 0.0)
    limit_deg = min(_CLEARLY_BETTER_SHARE * both, both - _CLEARLY_BETTER_DEG)
    return best if errors_deg and errors_deg[best] < limit_deg else "both"

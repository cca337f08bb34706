"""Learns the tracker's offset across the screen from confirmed selections.

Each axis is a Gaussian process over the place where the tracker reported the gaze. All in degrees.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from gazebrowser.core.deferred import np
from gazebrowser.core.geometry import Point, Rect

if TYPE_CHECKING:
    from numpy.typing import NDArray


_MOST_SAMPLES = 240
_FLAT_DEG = 0.7  # spread of an offset that is the same everywhere
_SMOOTH_PARTS_DEG = ((0.8, 14.0), (0.45, 3.5))  # spread and reach of the parts that vary across the screen
_VARIANCE = _FLAT_DEG**2 + sum(spread**2 for spread, _ in _SMOOTH_PARTS_DEG)
_HABIT_DEG = (1.2, 1.8)  # likewise, of the part that only buttons teach
_BUTTON_DEG = 2.5
_SCATTER_DEG = 0.4  # what no map explains
_FIRST_ERROR_DEG = 0.8
_LEAST_ERROR_DEG = 0.35
_SAME_PLACE_DEG = 0.2
_LARGEST_MISS_DEG = 8.0
_AIMED_MARGIN_DEG = 1.5  # people look at least this far inside a large target's edge
_CROWDED_SHARE = 0.93  # of the variance; samples that share more are at one place
_RECENT_MISSES = 30
_AGEING_SAMPLES = 60  # each so many newer samples add a sample's first noise once more
_LARGEST_VARIANCE_FACTOR = 9.0


class OffsetSample(NamedTuple):
    """The tracker said (x, y), which was (dx, dy) from the middle of a target of this size."""

    x: float
    y: float
    dx: float
    dy: float
    width: float
    height: float
    miss: float  # the error that was left under the correction of that moment


class _Fit(NamedTuple):
    """The Gaussian processes of both axes, fitted to some samples."""

    places: NDArray[np.float64]  # [samples, 2]
    buttons: NDArray[np.bool_]  # which samples came from a button
    weights: NDArray[np.float64]  # [samples, 2]
    precision: NDArray[np.float64]  # [samples, samples]
    variance_factor: float  # how many times the usual variance this person's offsets have


class OffsetCorrection:
    """A smooth map of the tracker's offset and of its remaining error, in degrees."""

    def __init__(self, samples: Iterable[OffsetSample] = ()) -> None:
        self.samples = list(samples)[-_MOST_SAMPLES:]
        self.error_deg = _FIRST_ERROR_DEG  # typical error on one axis after correction
        self._last: tuple[Point, Point] | None = None  # a place and its offset
        self._fitted: _Fit | None = None
        self._note_change()

    def error_at(self, reported: Point) -> float:
        """Returns the expected error on one axis in degrees. It is larger where little has been learned."""
        if not self.samples:
            return self.error_deg
        near = _covariance(np.array([reported]), self._fit.places)[0]
        unknown = self._fit.variance_factor * (_VARIANCE - float(near @ self._fit.precision @ near))
        return math.sqrt(self.error_deg**2 + max(unknown, 0.0))

    def correct(self, reported: Point) -> Point:
        """Returns the reported point less the offset that was learned for that place."""
        if not self.samples:
            return reported
        if self._last is None or self._last[0].distance_to(reported) > _SAME_PLACE_DEG:
            place = np.array([reported])
            near = _covariance(place, self._fit.places) + self._fit.buttons * _habit(place, self._fit.places)
            dx, dy = near[0] @ self._fit.weights
            self._last = (reported, Point(float(dx), float(dy)))
        offset = self._last[1]
        return Point(reported.x - offset.x, reported.y - offset.y)

    def learn(self, reported: Point, target: Rect) -> bool:
        """Adds the sample of a look at `target`. Returns False if the look was too far off to be used."""
        dx, dy = reported.x - target.centre.x, reported.y - target.centre.y
        if target.distance_to(reported) > _LARGEST_MISS_DEG:
            return False
        # People look anywhere along a long target, so only a miss beyond its middle part counts as error.
        middle = target.inset(
            min(target.width / 2, _AIMED_MARGIN_DEG), min(target.height / 2, _AIMED_MARGIN_DEG)
        )
        miss = middle.distance_to(self.correct(reported))
        self.samples.append(OffsetSample(*reported, dx, dy, target.width, target.height, miss))
        if len(self.samples) > _MOST_SAMPLES:
            # Buttons teach the same few places over and over. One of those goes, and rare places stay.
            older = self._fit.places[: _MOST_SAMPLES // 2]
            crowding = (_covariance(older, self._fit.places) > _CROWDED_SHARE * _VARIANCE).sum(axis=1)
            del self.samples[int(np.argmax(crowding))]
        self._note_change()
        return True

    def retract(self, count: int) -> None:
        """Drops the newest samples, which came from a click that was not meant."""
        if count:
            del self.samples[-count:]
            self._note_change()

    @property
    def _fit(self) -> _Fit:
        """The map of the present samples. It is worked out when it is first needed, and so not at the start."""
        if self._fitted is None:
            self._fitted = _fit_of(self.samples)
        return self._fitted

    def _note_change(self) -> None:
        self._last = None
        self._fitted = None
        misses = [_FIRST_ERROR_DEG * math.sqrt(2)] * 3 + [offset.miss for offset in self.samples]
        recent = misses[-_RECENT_MISSES:]
        mean_square = sum(miss * miss for miss in recent) / len(recent)
        self.error_deg = max(_LEAST_ERROR_DEG, math.sqrt(mean_square / 2))


def _fit_of(samples: list[OffsetSample]) -> _Fit:
    table = np.array(samples)
    places = table[:, :2]
    offsets = table[:, 2:4]
    sizes = table[:, 4:6]
    buttons = sizes.min(axis=1) > _BUTTON_DEG
    covariance = _covariance(places, places)
    covariance += np.outer(buttons, buttons) * _habit(places, places)
    # Old samples count less, since heads shift; so do large targets, whose middle is a guess.
    age = np.arange(len(table))[::-1]
    noise = (_SCATTER_DEG**2 + (sizes / 6) ** 2) * (1 + age / _AGEING_SAMPLES)[:, None]
    vertical_factor = float(np.mean(offsets[:, 1] ** 2)) / (_VARIANCE / 2)
    variance_factor = min(max(vertical_factor, 1.0), _LARGEST_VARIANCE_FACTOR)
    noise /= variance_factor
    precision = np.linalg.inv(covariance + np.diag(noise[:, 1])).astype(np.float64)
    weights = [
        _robust_weights(covariance, offsets[:, axis], noise[:, axis], variance_factor) for axis in (0, 1)
    ]
    return _Fit(places, buttons, np.column_stack(weights), precision, variance_factor)


def _covariance(first: NDArray[np.float64], second: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns the kernel between two sets of [places, 2]: a constant plus two Gaussians of the distance."""
    squared = (first[:, :1] - second[:, 0]) ** 2 + (first[:, 1:] - second[:, 1]) ** 2
    total = np.full(squared.shape, _FLAT_DEG**2)
    for spread, reach in _SMOOTH_PARTS_DEG:
        total += spread**2 * np.exp(squared / (-2 * reach**2))
    return total


def _habit(first: NDArray[np.float64], second: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns the kernel of the offset that only buttons teach.

    People look at a button wherever it works for them. That offset holds there, and not across the page.
    """
    spread, reach = _HABIT_DEG
    squared = (first[:, :1] - second[:, 0]) ** 2 + (first[:, 1:] - second[:, 1]) ** 2
    return np.asarray(spread**2 * np.exp(squared / (-2 * reach**2)), dtype=np.float64)


def _robust_weights(
    covariance: NDArray[np.float64], offsets: NDArray[np.float64], noise: NDArray[np.float64], size: float
) -> NDArray[np.float64]:
    """Fits twice, the second time with less trust in samples that disagree, such as wrong clicks."""
    residuals = noise * np.linalg.solve(covariance + np.diag(noise), offsets)
    noise = np.maximum(noise, residuals**2 / (2 * size))
    return np.asarray(np.linalg.solve(covariance + np.diag(noise), offsets), dtype=np.float64)

"""Scores an epoch by its covariance with the typical responses: Xdawn filters, tangent space, logistic regression."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pyriemann.estimation import Covariances
from pyriemann.spatialfilters import Xdawn
from pyriemann.tangentspace import TangentSpace
from scipy.stats import binom
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score
from sklearn.model_selection import StratifiedKFold

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.decoding.errp.epochs import TIMES_S, Epochs, Floats
from gazebrowser.decoding.tangent import space_at

VERSION = 1
FEWEST_OF_EACH = 8
_FOLDS = 5
_FILTERS = 4
_LOUDEST = 3.0  # times an epoch's usual size
# Electrodes share most of their signal, so the usual shrinkage would hide how they differ.
_RIDGE = 1e-4
_OFFER_CHANCE = 0.6  # the chance of an error at which undoing is offered
_SIGNIFICANCE = 0.05
_MOST_BLANK_SHARE = 0.1
Arrays = dict[str, NDArray[Any]]


class Rates(NamedTuple):
    """Counts of selections that the detector had not learned from."""

    errors: int
    caught: int
    correct: int
    false_alarms: int

    @classmethod
    def of(cls, wrong: NDArray[np.bool_], alarms: NDArray[np.bool_]) -> Rates:
        return cls(
            errors=int(np.sum(wrong)),
            caught=int(np.sum(wrong & alarms)),
            correct=int(np.sum(~wrong)),
            false_alarms=int(np.sum(~wrong & alarms)),
        )

    @property
    def gain(self) -> bool:
        """Whether offering to undo pays, which it does if most offers are right beyond chance.

        A right offer saves about one selection, and a false one costs one.
        """
        return bool(binom.sf(self.caught - 1, self.caught + self.false_alarms, 0.5) < _SIGNIFICANCE)


@dataclass(frozen=True, eq=False)
class Detector:
    """A trained error detector, with its threshold and its measured rates."""

    channels: tuple[str, ...]
    parts: Arrays
    threshold: float
    auc: float  # cross-validated, like the rates
    rates: Rates

    def scores(self, data: Floats, channels: tuple[str, ...]) -> Floats:
        """Returns a score for each epoch of [epochs, channels, TIMES_S] in microvolts. Higher means an error."""
        return _scores(self.parts, data[:, [channels.index(name) for name in self.channels]])

    def to_arrays(self) -> Arrays:
        plain = {"channels": self.channels, "threshold": self.threshold, "auc": self.auc, "rates": self.rates}
        parts = {f"part.{key}": value for key, value in self.parts.items()}
        return {**{key: np.asarray(value) for key, value in plain.items()}, **parts}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> Detector:
        parts = {key.removeprefix("part."): arrays[key] for key in arrays if key.startswith("part.")}
        channels = tuple(arrays["channels"].tolist())
        rates = Rates(*arrays["rates"].tolist())
        _scores(parts, np.ones((1, len(channels), len(TIMES_S))))  # a damaged one must fail here
        return cls(channels, parts, float(arrays["threshold"]), float(arrays["auc"]), rates)


def train(epochs: Epochs) -> Detector:
    """Trains a detector, and sets its threshold and rates by cross-validation.

    Raises InputError if there are too few wrong or right selections, or the EEG is flat.
    """
    wrong = epochs.wrong
    if min(wrong.sum(), (~wrong).sum()) < FEWEST_OF_EACH:
        raise InputError(
            tr(
                "Type more sentences. The computer needs {least} wrong and {least} right choices, and has {wrong} wrong and {right} right so far.",
                least=FEWEST_OF_EACH,
                wrong=wrong.sum(),
                right=(~wrong).sum(),
            )
        )
    spread = np.median(np.abs(epochs.data), (0, 2))
    # An electrode that failed in a sitting was blanked in that sitting's epochs.
    present = np.mean(~epochs.data.any(axis=2), axis=0) <= _MOST_BLANK_SHARE
    alive = np.flatnonzero(present & (spread > max(1e-3 * float(np.median(spread)), 1e-6)))
    if not len(alive):
        raise InputError(tr("The EEG shows no signal. Check the electrodes, and record again."))
    data = epochs.data[:, alive]
    held_out = np.zeros(len(wrong))
    for known, new in StratifiedKFold(_FOLDS).split(data, wrong):
        held_out[new] = _scores(_fit(data[known], wrong[known]), data[new])
    odds = LogisticRegression(C=100).fit(held_out[:, None], wrong)
    slope = float(odds.coef_[0, 0])
    bias = float(odds.intercept_[0])
    threshold = (np.log(_OFFER_CHANCE / (1 - _OFFER_CHANCE)) - bias) / slope if slope > 0 else np.inf
    return Detector(
        tuple(epochs.channels[row] for row in alive),
        _fit(data, wrong),
        float(threshold),
        float(roc_auc_score(wrong, held_out)),
        Rates.of(wrong, held_out > threshold),
    )


def evaluate(training: Epochs, test: Epochs) -> dict[str, object]:
    """Trains on one set of epochs, and returns the figures on the other."""
    detector = train(training)
    if missing := [name for name in detector.channels if name not in test.channels]:
        raise InputError(f"The test recording lacks {' '.join(missing)}. Give recordings from one headset.")
    if test.wrong.all() or not test.wrong.any():
        raise InputError("The part to test on needs both wrong and right selections. Record more.")
    scores = detector.scores(test.data, test.channels)
    rates = Rates.of(test.wrong, scores > detector.threshold)
    return {
        "auc": float(roc_auc_score(test.wrong, scores)),
        **rates._asdict(),
        "allowed": detector.rates.gain,
    }


def _fit(data: Floats, wrong: NDArray[np.bool_]) -> Arrays:
    parts = {"limit": np.asarray(_LOUDEST * np.median(data.std((1, 2))))}
    background = np.atleast_2d(np.cov(np.hstack(list(_limited(parts, data)))))
    background += _RIDGE * background.diagonal().mean() * np.eye(len(background))
    xdawn = Xdawn(min(_FILTERS, max(1, data.shape[1] // 2)), baseline_cov=background)
    xdawn.fit(_limited(parts, data), wrong)
    parts |= {"filters": xdawn.filters_, "responses": xdawn.evokeds_}
    space = TangentSpace()
    tangents = space.fit_transform(_covariances(parts, data))
    regression = LogisticRegression(class_weight="balanced", max_iter=300).fit(tangents, wrong)
    return {
        **parts,
        "centre": space.reference_,
        "weights": regression.coef_[0],
        "bias": regression.intercept_,
    }


def _limited(parts: Arrays, data: Floats) -> Floats:
    """Returns the epochs, with those that hold an artefact scaled down to the limit."""
    tamed: Floats = data / np.maximum(1, data.std((1, 2), keepdims=True) / parts["limit"])
    return tamed


def _covariances(parts: Arrays, data: Floats) -> Floats:
    responses = np.broadcast_to(parts["responses"], (len(data), *parts["responses"].shape))
    joined = np.hstack([responses, parts["filters"] @ _limited(parts, data)])
    covariances: Floats = Covariances("oas").transform(joined)
    return covariances


def _scores(parts: Arrays, data: Floats) -> Floats:
    tangents = space_at(parts["centre"]).transform(_covariances(parts, data))
    scores: Floats = tangents @ parts["weights"] + parts["bias"]
    return scores

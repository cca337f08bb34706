"""The interface of all imagery decoders."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit
from sklearn.base import BaseEstimator, ClassifierMixin

from gazebrowser.decoding.imagery.features import FREQUENCIES_HZ, MOTOR_BAND_HZ
from gazebrowser.decoding.imagery.signal import Floats, Ints
from gazebrowser.decoding.imagery.tasks import STEP_S

Arrays = dict[str, NDArray[Any]]
RESTING = 2  # the label beside Side.LEFT and Side.RIGHT


class Decoder(ClassifierMixin, BaseEstimator):  # type: ignore[misc]
    """The base of the imagery decoders, as a scikit-learn estimator.

    X is [windows, channels, samples] in microvolts and in order of time; y is 0 for left, 1 for right and 2 for
    rest. One stage tells right from left. Given rest, another tells imagery from rest, as in SLEP. All that is
    learned is plain arrays, so that a model is stored with no pickle.
    """

    window_s: ClassVar[float] = 1.0

    def __init__(self, channels: tuple[str, ...] = (), rate_hz: float = 128.0) -> None:
        self.channels = channels
        self.rate_hz = rate_hz

    def survey(self, windows: Floats) -> Arrays:
        """Returns what is learned from the windows with no labels."""
        return {}

    def describe(self, windows: Floats) -> Floats:
        """Returns the features of [windows, channels, samples]. Their first axis is the windows."""
        raise NotImplementedError

    def describer(self, step_s: float) -> Callable[[Floats], Floats]:
        """Returns a `describe` for one unbroken stream, of which it may keep a memory."""
        return self.describe

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        """Trains a classifier of the labels 0 and 1, and returns its arrays."""
        raise NotImplementedError

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        """Returns a score for each window, which is above zero for the label 1."""
        raise NotImplementedError

    def used(self) -> NDArray[np.bool_]:
        """Returns which of [channels, FREQUENCIES_HZ] are used to tell right from left."""
        inside = (MOTOR_BAND_HZ[0] <= FREQUENCIES_HZ) & (MOTOR_BAND_HZ[1] >= FREQUENCIES_HZ)
        return np.tile(inside, (len(self.channels), 1))

    def fit(self, X: Floats, y: Ints, groups: Ints | None = None) -> Decoder:
        """Trains both stages. `groups` numbers the trials, which a search for parameters never splits."""
        self.survey_ = self.survey(X)
        features = self.describer(STEP_S)(X)
        y = np.asarray(y)
        trials = np.arange(len(y)) if groups is None else np.asarray(groups)
        moving = y != RESTING
        self.side_ = self.fit_stage(features[moving], y[moving], trials[moving])
        self.gate_ = {} if moving.all() else self.fit_stage(features, moving.astype(int), trials)
        return self

    @property
    def classes_(self) -> Ints:
        return np.arange(3 if self.gate_ else 2)

    def decision_function(self, X: Floats) -> Floats:
        """Returns a score for each window, which is above zero for right."""
        return self.score_stage(self.side_, self.describer(STEP_S)(X))

    def predict_proba(self, X: Floats) -> Floats:
        return self.chances(self.describer(STEP_S)(X))

    def predict(self, X: Floats) -> Ints:
        labels: Ints = self.predict_proba(X).argmax(1)
        return labels

    def chances(self, features: Floats) -> Floats:
        """Returns the probabilities [windows, classes]. A stage may hold a `gain`, which sharpens them."""
        right = self._chance(self.side_, features)
        if not self.gate_:
            return np.column_stack([1 - right, right])
        moving = self._chance(self.gate_, features)
        return np.column_stack([moving * (1 - right), moving * right, 1 - moving])

    def raw_chances(self, features: Floats) -> Floats:
        """Returns the probabilities [windows, 2] of left and right, with no gain and no rest stage."""
        right = expit(self.score_stage(self.side_, features))
        return np.column_stack([1 - right, right])

    def _chance(self, stage: Arrays, features: Floats) -> Floats:
        chance: Floats = expit(stage.get("gain", 1.0) * self.score_stage(stage, features))
        return chance


def linear_stage(classifier: Any) -> Arrays:
    return {"weights": classifier.coef_[0], "bias": classifier.intercept_[0]}


def linear_score(stage: Arrays, features: Floats) -> Floats:
    scores: Floats = features @ stage["weights"] + stage["bias"]
    return scores

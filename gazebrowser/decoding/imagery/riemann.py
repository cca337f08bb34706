"""The tangent space decoder, which follows the signal as it drifts."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from pyriemann.tangentspace import TangentSpace
from sklearn.linear_model import LogisticRegression

from gazebrowser.decoding.imagery.decoder import Arrays, Decoder, linear_score, linear_stage
from gazebrowser.decoding.imagery.features import band_covariances
from gazebrowser.decoding.imagery.signal import Floats, Ints
from gazebrowser.decoding.tangent import space_at

_MEMORY_S = 120  # far longer than a command, so that imagery itself is not taken for drift
_FIRST_MEMORY_S = 15  # what the centre of another day is worth
_SURVEYED = 150
_SIDE_EXPLAINED = 0.8  # short of all, so that a cap which makes both sides look like one is still followed
_LONGEST_HOLD_S = 45
_BREAK_WORTH_S = 5  # of holding, for each second of anything else
_SURE = 0.9
_PROOF_OF_REST_S = 20


class RiemannDecoder(Decoder):
    """Covariances as seen from their running Riemannian mean, and a logistic regression."""

    def survey(self, windows: Floats) -> Arrays:
        some = windows[:: max(1, len(windows) // _SURVEYED)]
        return {"centre": TangentSpace().fit(band_covariances(some, self.rate_hz)).reference_}

    def describer(self, step_s: float) -> Callable[[Floats], Floats]:
        recentre = _Recentring(self.survey_["centre"], max(1, round(1 / step_s)), _ExplainedPart(self))
        return lambda windows: recentre(band_covariances(windows, self.rate_hz))

    def fit_stage(self, features: Floats, labels: Ints, trials: Ints) -> Arrays:
        # A trial counts as one example, however many windows it has.
        strength = len(np.unique(trials)) / len(trials)
        regression = LogisticRegression(C=strength, class_weight="balanced", max_iter=300)
        means = np.array([features[labels == label].mean(0) for label in (0, 1)])
        return {"means": means, **linear_stage(regression.fit(features, labels))}

    def score_stage(self, stage: Arrays, features: Floats) -> Floats:
        return linear_score(stage, features)


class _ExplainedPart:
    """Estimates the part of a window's features that rest or imagery explains, and that is therefore no drift.

    Without it a long read would become the centre and look like work, and a side that is needed often would
    fade the more the person tried. For a decoder that never saw rest, the estimate is zero.
    """

    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder
        self._held_s: Floats = np.zeros(1)  # for each task
        self._rest_owed_s = 0

    def __call__(self, tangent: Floats) -> Floats:
        gate = getattr(self._decoder, "gate_", {})
        side = getattr(self._decoder, "side_", {})
        if not gate and not side.get("against_rest"):
            return np.zeros_like(tangent)
        chances = self._decoder.chances(tangent)[0]
        (left, right) = side["means"]
        resting, working = gate["means"] if gate else (right, left)
        if self._is_mistaken(chances):
            return np.asarray(resting)
        leaning = (chances[1] - chances[0]) / 2 * (right - left) if gate else 0
        return np.asarray(resting + (1 - chances[-1]) * (working - resting) + _SIDE_EXPLAINED * leaning)

    def _is_mistaken(self, chances: Floats) -> bool:
        """Whether the decoder takes rest for a task, as it does when the cap has shifted.

        The sign is a task that lasts very long with no break, which nobody can hold.
        """
        tasks = chances[:-1]
        steps_s = np.where(tasks < 1 - _SURE, -_BREAK_WORTH_S, tasks > 0.5)
        self._held_s = np.clip(self._held_s + steps_s, 0, _LONGEST_HOLD_S)
        if self._held_s.max() == _LONGEST_HOLD_S:
            self._rest_owed_s = _PROOF_OF_REST_S
        elif self._rest_owed_s and chances[-1] > _SURE:
            self._rest_owed_s -= 1
        return self._rest_owed_s > 0


class _Recentring:
    """Once a second, moves the centre a little towards the newest window. It needs no labels."""

    def __init__(self, centre: Floats, windows_a_second: int, explained: Callable[[Floats], Floats]) -> None:
        self._space = space_at(centre)
        self._explained = explained
        self._every = windows_a_second
        self._count = 0

    def __call__(self, covariances: Floats) -> Floats:
        parts = []
        while len(covariances):
            room = self._every - self._count % self._every
            parts.append(self._space.transform(covariances[:room]))
            covariances = covariances[room:]
            self._count += len(parts[-1])
            if self._count % self._every == 0:
                memory_s = min(_FIRST_MEMORY_S + self._count / self._every, _MEMORY_S)
                drift = parts[-1][-1:] - self._explained(parts[-1][-1:])
                self._space.reference_ = self._space.inverse_transform(drift / memory_s)[0]
        return np.vstack(parts)

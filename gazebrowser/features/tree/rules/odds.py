"""The odds of each target after some commands, jointly with how reliable those commands are."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from gazebrowser.core.scene import Target
from gazebrowser.core.sides import Side
from gazebrowser.features.imagery.rules.reliability import Floats, Reliability
from gazebrowser.selection.ordering import Key, key_of

_LEAST_PRIOR = 1e-4  # of the mean
# Of the mean prior: what an unlikely target counts as when the tree asks whether it is sure enough.
_LEAST_RIVAL = 0.4


@dataclass
class Step:
    """One command, and what was on each side when it was given."""

    side: Side
    sides: Mapping[Key, Side]
    clarity: float = 0.0
    asked: Key | None = None  # the risky target that it confirmed or denied
    meant_odds: float = 1.0  # further evidence that it was meant, from an error potential or its absence

    def agrees_with(self, key: Key) -> bool:
        return self.sides.get(key) is self.side


class Odds:
    """The likelihood of the commands so far, for each profile of reliability and each target."""

    def __init__(self, targets: Sequence[Target], reliability: Reliability) -> None:
        priors = np.array([target.prior for target in targets], float)
        mean = priors.mean() if priors.sum() > 0 else 1.0
        self.keys = [key_of(target) for target in targets]
        self._priors = np.maximum(priors, _LEAST_PRIOR * mean)
        self._wary_priors = np.maximum(priors, _LEAST_RIVAL * mean)
        self._reliability = reliability
        self._likelihoods = np.ones((len(reliability.weights), len(targets)))
        self.support = np.ones(len(targets))  # each target's likelihood, whatever the profile

    def add(self, step: Step) -> None:
        meant, slipped = self._reliability.chances(step.side, step.clarity)
        meant = meant * step.meant_odds
        # A target that has come since then gets a chance's share of the command.
        columns = np.column_stack([slipped, meant, (meant + slipped) / 2])
        kind_of = {step.side.other: 0, step.side: 1, None: 2}
        kinds = [kind_of[step.sides.get(key)] for key in self.keys]
        self._likelihoods *= columns[:, kinds]
        self.support = self._reliability.weights @ self._likelihoods
        scale = self.support.max()
        self._likelihoods /= scale
        self.support /= scale

    @property
    def probabilities(self) -> Floats:
        return _shares(self.support * self._priors)

    @property
    def wary_probabilities(self) -> Floats:
        """The probabilities if no target had been thought very unlikely. A rare wish must be granted too."""
        return _shares(self.support * self._wary_priors)

    @property
    def best_supported(self) -> list[int]:
        """The targets that the commands alone speak for most."""
        indices: list[int] = np.flatnonzero(self.support > 1 - 1e-9).tolist()
        return indices

    def evidence(self, index: int) -> tuple[Floats, Floats]:
        """Returns each profile's likelihood of the commands if that target was wanted, and if another was."""
        own = self._likelihoods[:, index] * self._wary_priors[index]
        return own, np.maximum(self._likelihoods @ self._wary_priors - own, 0)


def _shares(weights: Floats) -> Floats:
    shares: Floats = weights / weights.sum()
    return shares

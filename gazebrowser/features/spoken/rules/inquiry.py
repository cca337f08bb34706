"""Gathers the votes for yes and for no on one question, until one answer is far likelier than chance.

A coin decides before each vote which command means yes. So whatever a decoder at chance does, even if it leans
to one side or sticks, its votes are tosses of a fair coin. The evidence for an answer is the likelihood of the
votes if that answer is meant, over their likelihood as such tosses. By Ville's inequality, tosses bring it to
N at any time with a probability of at most 1/N.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gazebrowser.features.imagery.rules.reliability import Floats

_ACCURACIES = np.array([0.65, 0.72, 0.8, 0.9, 0.99])
_EXPECTED_WITHIN = 0.06  # of the accuracy that was measured elsewhere
_OPEN_MIND = 0.15  # the share of the weights that is spread evenly, since the person's form changes
_MOST_VOTES = 100
_FEWEST_VOTES_TO_GIVE_UP = 16
_HOPELESS = 0.08  # the evidence for the better answer


class Needed(NamedTuple):
    """The evidence at which an answer is accepted."""

    for_no: float
    for_yes: float


class Form:
    """How accurate the person's votes are expected to be. A wrong guess costs time, and never gives a false answer."""

    def __init__(self, expected_accuracy: float) -> None:
        expected = max(expected_accuracy, _ACCURACIES[0])
        self.weights = _with_open_mind(np.exp(-0.5 * ((_ACCURACIES - expected) / _EXPECTED_WITHIN) ** 2))

    def evidence(self, agreeing: int, others: int) -> float:
        return float(self._terms(agreeing, others).sum())

    def learn(self, agreeing: int, others: int) -> None:
        self.weights = _with_open_mind(self._terms(agreeing, others))

    def _terms(self, agreeing: int, others: int) -> Floats:
        terms: Floats = self.weights * (2 * _ACCURACIES) ** agreeing * (2 * (1 - _ACCURACIES)) ** others
        return terms


def _with_open_mind(weights: Floats) -> Floats:
    mixed: Floats = (1 - _OPEN_MIND) * weights / weights.sum() + _OPEN_MIND / len(weights)
    return mixed


class Inquiry:
    """The votes on one question."""

    def __init__(self, form: Form, needed: Needed) -> None:
        self.votes = {False: 0, True: 0}
        self._form = form
        self._needed = needed

    @property
    def count(self) -> int:
        return sum(self.votes.values())

    def evidence(self, answer: bool) -> float:
        return self._form.evidence(self.votes[answer], self.votes[not answer])

    @property
    def answer(self) -> bool | None:
        return next((one for one in (True, False) if self.evidence(one) >= self._needed[one]), None)

    @property
    def sureness(self) -> float:
        """The probability of the likelier answer, if yes, no and chance were equally likely before."""
        evidences = [self.evidence(True), self.evidence(False)]
        return max(evidences) / (sum(evidences) + 1)

    @property
    def is_over(self) -> bool:
        best = max(self.evidence(True), self.evidence(False))
        is_hopeless = self.count >= _FEWEST_VOTES_TO_GIVE_UP and best < _HOPELESS
        return self.answer is not None or is_hopeless or self.count >= _MOST_VOTES

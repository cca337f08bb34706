"""How often a person's left and right commands come out as they were meant.

It is never known exactly, and it changes as the person tires. So it is kept as a probability for each of
some hundred profiles. A profile is an accuracy for each side, and how much the decoder's confidence tells.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.sides import Side

Floats = NDArray[np.float64]

_ACCURACIES = (0.58, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.98, 0.9995)
_CONFIDENCE_WORTHS = (0.0, 0.45, 0.9)  # how much rarer a wrong command is among the most confident ones
_PROFILES = np.array(list(product(_ACCURACIES, _ACCURACIES, _CONFIDENCE_WORTHS)))
_BY_SIDE = _PROFILES[:, :2]
_WORTH = _PROFILES[:, 2]
_IS_FLAWLESS = _BY_SIDE.min(1) == _ACCURACIES[-1]
_SIDES_DIFFER_BY = 0.08  # the usual difference between the two accuracies
_FLAWLESS_SHARE = 0.15  # of people, before anything is known
_SWITCH_DOUBT = 0.03  # that a person with two switches slips at all
_CALIBRATION_WORTH = 0.5  # of a calibration's trial, which had no feedback, against a command in practice
_DRIFT = 0.01  # the chance, at each selection, that the person's form has changed altogether
_CONFIDENCE_SPREAD = 0.12
_RECENT_COMMANDS = 30  # over which the usual confidence and the usual time are averaged
USUAL_COMMAND_S = 6.0  # on public recordings, with the pause after it
PROFILE_COUNT = len(_PROFILES)


def _anyone() -> Floats:
    """Returns the probability of each profile for a person of whom nothing is known."""
    alike = np.exp(-0.5 * ((_BY_SIDE[:, 0] - _BY_SIDE[:, 1]) / _SIDES_DIFFER_BY) ** 2) + 0.01
    erring = alike * ~_IS_FLAWLESS
    weights: Floats = (1 - _FLAWLESS_SHARE) * erring / erring.sum()
    weights[_IS_FLAWLESS] = _FLAWLESS_SHARE / _IS_FLAWLESS.sum()
    return weights


_ANYONE = _anyone()


class Reliability:
    """What is known of one person's commands from one source. It learns from practice and from use."""

    def __init__(self, weights: Floats = _ANYONE, learns: bool = True) -> None:
        self.weights: Floats = weights / weights.sum()  # [profiles]
        self.learns = learns
        self.usual_confidence: float | None = None
        self.command_s = USUAL_COMMAND_S

    @classmethod
    def of_switches(cls) -> Reliability:
        """Returns what to assume of two switches, which most people work without a slip."""
        return cls(_SWITCH_DOUBT * _ANYONE + (1 - _SWITCH_DOUBT) * _IS_FLAWLESS / _IS_FLAWLESS.sum())

    @classmethod
    def of_calibration(cls, accuracy: float, trials: int) -> Reliability:
        """Returns what a calibration's cross-validated accuracy suggests."""
        each_side = _CALIBRATION_WORTH * trials / 2
        logs = each_side * (accuracy * np.log(_BY_SIDE) + (1 - accuracy) * np.log1p(-_BY_SIDE)).sum(1)
        reliability = cls(_ANYONE * np.exp(logs - logs.max()))
        reliability.drift()
        return reliability

    @classmethod
    def fixed_at(cls, accuracy: float) -> Reliability:
        """Returns the nearest accuracy as certain. It learns nothing."""
        nearest = min(_ACCURACIES, key=lambda known: abs(known - accuracy))
        return cls((np.isclose(_BY_SIDE, nearest).all(1) & (_WORTH == 0)).astype(float), learns=False)

    @property
    def accuracy(self) -> float:
        """The expected share of commands that are right."""
        return float(self.weights @ _BY_SIDE.mean(1))

    def clarity_of(self, confidence: float | None) -> float:
        """Returns how a command's confidence compares with the person's usual one, from -1 to 1."""
        if confidence is None:
            return 0.0
        usual = confidence if self.usual_confidence is None else self.usual_confidence
        self.usual_confidence = usual + (confidence - usual) / _RECENT_COMMANDS
        return min(1.0, max(-1.0, (confidence - usual) / _CONFIDENCE_SPREAD))

    @staticmethod
    def chances(side: Side, clarity: float) -> tuple[Floats, Floats]:
        """Returns each profile's likelihood of a command if it was meant, and if the other side was."""
        own = _BY_SIDE[:, side]
        meant = own * (1 + _WORTH * clarity * (1 - own) / own)
        slipped = (1 - _BY_SIDE[:, side.other]) * (1 - _WORTH * clarity)
        return meant, slipped

    def learn(self, likelihoods: Floats) -> None:
        """Takes each profile's likelihood of what was observed."""
        if self.learns and (total := self.weights @ likelihoods) > 0:
            self.weights = self.weights * likelihoods / total

    def drift(self) -> None:
        """Makes room for the chance that the person has tired, or recovered."""
        if self.learns:
            self.weights = (1 - _DRIFT) * self.weights + _DRIFT * _ANYONE

    def practise(self, trials: Iterable[tuple[Side, Side]]) -> None:
        """Learns from cued commands, each given as the cued side and the commanded side."""
        for cued, commanded in trials:
            meant, slipped = self.chances(commanded, 0.0)
            self.learn(meant if cued is commanded else slipped)
        self.drift()

    def note_time(self, seconds: float) -> None:
        """Takes the time from one command to the next, within one selection."""
        self.command_s += (seconds - self.command_s) / _RECENT_COMMANDS

"""Lets the stopping rule use the scores of a laboratory's own decoder, on whatever scale they come."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from gazebrowser.decoding.p300.model import P300Model

# A decoder that separates better is merely given more flashes than it needs. One under half of this never gets sure.
_ASSUMED_SEPARATION = 1.2
_MOST_BACKGROUND = 400  # flashes


class OutsideModel(P300Model):
    """Stands in for a model where another program scores the flashes. It reads no EEG."""

    @classmethod
    def make(cls) -> OutsideModel:
        nothing = np.zeros(0)
        return cls("outside", (), 0.0, nothing, nothing, nothing, nothing, 0.0, _ASSUMED_SEPARATION)

    @property
    def ages_s(self) -> tuple[float, ...]:
        return ()

    def misfit(self, channels: Sequence[str], rate_hz: float) -> str:
        return ""


class ScoreScale:
    """Turns scores into standard deviations of the background, by their rank among recent ordinary flashes.

    Ranks make any distribution normal, so probabilities and even plain yes or no keep false selections rare.
    """

    def __init__(self) -> None:
        self._background: deque[float] = deque(maxlen=_MOST_BACKGROUND)

    def standardised(self, score: float, may_be_target: bool) -> float:
        """Returns the score on the stopping rule's scale. That of a likely target stays out of the background."""
        if not math.isfinite(score):
            return math.nan
        background = np.array(self._background)
        below = np.sum(background < score) + (np.sum(background == score) + 1) / 2
        if not may_be_target:
            self._background.append(score)
        return NormalDist().inv_cdf(float(below) / (len(background) + 1))

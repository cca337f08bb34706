"""The stopping rules: they gather the scores of flashes until a cell is chosen.

A score is in standard deviations of the background. It is 0 on average for an ignored flash, and the
model's `separation` for an attended one. NaN stands for a rejected flash.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.p300.epochs import Floats, Mask

SURE = 0.98
SURE_IF_RISKY = 0.998
# Odds of attending to the matrix against looking at none of its cells.
_ATTENDING = 30.0
_ATTENDING_IF_RISKY = 300.0
_ONSET_ODDS = 0.0003  # that someone who was reading turns to the matrix, at each flash
_SCORE_LIMIT = 2.5  # a score counts as no further than this from what is expected
_FEWEST_FLASHES = 2
_READING_ODDS = 0.05  # of attending; a selection that sank this low may have begun while the person read
_DIP_POWER = 0.04  # of the squared separation: a response lowers the scores around it, which is no noise
# Flashes that seem to bring a response while nothing is attended. Hours of reading hold many chances to err.
_OUTLIERS = 0.002
_OUTLIERS_IF_READING = 0.03
_GAUGE_MEMORY = 80
_USUAL_POWER = 1.2
# The share of a response that is left when its cell was lit 1, 2, 3 and so many flashes before.
_RECOVERY = np.array([0.0, 0.45, 0.7, 0.78, 0.88, 0.92, 0.96, 1.0])
_LEAST_RISKY_RESPONSE = 0.6  # of the separation, under the classic rule
_LARGEST_GAUGED_POWER = 25


def recovery(flashes_since: np.ndarray) -> Floats:
    """Returns the share of a full response that a cell evokes, so many flashes after it was last lit."""
    shares: Floats = _RECOVERY[np.minimum(flashes_since, len(_RECOVERY) - 1)]
    return shares


class FixedRepetitions:
    """The classic rule: after a set number of flashes, the cell with the best mean score."""

    def __init__(self, risky: Mask, separation: float, flashes: int) -> None:
        self.flashes = flashes
        self._risky = risky
        self._separation = separation
        self._sums = np.zeros(len(risky))
        self._counts = np.zeros(len(risky))
        self._heard = 0

    def add(self, lit: Mask, score: float, flash: int, stage: int = -1) -> None:
        self._heard += 1
        if math.isfinite(score):
            self._sums[lit] += score
            self._counts[lit] += 1

    @property
    def best(self) -> int:
        return int(self._means.argmax())

    @property
    def finished(self) -> bool:
        return self._heard >= self.flashes

    @property
    def choice(self) -> int | None:
        """The chosen cell, or None.

        Some cell always has the best mean. So that a pause lasts, a risky cell must look attended too.
        """
        doubtful = (
            self._risky[self.best] and self._means[self.best] < _LEAST_RISKY_RESPONSE * self._separation
        )
        return self.best if self.finished and self._counts.any() and not doubtful else None

    @property
    def _means(self) -> Floats:
        return self._sums / np.maximum(self._counts, 1)


class NoiseGauge:
    """Notices EEG that has become noisier than in calibration. One gauge serves a run of selections.

    It needs no labels: responses raise scores, so the negative ones show the background alone.
    """

    def __init__(self) -> None:
        self._power = 1.0

    def add(self, score: float) -> None:
        if score < 0:
            self._power += (min(score**2, _LARGEST_GAUGED_POWER) - self._power) / _GAUGE_MEMORY

    @property
    def variance(self) -> float:
        return max(1.0, self._power / _USUAL_POWER)


class Response(NamedTuple):
    """What an attended flash does to the scores."""

    separations: tuple[float, ...]  # at each stage
    spill: float = 0.0  # the share of it that the flash of a neighbouring cell brings
    overlap: tuple[float, ...] = (0.0, 0.0)  # the share of it in the scores of the next two flashes


class _PendingFlash(NamedTuple):
    """A flash whose epoch is still arriving."""

    shares: Floats  # [cells]: of a full response, if that cell is attended
    overlapping: Floats  # [cells]: from the flashes before
    ratios: Floats | float = 1.0  # [cells]: of the likelihoods, against not attending


class Posterior:
    """The adaptive rule. It keeps each cell's odds against "looking at none of them".

    Those odds cannot grow on average while nothing is attended, which bounds the rate of false selections.
    """

    def __init__(
        self,
        priors: Floats,
        risky: Mask,
        response: Response,
        gauge: NoiseGauge,
        attending: float = 1.0,
        beside: Mask | None = None,
    ) -> None:
        count = len(priors)
        self.heard = 0  # flashes
        self.attended_throughout = True
        self._gauge = gauge
        self._risky = risky
        self._response = response
        self._priors = priors / priors.sum()
        self._odds = attending * self._priors
        self._settled = self._odds  # from whole epochs alone
        self._outside_evidence = np.ones(count)
        self._beside = np.zeros((count, count), bool) if beside is None else beside
        self._flashes_since_lit = np.full(count, len(_RECOVERY))
        self._counts = np.zeros(count, int)
        self._last_two_shares = (np.zeros(count), np.zeros(count))
        self._pending: dict[int, _PendingFlash] = {}
        self._sure = np.full(count, SURE)
        self._late_odds = 0.0  # of attending, for a person who has not found their cell yet
        self._late_flashes = 1.0
        self._reading_odds = _READING_ODDS

    def allow_for_search(self, share: float, flashes: float) -> None:
        """Takes it that this share of people are still searching, on average for so many flashes more.

        The flashes that they miss then do not count against their cell. Call it before the first flash.
        """
        self._late_odds = share * self.attending
        self._late_flashes = max(flashes, 1.0)
        self._reading_odds *= 1 - share
        self._odds = (1 - share) * self._odds
        self._settled = self._odds

    def require(self, cells: Mask, sure: float) -> None:
        """Sets the probability at which these cells are accepted, by what a wrong choice of one costs."""
        self._sure[cells] = sure

    def add(self, lit: Mask, score: float, flash: int, stage: int = -1) -> None:
        """Takes a flash's score, which replaces that of its earlier stage.

        Give flashes in their order at each stage.
        """
        if flash == 0:  # the first flash after a pause brings a response of its own, attended or not
            score = math.nan
        heard = self._pending.pop(flash, None) or self._begin(lit, math.isfinite(score))
        ratios = self._ratios(heard, score, self._response.separations[stage])
        if stage in (-1, len(self._response.separations) - 1):
            dip = _DIP_POWER * self._response.separations[-1] ** 2 * self.attending / (1 + self.attending)
            self._gauge.add(score / math.sqrt(1 + dip))
            self._settled = self._settled * ratios
            if math.isfinite(score):
                found = self._late_odds / self._late_flashes
                self._late_odds -= found
                self._settled = self._settled + (_ONSET_ODDS + found) * self._priors
        else:
            self._pending[flash] = heard._replace(ratios=ratios)
        self._odds = math.prod((one.ratios for one in self._pending.values()), start=self._settled)
        self.attended_throughout &= self.attending > self._reading_odds

    def _begin(self, lit: Mask, counts: bool) -> _PendingFlash:
        (last, second) = self._last_two_shares
        (first_share, second_share) = self._response.overlap
        shares = np.where(
            lit, recovery(self._flashes_since_lit), self._response.spill * self._beside[lit].any(0)
        )
        self._flashes_since_lit = np.where(lit, 1, self._flashes_since_lit + 1)
        self._last_two_shares = (shares, last)
        self._counts += lit & counts
        self.heard += 1
        return _PendingFlash(shares, first_share * last + second_share * second)

    def _ratios(self, heard: _PendingFlash, score: float, separation: float) -> Floats | float:
        """Returns each cell's likelihood ratio for one score, against attending to none.

        Scores are taken to be Gaussian, so the ratio is exp(expected * (score - expected / 2) / variance).
        """
        if not math.isfinite(score):
            return 1.0
        expected = separation * heard.shares
        own = np.clip(score - separation * heard.overlapping, -_SCORE_LIMIT, expected + _SCORE_LIMIT)
        ratios: Floats = np.exp(expected * (own - expected / 2) / self._gauge.variance)
        # This weighs against attending alone, and leaves the odds between the cells as they are.
        full = separation * (min(score, separation + _SCORE_LIMIT) - separation / 2) / self._gauge.variance
        outliers = _OUTLIERS if self.attended_throughout else _OUTLIERS_IF_READING
        return ratios / (1 - outliers + outliers * math.exp(full))

    def weigh(self, likelihoods: Floats) -> None:
        """Takes evidence from elsewhere on which cell is meant. It replaces what was given before."""
        self._outside_evidence = likelihoods / (likelihoods @ self._priors)

    @property
    def attending(self) -> float:
        """The odds that the person attends to some cell."""
        return float(self._odds @ self._outside_evidence)

    @property
    def probabilities(self) -> Floats:
        """The probability of each cell, given that one is attended."""
        shares: Floats = self._odds * self._outside_evidence / self.attending
        return shares

    @property
    def best(self) -> int:
        return int(self.probabilities.argmax())

    @property
    def choice(self) -> int | None:
        best = self.best
        sure, attending = (
            (SURE_IF_RISKY, _ATTENDING_IF_RISKY) if self._risky[best] else (self._sure[best], _ATTENDING)
        )
        enough = self._counts[best] >= _FEWEST_FLASHES and self.attending >= attending
        return best if enough and self.probabilities[best] >= sure else None

    @property
    def finished(self) -> bool:
        return self.choice is not None


Rule = FixedRepetitions | Posterior

"""One selection: its matrix, which cells flash together and when, and their evidence."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import SignalChunk
from gazebrowser.decoding.p300.epochs import AFTER_S, EpochBuffer, Floats, Mask
from gazebrowser.decoding.p300.evidence import FixedRepetitions, NoiseGauge, Posterior, Rule
from gazebrowser.decoding.p300.examples import Attempt
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.rules.matrix import Matrix

WHOLE_EPOCH = -1  # the last stage at which a flash is scored
REST_S = 0.5  # a response weakens if its cell flashed more recently than this
IN_PLACE_SHARE = 0.5
_LEAST_BETWEEN_S = 1.0  # to see what was chosen, and to look away from it
_MOST_LIT = 16
_MOST_TO_LEARN_FROM = 300  # flashes
_LIT_SHARE = 0.7  # of the cells that could flash. Fewer leave less doubt about a neighbour's response.
_LEADING = 0.3  # the probability above which a cell counts as the leader
_LEADERS_GROUP = 4  # the most cells in a flash that lights the leader
_LIKELY = 0.05  # the probability above which a cell gets new companions at each flash
_SURPRISE = 0.15  # how often a due cell waits a flash more, so that it has no rhythm
_EVEN_SHARE = 0.1  # of the prior, so that no target is out of reach


class RowsAndColumns:
    """Flashes all columns in a random order, and then all rows."""

    def __init__(self, matrix: Matrix, random: np.random.Generator) -> None:
        self._random = random
        rows, columns = np.divmod(np.arange(len(matrix.cells)), matrix.columns)
        self._lines = [np.unique(of)[:, None] == of for of in (rows, columns)]
        self._waiting: list[Mask] = []

    def next(self, now: float, probabilities: Floats | None) -> Mask:
        if not self._waiting:
            self._waiting = [line for lines in self._lines for line in self._random.permutation(lines)]
        return self._waiting.pop()


class ScatteredGroups:
    """Flashes groups of cells that are scattered over the matrix.

    No neighbours flash together, and no cell twice in a row.

    Given the cells' probabilities, it flashes likely cells often and apart from each other. A likely cell
    gets new company each time, or it would win on the responses to an unlikely one. Without probabilities it
    flashes all cells equally often.
    """

    def __init__(self, matrix: Matrix, period_s: float, random: np.random.Generator) -> None:
        count = len(matrix.cells)
        self._random = random
        self._neighbours = [matrix.neighbours(index) for index in range(count)]
        self._even_size = round(2 * count / matrix.flashes_a_repetition)
        # One turn more than a rest lasts, or the same cells would come round together again and again.
        self._share = 1 / (max(2, math.ceil(REST_S / period_s)) + 1)
        self._size = min(max(1, round(_LIT_SHARE * self._share * count)), _MOST_LIT)
        self._lit_at = np.full(count, -np.inf)
        self._counts = np.zeros(count)
        self._last = np.zeros(count, bool)
        self._companions = np.zeros((count, count), bool)  # of each cell, at its last flash

    def next(self, now: float, probabilities: Floats | None) -> Mask:
        chance = self._random.random(len(self._counts))
        rested = now - self._lit_at >= REST_S
        if probabilities is None:
            order = np.argsort(self._counts + 0.99 * chance + ~rested)
            lit = self._gather(order, ~self._last, self._even_size, np.zeros(len(order)))
        else:
            order = np.argsort(-(probabilities + 1e-9) * (1.5 + chance))
            if not self._counts.any():  # the first flash is not scored, so the likely cells stay fresh
                order = np.argsort(probabilities + (probabilities == 0) + 1e-3 * chance)
            free = rested & ~self._last & (chance > _SURPRISE)
            lit = self._gather(order, free, self._size, probabilities)
        self._last = lit
        self._lit_at[lit] = now
        self._companions[lit] = lit
        self._counts += lit
        return lit

    def _gather(self, order: np.ndarray, free: Mask, size: int, probabilities: Floats) -> Mask:
        """Returns a mask of up to `size` cells to light, taking the `free` ones in the given order."""
        lit = np.zeros(len(free), bool)
        mass = 0.0
        leader = int(probabilities.argmax())
        if probabilities[leader] > _LEADING and free[leader] and self._counts.any():
            # What is lit with the leader cannot be told from it, so its company is the least likely cells.
            order = np.append(leader, np.argsort(probabilities + (probabilities == 0)))
            size = min(size, _LEADERS_GROUP)
        for index in order.tolist():
            chance = float(probabilities[index])
            # Beside a likely cell go only cells that are no rivals of it.
            if not free[index] or (mass + chance > 1.2 * self._share and chance > 0.01 * mass > 0):
                continue
            lit[index] = True
            mass = mass + chance
            size = size - 1
            free[[index, *self._neighbours[index]]] = False
            if chance > _LIKELY:
                free &= ~self._companions[index]
            if size == 0:
                break
        return lit


@dataclass(frozen=True)
class Pace:
    """The timing of flashes and selections."""

    on_s: float = 0.06
    off_s: float = 0.125
    between_s: float = 2.0
    scattered: bool = True  # or rows and columns
    in_place_share: float = 1.0  # of the pause, where the cells keep their places

    @property
    def short_between_s(self) -> float:
        return min(self.between_s, max(self.in_place_share * self.between_s, _LEAST_BETWEEN_S))

    @property
    def period_s(self) -> float:
        return self.on_s + self.off_s


class Trial:
    """One selection: it chooses each flash, and gathers the evidence for each cell.

    With no model it gathers no evidence, and `flashes` says how long it lasts.
    """

    def __init__(
        self,
        matrix: Matrix,
        pace: Pace,
        random: np.random.Generator,
        model: P300Model | None,
        gauge: NoiseGauge,
        attending: float = 1.0,
        flashes: int | None = None,
    ) -> None:
        self.matrix = matrix
        self.model = model
        self.flashed = 0
        self.attempt: Attempt | None = None  # for as long as something can be learned from it
        self.scored: Hook[[Flash, int, float]] = Hook()  # with the stage and the score
        self.rule: Rule | None = None
        if model is not None:
            priors = np.array([cell.target.prior if cell else 0.0 for cell in matrix.cells])
            filled = np.array([cell is not None for cell in matrix.cells])
            priors = (1 - _EVEN_SHARE) * priors / (priors.sum() or 1) + _EVEN_SHARE * filled / filled.sum()
            risky = np.array([bool(cell and cell.target.risky) for cell in matrix.cells])
            self.rule = model.rule(
                priors, risky, matrix.flashes_a_repetition, gauge, attending, matrix.beside
            )
            self.attempt = Attempt(matrix.beside) if self.posterior else None
        self.flashes = self.rule.flashes if isinstance(self.rule, FixedRepetitions) else flashes
        self._groups = (
            ScatteredGroups(matrix, pace.period_s, random)
            if pace.scattered
            else RowsAndColumns(matrix, random)
        )

    @property
    def posterior(self) -> Posterior | None:
        return self.rule if isinstance(self.rule, Posterior) else None

    @property
    def all_flashed(self) -> bool:
        return self.flashes is not None and self.flashed >= self.flashes

    def next_flash(self, now: float) -> Flash | None:
        if self.all_flashed:
            return None
        self.flashed += 1
        lit = self._groups.next(now, self.posterior.probabilities if self.posterior else None)
        return Flash(self, lit, self.flashed - 1)

    def score(self, heard: Heard, chunk: SignalChunk) -> float:
        """Returns the model's score for one flash, or NaN if its EEG is missing or does not fit the model.

        It keeps the features of whole epochs, to learn from.
        """
        model = self.model
        if model is None or heard.epoch is None or model.misfit(chunk.channels, chunk.rate_hz):
            self.attempt = None
            self.scored(heard.flash, heard.stage, math.nan)
            return math.nan
        features = model.features(heard.epoch[None], chunk.channels)
        if heard.stage == WHOLE_EPOCH:
            self.keep(heard.flash, features[0])
        score = float(model.score(features, heard.stage)[0])
        self.scored(heard.flash, heard.stage, score)
        return score

    def keep(self, flash: Flash, features: Floats) -> None:
        """Keeps a flash's features for learning, unless attention lapsed or the trial is too long."""
        if self.posterior and (not self.posterior.attended_throughout or self.flashed > _MOST_TO_LEARN_FROM):
            self.attempt = None
        if self.attempt is not None:
            self.attempt.features.append(features)
            self.attempt.lit.append(flash.lit)


class Flash(NamedTuple):
    """The cells that light up together once."""

    trial: Trial
    lit: Mask  # [cells]
    number: int  # within its trial, from 0
    startles: bool = False  # it follows a dark spell, and so brings a response whether attended or not

    @property
    def ids(self) -> list[str]:
        cells = self.trial.matrix.cells
        return [cell.target.id for cell, lit in zip(cells, self.lit, strict=True) if cell and lit]


class Heard(NamedTuple):
    """A flash with as much of its epoch as a stage needs."""

    flash: Flash
    stage: int  # an index into the model's ages, or WHOLE_EPOCH
    epoch: NDArray[np.float32] | None


class Listener:
    """Pairs each flash with its epoch, at each stage that its model scores."""

    def __init__(self) -> None:
        self._buffer = EpochBuffer()
        self._waiting: deque[tuple[Flash, float, int]] = deque(maxlen=200)  # with the stages that have passed

    def expect(self, flash: Flash, onset: float) -> None:
        """Notes a flash that has been shown, and whose EEG is still to come."""
        self._waiting.append((flash, onset, 0))

    def hear(self, chunk: SignalChunk) -> list[Heard]:
        """Adds EEG, and returns the flashes whose epochs have reached a new stage."""
        self._buffer.add(chunk)
        heard = []
        for _ in range(len(self._waiting)):
            flash, onset, before = self._waiting.popleft()
            ages_s = flash.trial.model.ages_s if flash.trial.model else (AFTER_S,)
            passed = sum(self._buffer.has_passed(onset, age_s) for age_s in ages_s)
            if passed > before:
                stage = passed - 1 if passed < len(ages_s) else WHOLE_EPOCH
                heard.append(Heard(flash, stage, self._buffer.cut(onset, ages_s[stage])))
            if passed < len(ages_s):
                self._waiting.append((flash, onset, passed))
        return heard

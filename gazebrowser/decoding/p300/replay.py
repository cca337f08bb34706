"""Plays recorded selections through a model's stopping rule."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.p300.epochs import Floats, Mask, Responses
from gazebrowser.decoding.p300.evidence import NoiseGauge, Posterior
from gazebrowser.decoding.p300.model import P300Model

FLASH_S = 0.185
BETWEEN_S = 2.0
_CHUNK_S = FLASH_S / 2  # EEG is taken to come this often
_DELIVERY_S = 0.06  # for the EEG to arrive, and for the first flash after the pause to start


class Ending(NamedTuple):
    """How one recorded selection ended."""

    best: int
    flashes: int  # that were scored, at any stage
    waited_s: float  # after those flashes' periods
    finished: bool  # else the recorded flashes ran out, and `best` is a guess
    attended_throughout: bool


@dataclass(frozen=True)
class ReplayedSelection:
    """The mean outcome of recorded selections under a stopping rule."""

    accuracy: float
    flashes: float  # a selection
    cells: int
    waited_s: float = 0.0  # for the last flash's epoch, where the pause cannot start before it is judged
    ran_out: float = 0.0  # the share of selections whose recorded flashes ended before the rule did
    right_when_sure: float = math.nan  # of the others

    @classmethod
    def of(cls, endings: Sequence[Ending], wanted: Sequence[int], cells: int) -> ReplayedSelection:
        best, flashes, waited_s, finished, _ = map(np.array, zip(*endings, strict=True))
        right = best == wanted
        sure = float(right[finished].mean()) if finished.any() else math.nan
        return cls(
            accuracy=float(right.mean()),
            flashes=float(flashes.mean()),
            cells=cells,
            waited_s=float(waited_s.mean()),
            ran_out=float((~finished).mean()),
            right_when_sure=sure,
        )

    @property
    def seconds_per_selection(self) -> float:
        return self.flashes * FLASH_S + self.waited_s + BETWEEN_S

    @property
    def bits_per_minute(self) -> float:
        return wolpaw_bits(self.cells, self.accuracy) * 60 / self.seconds_per_selection


def wolpaw_bits(choices: int, accuracy: float) -> float:
    """Returns the bits in one selection by Wolpaw's formula, or 0 at chance and below.

    For N choices and the accuracy P, that is log2 N + P log2 P + (1 - P) log2((1 - P) / (N - 1)).
    """
    if accuracy <= 1 / choices:
        return 0.0
    wrong = (1 - accuracy) * math.log2((1 - accuracy) / (choices - 1)) if accuracy < 1 else 0.0
    return math.log2(choices) + accuracy * math.log2(accuracy) + wrong


def flashes_a_repetition(lit: Mask) -> int:
    """Returns how many flashes light every cell twice: once in its row and once in its column."""
    return max(1, round(2 / float(lit.mean())))


def play(
    model: P300Model, lit: Mask, scores: Floats, gauge: NoiseGauge, repetition: int, beside: Mask | None
) -> Ending:
    """Replays one selection, with each flash scored as its EEG arrives. `scores` are [flashes, stages]."""
    count, cells = lit.shape
    rule = model.rule(np.ones(cells), np.zeros(cells, bool), repetition, gauge, beside=beside)
    if not isinstance(rule, Posterior):
        used = min(count, rule.flashes)
        for flash in range(used):
            rule.add(lit[flash], float(scores[flash, -1]), flash)
        # As published, the classic pause runs from the last flash, so its epoch costs no time.
        return Ending(rule.best, used, waited_s=0.0, finished=rule.finished, attended_throughout=False)
    lags = [math.ceil(age_s / _CHUNK_S) for age_s in model.ages_s]
    # Two chunks of EEG arrive for each flash, and `lags` counts the chunks until each stage.
    chunk = 0
    while chunk < 2 * (count - 1) + lags[-1] and not rule.finished:
        chunk += 1
        for stage, lag in reversed(list(enumerate(lags))):
            flash, between = divmod(chunk - lag, 2)
            if not between and 0 <= flash < count:
                rule.add(lit[flash], float(scores[flash, stage]), flash, stage)
    waited_s = chunk * _CHUNK_S + _DELIVERY_S - rule.heard * FLASH_S
    return Ending(rule.best, rule.heard, waited_s, rule.finished, rule.attended_throughout)


def replay(model: P300Model, responses: Responses, scores: Floats) -> ReplayedSelection | None:
    """Replays all selections with one model. Returns None if the lit cells are unknown."""
    if responses.lit is None or responses.wanted is None:
        return None
    repetition = flashes_a_repetition(responses.lit)
    gauge = NoiseGauge()
    parts = [responses.trials == trial for trial in responses.trial_numbers]
    endings = [
        play(model, responses.lit[part], scores[part], gauge, repetition, responses.beside) for part in parts
    ]
    return ReplayedSelection.of(
        endings, [responses.wanted[part][0] for part in parts], responses.lit.shape[1]
    )

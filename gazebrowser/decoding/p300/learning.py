"""Learning in use: from selections that stand, with the cued letters as the proof of each new model."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gazebrowser.decoding.p300.examples import Attempt, Examples
from gazebrowser.decoding.p300.model import P300Model

# Past these limits, the oldest selections go first.
_MOST_USED_FLASHES = 2400
_MOST_CUED_FLASHES = 1080
_LEAST_NEW_SHARE = 0.025  # of all flashes: fewer new ones are not worth a training
_TOLERANCE = 0.92  # of the best proof so far, which is itself a little noisy
_LEAST_RESPONSE = 0.5  # of the model's separation, for a label to be believed
_RIVALS_LEAD = 1.0  # at most, for any other label
_LIKELIEST = 3  # cells, of which a corrected label must be one
# The learner goes back to an earlier model if too many of the recent choices were wrong.
_RECENT_CHOICES = 8
_MOST_WRONG = 3


class Memory(NamedTuple):
    """A model, and all that it was trained on."""

    model: P300Model
    cued: Examples  # from letters that were asked for, so their labels are true
    used: tuple[Examples, ...] = ()  # one a selection
    proof: float = 0.0  # the best separation so far on cued flashes that were left out; 0 if not known


def recent_flashes(cued: Examples) -> Examples:
    """Returns the newest cued flashes, as many as a memory keeps."""
    return cued.only(np.arange(len(cued.trials))[::-1] < _MOST_CUED_FLASHES)


def relearn(memory: Memory) -> Memory | None:
    """Returns the memory with a new model of all its flashes, or None if that would read the cued letters
    worse.

    It is slow, so call it beside the interface.
    """
    from gazebrowser.decoding.p300.training import fit_adaptive, separation_of

    def fitted(examples: Examples) -> tuple[P300Model, float]:
        model, held_out = fit_adaptive(memory.model, examples)
        proof = separation_of(held_out[: len(memory.cued.trials), -1], memory.cued)
        # Selections are learned because they went well, so they overstate the response. Cued letters do not.
        caution = float(np.clip(proof / max(separation_of(held_out[:, -1], examples), 1e-6), 0.5, 1))
        cautious = replace(
            model, separation=caution * model.separation, early_separations=caution * model.early_separations
        )
        return cautious, proof

    best = memory.proof or fitted(memory.cued)[1]
    model, proof = fitted(Examples.joined([memory.cued, *memory.used]))
    return memory._replace(model=model, proof=max(best, proof)) if proof >= _TOLERANCE * best else None


@dataclass(eq=False)
class _Choice:
    attempt: Attempt | None  # None: nothing may be learned from it
    cell: int
    ids: Sequence[str]  # of the matrix's cells
    lesson: Examples | None = None
    guessed: bool = False  # from what was chosen after an Undo


class Learner:
    """Hears of selections and their undoing, and says when to train. The caller does that with `relearn`."""

    def __init__(self, memory: Memory) -> None:
        self.memory = memory  # as last trained
        self.gone_wrong = False  # it has returned to the last good model, and a calibration is due
        self._good = memory
        self._cued = memory.cued
        self._used = list(memory.used)
        self._choices: deque[_Choice] = deque(maxlen=30)  # that Undo can take back
        self._arriving: list[_Choice] = []
        self._mistaken: _Choice | None = None
        self._undone: deque[bool] = deque(maxlen=_RECENT_CHOICES)
        self._doubted: deque[bool] = deque(maxlen=_RECENT_CHOICES)
        self._training: Memory | None = None
        self._urgent = False

    @property
    def model(self) -> P300Model:
        return self.memory.model

    def chose(
        self, attempt: Attempt | None, cell: int = 0, ids: Sequence[str] = (), undoable: bool = True
    ) -> None:
        """Notes that `cell` was chosen among the targets `ids`. With no `attempt`, nothing is learned from it."""
        choice = _Choice(attempt, cell, ids)
        mistaken = self._mistaken
        # One whose last epochs never came is forgotten in the end.
        self._arriving = self._arriving[-_RECENT_CHOICES:]
        if attempt is not None:
            self._arriving.append(choice)
        if not undoable:
            return
        if mistaken and mistaken.attempt and ids and ids[cell] in mistaken.ids:
            # What follows an Undo is mostly what was meant before it.
            meant = mistaken.ids.index(ids[cell])
            if meant != mistaken.cell:
                self._arriving.append(replace(mistaken, cell=meant, lesson=None, guessed=True))
        self._mistaken = None
        if len(self._undone) == _RECENT_CHOICES and not any((*self._undone, *self._doubted)):
            self._good = self.memory
            self.gone_wrong = False
        self._choices.append(choice)
        self._undone.append(False)

    def take_back(self, by_undo: bool = True) -> None:
        """Notes that the last choice was wrong.

        Only Undo counts against the model, since Delete also serves second thoughts.
        """
        if not self._choices:
            return
        choice = self._choices.pop()
        self._mistaken = choice
        self._arriving = [one for one in self._arriving if one is not choice]
        self._urgent |= choice.lesson is not None
        self._used = [one for one in self._used if one is not choice.lesson]
        if not self._undone:
            self._undone.append(False)
        self._undone[-1] |= by_undo
        if sum(self._undone) > _MOST_WRONG:
            self._go_back()

    def drop_arriving(self) -> None:
        """Drops the selections whose EEG is still arriving, since it would overlap a password."""
        self._arriving = []
        self._mistaken = None

    def add_cued(self, examples: Examples) -> None:
        self._cued = recent_flashes(Examples.joined([self._cued, examples]))
        self._urgent = True

    def next_training(self) -> Memory | None:
        """Returns the memory to `relearn` now, if a training is due. Give the result to `trained`."""
        while choice := next((one for one in self._arriving if one.attempt and one.attempt.complete), None):
            self._arriving.remove(choice)
            self._learn_from(choice)
        known = set(map(id, self.memory.used))
        news = sum(len(one.trials) for one in self._used if id(one) not in known)
        due = self._urgent or news >= _LEAST_NEW_SHARE * (len(self._cued.trials) + _flashes(self._used))
        if self._training is not None or not due:
            return None
        proof = self.memory.proof if self._cued is self.memory.cued else 0.0
        self._training = Memory(self.model, self._cued, tuple(self._used), proof)
        self._urgent = False
        return self._training

    def trained(self, result: Memory | None) -> None:
        """Takes the result of `relearn`. With None, the selections that were new in that training are dropped."""
        asked = self._training
        self._training = None
        if asked is None or self._urgent:  # it holds something that was taken back meanwhile
            return
        if result is not None:
            self.memory = asked._replace(model=result.model, proof=result.proof)
            return
        suspects = set(map(id, asked.used)) - set(map(id, self.memory.used))
        self._used = [one for one in self._used if id(one) not in suspects]

    def _learn_from(self, choice: _Choice) -> None:
        """Keeps a finished selection as an example, unless the model doubts its label."""
        assert choice.attempt is not None
        lesson = choice.attempt.meaning(choice.cell)
        scores = np.nan_to_num(self.model.score(lesson.features))
        lit = np.array(choice.attempt.lit[: len(lesson.trials)])
        evidence = (scores - self.model.separation / 2) @ lit
        response = lesson.strengths @ scores / (lesson.strengths @ lesson.strengths or 1)
        faint = response < _LEAST_RESPONSE * self.model.separation
        ahead = self.model.separation * (evidence - evidence[choice.cell])  # logarithms of each rival's odds
        beaten = (ahead > 0).sum() >= _LIKELIEST if choice.guessed else ahead.max() > _RIVALS_LEAD
        doubted = bool(faint or beaten)
        if not choice.guessed:
            self._doubted.append(doubted)
        if sum(self._doubted) > _MOST_WRONG:
            self._go_back()
        if doubted:
            return
        choice.lesson = lesson
        self._used.append(lesson)
        while _flashes(self._used) > _MOST_USED_FLASHES:
            del self._used[0]

    def _go_back(self) -> None:
        """Returns to the last model that worked well."""
        self.memory = self._good
        self._used = list(self._good.used)
        self.gone_wrong = True
        self._arriving = []
        self._mistaken = None
        self._urgent = True
        self._undone.clear()
        self._doubted.clear()


def _flashes(lessons: Sequence[Examples]) -> int:
    return sum(len(one.trials) for one in lessons)

"""Copy-spelling on the paper's 6 by 6 matrix: with no model to calibrate, and with one to practise."""

from __future__ import annotations

import math
import string

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.scene import Target
from gazebrowser.decoding.p300.epochs import Responses, epoch_offsets
from gazebrowser.decoding.p300.evidence import NoiseGauge
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.rules.matrix import NOWHERE, Cell, Matrix
from gazebrowser.features.p300.rules.trial import WHOLE_EPOCH, Flash, Heard, Listener, Pace, Trial

CHARACTERS = string.ascii_uppercase + "123456789_"
CALIBRATION_WORD = "BRAIN"
_FINDING_FACTOR = 1.5  # a cued letter takes this much longer to find than a choice of one's own


class CopySpelling:
    """Flashes the matrix for each letter of a word, and keeps the epochs."""

    def __init__(
        self, word: str, pace: Pace, repetitions: int, model: P300Model | None = None, seed: int | None = None
    ) -> None:
        if not word or set(word) - set(CHARACTERS):
            raise ValueError(f"A word to copy is made of {CHARACTERS}")
        self.word = word
        self.pace = pace
        self.spelled = ""  # what the model read; with none, the letters that are done
        self.due = len(word)  # it waits after this many letters
        self.sure = True  # of each letter that the model read
        self.cued: Hook[[Target]] = Hook()
        keys = [Target(f"key:{letter}", "key", letter, NOWHERE, text=letter) for letter in CHARACTERS]
        self.matrix = Matrix(6, 6, tuple(map(Cell, keys)))
        self.trial: Trial | None = None
        self._keys = keys
        self._model = model
        self._flashes = repetitions * self.matrix.flashes_a_repetition
        self._random = np.random.default_rng(seed)
        self._listener = Listener()
        self._gauge = NoiseGauge()
        self._starts_at = math.inf
        self._heard: list[tuple[NDArray[np.float32], Flash, int]] = []  # with the letter's number
        self._layout: tuple[tuple[str, ...], float] = ((), 0.0)

    @property
    def done(self) -> bool:
        return len(self.spelled) >= self.due

    @property
    def wanted(self) -> int | None:
        """The index of the cell to attend to, or None when the spelling is done."""
        return None if self.done else CHARACTERS.index(self.word[len(self.spelled)])

    @property
    def progress(self) -> float:
        part = self.trial.flashed / (self.trial.flashes or self._flashes) if self.trial else 0
        return (len(self.spelled) + part) / self.due

    def interrupt(self) -> None:
        """Drops the present letter's flashes.

        The letter starts again with the next flash that is asked for.
        """
        self.trial = None
        self._starts_at = math.inf
        self._heard = [heard for heard in self._heard if heard[2] < len(self.spelled)]

    def next_flash(self, now: float) -> Flash | None:
        if self.trial is None and self.wanted is not None:
            if self._starts_at == math.inf:
                self._starts_at = now + _FINDING_FACTOR * self.pace.between_s
                self.cued(self._keys[self.wanted])
            if now >= self._starts_at:
                self.trial = Trial(
                    self.matrix, self.pace, self._random, self._model, self._gauge, flashes=self._flashes
                )
        return self.trial.next_flash(now) if self.trial else None

    def shown(self, flash: Flash, onset: float) -> None:
        self._listener.expect(flash, onset)

    def feed(self, chunk: SignalChunk) -> None:
        if self._layout != (chunk.channels, chunk.rate_hz):
            if self._heard:  # another device: what the first one gave is of no use with it
                self.spelled = ""
                self.interrupt()
            self._layout = (chunk.channels, chunk.rate_hz)
        for heard in self._listener.hear(chunk):
            if heard.flash.trial is self.trial:
                self._take(heard, chunk)

    def judge(self, flash: Flash, score: float) -> None:
        """Takes the score of one flash, in place of its EEG."""
        rule = flash.trial.rule
        if flash.trial is self.trial and rule is not None:
            rule.add(flash.lit, score, flash.number)
            if rule.finished or flash.number + 1 == flash.trial.flashes:
                self.spelled += CHARACTERS[rule.best]
                self.sure &= rule.finished
                self.interrupt()

    def responses(self) -> Responses:
        """Returns the epochs so far with their labels, for training."""
        epochs, flashes, letters = zip(*self._heard, strict=True)
        lit = np.array([flash.lit for flash in flashes])
        wanted = np.array([CHARACTERS.index(self.word[letter]) for letter in letters])
        labels = lit[np.arange(len(lit)), wanted]
        channels, rate_hz = self._layout
        return Responses(
            np.array(epochs), channels, rate_hz, labels, np.array(letters), lit, wanted, self.matrix.beside
        )

    def _take(self, heard: Heard, chunk: SignalChunk) -> None:
        flash = heard.flash
        letter = len(self.spelled)
        rule = flash.trial.rule
        if rule is not None:
            rule.add(flash.lit, flash.trial.score(heard, chunk), flash.number, heard.stage)
        if heard.stage != WHOLE_EPOCH:
            return
        missing = np.zeros((len(chunk.channels), len(epoch_offsets(chunk.rate_hz))), np.float32)
        self._heard.append((missing if heard.epoch is None else heard.epoch, flash, letter))
        whole = sum(one[2] == letter for one in self._heard)
        if whole == flash.trial.flashes or (rule is not None and rule.finished):
            self.spelled += self.word[letter] if rule is None else CHARACTERS[rule.best]
            if rule is not None and not rule.finished:
                self.sure = False
            self.interrupt()

"""Asks the neural language model without ever waiting for it."""

from __future__ import annotations

import pickle
import threading
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.child_process import ChildProcess, Ending, Worker
from gazebrowser.text.lexicon import Lexicon

_KEPT_ANSWERS = 6  # answers, for a word that is deleted or a caret that comes back
_LOAD_PATIENCE_S = 180  # until the first answer
_PATIENCE_S = 60
_WORKER: Worker[NDArray[np.float32]] = Worker("_words", pickle.load, computes=True, prints_errors=True)


class WordModel:
    """Starts the model's process, and keeps its last answers. Only the latest question waits its turn."""

    def __init__(self, folder: Path, language: str, lexicon: Lexicon) -> None:
        self.language = language
        self.ended = False  # it will answer no more
        self._answers: dict[str, NDArray[np.float32]] = {}
        self._waiting: str | None = None  # the latest question, if it has not been sent
        self._asked: str | None = None  # the question that the child is working on
        self._closed = False
        self._changed = threading.Condition()
        self._child = ChildProcess(_WORKER, self._hear, self._note_end)
        self._child.send(pickle.dumps((folder, language, lexicon.words, lexicon.chances)))

    @property
    def process_id(self) -> int | None:
        return self._child.pid

    @property
    def failed(self) -> bool:
        return self.ended and not self._closed

    def chances(self, before: str, patience_s: float = 0.0) -> NDArray[np.float32] | None:
        """Returns the chances of the next word as `WordNetwork` does, or None until they are worked out."""
        with self._changed:
            if before not in self._answers:
                self._waiting = before
                self._ask_next()
                self._changed.wait_for(lambda: before in self._answers or self.ended, patience_s)
            return self._answers.get(before)

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self.ended = True
            self._changed.notify_all()
        self._child.stop()

    def _ask_next(self) -> None:
        if self._asked is not None or self._waiting is None:
            return
        if self._waiting not in self._answers:
            self._asked = self._waiting
            self._child.set_deadline(_PATIENCE_S if self._answers else _LOAD_PATIENCE_S)
            self._child.send(pickle.dumps(self._asked))
        self._waiting = None

    def _hear(self, answer: NDArray[np.float32]) -> None:
        with self._changed:
            assert self._asked is not None
            self._answers = dict(list(self._answers.items())[-_KEPT_ANSWERS:])
            self._answers[self._asked] = answer
            self._asked = None
            self._child.set_deadline(None)
            self._ask_next()
            self._changed.notify_all()

    def _note_end(self, _ending: Ending) -> None:
        with self._changed:
            self.ended = True
            self._changed.notify_all()

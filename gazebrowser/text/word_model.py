"""Asks the neural language model without ever waiting for it."""

from __future__ import annotations

import os
import pickle
import subprocess
import threading
from contextlib import suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.resources import own_command
from gazebrowser.text.lexicon import Lexicon

_KEPT = 6  # answers, for a word that is deleted or a caret that comes back


class WordModel:
    """Starts the model's process, and keeps its last answers. Only the latest question waits its turn."""

    def __init__(self, folder: Path, language: str, lexicon: Lexicon) -> None:
        self.language = language
        self.ended = False  # it will answer no more
        self._answers: dict[str, NDArray[np.float32]] = {}
        self._asked: str | None = None
        self._closed = False
        self._changed = threading.Condition()
        self._child = subprocess.Popen(
            [*own_command(), "_words"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            env={**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
        )  # fmt: skip
        start = (folder, language, lexicon.words, lexicon.chances)
        threading.Thread(target=self._relay, args=(start,), name="word model", daemon=True).start()

    @property
    def process_id(self) -> int:
        return self._child.pid

    @property
    def failed(self) -> bool:
        return self.ended and not self._closed

    def chances(self, before: str, patience_s: float = 0.0) -> NDArray[np.float32] | None:
        """[2, words], as `WordNetwork` gives them, or None while they are being worked out."""
        with self._changed:
            if before not in self._answers:
                self._asked = before
                self._changed.notify_all()
                self._changed.wait_for(lambda: before in self._answers or self.ended, patience_s)
            return self._answers.get(before)

    def close(self) -> None:
        with self._changed:
            self._closed = True
            self._changed.notify_all()
        self._child.kill()
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(1)  # until then, Windows will not remove its files

    def _relay(self, start: object) -> None:
        child = self._child
        assert child.stdin is not None and child.stdout is not None
        with tolerate(OSError, EOFError, pickle.UnpicklingError), child:
            pickle.dump(start, child.stdin)
            while (before := self._next_question()) is not None:
                pickle.dump(before, child.stdin)
                child.stdin.flush()
                answer = pickle.load(child.stdout)
                with self._changed:
                    self._answers = {**dict(list(self._answers.items())[-_KEPT:]), before: answer}
                    self._changed.notify_all()
        with self._changed:
            self.ended = True
            self._changed.notify_all()

    def _next_question(self) -> str | None:
        with self._changed:
            self._changed.wait_for(lambda: self._closed or self._asked not in (None, *self._answers))
            before, self._asked = self._asked, None
            return None if self._closed else before

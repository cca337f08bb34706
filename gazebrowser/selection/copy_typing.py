"""Copying sentences key by key, with each key known to be right or wrong. Its markers are MAMEM's."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from gazebrowser.core.hook import Hook

# MAMEM's five, in lower case as its protocol asks.
SENTENCES = (
    "my dog barked at the mail carrier",
    "this sentence has only six words",
    "i paid five dollars to buy a ticket",
    "the conference ended at five in the afternoon",
    "the quick brown fox jumps over the lazy dog",
)
BACKSPACE = "backspace"
PREVIEW_S = 1.0
_BREAK_S = 5.0
Phase = Literal["start", "rest", "typing", "break", "done"]


class CopyTyping:
    """The state of the typing protocol: its phase, its sentence and what has been typed."""

    def __init__(self, sentences: Sequence[str], rest_s: float = 0.0) -> None:
        self.sentences = [" ".join(sentence.lower().split()) for sentence in sentences]
        self.number = 0  # of the sentence
        self.typed = ""
        self.previewed: str | None = None
        self.phase: Phase = "start"
        self.marked: Hook[[str, float]] = Hook()
        self.judged: Hook[[bool, float]] = Hook()  # whether a key was wrong, and when it was shown
        self._rest_s = rest_s
        self._until = 0.0

    @property
    def done(self) -> bool:
        return self.phase == "done"

    @property
    def sentence(self) -> str:
        return self.sentences[min(self.number, len(self.sentences) - 1)]

    @property
    def wanted(self) -> str:
        """The right key to press next, which is Backspace after a mistake."""
        return self.sentence[len(self.typed) :][:1] if self.sentence.startswith(self.typed) else BACKSPACE

    def press(self, key: str, now: float) -> None:
        if self.phase != "typing" or self.previewed is not None:
            return
        wrong = key != self.wanted
        self.typed = self.typed[:-1] if key == BACKSPACE else self.typed + key
        self.previewed = key
        self._until = now + PREVIEW_S
        self.marked(f"GAZE_SELECTED_KEY_{'space' if key == ' ' else key}", now)
        self.marked("-1" if wrong else "1", now)
        self.judged(wrong, now)

    def advance(self, now: float) -> bool:
        """Moves the protocol on if its time has come. Returns whether something changed."""
        if now < self._until or self.done or (self.phase == "typing" and self.previewed is None):
            return False
        finished = self.number == len(self.sentences)
        rest_number = 2 if finished else 1
        self.previewed = None
        if self.phase == "typing":
            if self.typed == self.sentence:
                self.number += 1
                self.marked(f"End_Sentence_{self.number}", now)
                has_more = self.number < len(self.sentences)
                self._until = now + _BREAK_S if has_more else now
                self.phase = "break"
        elif self._rest_s and (self.phase == "start" or (self.phase == "break" and finished)):
            self.marked(f"Begin_Rest_{rest_number}", now)
            self.phase = "rest"
            self._until = now + self._rest_s
        else:
            if self.phase == "rest":
                self.marked(f"End_Rest_{rest_number}", now)
            self.phase = "done" if finished else "typing"
            self.typed = ""
            if not finished:
                self.marked(f"Begin_Sentence_{self.number + 1}", now)
        return True

"""Cuts the gaze into words. A word begins when the eye comes onto the letters, and ends when it looks above them."""

from __future__ import annotations

from enum import Enum

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.features.gliding.rules.decoder import Rests, rests_of

_ARRIVED_S = 0.1  # a saccade that only crosses a place is shorter
_SLIP_S = 0.5  # an eye that is back on the letters so soon goes on with its word
_ABANDONED_S = 0.6  # elsewhere, or lost
_LONGEST_S = 30.0
_BESIDE = 0.6  # keys. Trackers overshoot at the screen's sides.


class GlideState(Enum):
    """Where a word stands."""

    IDLE = "idle"
    TRACING = "tracing"
    ENDED = "ended"


class GlideTracker:
    """Keeps the eye's path over `letters`. All places are in keys. It chooses nothing: a dwell takes the word."""

    def __init__(self, letters: Rect) -> None:
        self.state = GlideState.IDLE
        self.landing = Point(0, 0)  # where the eye was when the word ended
        self._letters = letters
        self._words = Rect(letters.x - 1, letters.y - 1.2, letters.width + 2, 1.2)
        self._path: list[GazeSample] = []
        self._place = ""
        self._since = 0.0
        self._on_letters_at = float("-inf")

    @property
    def rests(self) -> Rests:
        return rests_of([one.time for one in self._path], [(one.x, one.y) for one in self._path])

    def reset(self) -> None:
        self.state = GlideState.IDLE
        self._path = []
        self._place = ""

    def feed(self, sample: GazeSample, offset: Point) -> bool:
        """True if `state` has changed. The path keeps the offset, which its decoder allows for."""
        before = self.state
        now = sample.time
        point = Point(sample.x - offset.x, sample.y - offset.y)
        on_letters = self._letters.inset(-_BESIDE, 0).contains(point)
        place = "letters" if on_letters else "words" if self._words.contains(point) else "elsewhere"
        if place != self._place:
            self._place = place
            self._since = now
        arrived = now - self._since >= _ARRIVED_S
        away_s = now - self._on_letters_at
        if on_letters:
            if away_s > (_ABANDONED_S if self.state is GlideState.TRACING else _SLIP_S):
                self._path = []
            self._path.append(sample)
            self._on_letters_at = now
            if now - self._path[0].time > _LONGEST_S:
                self.reset()
            elif arrived:
                self.state = GlideState.TRACING
        elif self.state is GlideState.TRACING and place == "words" and arrived:
            self.state = GlideState.ENDED
            self.landing = point
        elif self.state is GlideState.TRACING and away_s > _ABANDONED_S:
            self.reset()
        return self.state is not before

"""Cuts the gaze into words. A word begins when the eye comes onto the letters, and ends when it looks above them."""

from __future__ import annotations

from enum import Enum
from typing import Literal

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.features.gliding.rules.decoder import Rests, rests_of

_ARRIVED_S = 0.1  # a saccade that only crosses a place is shorter
_SLIP_S = 0.5  # an eye that is back on the letters so soon goes on with its word
_ABANDONED_S = 0.6  # an eye that is elsewhere or lost for so long has given up its word
_LONGEST_S = 30.0
_SIDE_MARGIN_KEYS = 0.6  # trackers overshoot at the screen's sides


_Region = Literal["letters", "words", "elsewhere"]


class GlideState(Enum):
    """Whether a word has not begun, is being traced, or has ended."""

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
        self._region: _Region | None = None
        self._since = 0.0
        self._on_letters_at = float("-inf")

    @property
    def rests(self) -> Rests:
        return rests_of([one.time for one in self._path], [(one.x, one.y) for one in self._path])

    def reset(self) -> None:
        self.state = GlideState.IDLE
        self._path = []
        self._region = None

    def feed(self, sample: GazeSample, offset: Point) -> bool:
        """Takes one gaze sample, and returns whether `state` has changed.

        `offset` is the tracker's known error. It is removed to tell where the eye is, but stays in the path,
        since the decoder allows for it.
        """
        before = self.state
        now = sample.time
        point = Point(sample.x - offset.x, sample.y - offset.y)
        region = self._region_of(point)
        if region != self._region:
            self._region = region
            self._since = now
        arrived = now - self._since >= _ARRIVED_S
        away_s = now - self._on_letters_at
        if region == "letters":
            if away_s > (_ABANDONED_S if self.state is GlideState.TRACING else _SLIP_S):
                self._path = []
            self._path.append(sample)
            self._on_letters_at = now
            if now - self._path[0].time > _LONGEST_S:
                self.reset()
            elif arrived:
                self.state = GlideState.TRACING
        elif self.state is GlideState.TRACING and region == "words" and arrived:
            self.state = GlideState.ENDED
            self.landing = point
        elif self.state is GlideState.TRACING and away_s > _ABANDONED_S:
            self.reset()
        return self.state is not before

    def _region_of(self, point: Point) -> _Region:
        if self._letters.inset(-_SIDE_MARGIN_KEYS, 0).contains(point):
            return "letters"
        return "words" if self._words.contains(point) else "elsewhere"

"""The two levels that train the gaze itself. Places are fractions of the playing field."""

from __future__ import annotations

import math
from typing import ClassVar

from training_game import scoring, translatable
from training_game.attempt import Attempt

Place = tuple[float, float]


class HoldingAttempt(Attempt):
    """Something shows at `place`, and the gaze has to stay on it for `hold_ms`."""

    hold_ms: ClassVar[int]
    place: Place | None = None
    held_ms: float | None = None  # None while the gaze is elsewhere

    def look(self, on_it: bool, step_ms: float) -> None:
        """Takes one step of the gaze. `step_ms` is 0 for a blink, which neither counts nor breaks the hold."""
        if self.place is None or self.passed is not None:
            return
        if on_it and self.held_ms is None:
            self.held_ms = 0.0
            self.mark("event__mouse_over")
            self.entered()
        elif on_it and self.held_ms is not None:
            self.held_ms += step_ms
            if self.held_ms >= self.hold_ms:
                self.held_ms = None
                self.counts["hits"] += 1
                self.hit()
        elif self.held_ms is not None:
            self.held_ms = None
            self.counts["count_off"] += 1
            self.mark("event__mouse_out")

    def interrupt(self) -> None:
        """Starts the hold again after a pause, without counting an exit."""
        self.held_ms = None

    def entered(self) -> None:
        """Is called when the gaze comes onto the target."""
        pass

    def hit(self) -> None:
        """Is called when a hold is complete."""
        raise NotImplementedError


class Markers(HoldingAttempt):
    """Basic 1: hold the gaze on each marker."""

    level = "basic_1"
    counted = ("hits", "count_off")
    hold_ms = 3000
    _ROUND = 5  # markers; a round with more exits than this is followed by another
    _MOST = 15  # markers in all
    _SHORTEST_JUMP = 0.35  # from one marker to the next, as a fraction of the field
    _exits_before_round = 0
    _first_round_clean = False

    def start(self) -> None:
        super().start()
        self._new_marker()

    def reminder(self) -> str:
        return self.tr(translatable("Keep your eyes on the lantern until it is lit."))

    def hit(self) -> None:
        hits = self.counts["hits"]
        exits = self.counts["count_off"]
        if hits % self._ROUND == 0:
            if hits == self._ROUND and exits == 0:
                self._first_round_clean = True
            weak = exits - self._exits_before_round > self._ROUND
            if not weak or hits == self._MOST:
                self.passed = not weak
                return
            self._exits_before_round = exits
            self.note("new_markers_batch")
        self._new_marker()

    def score(self) -> int:
        return scoring.basic_1_score(round(self.time_ms), self.counts["count_off"])

    def accuracy(self) -> float:
        return scoring.basic_1_accuracy(self.counts["hits"], self.counts["count_off"])

    def errors(self) -> int:
        return self.counts["count_off"]

    def earns_trophy(self) -> bool:
        return self._first_round_clean

    def _new_marker(self) -> None:
        before = self.place or (0.5, 0.5)
        place = before
        while math.dist(place, before) < self._SHORTEST_JUMP:
            place = (self.random.random(), self.random.random())
        self.place = place
        self.note("new_marker")


HOLES: tuple[Place, ...] = tuple((x, y) for y in (0.35, 0.95) for x in (0.1, 0.5, 0.9))


class Moles(HoldingAttempt):
    """Basic 2: look at each mole before it hides."""

    level = "basic_2"
    counted = ("moles", "hits", "count_off")
    hold_ms = 2000
    _LIT_MS = 4000
    _BETWEEN_MS = 600
    _ROUND = 8  # moles; another round follows unless more than half of all were hit
    _MOST = 24  # moles in all

    def start(self) -> None:
        super().start()
        self._reactions: list[float] = []
        self._changed_at = 0.0
        self._entered_at = 0.0
        self._last: Place | None = None

    def reminder(self) -> str:
        return self.tr(translatable("Look at each mole until it gives the carrot back."))

    def advance(self, step_ms: float) -> None:
        super().advance(step_ms)
        since = self.time_ms - self._changed_at
        if self.place is not None and since >= self._LIT_MS:
            self.note("mole_end")
            self._hide()
        elif self.place is None and since >= self._BETWEEN_MS and self.passed is None:
            self.place = self.random.choice([hole for hole in HOLES if hole != self._last])
            self._last = self.place
            self._changed_at = self.time_ms
            self.counts["moles"] += 1
            self.note("mole_start")

    def entered(self) -> None:
        self._entered_at = self.time_ms

    def hit(self) -> None:
        self._reactions.append(self._entered_at - self._changed_at)
        self.note("mole_hit")
        self._hide()

    def score(self) -> int:
        return scoring.basic_2_score(self._reactions, self.counts["moles"])

    def accuracy(self) -> float:
        return scoring.basic_2_accuracy(self.counts["hits"], self.counts["moles"], self.counts["count_off"])

    def errors(self) -> int:
        return self.counts["moles"] - self.counts["hits"] + self.counts["count_off"]

    def earns_trophy(self) -> bool:
        return self.counts["hits"] == self.counts["moles"]

    def _hide(self) -> None:
        self.place = None
        self.held_ms = None
        self._changed_at = self.time_ms
        shown = self.counts["moles"]
        if shown % self._ROUND:
            return
        hit_most = 2 * self.counts["hits"] > shown
        if hit_most or shown == self._MOST:
            self.passed = hit_most
        else:
            self.note("moles_new_batch")

"""A stare at the cell Call for help calls with no help from the EEG."""

from __future__ import annotations

import math

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.selection.p300.trial import Pace

_SHORTEST_S = 4.0
_LONGEST_S = 15.0
_SELECTING_S = 16.0  # a slow adaptive selection takes about this, over the squared separation
_SPARE_S = 2.0
_OVERSHOOT_DEG = 2.5  # trackers err outwards at the edges of the screen
_DRAINING = 2.0  # times as fast as it fills, while the gaze is elsewhere
_TEARS_S = 1.5  # eyes that are lost for no longer do not start the stare anew
_RELEASE_S = 0.75
_LONGEST_STEP_S = 0.25


def stare_time_s(model: P300Model, pace: Pace, flashes_a_repetition: int) -> float:
    """Longer than this person takes to choose a cell, since a rough tracker mistakes the next cell for this one."""
    if model.method == "classic":
        return model.repetitions * flashes_a_repetition * pace.period_s + pace.between_s + _SPARE_S
    selecting_s = pace.between_s + _SELECTING_S / model.separation**2
    return min(max(selecting_s, _SHORTEST_S), _LONGEST_S)


def stare_zone(cell: Rect, matrix_ends_window: bool, px_per_deg: float) -> Rect:
    """The top right cell, and the space beyond it in which nothing else can be meant."""
    margin = _OVERSHOOT_DEG * px_per_deg
    return Rect(cell.x, cell.y - margin, cell.width + margin * matrix_ends_window, cell.height + margin)


class HelpStare:
    """Measures a stare. After a call, the gaze must leave before it can call again."""

    def __init__(self) -> None:
        self.share = 0.0  # of the stare that a call takes
        self._spent = False
        self._seen_at = -math.inf
        self._inside_at = -math.inf

    def holds(self, now: float) -> bool:
        """Whether the gaze is in the zone, or was a moment ago."""
        return now - self._inside_at < _TEARS_S

    def restart(self) -> None:
        self.share = 0.0

    def spend(self) -> None:
        """The call has been made."""
        self.share = 0.0
        self._spent = True

    def advance(self, gaze: Point | None, zone: Rect, now: float, needed_s: float) -> bool:
        """Takes the gaze, or None while the eyes are lost. True when the stare is complete."""
        if now - self._seen_at > _TEARS_S:
            self.restart()
        if gaze is None:
            return False
        step = min(max(now - self._seen_at, 0.0), _LONGEST_STEP_S) / needed_s
        self._seen_at = now
        if zone.contains(gaze):
            self._inside_at = now
            self.share += 0.0 if self._spent else step
        elif now - self._inside_at > _RELEASE_S:
            self.restart()
            self._spent = False
        else:
            self.share = max(0.0, self.share - _DRAINING * step)
        return self.share >= 1

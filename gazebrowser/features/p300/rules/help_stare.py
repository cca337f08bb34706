"""Lets a stare at the Call for help cell make the call, without the EEG."""

from __future__ import annotations

import math

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.rules.trial import Pace

_SHORTEST_S = 4.0
_LONGEST_S = 30.0
_SELECTING_S = 16.0  # a slow adaptive selection takes about this, over the squared separation
_SPARE_S = 2.0
_OVERSHOOT_DEG = 2.5  # trackers err outwards at the edges of the screen
_CLOSE_DEG = 1.5
_CLOSE_PACE = 0.5
_DRAINING = 2.0  # times as fast as it fills, while the gaze is elsewhere
_TRACKING_LOSS_GRACE_S = 1.5  # losing the eyes for this long or less does not restart the stare
_RELEASE_S = 0.75
_LONGEST_STEP_S = 0.25


def stare_time_s(model: P300Model, pace: Pace, flashes_a_repetition: int) -> float:
    """Returns how long a stare must last.

    That is longer than this person takes to choose a cell, since a rough tracker mistakes the next cell for
    this one.
    """
    if model.method == "classic":
        return model.repetitions * flashes_a_repetition * pace.period_s + pace.between_s + _SPARE_S
    selecting_s = pace.between_s + _SELECTING_S / model.separation**2
    return min(max(selecting_s, _SHORTEST_S), _LONGEST_S)


def stare_pace(gaze: Point, cell: Rect, px_per_deg: float) -> float:
    """How much a look counts as one at the top right cell, from 0 to 1.

    It counts fully on the cell and beyond it, and by half close by, where a rough tracker may put it.
    """
    beyond = _OVERSHOOT_DEG * px_per_deg
    zone = Rect(cell.x, cell.y - beyond, cell.width + beyond, cell.height + beyond)
    if zone.contains(gaze):
        return 1.0
    return _CLOSE_PACE if zone.distance_to(gaze) < _CLOSE_DEG * px_per_deg else 0.0


class HelpStare:
    """Measures a stare. After a call, the gaze must leave before it can call again."""

    def __init__(self) -> None:
        self.share = 0.0  # of the stare that a call takes
        self._spent = False
        self._seen_at = -math.inf
        self._inside_at = -math.inf

    def holds(self, now: float) -> bool:
        """Whether the gaze is on the cell or close by, or was a moment ago."""
        return now - self._inside_at < _TRACKING_LOSS_GRACE_S

    def restart(self) -> None:
        self.share = 0.0

    def spend(self) -> None:
        """Notes that the call has been made, so that the gaze must leave before the next one."""
        self.share = 0.0
        self._spent = True

    def advance(self, pace: float | None, now: float, needed_s: float) -> bool:
        """Takes the `stare_pace`, or None while the eyes are lost. True when the stare is complete."""
        if now - self._seen_at > _TRACKING_LOSS_GRACE_S:
            self.restart()
        if pace is None:
            return False
        step = min(max(now - self._seen_at, 0.0), _LONGEST_STEP_S) / needed_s
        self._seen_at = now
        if pace > 0:
            self._inside_at = now
            if not self._spent:
                self.share += pace * step
        elif now - self._inside_at > _RELEASE_S:
            self.restart()
            self._spent = False
        else:
            self.share = max(0.0, self.share - _DRAINING * step)
        return self.share >= 1

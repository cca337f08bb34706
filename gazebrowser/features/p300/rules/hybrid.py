"""Gaze that is too rough to dwell narrows the candidates, and P300 chooses among them."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import replace
from statistics import median

import numpy as np

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.samples import GazeSample, Sample
from gazebrowser.core.scene import HELP, Selection
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.rules.help_stare import HelpStare, stare_pace, stare_time_s
from gazebrowser.features.p300.rules.matrix import Cell, sort_out
from gazebrowser.features.p300.rules.selector import P300Selector
from gazebrowser.features.p300.rules.trial import Flash, Pace
from gazebrowser.selection.nearness import likeliest

_ERROR_DEG = 1.3  # the tracker's assumed error, on one axis
_REACH_DEG = 6.0
_MOVED_DEG = 1.0
_STEADY_DEG = 1.5
_MARGIN_DEG = 3.0
_REST_S = 0.5
_CANDIDATES = 12
_CANDIDATES_WEIGHT = 40.0  # against about 12 for the commands
_FINDING_S = 0.5  # from leaving the page to the first flash
_ELSEWHERE = 0.03  # a cell far from the gaze keeps this weight, as a tracker may be far off
_STUCK_S = 10.0  # eyes that read move on. A gaze that stays this long may be a tracker's fault.
_STARE_STEP_S = 0.05
_MISTAKEN_DEG = 5.0  # a tracker may take a look at a cell this near for one at Call for help
_RIVAL_ODDS = 0.3  # of attending, for the EEG to speak for another cell
_RIVALLED_TIMES = 3.0  # a stare takes this many times as long while the EEG speaks for another cell


class HybridSelector(P300Selector):
    """A P300 selector whose candidates are the targets near the gaze.

    Flashes wait while the gaze is on the page. With no gaze it behaves as a P300Selector.

    A stare at Call for help calls by itself. The EEG can only delay that, by pointing to a cell close by.
    """

    method = "hybrid"

    def __init__(self, model: P300Model, pace: Pace, seed: int | None = None) -> None:
        super().__init__(model, pace, seed)
        self.px_per_deg = 40.0
        self.area: Rect | None = None  # of the matrix, where the tracker can see it
        self.stare = HelpStare()
        self.stare_calls = True
        self.correction = OffsetCorrection()  # of the tracker, for the stare
        self._stare_judged_at = -math.inf
        self._recent: deque[GazeSample] = deque()
        self._narrowed_at: Point | None = None
        self._on_page_since: float | None = None
        self._stay: GazeSample | None = None  # where and when the gaze came to its present part of the page
        self._mistrusted = False

    @property
    def starts_at(self) -> float:
        """When the pause ends. It never grows past the setting, since no EEG can hold back a stare meanwhile."""
        pause = replace(self._pause, finding_s=min(self._pause.finding_s, self.pace.between_s))
        return self.layout.pause_ends_at(pause, self.matrix)

    def feed(self, sample: Sample) -> Selection | None:
        if not isinstance(sample, GazeSample):
            return super().feed(sample)
        if sample.valid:
            self._recent.append(sample)
        self._drop_old_gaze(sample.time)
        return self._follow_stare(sample)

    def next_flash(self, now: float) -> Flash | None:
        self._drop_old_gaze(now)
        gaze = self._gaze()
        if gaze is not None and self._is_on_page(gaze):
            if self._on_page_since is None:
                self._on_page_since = now
            stay = self._stay
            if stay is None or gaze.distance_to(Point(stay.x, stay.y)) > _MARGIN_DEG * self.px_per_deg:
                stay = GazeSample(now, *gaze)
                self._stay = stay
            if not self._mistrusted and now - stay.time < _STUCK_S:
                self._narrow_to_gaze(gaze, now, glancing=now - self._on_page_since < 2 * _REST_S)
        elif gaze is not None or not self._recent:
            self._on_page_since = None
            self._stay = None
            if gaze is not None:
                self._mistrusted = False
        if self.trial is not None and self.trial.posterior is not None:
            self.trial.posterior.weigh(self._nearness(gaze))
        return super().next_flash(now)

    def pick(self, cell: Cell | None, now: float, waited_s: float = 0) -> Selection | None:
        # The person was attending to the matrix all the while, so the tracker is wrong until it shows that.
        if self._stay is not None and now - self._stay.time > _STUCK_S:
            self._mistrusted = True
        if cell is not None and cell.target.id == HELP:
            self.stare.spend()
        elif cell is not None and self._is_near_help(self.matrix.index_of(cell.target.id)):
            self.stare.restart()
        return super().pick(cell, now, waited_s)

    def _follow_stare(self, sample: GazeSample) -> Selection | None:
        now = sample.time
        if abs(now - self._stare_judged_at) < _STARE_STEP_S or self.area is None or not self.matrix.cornered:
            return None
        self._stare_judged_at = now
        if not self.stare.advance(self._stare_pace(self.area), now, self._stare_needs_s()):
            return None
        if (index := self.matrix.index_of(HELP)) is None:  # the call is under way already
            self.stare.spend()
            return None
        if self.trial is not None:
            self.trial.attempt = None
        return self.pick(self.matrix.cells[index], now)

    def _stare_pace(self, area: Rect) -> float | None:
        if not (self._recent and self.stare_calls):
            return None
        to_pixels = Placement(scale=self.px_per_deg)
        gaze = to_pixels.point(self.correction.correct(to_pixels.inverse().point(self._centre())))
        if self.scene.bounds.contains(gaze):  # on the page or the screen beside the matrix
            return 0.0
        return stare_pace(gaze, self.matrix.places(area)[self.matrix.columns - 1], self.px_per_deg)

    def _stare_needs_s(self) -> float:
        needed_s = stare_time_s(self.model, self.pace, self.matrix.flashes_a_repetition)
        posterior = self.trial.posterior if self.trial and self.stare.share else None
        if posterior is not None and posterior.attending > _RIVAL_ODDS and self._is_near_help(posterior.best):
            return _RIVALLED_TIMES * needed_s
        return needed_s

    def _is_near_help(self, index: int | None) -> bool:
        """Whether this is another cell, which the tracker may have mistaken for Call for help."""
        corner = self.matrix.columns - 1
        if index is None or index == corner or self.area is None:
            return False
        places = self.matrix.places(self.area)
        return places[corner].distance_to(places[index].centre) < _MISTAKEN_DEG * self.px_per_deg

    def _centre(self) -> Point:
        return Point(median(s.x for s in self._recent), median(s.y for s in self._recent))

    def _drop_old_gaze(self, now: float) -> None:
        while self._recent and self._recent[0].time < now - _REST_S:
            self._recent.popleft()

    def _gaze(self) -> Point | None:
        """Returns where the eyes have just rested, or None if they are moving or lost."""
        recent = self._recent
        if not recent or recent[-1].time - recent[0].time < _REST_S / 2:
            return None
        centre = self._centre()
        spread = median(centre.distance_to(Point(s.x, s.y)) for s in recent)
        return centre if spread < _STEADY_DEG * self.px_per_deg else None

    def _is_on_page(self, gaze: Point) -> bool:
        page = self.scene.page
        margin = _MARGIN_DEG * self.px_per_deg
        by_matrix = self.area is not None and self.area.distance_to(gaze) < margin
        return page is not None and page.inset(-margin).contains(gaze) and not by_matrix

    def _narrow_to_gaze(self, gaze: Point, now: float, glancing: bool) -> None:
        if glancing and self.engaged:  # a glance back at the link must not end a selection
            return
        degree = self.px_per_deg
        before = self._narrowed_at
        within = self._narrowed_priors
        if within is None or before is None or before.distance_to(gaze) > _MOVED_DEG * degree:
            hinted = sort_out(self.scene.targets)[0]
            near = likeliest(hinted, gaze, _ERROR_DEG * degree, _REACH_DEG * degree)[:_CANDIDATES]
            within = {target.id: _CANDIDATES_WEIGHT * chance for target, chance in near}
            self._narrowed_at = gaze
        self.narrow(within, now + _FINDING_S)
        self._attending = 1.0  # turning to the matrix will be a sign of wanting to choose

    def _nearness(self, gaze: Point | None) -> np.ndarray:
        """Returns a weight for each cell that falls with its distance from the gaze."""
        if gaze is None or self.area is None:
            return np.ones(len(self.matrix.cells))
        error = _ERROR_DEG * self.px_per_deg
        distances = [place.centre.distance_to(gaze) for place in self.matrix.places(self.area)]
        return np.array([_ELSEWHERE + math.pow(1 + (d / error) ** 2 / 4, -3) for d in distances])

"""Chooses what was pointed at when a switch was pressed. Looking alone chooses nothing."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import replace
from typing import NamedTuple

from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import Sample
from gazebrowser.core.scene import Gesture, Scene, Selection, Target
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.lockout import Lockout
from gazebrowser.selection.dwell.rail import Offer
from gazebrowser.selection.dwell.selector import DwellSelector, DwellState, Look
from gazebrowser.selection.dwell.timing import DwellTimes
from gazebrowser.selection.nearness import nearest_part

METHOD = "press"
SURE_CHANCE = 0.9
_REMEMBERED_S = 12.0
_SETTLED_S = 0.12  # a shorter fixation was on the way, or had not been taken in yet
_LATE_S = 0.25  # the eyes often leave just before the press comes
_NEAR_DEG = 1.0
_NEAR_ERRORS = 2.0
_CONFIRM_WITHIN_S = 6.0
_CONFIRM_AFTER_S = 0.4


class Aim(NamedTuple):
    """What a press would do at one moment."""

    time: float
    point: Point
    fixation: Fixation
    target: Target | None  # None on the page, if the target is in doubt
    offer: Offer | None = None  # for a button of the rail


class PressSelector(DwellSelector):
    """Finds targets as dwell does, and keeps what was aimed at, since a gesture drags the pointer or hides the eyes."""

    def __init__(self, times: DwellTimes, px_per_deg: float, correction: OffsetCorrection) -> None:
        super().__init__(times, px_per_deg, correction)
        self.dwells = False  # dwell stands in while the switch does not work
        self.is_pressing = False  # a press has begun, so what is shown must stay
        self.aim: Aim | None = None
        self.asking: tuple[Target, float] | None = None  # a risky target that was pressed once, and when
        self._aims: deque[Aim] = deque()
        self._look: Look | None = None
        self._considered: Point | None = None  # where the page's targets were last ranked
        self._scrolled: Target | None = None

    def offer(self, scene: Scene, now: float) -> None:
        if scene.screen != self._scene.screen:
            self._aims.clear()
            self.aim = None
            self.asking = None
        self._considered = None
        super().offer(scene, now)

    def feed(self, sample: Sample) -> Selection | None:
        if self.dwells:
            self.aim = None
            return super().feed(sample)
        if self.is_pressing:
            return None
        self._look = None
        self._lockout = Lockout()  # a press is meant, even where the eye has not moved
        selection = super().feed(sample)
        self._note_aim(sample.time)
        return selection and replace(selection, method=METHOD)

    def press(self, began_at: float, now: float) -> Selection | None:
        """Chooses what was aimed at when the press began. Where that is in doubt, it raises the rail."""
        aim = self._aim_at(began_at)
        was_scrolling = self._scrolled is not None
        self._scrolled = None
        if aim is None or was_scrolling:
            return None
        if aim.target is None:
            self._rail_keeper.ask(aim.point, aim.fixation, now)
            return None
        wanted = aim.offer.target if aim.offer else aim.target
        target = self._scene.offered(wanted.id)
        if target is None or target.meaning != wanted.meaning:
            return None
        if target.gesture is Gesture.HOLD:
            self._scrolled = target
            return None
        if target.risky and not self._is_confirmed(target, began_at, now):
            return None
        self._learn(aim, now)
        self._aims.clear()
        self.rail.clear()
        point = aim.point if target.gesture is Gesture.AIM else None
        return Selection(target, METHOD, now, point, through=aim.offer.button if aim.offer else None)

    def _dwell(self, look: Look | None, fixation: Fixation, now: float) -> Selection | None:
        self._look = look
        return super()._dwell(look, fixation, now) if self.dwells else None

    def _aim(self, gaze: Point, fixation: Fixation, now: float) -> Selection | None:
        return super()._aim(gaze, fixation, now) if self.dwells else None

    def _scroll(self, gaze: Point, fixation: Fixation, now: float) -> Selection | None:
        """Scrolls from a press on an edge, until the next press or until the pointer leaves."""
        edge = self._scrolled and self._scene.find(self._scrolled.id)
        if edge and edge.rect.distance_to(gaze) < self.eye.px_per_deg:
            self._rail_keeper.note_page_moved(now)
            selection = self.holding.hold(edge, gaze, math.inf, False, now, self.eye.step_s)
            self._scrolled = edge if selection else None
            return selection
        self._scrolled = None
        if self.dwells or self._target_at(Gesture.HOLD, gaze) is None:
            return super()._scroll(gaze, fixation, now)
        self.holding.stop()
        return None

    def _note_aim(self, now: float) -> None:
        fixation = self.eye.fixations.current
        if self.asking and now - self.asking[1] > _CONFIRM_WITHIN_S:
            self.asking = None
        if fixation is None or self.eye.gaze is None or self.state is DwellState.LOOKING_AWAY:
            self.aim = None
            self._scrolled = None
            return
        if self.eye.seen_at < now or self.eye.fixations.leaving:
            return
        if fixation.duration_s < _SETTLED_S:
            self.aim = None
            return
        point = self._scene.bounds.nearest_to(self.eye.gaze)
        if self._look is not None:
            self.aim = Aim(now, point, fixation, self._look.target, self._look.offer)
        else:
            self.aim = Aim(now, point, fixation, self._meant_on_the_page(point, fixation))
        self._aims.append(self.aim)
        while now - self._aims[0].time > _REMEMBERED_S:
            self._aims.popleft()

    def _meant_on_the_page(self, point: Point, fixation: Fixation) -> Target | None:
        """Returns the surface or the page's target that is surely meant. It is ranked anew only if the point moves."""
        degree = self.eye.px_per_deg
        before = self.aim
        has_stayed = self._considered is not None and point.distance_to(self._considered) < 0.15 * degree
        if before and before.fixation is fixation and has_stayed:
            return before.target
        self._considered = point
        if cell := self._target_at(Gesture.AIM, point):
            return cell
        near_px = max(_NEAR_DEG * degree, _NEAR_ERRORS * self.eye.error_px)
        ranked = self._rail_keeper.ranked(point, fixation) if self._scene.page else []
        if not any(nearest_part(target, point).distance_to(point) < near_px for target, _ in ranked):
            edges = [edge for edge in self._by_gesture[Gesture.HOLD] if edge.rect.contains(point)]
            return min(edges, key=lambda edge: edge.rect.area, default=None)
        best = ranked[0][0]
        twins = (
            chance for one, chance in ranked if one is best or (one.address and one.address == best.address)
        )
        is_near = nearest_part(best, point).distance_to(point) < near_px
        return best if is_near and sum(twins) >= SURE_CHANCE else None

    def _aim_at(self, time: float) -> Aim | None:
        earlier = next((aim for aim in reversed(self._aims) if aim.time <= time), None)
        if earlier is not None and time - earlier.time <= _LATE_S:
            return earlier
        # A press may also come just as the eyes arrive.
        return next((aim for aim in self._aims if time < aim.time <= time + _LATE_S), None)

    def _is_confirmed(self, target: Target, began_at: float, now: float) -> bool:
        """Whether this is the second press on a target that would do harm if chosen by mistake."""
        if self.asking is None or self.asking[0].id != target.id:
            self.asking = (target, now)
            return False
        if began_at - self.asking[1] < _CONFIRM_AFTER_S:
            return False
        self.asking = None
        return True

    def _learn(self, aim: Aim, now: float) -> None:
        assert aim.target is not None
        if aim.target.gesture is Gesture.AIM:
            self._note_first_aim(aim.fixation)
        elif self.learning and not self._scene.private:
            seen = replace(aim.target, rect=nearest_part(aim.target, aim.point))
            self._learner.learn(self.eye.correction, seen, aim.fixation, self.rail, now)

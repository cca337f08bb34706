"""Chooses what was pointed at when a switch was pressed. Looking alone chooses nothing."""

from __future__ import annotations

import math
from collections import defaultdict, deque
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
_FRAMED_LEAD = 1.8  # the likeliest target is framed if it is this much likelier than any other
_SURE_CHANCE = 0.8
_SURE_PACE = 1.0  # of a dwell on the rail
_SEEN_S = 0.3  # a frame that is not sure counts only once the person can have seen it
_REMEMBERED_S = 12.0
_REST_SHARE = 0.6
_SETTLED_S = 0.08  # a shorter fixation was on the way, or had not been taken in yet
_LATE_S = 0.25  # the eyes often leave just before the press comes
_RECONSIDER_DEG = 0.15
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
    is_sure: bool = True
    framed_at: float = 0.0  # since when its target has been aimed at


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
        if aim.target is None or not (aim.is_sure or began_at - aim.framed_at >= _SEEN_S):
            if aim.offer is None:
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

    def _consider_page(self, gaze: Point, fixation: Fixation, now: float) -> None:
        """Raises the rail sooner than dwell does, since only a press can choose from it."""
        usual = self.times
        if not self.dwells:
            self.times = replace(usual, rest_s=_REST_SHARE * usual.rest_s)
        super()._consider_page(gaze, fixation, now)
        self.times = usual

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
        aim = Aim(now, point, fixation, None)
        if look := self._look:
            aim = aim._replace(
                target=look.target, offer=look.offer, is_sure=not look.offer or look.pace >= _SURE_PACE
            )
        else:
            aim = self._on_the_page(aim)
        before = self.aim
        has_stayed = before and before.target and aim.target and before.target.id == aim.target.id
        self.aim = aim._replace(framed_at=before.framed_at if before and has_stayed else now)
        self._aims.append(self.aim)
        while now - self._aims[0].time > _REMEMBERED_S:
            self._aims.popleft()

    def _on_the_page(self, aim: Aim) -> Aim:
        """Gives the aim the surface or the page's target that is meant. They are ranked anew only if it has moved."""
        degree = self.eye.px_per_deg
        point = aim.point
        before = self.aim
        has_stayed = (
            self._considered is not None and point.distance_to(self._considered) < _RECONSIDER_DEG * degree
        )
        if before and before.fixation is aim.fixation and has_stayed:
            return aim._replace(target=before.target, is_sure=before.is_sure)
        self._considered = point
        if cell := self._target_at(Gesture.AIM, point):
            return aim._replace(target=cell)
        ranked = self._rail_keeper.ranked(point, aim.fixation) if self._scene.page else []
        near_px = max(_NEAR_DEG * degree, _NEAR_ERRORS * self.eye.error_px)
        near = [target for target, _ in ranked if nearest_part(target, point).distance_to(point) < near_px]
        if not near:
            edges = [edge for edge in self._by_gesture[Gesture.HOLD] if edge.rect.contains(point)]
            return aim._replace(target=min(edges, key=lambda edge: edge.rect.area, default=None))
        best = ranked[0][0]
        chances: defaultdict[str, float] = defaultdict(float)
        for target, chance in ranked:
            chances[target.address or target.id] += chance
        chance = chances.pop(best.address or best.id)
        is_framed = best is near[0] and chance >= _FRAMED_LEAD * max(chances.values(), default=0.0)
        return aim._replace(target=best if is_framed else None, is_sure=chance >= _SURE_CHANCE)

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

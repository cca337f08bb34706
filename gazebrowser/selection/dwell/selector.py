"""Decides what each gaze sample means. Looking at the page never clicks: only the rail does.

`docs/gaze.md` has a diagram of the states.
"""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.samples import GazeSample, Sample
from gazebrowser.core.scene import HELP, Gesture, Scene, Selection, Selector, Target
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.eye import Eye
from gazebrowser.selection.dwell.holding import Holding
from gazebrowser.selection.dwell.lockout import Cause, Lockout
from gazebrowser.selection.dwell.offset_learning import OffsetLearner
from gazebrowser.selection.dwell.rail import Offer, Rail
from gazebrowser.selection.dwell.rail_keeper import GAP_DEG, RailKeeper
from gazebrowser.selection.dwell.stare import STARE, URGENT, Stare
from gazebrowser.selection.dwell.timing import DwellProgress, DwellTimes

_OFF_SCREEN_DEG = 3.0  # trackers overshoot at the edges; further out the person is looking away
_WIDEST_GAP_DEG = 1.5
_EXPLAIN_S = 1.0  # of resting on what does not answer, before the screen says why
_TRACKING_LOSS_GRACE_S = 1.5  # eyes that are lost for no longer, as in tears, do not start a call anew
_STRAYING_PACE = 0.5  # for a look at a button that may only have strayed from the page
_LONGEST_READING_FIXATION_S = 0.5
_PASSING_DEG_PER_S = 4.0  # a slow pointer that is quicker is only crossing a button
_Selector = TypeVar("_Selector", bound="DwellSelector")


class DwellState(Enum):
    """What the eye is doing. Each sample that belongs to a fixation leads to one of these."""

    EYES_LOST = auto()
    LOOKING_AWAY = auto()  # beside the screen
    LOOKING = auto()  # at the page or at empty space. A rest on the page raises the rail.
    DWELLING = auto()  # on a button, which fills
    WAITING_TO_MOVE = auto()  # where something has just fired or appeared
    WAITING_FOR_CLICK = auto()  # a carer's mouse lies on a button
    AIMING = auto()  # on the magnifier, where the exact point counts
    SCROLLING = auto()  # on a scrolling edge, or reading with auto-scroll


class Waiting(NamedTuple):
    """A target that does not answer the eye that rests on it."""

    rect: Rect
    for_click: bool  # else for the eye to leave and come back


class Look(NamedTuple):
    """A button that the eye is on."""

    target: Target
    pace: float = 1.0  # a factor on the speed of its dwell; below 1 where the look might mean something else
    offer: Offer | None = None  # for a button of the rail


class DwellSelector(Selector[Sample]):
    """Selects a button that the eye rests on for long enough."""

    def __init__(self, times: DwellTimes, px_per_deg: float, correction: OffsetCorrection) -> None:
        self.times = times
        self.learning = True  # whether selections teach the tracker's offset
        self.needs_click: Callable[[Target], bool] = lambda _: False
        self.state = DwellState.EYES_LOST
        self.focus: Target | None = None  # while DWELLING
        self.waiting: Waiting | None = None  # once a wait has lasted long enough to be explained
        self.aim_share = 0.0  # while AIMING
        self.eye = Eye(px_per_deg, correction)
        self.progress = DwellProgress()
        self.stare = Stare()
        self.holding = Holding()
        self._scene = Scene("", (), Rect(0, 0, 1, 1))
        self._by_gesture: dict[Gesture, list[Target]] = {gesture: [] for gesture in Gesture}
        self._rail_keeper = RailKeeper(self.eye, self._scene)
        self._lockout = Lockout()
        self._learner = OffsetLearner(px_per_deg)
        self._waited_s = 0.0

    @property
    def rail(self) -> Rail:
        return self._rail_keeper.rail

    @property
    def settled(self) -> bool:
        """Whether the eye has rested for long enough to expect an answer."""
        fixation = self.eye.fixations.current
        return self.focus is None and fixation is not None and fixation.duration_s > _EXPLAIN_S

    def rescaled(self: _Selector, px_per_deg: float) -> _Selector:
        """Returns a selector for a new viewing distance. What has just fired still waits for the eye to move on."""
        other = type(self)(self.times, px_per_deg, self.eye.correction)
        other.learning = self.learning
        other._lockout = self._lockout
        return other

    def yield_to_hand(self, now: float, point: Point) -> None:
        """Notes that the gaze is a pointer and has clicked, so that where it lingers now is no choice."""
        self._lockout.note_click(now, point)
        self.progress.clear()

    def offer(self, scene: Scene, now: float) -> None:
        before = self._scene
        self._scene = scene
        own = [target for target in scene.targets if not target.on_page]
        self._by_gesture = {gesture: [one for one in own if one.gesture is gesture] for gesture in Gesture}
        self.stare.offer(scene)
        for target_id in list(self.progress.shares):
            if not _same_button(before.find(target_id), scene.find(target_id)):
                self.progress.drop(target_id)
        is_new_screen = (scene.screen, scene.rail) != (before.screen, before.rail)
        self._rail_keeper.offer(scene, is_new_screen, now)
        if is_new_screen:
            self.progress.clear(but=URGENT)  # or a page that asks and asks would keep Talk from firing
            self.holding.stop()
            if self.eye.gaze is not None:
                self._lockout.note_new_screen(self.eye.gaze)

    def feed(self, sample: Sample) -> Selection | None:
        if not isinstance(sample, GazeSample):
            return None
        now = sample.time
        previous = self.eye.fixations.current
        fixation = self.eye.find_fixation(sample)
        if self.eye.fixations.current is None or previous is None:
            self._lose_eyes(now)
        if fixation is None:
            return None
        if fixation is not previous:
            self._rail_keeper.note_new_fixation(now)
        corrected = self.eye.rest_at(fixation, now)
        gaze = self._scene.bounds.nearest_to(corrected)
        is_away = self._is_beside_the_screen(corrected)
        if (
            previous is None and self.eye.travel.is_steered
        ):  # a head's pointer has appeared, and was not put there
            self._lockout.note_new_screen(gaze)
        self.state, look = self._classify(gaze, fixation, is_away, now)
        self.focus = look.target if look else None
        if selection := self._dwell(look, fixation, now):
            return selection
        is_on_the_rail = look is not None and look.offer is not None
        self._rail_keeper.clear_if_abandoned(is_on_the_rail, now)
        if is_away or is_on_the_rail:
            self.holding.stop()
            return None
        self._consider_page(gaze, fixation, now)
        return self._aim(gaze, fixation, now) or self._scroll(gaze, fixation, now)

    def _lose_eyes(self, now: float) -> None:
        self.state = DwellState.EYES_LOST
        self.eye.gaze = None
        self._drop_focus()
        only_just_lost = now - self.eye.seen_at < _TRACKING_LOSS_GRACE_S
        self.progress.clear(but=URGENT if only_just_lost else ())
        self._rail_keeper.clear_if_abandoned(False, now)

    def _drop_focus(self) -> None:
        self.focus = None
        self.waiting = None
        self.aim_share = 0.0
        self.holding.stop()

    def _is_beside_the_screen(self, gaze: Point) -> bool:
        margin_px = max(_OFF_SCREEN_DEG * self.eye.px_per_deg, 3 * self.eye.error_px)
        return self._scene.bounds.distance_to(gaze) > margin_px

    def _classify(
        self, gaze: Point, fixation: Fixation, is_away: bool, now: float
    ) -> tuple[DwellState, Look | None]:
        """Returns the state that this sample leads to, and for DWELLING the button that fills."""
        eye = self.eye
        lockout = self._lockout
        look = None if is_away else self._button_looked_at(gaze, fixation)
        lockout.lock_if_left_by_hand(fixation.centre, gaze, eye.px_per_deg, now)
        must_move = lockout.holds(gaze, look.target if look else None, eye.px_per_deg, eye.step_s)
        if look is None:
            must_click = lockout.hand_is_near(now) and self._scene.page is None
            self._note_waiting(self._surface_at(gaze) if must_move and not is_away else None, must_click)
            if is_away:
                return DwellState.LOOKING_AWAY, None
            return DwellState.WAITING_TO_MOVE if must_move else DwellState.LOOKING, None
        target = look.target
        is_urgent = target.id in URGENT
        if is_urgent:
            must_move = must_move and lockout.bars_urgent(target)
        if must_move and lockout.lets_repeat(target):
            must_move = False
            look = look._replace(pace=self.times.of(target) / self.times.again(target))
        in_a_menu_by_hand = lockout.hand_is_near(now) and self._scene.page is None and not is_urgent
        must_click = self.needs_click(target) or in_a_menu_by_hand
        self._note_waiting(target if must_move or must_click else None, must_click)
        if must_click:
            return DwellState.WAITING_FOR_CLICK, None
        return (DwellState.WAITING_TO_MOVE, None) if must_move else (DwellState.DWELLING, look)

    def _button_looked_at(self, gaze: Point, fixation: Fixation) -> Look | None:
        eye = self.eye
        page = self._scene.page
        # The rougher the tracker, the more of the empty space around a button belongs to it.
        reach_px = min(max(GAP_DEG * eye.px_per_deg, eye.error_px), _WIDEST_GAP_DEG * eye.px_per_deg)
        if self.stare.holds(gaze, reach_px, eye.step_s) and self.stare.button:
            return Look(self.stare.button)
        # A reader's eye strays onto the panels at the ends of lines.
        pace = _STRAYING_PACE if page and eye.reader.reading(eye.seen_at) else 1.0
        nearest = min(
            self._by_gesture[Gesture.PRESS], key=lambda one: one.rect.distance_to(gaze), default=None
        )
        if nearest is not None and nearest.rect.contains(gaze):
            may_mean_the_page = self.rail.offers and self._rail_keeper.eye_is_at_anchor
            return Look(nearest, _STRAYING_PACE if may_mean_the_page else pace)
        if on_the_rail := self._rail_keeper.offer_looked_at(gaze, fixation):
            offer, rail_pace = on_the_rail
            return Look(offer.button, rail_pace, offer)
        if (
            nearest is None
            or (page is not None and page.contains(gaze))
            or self._target_at(Gesture.AIM, gaze)
        ):
            return None
        return Look(nearest, pace) if nearest.rect.distance_to(gaze) < reach_px else None

    def _target_at(self, gesture: Gesture, gaze: Point) -> Target | None:
        return next((target for target in self._by_gesture[gesture] if target.rect.contains(gaze)), None)

    def _surface_at(self, gaze: Point) -> Target | None:
        return self._target_at(Gesture.HOLD, gaze) or self._target_at(Gesture.AIM, gaze)

    def _note_waiting(self, unanswering: Target | None, must_click: bool) -> None:
        self._waited_s = self._waited_s + self.eye.step_s if unanswering else 0.0
        self.waiting = None
        if unanswering and self._waited_s > _EXPLAIN_S:
            self.waiting = Waiting(unanswering.rect, must_click or self._lockout.cause is Cause.CLICKED)

    def _dwell(self, look: Look | None, fixation: Fixation, now: float) -> Selection | None:
        """Fills the button that is looked at, and lets the others drain."""
        step_s = self.eye.step_s
        share = look.pace * step_s / self.times.of(look.target) if look else 0.0
        if self.eye.travel.is_slow and self.eye.travel.speed_deg_per_s > _PASSING_DEG_PER_S:
            share = 0.0
        is_full = self.progress.advance(look.target.id if look else None, step_s, share)
        if look is None or not is_full or self.eye.fixations.leaving:
            return None
        # The offset samples are stored, and would spell out a password.
        is_learning = self.learning and not self.eye.travel.is_slow  # a pointer that is steered has no offset
        if is_learning and not self._scene.private and look.target.id not in (HELP, STARE):
            self._learner.learn(self.eye.correction, look.target, fixation, self.rail, now)
        self._fire(look.target)
        if look.target.id == STARE and self._scene.help:
            return Selection(self._scene.help, "dwell", now, through=look.target)
        if look.offer:
            return Selection(look.offer.target, "dwell", now, through=look.target)
        return Selection(look.target, "dwell", now)

    def _fire(self, target: Target) -> None:
        assert self.eye.gaze is not None
        self.state = DwellState.WAITING_TO_MOVE
        self._lockout.note_fired(target, self._scene.bounds.nearest_to(self.eye.gaze))
        self._drop_focus()
        self._waited_s = 0.0
        self.stare.fired(target)
        self.progress.clear()
        self.rail.clear()

    def _consider_page(self, gaze: Point, fixation: Fixation, now: float) -> None:
        page = self._scene.page
        if page is None or self.holding.scrolling:
            return
        if self._lockout.cause is not None and not page.contains(gaze):
            return
        if self._rail_keeper.consider_page(gaze, fixation, self.times, now):
            self.progress.clear(but=URGENT)

    def _aim(self, gaze: Point, fixation: Fixation, now: float) -> Selection | None:
        cell = self._target_at(Gesture.AIM, gaze)
        if cell is None or self._lockout.cause is not None:
            self.aim_share = 0.0
            return None
        self.state = DwellState.AIMING
        self.aim_share = self.eye.rested_s(fixation) / self.times.aim_s
        if self.aim_share < 1:
            return None
        self._note_first_aim(fixation)
        self._fire(cell)
        return Selection(cell, "dwell", now, point=gaze)

    def _note_first_aim(self, fixation: Fixation) -> None:
        is_magnified = any(target.means for target in self._by_gesture[Gesture.PRESS])
        if not is_magnified:
            self._learner.first_aim = fixation

    def _scroll(self, gaze: Point, fixation: Fixation, now: float) -> Selection | None:
        step_s = self.eye.step_s
        edges = [edge for edge in self._by_gesture[Gesture.HOLD] if edge.rect.contains(gaze)]
        zone = self._target_at(Gesture.FOLLOW, gaze)
        selection = None
        if edges and self._lockout.cause is None:
            edge = min(edges, key=lambda one: one.rect.area)
            selection = self.holding.hold(
                edge, gaze, self.eye.rested_s(fixation), bool(self.rail.offers), now, step_s
            )
            if selection is not None:
                self._rail_keeper.note_page_moved(now)
        elif zone and self.eye.reader.reading(now) and fixation.duration_s < _LONGEST_READING_FIXATION_S:
            # A longer fixation stops the scrolling, so that a link can be chosen.
            selection = self.holding.follow(zone, gaze, now, step_s)
        else:
            self.holding.stop()
        if selection is not None:
            self.state = DwellState.SCROLLING
        return selection


def _same_button(before: Target | None, after: Target | None) -> bool:
    if before is None or after is None:
        return before is after
    return (before.label, before.rect) == (after.label, after.rect)

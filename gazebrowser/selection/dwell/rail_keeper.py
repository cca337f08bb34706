"""Decides when the rail offers the page's targets near the eye, and when a look is meant for it."""

from __future__ import annotations

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Scene, Target
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.selection.dwell.eye import Eye
from gazebrowser.selection.dwell.rail import Offer, Rail
from gazebrowser.selection.dwell.timing import DwellTimes
from gazebrowser.selection.nearness import likeliest

GAP_DEG = 0.6  # the empty space around a button that always belongs to it
_READING_EXTRA_S = 0.6  # a reader must rest this much longer to raise the rail
_TRAVEL_S = 0.8  # for so long after leaving the offers, a stop on the way to the rail does not replace them
_SLOW_TRAVEL_S = 1.3  # for so long a slow pointer may pause on its way to the rail
_KEPT_S = 2.0  # after the eye has left both the offers and the rail
_KEPT_READING_STEPS = 3
_NEAR_ANCHOR_DEG = 1.5
_RECONSIDER_DEG = 0.3
_LONG_JUMP_DEG = 6.0
_ERROR_FACTOR_AFTER_TURN = (
    2.0  # how much larger the tracker's error is taken to be when the first offers were wrong
)
_SAFE_ERROR_DEG = 0.6
_LIKELY_CHANCE = 0.3
_MIDDLE_SHARE = 0.65  # of a button's height
# Paces are factors on the speed at which a dwell fills.
_LIKELY_PACE = 1.15
_TRUSTED_PACE = 1.25
_DOUBTED_PACE = 0.3
_RIVALLED_PACE = 0.5


class RailKeeper:
    """Raises, renews and clears the rail as the eye moves over the page."""

    def __init__(self, eye: Eye, scene: Scene) -> None:
        self.rail = Rail()
        self._eye = eye
        self._scene = scene
        self._on_page: list[Target] = []
        self._considered: Point | None = None  # where the offers were last worked out
        self._attended_at = float("-inf")  # when the eye was last on the offers or the rail
        self._unsettled_at = float("-inf")  # when the page last moved under the eye

    @property
    def eye_is_at_anchor(self) -> bool:
        """Whether the eye is still at the place of the page that raised the rail."""
        gaze = self._eye.gaze
        return (
            gaze is not None and gaze.distance_to(self.rail.anchor) < _NEAR_ANCHOR_DEG * self._eye.px_per_deg
        )

    def offer(self, scene: Scene, is_new_screen: bool, now: float) -> None:
        self._scene = scene
        self._on_page = [target for target in scene.targets if target.on_page and target.kind != "scroll"]
        self._considered = None
        if is_new_screen:
            self.rail.clear()
        elif self.rail.follow(scene) > self._eye.px_per_deg and self.eye_is_at_anchor:
            self.rail.clear()
            self.note_page_moved(now)

    def note_new_fixation(self, now: float) -> None:
        self._considered = None
        self.rail.left(now)

    def note_page_moved(self, now: float) -> None:
        self._unsettled_at = now

    def offer_looked_at(self, gaze: Point, fixation: Fixation) -> tuple[Offer, float] | None:
        """Returns the offer whose button the eye is on, and the pace at which that button fills."""
        if not self._is_at_rail(gaze, fixation):
            return None
        meant = self.rail.looked_at(gaze, self._eye.error_px)
        if meant is None:
            return None
        offer, sureness = meant
        return offer, (0.5 + 0.5 * sureness) * self._pace_of(offer, gaze)

    def clear_if_abandoned(self, is_on_a_button: bool, now: float) -> None:
        """Clears the rail once the eye has left it and its offers for a while, or has read on."""
        if not self.rail.offers:
            return
        gaze = self._eye.gaze
        if (
            self.eye_is_at_anchor
            or is_on_a_button
            or self._is_travelling_to_rail
            or (gaze and self._column.contains(gaze))
        ):
            self._attended_at = now
            return
        has_read_on = self._eye.reader.steps_since(self._attended_at) >= _KEPT_READING_STEPS
        if now - self._attended_at > _KEPT_S or has_read_on:
            self.rail.clear()

    def consider_page(self, gaze: Point, fixation: Fixation, times: DwellTimes, now: float) -> bool:
        """Offers the targets near an eye that rests on the page. Returns whether the rail was raised anew."""
        rail = self.rail
        if not self._rests_on_page(gaze, fixation, times, now):
            return False
        has_waited = 0 < times.others_s < now - rail.shown_at
        is_exact = self._eye.is_mouse or self._eye.travel.is_slow
        if has_waited and fixation is rail.rest and rail.offers and not is_exact:
            # The wanted target is not on the rail, so the tracker may be further off than it seemed.
            rail.turn(self.ranked(gaze, fixation, _ERROR_FACTOR_AFTER_TURN), self._scene.rail, now)
        if fixation is rail.rest and rail.turns:
            return False
        reconsider_px = _RECONSIDER_DEG * self._eye.px_per_deg
        if self._considered is not None and gaze.distance_to(self._considered) < reconsider_px:
            return False
        self._considered = gaze
        ranked = self.ranked(gaze, fixation)
        offered = {offer.target.id for offer in rail.offers}
        lacks_best_guess = bool(ranked) and ranked[0][0].id not in offered
        if fixation is rail.rest and not lacks_best_guess:
            return False
        rail.show(ranked, self._scene.rail, gaze, now)
        rail.rest = fixation
        self._attended_at = now
        return True

    def ask(self, gaze: Point, fixation: Fixation, now: float) -> None:
        """Offers the targets near a point at once, unless they are on offer already."""
        page = self._scene.page
        if page is None or not self._scene.rail or page.distance_to(gaze) > self._eye.px_per_deg:
            return
        if not (self.rail.offers and fixation is self.rail.rest):
            self.rail.show(self.ranked(gaze, fixation), self._scene.rail, gaze, now)
            self.rail.rest = fixation
        self.rail.was_asked_for = bool(self.rail.offers)
        self._attended_at = now

    @property
    def _is_travelling_to_rail(self) -> bool:
        """Whether a slow pointer has left the offers' place toward the rail, and has not stopped for good."""
        eye = self._eye
        if not (self.rail.offers and eye.gaze and eye.travel.still_s < _SLOW_TRAVEL_S):
            return False
        progress_px = self._column.distance_to(self.rail.anchor) - self._column.distance_to(eye.gaze)
        return progress_px > _RECONSIDER_DEG * eye.px_per_deg

    @property
    def _column(self) -> Rect:
        return self._scene.rail[0].union(self._scene.rail[-1])

    def _is_at_rail(self, gaze: Point, fixation: Fixation) -> bool:
        if not self.rail.offers or fixation is self.rail.rest or self.eye_is_at_anchor:
            return False
        degree = self._eye.px_per_deg
        margin = 0.0
        # A long jump that lands just short of the rail was meant for it.
        if self._column.distance_to(self.rail.anchor) > _LONG_JUMP_DEG * degree:
            margin = min(max(1.5 * self._eye.error_px, 1.2 * degree), 2.5 * degree)
        return self._column.inset(-margin, -GAP_DEG * degree).contains(gaze)

    def _pace_of(self, offer: Offer, gaze: Point) -> float:
        """Returns the factor on the speed at which an offer's button fills.

        A look that may be the tracker's error fills slowly, which leaves time to notice that.
        """
        if self.rail.turns:  # the first offers were wrong, so the tracker is far off
            return _DOUBTED_PACE
        eye = self._eye
        off_centre_deg = abs(gaze.y - offer.button.rect.centre.y) / eye.px_per_deg
        if eye.travel.is_slow:  # it often stops on a neighbour first, and takes long to leave
            is_at_border = off_centre_deg * eye.px_per_deg > _MIDDLE_SHARE * offer.button.rect.height / 2
            return _DOUBTED_PACE if is_at_border else _RIVALLED_PACE if self.rail.rival(offer) else 1.0
        doubt = min(max(eye.correction.error_deg - _SAFE_ERROR_DEG, 0.0) / _SAFE_ERROR_DEG, 1.0)
        slowed = 1 - (1 - _DOUBTED_PACE) * doubt
        if not eye.is_mouse and self.rail.rival(offer):
            return min(slowed, _RIVALLED_PACE)
        if off_centre_deg < 1 and offer.chance > _LIKELY_CHANCE:
            return _LIKELY_PACE if doubt else _TRUSTED_PACE
        return slowed

    def _rests_on_page(self, gaze: Point, fixation: Fixation, times: DwellTimes, now: float) -> bool:
        page = self._scene.page
        degree = self._eye.px_per_deg
        if page is None or not self._scene.rail:
            return False
        if page.distance_to(gaze) > min(max(2 * self._eye.error_px, degree), 2.5 * degree):
            return False
        if self._is_travelling_to_rail:
            return False
        rested_s = min(self._eye.rested_s(fixation), now - self._unsettled_at)
        return rested_s >= self._rest_needed_s(gaze, times, now)

    def _rest_needed_s(self, gaze: Point, times: DwellTimes, now: float) -> float:
        if self._eye.reader.reading(now):
            return times.rest_s + _READING_EXTRA_S
        if self.rail.offers and now - self._attended_at < _TRAVEL_S:
            rail_x = self._scene.rail[0].centre.x
            is_on_its_way = abs(rail_x - gaze.x) < abs(rail_x - self.rail.anchor.x) - 2 * self._eye.px_per_deg
            if is_on_its_way:
                return _TRAVEL_S
        return times.rest_s

    def ranked(self, gaze: Point, fixation: Fixation, doubt: float = 1.0) -> list[tuple[Target, float]]:
        """Returns the targets that may be meant, each with its chance, the likeliest first."""
        degree = self._eye.px_per_deg
        error_px = doubt * degree * self._eye.error_deg_at(fixation)
        return likeliest(self._on_page, gaze, error_px, max(3 * degree, 5 * error_px))

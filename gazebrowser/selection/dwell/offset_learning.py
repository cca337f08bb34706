"""Turns what a person chose, and what they took back, into samples of the tracker's offset."""

from __future__ import annotations

from gazebrowser.core.geometry import Placement, Rect
from gazebrowser.core.scene import Role, Target
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.decoding.offsets import OffsetCorrection
from gazebrowser.selection.dwell.rail import Offer, Rail
from gazebrowser.selection.nearness import nearest_part

_BACK_MEANS_WRONG_S = 12.0  # Back this soon after a choice says that it may have been wrong
_SHORTEST_S = 0.15
_Look = tuple[Fixation, Rect]


class OffsetLearner:
    """Adds an offset sample for each selection, and retracts it when Back follows."""

    def __init__(self, px_per_deg: float) -> None:
        self.first_aim: Fixation | None = None  # at the page, before it was magnified
        self._px_per_deg = px_per_deg
        self._to_degrees = Placement(scale=1 / px_per_deg)
        self._added = 0
        self._added_at = float("-inf")
        self._rival_looks: list[_Look] = []

    def learn(
        self, correction: OffsetCorrection, button: Target, fixation: Fixation, rail: Rail, now: float
    ) -> None:
        """Teaches `correction` from the looks that led to `button`.

        Back first retracts what the last choice taught.
        """
        if button.role is Role.BACK and now - self._added_at < _BACK_MEANS_WRONG_S:
            # A wrong click would otherwise teach the very offset that repeats it.
            correction.retract(self._added)
            self._add(correction, self._rival_looks)
        offer = next((offer for offer in rail.offers if offer.button.id == button.id), None)
        looks = _looks_for(offer, fixation, rail) if offer else [(fixation, button.rect)]
        if button.means and self.first_aim:
            # This teaches the offset just where it was too large for the rail.
            looks.append((self.first_aim, Rect.around(button.means, self._px_per_deg, self._px_per_deg)))
            self.first_aim = None
        added = self._add(correction, looks)
        self._added_at = now
        self._added = 0 if button.role is Role.BACK else added
        rival = rail.rival(offer) if offer else None
        self._rival_looks = _looks_for(rival, fixation, rail) if rival else []

    def _add(self, correction: OffsetCorrection, looks: list[_Look]) -> int:
        return sum(
            correction.learn(self._to_degrees.point(fixation.centre), self._to_degrees.rect(rect))
            for fixation, rect in looks
            if fixation.duration_s > _SHORTEST_S
        )


def _looks_for(offer: Offer, fixation: Fixation, rail: Rail) -> list[_Look]:
    on_page = [(rail.rest, nearest_part(offer.target, rail.anchor))] if rail.rest else []
    return [(fixation, offer.button.rect), *on_page]

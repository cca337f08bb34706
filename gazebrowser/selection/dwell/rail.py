"""The rail: large stand-ins for the page targets near the last rest of the eye."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Scene, Target
from gazebrowser.decoding.fixations import Fixation
from gazebrowser.selection.ordering import rows_of

_LEAST_CHANCE = 0.0003
_FOOTNOTE_WEIGHT = 0.2
_LEAST_CHANCE_FOR_TURN = 0.1  # the chance that the wanted target has not been offered yet
_REACTION_S = 0.3
_RIVAL_FACTOR = 1.5
_Ranked = list[tuple[Target, float]]


@dataclass(frozen=True)
class Offer:
    """One page target on the rail."""

    slot: int  # decides colour and mark
    target: Target
    button: Target
    chance: float


class Rail:
    """Decides which targets are offered, and in which slots."""

    def __init__(self) -> None:
        self.offers: tuple[Offer, ...] = ()
        self.anchor = Point(0, 0)  # the corrected gaze that the offers are for
        self.rest: Fixation | None = None  # the fixation that raised the rail
        self.shown_at = 0.0
        self.was_asked_for = False  # by a press whose target was in doubt
        self.turns: list[tuple[Offer, ...]] = []  # the offers that this rest has already seen

    def show(self, ranked: _Ranked, slots: tuple[Rect, ...], anchor: Point, now: float = 0.0) -> None:
        """Offers the likeliest targets for a new gaze at `anchor`."""
        self._fill(_worth_offering(ranked, len(slots), anchor), slots)
        self.anchor = anchor
        self.was_asked_for = False
        self.shown_at = now
        self.turns = []

    def turn(self, ranked: _Ranked, slots: tuple[Rect, ...], now: float) -> None:
        """Offers the next likeliest beside the best guess. After two turns the first offers return, and stay."""
        seen = {_destination(offer.target) for offers in (*self.turns, self.offers) for offer in offers}
        others = [pair for pair in ranked if _destination(pair[0]) not in seen]
        if (
            len(self.turns) < 2
            and len(slots) > 1
            and sum(chance for _, chance in others) > _LEAST_CHANCE_FOR_TURN
        ):
            best = max(self.offers, key=lambda offer: offer.chance)
            self.turns.append(self.offers)
            self._fill(
                [(best.target, best.chance), *_worth_offering(others, len(slots) - 1, self.anchor)], slots
            )
            self.shown_at = now
        elif self.turns and self.offers != self.turns[0]:
            self.turns.append(self.offers)
            self.offers = self.turns[0]
            self.shown_at = now
        else:
            self.shown_at = math.inf

    def left(self, now: float) -> None:
        """Notes that the fixation has ended.

        An eye that leaves just after a turn had decided on the offers before it.
        """
        if self.turns and 0 <= now - self.shown_at < _REACTION_S:
            self.offers = self.turns[-1]
        self.shown_at = math.inf

    def _fill(self, chosen: _Ranked, slots: tuple[Rect, ...]) -> None:
        # What is already on the rail keeps its place.
        wanted = {target.id for target, _ in chosen}
        kept = {offer.target.id: offer.slot for offer in self.offers if offer.target.id in wanted}
        places = _places(chosen, len(slots), kept)
        offers = []
        for target, chance in chosen:
            slot = places[target.id]
            button = Target(
                f"confirm:{target.id}",
                "confirm",
                target.label,
                slots[slot],
                risky=target.risky,
                stands_for=target.id,
            )
            offers.append(Offer(slot, target, button, chance))
        self.offers = tuple(offers)

    def clear(self) -> None:
        self.offers = ()
        self.rest = None
        self.was_asked_for = False
        self.turns = []

    def follow(self, scene: Scene) -> float:
        """Drops the offers that the page no longer makes. Returns how far the others moved at most, in pixels."""
        before = {offer.target.id: offer.target.rect.centre for offer in self.offers}
        self.offers = _still_on(scene, self.offers)
        self.turns = [_still_on(scene, offers) for offers in self.turns]
        return max(
            (one.target.rect.centre.distance_to(before[one.target.id]) for one in self.offers), default=0.0
        )

    def rival(self, chosen: Offer) -> Offer | None:
        """Returns what was probably meant if the choice turns out wrong: a likelier offer next to it."""
        beside = (offer for offer in self.offers if abs(offer.slot - chosen.slot) == 1)
        rivals = [offer for offer in beside if offer.chance > _RIVAL_FACTOR * chosen.chance]
        return max(rivals, key=lambda offer: offer.chance, default=None)

    def looked_at(self, gaze: Point, error_px: float) -> tuple[Offer, float] | None:
        """The offer meant by a gaze at this height, and how sure that is.

        Near a border the likelier offer wins, but the middle of a button always means that button.
        """
        scored = []
        for offer in self.offers:
            rect = offer.button.rect
            distance = abs(gaze.y - rect.centre.y)
            if distance <= rect.height / 2 + min(1.5 * error_px, rect.height / 2):
                favour = min(error_px / 2, rect.height / 3) * math.sqrt(offer.chance)
                scored.append((distance - favour, offer))
        if not scored:
            return None
        scored.sort(key=lambda pair: pair[0])
        lead = scored[1][0] - scored[0][0] if len(scored) > 1 else math.inf
        return scored[0][1], min(1.0, lead / (1.5 * error_px))


def _destination(target: Target) -> str:
    return target.address or target.id


def _still_on(scene: Scene, offers: tuple[Offer, ...]) -> tuple[Offer, ...]:
    kept = []
    for offer in offers:
        target = scene.find(offer.target.id)
        if target and target.meaning == offer.target.meaning:
            kept.append(replace(offer, target=target))
    return tuple(kept)


def _worth_offering(ranked: _Ranked, count: int, anchor: Point) -> _Ranked:
    """Returns the likeliest targets, with one link for each address.

    Footnote marks after the first count less. The target right under the gaze is always among them.
    """
    under = next((pair for pair in ranked if pair[0].rect.contains(anchor)), None)
    distinct: dict[str, tuple[Target, float]] = {}
    for target, chance in ranked:
        first, before = distinct.get(_destination(target), (target, 0.0))
        distinct[_destination(target)] = (
            target if under and under[0] is target else first,
            before + chance,
        )
    likely = sorted(
        (pair for pair in distinct.values() if pair[1] >= _LEAST_CHANCE), key=lambda pair: -pair[1]
    )
    further_marks = [pair for pair in likely if pair[0].minor][1:]
    likely.sort(key=lambda pair: -pair[1] * (_FOOTNOTE_WEIGHT if pair in further_marks else 1))
    chosen = likely[:count]
    if under and all(target is not under[0] for target, _ in chosen):
        return [*chosen[: count - 1], under]
    return chosen


def _places(chosen: _Ranked, count: int, kept: dict[str, int]) -> dict[str, int]:
    """Returns each target's slot, in the page's order.

    Where there is room, the likeliest has no likely neighbour.
    """
    order = [target.id for row in rows_of(target for target, _ in chosen) for target in row]
    new = [target_id for target_id in order if target_id not in kept]
    chances = {target.id: chance for target, chance in chosen}

    def cost(places: dict[str, int]) -> float:
        pairs = list(itertools.combinations(order, 2))
        swapped = sum(places[first] > places[second] for first, second in pairs)
        confusable = sum(
            math.sqrt(chances[a] * chances[b]) for a, b in pairs if abs(places[a] - places[b]) == 1
        )
        # Trackers are at their best in the middle of the screen.
        off_centre = sum(chances[one] * abs(places[one] - (count - 1) / 2) for one in order)
        return swapped + confusable + 0.02 * off_centre

    free = [slot for slot in range(count) if slot not in kept.values()]
    ways = (kept | dict(zip(new, slots, strict=True)) for slots in itertools.combinations(free, len(new)))
    return min(ways, key=cost)

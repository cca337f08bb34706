"""What both trees share: commands, the two sides on offer, and the targets' weights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from gazebrowser.core.scene import Scene, Target
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.selection.ordering import AGAIN, CANCEL, UNDO, is_own, own_target, zones_of

SETTLING_S = 1.0  # after this a changing page no longer moves a target to the other side
WAKING_STEPS = 3  # confirmations while paused, which stray commands seldom make
# The call for help takes at least so many commands. The last one confirms, so no single slip calls.
HELP_COMMANDS = 4
_PAGE_WEIGHT = 15.0  # of all a page's elements, or its links would bury scrolling and the pause
_UNDO_SHARE = 0.03
_BESIDE_KEYS = 0.2  # the keyboard's priors rank letters and words; its other buttons are seldom wanted
_HELP_SHARE = 0.1


class Command(NamedTuple):
    """One left or right command."""

    time: float
    side: Side
    confidence: float | None = None  # the decoder's mean probability of that side. A switch has none.


class Fork(NamedTuple):
    """The two sides that the next command chooses between."""

    left: tuple[Target, ...]
    right: tuple[Target, ...]
    confirmations: int = 0  # still needed at least, this one included

    def half(self, side: Side) -> tuple[Target, ...]:
        return self.right if side else self.left

    def side_towards(self, target_id: str) -> Side | None:
        """Returns the side that holds the target, or else the way out.

        Returns None if neither is on offer.
        """
        for ids in ((target_id,), (AGAIN, CANCEL)):
            for side in Side:
                if any(target.id in ids for target in self.half(side)):
                    return side
        return None


def cancel_target() -> Target:
    return own_target(CANCEL, tr("Cancel"), "close")


def weight_of(targets: Sequence[Target]) -> float:
    return sum(target.prior for target in targets)


def leaves_of(scene: Scene, with_undo: bool, page_weight: float = _PAGE_WEIGHT) -> list[Target]:
    """Returns all that a tree offers, in reading order, with their weights as priors."""
    targets = [target for zone in zones_of(scene) for target in zone]
    on_page = sum(target.prior for target in targets if target.on_page)
    typing = any(target.kind == "key" for target in targets)

    def factor(target: Target) -> float:
        if target.on_page:
            return min(1.0, page_weight / (on_page or 1.0))
        predicted = target.kind == "word" or (target.text or "").isalnum() or target.text == " "
        return _BESIDE_KEYS if typing and not predicted else 1.0

    leaves = [replace(target, prior=target.prior * factor(target)) for target in targets]
    if leaves and with_undo and not scene.resting:
        leaves.append(own_target(UNDO, tr("Undo"), "undo", _UNDO_SHARE * weight_of(leaves)))
    if scene.help is not None:
        call = replace(scene.help, prior=_HELP_SHARE * weight_of(leaves))
        at = len(leaves) if is_own(call) else 0  # the strip's right end, or the left panel
        leaves.insert(at, call)
    return leaves

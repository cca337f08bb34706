"""BrainTree (Leeb et al., section 2.3.2) for any Scene: each command keeps one half of the targets.

It serves Leeb's spelling task. Everywhere else the tree of odds chooses, which forgives a wrong command.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from gazebrowser.core.scene import HELP, Scene, Selection, Selector, Target
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.features.tree.rules.fork import (
    HELP_COMMANDS,
    SETTLING_S,
    WAKING_STEPS,
    Command,
    Fork,
    cancel_target,
    leaves_of,
    weight_of,
)
from gazebrowser.selection.ordering import AGAIN, CANCEL, key_of, own_target

_AGAIN_SHARE = 0.02
_MOST_FOR_OPTIMUM = 400  # more are first cut at half their weight, which keeps a step quick
_PRECISION = 1e9  # whole numbers, since rounding in the sums could break a tie differently at each step


class TreeSelector(Selector[Command]):
    """Selects a target by left and right commands.

    With no `undo_switch`, the tree itself holds Undo at its root and Start again further down.
    """

    def __init__(self, timeout_s: float, undo_switch: bool = False, method: str = "imagery") -> None:
        self.timeout_s = timeout_s
        self.undo_switch = undo_switch
        self.method = method
        self._scene: Scene | None = None
        self._path: list[Fork] = []
        self._moved_at = 0.0

    @property
    def fork(self) -> Fork:
        return self._path[-1] if self._path else Fork((), ())

    @property
    def depth(self) -> int:
        return max(0, len(self._path) - 1)

    def offer(self, scene: Scene, now: float) -> bool:
        """Takes a new Scene.

        Returns True if the halves were made anew, which voids the evidence for a command.
        """
        old = self._scene
        self._scene = scene
        if old is not None and old.screen == scene.screen and self._follow(now):
            return False
        towards_help = self.depth if self._holds_help else 0
        self.restart(now)
        # A screen that changes by itself, as when a page crashes, must not undo half a call for help.
        for _ in range(min(towards_help, HELP_COMMANDS - 2)):
            if self._holds_help and (side := self.fork.side_towards(HELP)) is not None:
                self.feed(Command(now, side))
        return True

    @property
    def _holds_help(self) -> bool:
        return any(target.id == HELP for target in (*self.fork.left, *self.fork.right))

    def restart(self, now: float) -> None:
        self._path = [_split(self._leaves())]
        self._moved_at = now

    def feed(self, sample: Command) -> Selection | None:
        fork = self.fork
        self._moved_at = sample.time
        half = fork.half(sample.side)
        call = tuple(target for target in half if target.id == HELP)
        if call and len(half) > 1 and len(self._path) == HELP_COMMANDS - 2:
            others = tuple(self._with_way_out(tuple(target for target in half if target.id != HELP)))
            self._path.append(Fork(call, others) if half[0].id == HELP else Fork(others, call))
        elif len(half) > 1:
            self._path.append(_split(self._with_way_out(half)))
        elif half and half[0].id in (AGAIN, CANCEL):
            self.restart(sample.time)
        elif half and (needed := self._confirmations(half[0], fork)):
            # On the other side, so that a decoder that sticks to one side confirms nothing.
            cancel = (cancel_target(),)
            self._path.append(Fork(half, cancel, needed) if sample.side else Fork(cancel, half, needed))
        elif half:
            self.restart(sample.time)
            offered = self._scene.offered(half[0].id) if self._scene else None
            return Selection(offered or half[0], self.method, sample.time)
        return None

    def climb(self, now: float) -> bool:
        """Takes back the last command. Returns False at the root, where there is none."""
        if not self.depth:
            return False
        self._path.pop()
        self._moved_at = now
        if not self.depth:
            self.restart(now)
        return True

    def time_out(self, now: float) -> bool:
        """Climbs after a long silence, and says whether it did. An unconfirmed choice is dropped whole."""
        if not self.depth or now - self._moved_at < self.timeout_s:
            return False
        while self.fork.confirmations and self._path[-2].confirmations:
            self._path.pop()
        return self.climb(now)

    def _confirmations(self, target: Target, fork: Fork) -> int:
        if fork.confirmations:
            return fork.confirmations - 1
        if target.id == HELP:
            return HELP_COMMANDS - len(self._path)
        if self._paused:
            return WAKING_STEPS
        return 1 if target.risky else 0

    @property
    def _paused(self) -> bool:
        return self._scene is not None and self._scene.resting

    def _leaves(self) -> list[Target]:
        return leaves_of(self._scene, not self.undo_switch) if self._scene else []

    def _with_way_out(self, half: tuple[Target, ...]) -> Sequence[Target]:
        if self.undo_switch or len(half) < 3 or any(target.id == AGAIN for target in half):
            return half
        # Beside the least likely target, where it costs the others least.
        at = min(range(len(half)), key=lambda index: half[index].prior)
        again = own_target(AGAIN, tr("Start again"), "restart", _AGAIN_SHARE * weight_of(half))
        return (*half[:at], again, *half[at:])

    def _follow(self, now: float) -> bool:
        """Keeps each target on its side while the Scene changes. False if too little is left of it."""
        leaves = self._leaves()
        offered = {key_of(target): target for target in leaves}
        known = {key_of(target): side for side in Side for target in self._path[0].half(side)}
        unsettled = not self.depth and now - self._moved_at < SETTLING_S
        if unsettled or 2 * len(offered.keys() & known.keys()) <= max(len(offered), len(known)):
            return False
        halves: tuple[list[Target], list[Target]] = ([], [])
        side = Side.LEFT
        for target in leaves:  # a new one joins its neighbour
            side = known.get(key_of(target), side)
            halves[side].append(target)

        def kept(half: tuple[Target, ...]) -> tuple[Target, ...]:
            there = (t for t in half if key_of(t) in offered or t.id in (AGAIN, CANCEL))
            return tuple(offered.get(key_of(target), target) for target in there)

        deeper = [Fork(kept(fork.left), kept(fork.right), fork.confirmations) for fork in self._path[1:]]
        self._path = [Fork(tuple(halves[0]), tuple(halves[1])), *deeper]
        return all(fork.left and fork.right for fork in self._path)


def _split(targets: Sequence[Target]) -> Fork:
    if len(targets) < 2:
        return Fork((), tuple(targets))
    if len(targets) <= _MOST_FOR_OPTIMUM:
        count = left_count([target.prior for target in targets])
    else:
        count = 1
        room = weight_of(targets) / 2 - targets[0].prior
        while count < len(targets) - 1 and room > 0:
            room = room - targets[count].prior
            count = count + 1
    return Fork(tuple(targets[:count]), tuple(targets[count:]))


def leaf_depths(weights: Sequence[float]) -> list[int]:
    """Returns each leaf's depth in the order-keeping binary tree with the least weighted depth."""
    most = max(weights, default=0) or 1
    sums = [max(1, round(weight / most * _PRECISION)) for weight in weights]
    leaves = [[index] for index in range(len(weights))]  # below each node
    depths = [0] * len(weights)
    while len(sums) > 1:
        # The lightest two with no single leaf between them, and of equal pairs the leftmost.
        least = math.inf
        first = 0
        second = 0
        lightest = 0
        for at in range(1, len(sums)):
            if sums[lightest] + sums[at] < least:
                least = sums[lightest] + sums[at]
                first = lightest
                second = at
            if sums[at] < sums[lightest] or len(leaves[at]) == 1:
                lightest = at
        sums[first] += sums.pop(second)
        leaves[first] += leaves.pop(second)
        for leaf in leaves[first]:
            depths[leaf] += 1
    return depths


def left_count(weights: Sequence[float]) -> int:
    """Returns how many of two or more leaves lie left of the root, in the tree of `leaf_depths`."""
    depths = leaf_depths(weights)
    room = 1 << (max(depths) - 1)
    for count, depth in enumerate(depths, 1):
        room -= 1 << (max(depths) - depth)
        if room == 0:
            return count
    raise ValueError("a tree needs two leaves")

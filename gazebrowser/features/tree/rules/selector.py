"""The tree of odds: each command makes one side likelier, until one target is sure.

No target is ever ruled out, so a wrong command costs time and not the choice.
"""

from __future__ import annotations

from dataclasses import replace

from gazebrowser.core.scene import HELP, Scene, Selection, Selector, Target
from gazebrowser.core.sides import Side
from gazebrowser.features.imagery.rules.reliability import Floats, Reliability
from gazebrowser.features.tree.rules.fork import (
    HELP_COMMANDS,
    SETTLING_S,
    WAKING_STEPS,
    Command,
    Fork,
    cancel_target,
)
from gazebrowser.features.tree.rules.odds import Odds, Step
from gazebrowser.features.tree.rules.sides import (
    count_before_page,
    cut_beside,
    even_cut,
    from_left_to_right,
    shortest_cut,
)
from gazebrowser.selection.ordering import CANCEL, UNDO, Key, key_of

SURE = 0.955
# For a person who slips only now and then, being surer takes just one more command.
SURE_IF_SKILLED = 0.975
_SKILLED = 0.85  # the accuracy from which that holds
SURE_IF_RISKY = 0.998
# By the commands alone, over every rival. A likely target must not win on its prior and a single slip.
_LEAST_LEAD = 12.0
_LEADING = 0.5
_CONFIRMING = 0.7  # the probability from which a risky target is asked about by itself
_TRUSTED = 0.97  # the accuracy from which one Cancel ends a confirmation
_NO_SLIP = 0.9  # the probability that all commands so far were right
_LONG_SHOT = 0.2  # of the best support
_UNNOTICED = 0.3  # the chance that a wrong choice is not undone
_REGRETTED = 0.1  # the chance that a right one is
_MOST_STEPS = 300  # older commands are forgotten, as only a decoder at chance gives so many


class OddsSelector(Selector[Command]):
    """Selects a target by left and right commands, some of which may be wrong.

    All that lies left of a line is on the left side. The line moves so that the sides are equally likely.
    A risky target is confirmed against Cancel, on alternate sides, so that a stuck decoder confirms nothing.
    """

    def __init__(
        self, reliability: Reliability, timeout_s: float, undo_switch: bool = False, method: str = "imagery"
    ) -> None:
        self.reliability = reliability
        self.timeout_s = timeout_s
        self.undo_switch = undo_switch
        self.method = method
        self.fork = Fork((), ())
        self.last_step: Step | None = None  # of the selection that is under way
        self._scene: Scene | None = None
        self._targets: list[Target] = []
        self._gathered_for: tuple[Scene, bool] | None = None
        self._steps: list[Step] = []
        self._odds = Odds([], reliability)
        self._asked: Key | None = None
        self._moved_at = 0.0
        self._silences = 0  # time-outs in a row
        self._lesson: tuple[Floats, Floats] | None = None  # the last choice's evidence, in case it is undone

    @property
    def depth(self) -> int:
        """The number of commands that count towards the next selection."""
        return len(self._steps)

    @property
    def long_shots(self) -> frozenset[str]:
        """The ids of the targets that the commands so far speak against."""
        pairs = zip(self._targets, self._odds.support, strict=True)
        return frozenset(target.id for target, support in pairs if support < _LONG_SHOT)

    def is_on_the_way_to(self, target_id: str) -> bool:
        """Whether the commands so far speak for no target more than for this one."""
        return any(self._targets[at].id == target_id for at in self._odds.best_supported)

    def rely_on(self, reliability: Reliability, now: float) -> None:
        """Takes the reliability of another source of commands, or of another calibration."""
        if reliability is not self.reliability:
            self.reliability = reliability
            self._lesson = None
            self.restart(now)

    def offer(self, scene: Scene, now: float) -> bool:
        """Takes a new Scene.

        Returns True if the sides were made anew, which voids the evidence for a command.
        """
        same_screen = self._scene is not None and self._scene.screen == scene.screen
        known = set(self._odds.keys)
        calling = self.is_on_the_way_to(HELP)
        self._scene = scene
        self._gather_targets()
        offered = {key_of(target) for target in self._targets}
        unsettled = not self.depth and now - self._moved_at < SETTLING_S
        if same_screen and not unsettled and 2 * len(offered & known) > max(len(offered), len(known)):
            self._weigh()
            if self._keep_sides():
                return False
        else:
            # A screen that changes by itself, as when a page crashes, must not undo half a call for help.
            self._steps = [_for_help_alone(step) for step in self._steps if calling and step.asked is None]
            self._moved_at = now
            self._weigh()
        self._divide()
        return True

    def restart(self, now: float) -> None:
        self._steps = []
        self._gather_targets()
        self._moved_at = now
        self._weigh()
        self._divide()

    def feed(self, sample: Command) -> Selection | None:
        if not self._targets:
            return None
        if self._steps and not self._silences and sample.time > self._moved_at:
            self.reliability.note_time(sample.time - self._moved_at)
        self._moved_at = sample.time
        self._silences = 0
        step = Step(sample.side, self._sides(), self.reliability.clarity_of(sample.confidence), self._asked)
        if step.asked and not step.agrees_with(step.asked) and self.reliability.accuracy >= _TRUSTED:
            self.restart(sample.time)
            return None
        self._steps = [*self._steps[1 - _MOST_STEPS :], step]
        self._odds.add(step)
        self.last_step = step
        if (chosen := self._sure_target(step)) is None:
            self._divide()
            return None
        target = self._targets[chosen]
        self._learn_from(chosen)
        self.restart(sample.time)
        offered = self._scene.offered(target.id) if self._scene else None
        return Selection(offered or target, self.method, sample.time)

    def weigh_step(self, step: Step, meant_odds: float) -> bool:
        """Takes evidence on whether a command was meant. Returns whether the sides were made anew.

        They stay unless it speaks against the last command, so that the person need not look twice.
        """
        if not any(step is known for known in self._steps):
            return False
        step.meant_odds = meant_odds
        self._weigh()
        doubts_last = meant_odds < 1 and step is self._steps[-1]
        if doubts_last:
            self._divide()
        return doubts_last

    def climb(self, now: float, count: int = 1) -> bool:
        """Takes back the last commands. Returns False if there is none."""
        if not self._steps:
            return False
        del self._steps[-count:]
        self._moved_at = now
        self._weigh()
        self._divide()
        return True

    def time_out(self, now: float) -> bool:
        """Takes back the last command after a long silence, and twice as many after each further one.

        Returns whether it did. An unconfirmed choice is dropped whole.
        """
        if not self._steps or now - self._moved_at < self.timeout_s:
            return False
        while self._steps[-1].asked and len(self._steps) > 1:
            self._steps.pop()
        self._silences += 1
        return self.climb(now, 2 ** (self._silences - 1))

    def note_undo(self) -> None:
        """Learns that the last choice was probably not the one that was meant."""
        if self._lesson is not None:
            own, others = self._lesson
            kept = own + _UNNOTICED * others
            undone = _REGRETTED * own + (1 - _UNNOTICED) * others
            self.reliability.learn(undone / (kept + 1e-300))
            self._lesson = None

    def _learn_from(self, chosen: int) -> None:
        """Learns the person's reliability from a choice, which stands until it is undone."""
        if self._scene is None or self._scene.resting:
            return
        own, others = self._odds.evidence(chosen)
        self.reliability.learn(own + _UNNOTICED * others)
        self.reliability.drift()
        if self._targets[chosen].id != UNDO:
            self._lesson = (own, others)

    def _gather_targets(self) -> None:
        if self._scene is not None and self._gathered_for != (self._scene, self.undo_switch):
            self._gathered_for = (self._scene, self.undo_switch)
            self._targets = from_left_to_right(self._scene, not self.undo_switch)

    def _weigh(self) -> None:
        self._odds = Odds(self._targets, self.reliability)
        self.last_step = self._steps[-1] if self._steps else None
        if self._targets:
            for step in self._steps:
                self._odds.add(step)

    def _sides(self) -> dict[Key, Side]:
        """Returns each target's side. In a confirmation, all the others are on the side of Cancel."""
        left = {target.id for target in self.fork.left}
        if self._asked is not None and CANCEL in left:
            return dict.fromkeys(self._odds.keys, Side.LEFT) | {self._asked: Side.RIGHT}
        return {key: Side.LEFT if key[0] in left else Side.RIGHT for key in self._odds.keys}

    def _sole_leader(self, probability: float) -> int | None:
        """Returns the one target that the commands speak for most, if it is at least that probable."""
        best = self._odds.best_supported
        if self._steps and len(best) == 1 and self._odds.wary_probabilities[best[0]] >= probability:
            return best[0]
        return None

    def _sure_target(self, step: Step) -> int | None:
        is_skilled = _SKILLED <= self.reliability.accuracy < _TRUSTED
        leader = self._sole_leader(SURE_IF_SKILLED if is_skilled else SURE)
        if leader is None or not step.agrees_with(self._odds.keys[leader]):
            return None
        if (self._odds.support > 1 / _LEAST_LEAD).sum() > 1:
            return None
        if not self._needs_confirming(self._targets[leader]):
            return leader
        # One who does not slip has said it plainly, unless a command spoke against it.
        is_plain = self.reliability.accuracy >= _TRUSTED and all(
            one.agrees_with(self._odds.keys[leader]) for one in self._steps
        )
        is_sure = is_plain or self._sole_leader(SURE_IF_RISKY) is not None
        return leader if is_sure and self._confirmations_left(leader) == 0 else None

    def _needs_confirming(self, target: Target) -> bool:
        return target.risky or target.id == HELP or (self._scene is not None and self._scene.resting)

    def _confirmations_left(self, index: int) -> int:
        """Returns how many more commands in a row must confirm a risky target, at least."""
        key = self._odds.keys[index]
        answers = [step.agrees_with(key) for step in self._steps if step.asked == key]
        in_a_row = [*reversed(answers), False].index(False)
        if self._targets[index].id == HELP:
            needed = max(1, HELP_COMMANDS - (self.depth - in_a_row))
        else:
            needed = WAKING_STEPS if self._scene is not None and self._scene.resting else 1
        if not all(answers):  # one command for each side, which a stuck decoder cannot give
            needed = max(needed, 2)
        return max(0, needed - in_a_row)

    def _divide(self) -> None:
        targets = self._targets
        leader = self._sole_leader(_CONFIRMING)
        self._asked = None
        if leader is not None and self._needs_confirming(targets[leader]):
            self._ask_about(leader)
        else:
            count = self._left_count() if len(targets) > 1 else 0
            self.fork = Fork(tuple(targets[:count]), tuple(targets[count:]))

    def _ask_about(self, index: int) -> None:
        self._asked = self._odds.keys[index]
        last = self._steps[-1]
        own = (self._targets[index],)
        cancel = (cancel_target(),)
        needed = max(1, self._confirmations_left(index))
        was_on = last.sides.get(self._asked, last.side)
        self.fork = Fork(own, cancel, needed) if was_on is Side.RIGHT else Fork(cancel, own, needed)

    def _left_count(self) -> int:
        reading = self._scene is not None and self._scene.for_reading
        # The page is on one side as a whole at first, so it needs no marks while it is read.
        if reading and not self._steps and (count := count_before_page(self._targets)):
            return count
        probabilities = self._odds.probabilities
        if (leader := self._sole_leader(_LEADING)) is not None:
            return cut_beside(leader, self._odds.wary_probabilities)
        best = self._odds.best_supported
        if self.reliability.accuracy < _TRUSTED or probabilities[best].sum() < _NO_SLIP or len(best) < 2:
            return even_cut(probabilities)
        # Whoever does not slip takes the shortest way, and reaches the call in the fewest commands.
        if self.is_on_the_way_to(HELP):
            call = self._odds.keys.index((HELP, ""))
            cuts = [cut for cut in (call, call + 1) if best[0] < cut <= best[-1]]
            if self.depth + len(cuts) >= HELP_COMMANDS - 1:
                return cuts[0]
        return best[0] + shortest_cut(probabilities[best[0] : best[-1] + 1])

    def _keep_sides(self) -> bool:
        """Keeps each target on its side while the Scene changes. Returns False if a side would be empty."""
        known = {key_of(target): side for side in Side for target in self.fork.half(side)}
        halves: tuple[list[Target], list[Target]] = ([], [])
        if self._asked is not None:
            halves[known[self._asked]].extend(t for t in self._targets if key_of(t) == self._asked)
            halves[known[CANCEL, ""]].append(cancel_target())
        else:
            side = Side.LEFT
            is_page_whole = self._scene is not None and self._scene.for_reading and not self._steps
            for target in self._targets:  # a new one joins its neighbour
                side = known.get(key_of(target), Side.RIGHT if is_page_whole and target.on_page else side)
                halves[side].append(target)
        self.fork = Fork(tuple(halves[0]), tuple(halves[1]), self.fork.confirmations)
        return all(halves)


def _for_help_alone(step: Step) -> Step:
    return replace(step, sides={key: side for key, side in step.sides.items() if key[0] == HELP})

"""Groups, and then their targets, light up in turn. A press takes what is lit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gazebrowser.core.scene import HELP, Gesture, Role, Scene, Selection, Selector, Target
from gazebrowser.core.wording import tr
from gazebrowser.selection.ordering import AGAIN, CANCEL, UNDO, is_own, key_of, own_target, rows_of, zones_of

_MOST_STEPS = 7
_LONGEST_ROW = 12
_LIKELY_KEYS = 4
# A group is named after this many of its members, whose names are cut to this length.
_NAMED_MEMBERS = 3
_NAME_LETTERS = 18
_LIKELY_SHARE = 0.4  # of the keys' weight; less is no prediction worth a step
_FIRST_STEP_FACTOR = 1.6  # the first step of a round is longer, to take in what has changed
_LATE_SHARE = 0.12  # of a step: a press this early in it cannot be an answer to it
_STEPS_BEFORE_EARLY_HELP = 2  # for a switch that cannot be held
_ROUNDS_INSIDE = 2
_SETTLING_S = 0.7  # after this a changing page no longer starts the scan anew


class Group(NamedTuple):
    """Targets that light up together. With no `parts` it is a single target."""

    name: str  # tells it from the others while the Scene changes
    targets: tuple[Target, ...]
    parts: tuple[Group, ...] = ()
    label: str = ""

    @classmethod
    def single(cls, target: Target) -> Group:
        return cls(target.id, (target,), label=target.label)


def groups_of(scene: Scene) -> tuple[Group, ...]:
    """Returns the groups at the top level of the scan.

    The likeliest kind leads, and places keep their order, so that habits can form.
    """
    left, edges, middle, right = zones_of(scene)
    if not scene.resting:
        left = [*left, own_target(UNDO, tr("Undo"), "undo")]
    if any(target.kind == "key" for target in middle):
        return _keyboard(middle, left)
    edges.sort(key=lambda target: -target.prior)
    everything = [*edges, *middle, *right, *left]
    if scene.resting:  # Resume leads
        everything.sort(key=lambda target: target.role is not Role.RESUME)
    if len(everything) <= _MOST_STEPS:
        return tuple(map(Group.single, everything))
    body = _divided(middle, "middle")
    if any(target.on_page for target in middle):  # one step, or the panels would be far away
        body = (Group("page", tuple(middle), body, tr("Page")),) if len(body) > 1 else body
    groups = (*map(Group.single, edges[:1]), *body, *_group("edges", edges[1:], tr("More scrolling")))
    return (
        *groups,
        *_group("left", left, tr("Buttons on the left")),
        *_group("right", right, tr("Buttons on the right")),
    )


def _keyboard(targets: list[Target], own: list[Target]) -> tuple[Group, ...]:
    top, *rows = rows_of(targets)
    words = [target for target in targets if target.kind == "word"]
    keys = sorted((t for t in targets if t.kind == "key"), key=lambda key: -key.prior)
    likely = keys[:_LIKELY_KEYS]
    predicted = len(keys) > 20 and sum(k.prior for k in likely) > _LIKELY_SHARE * sum(k.prior for k in keys)
    groups = [
        *_group("words", sorted(words, key=lambda word: -word.prior), tr("Words")),
        *_group("likely", likely if predicted else [], tr("Likely letters")),
    ]
    for number, row in enumerate([*rows, [*top, *own]]):
        groups += _group(f"row{number}", [target for target in row if target.kind != "word"], flat=True)
    return tuple(groups)


def _group(name: str, targets: Sequence[Target], label: str = "", flat: bool = False) -> tuple[Group, ...]:
    """Returns a tuple with the one group of these targets, or an empty tuple if there are none."""
    if len(targets) < 2:
        return tuple(map(Group.single, targets))
    parts = (
        tuple(map(Group.single, targets))
        if flat or len(targets) <= _LONGEST_ROW - 3
        else _divided(targets, name)
    )
    return (Group(name, tuple(targets), parts, label or _name_of(targets)),)


def _name_of(targets: Sequence[Target]) -> str:
    """Names a group by what it holds: all of a row of letters, or else its first members."""
    names = [_short(target.label) for target in targets if target.label.strip()]
    if names and all(len(name) == 1 for name in names):
        return " ".join(names)
    if len(targets) <= _NAMED_MEMBERS:
        return ", ".join(names)
    return tr(
        "{names} and {count} more",
        names=", ".join(names[: _NAMED_MEMBERS - 1]),
        count=len(targets) - len(names[: _NAMED_MEMBERS - 1]),
    )


def _short(name: str) -> str:
    return name if len(name) <= _NAME_LETTERS else f"{name[:_NAME_LETTERS].rsplit(' ', 1)[0]}…"


def _divided(targets: Sequence[Target], name: str) -> tuple[Group, ...]:
    """Divides the targets into groups.

    They are rows if the targets make a grid, and else runs of about equal weight, so that likely targets come
    sooner.
    """
    if len(targets) <= _MOST_STEPS:
        return tuple(map(Group.single, targets))
    runs = rows_of(targets)
    if not (1 < len(runs) <= _MOST_STEPS and all(len(run) <= _LONGEST_ROW for run in runs)):
        levels = math.ceil(math.log(len(targets), _MOST_STEPS))
        count = math.ceil(len(targets) ** (1 / levels))
        mean = sum(target.prior for target in targets) / len(targets) or 1.0
        runs = [[] for _ in range(count)]
        passed = 0.0
        for target in targets:
            runs[min(count - 1, int(passed * count / len(targets)))].append(target)
            passed += (1 + target.prior / mean) / 2
    return tuple(group for index, run in enumerate(runs) for group in _group(f"{name}.{index}", run))


class Press(NamedTuple):
    """One press of a switch."""

    time: float
    steps: bool = False  # the second of two switches


@dataclass(frozen=True)
class ScanPace:
    """How fast the scan steps, and for how many rounds."""

    step_s: float | None = 1.2  # None: a second switch steps
    rounds: int = 3  # with no press, before the scan rests
    help_early: bool = False  # for a switch that cannot be held. Else the call for help ends each round.


@dataclass
class _Level:
    groups: tuple[Group, ...]
    at: int = 0
    rounds: int = 0
    confirming: bool = False


class ScanSelector(Selector[Press]):
    """Selects by timed or stepped scanning."""

    def __init__(self, pace: ScanPace) -> None:
        self.pace = pace
        self.resting = False  # so that nothing moves while the person reads; a press ends it
        self._scene: Scene | None = None
        self._levels = [_Level(())]
        self._lit_at = 0.0
        self._started_at = 0.0
        self._stepped = False  # the light moved here by time, and not by a press
        self._repeat = ""  # the id of a target that stays lit, to be chosen again
        self._woken = False  # the last press ended a rest of the light

    @property
    def groups(self) -> tuple[Group, ...]:
        """The groups that are being scanned."""
        return self._levels[-1].groups

    @property
    def lit(self) -> Group | None:
        return None if self.resting or not self.groups else self.groups[self._levels[-1].at]

    @property
    def depth(self) -> int:
        return len(self._levels) - 1

    @property
    def confirming(self) -> bool:
        return self._levels[-1].confirming

    def offer(self, scene: Scene, now: float) -> None:
        old = self._scene
        self._scene = scene
        if old is None or old.screen != scene.screen:
            self._repeat = ""
        else:
            has_settled = self.depth or self._levels[0].at or now - self._started_at > _SETTLING_S
            if has_settled and self._follow(scene):
                return
        self.restart(now)

    def restart(self, now: float) -> None:
        self._levels = [_Level(self._groups_of(self._scene) if self._scene else ())]
        self.resting = False
        self._woken = False
        self._started_at = now
        self._light(now)
        # A target that is usually chosen several times, such as Backspace, stays lit for the next press.
        if path := _path_to(self._repeat, self.groups):
            for at in path[:-1]:
                self._levels[-1].at = at
                self._enter(self.groups[at])
            self._levels[-1].at = path[-1]

    def advance(self, now: float, held: bool = False) -> None:
        """Moves the light on when its time is up.

        Call it often. While `held`, a slow press such as a blink is under way, and the light waits.
        """
        if self.pace.step_s is None or self.resting:
            return
        step_s = self.pace.step_s * (1.0 if self._stepped else _FIRST_STEP_FACTOR)
        if now - self._lit_at >= step_s and not held:
            self._step(now)
            self._stepped = True
            level = self._levels[-1]
            if self.depth and level.rounds >= _ROUNDS_INSIDE:
                self._leave(now)
            elif not self.depth and level.rounds >= self.pace.rounds:
                self.resting = True

    def postpone(self, seconds: float) -> None:
        """Leaves out the time for which a switch was down, so that its press counts as made when it began."""
        self._lit_at += seconds

    def feed(self, sample: Press) -> Selection | None:
        now = sample.time
        level = self._levels[-1]
        if self.resting or not self.groups:
            self._repeat = ""
            self.restart(now)
            self._woken = True
            return None
        if sample.steps:
            self._step(now)
            return None
        if self._stepped and now - self._lit_at < _LATE_SHARE * (self.pace.step_s or 0):
            level.at = (level.at - 1) % len(level.groups)
        group = level.groups[level.at]
        target = group.targets[0]
        # The press that woke the light counts as the first of the two that call for help.
        confirmed = level.confirming or (
            target.id == HELP and self.pace.help_early and self._woken and not level.rounds
        )
        self._woken = False
        self._light(now)
        if group.parts:
            self._enter(group)
        elif target.id in (AGAIN, CANCEL):
            self._leave(now)
        elif target.risky and not confirmed:
            # Cancel comes first, so that a double press or a spasm confirms nothing.
            cancel = own_target(CANCEL, tr("Cancel"), "close")
            self._levels.append(_Level((Group.single(cancel), group), confirming=True))
        else:
            repeats = target.gesture is Gesture.HOLD or target.role is Role.ERASE
            self._repeat = target.id if repeats else ""
            self.restart(now)
            return Selection(target, "switch", now)
        return None

    def _groups_of(self, scene: Scene) -> tuple[Group, ...]:
        groups = list(groups_of(scene))
        if scene.help is not None:
            place = _STEPS_BEFORE_EARLY_HELP if self.pace.help_early else len(groups)
            # During a rest it follows Resume, so that nothing else on offer can delay it.
            groups.insert(1 if scene.resting else place, Group.single(scene.help))
        return tuple(groups)

    def _light(self, now: float) -> None:
        self._lit_at = now
        self._stepped = False

    def _step(self, now: float) -> None:
        level = self._levels[-1]
        self._light(now)
        if self._repeat and self.depth:  # it was not wanted again
            self._repeat = ""
            self.restart(now)
        elif level.groups:
            level.at = (level.at + 1) % len(level.groups)
            if level.at == 0:
                level.rounds += 1

    def _enter(self, group: Group) -> None:
        out = own_target(AGAIN, tr("None of these"), "arrow-u-left-top")
        self._levels.append(_Level((*group.parts, Group.single(out))))

    def _leave(self, now: float) -> None:
        self._levels.pop()
        self._levels[-1].at = 0
        self._levels[-1].rounds = 0
        self._light(now)

    def _follow(self, scene: Scene) -> bool:
        """Keeps the light where it is while the Scene changes. False if what it showed has gone."""
        offered = {key_of(target): target for target in scene.targets}
        top = self._levels[0]
        fresh = self._groups_of(scene)
        names = [group.name for group in fresh]
        if not top.groups or top.groups[top.at].name not in names:
            return False
        if not top.groups[top.at].parts and not _kept(top.groups[top.at], offered):
            return False
        top.at = names.index(top.groups[top.at].name)
        top.groups = fresh
        for level in self._levels[1:]:
            kept = [_kept(group, offered) for group in level.groups]
            remaining = tuple(filter(None, kept))
            if kept[level.at] is None or len(remaining) < 2:
                return False
            level.groups = remaining
            level.at = sum(group is not None for group in kept[: level.at])
        return True


def _kept(group: Group, offered: dict[tuple[str, str], Target]) -> Group | None:
    """Returns the group without the targets that are no longer offered, or None if none is left."""
    targets = tuple(offered.get(key_of(t), t) for t in group.targets if is_own(t) or key_of(t) in offered)
    parts = tuple(filter(None, (_kept(part, offered) for part in group.parts)))
    return group._replace(targets=targets, parts=parts) if targets else None


def _path_to(target_id: str, groups: tuple[Group, ...]) -> list[int]:
    for at, group in enumerate(groups):
        if any(target.id == target_id for target in group.targets):
            return [at, *_path_to(target_id, group.parts)]
    return []

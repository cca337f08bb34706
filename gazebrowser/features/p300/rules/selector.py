"""Chooses among a Scene's targets by P300."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import Sample, SignalChunk
from gazebrowser.core.scene import Role, Scene, Selection, Selector, Target
from gazebrowser.core.wording import tr
from gazebrowser.decoding.p300.epochs import AFTER_S
from gazebrowser.decoding.p300.evidence import NoiseGauge
from gazebrowser.decoding.p300.learning import Learner
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.features.p300.rules.finding import Familiarity, finding_s
from gazebrowser.features.p300.rules.layouts import (
    Hints,
    MatrixLayout,
    Pause,
    PublishedLayout,
    Room,
    SearchableLayout,
)
from gazebrowser.features.p300.rules.matrix import (
    LEAST_CELL_DEG,
    LEAST_KEY_DEG,
    NOWHERE,
    UNDO,
    Cell,
    Matrix,
    command_cells,
    corner_of,
    folded,
    largest_shape,
    sort_out,
)
from gazebrowser.features.p300.rules.resting import Bursts
from gazebrowser.features.p300.rules.trial import WHOLE_EPOCH, Flash, Listener, Pace, Trial

WIDEN = "all_targets"
LINKS = "show_links"
_FEWEST_FOR_PAGE = 6  # cells that the commands leave to the page's elements
_HINTING_ODDS = 3.0
_HINTS_STAY_S = 8.0
_ASKED_HINTS_STAY_S = 60.0
_SAME_PAGE_SHARE = 0.6  # of the targets; with fewer in common, a selection is given up
_STALE_S = 8.0  # after this long with no one attending, a matrix catches up with its page
_FADED_ODDS = 0.3
_RESTARTED_ODDS = 0.03  # of attending, when it was not the person who changed the matrix
_HEARD_ODDS = (2.0, 6.0, 15.0)  # of attending, for each step of the sign that the person is heard


class Decision(NamedTuple):
    """A choice that the selector acts on itself, as its event tells it."""

    event: str
    fields: dict[str, object]


class P300Selector(Selector[Sample]):
    """Builds a matrix for each Scene, and chooses a cell from the EEG's responses to its flashes.

    Ask `next_flash` once a period, say when it was `shown`, and `feed` the EEG.

    A Selection's target is as the matrix showed it. Compare it with the Scene before acting on it.
    """

    method = "p300"

    def __init__(self, model: P300Model, pace: Pace, seed: int | None = None) -> None:
        self.model = model
        self.pace = pace
        self.scene = Scene("", (), NOWHERE)
        self.matrix = Matrix.of([])
        self.trial: Trial | None = None  # None between selections, when the matrix may change
        self.last: Cell | None = None  # the last choice, unless that is a secret
        self.learner: Learner | None = None  # its model then serves each new selection
        self.size_deg = (30.0, 30.0)  # of the matrix's room
        self.tile_ids: frozenset[str] = frozenset()  # buttons that the screen draws, and that flash there
        self.shows_hints = False
        self.decided: Hook[[Decision]] = Hook()  # silent for a secret
        self.layout: MatrixLayout = PublishedLayout() if model.method == "classic" else SearchableLayout()
        self._familiarity = Familiarity()
        self._pause = Pause()
        self._bursts = Bursts(model.separation)
        self._region: Cell | None = None  # the one that was entered, unless that was during a secret
        self._first_attending = 1.0
        self._hints_until = -math.inf
        self._in_region = False
        self._random = np.random.default_rng(seed)
        self._listener = Listener()
        self._gauge = NoiseGauge()
        self._hints: Hints = {}
        self._narrowed_priors: Mapping[str, float] | None = None  # a region's targets, with their priors
        self._started_at = -math.inf
        self._built_from: set[tuple[str, str]] = set()
        self._attending = _RESTARTED_ODDS

    @property
    def engaged(self) -> bool:
        """Whether the EEG suggests that the person is in the middle of choosing."""
        posterior = self.trial.posterior if self.trial else None
        return self.trial is not None and (posterior is None or posterior.attending > _FADED_ODDS)

    @property
    def heard_share(self) -> float:
        """How far the EEG has come towards a choice, in a few steps from 0 to 1. It says nothing of which cell."""
        posterior = self.trial.posterior if self.trial else None
        if posterior is None:
            return 0.0
        odds = posterior.attending / max(1.0, self._first_attending / _HEARD_ODDS[0])
        return sum(odds > step for step in _HEARD_ODDS) / len(_HEARD_ODDS) if posterior.heard > 1 else 0.0

    @property
    def starts_at(self) -> float:
        """When the pause ends."""
        return self.layout.pause_ends_at(self._pause, self.matrix)

    def offer(self, scene: Scene, now: float) -> None:
        offered = _identities(scene)
        known = self._built_from
        changed = scene.screen != self.scene.screen or (
            len(offered & known) < _SAME_PAGE_SHARE * len(offered | known)
        )
        self.scene = scene
        places = {(target.id, target.rect) for target in scene.targets}
        if changed or any((tile.id, tile.rect) not in places for tile in self.matrix.tiles):
            self._hints = {}
            self._narrowed_priors = None
            self._leave_region("page_changed")
            self._hints_until = -math.inf
            self._pause.searching_from = now
            self._pause.not_before = -math.inf
            self._pause_until(now + self.pace.between_s * (1 if self.trial else 0.5))
        elif self.trial is None:
            self._build_matrix()
        self._update_hints(now)

    def narrow(self, priors: Mapping[str, float] | None, until: float) -> None:
        """Keeps only these of the hinted targets, or all again with None.

        The flashes start no sooner than `until`.
        """
        self._pause.early_end = None
        self._pause.not_before = max(self._pause.not_before, until)
        if priors is self._narrowed_priors and self.trial is None:
            self._pause.usual_end = max(self._pause.usual_end, until)
        else:
            self._narrowed_priors = priors
            self._leave_region("gaze")
            self._pause_until(until)

    def next_flash(self, now: float) -> Flash | None:
        stale = self.trial is not None and now - self._started_at > _STALE_S and not self.engaged
        if stale and _identities(self.scene) != self._built_from:
            self._pause.searching_from = now
            self._pause_until(now + self.pace.between_s / 2)
        self._update_hints(now)
        if self.trial is None and now >= self.starts_at and self.matrix.filled:
            self._begin_trial(now)
        if self.trial is None:
            return None
        if self.scene.resting and not self.layout.flashes_through_rest and self.trial.posterior is not None:
            if not self._bursts.allows_flash(now, self.trial.posterior.attending):
                return None
            flash = self.trial.next_flash(now)
            return flash and flash._replace(startles=self._bursts.is_beginning)
        return self.trial.next_flash(now)

    def _begin_trial(self, now: float) -> None:
        self._pause.usual_end = now
        self._pause.early_end = None
        model = self.learner.model if self.learner else self.model
        self.trial = Trial(self.matrix, self.pace, self._random, model, self._gauge, self._attending)
        self._started_at = now
        self._first_attending = self._attending
        self._attending = _RESTARTED_ODDS
        self._bursts = Bursts(model.separation)
        self.layout.prepare(self.trial, self._pause, self.pace, self._in_region)
        self._familiarity.note(self.matrix)

    def skip_learning(self) -> None:
        """Keeps the present selection, and any whose EEG is still arriving, from being learned."""
        if self.trial is not None:
            self.trial.attempt = None
        if self.learner is not None:
            self.learner.drop_arriving()

    def shown(self, flash: Flash, onset: float) -> None:
        self._listener.expect(flash, onset)

    def feed(self, sample: Sample) -> Selection | None:
        if not isinstance(sample, SignalChunk):
            return None
        for heard in self._listener.hear(sample):
            trial = heard.flash.trial
            if trial is self.trial or trial.attempt is not None:
                score = trial.score(heard, sample)
                if heard.flash.startles:
                    score = math.nan
                if trial is self.trial and trial.rule is not None:
                    trial.rule.add(heard.flash.lit, score, heard.flash.number, heard.stage)
        return self._conclude(sample.time)

    def judge(self, flash: Flash, score: float, now: float, stage: int = WHOLE_EPOCH) -> Selection | None:
        """Takes the score of one flash, in place of its EEG."""
        if flash.trial is not self.trial or flash.trial.rule is None:
            return None
        flash.trial.rule.add(flash.lit, math.nan if flash.startles else score, flash.number, stage)
        return self._conclude(now)

    def _conclude(self, now: float) -> Selection | None:
        trial = self.trial
        if trial is None or trial.rule is None or not trial.rule.finished:
            return None
        index = trial.rule.choice
        # As published, the classic pause runs from the last flash, and not from its epoch's end.
        waited_s = min(AFTER_S, self.pace.between_s / 2) if trial.all_flashed else 0
        if trial.attempt is not None and trial.posterior is not None and trial.posterior.attended_throughout:
            trial.attempt.flashes = trial.posterior.heard
        return self.pick(None if index is None else trial.matrix.cells[index], now, waited_s)

    def pick(self, cell: Cell | None, now: float, waited_s: float = 0) -> Selection | None:
        """Ends the selection with this cell. The selector itself acts on a region, and on leaving one."""
        name = cell and cell.target.id
        last = self.last
        if cell is not None and self.learner is not None:
            self._tell_learner(self.learner, cell)
        undoes_region = name == UNDO and self._in_region and last is not None and bool(last.members)
        self.last = None if self.scene.private else cell
        self._familiarity.note(self.matrix)
        self._attending = 1.0
        self._narrowed_priors = None
        own = cell is None or bool(cell.members) or name in (WIDEN, LINKS) or undoes_region
        if not own:
            self._region = None  # the selection's own event tells how it ended
        self._leave_region("chosen" if cell else "nothing_chosen")
        if cell is not None and cell.members:
            self._enter_region(cell)
        elif name == LINKS and not self.scene.private:
            self.decided(Decision("show_links", {}))
        self._hints_until = now + _ASKED_HINTS_STAY_S if cell and own else -math.inf
        stays = cell and not own and not cell.target.on_page
        self._pause.early_end = (now + self.pace.short_between_s - waited_s, self.matrix) if stays else None
        self._pause.searching_from = now
        # The eyes may still be on the cell of a link while its page loads.
        self._pause.not_before = now + (self.pace.between_s if cell and cell.target.on_page else 0)
        self._pause_until(now + self.pace.between_s - waited_s)
        self._update_hints(now)
        return None if cell is None or own else Selection(cell.target, self.method, now)

    def _enter_region(self, cell: Cell) -> None:
        self._in_region = True
        self._narrowed_priors = {t.id: t.prior for t in self.scene.targets if t.id in cell.members}
        if cell.hint:
            self._attending = self.layout.odds_in_region
        if not self.scene.private:
            self._region = cell
            self.decided(Decision("region", {"state": "entered", **_about_region(cell)}))

    def _leave_region(self, reason: str) -> None:
        region = self._region
        self._region = None
        self._in_region = False
        self._attending = min(self._attending, 1.0)
        if region is not None:
            self.decided(Decision("region", {"state": "left", "reason": reason, **_about_region(region)}))

    def _tell_learner(self, learner: Learner, cell: Cell) -> None:
        """Reports a choice to the learner.

        A carer's click and a secret have no attempt to learn from, but can be undone like any choice.
        """
        name = cell.target.id
        attempt = self.trial and self.trial.attempt
        secret = self.scene.private
        ids = [] if secret else [one.target.id if one else "" for one in self.matrix.cells]
        takes_back = name == UNDO or cell.target.role is Role.ERASE or (name == WIDEN and self._in_region)
        if takes_back:
            learner.take_back(by_undo=name == UNDO)
        learner.chose(
            attempt if attempt and attempt.flashes and not secret else None,
            ids.index(name) if name in ids else 0,
            ids,
            undoable=not takes_back and cell.target.role is not Role.RESUME,
        )

    @property
    def _senses_attention(self) -> bool:
        return self.model.method != "classic"

    def _update_hints(self, now: float) -> None:
        """Decides whether hints show.

        A page that is being read has none until the person attends to the matrix.
        """
        posterior = self.trial.posterior if self.trial else None
        if posterior is not None and posterior.attending > _HINTING_ODDS:
            self._hints_until = max(self._hints_until, now + _HINTS_STAY_S)
        reading = self.scene.for_reading and self._senses_attention and self._narrowed_priors is None
        self.shows_hints = not reading or now < self._hints_until

    def _pause_until(self, until: float) -> None:
        self.trial = None
        self._pause.usual_end = max(self._pause.usual_end, until)
        self._build_matrix()

    def _build_matrix(self) -> None:
        self._built_from = _identities(self.scene)
        hinted, commands = sort_out(self.scene.targets)
        self._hints = self.layout.hints_for_scene(hinted, self._hints)
        corners = self._corners(commands)
        tiles = []
        commands = [target for target in commands if corner_of(target) is None]
        within = self._narrowed_priors or {}
        if any(target.id in within for target in (*hinted, *commands)):
            hinted = [replace(target, prior=within[target.id]) for target in hinted if target.id in within]
            commands = [target for target in commands if target.id in within or not self._in_region]
            if self._in_region:
                hinted = self.layout.weighted_in_region(hinted)
            label = tr("Whole page") if hinted else tr("None of these")
            commands.append(Target(WIDEN, "command", label, NOWHERE, icon="arrow-expand-all"))
        elif hinted:
            share = min(1.0, self.layout.page_weight / (sum(target.prior for target in hinted) or 1))
            hinted = [replace(target, prior=share * target.prior) for target in hinted]
            if self.scene.for_reading and self._senses_attention:
                commands.insert(
                    0, Target(LINKS, "command", tr("Show links"), NOWHERE, 2.0, icon="link-variant")
                )
        if self.pace.scattered:  # rows and columns need every cell in the grid
            tiles = [Cell(target) for target in commands if target.id in self.tile_ids]
            commands = [target for target in commands if target.id not in self.tile_ids]
        typing = any(target.kind == "key" for target in commands)
        largest = largest_shape(self.size_deg, LEAST_KEY_DEG if typing else LEAST_CELL_DEG)
        room = largest[0] * largest[1] - len(corners)
        inside = room - 1  # beside the way out of a region
        cells = folded(command_cells(commands), room - min(len(hinted), _FEWEST_FOR_PAGE), inside)
        left = Room(room - len(cells), inside, self.scene.page or self.scene.bounds, self._in_region)
        on_page, self._hints = self.layout.page_cells(hinted, left, self._hints)
        cells += on_page
        self.matrix = Matrix.with_corners(corners, cells, largest, tiles)
        self._pause.finding_s = finding_s(self._familiarity.count_new(self.matrix), self.pace)

    def _corners(self, commands: Sequence[Target]) -> list[Cell | None]:
        known = {corner_of(target): target for target in commands}
        if self.scene.targets and not self.scene.resting:
            undo = Target(UNDO, "command", tr("Undo"), NOWHERE, icon="undo")
            known.setdefault(corner_of(undo), undo)
        if self.scene.help is not None:
            known.setdefault(corner_of(self.scene.help), self.scene.help)
        return [Cell(known[corner]) if corner in known else None for corner in range(4)]


def _about_region(cell: Cell) -> dict[str, object]:
    name = cell.target.id
    return {"id": name, "index": int(name.partition(":")[2]), "ids": list(cell.members)}


def _identities(scene: Scene) -> set[tuple[str, str]]:
    return {(target.id, target.label) for target in scene.targets}

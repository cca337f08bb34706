"""One run of one of SLEP's levels. With the tree a command is a left or a right, and otherwise a selection."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING

import numpy as np

from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.scene import Selection
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.devices.bio.channels import kind_of
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.practice.flat_screen import Instruction
from gazebrowser.features.practice.rules.scenarios import SCENARIOS, Activity
from gazebrowser.features.practice.rules.scores import ScenarioResult, TaskResult, TaskScore
from gazebrowser.features.practice.visit import FlatVisit
from gazebrowser.features.talk.stored.boards import Tile, default_boards
from gazebrowser.features.tree.input import ImageryInput
from gazebrowser.overlays.strip import SIDE_ICONS

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_INSISTING_COMMANDS = (
    3  # false commands in a row; the last is carried out, or Rest and help could not be reached
)
_SHOWING_S = 5.0
_RESISTING_LEAN = 0.3  # of the feedback bar
_PIECE_S = 10.0
_GAP_S = 0.5


def tile_named(tile_id: str) -> Tile:
    return next(
        one for board in default_boards() for one in (board, *(board.tiles or ())) if one.id == tile_id
    )


class ScenarioRun(FlatVisit):
    """Plays one level and scores its tasks. `done` is called once, when its screen has closed."""

    def __init__(
        self,
        app: App,
        name: str,
        done: Callable[[ScenarioResult], object],
        run: int = 1,
        most_tasks: int | None = None,
    ) -> None:
        self.scenario = SCENARIOS[name]._replace(activities=SCENARIOS[name].activities[:most_tasks])
        super().__init__(app, self.scenario.room, self.scenario.night)
        # The same for everyone, so that results can be compared, and whatever a carer has deleted.
        self.boards = default_boards()
        self.results: list[TaskResult] = []
        self._name = name
        self._run = run
        self._done = done
        self._score = TaskScore()
        self._pulse = MeanPulse()
        self._task_s = 0.0
        self._waited_s = 0.0
        self._announced = False
        self._prompt: Instruction | None = None
        self._cued: object = None
        commands = app.part(Commands)
        commands.referee = self._judge_command
        self.undo.callback(setattr, commands, "referee", None)
        self.listen(app.chosen, self._judge_selection)
        self.listen(app.bio.fresh, self._feed_pulse)

    @property
    def activity(self) -> Activity | None:
        return next(iter(self.scenario.activities[len(self.results) :]), None)

    @property
    def wanted(self) -> str:
        """The id of the button that is right now."""
        screen = self.showing
        activity = self.activity
        return screen.way_to(activity.tile) if screen and activity else ""

    @property
    def side(self) -> Side | None:
        """The command that is right now."""
        return self._tree.selector.fork.side_towards(self.wanted) if self._tree and self.wanted else None

    def prompt(self) -> Instruction:
        scenario = self.scenario
        activity = self.activity
        count = len(self.scenario.activities)
        prompt = Instruction(tr(scenario.name), tr("Done."), progress=round(100 * len(self.results) / count))
        if activity is not None:
            task = tr("Choose “{name}”.", name=tile_named(activity.tile).words)
            prompt = prompt._replace(
                words=f"{tr(activity.event)} {task}" if activity.event else task,
                subtitle=tr("Task {number} of {count}", number=len(self.results) + 1, count=count),
                marked=self.wanted if scenario.cued else "",
                precious=True,
            )
            if scenario.cued and (tree := self._tree):
                side = self.side
                if side is None:
                    prompt = prompt._replace(cue=tr("Give no command"), cue_icon="timer-sand")
                else:
                    prompt = prompt._replace(cue=tree.names[side], cue_icon=SIDE_ICONS[side])
        self._prompt = prompt
        return prompt

    def choose(self, tile: Tile) -> None:
        activity = self.activity
        if activity and self._blocks(tile):
            return
        super().choose(tile)
        if activity and tile.id == activity.tile:
            self.results.append(self._score.result(tile.id, self._task_s))
            if not self.scenario.shown:
                self._emit("practice_task", number=len(self.results), **self.results[-1]._asdict())
            self._score = TaskScore()
            self._task_s = 0.0
            self._announced = False

    def advance(self, step_s: float) -> None:
        super().advance(step_s)
        if not self.showing:
            return
        self._task_s += step_s
        if (activity := self.activity) is None:
            if not self.flat.busy:
                self.app.shell.close_from(self.screen)
            return
        if not (self._announced or self.flat.busy):
            self._announce(activity)
        self._cue(step_s)

    def left(self) -> None:
        super().left()
        result = ScenarioResult(
            self._name, self._run, tuple(self.results), not self.activity, self._pulse.bpm()
        )
        scored = bool(self.results) and not self.scenario.shown
        self._emit(
            "practice",
            completed=result.completed,
            tasks=len(self.results),
            heart_bpm=result.heart_bpm,
            performance=result.performance if scored else None,
            accuracy=result.accuracy if scored else None,
            seconds=sum(task.seconds for task in self.results),
        )
        self._done(result)

    @property
    def _tree(self) -> ImageryInput | None:
        method = self.app.input
        return method if isinstance(method, ImageryInput) and method.active else None

    @property
    def _place(self) -> Hashable:
        """Where the person stands: the board, its sheet, and whether the tree is on its way to the tile."""
        screen = self.showing
        sheet = screen and (screen.board and screen.board.id, screen.sheet)
        return sheet, self._tree is None or self._tree.is_on_the_way_to(self.wanted)

    def _feed_pulse(self, chunk: SignalChunk) -> None:
        if self.showing:
            self._pulse.feed(chunk)

    def _blocks(self, tile: Tile) -> bool:
        return self.scenario.cued and self.wanted.partition(":")[2] != tile.id

    def _announce(self, activity: Activity) -> None:
        self._announced = True
        self.flat.visitor = activity.visitor
        self.redraw()
        if activity.sound:
            self.play(activity.sound)

    def _cue(self, step_s: float) -> None:
        side = self.side
        depth = self._tree.selector.depth if self._tree else 0
        cued = (len(self.results), self._place, depth, self._score.false_in_a_row)
        if self._prompt != self.prompt():  # the tree has moved, which no screen is told
            self.app.shell.refresh()
        if cued != self._cued:
            self._cued = cued
            self._waited_s = 0.0
            label = {"label": side.name.lower()} if side is not None else {}
            self.app.events.emit("cue", None, task="practice", target=self.wanted, **label)
        self._waited_s += step_s
        if self.scenario.shown and side is not None and self._waited_s >= _SHOWING_S:
            self._show(side)

    def _show(self, side: Side) -> None:
        """Gives the command for the person, unless they are on their way to the pause."""
        commands = self.app.part(Commands)
        score = self._score
        resisting = (-commands.lean if side else commands.lean) > _RESISTING_LEAN
        if self._tree and not (resisting or score.false_in_a_row or score.astray(self._place)):
            commands.reset()
            self._tree.command(side)

    def _judge_command(self, side: Side) -> bool:
        """Scores a left or right command, and returns whether the tree is to follow it."""
        if not self.wanted:
            return True
        correct = side is self.side
        place = self._place
        astray = self._score.astray(place)
        self._score.note(place, correct)
        refused = (
            self.scenario.cued
            and not (correct or astray)
            and self._score.false_in_a_row < _INSISTING_COMMANDS
        )
        if self.scenario.cued:
            self.play("right" if correct else "wrong")
        if refused:
            self.app.shell.notices.show_briefly(
                tr(
                    "That was not the command that was asked for. To leave the marked route, give it three times in a row."
                )
            )
        return not refused

    def _judge_selection(self, selection: Selection) -> None:
        if not self.wanted:
            return
        if selection.target.id in ("pause", "help"):
            self._score.forgive()
        elif not self._tree or selection.method != self._tree.selector.method:
            correct = selection.target.id == self.wanted
            self._score.note(self._place, correct)
            if self.scenario.cued and not correct:
                self.play("wrong")

    def _emit(self, event: str, **fields: object) -> None:
        self.app.events.emit(event, None, scenario=self._name, run=self._run, **fields)


class MeanPulse:
    """Measures the mean heart rate.

    It uses the beats of an ECG or PPG, or else a sensor's own rate, weighted by its beats.
    """

    def __init__(self) -> None:
        self._piece: list[SignalChunk] = []
        self._beats_s: list[float] = []
        self._rates = np.zeros(2)  # the sum of the sensor's rates, and of their squares

    def feed(self, chunk: SignalChunk) -> None:
        rows = dict(zip(chunk.channels, chunk.data, strict=True))
        if "HR_contact" in rows:
            rates = rows["HR"][rows["HR_contact"] > 0.5].astype(float)
            self._rates += rates.sum(), rates @ rates
        if not any(kind_of(name) in ("ECG", "PPG") for name in rows):
            return
        if self._piece and (
            chunk.times[0] - self._piece[-1].time > _GAP_S
            or chunk.time - self._piece[0].time > _PIECE_S
            or chunk.channels != self._piece[0].channels
        ):
            self._count_beats()
        self._piece.append(chunk)

    def bpm(self) -> float | None:
        self._count_beats()
        if self._beats_s:
            return float(np.mean(60 / np.array(self._beats_s)))
        return float(self._rates[1] / self._rates[0]) if self._rates[0] else None

    def _count_beats(self) -> None:
        piece = self._piece
        self._piece = []
        if not piece:
            return
        from gazebrowser.decoding.heart import beat_lengths_s  # loads SciPy

        rows = zip(map(kind_of, piece[0].channels), np.hstack([chunk.data for chunk in piece]), strict=True)
        found = (
            beat_lengths_s(row.astype(float), piece[0].rate_hz, kind)
            for kind, row in sorted(rows, key=lambda pair: pair[0])
            if kind in ("ECG", "PPG")
        )
        self._beats_s += next(filter(None, found), [])

"""Choosing by the tree. Gaze or the pointer stands in for as long as imagery cannot work."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.scene import Scene, Selection, Target
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.cues import RunScreen, task_names
from gazebrowser.features.imagery.install import open_training
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.switch.marks import LEFT, RIGHT
from gazebrowser.features.switch.stepwise import Legend, StepwiseInput
from gazebrowser.features.tree.rules.tree import Command, TreeSelector
from gazebrowser.selection.ordering import UNDO, own_target

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_BEGUN_LEAN = 0.3  # of the feedback bar: a command seems to be on its way


class ImageryInput(StepwiseInput):
    """Feeds left and right commands to the tree selector, and marks its two halves."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self.selector = TreeSelector(0)
        self._commands = app.part(Commands)
        self._greeted = False
        self._configure()

    def close(self) -> None:
        super().close()
        self._commands.imagined.remove(self.command)

    def offer(self, scene: Scene) -> None:
        before = self.selector.fork
        # Evidence that was gathered for other halves must not choose among these.
        if self.selector.offer(scene, self._app.clock()) and self.active and self.selector.fork != before:
            self._commands.reset()
        self._present(announce=False)

    @property
    def chooses_by_eeg(self) -> bool:
        return not self._by_switches or super().chooses_by_eeg

    @property
    def is_choosing(self) -> bool:
        is_leaning = abs(self._commands.lean) > _BEGUN_LEAN
        return super().is_choosing or self.selector.depth > 0 or is_leaning

    @property
    def reads_eeg(self) -> bool:
        return not self._by_switches

    @property
    def active(self) -> bool:
        """Whether commands move through the tree now."""
        return not (self._steering.diverted or self._imagery_fault())

    @property
    def has_two_commands(self) -> bool:
        return not self._imagery_fault()

    @property
    def names(self) -> tuple[str, str]:
        """The names of the tasks or switches that give left and right."""
        return (
            (tr("First switch"), tr("Second switch"))
            if self._by_switches
            else task_names(self._commands.tasks)
        )

    @property
    def _by_switches(self) -> bool:
        return self._app.settings.text("imagery.source") == "switches"

    def _specs(self) -> Sequence[str]:
        """Returns the switches in use: left and right, if they are switches, and then the one that undoes."""
        text = self._app.settings.text
        first = text("switch.first")
        second = text("switch.second")
        if second in ("none", first):
            second = "key:space" if first == "key:enter" else "key:enter"
        sides = [first, second] if self._by_switches else []
        undo = text("imagery.undo_switch")
        return sides if undo in ("none", *sides) else [*sides, undo]

    def _configure(self) -> None:
        selector = self.selector
        selector.timeout_s = self._app.settings.number("imagery.timeout_s")
        selector.undo_switch = len(self._specs()) % 2 == 1
        selector.method = "switch" if self._by_switches else "imagery"
        selector.restart(self._app.clock())
        self._commands.imagined.remove(self.command)
        if not self._by_switches:
            self._commands.imagined.add(self.command)

    def command(self, side: Side) -> None:
        if self._steering.diverted:
            self._steering.give(side)
        elif self.active and (self._commands.referee is None or self._commands.referee(side)):
            self._act(self.selector.feed(Command(self._app.clock(), side)))

    def _pressed(self, index: int) -> None:
        app = self._app
        now = self._app.clock()
        if self._by_switches and index < 2:
            self.command(Side(index))
            return
        self._commands.reset()
        if self._steering.diverted:
            app.shell.pause()
        elif not self.selector.climb(now) and not app.shell.paused:
            self._act(Selection(own_target(UNDO, tr("Undo"), "undo"), "switch", now))

    def _advance(self) -> None:
        app = self._app
        now = self._app.clock()
        if self.selector.time_out(now):
            self._commands.reset()
        if not self.active and self.selector.depth:
            self.selector.restart(now)
        # In a training run the tasks are cued, so only the eyes or a carer could stop it.
        self._app.fallback.use(bool(self._imagery_fault()) or isinstance(app.screen, RunScreen))
        self._greet()

    def _greet(self) -> None:
        """Opens the training if there is no model, unless the person asked for a page."""
        app = self._app
        if self._greeted or self._by_switches or app.part(ImageryModels).loading:
            return
        self._greeted = True
        if app.part(ImageryModels).stored()[0] is None and app.launch.url is None:
            open_training(app)

    def _imagery_fault(self) -> str:
        if self._by_switches:
            return ""
        one_task = REST in self._commands.tasks
        return self._commands.fault or (
            tr("Browsing needs two imagined tasks, but only one is calibrated.") if one_task else ""
        )

    @property
    def fault(self) -> str:
        if self._app.screen.sets_up == "imagery":
            return ""
        fault = self._imagery_fault()
        return (
            f"{fault} {tr('The eye tracker or the mouse works meanwhile.')}"
            if fault
            else self._switches.fault
        )

    def _shown(self) -> tuple[Sequence[tuple[int, Iterable[Target]]], Legend]:
        fork = self.selector.fork
        commands = self._commands
        if self._imagery_fault() or isinstance(self._app.screen, RunScreen):
            return [], Legend()
        words = ""
        if fork.confirmations and self.active:
            words = tr("Steps left to confirm: {count}", count=fork.confirmations)
        elif self._app.eeg.simulated and not self._by_switches:
            words = tr("To simulate a command, point the mouse at one end of this bar.")
        halves = [(LEFT, fork.left), (RIGHT, fork.right)] if self.active else []
        return halves, Legend(words, self.names, 0.0 if self._by_switches else commands.lean)

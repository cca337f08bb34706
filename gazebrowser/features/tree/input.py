"""Choosing by the tree. Gaze or the pointer stands in for as long as imagery cannot work."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Gesture, Scene, Selection, Target
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.features.errp.watch import ErrorWatch
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.cues import RunScreen, task_names
from gazebrowser.features.imagery.install import open_training
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.reliabilities import Reliabilities
from gazebrowser.features.imagery.rules.reliability import Reliability
from gazebrowser.features.switch.marks import LEFT, RIGHT, Mark, marks_of
from gazebrowser.features.switch.stepwise import Legend, StepwiseInput
from gazebrowser.features.tree.answers import part_yes_from_no
from gazebrowser.features.tree.overlay import Divide, Gauges, line_between
from gazebrowser.features.tree.rules.fork import Command
from gazebrowser.features.tree.rules.odds import Step
from gazebrowser.features.tree.rules.selector import OddsSelector
from gazebrowser.features.tree.rules.tree import TreeSelector
from gazebrowser.features.tree.spelling import TreeSpellingScreen
from gazebrowser.screens.view import View
from gazebrowser.selection.ordering import UNDO, is_own, own_target

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_BEGUN_LEAN = 0.3  # of the feedback bar: a command seems to be on its way
_GAUGED_LEAN = 0.15  # from here on the feedback shows at the targets too
_GAUGE_STEPS = 8
_FAINT = 100  # added to the style of a long shot's mark
_POOR_ACCURACY = 0.65


class ImageryInput(StepwiseInput):
    """Feeds left and right commands to the tree, and marks its two sides."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._commands = app.part(Commands)
        self._reliabilities = app.part(Reliabilities)
        self._odds_tree = OddsSelector(self._reliability, 0)
        self._published_tree = TreeSelector(0)
        self.selector: OddsSelector | TreeSelector = self._odds_tree
        self.divide = Divide()
        self.gauges = Gauges()
        self._greeted = False
        app.undone.add(self._odds_tree.note_undo)
        self._configure()

    def close(self) -> None:
        super().close()
        self._commands.imagined.remove(self.command)
        self._app.undone.remove(self._odds_tree.note_undo)

    def arrange(self, view: View) -> None:
        part_yes_from_no(view, self._app.shell.layout)

    def offer(self, scene: Scene) -> None:
        now = self._app.clock()
        before = self.selector.fork
        wanted = self._published_tree if scene.screen == TreeSpellingScreen.name else self._odds_tree
        is_anew = wanted.offer(scene, now)
        if wanted is not self.selector:
            self.selector = wanted
            wanted.restart(now)
        # Evidence that was gathered for other sides must not choose among these.
        if is_anew and self.active and self.selector.fork != before:
            self._commands.reset()
        self._present(announce=False)

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        look = self.strip.look
        self.divide.paint(painter, look)
        super().paint(painter, dirty)
        self.gauges.paint(painter, look)

    def is_on_the_way_to(self, target_id: str) -> bool:
        """Whether no command so far has led away from the target, or each one that did has been made up for."""
        return self._odds_tree.is_on_the_way_to(target_id)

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

    @property
    def _reliability(self) -> Reliability:
        return self._reliabilities.of_switches() if self._by_switches else self._reliabilities.of_imagery()

    def _configure(self) -> None:
        self._odds_tree.rely_on(self._reliability, self._app.clock())
        for selector in (self._odds_tree, self._published_tree):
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
            self._step(side)

    def _step(self, side: Side) -> None:
        app = self._app
        now = app.clock()
        fork = self.selector.fork
        confidence = None if self._by_switches else self._commands.confidence
        selection = self.selector.feed(Command(now, side, confidence))
        # Before the selection is acted on, since that may end a secret.
        app.events.emit(
            "tree_step",
            now,
            side=side.name.lower(),
            confidence=confidence and round(confidence, 3),
            left=len(fork.left),
            right=len(fork.right),
        )
        if selection is not None:
            self._reliabilities.note_choice()
        elif self.selector is self._odds_tree and self._odds_tree.last_step and app.settings.flag("errp.on"):
            app.part(ErrorWatch).judge_step(partial(self._weigh_step, self._odds_tree.last_step))
        self._act(selection)

    def _weigh_step(self, step: Step, meant_odds: float) -> None:
        if self._app.input is self and self._odds_tree.weigh_step(step, meant_odds):
            self._note_going_back("error_response")
            self._present()

    def _note_going_back(self, reason: str) -> None:
        self._commands.reset()
        self._app.events.emit("tree_back", None, reason=reason, steps=self.selector.depth)

    def _pressed(self, index: int) -> None:
        app = self._app
        now = self._app.clock()
        if self._by_switches and index < 2:
            self.command(Side(index))
            return
        self._commands.reset()
        if self._steering.diverted:
            app.shell.pause()
        elif self.selector.climb(now):
            self._note_going_back("undo_switch")
        elif not app.shell.paused:
            self._act(Selection(own_target(UNDO, tr("Undo"), "undo"), "switch", now))

    def _advance(self) -> None:
        app = self._app
        now = self._app.clock()
        self._odds_tree.rely_on(self._reliability, now)
        if self.selector.time_out(now):
            self._note_going_back("silence")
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
        if self._imagery_fault() or isinstance(self._app.screen, RunScreen):
            return [], Legend()
        legend = Legend(self._words(), self.names, self._lean)
        if not self.active:
            return [], legend
        long_shots = self._odds_tree.long_shots if self.selector is self._odds_tree else frozenset()
        styled = []
        for style, half in zip((LEFT, RIGHT), self._marked_halves(), strict=True):
            styled.append((style + _FAINT, [target for target in half if target.id in long_shots]))
            styled.append((style, [target for target in half if target.id not in long_shots]))
        return styled, legend

    @property
    def _lean(self) -> float:
        return 0.0 if self._by_switches else self._commands.lean

    @property
    def _side_of_page(self) -> Side | None:
        """The side that holds all of a page that is being read. It is None once the page is divided."""
        fork = self.selector.fork
        sides = [side for side in Side if any(target.on_page for target in fork.half(side))]
        return (
            sides[0] if self._app.scene.for_reading and len(sides) == 1 and not fork.confirmations else None
        )

    def _marked_halves(self) -> list[list[Target]]:
        """Returns the targets to mark on each side. A page that is being read stays clean."""
        is_whole = self._side_of_page is not None
        is_reading = self._app.scene.for_reading and not self.selector.depth

        def is_marked(target: Target) -> bool:
            return not ((target.on_page and is_whole) or (target.gesture is Gesture.HOLD and is_reading))

        return [list(filter(is_marked, self.selector.fork.half(side))) for side in Side]

    def _words(self) -> str:
        app = self._app
        fork = self.selector.fork
        if not self.active:
            return ""
        if fork.confirmations:
            return tr("Steps left to confirm: {count}", count=fork.confirmations)
        words = []
        if app.scene.for_reading and not self.selector.depth:
            scrolls = [any(one.gesture is Gesture.HOLD for one in fork.half(side)) for side in Side]
            if self._side_of_page is Side.RIGHT:
                words.append(
                    tr("Left: scrolling and the buttons. Right: the page.")
                    if scrolls[Side.LEFT]
                    else tr("Left: the buttons. Right: the page.")
                )
            elif any(scrolls):
                words.append(tr("Left: scrolling.") if scrolls[Side.LEFT] else tr("Right: scrolling."))
        if app.eeg.simulated and not self._by_switches:
            words.append(tr("To simulate a command, point the mouse at one end of this bar."))
        elif not self.selector.depth and self._odds_tree.reliability.accuracy < _POOR_ACCURACY:
            words.append(tr("Many commands are going wrong. A rest may help."))
        return " ".join(words)

    def _placed(self, target: Target, style: int) -> Target:
        """In a confirmation the sides take turns, and what the strip holds moves to its side's end."""
        strip = self.strip
        placed = strip.placed(target)
        if not (self.selector.fork.confirmations and is_own(target)):
            return placed
        x = strip.rect.x if style % _FAINT == LEFT else strip.rect.right - placed.rect.width
        return replace(placed, rect=placed.rect._replace(x=x))

    def _marks_of(self, styled: Sequence[tuple[int, Sequence[Target]]]) -> list[Mark]:
        look = self.strip.look
        faint = [(style - _FAINT, targets) for style, targets in styled if style >= _FAINT]
        likely = [(style, targets) for style, targets in styled if style < _FAINT]
        marks = [mark._replace(faint=True, crowded=mark.small) for mark in marks_of(faint, None, look)]
        return marks + marks_of(likely, None, look)

    def _present(self, announce: bool = True) -> None:
        super()._present(announce)
        look = self.strip.look
        divide = self._divide()
        gauges = Gauges()
        if abs(self._lean) > _GAUGED_LEAN:
            likely = [mark for mark in self.marks if not mark.faint]
            gauges = Gauges.under(likely, round(self._lean * _GAUGE_STEPS) / _GAUGE_STEPS, look)
        for old, new in ((self.divide, divide), (self.gauges, gauges)):
            for rect in [*old.reach(look), *new.reach(look)] if old != new else ():
                self._app.window.overlay.redraw(rect)
        self.divide = divide
        self.gauges = gauges

    def _divide(self) -> Divide:
        page = self._app.scene.page
        fork = self.selector.fork
        if page is None or not self.marks or fork.confirmations:
            return Divide()
        if (side := self._side_of_page) is not None:
            return Divide(page=(page, side))
        left, right = ([target for target in fork.half(side) if target.on_page] for side in Side)
        return Divide(line_between(left[-1].rect, right[0].rect, page)) if left and right else Divide()

"""What scanning and the tree share: switches, the strip below the screen, marks on targets, and undoing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QKeyEvent, QPainter

from gazebrowser.app.input_method import InputMethod
from gazebrowser.app.steering import Steering
from gazebrowser.core.declarations import kind_of
from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Scene, Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.features.switch.marks import Mark, draw_mark, marks_of
from gazebrowser.features.switch.switches import Switches
from gazebrowser.overlays.strip import Strip, draw_bar
from gazebrowser.selection.ordering import UNDO, is_own

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 30
_LEAST_SHOWN_HOLD_SHARE = 0.25  # of a long press, so that an ordinary press shows nothing
_BAR_STEPS = 100
_MOST_REDRAWS = 30


class Legend(NamedTuple):
    """What the middle of the strip shows."""

    words: str = ""
    ends: tuple[str, str] | None = None  # of the feedback bar, if it shows
    lean: float = 0.0
    held: float = 0.0  # the share of a long press that has passed


class StepwiseInput(InputMethod):
    """The base of the input methods that narrow a Scene down step by step."""

    def __init__(self, app: App) -> None:
        self.marks: list[Mark] = []
        self._app = app
        self._steering = app.part(Steering)
        self._own: tuple[Target, ...] = ()
        self._legend = Legend()
        self._marked = object()
        self._switches = Switches(app, self._specs(), self._hand_on_press)
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)
        app.settings.changed.add(self._setting_changed)

    def close(self) -> None:
        app = self._app
        self._timer.stop()
        self._timer.deleteLater()
        self._switches.close()
        self._steering.bar = None
        app.settings.changed.remove(self._setting_changed)
        app.shell.notices.clear("stepwise")

    @property
    def chooses_by_eeg(self) -> bool:
        kinds = self._app.declared.switches
        switches = map(self._app.settings.text, ("switch.first", "switch.second"))
        return any(kinds[kind_of(switch)].shows_in_eeg for switch in switches if switch != "none")

    def room_for_screens(self, window: Rect) -> Rect:
        return window._replace(height=self.strip.rect.y - window.y)

    def own_targets(self) -> tuple[Target, ...]:
        return self._own

    @property
    def is_choosing(self) -> bool:
        return self._switches.held_share > 0

    @property
    def has_stand_in(self) -> bool:
        return bool(self._switches.fault)

    def places_of_the_call(self, scene: Scene) -> list[Rect]:
        if self._switches.can_be_held:
            return []
        calls = [target.rect for target in (*self._own, *scene.targets) if target.id == HELP]
        return [self.strip.middle, *calls[:1]]

    def take_key(self, event: QKeyEvent) -> bool:
        self._switches.update_keys()
        return self._switches.keys.take_key(event)

    def tick(self) -> None:
        self._switches.poll()
        if self._app.input is not self:
            return
        if self._switches.take_long_press() and (call := self._app.scene.help):
            self._app.choose(Selection(call, "switch", self._app.clock()))
        self._advance()
        self._present()
        if fault := self.fault:
            self._app.shell.notices.show_lasting("stepwise", fault)
        else:
            self._app.shell.notices.clear("stepwise")

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        strip = self.strip
        legend = self._legend
        if strip.rect.intersection(dirty):
            strip.paint(painter, self._own)
            words, bar = self._places()
            if legend.held:
                strip.look.card(painter, words._replace(width=legend.held * words.width), "notice", None)
                strip.look.card(painter, words, None, "danger", 2)
            if legend.ends:
                draw_bar(painter, bar, strip.look, legend.lean, legend.ends)
            strip.look.text(painter, words, legend.words, 0.72 if legend.ends else 1.1, bold=not legend.ends)
        for mark in self.marks:
            if mark.reach(strip.look).intersection(dirty):
                draw_mark(painter, mark, strip.look)

    @property
    def strip(self) -> Strip:
        return Strip.below(self._app.usable, self._app.shell.layout.look)

    @property
    def fault(self) -> str:
        """Why the person's own signal gives no commands now; empty if it does."""
        raise NotImplementedError

    @property
    def has_two_commands(self) -> bool:
        """Whether the person can give a left and a right to a screen that takes them."""
        raise NotImplementedError

    def _specs(self) -> Sequence[str]:
        """Returns the switches to listen for, named as in the settings."""
        raise NotImplementedError

    def _hand_on_press(self, index: int) -> None:
        (self._steering.press_listener or self._pressed)(index)

    def _pressed(self, index: int) -> None:
        raise NotImplementedError

    def _advance(self) -> None:
        raise NotImplementedError

    def _configure(self) -> None:
        raise NotImplementedError

    def _shown(self) -> tuple[Sequence[tuple[int, Iterable[Target]]], Legend]:
        """Returns each style of mark with its targets, and the legend."""
        raise NotImplementedError

    def _placed(self, target: Target, style: int) -> Target:
        """Returns the target with its place, which for one of the method's own is on the strip."""
        return self.strip.placed(target)

    def _marks_of(self, styled: Sequence[tuple[int, Sequence[Target]]]) -> list[Mark]:
        return marks_of(styled, self._app.scene.page, self.strip.look)

    def _places(self) -> tuple[Rect, Rect]:
        """Returns the places of the legend's words and of its bar."""
        middle = self.strip.middle
        legend = self._legend
        if not (legend.words and legend.ends):
            return middle, middle
        return middle.split_top(self.strip.look.line_height(0.75))

    def _act(self, selection: Selection | None) -> None:
        app = self._app
        if selection is not None and selection.target.id == UNDO:
            app.undo(selection)
        elif selection is not None and (offered := app.scene.offered(selection.target.id)):
            app.choose(replace(selection, target=offered))
        if app.input is self:
            self._present()

    def _present(self, announce: bool = True) -> None:
        """Brings the legend, the marks and the method's own targets up to date."""
        app = self._app
        strip = self.strip
        styled, legend = self._shown()
        legend = legend._replace(lean=round(legend.lean * _BAR_STEPS) / _BAR_STEPS)
        if self._switches.keys.yields_to_carer:
            hold = self._switches.can_be_held
            way = (
                tr("Hold to call for help.")
                if hold
                else tr("Press your switch three times to get the browser back.")
            )
            legend = legend._replace(words=f"{tr('A carer is using another program.')} {way}")
        if (held := self._switches.held_share) > _LEAST_SHOWN_HOLD_SHARE and app.scene.help:
            legend = Legend(tr("Keep holding to call for help"), held=round(held, 2))
        if legend != self._legend:
            self._legend = legend
            app.window.overlay.redraw(strip.middle)
        self._steering.bar = strip.rect if legend.ends else None
        if self._marked == (styled, strip):
            return
        self._marked = (styled, strip)
        placed = [(style, [self._placed(target, style) for target in targets]) for style, targets in styled]
        old = self.marks
        self.marks = self._marks_of(placed)
        changed = set(old) ^ set(self.marks)
        if len(changed) > _MOST_REDRAWS:
            app.window.overlay.redraw(app.window.bounds)
        else:
            for mark in changed:
                app.window.overlay.redraw(mark.reach(strip.look))
        own_by_id: dict[str, Target] = {}
        for style, targets in styled:
            for target in filter(is_own, targets):
                own_by_id[target.id] = replace(self._placed(target, style), prior=1)
        own = tuple(own_by_id.values())
        if own != self._own:
            self._own = own
            app.window.overlay.redraw(strip.rect)
            if announce:
                app.announce_scene()

    def _setting_changed(self, key: str) -> None:
        # Any setting on the page of switches may belong to a kind of switch, which reads it when it is made.
        if self._app.declared.section_of(key).id == "switch" or self._specs() != self._switches.specs:
            self._switches.close()
            self._switches = Switches(self._app, self._specs(), self._hand_on_press)
        self._configure()

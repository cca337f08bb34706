"""Point, then press: joins the selector to the gaze, the switch and the overlay."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QKeyEvent

from gazebrowser.app.dwell import DwellInput
from gazebrowser.core.declarations import kind_of
from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Gesture, Scene, Selection
from gazebrowser.core.wording import tr
from gazebrowser.features.press.rules.selector import METHOD, PressSelector
from gazebrowser.features.switch.switches import Switches
from gazebrowser.overlays.dwell import Shape, reason_place

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 30
_NOTICE = "press"
_SHOWN_HOLD_SHARE = 0.4  # of a long press, so that an ordinary press shows nothing


class PressInput(DwellInput):
    """Chooses by a switch what the gaze or the head points at. While the switch does not work, dwell chooses."""

    selector_class = PressSelector
    selector: PressSelector

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._switches = Switches(app, [app.settings.text("switch.first")], self._pressed)
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)
        app.settings.changed.add(self._setting_changed)

    @property
    def chooses_by_eeg(self) -> bool:
        return kind_of(self._switches.specs[0]) == "imagery" if self._switches.specs else False

    @property
    def has_stand_in(self) -> bool:
        return bool(self._switches.fault) or self._app.gaze.standing_in

    def places_of_the_call(self, scene: Scene) -> list[Rect]:
        return [] if self._switches.can_be_held else super().places_of_the_call(scene)

    def take_key(self, event: QKeyEvent) -> bool:
        self._switches.update_keys()
        return self._switches.keys.take_key(event)

    def close(self) -> None:
        super().close()
        self._timer.stop()
        self._timer.deleteLater()
        self._switches.close()
        self._app.settings.changed.remove(self._setting_changed)
        self._app.shell.notices.clear(_NOTICE)

    def tick(self) -> None:
        app = self._app
        self._switches.poll()
        if app.input is not self:
            return
        if self._switches.take_long_press() and (call := app.scene.help):
            app.choose(Selection(call, METHOD, app.clock()))
        fault = self._switches.fault
        self.selector.dwells = bool(fault)
        self.selector.is_pressing = self._switches.is_pressed
        if fault:
            app.shell.notices.show_lasting(
                _NOTICE, f"{fault} {tr('Meanwhile, point at a button until it fills.')}"
            )
        else:
            app.shell.notices.clear(_NOTICE)
        self._redraw()

    def _pressed(self, _index: int) -> None:
        app = self._app
        now = app.clock()
        self.selector.is_pressing = False
        if selection := self.selector.press(now - self._switches.last_press_s, now):
            self._choose(selection)
        if app.input is self:
            self._announce_rail()
            self._redraw()

    def _setting_changed(self, key: str) -> None:
        if self._app.declared.section_of(key).id == "switch":
            self._switches.close()
            self._switches = Switches(self._app, [self._app.settings.text("switch.first")], self._pressed)

    def _further_shapes(self) -> list[Shape]:
        """Marks what a press would choose on the page, and says when a press has not chosen yet."""
        app = self._app
        selector = self.selector
        if selector.dwells:
            return super()._further_shapes()
        shapes = []
        aim = selector.aim
        target = aim.target if aim else None
        if aim and target and target.gesture is Gesture.AIM:
            side = 1.6 * app.shell.layout.look.degree
            shapes.append(Shape("aim", Rect.around(aim.point, side, side), share=1.0))
        elif target and target.on_page and not selector.eye.reader.reading(app.clock()):
            shapes += [Shape("aimed", rect.inset(-7)) for rect in (target.rect, *target.parts)]
        elif target and target.gesture is Gesture.HOLD and not selector.holding.scrolling:
            shapes.append(Shape("aimed", target.rect))
        if note := self._note():
            near, text = note
            shapes.append(
                Shape(
                    "reason",
                    reason_place(near, near.centre, app.scene.bounds, app.shell.layout.look),
                    text=text,
                )
            )
        return shapes

    def _note(self) -> tuple[Rect, str] | None:
        """Returns words for the person, and the place above which they stand."""
        selector = self.selector
        degree = self._app.shell.layout.look.degree
        point = selector.aim.point if selector.aim else self._app.scene.bounds.centre
        above = Rect(degree * (point.x // degree), degree * (point.y // degree - 3), 1, 1)
        if self._switches.held_share > _SHOWN_HOLD_SHARE and self._app.scene.help:
            return above, tr("Keep holding to call for help")
        if selector.asking and selector.aim and selector.aim.target:
            aimed = selector.aim.target
            if selector.asking[0].id in (aimed.id, aimed.stands_for):
                return (above if aimed.on_page else aimed.rect), tr("Press again to confirm")
        if selector.rail.was_asked_for and selector.aim and selector.aim.target is None:
            return above, tr("Which one? Choose it at the side.")
        return None

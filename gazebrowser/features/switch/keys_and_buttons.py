"""Keys and mouse buttons as switches, whichever window has the focus."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QEvent, QObject, Qt
from PyQt6.QtGui import QKeyEvent, QKeySequence, QMouseEvent

from gazebrowser.features.foreground.watch import ForegroundWatch
from gazebrowser.features.foreground.windowing.base import SwitchMove
from gazebrowser.selection.held_switch import HeldSwitch

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_KEY_NAMES = {"return": "enter", "pgup": "pageup", "pgdown": "pagedown"}
_BUTTONS = {
    Qt.MouseButton.LeftButton: "mouse:left",
    Qt.MouseButton.MiddleButton: "mouse:middle",
    Qt.MouseButton.RightButton: "mouse:right",
}
_SHORTCUT = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
_INSISTING_PRESSES = 3
_INSISTING_GAP_S = (0.4, 10.0)  # a typist's spaces come quicker


class _Press(NamedTuple):
    """A press that has begun, and may yet become a long one."""

    began_at: float
    screen: str


class KeysAndButtons(QObject):
    """Calls `pressed` once for each short press of the person's.

    Where holding calls for help, a press counts when it ends, so that a call chooses nothing on its way.
    Qt tells of the presses in our window, and the window system of those in any other. While a carer works in
    another program, a short press there is taken for their typing, and only a long one counts.
    """

    def __init__(self, app: App, pressed: Callable[[str], object]) -> None:
        super().__init__()
        self.can_be_held = True
        self.last_press_s = 0.0  # how long the press lasted that `pressed` is hearing of
        self._app = app
        self._undecided: dict[str, _Press] = {}
        self._unheard: dict[str, SwitchMove] = {}  # presses that Qt should tell of, and has not yet
        self._pressed = pressed
        self._foreground = app.part(ForegroundWatch)
        self._states: defaultdict[str, HeldSwitch] = defaultdict(HeldSwitch)
        self._ignored_presses = 0
        self._ignored_at = -math.inf
        self._foreground.switch_moved.add(self._moved_anywhere)
        app.window.deactivated.add(self._lost_focus)

    def close(self) -> None:
        self._foreground.switch_moved.remove(self._moved_anywhere)
        self._app.window.deactivated.remove(self._lost_focus)
        self.listen_for(())
        if handle := self._app.window.windowHandle():
            handle.removeEventFilter(self)  # type: ignore[arg-type]

    def listen_for(self, switches: Iterable[str]) -> None:
        """Takes the switches that are in use now, of any kind."""
        self._foreground.switches = frozenset(one for one in switches if one.startswith(("key:", "mouse:")))

    def poll(self) -> None:
        # Qt makes the native window anew when the first page shows. A filter is never added twice.
        uses_mouse = any(switch.startswith("mouse:") for switch in self._foreground.switches)
        if uses_mouse and (handle := self._app.window.windowHandle()):
            handle.installEventFilter(self)  # type: ignore[arg-type]
        self._foreground.take_input()
        self._claim_stray_presses()
        self._count_ended_presses()

    @property
    def under_way(self) -> bool:
        return bool(self._undecided)

    @property
    def yields_to_carer(self) -> bool:
        """Whether short presses now go to the program in which a carer works."""
        foreground = self._foreground
        return foreground.carer_is_working and any(map(foreground.goes_elsewhere, foreground.switches))

    @property
    def held_s(self) -> float:
        now = self._app.clock()
        return max((state.held_s(now) for state in self._states.values()), default=0.0)

    def use_up_hold(self) -> None:
        """Ends the presses that are being held, so that releasing them chooses nothing."""
        self._undecided.clear()
        for state in self._states.values():
            state.use_up()

    def take_key(self, event: QKeyEvent) -> bool:
        """Returns whether the key is a switch, and so is kept from the screen and the page."""
        name = QKeySequence(event.key()).toString().lower()
        switch = f"key:{_KEY_NAMES.get(name, name)}"
        if event.type() == QEvent.Type.KeyRelease:
            # Qt calls some of X11's repeats real releases, so the window system's word counts too.
            if switch in self._states and not event.isAutoRepeat() and not self._is_really_down(switch):
                self._go_up(switch)
        elif switch in self._foreground.switches and not event.modifiers() & _SHORTCUT:
            self._go_down(switch, event.isAutoRepeat())
        return switch in self._foreground.switches and not event.modifiers() & _SHORTCUT

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        switch = _BUTTONS.get(event.button(), "")
        if switch not in self._foreground.switches:
            return False
        if event.type() == QEvent.Type.MouseButtonPress:
            self._go_down(switch, repeated=False)
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._go_up(switch)
        return True

    def _is_really_down(self, switch: str) -> bool:
        return switch in self._foreground.system.held

    def _go_down(self, switch: str, repeated: bool) -> None:
        self._unheard.pop(switch, None)
        if self._states[switch].go_down(self._app.clock(), repeated):
            self._begin_press(switch)

    def _go_up(self, switch: str) -> None:
        self._states[switch].go_up(self._app.clock())
        self._count_ended_presses()

    def _begin_press(self, switch: str) -> None:
        if self.can_be_held:
            self._undecided[switch] = _Press(self._app.clock(), self._app.scene.screen)
        else:
            self._pressed(switch)

    def _count_ended_presses(self) -> None:
        now = self._app.clock()
        for switch in [one for one in self._undecided if self._states[one].has_ended(now)]:
            press = self._undecided.pop(switch, None)
            # What was lit on another screen is gone.
            if press is not None and press.screen == self._app.scene.screen:
                self.last_press_s = now - press.began_at
                self._pressed(switch)
                self.last_press_s = 0.0

    def _claim_stray_presses(self) -> None:
        """Takes over a press that went to another window just before Qt learned that the focus had gone."""
        for switch, move in list(self._unheard.items()):
            if self._foreground.goes_elsewhere(switch):
                del self._unheard[switch]
                if self._is_really_down(switch):
                    self._moved_anywhere(move)

    def _lost_focus(self) -> None:
        """Releases the switches that are not really down, since another window will get their release."""
        for switch, state in self._states.items():
            if not self._is_really_down(switch):
                state.go_up(self._app.clock())

    def _moved_anywhere(self, move: SwitchMove) -> None:
        """Handles a press or a release that the window system reports, from any window."""
        foreground = self._foreground
        now = self._app.clock()
        state = self._states[move.switch]
        if not move.down:
            if not self._is_really_down(move.switch) or foreground.goes_elsewhere(move.switch):
                self._go_up(move.switch)
            return
        if not foreground.goes_elsewhere(move.switch):
            if not state.is_down:
                self._unheard[move.switch] = move
            return
        if not state.go_down(now):
            return
        is_the_persons = foreground.carer.is_the_persons(move.switch.startswith("key:"), move.device)
        if foreground.carer_is_working and not is_the_persons:
            self._count_ignored_press(now)
        elif not foreground.is_hidden:
            self._begin_press(move.switch)
        elif not (foreground.carer_is_working and self.can_be_held):
            foreground.come_to_front()

    def _count_ignored_press(self, now: float) -> None:
        """Counts a press that was taken for the carer's.

        A person who cannot hold the switch gets the browser back by a few slow presses in a row.
        """
        shortest_s, longest_s = _INSISTING_GAP_S
        in_a_row = shortest_s < now - self._ignored_at < longest_s
        undisturbed = self._foreground.carer.pressed_at < self._ignored_at
        self._ignored_presses = self._ignored_presses + 1 if in_a_row and undisturbed else 1
        self._ignored_at = now
        if not self.can_be_held and self._ignored_presses >= _INSISTING_PRESSES:
            self._foreground.carer.forget_activity()
            self._foreground.come_to_front()

"""Follows the focus, the windows over the browser and the carer. Get it with `app.part(ForegroundWatch)`."""

from __future__ import annotations

import logging
import math
from typing import TYPE_CHECKING

from PyQt6 import sip
from PyQt6.QtCore import QPoint, Qt, QTimer
from PyQt6.QtGui import QCursor, QGuiApplication
from PyQt6.QtWidgets import QApplication

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.features.foreground.call_mirror import CallMirror
from gazebrowser.features.foreground.rules.carer import CarerPresence
from gazebrowser.features.foreground.windowing import open_window_system
from gazebrowser.features.foreground.windowing.base import (
    WHOLE_WINDOW,
    CoveringWindow,
    Orders,
    OtherInput,
    SwitchMove,
    WindowSystem,
)

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FIRST_MS = 1000  # the first page is not to wait for the listener's library
_TICK_MS = 100
_LEAST_COVER_PX = 12  # a thinner overlap is a neighbour's border or shadow
_LEAST_MOVE_PX = 3
_SETTLING_S = 0.25  # so that the click or key that brought a window is heard of first
_QUICK_TRIES = 3
_QUICK_RETRY_S = 1.0
_SLOW_RETRY_S = 15.0
_MIRROR_AFTER_S = 0.6
_HIDDEN_SHARE = 0.5
_log = logging.getLogger(__name__)


class ForegroundWatch:
    """Tells `app.cover` what is covered, and brings the browser back unless a carer is at work."""

    def __init__(self, app: App) -> None:
        self.system = WindowSystem()
        self.carer = CarerPresence()
        self.switches: frozenset[str] = frozenset()  # the keys and buttons to listen for
        self.switch_moved: Hook[[SwitchMove]] = Hook()  # in any window, ours too
        self._app = app
        self._started = False
        self._has_had_focus = False
        self._mirror: CallMirror | None = None
        self._pointer = QPoint()
        self._covered_since: float | None = None
        self._tries = 0
        self._tried_at = -math.inf
        self._was_alarming = False
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        app.window.activated.add(self._activated)
        app.carer_pressed_key.add(self._key_pressed_here)
        app.closing.add(self._close)

    def start(self) -> None:
        if QGuiApplication.platformName() != "offscreen":
            self._timer.start(_FIRST_MS)

    @property
    def carer_is_working(self) -> bool:
        now = self._app.clock()
        return self.carer.is_active(now) or self.carer.has_stepped_out(now)

    @property
    def is_hidden(self) -> bool:
        """Whether so much of the browser is covered that the person cannot use it."""
        covered_area = sum(rect.area for rect in self._app.cover.covered)
        return covered_area > _HIDDEN_SHARE * self._app.window.bounds.area

    @property
    def cannot_hear_switches(self) -> bool:
        """Whether a press would go to another program, and this system would not tell us of it."""
        return (
            self._has_had_focus
            and not self.system.hears_switches
            and any(map(self.goes_elsewhere, self.switches))
        )

    def goes_elsewhere(self, switch: str) -> bool:
        """Whether the system would now give that key or button to another window."""
        window = self._app.window
        if switch.startswith("key:"):
            return not window.isActiveWindow()
        pointer = window.mapFromGlobal(QCursor.pos())
        point = Point(pointer.x(), pointer.y())
        return not window.bounds.contains(point) or self._app.cover.lies_over(point)

    def step_out(self) -> None:
        _log.info("A carer steps out")
        self.carer.step_out(self._app.clock())
        self._app.window.showMinimized()

    def come_to_front(self) -> None:
        _log.info("Coming to the front")
        self.carer.step_in()
        self._tries += 1
        self._tried_at = self._app.clock()
        window = self._app.window
        if window.isMinimized():
            window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
        if self.system.covering is None:
            window.raise_()
            window.activateWindow()
        else:
            self.system.bring_to_front()

    def take_input(self) -> None:
        """Passes on what the window system has heard, in its order."""
        while self.system.events:
            event = self.system.events.popleft()
            if isinstance(event, OtherInput):
                self.carer.note_press(self._app.clock(), event.is_key, event.device)
            else:
                self.switch_moved(event)

    def tick(self) -> None:
        if not self._started:
            self._begin()
        self.take_input()
        self._follow_pointer()
        self._give_orders()
        covering = self._covering()
        self._follow_cover([rect for rect, _ in covering])
        self._come_back_if_due(any(can_be_passed for _, can_be_passed in covering))

    def _begin(self) -> None:
        self._started = True
        self._pointer = QCursor.pos()
        self._timer.setInterval(_TICK_MS)
        self.system = open_window_system(QGuiApplication.platformName())
        self._give_orders()
        self.system.start()

    def _activated(self) -> None:
        self._has_had_focus = True
        self.carer.step_in()
        if not self._app.cover.covered:
            self._tries = 0

    def _key_pressed_here(self) -> None:
        """Some systems tell of no key but those in our own window."""
        self.carer.pressed_at = self._app.clock()

    def _follow_pointer(self) -> None:
        app = self._app
        pointer = QCursor.pos()
        if (pointer - self._pointer).manhattanLength() < _LEAST_MOVE_PX:
            return
        self._pointer = pointer
        if not (app.gaze.by_pointer and app.settings.input_method.needs_gaze):
            self.carer.note_movement(app.clock())

    def _give_orders(self) -> None:
        withheld = [] if self.carer_is_working else filter(self.goes_elsewhere, self.switches)
        own = [int(self._mirror.winId())] if self._mirror is not None else []
        window_id = int(self._app.window.winId())  # Qt makes the window anew at times
        self.system.order(Orders(window_id, frozenset(own), self.switches, frozenset(withheld)))

    def _covering(self) -> list[tuple[Rect, bool]]:
        """Returns each covered rectangle of the window, and whether coming to the front would uncover it."""
        window = self._app.window
        covering = self.system.covering
        if covering is None or window.isMinimized():
            # Where the system does not say, a full screen that has lost the focus is most likely covered.
            lost_focus = self._has_had_focus and window.isFullScreen() and not window.isActiveWindow()
            hidden = window.isMinimized() or (lost_focus and len(QGuiApplication.screens()) == 1)
            covering = (CoveringWindow(WHOLE_WINDOW, can_be_passed=True),) if hidden else ()
        width = window.width()
        height = window.height()
        found = []
        for part, can_be_passed in covering:
            rect = Rect(part.x * width, part.y * height, part.width * width, part.height * height)
            if min(rect.width, rect.height) >= _LEAST_COVER_PX:
                found.append((rect, can_be_passed))
        return found

    def _follow_cover(self, covered: list[Rect]) -> None:
        app = self._app
        now = app.clock()
        changed = covered != app.cover.covered
        if bool(covered) != bool(app.cover.covered):
            _log.info("The window is %s", "covered" if covered else "uncovered")
            self._covered_since = now if covered else None
            self._tries = 0
        app.cover.covered = covered
        if changed:
            app.gaze.forget_pointer()  # a mouse that was left on another window has chosen nothing here
        lasting = self._covered_since is not None and now - self._covered_since > _MIRROR_AFTER_S
        places = app.chooser.places_of_the_call(app.scene) if lasting else []
        self._show_mirror([place for place in places if any(map(place.intersection, covered))], changed)

    def _show_mirror(self, places: list[Rect], windows_changed: bool) -> None:
        if QGuiApplication.platformName().startswith("wayland"):  # it lets no program place a window
            return
        app = self._app
        if places and not app.cover.mirrored:
            _log.info("The call for help is shown over another window")
        app.cover.mirrored = places
        if places and self._mirror is None:
            self._mirror = CallMirror(app.window)
            self._mirror.clicked.add(self.come_to_front)
            self._give_orders()
        if self._mirror is not None:
            self._mirror.mirror(places, app.settings.input_method.flashes)
            if places and windows_changed:
                self._mirror.raise_()

    def _come_back_if_due(self, covered: bool) -> None:
        app = self._app
        now = app.clock()
        call_began = app.shell.notices.alarming and not self._was_alarming
        self._was_alarming = app.shell.notices.alarming
        if call_began and (covered or not app.window.isActiveWindow()):
            self.come_to_front()
            return
        settled = self._covered_since is not None and now - self._covered_since > _SETTLING_S
        if not ((covered and settled) or self.cannot_hear_switches):
            return
        in_own_window = QApplication.activeWindow() not in (None, app.window)  # the experimenter's
        pause_s = _QUICK_RETRY_S if self._tries < _QUICK_TRIES else _SLOW_RETRY_S
        if not (self.carer_is_working or in_own_window) and now - self._tried_at > pause_s:
            self.come_to_front()

    def _close(self) -> None:
        self._timer.stop()
        self.system.close()
        if self._mirror is not None:
            sip.delete(self._mirror)

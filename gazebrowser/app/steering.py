"""Lets a screen take left and right commands itself, as the robot's does. Get it with `app.part(Steering)`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.sides import Side
from gazebrowser.screens.screen import Screen

if TYPE_CHECKING:
    from gazebrowser.app.application import App

Listener = Callable[[Side], object]
PressListener = Callable[[int], object]  # takes the index of a switch


class Steering:
    """Knows which screens take the commands in place of the input method, whatever gives the commands."""

    def __init__(self, app: App) -> None:
        self.changed: Hook[[]] = Hook()  # a screen has begun or ceased to take them
        self.bar: Rect | None = None  # where the input method shows its feedback bar
        self._app = app
        self._listeners: dict[Screen, Listener | None] = {}
        self._press_listeners: WeakKeyDictionary[Screen, PressListener] = WeakKeyDictionary()

    @property
    def is_wanted(self) -> bool:
        """Whether some open screen takes commands when it is on top."""
        stack = self._app.shell.stack
        self._listeners = {screen: one for screen, one in self._listeners.items() if screen in stack}
        return bool(self._listeners)

    @property
    def diverted(self) -> bool:
        """Whether the screen on top takes the commands."""
        return bool(self._listeners) and self._app.screen in self._listeners

    @property
    def is_unheard(self) -> bool:
        """Whether the screen on top has suspended the input method, and wants no commands either."""
        return self.diverted and self._listeners[self._app.screen] is None

    @property
    def press_listener(self) -> PressListener | None:
        """What takes the presses of all switches, even of a single one, while its screen is on top."""
        return self._press_listeners.get(self._app.screen) if self.diverted else None

    def divert(self, screen: Screen, listener: Listener | None, presses: PressListener | None = None) -> None:
        """Suspends the tree or the scan while `screen` is on top. `listener` gets the commands meanwhile.

        With `presses`, switches give no commands, and that gets their presses instead.
        """
        self._listeners[screen] = listener
        if presses is not None:
            self._press_listeners[screen] = presses
        self._note_change()

    def release(self, screen: Screen) -> None:
        """Gives the commands back to the input method."""
        self._press_listeners.pop(screen, None)
        if self._listeners.pop(screen, None) is not None:
            self._note_change()

    def give(self, side: Side) -> None:
        """Hands a command to the screen on top, while `diverted`."""
        if listener := self._listeners[self._app.screen]:
            listener(side)

    def _note_change(self) -> None:
        self.changed()
        self._app.shell.refresh()

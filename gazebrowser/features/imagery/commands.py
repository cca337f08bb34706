"""Left and right commands, from imagery or two switches. Get it with `app.part(Commands)`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PyQt6.QtGui import QCursor

from gazebrowser.app.electrodes import MOST_ARE_BAD
from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import REST, Accumulator, Side
from gazebrowser.devices.eeg.simulated import Rhythms, SimulatedEeg
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.screens.screen import Screen

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.imagery.model import LiveDecoding

Listener = Callable[[Side], object]


class Commands:
    """Decodes live EEG into commands, for the input method or for a screen that takes them itself."""

    def __init__(self, app: App) -> None:
        self.imagined: Hook[[Side]] = Hook()  # for the input method; silent while diverted
        self.bar: Rect | None = None  # the simulated brain imagines the end of it that the pointer is on
        self.cued: str | None = None  # unless it is told what to imagine
        self.referee: Callable[[Side], bool] | None = (
            None  # sees the tree's commands first, and may refuse one
        )
        self._app, self._eeg, self._models = app, app.eeg, app.part(ImageryModels)
        self._accumulator = Accumulator()
        self._decoding: LiveDecoding | None = None
        self._listeners: dict[Screen, Listener | None] = {}
        self._deaf_until = 0.0
        self._configure()
        self._eeg.rhythms.add(self._feed)
        app.settings.changed.add(self._configure)

    @property
    def lean(self) -> float:
        """The feedback bar, from -1 (a left command) to 1 (a right one)."""
        return self._accumulator.lean

    @property
    def fault(self) -> str:
        """Why imagery can give no commands now; empty if it can."""
        if self._eeg.device is None:
            return tr("No EEG is chosen.")
        if reason := self._models.fitting()[1]:
            return reason
        if not self._eeg.live:
            return tr("No EEG arrives.")
        return "" if self._eeg.usable else tr(MOST_ARE_BAD)

    @property
    def tasks(self) -> tuple[str, str]:
        """What means left, and what means right."""
        model = self._models.stored()[0]
        return model.tasks if model else ("left", "right")

    @property
    def diverted(self) -> bool:
        return bool(self._listeners) and self._app.screen in self._listeners

    def divert(self, screen: Screen, listener: Listener | None) -> None:
        """While `screen` is on top, the tree or scan is suspended and `listener` gets the commands.

        With no listener, nothing is decoded meanwhile.
        """
        self._listeners[screen] = listener
        self._changed()

    def release(self, screen: Screen) -> None:
        if self._listeners.pop(screen, None) is not None:
            self._changed()

    def give(self, side: Side) -> None:
        """From two switches, while diverted."""
        if listener := self._listeners[self._app.screen]:
            listener(side)

    def reset(self, deaf_s: float | None = None) -> None:
        """Empties the bar, and keeps it so while the person looks and old imagery leaves the window."""
        if deaf_s is None:
            window_s = self._decoding.model.decoder.window_s if self._decoding else 0.0
            deaf_s = max(self._app.settings.number("imagery.between_s"), window_s)
        self._accumulator.reset()
        self._deaf_until = self._app.clock() + deaf_s

    def _changed(self) -> None:
        self.reset()
        self._app.shell.refresh()

    def _configure(self, _key: str = "") -> None:
        smoothing, rejection, left, right = (
            self._app.settings.number(f"imagery.{name}")
            for name in ("smoothing", "rejection", "left_threshold", "right_threshold")
        )
        self._accumulator = Accumulator(smoothing, rejection, (left, right))

    def _feed(self, chunk: SignalChunk) -> None:
        stack = self._app.shell.stack
        self._listeners = {screen: one for screen, one in self._listeners.items() if screen in stack}
        wanted = bool(self.imagined or self._listeners)
        self._simulate(wanted)
        unheard = self.diverted and self._listeners[self._app.screen] is None
        model = self._models.fitting()[0] if wanted else None
        self._eeg.rely_on("imagery", model.decoder.channels if model else chunk.channels if wanted else ())
        if model is None or unheard or not self._eeg.usable:
            self._accumulator.reset()
            return
        if self._decoding is None or self._decoding.model is not model:
            from gazebrowser.decoding.imagery.model import LiveDecoding

            self._decoding = LiveDecoding(model)
        for time, chances in self._decoding.feed(chunk):
            side = self._accumulator.add(chances) if time >= self._deaf_until else None
            if side is not None:
                self.reset()
                self._app.events.emit("command", time, side=side.name.lower())
                (self.give if self.diverted else self.imagined)(side)

    def _simulate(self, wanted: bool) -> None:
        if not isinstance(device := self._eeg.device, SimulatedEeg):
            return
        device.rhythms = (device.rhythms or Rhythms()) if wanted else None
        if device.rhythms is not None:
            device.rhythms.task = self.cued or self._pointed_at()

    def _pointed_at(self) -> str:
        pointer, bar = self._app.window.mapFromGlobal(QCursor.pos()), self.bar
        if bar is None or not bar.contains(Point(pointer.x(), pointer.y())):
            return REST
        return self.tasks[pointer.x() > bar.centre.x]

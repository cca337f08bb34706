"""Turns live EEG into left and right commands. Get it with `app.part(Commands)`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from statistics import fmean
from typing import TYPE_CHECKING

from PyQt6.QtGui import QCursor

from gazebrowser.app.steering import Steering
from gazebrowser.core.geometry import Point
from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import REST, Accumulator
from gazebrowser.devices.eeg.simulated import Rhythms, SimulatedEeg
from gazebrowser.features.imagery.models import ImageryModels

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.decoding.imagery.model import ImageryModel, LiveDecoding

_CONFIDENCE_STEPS = 48  # the last 3 s before a command
_BOTH_SWITCHES = {"imagery:left", "imagery:right"}


class Commands:
    """Decodes live EEG into commands, for the input method or for a screen that takes them itself."""

    def __init__(self, app: App) -> None:
        self.imagined: Hook[[Side]] = Hook()  # for the input method; silent while diverted
        # What the simulated brain imagines. With None, it follows the end of the bar under the pointer.
        self.cued: str | None = None
        # It sees each of the tree's commands first, and refuses one by returning False.
        self.referee: Callable[[Side], bool] | None = None
        self.confidence = 0.5  # of the last command: the decoder's mean probability of its side
        self._recent_rights: deque[float] = deque(maxlen=_CONFIDENCE_STEPS)
        self._app = app
        self._eeg = app.eeg
        self._models = app.part(ImageryModels)
        self._accumulator = Accumulator()
        self._decoding: LiveDecoding | None = None
        self.steering = app.part(Steering)
        self.steering.changed.add(self.reset)
        self._ignored_until = 0.0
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
            return tr("No EEG headset is chosen.")
        if reason := self._models.fitting()[1]:
            return reason
        if not self._eeg.live:
            return tr("The EEG headset is not responding.")
        return self._eeg.electrode_fault

    @property
    def tasks(self) -> tuple[str, str]:
        """The mental tasks that mean left and right."""
        model = self._models.stored()[0]
        return model.tasks if model else ("left", "right")

    def reset(self, deaf_s: float | None = None) -> None:
        """Empties the feedback bar, and ignores the EEG for `deaf_s` seconds.

        By default that lasts until the person has had time to look, and their old imagery has left the
        decoder's window.
        """
        if deaf_s is None:
            window_s = self._decoding.model.decoder.window_s if self._decoding else 0.0
            deaf_s = max(self._app.settings.number("imagery.between_s"), window_s)
        self._accumulator.reset()
        self._recent_rights.clear()
        self._ignored_until = self._app.clock() + deaf_s

    def _configure(self, _key: str = "") -> None:
        settings = self._app.settings
        smoothing = settings.number("imagery.smoothing")
        rejection = settings.number("imagery.rejection")
        thresholds = (settings.number("imagery.left_threshold"), settings.number("imagery.right_threshold"))
        self._accumulator = Accumulator(smoothing, rejection, thresholds)

    def _feed(self, chunk: SignalChunk) -> None:
        wanted = self.steering.is_wanted or bool(self.imagined)
        self._simulate(wanted)
        model = self._models.fitting()[0] if wanted else None
        if model:
            self._eeg.rely_on("imagery", model.decoder.channels)
        else:
            self._eeg.rely_on("imagery", chunk.channels if wanted else ())
        self._eeg.rely_on_rhythms(model.evidence_shares if model and self._needs_every_task(model) else {})
        if model is None or self.steering.is_unheard or not self._eeg.usable:
            self._accumulator.reset()
            return
        if self._decoding is None or self._decoding.model is not model:
            from gazebrowser.decoding.imagery.model import LiveDecoding

            self._decoding = LiveDecoding(model)
        for time, chances in self._decoding.feed(chunk):
            if time < self._ignored_until:
                continue
            self._recent_rights.append(chances[1] + sum(chances[2:]) / 2)
            if (side := self._accumulator.add(chances)) is not None:
                right = fmean(self._recent_rights)
                self.confidence = right if side else 1 - right
                self.reset()
                self._app.events.emit("command", time, side=side.name.lower())
                listener = self.steering.give if self.steering.diverted else self.imagined
                listener(side)

    def _needs_every_task(self, model: ImageryModel) -> bool:
        """Whether the person needs all of the model's tasks. A single switch may outlive the other task."""
        settings = self._app.settings
        if REST in model.tasks or not self.imagined:
            return True
        if settings.text("input.method") == "imagery" and settings.text("imagery.source") == "eeg":
            return True
        return {settings.text("switch.first"), settings.text("switch.second")} == _BOTH_SWITCHES

    def _simulate(self, wanted: bool) -> None:
        if not isinstance(device := self._eeg.device, SimulatedEeg):
            return
        device.rhythms = (device.rhythms or Rhythms()) if wanted else None
        if device.rhythms is not None:
            device.rhythms.task = self.cued or self._pointed_at()

    def _pointed_at(self) -> str:
        """Returns the task of the end of the feedback bar under the pointer, or else rest."""
        pointer = self._app.window.mapFromGlobal(QCursor.pos())
        bar = self.steering.bar
        if bar is None or not bar.contains(Point(pointer.x(), pointer.y())):
            return REST
        left_task, right_task = self.tasks
        return right_task if pointer.x() > bar.centre.x else left_task

"""The mouse pointer as gaze, which is how most home trackers present themselves."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from PyQt6.QtCore import QPoint, Qt, QTimer
from PyQt6.QtGui import QCursor
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.clock import Clock
from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.device import Device

_PERIOD_MS = 16
_RESTING_PERIOD_MS = 50  # while it counts as lost
_SPARE_PERIOD_MS = 250  # while a tracker gives the gaze
_FROZEN_S = 15.0
_STILL_S = 0.4  # no eye keeps to one pixel for so long


class PointerGaze(Device[GazeSample]):
    """Reads the pointer's place as gaze.

    A pointer cannot say that the eyes are lost, so it counts as lost until it moves, and when it has long
    been still.
    """

    def __init__(self, window: QWidget, clock: Clock) -> None:
        super().__init__()
        self._window = window
        self._clock = clock
        self._timer = QTimer(window)
        self._timer.setTimerType(Qt.TimerType.PreciseTimer)
        self._place = QPoint()
        self._moved_at = -math.inf

    def start(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        self._place = QCursor.pos()
        self._timer.timeout.connect(lambda: deliver([self._sample()]))
        self._timer.start(_PERIOD_MS)

    def stop(self) -> None:
        self._timer.stop()

    def forget(self) -> None:
        """Counts as lost until the pointer moves again."""
        self._moved_at = -math.inf

    def rest(self) -> None:
        """Counts as lost until the pointer moves again, and puts off the next reading."""
        self.forget()
        self._timer.setInterval(_SPARE_PERIOD_MS)

    @property
    def held_by_hand(self) -> bool:
        """Whether the pointer has lately stood stiller than an eye can, as it does under a hand."""
        return _STILL_S < self._clock() - self._moved_at < _FROZEN_S

    def _sample(self) -> GazeSample:
        now = self._clock()
        place = QCursor.pos()
        screen = self._window.screen()
        if place != self._place:
            self._place = place
            self._moved_at = now
        lost = now - self._moved_at > _FROZEN_S
        period_ms = _RESTING_PERIOD_MS if lost else _PERIOD_MS
        if self._timer.interval() != period_ms:
            self._timer.setInterval(period_ms)
        if screen is None or lost:
            return GazeSample(now, math.nan, math.nan)
        on_screen = place - screen.geometry().topLeft()
        return GazeSample(
            now, on_screen.x() * screen.devicePixelRatio(), on_screen.y() * screen.devicePixelRatio()
        )

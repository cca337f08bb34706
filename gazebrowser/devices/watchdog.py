"""A timeout for a voice of which nothing is heard, whichever process is at fault."""

from __future__ import annotations

from collections.abc import Callable

from PyQt6.QtCore import Qt, QTimer

_STEPS = 10


class Watchdog:
    """Calls `expired` unless it is started anew or stopped in time.

    It counts steps of a timer. So a window that was busy, or a computer that slept, first reads what the child
    has said meanwhile, and blames no healthy process.
    """

    def __init__(self, expired: Callable[[], object]) -> None:
        self._expired = expired
        self._steps_left = 0
        self._timer = QTimer()
        self._timer.setTimerType(Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._step)

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def start(self, patience_ms: int) -> None:
        self._steps_left = _STEPS
        self._timer.start(patience_ms // _STEPS)

    def stop(self) -> None:
        self._timer.stop()

    def _step(self) -> None:
        self._steps_left -= 1
        if self._steps_left == 0:
            self._timer.stop()
            self._expired()

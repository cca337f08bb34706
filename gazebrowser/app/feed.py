"""Brings a device's samples to the interface thread, and tells the person when they stop."""

from __future__ import annotations

import logging
from collections import deque
from collections.abc import Callable, Sequence
from typing import Generic

from PyQt6.QtCore import QObject, Qt, QTimer, pyqtSignal

from gazebrowser.core.clock import Clock
from gazebrowser.core.hook import Hook
from gazebrowser.core.notices import Notices
from gazebrowser.devices.device import Device, S

_SILENT_S = 2.0
_FIRST_WAIT_S = 3.0
_JOIN_TIMEOUT_S = 1.5
_WATCH_MS = 500
_MOST_WAITING = 100_000
_log = logging.getLogger(__name__)


class _Waker(QObject):
    woken = pyqtSignal()  # type: ignore[call-arg]


class Feed(Generic[S]):
    """Brings one device's samples to the interface thread, and reports when they stop.

    `silence` is the notice to show while nothing arrives. On the device's thread, all samples pass through
    `adapt` and then go to `tap`.
    """

    def __init__(
        self,
        device: Device[S],
        silence: str,
        notices: Notices,
        clock: Clock,
        stale_s: float = 0.5,
        tap: Callable[[Sequence[S]], object] = lambda _: None,
        adapt: Callable[[Sequence[S]], Sequence[S]] = lambda samples: samples,
    ) -> None:
        self.device = device
        self.fresh: Hook[[Sequence[S]]] = Hook()  # only those young enough to choose by
        self._silence = silence
        self._notices = notices
        self._clock = clock
        self._stale_s = stale_s
        self._waiting: deque[S] = deque(maxlen=_MOST_WAITING)
        self._tap = tap
        self._adapt = adapt
        self._closed = False
        self._shown_remark = ""
        self._wake_sent = False
        self._was_live = False
        self._started_at = clock()
        self._heard_at = float("-inf")
        self._waker = _Waker()
        self._waker.woken.connect(self._drain, Qt.ConnectionType.QueuedConnection)
        self._timer = QTimer(self._waker)
        self._timer.timeout.connect(self.watch)
        self._timer.start(_WATCH_MS)
        device.start(self._deliver)

    @property
    def live(self) -> bool:
        """Whether fresh samples have arrived recently."""
        return self._clock() - self._heard_at < _SILENT_S

    def close(self, wait: bool = False) -> None:
        """Stops the device.

        With `wait`, the device gets a moment to let go of its hardware, as it should before we exit.
        """
        self._closed = True
        self._timer.stop()
        self.device.stop()
        if wait:
            self.device.join(_JOIN_TIMEOUT_S)
        self.fresh = Hook()
        self._notices.clear(self._silence)

    def watch(self) -> None:
        """Updates the log and the notices about the device's state."""
        if self.live != self._was_live:
            self._was_live = self.live
            _log.info("%s %s", type(self.device).__name__, "is sending" if self.live else "has fallen silent")
        if self.device.remark not in ("", self._shown_remark):
            self._shown_remark = self.device.remark
            self._notices.show_briefly(self._shown_remark)
        if self.live:
            self._notices.clear(self._silence)
        elif self.device.fault or self._clock() - self._started_at > _FIRST_WAIT_S:
            self._notices.show_lasting(self._silence, f"{self._silence} {self.device.fault}".strip())

    def _deliver(self, samples: Sequence[S]) -> None:
        if self._closed or not samples:
            return
        samples = self._adapt(samples)
        self._tap(samples)
        self._waiting.extend(samples)
        if not self._wake_sent:
            self._wake_sent = True
            self._waker.woken.emit()

    def _drain(self) -> None:
        self._wake_sent = False
        samples = [self._waiting.popleft() for _ in range(len(self._waiting))]
        now = self._clock()
        if fresh := [sample for sample in samples if now - sample.time < self._stale_s]:
            self._heard_at = now
            self.fresh(fresh)

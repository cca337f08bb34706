"""A laboratory's own decoder, which hears the flashes over LSL and sends a score for each."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QObject, Qt, QTimer, pyqtSignal

from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.devices.device import DeviceError, ThreadedDevice
from gazebrowser.devices.lsl_inlet import Inlet
from gazebrowser.features.p300.flash_events import FlashEvents
from gazebrowser.features.p300.rules.outside import OutsideModel, ScoreScale
from gazebrowser.features.p300.rules.trial import WHOLE_EPOCH, Flash
from gazebrowser.features.recorder.own_streams import publish_streams
from gazebrowser.recording.lsl_streams import find_signals

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_PREFIX = "lsl:"
_NOTICE = "p300_decoder"
_WATCH_MS = 250
_MOST_UNANSWERED = 25  # flashes; a decoder answers after about five
_MOST_WAITING = 200
_LIKELY_TARGET = 0.3


class Score(NamedTuple):
    """One answer of the decoder."""

    time: float
    flash_id: int
    value: float


class ScoreStream(ThreadedDevice[Score]):
    """Reads the decoder's stream, whose two channels are a flash's id and its score."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name = name
        self.is_connected = False

    def read(self, deliver: Callable[[Sequence[Score]], None]) -> None:
        if not (found := find_signals(self.name)):
            raise DeviceError(tr("The decoder {name} was not found. Start its program.", name=self.name))
        if found[0].channel_count() != 2:
            raise DeviceError(
                tr("The decoder {name} must send two channels: the flash's id and its score.", name=self.name)
            )
        with Inlet(found[0]) as inlet:
            self.fault = ""
            self.is_connected = not inlet.is_lost
            try:
                while not inlet.is_lost and not self.stopping.is_set():  # it is silent between selections
                    rows = inlet.pull_rows(0.2)
                    deliver([Score(time, int(at), value) for time, (at, value) in rows if math.isfinite(at)])
            finally:
                self.is_connected = False


class _Courier(QObject):
    arrived = pyqtSignal(object)  # type: ignore[call-arg]


class OutsideDecoder:
    """Follows `p300.method = lsl:NAME`. Get it with `app.part(OutsideDecoder)`."""

    def __init__(self, app: App) -> None:
        self.scored: Hook[[Flash, float]] = Hook()  # with a score on the stopping rule's scale
        self._app = app
        self._model = OutsideModel.make()
        self._stream: ScoreStream | None = None
        self._scale = ScoreScale()
        self._waiting: dict[int, tuple[Flash, bool]] = {}  # with whether it lit the leading cell
        self._unanswered = 0
        self._courier = _Courier()
        self._courier.arrived.connect(self._take, Qt.ConnectionType.QueuedConnection)
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self._watch)
        app.part(FlashEvents).announced.add(self._expect)
        app.settings.changed.add(self._reopen)
        app.closing.add(self._close)
        self._reopen("p300.method")

    @property
    def model(self) -> OutsideModel | None:
        """The stand-in for a model while the decoder is chosen. It never hears the flashes of a password."""
        if self._stream is None or any(screen.private for screen in self._app.shell.stack):
            return None
        return self._model

    @property
    def is_connected(self) -> bool:
        return self._stream is not None and self._stream.is_connected

    def _reopen(self, key: str) -> None:
        if key != "p300.method":
            return
        self._close()
        method = self._app.settings.text(key)
        if method.startswith(_PREFIX):
            self._app.part(publish_streams)
            self._scale = ScoreScale()
            self._stream = ScoreStream(method.removeprefix(_PREFIX))
            self._stream.start(lambda scores: self._courier.arrived.emit(scores) if scores else None)
            self._timer.start(_WATCH_MS)

    def _close(self) -> None:
        if self._stream is not None:
            self._stream.stop()
        self._stream = None
        self._waiting.clear()
        self._unanswered = 0
        self._timer.stop()
        self._app.shell.notices.clear(_NOTICE)

    def _expect(self, flash_id: int, flash: Flash) -> None:
        if flash.trial.model is self._model and (posterior := flash.trial.posterior) is not None:
            self._waiting[flash_id] = (
                flash,
                bool(posterior.probabilities[flash.lit].max(initial=0) > _LIKELY_TARGET),
            )
            self._waiting.pop(flash_id - _MOST_WAITING, None)
            self._unanswered += 1

    def _take(self, scores: Sequence[Score]) -> None:
        for score in scores:
            if (waiting := self._waiting.pop(score.flash_id, None)) is not None:
                flash, lit_the_leader = waiting
                standardised = self._scale.standardised(score.value, lit_the_leader)
                if math.isfinite(standardised):
                    self._unanswered = 0
                flash.trial.scored(flash, WHOLE_EPOCH, standardised)
                self.scored(flash, standardised)

    def _watch(self) -> None:
        notices = self._app.shell.notices
        stream = self._stream
        if stream is not None and not stream.is_connected and stream.fault:
            self._unanswered = 0
            notices.show_lasting(
                _NOTICE, f"{stream.fault} {tr('The eye tracker or the mouse works meanwhile.')}"
            )
        elif stream is not None and self._unanswered > _MOST_UNANSWERED:
            notices.show_lasting(_NOTICE, tr("The decoder {name} sends no scores.", name=stream.name))
        else:
            notices.clear(_NOTICE)

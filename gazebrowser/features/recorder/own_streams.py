"""The devices' samples as described streams, and their publishing over LSL with the markers."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray
from PyQt6.QtCore import QTimer

from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import GazeSample, SignalChunk
from gazebrowser.devices.bio.channels import SensorChunk, kind_of
from gazebrowser.devices.gaze.eyes import TwoEyed
from gazebrowser.features.recorder.page_events import PageEvents
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.outlets import DeviceOutlets, MarkerOutlets
from gazebrowser.recording.secrecy import Secrecy
from gazebrowser.recording.streams import MICROVOLTS

if TYPE_CHECKING:
    from gazebrowser.app.application import App

GAZE_STREAM = "GazeBrowserGaze"
EEG_STREAM = "GazeBrowserEEG"
_GAZE_CHANNELS = (Channel("x", "ScreenX", "both", "pixels"), Channel("y", "ScreenY", "both", "pixels"))
PUPIL_STREAM = "GazeBrowserPupil"
_PUPIL_CHANNELS = tuple(Channel(f"{eye}_pupil", "Diameter", eye, "millimeters") for eye in ("left", "right"))
_POLL_MS = 100
_REPEAT_S = 3.0


class OwnStreams:
    """Gives each device's samples a header, and leaves out those that could reveal a password."""

    def __init__(self, app: App) -> None:
        # Called on the devices' threads, so a frozen window loses nothing. Values are [samples, channels].
        self.sent: Hook[[Header, NDArray[np.float64], NDArray[np.float32]]] = Hook()
        self.secrecy = Secrecy(app.events)
        self._settings = app.settings
        app.shown.add(lambda _: self.secrecy.note(app.clock(), app.input.chooses_by_eeg))
        self._gaze_source = app.gaze
        app.gaze.on_screen.add(self._gaze)
        app.eeg.delivered.add(self._eeg)
        app.bio.delivered.add(self._bio)

    def _model(self, setting: str) -> str:
        """The kind of source, without a file's path or a host's name."""
        kind, *details = self._settings.text(setting).split(":")
        return f"{kind}:{details[0]}" if kind == "brainflow" else kind

    def _gaze(self, samples: Sequence[GazeSample]) -> None:
        feed = self._gaze_source.feed
        pupils = feed.device.take_pupils() if feed and isinstance(feed.device, TwoEyed) else []
        if self.sent:
            model = self._model("devices.gaze")
            self._send_rows(Header(GAZE_STREAM, "Gaze", _GAZE_CHANNELS, model=model), samples)
            self._send_rows(Header(PUPIL_STREAM, "Pupil", _PUPIL_CHANNELS, model=model), pupils)

    def _send_rows(self, header: Header, rows: Sequence[tuple[float, float, float]]) -> None:
        """Sends rows that start with their time."""
        if rows:
            table = np.array(rows)
            table = table[self.secrecy.allows(table[:, 0])]
            if len(table):
                self.sent(header, table[:, 0], table[:, 1:].astype(np.float32))

    def _eeg(self, chunks: Sequence[SignalChunk]) -> None:
        # An LSL stream is recorded as its sender gave it, so it needs no copy.
        if self.sent and (model := self._model("devices.eeg")) != "lsl":
            for chunk in chunks:
                header = Header(EEG_STREAM, "EEG", _electrodes(chunk.channels), chunk.rate_hz, model=model)
                if (allowed := self.secrecy.allows(chunk.times, is_eeg=True)).any():
                    self.sent(header, chunk.times[allowed], chunk.data.T[allowed])

    def _bio(self, chunks: Sequence[SignalChunk]) -> None:
        for chunk in chunks:
            if self.sent and isinstance(chunk, SensorChunk):
                pairs = zip(chunk.channels, chunk.units, strict=True)
                channels = tuple(Channel(label, kind_of(label), unit=unit) for label, unit in pairs)
                kind = channels[0].type
                header = Header(
                    f"GazeBrowser{kind}", kind, channels, chunk.rate_hz, model=self._model("devices.bio")
                )
                self.sent(header, chunk.times, chunk.data.T)


@lru_cache(maxsize=4)
def _electrodes(labels: tuple[str, ...]) -> tuple[Channel, ...]:
    return tuple(Channel(label, "EEG", unit=MICROVOLTS) for label in labels)


def publish_streams(app: App) -> None:
    """Publishes the markers and the devices' samples over LSL until the app closes. Call it through `app.part`."""
    page_events = app.part(PageEvents)
    outlets = MarkerOutlets(app.events, app.profile.name)

    def greet_consumers() -> None:
        # liblsl tells of the first consumer only, so for later ones a quiet scene is repeated.
        if outlets.gained_consumer() or (
            outlets.has_consumers and app.clock() - outlets.scene_sent_at > _REPEAT_S
        ):
            app.announce_scene(repeat=True)
            page_events.repeat()

    timer = QTimer(app.window)
    timer.timeout.connect(greet_consumers)
    timer.start(_POLL_MS)
    app.closing.add(timer.stop)
    app.closing.add(outlets.close)
    _publish_devices(app)


def _publish_devices(app: App) -> None:
    outlets = DeviceOutlets(app.profile.name)

    def send(header: Header, times: NDArray[np.float64], values: NDArray[np.float32]) -> None:
        if header.model != "lsl":  # what came over LSL is published by its own sender
            outlets.send(header, times, values)

    app.part(OwnStreams).sent.add(send)
    app.closing.add(outlets.close)

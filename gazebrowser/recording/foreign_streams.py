"""Copies other programs' LSL streams into a recording as they were sent, with their clocks' offsets."""

from __future__ import annotations

import logging
import threading
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core import clock
from gazebrowser.core.lsl import pylsl
from gazebrowser.recording.first_stamps import FirstSamples
from gazebrowser.recording.headers import keeping_stamps
from gazebrowser.recording.lsl_streams import LOST, clock_skew_s, is_foreign
from gazebrowser.recording.secrecy import Secrecy
from gazebrowser.recording.xdf_writer import OFFSET_EVERY_S, XdfStream, XdfWriter

# A stream of any other type than these might show where the person looks, or what they type.
_EEG_TYPES = {"eeg", "exg"}
_HARMLESS_TYPES = {"ecg", "ppg", "gsr", "eda", "hr"}
_LOOK_EVERY_S = 0.1
_PULL_EVERY_S = 0.03  # an inlet drops what it holds once its sender is gone
_CONNECT_S = 3.0
_BUFFER_S = 60
_MOST_SAMPLES = 2048
_log = logging.getLogger(__name__)


class ForeignStreams:
    """Keeps looking for LSL streams, and copies each on a thread of its own."""

    def __init__(self, writer: XdfWriter, secrecy: Secrecy) -> None:
        self._writer = writer
        self._secrecy = secrecy
        self._stopping = threading.Event()
        self._copying: dict[str, threading.Thread] = {}
        self._idle: dict[tuple[object, ...], XdfStream] = {}  # of senders that may come back
        threading.Thread(target=self._look, name="ForeignStreams", daemon=True).start()

    def close(self) -> None:
        self._stopping.set()
        deadline = clock.now() + 1.0
        for thread in list(self._copying.values()):
            thread.join(max(0.0, deadline - clock.now()))

    def _look(self) -> None:
        resolver = pylsl.ContinuousResolver()
        while not self._stopping.wait(_LOOK_EVERY_S):
            for info in filter(is_foreign, resolver.results()):
                if info.uid() not in self._copying:
                    thread = threading.Thread(target=self._record, args=(info,), daemon=True)
                    thread.start()
                    self._copying[info.uid()] = thread

    def _record(self, found: pylsl.StreamInfo) -> None:
        sender = (
            found.name(),
            found.type(),
            found.source_id(),
            found.hostname(),
            found.channel_count(),
            found.channel_format(),
            found.nominal_srate(),
        )
        copy = None
        try:
            inlet = pylsl.StreamInlet(found, max_buflen=_BUFFER_S, recover=False, as_numpy=True)
            xml = keeping_stamps(inlet.info(_CONNECT_S).as_xml())
            inlet.open_stream(_CONNECT_S)
            format = ElementTree.fromstring(xml).findtext("channel_format", "")
            track = self._idle.pop(sender, None) or self._writer.track(xml, format, on_our_clock=False)
            kind = found.type().lower()
            secrecy = None if kind in _HARMLESS_TYPES else self._secrecy
            copy = _Copy(inlet, found.nominal_srate(), track, secrecy, kind in _EEG_TYPES)
            while not self._stopping.wait(_PULL_EVERY_S):
                copy.pull()
            copy.pull()
            copy.store()
        except LOST:
            if copy is not None:
                copy.store()
                self._idle[sender] = copy.track
            self._stopping.wait(1.0)
            self._copying.pop(found.uid(), None)
        except Exception:  # one odd stream must not end the recording
            _log.warning("The LSL stream %r cannot be recorded", found.name(), exc_info=True)


class _Copy:
    """Copies one stream.

    It holds the first samples back until the sender's clock is known, which takes over half a second.
    """

    def __init__(
        self,
        inlet: pylsl.StreamInlet,
        rate_hz: float,
        track: XdfStream,
        secrecy: Secrecy | None,
        is_eeg: bool,
    ) -> None:
        self._inlet = inlet
        self._first = FirstSamples(rate_hz)
        self.track = track
        self._secrecy = secrecy
        self._is_eeg = is_eeg
        self._held: list[tuple[float, NDArray[np.float64], NDArray[Any]]] = []
        self._measured_s: float | None = None
        self._skew_s: float | None = None
        self._offset_at = float("-inf")
        self._measurable = True

    def pull(self) -> None:
        while True:
            values, stamps = self._inlet.pull_chunk(0.0, _MOST_SAMPLES)
            trusted, values = self._first.take(np.array(stamps), values, clock.now())
            if len(trusted):
                self._held.append((clock.now(), trusted, values.copy()))
            if len(stamps) < _MOST_SAMPLES:
                break
        if self._measurable:
            with suppress(pylsl.util.TimeoutError):
                self._measured_s = self._inlet.time_correction(0.0)
        if self._measured_s is None and self._held and clock.now() - self._held[0][0] > _CONNECT_S:
            # a firewall may block the measuring
            self._measured_s = 0.0
            self._measurable = False
        if self._measured_s is not None:
            self.store()

    def store(self) -> None:
        held = self._held
        self._held = []
        now = clock.now()
        offset_s = self._measured_s or 0.0
        if self._skew_s is None:
            if not held:
                return
            arrived_at, first_stamps, _ = held[0]
            self._skew_s = clock_skew_s(arrived_at - first_stamps[-1] - offset_s)
        offset_s += self._skew_s
        if now - self._offset_at >= OFFSET_EVERY_S:
            self._offset_at = now
            self.track.offsets.append((now - offset_s, offset_s))
        for _, stamps, values in held:
            allowed = self._secrecy.allows(stamps + offset_s, self._is_eeg) if self._secrecy else slice(None)
            self.track.add(stamps[allowed], values[allowed])

"""Publishes the two marker streams and the directly connected devices over LSL."""

from __future__ import annotations

import json
import threading
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.events import Events
from gazebrowser.core.lsl import pylsl
from gazebrowser.recording.headers import Header
from gazebrowser.recording.lsl_network import lab_configuration
from gazebrowser.recording.lsl_relay import QueryRelay
from gazebrowser.recording.lsl_streams import Channel

MARKER_STREAM = "BrowserOutputStream"
EVENT_STREAM = "GazeBrowserEvents"
MARKERS = Header(MARKER_STREAM, "Markers", (Channel("marker"),), format="string")
EVENTS = Header(EVENT_STREAM, "Markers", (Channel("event"),), format="string")
_BUFFER_S = 60


def event_text(event: Mapping[str, object]) -> str:
    return json.dumps(event, separators=(",", ":"))


class MarkerOutlets:
    """The outlets of `BrowserOutputStream` and `GazeBrowserEvents`."""

    def __init__(self, events: Events, profile_name: str) -> None:
        self._events = events
        self._markers = pylsl.StreamOutlet(MARKERS.stream_info(profile_name))
        self._json = pylsl.StreamOutlet(EVENTS.stream_info(profile_name))
        self._relay = None if lab_configuration() else QueryRelay()
        self._had_consumers = False
        self.scene_sent_at = float("-inf")
        events.on_marker.add(self._send_marker)
        events.on_event.add(self._send_event)

    def gained_consumer(self) -> bool:
        """Whether a first consumer has come since the last call. liblsl does not tell of further ones."""
        had = self._had_consumers
        self._had_consumers = bool(self._json.have_consumers())
        return self._had_consumers and not had

    @property
    def has_consumers(self) -> bool:
        return self._had_consumers

    def close(self) -> None:
        self._events.on_marker.remove(self._send_marker)
        self._events.on_event.remove(self._send_event)
        del self._markers, self._json
        if self._relay:
            self._relay.close()

    def _send_marker(self, marker: str, time: float) -> None:
        self._markers.push_sample([marker.encode(errors="replace").decode()], time)

    def _send_event(self, event: Mapping[str, object], time: float) -> None:
        if event["event"] == "scene":
            self.scene_sent_at = time
        self._json.push_sample([event_text(event)], time)


class DeviceOutlets:
    """One outlet for each stream of a device, made at its first samples."""

    def __init__(self, profile_name: str) -> None:
        self._profile_name = profile_name
        self._outlets: dict[tuple[str, str], tuple[Header, pylsl.StreamOutlet]] = {}
        self._lock = threading.Lock()

    def send(self, header: Header, times: NDArray[np.float64], values: NDArray[np.float32]) -> None:
        """Publishes `values`, which is [samples, channels]. Any thread may call it."""
        key = header.name, header.type
        with self._lock:
            if key not in self._outlets or self._outlets[key][0] != header:
                info = header.stream_info(self._profile_name)
                self._outlets[key] = header, pylsl.StreamOutlet(info, max_buffered=_BUFFER_S)
            self._outlets[key][1].push_chunk(values, times.tolist())

    def close(self) -> None:
        with self._lock:
            self._outlets.clear()

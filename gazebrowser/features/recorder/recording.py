"""One recording, from its start to its end."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser import __version__
from gazebrowser.core.addresses import without_secrets
from gazebrowser.features.recorder.own_streams import OwnStreams
from gazebrowser.recording.foreign_streams import ForeignStreams
from gazebrowser.recording.headers import PICTURES, Header
from gazebrowser.recording.outlets import EVENTS, MARKERS, event_text
from gazebrowser.recording.xdf_writer import XdfStream, XdfWriter

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FORMAT = 1
_SECRET_SETTING = re.compile("password|secret|token")


class Recording:
    """Writes every stream into one XDF file, until it is closed."""

    def __init__(self, app: App, path: Path) -> None:
        writer = XdfWriter(path, _facts(app), app.clock)
        self.writer = writer
        self._app = app
        self._streams = app.part(OwnStreams)
        self._tracks: dict[Header, XdfStream] = {}
        self._track(MARKERS)
        self._track(EVENTS)
        self._foreign = ForeignStreams(writer, self._streams.secrecy)
        self._streams.sent.add(self._samples)
        app.events.on_marker.add(self._marker)
        app.events.on_event.add(self._event)

    def close(self) -> None:
        self._streams.sent.remove(self._samples)
        self._app.events.on_marker.remove(self._marker)
        self._app.events.on_event.remove(self._event)
        self._foreign.close()
        self.writer.close()

    def picture_store(self) -> Callable[[str, float], None]:
        self._track(PICTURES)
        return partial(self._marker, header=PICTURES)

    def _track(self, header: Header) -> XdfStream:
        if header not in self._tracks:
            xml = header.stream_info(self._app.profile.name).as_xml()
            self._tracks[header] = self.writer.track(xml, header.format, on_our_clock=True)
        return self._tracks[header]

    def _samples(self, header: Header, times: NDArray[np.float64], values: NDArray[Any]) -> None:
        self._track(header).add(times, values)

    def _marker(self, text: str, time: float, header: Header = MARKERS) -> None:
        self._samples(header, np.array([time]), np.array([[text]], dtype=object))

    def _event(self, event: Mapping[str, object], time: float) -> None:
        self._marker(event_text(event), time, EVENTS)


def _facts(app: App) -> dict[str, object]:
    """Returns the file's header: the versions, the settings without secrets, and the screen's size."""
    display = app.display
    settings = {key: value for key, value in app.settings.all().items() if not _SECRET_SETTING.search(key)}
    settings = {key: without_secrets(one) if isinstance(one, str) else one for key, one in settings.items()}
    screen = {
        "screen_px": display.size_px,
        "screen_mm": display.size_mm,
        "distance_mm": display.distance_mm,
        "px_per_deg": display.px_per_deg * display.to_screen.scale,
    }
    return {
        "format": _FORMAT,
        "version": __version__,
        "settings": json.dumps(settings),
        "screen": json.dumps(screen),
    }

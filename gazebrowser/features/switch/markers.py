"""Other programs' LSL markers, as presses of a switch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from gazebrowser.core import clock
from gazebrowser.core.jobs import start_job
from gazebrowser.core.lsl import pylsl
from gazebrowser.devices.device import ThreadedDevice
from gazebrowser.recording.lsl_streams import LOST, is_foreign

_POLL_S = 0.01
_SEARCH_S = 1.0
_CONNECT_S = 2.0
_MOST_STREAMS = 16


class MarkerSample(NamedTuple):
    """One marker of another program."""

    time: float  # of its arrival, since the light that the person saw is on our clock
    text: str


class SwitchMarkers(ThreadedDevice[MarkerSample]):
    """Listens to every stream of the type Markers, and keeps looking for more."""

    def __init__(self) -> None:
        super().__init__()
        self._inlets: dict[str, pylsl.StreamInlet] = {}

    @property
    def connected(self) -> bool:
        return bool(self._inlets)

    def read(self, deliver: Callable[[Sequence[MarkerSample]], None]) -> None:
        search = start_job(partial(_new_inlets, set(self._inlets)), "marker-search")
        while not self.stopping.wait(_POLL_S):
            if search.done():
                self._inlets.update(search.result())
                search = start_job(partial(_new_inlets, set(self._inlets)), "marker-search")
            for uid, inlet in list(self._inlets.items()):
                try:
                    samples = inlet.pull_chunk(0.0, 32)[0]
                except LOST:
                    del self._inlets[uid]
                except UnicodeDecodeError:
                    continue
                else:
                    deliver([MarkerSample(clock.now(), _text_of(sample[0])) for sample in samples])
        self._inlets.clear()


def _text_of(value: str | float) -> str:
    return value.strip() if isinstance(value, str) else f"{value:.10g}"


def _new_inlets(known: set[str]) -> dict[str, pylsl.StreamInlet]:
    found = [
        info
        for info in pylsl.resolve_streams(_SEARCH_S)
        if info.type().casefold() in ("markers", "marker") and is_foreign(info) and info.uid() not in known
    ]
    inlets = {}
    for info in found[: max(0, _MOST_STREAMS - len(known))]:
        inlet = pylsl.StreamInlet(info, max_buflen=1, recover=False)
        try:
            inlet.open_stream(_CONNECT_S)
        except LOST:
            continue
        inlets[info.uid()] = inlet
    return inlets

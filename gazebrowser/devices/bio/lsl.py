"""Skin and pulse from LSL, in one stream or in several."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack

from gazebrowser.core.lsl import pylsl
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.sample_times import Dejitter
from gazebrowser.devices.bio.channels import SensorChannels, kind_named
from gazebrowser.devices.device import DeviceError, ThreadedDevice
from gazebrowser.devices.lsl_inlet import Inlet, choice_remark
from gazebrowser.recording.lsl_streams import find_signals, signals_among

_POLL_S = 0.04


def is_bio(info: pylsl.StreamInfo) -> bool:
    return bool(kind_named(info.type(), info.name()) or info.name().lower().startswith("shimmer"))


def _kind(info: pylsl.StreamInfo) -> str:
    return kind_named(info.type(), info.name())


class LslBio(ThreadedDevice[SignalChunk]):
    """Reads every LSL stream that carries skin or pulse."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def read(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        offered = find_signals(self._name)
        if not (found := self._choose(offered)):
            raise DeviceError(tr("No LSL stream of skin or pulse was found. Start the sensor's program."))
        remarks = []
        for info in found:
            rivals = [other for other in offered if _kind(info) and _kind(other) == _kind(info)]
            remarks.append(choice_remark(info, rivals))
        self.remark = " ".join(filter(None, remarks))
        resolver = pylsl.ContinuousResolver()
        known = {info.uid() for info in found}
        with ExitStack() as stack:
            inlets = [stack.enter_context(Inlet(info)) for info in found]
            streams = [
                (inlet, channels, Dejitter(inlet.rate_hz) if inlet.rate_hz else None)
                for inlet in inlets
                if (channels := SensorChannels(inlet.name, inlet.type, inlet.channels)).rows
            ]
            if not streams:
                raise DeviceError(tr("This device has no channels of that kind."))
            self.fault = ""
            while any(inlet.alive for inlet, _, _ in streams) and not self.stopping.wait(_POLL_S):
                for inlet, channels, dejitter in streams:
                    stamps, values = inlet.pull()
                    if len(stamps):
                        times = dejitter(stamps) if dejitter else stamps
                        deliver([channels.chunk(times, values.T, inlet.rate_hz)])
                present = self._choose(signals_among(resolver.results(), self._name))
                if any(info.uid() not in known for info in present):
                    return  # another sensor has come, so connect to all anew

    def _choose(self, found: Sequence[pylsl.StreamInfo]) -> list[pylsl.StreamInfo]:
        """Returns the newest stream of each kind."""
        suited = list(filter(is_bio, found)) or (list(found) if self._name else [])
        return list({_kind(info): info for info in reversed(suited)}.values())

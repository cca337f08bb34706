"""Gaze from any LSL stream."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.core.lsl import pylsl
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.devices.device import DeviceError
from gazebrowser.devices.gaze import ScreenSize
from gazebrowser.devices.gaze.eyes import TwoEyed
from gazebrowser.devices.lsl_inlet import Inlet, choice_remark, sender_of
from gazebrowser.recording.gaze_channels import GazeChannels
from gazebrowser.recording.lsl_streams import find_signals

_FAST_HZ = 300.0
_GATHER_S = 0.003  # a fast tracker's samples wake the window in small groups
_AWAY_S = 5.0
_AWAY_GATHER_S = 0.1  # with the eyes away for so long, nobody waits for feedback


def is_gaze(info: pylsl.StreamInfo) -> bool:
    return bool(re.search("gaze|eye", info.type(), re.I) or re.search("gaze|iviewx", info.name(), re.I))


class LslGaze(TwoEyed):
    """Reads the gaze point of one LSL stream."""

    def __init__(self, name: str, screen_px: ScreenSize) -> None:
        super().__init__()
        self._name = name
        self._screen_px = screen_px

    def read(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        if not (found := [info for info in find_signals(self._name) if self._name or is_gaze(info)]):
            raise DeviceError(tr("No eye tracker was found. Start its own program, and turn on LSL there."))
        # By name, so that the same one is taken tomorrow.
        found.sort(key=lambda info: (info.type().lower() != "gaze", info.name()))
        refusals = []
        for at, info in enumerate(found):
            with Inlet(info) as inlet:
                try:
                    channels = GazeChannels(sender_of(info).described(inlet.channels), inlet.name)
                except InputError as error:
                    refusals.append(str(error))
                    continue
                self.fault = ""
                self.remark = f"{choice_remark(info, found[at:])} {channels.remark}".strip()
                self._pull(inlet, channels, deliver)
                return
        raise DeviceError(refusals[0])

    def _pull(
        self, inlet: Inlet, channels: GazeChannels, deliver: Callable[[Sequence[GazeSample]], None]
    ) -> None:
        usual_s = 0.0 if 0 < inlet.rate_hz < _FAST_HZ else _GATHER_S
        gather_s = usual_s
        seen_at = clock.now()
        while inlet.alive and not self.stopping.wait(gather_s):
            rows = inlet.pull_rows(0.2)
            size = self._screen_px()
            if samples := [self.sample(time, channels.places(row, size)) for time, row in rows]:
                deliver(samples)
                if samples[-1].valid:
                    seen_at = samples[-1].time
                gather_s = _AWAY_GATHER_S if samples[-1].time - seen_at > _AWAY_S else usual_s

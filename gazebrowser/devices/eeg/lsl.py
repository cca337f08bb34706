"""EEG from any LSL stream."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from gazebrowser.core import clock
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.electrodes import eeg_rows, guess_microvolts_per_unit, microvolts_per, standard_name
from gazebrowser.decoding.sample_times import Dejitter
from gazebrowser.devices.device import DeviceError, ThreadedDevice
from gazebrowser.devices.lsl_inlet import Inlet, choice_remark, sender_of
from gazebrowser.recording.lsl_streams import Channel, find_signals

_GATHER_S = 0.015
_PROBE_S = 1.5


class LslEeg(ThreadedDevice[SignalChunk]):
    """Reads the EEG channels of one LSL stream."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def read(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        regular = [info for info in find_signals(self._name) if info.nominal_srate() > 0]
        typed = [info for info in regular if sender_of(info).is_eeg]
        if not (found := typed or (regular if self._name else [])):
            raise DeviceError(tr("No EEG headset was found. Start its own program, and turn on LSL there."))
        # By name, so that the same one is taken tomorrow. Of one name, the newest stays first.
        found.sort(key=lambda info: info.name())
        for info in found:
            sender = sender_of(info)
            unsuitable = sender.is_spectrum if self._name else sender.is_derived
            if unsuitable:
                continue
            with Inlet(info) as inlet:
                if not sender.is_openbci_gui or self._keeps_its_rate(inlet):
                    self.source = inlet.name
                    self.remark = choice_remark(info, found)
                    self._pull(inlet, sender.described(inlet.channels), deliver)
                    return
        names = ", ".join(info.name() for info in found)
        raise DeviceError(
            tr(
                "{names} sends no raw EEG. In the headset's program, choose the raw signal (time series).",
                names=names,
            )
        )

    def _keeps_its_rate(self, inlet: Inlet) -> bool:
        """Whether samples come at about the stated rate.

        What the OpenBCI GUI works out from the EEG comes only once a frame, whatever rate it states.
        """
        count = 0
        end = clock.now() + _PROBE_S
        while count < inlet.rate_hz * _PROBE_S / 3:
            if clock.now() > end or self.stopping.is_set():
                return False
            count += len(inlet.pull(0.1)[0])
        return True

    def _pull(
        self, inlet: Inlet, channels: Sequence[Channel], deliver: Callable[[Sequence[SignalChunk]], None]
    ) -> None:
        labels = [standard_name(channel.label) for channel in channels]
        rows = eeg_rows(labels, [channel.type for channel in channels])
        if not rows:
            raise DeviceError(tr("This device has no channels of that kind."))
        names = tuple(labels[row] for row in rows)
        stated = [microvolts_per(channels[row].unit) for row in rows]
        dejitter = Dejitter(inlet.rate_hz)
        guess = None
        self.fault = ""
        while inlet.alive and not self.stopping.wait(_GATHER_S):
            stamps, values = inlet.pull(0.2)
            if len(stamps):
                data = values.T[rows].astype(np.float32)
                guess = guess or guess_microvolts_per_unit(data)
                data *= np.array([[scale or guess or 1.0] for scale in stated], np.float32)
                deliver([SignalChunk(dejitter(stamps), data, names, inlet.rate_hz)])

"""Plays the EEG, or the skin and pulse, of a recording once, at its own pace."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.devices.bio.channels import SensorChannels, SensorChunk
from gazebrowser.devices.device import DeviceError, ThreadedDevice
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import gathered_remarks
from gazebrowser.recording.streams import Recording

_STEP_S = 0.02


class Player(ThreadedDevice[SignalChunk]):
    """The base of the devices that replay evenly sampled signals."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.source = f"replay:{path.name}"

    def signals(self, recording: Recording) -> Sequence[SignalChunk]:
        """Returns what to play, each signal as one long chunk. Raises InputError if there is nothing."""
        raise NotImplementedError

    def read(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        try:
            with gathered_remarks() as remarks:
                signals = self.signals(read_recording(self._path))
        except InputError as error:
            raise DeviceError(str(error)) from error
        self.fault = ""
        self.remark = " ".join(remarks)
        shift = clock.now() - min(signal.times[0] for signal in signals)
        sent = [0] * len(signals)
        while any(count < len(signal.times) for count, signal in zip(sent, signals, strict=True)):
            if self.stopping.wait(_STEP_S):
                return
            for index, signal in enumerate(signals):
                due = slice(sent[index], int(np.searchsorted(signal.times, clock.now() - shift)))
                if due.stop > due.start:
                    sent[index] = due.stop
                    deliver([replace(signal, times=signal.times[due] + shift, data=signal.data[:, due])])
        self.fault = tr("The replayed file has ended.")
        self.stopping.wait()


class ReplayedEeg(Player):
    """Plays a file's EEG channels."""

    def signals(self, recording: Recording) -> list[SignalChunk]:
        eeg = recording.eeg()
        if not eeg.rate_hz:
            raise InputError(f"The EEG of {recording.path.name} has no fixed rate. Choose another recording.")
        return [SignalChunk(eeg.times, eeg.data.astype(np.float32, copy=False), eeg.channels, eeg.rate_hz)]


class ReplayedBio(Player):
    """Plays a file's skin and pulse channels."""

    def signals(self, recording: Recording) -> list[SensorChunk]:
        found = []
        for stream in recording.streams:
            described = [
                Channel(label, unit=unit) for label, unit in zip(stream.channels, stream.units, strict=True)
            ]
            channels = SensorChannels(stream.name if stream.type != "EEG" else "", stream.type, described)
            if channels.rows and stream.data.size:
                found.append(channels.chunk(stream.times, stream.data, stream.rate_hz))
        if not found:
            raise InputError(
                f"{recording.path.name} holds no GSR, PPG, ECG or heart rate. Choose another file."
            )
        return found

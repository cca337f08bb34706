"""The child's side of `microphone`. It ends if there is no microphone, or when that is unplugged."""

from __future__ import annotations

import base64
import os
from typing import Any

from PyQt6.QtCore import QTimer
from PyQt6.QtMultimedia import QAudioFormat, QAudioSource, QMediaDevices

from gazebrowser.devices.worker_loop import WorkerLoop, run_listener

_READ_MS = 40


class MicrophoneInput:
    """An open microphone, which gives 16-bit samples of one channel. It ends the process if there is none."""

    def __init__(self, rate_hz: int, name: str = "") -> None:
        """`name` is a part of the microphone's name, or empty for the usual one."""
        self.rate_hz = rate_hz
        form = QAudioFormat()
        form.setSampleRate(rate_hz)
        form.setChannelCount(1)
        form.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        devices = QMediaDevices.audioInputs() if name else [QMediaDevices.defaultAudioInput()]
        device = next((one for one in devices if name.casefold() in one.description().casefold()), None)
        if device is None or device.isNull():
            os._exit(1)
        self._source = QAudioSource(device, form)
        self._source.setBufferSize(form.bytesForDuration(1_000_000))
        stream = self._source.start()
        if stream is None:
            os._exit(1)
        self._stream = stream

    def read(self) -> bytes:
        return self._stream.readAll().data()


class MicrophoneWorker:
    """Opens the microphone when it is told the rate, and passes on what that hears."""

    def __init__(self, loop: WorkerLoop) -> None:
        self._loop = loop
        self._timer = QTimer()

    def open(self, order: dict[str, Any]) -> None:
        microphone = MicrophoneInput(order["rate_hz"])

        def pass_on() -> None:
            if samples := microphone.read():
                self._loop.tell(samples=base64.b64encode(samples).decode())

        self._timer.timeout.connect(pass_on)
        self._timer.start(_READ_MS)


def main() -> int:
    run_listener(MicrophoneWorker)

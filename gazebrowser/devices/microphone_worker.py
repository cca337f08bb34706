"""The child's side of `microphone`. It ends if there is no microphone, or when that is unplugged."""

from __future__ import annotations

import base64
import os
import sys
from typing import Any

from PyQt6.QtCore import QCoreApplication, QIODevice
from PyQt6.QtMultimedia import QAudioFormat, QAudioSource, QMediaDevices

from gazebrowser.devices.worker_loop import WorkerLoop


class MicrophoneWorker:
    """Opens the microphone when it is told the rate, and passes on what that hears."""

    def __init__(self, loop: WorkerLoop) -> None:
        self._loop = loop
        self._source: QAudioSource | None = None
        self._stream: QIODevice | None = None

    def open(self, order: dict[str, Any]) -> None:
        form = QAudioFormat()
        form.setSampleRate(order["rate_hz"])
        form.setChannelCount(1)
        form.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        device = QMediaDevices.defaultAudioInput()
        if device.isNull():
            os._exit(1)
        self._source = QAudioSource(device, form)
        self._source.setBufferSize(form.bytesForDuration(1_000_000))
        self._stream = self._source.start()
        if self._stream is None:
            os._exit(1)
        self._stream.readyRead.connect(self.pass_on)

    def pass_on(self) -> None:
        if self._stream is not None and (samples := self._stream.readAll().data()):
            self._loop.tell(samples=base64.b64encode(samples).decode())


def main() -> int:
    application = QCoreApplication(sys.argv[:1])
    loop = WorkerLoop()
    worker = MicrophoneWorker(loop)
    loop.serve(worker.open, worker.pass_on)
    os._exit(application.exec())

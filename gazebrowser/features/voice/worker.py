"""The process that listens for the voice switch. The sound stays here, and only its tones leave."""

from __future__ import annotations

import time
import wave
from pathlib import Path
from typing import Any

import numpy as np
from PyQt6.QtCore import QTimer

from gazebrowser.devices.microphone_worker import MicrophoneInput
from gazebrowser.devices.worker_loop import WorkerLoop, run_listener
from gazebrowser.features.voice.rules.pitch import STEP_S, ToneFinder

_RATE_HZ = 48_000


class SoundFile:
    """Plays a 16-bit WAV file once, at its own pace, and is silent after it."""

    def __init__(self, path: Path) -> None:
        self._file = wave.open(str(path.expanduser()))  # noqa: SIM115
        if self._file.getsampwidth() != 2:
            raise wave.Error("it is not of 16 bits")
        self.rate_hz = self._file.getframerate()
        self._began_at = time.monotonic()
        self._sent = 0

    def read(self) -> bytes:
        count = int((time.monotonic() - self._began_at) * self.rate_hz) - self._sent
        self._sent += count
        first_channel = np.frombuffer(self._file.readframes(count), "<i2")[:: self._file.getnchannels()]
        return first_channel.tobytes().ljust(2 * count, b"\0")


class HearingWorker:
    """Opens a microphone or a file when it is told which."""

    def __init__(self, loop: WorkerLoop) -> None:
        self._loop = loop
        self._timer = QTimer()

    def open(self, order: dict[str, Any]) -> None:
        name = order["microphone"]
        source = SoundFile(Path(name)) if name.lower().endswith(".wav") else MicrophoneInput(_RATE_HZ, name)
        finder = ToneFinder(source.rate_hz)

        def pass_on() -> None:
            if tones := finder.feed(np.frombuffer(source.read(), "<i2")):
                self._loop.tell(tones=tones)

        self._timer.timeout.connect(pass_on)
        self._timer.start(round(2000 * STEP_S))


def main() -> int:
    """Ends if there is no microphone. `Ear` is the other side."""
    run_listener(HearingWorker)

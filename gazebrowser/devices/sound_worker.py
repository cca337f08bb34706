"""Plays ticks, the alarm and speech. It runs in a process of its own, since any call to the sound system can hang."""

from __future__ import annotations

import base64
import os
import sys
import wave
from typing import Any

from PyQt6.QtCore import QCoreApplication, QObject, QTimer, QUrl
from PyQt6.QtMultimedia import QAudioDevice, QAudioFormat, QAudioSink, QMediaDevices, QMediaPlayer

from gazebrowser.devices.qt_player import qt_player
from gazebrowser.devices.worker_loop import WorkerLoop

_PUMP_MS = 20
_BUFFER_S = 0.25
_TAIL_S = 0.15  # of silence, since closing a sink drops what the system still holds
_STALL_MS = 3000
_SAMPLE_BYTES = 2


def _device_named(name: str) -> QAudioDevice:
    """Returns the output of that name, or the usual one, so that an unplugged speaker silences nobody."""
    named = (device for device in QMediaDevices.audioOutputs() if device.description() == name)
    return next(named, QMediaDevices.defaultAudioOutput())


class SampleOutput:
    """Plays 16-bit samples as they come."""

    def __init__(self, rate_hz: int, channels: int, device: QAudioDevice, gain: float) -> None:
        form = QAudioFormat()
        form.setSampleRate(rate_hz)
        form.setChannelCount(channels)
        form.setSampleFormat(QAudioFormat.SampleFormat.Int16)
        self._form = form
        self._gain = gain
        self._waiting = bytearray()
        self._written = 0
        self._complete = False
        self._sink = QAudioSink(device, form)
        if gain < 1:
            self._sink.setVolume(gain)
        self._sink.setBufferSize(self._bytes_for(_BUFFER_S))
        self._stream = self._sink.start()

    @property
    def failed(self) -> bool:
        """Whether the sink could not be opened, or has stopped, as when the speaker is unplugged."""
        return self._stream is None or self._sink.state().name == "StoppedState"

    @property
    def progress(self) -> int:
        """How many bytes the sound system has taken."""
        return max(0, self._written - (self._sink.bufferSize() - self._sink.bytesFree()))

    @property
    def starved(self) -> bool:
        """Whether it has played all that it was given."""
        return not self._waiting and (
            self.progress >= self._written or self._sink.state().name == "IdleState"
        )

    @property
    def done(self) -> bool:
        return self._complete and self.starved

    def add(self, samples: bytes) -> None:
        self._waiting += samples

    def finish(self) -> None:
        self.add(bytes(self._bytes_for(_TAIL_S)))
        self._complete = True

    def hush(self, is_hushed: bool) -> None:
        self._sink.setVolume(0 if is_hushed else self._gain)

    def pump(self) -> None:
        """Writes as many waiting samples as the sink has room for."""
        room = self._sink.bytesFree()
        room -= room % self._form.bytesPerFrame()
        if self._stream is not None and self._waiting and room:
            count = max(0, self._stream.write(bytes(self._waiting[:room])))
            self._written += count
            del self._waiting[:count]

    def close(self) -> None:
        self._sink.reset()

    def _bytes_for(self, seconds: float) -> int:
        return self._form.bytesForDuration(round(1e6 * seconds))


class DecodedOutput(QObject):
    """Plays a file that needs a decoder, such as a tile's recording."""

    def __init__(self, path: str, device: QAudioDevice, gain: float) -> None:
        super().__init__()
        self._player, self._output = qt_player(self)
        self._output.setDevice(device)
        self._output.setVolume(gain)
        self._player.setSource(QUrl.fromLocalFile(path))
        self._player.play()

    @property
    def failed(self) -> bool:
        return self._player.error() != QMediaPlayer.Error.NoError

    @property
    def progress(self) -> int:
        """How many milliseconds have been played."""
        return self._player.position()

    @property
    def starved(self) -> bool:
        return self._player.mediaStatus() == QMediaPlayer.MediaStatus.LoadingMedia

    @property
    def done(self) -> bool:
        return self._player.mediaStatus() == QMediaPlayer.MediaStatus.EndOfMedia

    def hush(self, is_hushed: bool) -> None:
        self._output.setMuted(is_hushed)

    def pump(self) -> None:
        """Does nothing, since Qt's player feeds itself."""

    def close(self) -> None:
        self._player.setSource(QUrl())


def output_for_file(path: str, device: QAudioDevice, gain: float) -> SampleOutput | DecodedOutput:
    """Returns an output that plays the file.

    A plain WAV file is played without the decoder, which is slow to load.
    """
    try:
        with wave.open(path) as file:
            form = file.getparams()
            samples = file.readframes(form.nframes)
    except (OSError, EOFError, RuntimeError, wave.Error):
        return DecodedOutput(path, device, gain)
    if form.sampwidth != _SAMPLE_BYTES or form.nchannels > 2 or not 8000 <= form.framerate <= 96_000:
        return DecodedOutput(path, device, gain)
    output = SampleOutput(form.framerate, form.nchannels, device, gain)
    output.add(samples[: len(samples) - len(samples) % (_SAMPLE_BYTES * form.nchannels)])
    output.finish()
    return output


class SoundWorker:
    """Carries out the orders of `Loudspeaker`, and reports how each sound is getting on."""

    def __init__(self, loop: WorkerLoop) -> None:
        self._loop = loop
        self._outputs: dict[int, SampleOutput | DecodedOutput] = {}
        self._progress: dict[int, int] = {}
        self._stalled_ms: dict[int, int] = {}
        self._hushable: set[int] = set()
        self._is_hushed = False
        self._timer = QTimer()
        self._timer.timeout.connect(self._pump)

    def beat(self) -> None:
        names = [device.description() for device in QMediaDevices.audioOutputs()]
        self._loop.tell(speaker=not QMediaDevices.defaultAudioOutput().isNull(), devices=names)

    def obey(self, order: dict[str, Any]) -> None:
        number = order["sound"]
        output = self._outputs.get(number)
        name, volume = order.get("outlet", ("", 1.0))
        gain = volume**2  # half of the volume then sounds about half as loud
        if order.get("is_hushable"):
            self._hushable.add(number)
        if order["do"] == "hush":
            self._is_hushed = order["is_hushed"]
            for one in self._hushable:
                self._outputs[one].hush(self._is_hushed)
        elif order["do"] == "play":
            self._begin(number, output_for_file(order["path"], _device_named(name), gain))
        elif order["do"] == "open":
            self._begin(number, SampleOutput(order["rate_hz"], 1, _device_named(name), gain))
        elif order["do"] == "stop" and output is not None:
            self._drop(number)
        elif order["do"] == "add" and isinstance(output, SampleOutput):
            output.add(base64.b64decode(order["samples"]))
            output.pump()
        elif order["do"] == "finish" and isinstance(output, SampleOutput):
            output.finish()

    def _begin(self, number: int, output: SampleOutput | DecodedOutput) -> None:
        self._outputs[number] = output
        self._progress[number] = 0
        self._stalled_ms[number] = 0
        if self._is_hushed and number in self._hushable:
            output.hush(True)
        output.pump()
        if not self._timer.isActive():
            self._timer.start(_PUMP_MS)

    def _drop(self, number: int) -> None:
        self._hushable.discard(number)
        del self._progress[number]
        del self._stalled_ms[number]
        self._outputs.pop(number).close()
        if not self._outputs:
            self._timer.stop()

    def _pump(self) -> None:
        for number, output in list(self._outputs.items()):
            if output.failed or output.done:
                self._loop.tell(sound=number, played=not output.failed)
                self._drop(number)
            else:
                self._follow(number, output)
                output.pump()

    def _follow(self, number: int, output: SampleOutput | DecodedOutput) -> None:
        progress = output.progress
        if progress > self._progress[number]:
            self._progress[number] = progress
            self._stalled_ms[number] = 0
            self._loop.tell(sound=number, progress=progress)
        elif not output.starved:
            self._stalled_ms[number] += _PUMP_MS
            if self._stalled_ms[number] >= _STALL_MS:
                self._loop.tell(stalled=True)


def main() -> int:
    """Reads orders as lines of JSON, and answers in the same way. `Loudspeaker` is the other side."""
    application = QCoreApplication(sys.argv[:1])
    loop = WorkerLoop()
    loop.tell(started=True)
    worker = SoundWorker(loop)
    loop.serve(worker.obey, worker.beat)
    os._exit(application.exec())

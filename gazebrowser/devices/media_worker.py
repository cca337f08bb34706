"""Plays music and video. It runs in a process of its own, since Qt's player waits for the sound system."""

from __future__ import annotations

import mmap
import os
import sys
import time
from typing import Any

from PyQt6.QtCore import QObject, QUrl
from PyQt6.QtGui import QGuiApplication, QImage
from PyQt6.QtMultimedia import QMediaMetaData, QMediaPlayer, QVideoSink

from gazebrowser.core.network import proxy_for
from gazebrowser.devices.qt_player import qt_player, safe_to_disconnect
from gazebrowser.devices.shared_picture import create_memory
from gazebrowser.devices.worker_loop import WorkerLoop

_IDLE_S = 30  # with nothing to play, the process then gives its memory back
_Status = QMediaPlayer.MediaStatus


class MediaWorker(QObject):
    """Carries out the orders of `MediaPlayer`, and reports the player's state and its frames."""

    def __init__(self, loop: WorkerLoop) -> None:
        super().__init__()
        self._loop = loop
        self._order_number = 0
        self._own_proxy = {name: os.environ[name] for name in ["http_proxy"] if name in os.environ}
        self._obeying = False
        self._used_at = time.monotonic()
        self._once_loaded: dict[str, int] = {}  # what Qt would ignore while the source loads
        self._memory: mmap.mmap | None = None
        self._frame_is_new = False
        self._memory_is_free = True
        self._player, self._output = qt_player(self)
        self._sink = safe_to_disconnect(QVideoSink(self))
        self._player.setVideoSink(self._sink)
        self._sink.videoFrameChanged.connect(self._note_frame)
        self._sink.subtitleTextChanged.connect(self._report)
        self._player.mediaStatusChanged.connect(self._report)
        self._player.playbackStateChanged.connect(self._report)
        self._player.errorOccurred.connect(self._report)
        self._player.tracksChanged.connect(self._report)

    def beat(self) -> None:
        if not self._player.source().isEmpty():
            self._used_at = time.monotonic()
        elif time.monotonic() - self._used_at > _IDLE_S:
            os._exit(0)
        self._report()

    def obey(self, order: dict[str, Any]) -> None:
        if "frame_taken" in order:
            self._memory_is_free = True
            self._send_frame()
            return
        self._obeying = True
        for name, value in order.items():
            self._set(name, value)
        self._obeying = False
        self._report()

    def _set(self, name: str, value: Any) -> None:
        player = self._player
        if name == "number":
            self._order_number = value
        elif name == "source":
            self._frame_is_new = False
            self._once_loaded.clear()
            player.setSource(QUrl())  # Qt would not load the same source again
            self._choose_proxy(value)
            player.setSource(QUrl(value))
        elif name in ("position_ms", "subtitle_track") and player.mediaStatus() == _Status.LoadingMedia:
            self._once_loaded[name] = value
        elif name == "position_ms" and value != player.position():
            player.setPosition(value)
        elif name == "playing" and value:
            player.play()
        elif name == "playing":
            player.pause()
        elif name == "volume":
            self._output.setVolume(value)
        elif name == "muted":
            self._output.setMuted(value)
        elif name == "speed":
            player.setPlaybackRate(value)
        elif name == "subtitle_track":
            player.setActiveSubtitleTrack(value)

    def _choose_proxy(self, url: str) -> None:
        """Tells FFmpeg the system's proxy for this source. It reads one variable, and would use it for loopback too."""
        os.environ.pop("http_proxy", None)
        os.environ.update(self._own_proxy)
        proxy = proxy_for(url)
        os.environ.pop("http_proxy", None)
        if proxy:
            os.environ["http_proxy"] = proxy

    def _report(self) -> None:
        player = self._player
        if self._obeying or player.mediaStatus() == _Status.LoadingMedia:
            self._loop.tell(busy=True)
            return
        while self._once_loaded:
            self._set(*self._once_loaded.popitem())
        self._loop.tell(
            number=self._order_number,
            failed=player.error() != QMediaPlayer.Error.NoError,
            ended=player.mediaStatus() == _Status.EndOfMedia,
            position_ms=player.position(),
            duration_ms=player.duration(),
            seekable=player.isSeekable(),
            has_video=player.hasVideo(),
            has_audio=player.hasAudio(),
            subtitle=self._sink.subtitleText(),
            subtitle_tracks=[one.stringValue(QMediaMetaData.Key.Language) for one in player.subtitleTracks()],
        )

    def _note_frame(self) -> None:
        self._frame_is_new = True
        self._send_frame()

    def _send_frame(self) -> None:
        """Sends the latest frame once the window has taken the one before, so that none piles up."""
        if not (self._frame_is_new and self._memory_is_free):
            return
        self._frame_is_new = False
        picture = self._sink.videoFrame().toImage()
        if picture.depth() != 32:
            picture = picture.convertToFormat(QImage.Format.Format_RGB32)
        pixels = picture.constBits()
        if picture.isNull() or pixels is None:
            return
        size = picture.sizeInBytes()
        if self._memory is None or len(self._memory) < size:
            name, self._memory = create_memory(size)
            self._loop.tell(memory=name, size=size)
        pixels.setsize(size)
        self._memory[:size] = pixels  # type: ignore[call-overload]
        self._memory_is_free = False
        shape = [picture.width(), picture.height(), picture.bytesPerLine(), picture.format().value]
        self._loop.tell(frame=shape, number=self._order_number)


def main() -> int:
    """Reads orders as lines of JSON, and answers in the same way. `MediaPlayer` is the other side."""
    os.environ["QT_QPA_OFFSCREEN_NO_GLX"] = "1"
    application = QGuiApplication([*sys.argv[:1], "-platform", "offscreen"])
    loop = WorkerLoop()
    loop.tell(busy=True)
    worker = MediaWorker(loop)
    loop.serve(worker.obey, worker.beat)
    os._exit(application.exec())

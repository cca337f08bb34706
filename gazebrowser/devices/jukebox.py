"""Plays files and radio streams with Qt Multimedia."""

from __future__ import annotations

from collections.abc import Sequence

from PyQt6.QtCore import QObject, QTimer, QUrl
from PyQt6.QtGui import QImage
from PyQt6.QtMultimedia import QMediaPlayer, QVideoSink

from gazebrowser.core.addresses import is_web
from gazebrowser.core.hook import Hook
from gazebrowser.devices.media_player import media_player, safe_to_disconnect
from gazebrowser.profile.media_list import Track


class Jukebox(QObject):
    """A player with a queue of tracks."""

    def __init__(self) -> None:
        super().__init__()
        self.changed: Hook[[]] = Hook()
        self.tracks: Sequence[Track] = ()
        self.index = 0
        self.failed = False
        self.player, self.output = media_player(self)
        self.sink = safe_to_disconnect(QVideoSink(self))
        self.player.setVideoSink(self.sink)
        self.player.errorOccurred.connect(self._failed)
        self.player.mediaStatusChanged.connect(self._status_changed)
        self.player.playbackStateChanged.connect(lambda: self.changed())

    @property
    def track(self) -> Track | None:
        return self.tracks[self.index] if self.tracks else None

    @property
    def playing(self) -> bool:
        return self.player.isPlaying()

    def picture(self) -> QImage | None:
        frame = self.sink.videoFrame()
        return frame.toImage() if self.player.hasVideo() and frame.isValid() else None

    def play(self, tracks: Sequence[Track], index: int) -> None:
        self.tracks, self.index, self.failed = tracks, index % len(tracks), False
        source = tracks[self.index].source
        self.player.setSource(QUrl(source) if is_web(source) else QUrl.fromLocalFile(source))
        self.player.play()

    def step(self, by: int) -> None:
        if self.tracks:
            self.play(self.tracks, self.index + by)

    def toggle(self) -> None:
        if self.playing:
            self.player.pause()
        else:
            self.player.play()

    def seek(self, seconds: float) -> None:
        self.player.setPosition(
            min(max(0, self.player.position() + round(1000 * seconds)), self.player.duration())
        )

    def turn_volume(self, by: float) -> None:
        self.output.setVolume(min(max(self.output.volume() + by, 0.0), 1.0))

    def stop(self) -> None:
        self.tracks = ()
        self.player.setSource(QUrl())

    def _failed(self) -> None:
        self.failed = True
        self.changed()

    def _status_changed(self, status: QMediaPlayer.MediaStatus) -> None:
        if status == QMediaPlayer.MediaStatus.EndOfMedia and self.index + 1 < len(self.tracks):
            QTimer.singleShot(0, lambda: self.step(1))
        self.changed()

"""Plays a queue of files and radio streams."""

from __future__ import annotations

from collections.abc import Sequence

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QImage

from gazebrowser.core.addresses import is_web
from gazebrowser.devices.media_player import MediaPlayer
from gazebrowser.profile.media_list import Track


class Jukebox:
    """A player with a queue of tracks."""

    def __init__(self) -> None:
        self.tracks: Sequence[Track] = ()
        self.index = 0
        self.player = MediaPlayer()
        self.changed = self.player.changed
        self.player.finished.add(self._play_next)

    @property
    def track(self) -> Track | None:
        return self.tracks[self.index] if self.tracks else None

    @property
    def playing(self) -> bool:
        return self.player.playing

    @property
    def failed(self) -> bool:
        return self.player.state.failed

    def picture(self) -> QImage | None:
        return self.player.picture

    def play(self, tracks: Sequence[Track], index: int) -> None:
        self.tracks = tracks
        self.index = index % len(tracks)
        source = tracks[self.index].source
        url = QUrl(source) if is_web(source) else QUrl.fromLocalFile(source)
        self.player.load(url.toEncoded().data().decode())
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
        state = self.player.state
        self.player.go_to(min(max(0, state.position_ms + round(1000 * seconds)), state.duration_ms))

    def turn_volume(self, by: float) -> None:
        self.player.set_volume(min(max(self.player.volume + by, 0.0), 1.0))

    def stop(self) -> None:
        self.tracks = ()
        self.player.load("")

    def close(self) -> None:
        """Stops, and ends the player's process, which would otherwise wait a while for another track."""
        self.stop()
        self.player.close()

    def _play_next(self) -> None:
        if self.index + 1 < len(self.tracks):
            self.step(1)

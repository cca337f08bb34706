"""A player of music and video that cannot freeze the window, since a child process does the playing."""

from __future__ import annotations

import mmap
from contextlib import suppress
from dataclasses import dataclass, field, replace

from PyQt6.QtGui import QImage

from gazebrowser.core.child_process import Ending
from gazebrowser.core.hook import Hook
from gazebrowser.devices.child_process import JsonChild, Message
from gazebrowser.devices.own_sounds import sound_makers
from gazebrowser.devices.shared_picture import open_memory

_START_PATIENCE_S = 20
_PATIENCE_S = 6


@dataclass(frozen=True)
class MediaState:
    """What the child last reported. The fields that change all the time do not count in a comparison."""

    failed: bool = False
    ended: bool = False
    position_ms: int = field(default=0, compare=False)
    duration_ms: int = 0
    seekable: bool = False
    has_video: bool = False
    has_audio: bool = False
    subtitle: str = field(default="", compare=False)
    subtitle_tracks: list[str] = field(default_factory=list)  # their languages


class MediaPlayer:
    """Plays one source. No call waits: it notes what is wanted, and `state` follows.

    A child that hangs is ended, and the player is then paused and `hung`. `play` goes on from the same place.
    """

    def __init__(self) -> None:
        self.changed: Hook[[]] = Hook()
        self.finished: Hook[[]] = Hook()  # the source was played to its end
        self.picture_changed: Hook[[]] = Hook()
        self.state = MediaState()
        self.picture: QImage | None = None
        self.playing = False
        self.hung = False
        self.volume = 1.0
        self.speed = 1.0
        self.child: JsonChild | None = None
        self._muted = False
        self._is_hushed = False
        self._is_held = False
        self._subtitle_track = -1
        self._source = ""
        self._orders = 0
        self._source_order = 0  # the number of the order that set the source
        self._memory: mmap.mmap | None = None
        sound_makers.add(self)

    @property
    def is_audible(self) -> bool:
        return self.playing and self.child is not None and not self._muted

    def hush(self, is_hushed: bool) -> None:
        self._is_hushed = is_hushed
        self.set_muted(self._muted)

    def load(self, url: str) -> None:
        """Takes a new source, paused. An empty one unloads the present one."""
        self._source = url
        self._subtitle_track = -1
        self.state = MediaState()
        self.picture = None
        self.playing = False
        self.hung = False
        self._order(source=url)
        self._source_order = self._orders
        self.changed()

    def play(self) -> None:
        if not self._source:
            return
        if self.state.failed:
            self.load(self._source)
        self.playing = True
        self.hung = False
        if self.child is None:
            self._start()
        else:
            self._order(playing=not self._is_held)
        self.changed()

    def pause(self) -> None:
        if self.playing:
            self.playing = False
            self._order(playing=False)
            self.changed()

    def hold(self, is_held: bool) -> None:
        """Stops the clock while the source has nothing to give, or lets it go on. `playing` stays as it is."""
        self._is_held = is_held
        if self.playing:
            self._order(playing=not is_held)

    def halt(self, state: MediaState) -> None:
        """Ends the child, and stands paused in that state. A child that waits for a source cannot take another."""
        self.close()
        self.state = state
        self.playing = False
        self._is_held = False

    def go_on_with(self, url: str) -> None:
        """Plays the same film from another address, at the place of `state`."""
        self.halt(self.state)
        self._source = url
        self.play()

    def go_to(self, position_ms: int) -> None:
        self.state = replace(self.state, position_ms=position_ms)
        self._order(position_ms=position_ms)

    def set_volume(self, volume: float) -> None:
        self.volume = volume
        self._order(volume=volume)

    def set_muted(self, muted: bool) -> None:
        self._muted = muted
        self._order(muted=muted or self._is_hushed)

    def set_speed(self, speed: float) -> None:
        self.speed = speed
        self._order(speed=speed)

    def show_subtitles(self, track: int) -> None:
        """Turns on one of `state.subtitle_tracks`, or none with -1."""
        self._subtitle_track = track
        self._order(subtitle_track=track)

    def close(self) -> None:
        """Ends the child."""
        self._memory = None
        if self.child is not None:
            self.child.stop()
            self.child = None

    def _start(self) -> None:
        self.child = JsonChild("_media", self._hear, self._note_end)
        self.child.set_deadline(_START_PATIENCE_S)
        self._order(
            source=self._source,
            volume=self.volume,
            muted=self._muted or self._is_hushed,
            speed=self.speed,
            position_ms=0 if self.state.ended else self.state.position_ms,
            subtitle_track=self._subtitle_track,
            playing=self.playing and not self._is_held,
        )

    def _order(self, **wanted: object) -> None:
        self._orders += 1
        if self.child is not None:
            self.child.order(number=self._orders, **wanted)

    def _hear(self, message: Message) -> None:
        assert self.child is not None
        self.child.set_deadline(_PATIENCE_S)
        number = message.pop("number", None)
        if "memory" in message:
            self._memory = None
            with suppress(OSError):
                self._memory = open_memory(message["memory"], message["size"])
        elif "frame" in message:
            self._take_frame(message["frame"], number >= self._source_order)
        elif number == self._orders:  # an earlier report does not know of the latest order
            self._take_state(MediaState(**message))

    def _take_frame(self, shape: list[int], is_current: bool) -> None:
        width, height, stride, form = shape
        if is_current and self._memory is not None:
            shared = QImage(self._memory, width, height, stride, QImage.Format(form))  # type: ignore[call-overload]
            self.picture = shared.copy()
            self.picture_changed()
        if self.child is not None:
            self.child.order(frame_taken=True)

    def _take_state(self, state: MediaState) -> None:
        before = self.state
        was_playing = self.playing
        self.state = state
        if state.failed or state.ended:
            self.playing = False
        if state != before or self.playing != was_playing:
            self.changed()
        if state.ended and not before.ended:
            self.finished()

    def _note_end(self, ending: Ending) -> None:
        self.close()
        if ending is Ending.HUNG:
            self.playing = False
            self.hung = bool(self._source)
            self.changed()
        elif self._source and ending is Ending.FINISHED:  # it had been idle, and left as the new source came
            self._start()
        elif self._source:
            self.playing = False
            self.state = replace(self.state, failed=True)
            self.changed()

"""The browser's own player."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtGui import QColor, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.video.playback import CaptionTrack, Playback
from gazebrowser.overlays.look import HexColour, Look, qrect
from gazebrowser.screens.browsing.player import clock_text, play_button
from gazebrowser.screens.pictures import Framed
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.tiles import TileScreen, add_question
from gazebrowser.screens.view import Button, Text, View

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SEEK_S = 15
_SPEEDS = (0.5, 0.75, 1.0, 1.25, 1.5, 2.0)
_CLOCK_MS = 500
_CAPTION_SIZE = 1.4


@dataclass(frozen=True)
class _Picture:
    """Paints the frame and the caption of the moment."""

    playback: Playback
    rect: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        rect = self.rect
        picture = self.playback.jukebox.picture()
        if picture is None:
            painter.fillRect(qrect(rect), Qt.GlobalColor.black)
        else:
            Framed(picture, rect)(painter)
        is_held_up = self.playback.is_waiting and self.playback.jukebox.playing
        if words := tr("Waiting for the network…") if is_held_up else self.playback.caption:
            widest = max(look.text_width(line, _CAPTION_SIZE) for line in words.split("\n"))
            width = min(widest + 2 * look.em, 0.7 * rect.width)
            height = min(look.text_height(words, width, _CAPTION_SIZE) + look.em / 2, rect.height / 2)
            box = Rect(rect.centre.x - width / 2, rect.bottom - height - look.em, width, height)
            painter.fillRect(qrect(box), QColor(0, 0, 0, 210))
            look.text(painter, box, words, _CAPTION_SIZE, HexColour("#ffffff"))


class VideoScreen(Screen):
    """Plays what the page could not. Back stops it, and returns to the page."""

    name = "video"
    needs = "a video that the engine cannot decode"

    def __init__(self, app: App, playback: Playback, title: str) -> None:
        super().__init__(app.shell)
        self.playback = playback
        self.full_screen = False
        self._app = app
        self._title = title
        self._timer = QTimer()
        self._timer.timeout.connect(self._tick)
        self._timer.start(_CLOCK_MS)
        playback.jukebox.player.picture_changed.add(self._redraw)

    def back(self) -> None:
        if self.full_screen:
            self.full_screen = False
        else:
            self.close()

    def closed(self) -> None:
        self._timer.stop()
        self.playback.jukebox.player.picture_changed.remove(self._redraw)
        self.playback.stop()

    def while_resting(self, view: View) -> bool:
        view.painters.append(_Picture(self.playback, self.shell.layout.page, self.shell.layout.look))
        return True

    def compose(self) -> View:
        box = self.playback.jukebox
        layout = self.shell.layout
        fault = self.playback.fault
        player = box.player
        view = View(self._title, "play-circle-outline")
        if fault:
            return self._fault_view(view, fault)
        waiting = tr("Waiting for the network…") if self.playback.is_waiting else ""
        if not (player.state.has_video or player.state.has_audio):
            view.texts.append(Text(layout.content, waiting or tr("Loading…"), 1.5))
            return self.add_panels(view)
        at_s = player.state.position_ms / 1000
        length_s = player.state.duration_ms / 1000
        times = clock_text(at_s) + (f" / {clock_text(length_s)}" if length_s else "")
        view.subtitle = f"{times} · {tr('Volume')} {player.volume:.0%}"
        if waiting:
            view.subtitle = f"{times} · {waiting}"
        if player.hung:
            view.subtitle = tr("The sound system is not responding.")
        view.progress = round(100 * at_s / length_s) if length_s else None
        if player.state.has_video or self.playback.caption_track:
            view.painters.append(_Picture(self.playback, self._area, layout.look))
        else:
            side = 2 * layout.button_px
            sign = Rect.around(layout.page.centre, side, side)
            view.texts.append(Text(sign, "", role="accent", icon="music-circle-outline"))
        if self.full_screen:
            view.panels = False
            return self.add_panels(view)
        seek = box.seek if player.state.seekable else None
        right = [
            play_button(box.playing, self.playback.toggle),
            Button("rewind", tr("Rewind"), "rewind-15", seek and partial(seek, -_SEEK_S)),
            Button("skip", tr("Skip"), "fast-forward-15", seek and partial(seek, _SEEK_S)),
            Button("volume_up", tr("Louder"), "volume-plus", partial(box.turn_volume, 0.2)),
            Button("volume_down", tr("Quieter"), "volume-minus", partial(box.turn_volume, -0.2)),
        ]
        enlarge = partial(setattr, self, "full_screen", True) if player.state.has_video else None
        more = partial(self.shell.open, VideoOptionsScreen(self))
        left = [
            Button("full_screen", tr("Full screen"), "fullscreen", enlarge),
            Button("video_options", tr("Speed and captions"), "tune-variant", more),
        ]
        return self.add_panels(view, left, right)

    def _fault_view(self, view: View, fault: str) -> View:
        """Says why nothing plays, and offers to go on from the same place or a little later."""
        state = self.playback.jukebox.player.state
        answers = [Button("try_again", tr("Try again"), "refresh", self.playback.try_again, style="primary")]
        if state.seekable:
            answers.append(Button("skip", tr("Skip"), "fast-forward-15", self._skip_fault))
        time = clock_text(state.position_ms / 1000)
        place = tr("The video will continue from {time}.", time=time) if state.position_ms else ""
        add_question(
            view,
            self.shell,
            "alert-outline",
            tr("The video cannot be played right now."),
            f"{fault}\n{place}".strip(),
            answers,
        )
        return self.add_panels(view)

    def _skip_fault(self) -> None:
        self.playback.jukebox.seek(_SEEK_S)
        self.playback.try_again()

    @property
    def _area(self) -> Rect:
        layout = self.shell.layout
        return layout.bounds if self.full_screen and not self.shell.paused else layout.page

    def _redraw(self) -> None:
        if self.shell.stack[-1:] == [self]:
            self._app.window.canvas.redraw(self._area)

    def _tick(self) -> None:
        # A video must not drown the person's voice, or a call for help.
        if any(screen.interrupts for screen in self.shell.stack) or self.shell.notices.alarming:
            self.playback.jukebox.player.pause()
        if self.shell.stack[-1:] == [self]:
            self._redraw()
            self.shell.refresh()


class VideoOptionsScreen(TileScreen):
    """Sets the player's speed and captions, and jumps to a place."""

    name = "video_options"
    icon = "tune-variant"
    needs = VideoScreen.needs
    tile_size = (1.3, 1.0)

    def __init__(self, video: VideoScreen) -> None:
        super().__init__(video.shell)
        self._playback = video.playback
        self._player = video.playback.jukebox.player

    def title(self) -> str:
        return tr("Speed and captions")

    def tiles(self) -> Sequence[Button]:
        playback = self._playback
        player = self._player
        captions = [
            Button(
                f"captions:{at}",
                track.name[:40] or tr("Captions"),
                "closed-caption-outline",
                partial(self._caption, track),
                checked=track == playback.caption_track,
            )
            for at, track in enumerate(playback.caption_tracks)
        ]
        speeds = [
            Button(
                f"speed:{speed:g}",
                f"{speed:g}×",
                "speedometer",
                partial(self._speed, speed),
                checked=speed == player.speed or None,
            )
            for speed in _SPEEDS
        ]
        can_jump = player.state.seekable and player.state.duration_ms > 0
        places = [player.state.duration_ms * tenth // 10 for tenth in range(10)] if can_jump else []
        jumps = [
            Button(f"jump:{at}", clock_text(place / 1000), "clock-outline", partial(self._jump, place))
            for at, place in enumerate(places)
        ]
        return [*captions, *speeds, *jumps]

    def _caption(self, track: CaptionTrack) -> None:
        self._playback.show_captions(None if track == self._playback.caption_track else track)
        self.close()

    def _speed(self, speed: float) -> None:
        self._player.set_speed(speed)
        self.close()

    def _jump(self, place_ms: int) -> None:
        self._player.go_to(place_ms)
        self.close()

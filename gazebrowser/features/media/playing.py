"""What is playing: a track, a video, or a slide show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.addresses import is_web
from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.media.previews import Previews
from gazebrowser.features.media.track_picture import Cover, Progress
from gazebrowser.profile.media_list import VIDEO, Track
from gazebrowser.screens.browsing.player import clock_text, play_button
from gazebrowser.screens.pictures import Framed, read_picture
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, Text, View

if TYPE_CHECKING:
    from PyQt6.QtGui import QImage

    from gazebrowser.devices.jukebox import Jukebox

_VIDEO_MS = 40
_SOUND_MS = 500
_SLIDE_PX = 2560


def is_film(track: Track) -> bool:
    return track.source.lower().endswith(VIDEO)


class PlayingScreen(Screen):
    """Shows the playing track or video, with its controls. Sound goes on after it is left, but a video stops."""

    name = "playing"
    needs = "a file to play"

    def __init__(self, shell: Shell, jukebox: Jukebox, tags: Previews) -> None:
        super().__init__(shell)
        self._jukebox = jukebox
        self._tags = tags
        self._timer = QTimer()
        self._timer.timeout.connect(shell.refresh)
        self._timer.start(_SOUND_MS)

    def closed(self) -> None:
        self._timer.stop()
        if self._jukebox.player.state.has_video:
            self._jukebox.stop()

    def while_resting(self, view: View) -> bool:
        self._show(view, self.shell.layout.content)
        return True

    def compose(self) -> View:
        jukebox = self._jukebox
        layout = self.shell.layout
        state = jukebox.player.state
        track = jukebox.track or Track("", "")
        view = View(track.name, "music", f"{tr('Volume')} {jukebox.player.volume:.0%}")
        play, previous, following = self._main_buttons()
        volume = [
            Button("volume_up", tr("Louder"), "volume-plus", partial(jukebox.turn_volume, 0.2)),
            Button("volume_down", tr("Quieter"), "volume-minus", partial(jukebox.turn_volume, -0.2)),
        ]
        left = [
            Button(
                "rewind", tr("Rewind"), "rewind-30", partial(jukebox.seek, -30) if state.seekable else None
            ),
            Button(
                "skip", tr("Skip"), "fast-forward-30", partial(jukebox.seek, 30) if state.seekable else None
            ),
        ]
        if is_film(track) or state.has_video:
            times = clock_text(state.position_ms / 1000)
            if state.duration_ms:
                times += f" / {clock_text(state.duration_ms / 1000)}"
            view.subtitle = f"{times} · {view.subtitle}"
            self._show(view, layout.content)
            return self.add_panels(view, left, [play, *volume, previous, following])
        height = max(1.1 * layout.button_px, 0.3 * layout.content.height)
        above, row = layout.content.split_top(layout.content.height - height)
        self._show(view, above)
        view.place([previous, play, following], row.grid(3, 1))
        return self.add_panels(view, left, volume)

    def _main_buttons(self) -> tuple[Button, Button, Button]:
        jukebox = self._jukebox
        many = len(jukebox.tracks) > 1
        earlier = partial(jukebox.step, -1) if many else None
        later = partial(jukebox.step, 1) if many else None
        return (
            play_button(jukebox.playing, jukebox.toggle),
            Button("previous", tr("Previous"), "skip-previous", earlier, undone_by="next"),
            Button("next", tr("Next"), "skip-next", later, undone_by="previous"),
        )

    def _show(self, view: View, area: Rect) -> None:
        """Adds the film's picture to the view, or else the track's cover, words and progress within `area`."""
        jukebox = self._jukebox
        period_ms = _VIDEO_MS if jukebox.player.state.has_video and jukebox.playing else _SOUND_MS
        if period_ms != self._timer.interval():
            self._timer.start(period_ms)
        fault = tr("This cannot be played.") if jukebox.failed else ""
        if jukebox.player.hung:
            fault = tr("The sound system is not responding.")
        if not fault and (picture := jukebox.picture()):
            view.painters.append(Framed(picture, self.shell.layout.page))
        elif jukebox.track is not None and (fault or not is_film(jukebox.track)):
            self._show_track(view, area, jukebox.track, fault)

    def _show_track(self, view: View, area: Rect, track: Track, fault: str) -> None:
        look = self.shell.layout.look
        is_stream = is_web(track.source)
        self._tags.want([] if is_stream else [Path(track.source)])
        tags, picture = self._tags.get(Path(track.source))
        side = min(0.84 * area.height, 0.4 * area.width)
        area = Rect.around(area.centre, area.width - 2 * look.gap, side)
        cover, words = area.split_left(side)
        words = look.mirrored(words.split_left(0.9 * look.degree)[1], area)
        icon = "alert-outline" if fault else "radio" if is_stream else "music"
        key = picture.cacheKey() if picture else 0
        view.painters.append(Cover(look.mirrored(cover, area), look, icon, picture, key))
        words, progress = words.split_top(side - min(2.2 * look.line_height(), 0.25 * side))
        lines = [
            Text(words, tags.title or track.name, 2.3, bold=True, align="start"),
            Text(words, fault or tags.artist, 1.6, "caution" if fault else "ink", align="start"),
            Text(words, tags.album, 1.2, "soft_ink", align="start"),
        ]
        heights = [1.1 * look.text_height(line.text, words.width, line.size, line.bold, 3) for line in lines]
        squeeze = min(1.0, words.height / max(sum(heights), 1))
        rest = Rect.around(words.centre, words.width, squeeze * sum(heights))
        for line, height in zip(lines, heights, strict=True):
            place, rest = rest.split_top(squeeze * height)
            view.texts.append(replace(line, rect=place))
        state = self._jukebox.player.state
        if not fault:
            view.gauges.append(Progress(progress, look, state.position_ms // 1000, state.duration_ms // 1000))


class SlidesScreen(Screen):
    """Shows a folder's pictures in turn."""

    name = "slides"
    needs = "a folder of photos"

    def __init__(self, shell: Shell, paths: Sequence[Path], index: int) -> None:
        super().__init__(shell)
        self.paths = paths
        self.index = index
        self._picture: QImage | None = None
        self._fault = ""
        self._timer = QTimer()
        self._timer.timeout.connect(partial(self._step, 1))
        self._toggle()
        self._step(0)

    def closed(self) -> None:
        self._timer.stop()

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(
            self.paths[self.index].stem,
            "image-outline",
            tr("{number} of {count}", number=self.index + 1, count=len(self.paths)),
        )
        if self._picture is None:
            view.texts.append(Text(layout.content, self._fault, 1.3))
        else:
            view.painters.append(Framed(self._picture, layout.page))
        right = [
            play_button(self._timer.isActive(), self._toggle),
            Button("previous", tr("Previous"), "skip-previous", partial(self._step, -1), undone_by="next"),
            Button("next", tr("Next"), "skip-next", partial(self._step, 1), undone_by="previous"),
        ]
        return self.add_panels(view, right=right)

    def _toggle(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
        else:
            self._timer.start(round(1000 * self.shell.settings.number("media.slide_s")))

    def _step(self, by: int) -> None:
        self.index = (self.index + by) % len(self.paths)
        try:
            self._picture = read_picture(self.paths[self.index], _SLIDE_PX)
        except InputError as error:
            self._picture = None
            self._fault = str(error)
        if self._timer.isActive():
            self._timer.start()
        self.shell.refresh()

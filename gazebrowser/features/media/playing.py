"""What is playing: a track, a video, or a slide show."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer

from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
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


class PlayingScreen(Screen):
    """Shows the playing track or video, with its controls. Sound goes on after it is left, but a video stops."""

    name = "playing"
    needs = "a file to play"

    def __init__(self, shell: Shell, jukebox: Jukebox) -> None:
        super().__init__(shell)
        self._jukebox = jukebox
        self._timer = QTimer()
        self._timer.timeout.connect(shell.refresh)
        self._timer.start(_SOUND_MS)

    def closed(self) -> None:
        self._timer.stop()
        if self._jukebox.player.state.has_video:
            self._jukebox.stop()

    def compose(self) -> View:
        jukebox = self._jukebox
        layout = self.shell.layout
        name = jukebox.track.name if jukebox.track else ""
        length_s = jukebox.player.state.duration_ms / 1000
        times = clock_text(jukebox.player.state.position_ms / 1000)
        if length_s:
            times += f" / {clock_text(length_s)}"
        view = View(name, "music", f"{times} · {tr('Volume')} {jukebox.player.volume:.0%}")
        period_ms = _VIDEO_MS if jukebox.player.state.has_video and jukebox.playing else _SOUND_MS
        if period_ms != self._timer.interval():
            self._timer.start(period_ms)
        fault = tr("This cannot be played.") if jukebox.failed else ""
        if jukebox.player.hung:
            fault = tr("The sound system is not responding.")
        if not fault and (picture := jukebox.picture()):
            view.painters.append(Framed(picture, layout.page))
        else:
            above, below = layout.content.grid(1, 2)
            icon = Rect.around(
                above.centre._replace(y=above.bottom - layout.button_px),
                2 * layout.button_px,
                2 * layout.button_px,
            )
            view.texts.append(
                Text(icon, "", role="accent", icon="alert-outline" if fault else "music-circle-outline")
            )
            view.texts.append(Text(below, f"{name}\n{fault}".strip(), 1.8, top=True))
        many = len(jukebox.tracks) > 1
        seekable = jukebox.player.state.seekable
        right = [
            play_button(jukebox.playing, jukebox.toggle),
            Button("volume_up", tr("Louder"), "volume-plus", partial(jukebox.turn_volume, 0.2)),
            Button("volume_down", tr("Quieter"), "volume-minus", partial(jukebox.turn_volume, -0.2)),
            Button(
                "previous",
                tr("Previous"),
                "skip-previous",
                partial(jukebox.step, -1) if many else None,
                undone_by="next",
            ),
            Button(
                "next",
                tr("Next"),
                "skip-next",
                partial(jukebox.step, 1) if many else None,
                undone_by="previous",
            ),
        ]
        left = [
            Button("rewind", tr("Rewind"), "rewind-30", partial(jukebox.seek, -30) if seekable else None),
            Button("skip", tr("Skip"), "fast-forward-30", partial(jukebox.seek, 30) if seekable else None),
        ]
        return self.add_panels(view, left, right)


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

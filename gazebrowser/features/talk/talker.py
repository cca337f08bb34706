"""What the talk screens share: the voice, the boards, and the last things said."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QImageReader, QPainter, QPixmap

from gazebrowser.app.background import Background
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.devices.speech import Speech, Voice
from gazebrowser.features.talk.home import Home
from gazebrowser.features.talk.large_words import LargeWordsScreen
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.features.talk.stored.home_calls import Call, HomeCalls
from gazebrowser.overlays.look import has_icon
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button

_LONGEST_IN_LINE = 40  # letters
_SVG_PX = 300


@lru_cache(maxsize=100)
def _picture(path: Path) -> QPixmap | None:
    """Reads a picture and puts it on white, since most symbols are black lines on a transparent ground."""
    reader = QImageReader(str(path))
    if path.suffix == ".svg":
        reader.setScaledSize(reader.size().scaled(_SVG_PX, _SVG_PX, Qt.AspectRatioMode.KeepAspectRatio))
    if (image := reader.read()).isNull():
        return None
    picture = QPixmap(image.size())
    picture.fill(Qt.GlobalColor.white)
    with QPainter(picture) as painter:
        painter.drawImage(0, 0, image)
    return picture


class Talker:
    """Says tiles and texts, and carries out what a tile switches."""

    def __init__(self, shell: Shell, background: Background) -> None:
        self.shell = shell
        self.background = background
        self.said: deque[str] = deque(maxlen=3)
        self.voiceless = False
        self.practice: Hook[[Tile]] = Hook()  # while something listens here, tiles leave the real home alone
        self.used: Hook[[Tile]] = Hook()  # a tile was chosen in earnest, and not for practice
        self.speech = Speech(self._voice, natural=True)
        self.speech.fell_back.add(
            lambda: shell.notices.show_briefly(
                tr("The natural voice failed, so the system's voice speaks."), "alert-outline"
            )
        )
        self.speech.changed.add(shell.refresh)

    @cached_property
    def boards(self) -> Boards:
        return Boards(self.shell.profile.documents)

    @cached_property
    def home_calls(self) -> HomeCalls:
        return HomeCalls.load(self.shell.profile.documents)

    @cached_property
    def home(self) -> Home:
        return Home()

    def close(self) -> None:
        self.speech.close()

    def speak(
        self, text: str, done: Callable[[bool], object] = lambda _: None, recording: Path | None = None
    ) -> None:
        """Speaks the text, or plays its recording. `done` learns whether it could be heard."""

        def ended(spoken: bool) -> None:
            self.voiceless = not spoken
            if not spoken:
                self.shell.notices.show_briefly(
                    tr("There is no voice or no speaker, so the words are shown instead."), "volume-off"
                )
            done(spoken)
            self.shell.refresh()

        self.speech.say(text, ended, recording)

    def say(self, text: str, in_view: bool = True, recording: Path | None = None) -> None:
        """Speaks the text as the person's own words, and adds it to what was said.

        If it cannot be spoken and is not `in_view` of the listener, it fills the screen.
        """

        def ended(spoken: bool) -> None:
            if not spoken and (not in_view or len(text) > _LONGEST_IN_LINE) and self.shell.stack[-1:] == top:
                self.shell.open(LargeWordsScreen(self.shell, text))

        top = self.shell.stack[-1:]
        self.said.append(text)
        self.speak(text, ended, recording)

    def use(self, tile: Tile) -> None:
        """Carries out a tile: it makes the tile's call to the home, or else says its words."""
        practising = bool(self.practice)
        call = None if practising else self.home_calls.call_for(tile.id)
        self.practice(tile)
        if call is None:
            self.say(tile.says or tile.words, recording=self.recording_of(tile))
        else:
            self._switch(call, tile.words)
        if not practising:
            self.used(tile)

    def _switch(self, call: Call, words: str) -> None:
        def done(fault: str | None) -> None:
            self.said.append(f"{words} {'✗' if fault else '✓'}")
            outcome = f"{tr('That did not work.')} {fault}" if fault else tr("Done.")
            self.shell.notices.show_briefly(f"{words}: {outcome}", "alert-outline" if fault else "check")
            self.shell.refresh()

        self.home.send(call, done)

    def recording_of(self, tile: Tile) -> Path | None:
        path = self.shell.profile.folder / "sounds" / Path(tile.sound).name
        return path if path.is_file() else None

    def button_for(self, tile: Tile, action: Action) -> Button:
        picture = (
            _picture(self.shell.profile.folder / "pictures" / Path(tile.picture).name)
            if tile.picture
            else None
        )
        icon = tile.icon if has_icon(tile.icon) else "chat-outline"
        return Button(
            f"{'tile' if tile.tiles is None else 'board'}:{tile.id}",
            tile.words,
            icon,
            action,
            style="symbol" if picture else "plain",
            picture=picture,
            tint=(tile.colour, tile.border),
        )

    def stop_button(self) -> Button:
        return Button(
            "stop_speaking",
            tr("Stop speaking"),
            "volume-off",
            self.speech.stop if self.speech.speaking else None,
        )

    def _voice(self) -> Voice:
        settings = self.shell.settings
        return Voice(
            settings.text("speech.voice"), settings.text("language"), settings.number("speech.rate_wpm")
        )

"""What the talk screens share: the voice, the boards, and the last things said."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from pathlib import Path

from gazebrowser.app.background import Background
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.devices.loudspeaker import Outlet
from gazebrowser.devices.speech import Speech, Voice
from gazebrowser.features.talk.home import Home
from gazebrowser.features.talk.large_words import LargeWordsScreen
from gazebrowser.features.talk.pictures import button_id_of
from gazebrowser.features.talk.rules.sentence_bar import SPEAK, BuiltSentence
from gazebrowser.features.talk.rules.sentences import Sentence, is_same
from gazebrowser.features.talk.stored.boards import Boards, Tile
from gazebrowser.features.talk.stored.conversation import History, Shortcuts
from gazebrowser.features.talk.stored.home_calls import Call, HomeCalls
from gazebrowser.overlays.look import has_icon
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button

_LONGEST_IN_LINE = 40  # letters


class Talker:
    """Says tiles and texts, and carries out what a tile switches."""

    def __init__(self, shell: Shell, background: Background) -> None:
        self.shell = shell
        self.background = background
        self.said: deque[str] = deque(maxlen=3)
        self.voiceless = False
        self.practice: Hook[[Tile]] = Hook()  # while something listens here, tiles leave the real home alone
        self.used: Hook[[Tile]] = Hook()  # a tile was chosen in earnest, and not for practice
        # Opens Talk's keyboard, with that text if there is one.
        self.write: Callable[[str], object] = lambda _: None
        self.sentence = BuiltSentence()
        self.speech = Speech(self._voice, natural=True)
        self.speech.fell_back.add(
            lambda: shell.notices.show_briefly(
                tr("The natural voice failed, so the system's voice speaks."), "alert-outline"
            )
        )
        self.speech.changed.add(shell.refresh)
        shell.profile.words.sentences.forgotten.add(lambda word: self.history.forget(word))

    @cached_property
    def boards(self) -> Boards:
        return Boards(self.shell.profile.documents)

    @cached_property
    def history(self) -> History:
        return History(self.shell.profile.documents)

    @cached_property
    def shortcuts(self) -> Shortcuts:
        return Shortcuts(self.shell.profile.documents)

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

    def say(
        self, text: str, in_view: bool = True, recording: Path | None = None, is_kept: bool = True
    ) -> None:
        """Speaks the text as the person's own words, and adds it to what was said.

        If it cannot be spoken and is not `in_view` of the listener, it fills the screen.
        """

        def ended(spoken: bool) -> None:
            if not spoken and (not in_view or len(text) > _LONGEST_IN_LINE) and self.shell.stack[-1:] == top:
                self.shell.open(LargeWordsScreen(self.shell, text))

        top = self.shell.stack[-1:]
        self.said.append(text)
        if is_kept and not self.practice:
            self.history.add(text)
        self.speak(text, ended, recording)

    def remark(self, text: str) -> None:
        """Says something that is always at hand, and so needs no place in the history."""
        tile = self._tile_that_says(text)
        self.say(text, recording=self.recording_of(tile) if tile else None, is_kept=False)

    def say_typed(self, text: str) -> None:
        """Says a text. If it is a tile's, that tile's recording plays, and an urgent one calls as the tile would."""
        tile = self._tile_that_says(text)
        self.say(text, in_view=False, recording=self.recording_of(tile) if tile else None)
        if tile is not None and not self.practice:
            self.used(tile)

    def yes_and_no(self) -> list[Button]:
        return [
            Button("say_yes", tr("Yes"), "thumb-up-outline", partial(self.remark, tr("Yes")), prior=3),
            Button("say_no", tr("No"), "thumb-down-outline", partial(self.remark, tr("No")), prior=3),
        ]

    def sentences(self) -> Iterator[Sentence]:
        """Yields the sentences that may be suggested: those that were said, the latest first, and the tiles'."""
        for text, times in reversed(self.shell.profile.words.sentences.all().items()):
            yield Sentence(text, 1 + math.log(times + 1))
        for tile in self._speaking_tiles():
            yield Sentence(tile.says or tile.words, 2 if tile.urgent else 1)

    def _speaking_tiles(self) -> Iterator[Tile]:
        for board in self.boards.all:
            for tile in board.tiles or ():
                if (
                    (tile.says or not tile.link)
                    and not tile.actions
                    and self.home_calls.call_for(tile.id) is None
                ):
                    yield tile

    def _tile_that_says(self, text: str) -> Tile | None:
        tiles = [tile for tile in self._speaking_tiles() if is_same(tile.says or tile.words, text)]
        return max(tiles, key=lambda tile: (bool(tile.sound), tile.urgent), default=None)

    def say_built_sentence(self) -> None:
        """Says what the sentence bar holds, which ends that sentence."""
        if text := self.sentence.text:
            self.sentence.clear()
            self.say_typed(text)

    def use(self, tile: Tile, builds_sentence: bool = False) -> None:
        """Carries out a tile: it makes the tile's call to the home, or else says its words."""
        practising = bool(self.practice)
        call = None if practising else self.home_calls.call_for(tile.id)
        self.practice(tile)
        if call is None and builds_sentence:
            self._add_to_sentence(tile)
        elif call is None:
            self.say(tile.says or tile.words, recording=self.recording_of(tile))
        else:
            self._switch(call, tile.words)
        if not practising:
            self.used(tile)

    def _add_to_sentence(self, tile: Tile) -> None:
        for action in tile.actions:
            if action == SPEAK:
                self.say_built_sentence()
            else:
                self.sentence.apply(action)
        if not tile.actions:
            self.sentence.add(tile.says or tile.words)
            self.speak(tile.says or tile.words, recording=self.recording_of(tile))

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
        """Returns a tile's button, with its icon. `BoardScreen` adds the pictures of the tiles that are in view."""
        return Button(
            button_id_of(tile),
            tile.words,
            tile.icon if has_icon(tile.icon) else "chat-outline",
            action,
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
            settings.text("speech.voice"),
            settings.text("language"),
            settings.number("speech.rate_wpm"),
            Outlet(settings.text("speech.output"), settings.number("speech.volume_percent") / 100),
            self.shortcuts.pronunciations,
        )

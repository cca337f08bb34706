"""The screens that choose the voice and its speaker, and mend its pronunciation."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.devices.speech import PIPER
from gazebrowser.features.talk.talker import Talker
from gazebrowser.profile.model_store import stored_models
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button


class VoicesScreen(TileScreen):
    """Chooses the voice, by hearing it."""

    name = "voices"
    icon = "account-voice"

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._voices: list[tuple[str, str, str]] | None = None
        self._natural = [
            (PIPER + model.name, model.title, model.languages[0])
            for model in stored_models()
            if model.kind == "voice"
        ]
        talker.speech.system.list_voices(self._listed)

    def title(self) -> str:
        return tr("Voice")

    def message(self) -> str:
        return (
            tr("There is no voice or no speaker, so the words are shown instead.")
            if self._voices == [] and not self._natural
            else ""
        )

    def tiles(self) -> Sequence[Button]:
        language = self.shell.settings.text("language")
        chosen = self.shell.settings.text("speech.voice")
        voices = sorted(
            [*self._natural, *(self._voices or ())], key=lambda voice: not voice[2].startswith(language)
        )
        return [
            Button(
                f"voice:{voice}",
                name,
                "account-star-outline" if voice.startswith(PIPER) else "",
                partial(self._choose, voice),
                detail=code,
                checked=voice == chosen or None,
            )
            for voice, name, code in [("", tr("Automatic"), ""), *voices]
        ]

    def _listed(self, voices: list[tuple[str, str, str]]) -> None:
        self._voices = voices
        self.shell.refresh()

    def _choose(self, voice: str) -> None:
        self.shell.settings.set("speech.voice", voice)
        self._talker.speak(tr("Hello"))


class SpeakerScreen(TileScreen):
    """Chooses the speaker for speech, by hearing it."""

    name = "speech_output"
    icon = "speaker"
    tile_size = (2.4, 1.1)

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        loudspeaker().changed.add(self.shell.refresh)
        loudspeaker().prepare()

    def closed(self) -> None:
        loudspeaker().changed.remove(self.shell.refresh)

    def title(self) -> str:
        return tr("Speaker for speech")

    def message(self) -> str:
        return tr(
            "Pages, music and the alarm stay on the usual speaker. So does speech, while its own is unplugged."
        )

    def tiles(self) -> Sequence[Button]:
        chosen = self.shell.settings.text("speech.output")
        plugged_in = ["", *loudspeaker().devices]
        return [
            Button(
                f"output:{name}",
                name or tr("The usual speaker"),
                "speaker",
                partial(self._choose, name),
                detail="" if name in plugged_in else tr("It is not plugged in."),
                checked=name == chosen or None,
            )
            for name in dict.fromkeys([*plugged_in, chosen])
        ]

    def _choose(self, name: str) -> None:
        self.shell.settings.set("speech.output", name)
        self._talker.speak(tr("Hello"))


class PronunciationScreen(TileScreen):
    """Lists, adds, changes and removes the spellings by which the voice says a word."""

    name = "pronunciation"
    icon = "account-voice"
    tile_size = (2.4, 1.0)

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._talker = talker

    def title(self) -> str:
        return tr("Pronunciation")

    def message(self) -> str:
        return tr("If the voice says a name wrongly, spell it as it sounds. To remove a spelling, clear it.")

    def tiles(self) -> Sequence[Button]:
        ask = partial(ask_text, self.shell, tr("The word, as it is written"), self._ask_sound)
        known = [
            Button(f"pronunciation:{word}", word, "", partial(self._ask_sound, word), detail=spoken[:120])
            for word, spoken in sorted(self._talker.shortcuts.pronunciations.items())
        ]
        return [Button("add", tr("Add"), "plus", ask, style="primary"), *known]

    def _ask_sound(self, word: str) -> None:
        def save(spoken: str) -> None:
            shortcuts.set_pronunciation(word, spoken)
            self._talker.speak(word)

        shortcuts = self._talker.shortcuts
        if word:
            spoken = shortcuts.pronunciations.get(word.lower(), "")
            ask_text(self.shell, tr("How “{word}” sounds", word=word), save, spoken)

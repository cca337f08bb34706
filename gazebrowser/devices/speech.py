"""Speaks text with the best voice that works: a recording, then a Piper voice, then the system's."""

from __future__ import annotations

import logging
import re
import textwrap
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.hook import Hook
from gazebrowser.devices.loudspeaker import USUAL_OUTLET, Outlet, Sound, loudspeaker
from gazebrowser.devices.piper_process import PiperProcess
from gazebrowser.devices.system_voice import Job, SystemSpeech
from gazebrowser.devices.watchdog import Watchdog
from gazebrowser.profile.model_store import StoredModel, stored_models
from gazebrowser.text.spoken import language_of, with_pronunciations, with_signs_spelled

PIPER = "piper:"  # a Piper voice's id is this and the name of a stored model
_PIECE_CHARACTERS = 400
_BREATH_CHARACTERS = 120
_FIRST_VOICE_SHARE = 2 / 3  # of the patience, so that the voice after it can still begin within the whole
_SLOWEST_MS_A_CHARACTER = 250
_log = logging.getLogger(__name__)


class Voice(NamedTuple):
    """Which voice speaks, how fast, and where."""

    id: str
    language: str
    words_a_minute: float
    outlet: Outlet = USUAL_OUTLET
    pronunciations: Mapping[str, str] = {}


def pieces_of(text: str) -> list[str]:
    """Splits text for the system's voice into runs of whole sentences, short enough that speech starts soon."""
    pieces: list[str] = []
    for sentence in re.split(r"(?<=[.?!;])\s+|\n+", text):
        for part in textwrap.wrap(sentence, _PIECE_CHARACTERS):
            if pieces and len(pieces[-1]) + len(part) < _PIECE_CHARACTERS and pieces[-1][-1] in ".?!;":
                pieces[-1] += f" {part}"
            else:
                pieces.append(part)
    return pieces


def breaths_of(text: str) -> list[str]:
    """Splits text for Piper into single sentences, and long ones into clauses, since its delay grows with the
    length.
    """
    breaths: list[str] = []
    for sentence in re.split(r"(?<=[^.\s]{3}[.?!;])\s+|\n+", text):
        clauses = (
            re.split(r"(?<=[,:])\s+", sentence) if len(sentence) > _BREATH_CHARACTERS / 2 else [sentence]
        )
        breaths += [part for clause in clauses for part in textwrap.wrap(clause, _BREATH_CHARACTERS)]
    return breaths


def piper_voice(voice: Voice, language: str) -> StoredModel | None:
    """Returns the chosen Piper voice.

    If none is chosen, or the text is in another language, returns one that speaks that.
    """
    stored = [model for model in stored_models() if model.kind == "voice"]
    if voice.id and language == voice.language:
        return next((model for model in stored if PIPER + model.name == voice.id), None)
    return next((model for model in stored if language in model.languages), None)


class Speech:
    """Says one text at a time, and can be stopped at once. If `natural`, a Piper voice comes before the system's.

    A voice gives way to the next one when nothing of it has been heard for a while, at its start or halfway.
    """

    def __init__(self, voice: Callable[[], Voice], natural: bool = False) -> None:
        self.voice = voice
        self.patience_ms = 3000
        self.changed: Hook[[]] = Hook()
        self.fell_back: Hook[[]] = Hook()  # a Piper voice failed
        self.piper: PiperProcess | None = None
        self.system = SystemSpeech()
        self._natural = natural
        self._recording: Sound | None = None
        self._done: Callable[[bool], object] | None = None
        self._heard = False  # something of the present text
        self._voice_patience_ms = 0
        self._give_way: Callable[[], object] = self.stop
        self._watchdog = Watchdog(self._note_silence)
        self.system.advanced.add(self._note_sound)
        self.system.speaks_unwatched.add(self._wait_for_whole_piece)

    @property
    def speaking(self) -> bool:
        return self._done is not None

    def prepare(self) -> None:
        """Loads the Piper voice ahead of the first word. One that has failed gets another try."""
        loudspeaker().prepare()
        if self.piper is not None and self.piper.broken:
            self.drop_piper()
        self._piper_for(self.voice().language)

    def say(
        self, text: str, done: Callable[[bool], object] = lambda _: None, recording: Path | None = None
    ) -> None:
        """Speaks the text, or plays a `recording` in its place.

        `done` hears whether that worked, unless it is stopped first.
        """
        if self._heard:  # otherwise the person is trying again, which must not put off the next voice
            self._watchdog.stop()
        self._silence()
        self._heard = False
        self._done = done
        loudspeaker().prepare()
        if loudspeaker().fault == "hung":  # every voice would only wait for it
            self._end(False)
        elif recording is None:
            self._say_by_voice(text)
        else:
            self._play(recording, text)
        self.changed()

    def stop(self) -> None:
        self._done = None
        self._watchdog.stop()
        self._silence()
        self.changed()

    def close(self) -> None:
        self.stop()
        self.drop_piper()
        self.system.close()

    def drop_piper(self) -> None:
        piper = self.piper
        self.piper = None
        if piper is not None:
            piper.close()

    def _silence(self) -> None:
        if self._recording is not None:
            self._recording.stop()
            self._recording = None
        if self.piper is not None:
            self.piper.stop()
        self.system.stop()

    def _watch(self, give_way: Callable[[], object], share: float = 1.0) -> None:
        """Calls `give_way` if nothing is heard within that share of the patience."""
        self._give_way = give_way
        self._voice_patience_ms = round(share * self.patience_ms)
        if not self._watchdog.running:
            self._watchdog.start(self._voice_patience_ms)

    def _note_sound(self) -> None:
        self._heard = True
        self._watchdog.start(self._voice_patience_ms)

    def _note_silence(self) -> None:
        _log.warning("A voice %s, and gives way", "stopped halfway" if self._heard else "did not begin")
        self._give_way()

    def _wait_for_whole_piece(self, job: Job) -> None:
        self._watchdog.start(self.patience_ms + _SLOWEST_MS_A_CHARACTER * len(str(job["text"])))

    def _play(self, recording: Path, text: str) -> None:
        def ended(played: bool) -> None:
            self._watchdog.stop()
            self._silence()
            if played:
                self._end(True)
            else:
                _log.warning("A recording was not played, so a voice says its words")
                self._say_by_voice(text)

        self._watch(lambda: ended(False))
        self._recording = loudspeaker().play(recording, self.voice().outlet)
        self._recording.advanced.add(self._note_sound)
        self._recording.ended.add(ended)

    def _say_by_voice(self, text: str) -> None:
        voice = self.voice()
        language = language_of(text, voice.language)
        text = with_signs_spelled(with_pronunciations(text, voice.pronunciations), language)
        piper = self._piper_for(language)
        if piper is None:
            self._say_by_system(text)
        else:
            self._watch(piper.give_way, _FIRST_VOICE_SHARE)
            piper.outlet = voice.outlet
            piper.say(breaths_of(text), voice.words_a_minute, self._say_the_rest)

    def _piper_for(self, language: str) -> PiperProcess | None:
        model = piper_voice(self.voice(), language) if self._natural else None
        if model is None:
            return None
        if self.piper is None or self.piper.folder != model.folder:
            self.drop_piper()
            self.piper = PiperProcess(model.folder)
            self.piper.advanced.add(self._note_sound)
            self.piper.broke.add(self._restart_piper)
        return self.piper if self.piper.usable else None

    def _restart_piper(self) -> None:
        """Loads a voice again that had worked, once nothing is being said. One that never loaded is left alone."""
        if self.piper is not None and self.piper.broken and self.piper.ready and not self.speaking:
            self.prepare()

    def _say_the_rest(self, unsaid: list[str]) -> None:
        if not unsaid:
            self._end(True)
            return
        _log.warning("The Piper voice gave way to the system's")
        if self.piper is None or self.piper.broken or (self.piper.ready and not self.piper.usable):
            self.fell_back()
        self._watchdog.stop()
        self._say_by_system(" ".join(unsaid))

    def _say_by_system(self, text: str) -> None:
        self._watch(self.system.give_up)
        self.system.outlet = self.voice().outlet
        self.system.say([self._job_for(piece) for piece in pieces_of(text)], self._end)

    def _job_for(self, piece: str) -> Job:
        voice = self.voice()
        language = language_of(piece, voice.language)
        return {
            "text": piece,
            "voice": voice.id if language == voice.language else "",
            "language": language,
            "rate": round(voice.words_a_minute),
        }

    def _end(self, spoken: bool) -> None:
        done = self._done
        self.stop()
        self._restart_piper()
        if not spoken:
            _log.warning("No voice could speak")
        if done is not None:
            done(spoken)

"""Speaks text. A child process makes the sound, so a stuck engine can be ended."""

from __future__ import annotations

import json
import re
import tempfile
import textwrap
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PyQt6.QtCore import QObject, QProcess, QTimer, QUrl

from gazebrowser.core.files import scratch_folder
from gazebrowser.core.hook import Hook
from gazebrowser.core.resources import own_command
from gazebrowser.devices.piper_process import PiperProcess
from gazebrowser.profile.model_store import StoredModel, stored_models

if TYPE_CHECKING:
    from PyQt6.QtMultimedia import QMediaPlayer

PIPER = "piper:"  # and the name of a stored model, make a voice's id
_PIECE_CHARACTERS, _BREATH_CHARACTERS = 400, 120
_ROOM_MB = 6  # for two pieces
_SCRIPTS = {"el": "[\u0370-\u03ff]", "he": "[\u0590-\u05ff]"}


class Voice(NamedTuple):
    """Which voice speaks, and how fast."""

    id: str
    language: str
    words_a_minute: float


def pieces_of(text: str) -> list[str]:
    """Whole sentences, few enough at a time that speech starts soon."""
    pieces: list[str] = []
    for sentence in re.split(r"(?<=[.?!;])\s+|\n+", text):
        for part in textwrap.wrap(sentence, _PIECE_CHARACTERS):
            if pieces and len(pieces[-1]) + len(part) < _PIECE_CHARACTERS and pieces[-1][-1] in ".?!;":
                pieces[-1] += f" {part}"
            else:
                pieces.append(part)
    return pieces


def breaths_of(text: str) -> list[str]:
    """Single sentences, and long ones by their clauses: Piper's delay grows with the length."""
    breaths: list[str] = []
    for sentence in re.split(r"(?<=[^.\s]{3}[.?!;])\s+|\n+", text):
        clauses = (
            re.split(r"(?<=[,:])\s+", sentence) if len(sentence) > _BREATH_CHARACTERS / 2 else [sentence]
        )
        breaths += [part for clause in clauses for part in textwrap.wrap(clause, _BREATH_CHARACTERS)]
    return breaths


def language_of(text: str, usual: str) -> str:
    language = next((code for code, letters in _SCRIPTS.items() if re.search(letters, text)), None)
    return language or ("en" if usual in _SCRIPTS and re.search("[A-Za-z]", text) else usual)


def piper_voice(voice: Voice, language: str) -> StoredModel | None:
    """The chosen one. Where none is chosen, or it is of another script, one that speaks the language."""
    stored = [model for model in stored_models() if model.kind == "voice"]
    if voice.id and language == voice.language:
        return next((model for model in stored if PIPER + model.name == voice.id), None)
    return next((model for model in stored if language in model.languages), None)


class Speech(QObject):
    """Says one text at a time, and can be stopped at once. If `natural`, a Piper voice comes before the system's."""

    def __init__(self, voice: Callable[[], Voice], natural: bool = False) -> None:
        super().__init__()
        self.piper: PiperProcess | None = None
        self.fell_back: Hook[[]] = Hook()  # a Piper voice failed
        self._natural = natural
        self.command: Sequence[str] = [*own_command(), "_voice"]
        self.patience_ms = 20_000
        self.changed: Hook[[]] = Hook()
        self.made: Hook[[Path]] = Hook()
        self.voice = voice
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._unmade: deque[str] = deque()
        self._ready: deque[Path] = deque()
        self._maker: QProcess | None = None
        self._playing: Path | None = None
        self._player: QMediaPlayer | None = None
        self._done: Callable[[bool], object] | None = None
        self._count = 0

    @property
    def speaking(self) -> bool:
        return self._done is not None

    def prepare(self) -> None:
        """Loads the Piper voice ahead of the first word. One that has failed gets another try."""
        if self.piper is not None and self.piper.broken:
            self.drop_piper()
        self._piper_for(self.voice().language)

    def say(
        self, text: str, done: Callable[[bool], object] = lambda _: None, recording: Path | None = None
    ) -> None:
        """`done` hears whether it could be spoken, unless it is stopped first. A `recording` plays in its place."""
        self.stop()
        voice, self._done = self.voice(), done
        if recording is not None:
            self._done = lambda played: done(True) if played else self.say(text, done)
            self._play(recording)
        elif piper := self._piper_for(language_of(text, voice.language)):
            piper.say(breaths_of(text), voice.words_a_minute, self._say_the_rest)
        else:
            self._say_by_system(text)
        self.changed()

    def stop(self) -> None:
        maker, self._maker, self._done, self._playing = self._maker, None, None, None
        if self.piper is not None:
            self.piper.stop()
        self._unmade.clear()
        self._ready.clear()
        if maker is not None:
            maker.kill()
        if self._player is not None:
            self._player.setSource(QUrl())
        self._remove_files()
        self.changed()

    def close(self) -> None:
        self.stop()
        self.drop_piper()
        for process in self.findChildren(QProcess):
            process.blockSignals(True)
            process.kill()
            process.waitForFinished(1000)

    def drop_piper(self) -> None:
        piper, self.piper = self.piper, None
        if piper is not None:
            piper.close()

    def list_voices(self, then: Callable[[list[tuple[str, str, str]]], object]) -> None:
        """The system's, each as (id, name, language)."""
        self._run({}, lambda _, output: then(json.loads(output.splitlines()[-1]) if output else []))

    def _run(self, job: dict[str, object], then: Callable[[QProcess, bytes | None], object]) -> QProcess:
        process = QProcess(self)
        timer = QTimer(process)

        def ended() -> None:
            fine = process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0
            started = process.error() != QProcess.ProcessError.FailedToStart
            process.deleteLater()
            then(process, process.readAllStandardOutput().data() if fine and started else None)

        process.finished.connect(ended)
        process.errorOccurred.connect(
            lambda error: (
                QTimer.singleShot(0, ended) if error == QProcess.ProcessError.FailedToStart else None
            )
        )
        timer.timeout.connect(process.kill)
        timer.start(self.patience_ms * (5 if job.get("path") == "" else 1))
        process.start(self.command[0], self.command[1:])
        if process.isOpen():
            process.write(json.dumps(job).encode())
            process.closeWriteChannel()
        return process

    def _piper_for(self, language: str) -> PiperProcess | None:
        model = piper_voice(self.voice(), language) if self._natural else None
        if model is None:
            return None
        if self.piper is None or self.piper.folder != model.folder:
            self.drop_piper()
            self.piper = PiperProcess(model.folder, self.patience_ms)
        return None if self.piper.broken else self.piper

    def _say_the_rest(self, unsaid: list[str]) -> None:
        if unsaid and (self.piper is None or self.piper.broken):
            self.fell_back()
        self._say_by_system(" ".join(unsaid)) if unsaid else self._end(True)

    def _say_by_system(self, text: str) -> None:
        with suppress(OSError):
            if place := scratch_folder(_ROOM_MB):
                self._folder = tempfile.TemporaryDirectory("", "gazebrowser-speech-", place, True)
        self._unmade = deque(pieces_of(text))
        self._go_on()

    def _go_on(self) -> None:
        if self._unmade and self._maker is None and not self._ready:
            self._make(self._unmade.popleft())
        if self._playing is None and self._ready:
            self._play(self._ready.popleft())
        elif self._playing is None and self._maker is None:
            self._end(True)

    def _make(self, text: str) -> None:
        voice, self._count = self.voice(), self._count + 1
        # With no room for a file, the engine speaks by itself.
        path = Path(self._folder.name) / f"{self._count}.wav" if self._folder else None
        language = language_of(text, voice.language)

        def made(process: QProcess, output: bytes | None) -> None:
            if process is not self._maker:
                return
            self._maker = None
            if output is None:
                self._end(False)
                return
            if path is not None:
                self.made(path)
                self._ready.append(path)
            self._go_on()

        chosen = voice.id if language == voice.language else ""
        job: dict[str, object] = {
            "text": text,
            "path": str(path or ""),
            "voice": chosen,
            "language": language,
            "rate": round(voice.words_a_minute),
        }
        self._maker = self._run(job, made)

    def _made_player(self) -> QMediaPlayer | None:
        from PyQt6.QtMultimedia import QMediaDevices, QMediaPlayer

        from gazebrowser.devices.media_player import media_player

        if QMediaDevices.defaultAudioOutput().isNull():
            return None
        if self._player is None:
            self._player, _ = media_player(self)
            self._player.errorOccurred.connect(lambda *_: self._end(False))
            self._player.mediaStatusChanged.connect(
                lambda status: self._played() if status == QMediaPlayer.MediaStatus.EndOfMedia else None
            )
        return self._player

    def _play(self, path: Path) -> None:
        if (player := self._made_player()) is None:
            self._end(False)
            return
        self._playing = path
        player.setSource(QUrl.fromLocalFile(str(path)))
        if self._playing == path:  # else it was refused at once
            player.play()
            self._go_on()

    def _played(self) -> None:
        if self._playing is not None:
            with suppress(OSError):
                if self._folder is not None:  # a recording has none, and stays
                    self._playing.unlink()  # or a book would fill the memory
            self._playing = None
            QTimer.singleShot(0, lambda: self._go_on() if self.speaking else None)

    def _end(self, spoken: bool) -> None:
        done = self._done
        self.stop()
        if done is not None:
            done(spoken)

    def _remove_files(self) -> None:
        folder, self._folder = self._folder, None
        if folder is not None:
            folder.cleanup()

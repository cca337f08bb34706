"""The system's own voices. This runs in a process of its own, once for each job."""

from __future__ import annotations

import json
import locale
import math
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

_REGISTRY = r"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft"
_MOST_TRIES = 3  # voices, before the default one


class SystemVoice(NamedTuple):
    """One of the system's voices."""

    id: str
    name: str
    language: str


class Pyttsx3Engine:
    """eSpeak on Linux, and the voices of macOS."""

    def __init__(self) -> None:
        import pyttsx3

        self._engine = pyttsx3.init()
        self.voices = [
            SystemVoice(voice.id, voice.name, self._language_of(voice))
            for voice in self._engine.getProperty("voices")
        ]

    def speak(self, text: str, voice: str, words_a_minute: int, path: str) -> None:
        engine = self._engine
        if voice:
            engine.setProperty("voice", voice)
        engine.setProperty("rate", words_a_minute)
        if path:
            engine.save_to_file(text, path)
        else:
            engine.say(text)
        if path and engine.driver_name == "espeak":
            # In pyttsx3 2.99, runAndWait cancels eSpeak's queue, which may still hold the rate, and returns early.
            engine.startLoop()  # ends when the file is written
        else:
            engine.runAndWait()

    @staticmethod
    def _language_of(voice: Any) -> str:
        code = (voice.languages or [""])[0]
        text = code.decode(errors="ignore") if isinstance(code, bytes) else str(code)
        return re.sub(r"[^a-z-]", "", text.lower().replace("_", "-"))


class SapiEngine:
    """The voices of Windows. pyttsx3 2.99 lists none if one has odd attributes, and never the OneCore ones."""

    _CREATE_FOR_WRITE = 3
    _NOT_XML = 16

    def __init__(self) -> None:
        from comtypes.client import CreateObject

        self._create: Callable[[str], Any] = lambda name: CreateObject(f"SAPI.{name}", dynamic=True)
        self._tokens: dict[str, Any] = {}
        self.voices: list[SystemVoice] = []
        for family in ("Speech_OneCore", "Speech"):
            with suppress(Exception):  # COM's errors have no common class
                category = self._create("SpObjectTokenCategory")
                category.SetId(rf"{_REGISTRY}\{family}\Voices", False)
                self._take(category.EnumerateTokens())

    def speak(self, text: str, voice: str, words_a_minute: int, path: str) -> None:
        speaker = self._create("SpVoice")
        if voice:
            speaker.Voice = self._tokens[voice]
        # Ten steps make it three times as fast.
        speaker.Rate = max(-10, min(10, round(10 * math.log(words_a_minute / 160, 3))))
        if not path:
            speaker.Speak(text, self._NOT_XML)
            return
        stream = self._create("SpFileStream")
        stream.Open(path, self._CREATE_FOR_WRITE)
        try:
            speaker.AudioOutputStream = stream
            speaker.Speak(text, self._NOT_XML)
        finally:
            stream.Close()

    def _take(self, tokens: Any) -> None:
        for index in range(tokens.Count):
            with suppress(Exception):
                token = tokens.Item(index)
                language = ""
                with suppress(Exception):
                    language = locale.windows_locale[int(token.GetAttribute("Language").split(";")[0], 16)]
                self.voices.append(
                    SystemVoice(token.Id, token.GetDescription(), language.lower().replace("_", "-"))
                )
                self._tokens[token.Id] = token


def system_engine() -> Pyttsx3Engine | SapiEngine:
    return SapiEngine() if sys.platform == "win32" else Pyttsx3Engine()


def speak(engine: Pyttsx3Engine | SapiEngine, job: dict[str, Any]) -> bool:
    """Speaks with the chosen voice, else with another of the language, else with the default one."""
    language = job["language"]
    path = Path(job["path"])
    chosen = [voice for voice in engine.voices if voice.id == job["voice"]]
    speaking = [voice for voice in engine.voices if voice.language.partition("-")[0] == language]
    speaking.sort(key=lambda voice: voice.language not in (language, "en-gb"))
    # Engines take what stands in these brackets as commands.
    text = re.sub(r"[<>\[\]\x00-\x1f]", " ", job["text"])
    candidates = list(dict.fromkeys(voice.id for voice in (*chosen, *speaking)))
    for voice in [*candidates[:_MOST_TRIES], ""]:
        with suppress(Exception):
            engine.speak(text, voice, job["rate"], job["path"])
            if not job["path"] or path.stat().st_size:
                return True
    return False


def main() -> int:
    """Reads a job as JSON. Without `text` it lists the voices; with it, it writes speech to `path`.

    With an empty `path` it speaks.
    """
    job = json.loads(sys.stdin.buffer.read())
    engine = system_engine()
    if "text" not in job:
        print(json.dumps(engine.voices))
        return 0
    return 0 if speak(engine, job) else 1

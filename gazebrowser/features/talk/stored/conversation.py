"""What the person has said, the remarks beside their keyboard, and their abbreviations and pronunciations."""

from __future__ import annotations

import time
from dataclasses import asdict, dataclass, field
from typing import Any

from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr, translatable
from gazebrowser.profile.documents import Documents, parse_document
from gazebrowser.text.habits import word_pairs

_HISTORY_FILE = "said.json"
_SHORTCUTS_FILE = "talk-shortcuts.json"
_VERSION = 1
_MOST_SAID = 1000
_USUAL_REMARKS = (
    translatable("Please wait, I am writing"),
    translatable("That is not what I meant"),
    translatable("Thank you"),
)


@dataclass(frozen=True)
class Said:
    """Something that was said, and when it last was."""

    text: str
    time: float  # Unix time


def _parse_history(data: dict[str, Any]) -> list[Said]:
    return typed(list[Said], data["said"])


class History:
    """What was said, the latest first. Saying something again moves it to the top."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        self.said = documents.load(_HISTORY_FILE, _VERSION, _parse_history) or []

    def add(self, text: str) -> None:
        self._keep([Said(text, time.time()), *(one for one in self.said if one.text != text)][:_MOST_SAID])

    def remove(self, text: str) -> None:
        self._keep([one for one in self.said if one.text != text])

    def forget(self, word: str | None) -> None:
        """Forgets all that holds the word, or everything if there is none."""

        def holds(text: str) -> bool:
            return word is None or any(word.lower() == other.lower() for _, other in word_pairs(text))

        self._keep([one for one in self.said if not holds(one.text)])

    def _keep(self, said: list[Said]) -> None:
        self.said = said
        self._documents.save(_HISTORY_FILE, _VERSION, {"said": [asdict(one) for one in said]})


@dataclass
class _Stored:
    # An empty remark stands for the usual one, in the present language.
    remarks: list[str] = field(default_factory=list)
    abbreviations: dict[str, str] = field(default_factory=dict)
    pronunciations: dict[str, str] = field(default_factory=dict)


def _parse_shortcuts(data: dict[str, Any]) -> _Stored:
    return typed(_Stored, data)


class Shortcuts:
    """The remarks that stay one selection away, the abbreviations and the pronunciations."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents
        self._stored = documents.load(_SHORTCUTS_FILE, _VERSION, _parse_shortcuts) or _Stored()

    @property
    def remarks(self) -> list[str]:
        return [own or tr(usual) for own, usual in zip(self._own_remarks(), _USUAL_REMARKS, strict=True)]

    @property
    def abbreviations(self) -> dict[str, str]:
        return dict(self._stored.abbreviations)

    @property
    def pronunciations(self) -> dict[str, str]:
        """How words are spelled for the voice, by the words in lower case."""
        return dict(self._stored.pronunciations)

    def expansion_of(self, short: str) -> str:
        return self._stored.abbreviations.get(short.lower(), "")

    def set_remark(self, place: int, text: str) -> None:
        """An empty text brings the usual remark back."""
        self._stored.remarks = self._own_remarks()
        self._stored.remarks[place] = text
        self._save()

    def set_abbreviation(self, short: str, long: str) -> None:
        """An empty `long` removes it."""
        self._stored.abbreviations.pop(short.lower(), None)
        if long:
            self._stored.abbreviations[short.lower()] = long
        self._save()

    def set_pronunciation(self, word: str, spoken: str) -> None:
        """An empty `spoken` removes it."""
        self._stored.pronunciations.pop(word.lower(), None)
        if word and spoken:
            self._stored.pronunciations[word.lower()] = spoken
        self._save()

    def _own_remarks(self) -> list[str]:
        return [*self._stored.remarks, *[""] * len(_USUAL_REMARKS)][: len(_USUAL_REMARKS)]

    def _save(self) -> None:
        self._documents.save(_SHORTCUTS_FILE, _VERSION, asdict(self._stored))


def check_history(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, _parse_history)


def check_shortcuts(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, _parse_shortcuts)

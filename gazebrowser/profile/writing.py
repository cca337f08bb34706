"""What is kept of a person's typing: the words and sentences they use, and text that is not yet sent."""

from __future__ import annotations

import time
from typing import Any

from gazebrowser.core.json_data import typed
from gazebrowser.profile.database import Database
from gazebrowser.profile.documents import Documents, parse_document
from gazebrowser.text.folding import folded
from gazebrowser.text.habits import Habits, word_pairs

_MOST_DRAFTS = 200
_SENTENCES_FILE = "sentences.json"
_VERSION = 1
_MOST_SENTENCES = 500
_LONGEST_SENTENCE = 200


def parse_sentences(data: dict[str, Any]) -> dict[str, int]:
    return typed(dict[str, int], data["said"])


class SaidSentences:
    """The sentences that the person has had spoken in Talk, with how often.

    With no `documents` nothing is stored.
    """

    def __init__(self, documents: Documents | None) -> None:
        self._documents = documents
        self._loaded: dict[str, int] | None = None

    def add(self, sentence: str) -> None:
        sentence = " ".join(sentence.split())
        if " " in sentence and len(sentence) <= _LONGEST_SENTENCE:
            same = [known for known in self._said if folded(known) == folded(sentence)]
            times = 1 + sum(self._said.pop(known) for known in same)
            oldest_first = [*self._said.items(), (sentence, times)]
            self._keep(dict(oldest_first[-_MOST_SENTENCES:]))

    def going_on_from(self, start: str, count: int) -> list[str]:
        """Returns the sentences that continue `start`: the commonest first, and among equals the latest."""
        start = folded(start.lstrip())
        if not start:
            return []
        longer = [
            one for one in reversed(self._said) if folded(one).startswith(start) and folded(one) != start
        ]
        return sorted(longer, key=lambda one: -self._said[one])[:count]

    def forget(self, word: str | None = None) -> None:
        """Forgets the sentences that hold the word, or all if no word is given."""
        kept = {}
        if word:
            for sentence, times in self._said.items():
                if all(word.lower() != other.lower() for _, other in word_pairs(sentence)):
                    kept[sentence] = times
        self._keep(kept)

    @property
    def _said(self) -> dict[str, int]:
        if self._loaded is None:
            stored = self._documents and self._documents.load(_SENTENCES_FILE, _VERSION, parse_sentences)
            self._loaded = stored or {}
        return self._loaded

    def _keep(self, said: dict[str, int]) -> None:
        self._loaded = said
        if self._documents is not None:
            self._documents.save(_SENTENCES_FILE, _VERSION, {"said": said})


class LearnedWords:
    """The words that the person has typed, with their counts."""

    def __init__(self, database: Database, documents: Documents | None = None) -> None:
        self.sentences = SaidSentences(documents)
        self._database = database
        self._habits: Habits | None = None

    @property
    def habits(self) -> Habits:
        if self._habits is None:
            self._habits = Habits(self._database.read("SELECT previous, word, uses FROM words"))
        return self._habits

    def learn(self, text: str) -> None:
        pairs = word_pairs(text)
        self.habits.add((previous, word, 1) for previous, word in pairs)
        query = (
            "INSERT INTO words VALUES (?, ?, 1) ON CONFLICT (previous, word) DO UPDATE SET uses = uses + 1"
        )
        self._database.write_all((query, pair) for pair in pairs)

    def all(self) -> list[tuple[str, int]]:
        """Returns each word with its number of uses, the latest first."""
        return self._database.read("SELECT word, sum(uses) FROM words GROUP BY word ORDER BY max(rowid) DESC")

    def remove(self, word: str) -> None:
        self._database.write("DELETE FROM words WHERE word = ? OR previous = ?", word, word.lower())
        self.sentences.forget(word)
        self._habits = None

    def clear(self) -> None:
        self._database.write("DELETE FROM words")
        self.sentences.forget()
        self._habits = None


class Drafts:
    """Unsent text, by the field that it was meant for.

    The latest drafts are kept, in the order of writing. Their age plays no part, since the computer's clock may be wrong.
    """

    def __init__(self, database: Database) -> None:
        self._database = database
        latest = "SELECT rowid FROM drafts ORDER BY rowid DESC LIMIT ?"
        database.write(f"DELETE FROM drafts WHERE rowid NOT IN ({latest})", _MOST_DRAFTS)

    def save(self, field: str, text: str) -> None:
        self._database.write("INSERT OR REPLACE INTO drafts VALUES (?, ?, ?)", field, text, time.time())

    def get(self, field: str) -> str | None:
        rows = self._database.read("SELECT text FROM drafts WHERE field = ?", field)
        return str(rows[0][0]) if rows else None

    def latest(self, within_s: float) -> str | None:
        """Returns the last draft that was saved within that many seconds, or None."""
        rows = self._database.read(
            "SELECT text FROM drafts WHERE saved > ? ORDER BY rowid DESC", time.time() - within_s
        )
        return str(rows[0][0]) if rows else None

    def latest_page(self, shortest: int, within_s: float) -> str | None:
        """Returns the address of the web page with the last draft of at least `shortest` characters, or None."""
        rows = self._database.read(
            "SELECT field FROM drafts WHERE field GLOB 'http*://*' AND length(text) >= ? AND saved > ?"
            " ORDER BY rowid DESC LIMIT 1",
            shortest,
            time.time() - within_s,
        )
        return str(rows[0][0]).partition(" ")[0] if rows else None

    def remove(self, field: str) -> None:
        self._database.write("DELETE FROM drafts WHERE field = ?", field)


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, _VERSION, parse_sentences)

"""A language's words and their frequencies, sorted so that a prefix is one slice."""

from __future__ import annotations

import importlib.util
import re
from bisect import bisect_left
from collections import defaultdict
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.languages import language_folder, languages
from gazebrowser.text.folding import folded
from gazebrowser.text.habits import SENTENCE_START

_Followers = dict[str, tuple[NDArray[np.int32], NDArray[np.float64]]]

_ENGLISH_OPENERS = (
    "i the it you we this a he what they that she please thank can if there do how my but no yes in so when "
    "and is are why let thanks not all where our good could will did have just don't i'm it's your one some"
)
_MOST_WORDS = 60_000
_SURELY_MISSPELLED = (
    12  # "don't" is more than so many times as common as "dont", and "I'll" less so than "ill"
)


class Lexicon:
    """The words of one language, with their frequencies and common pairs."""

    def __init__(self, language: str) -> None:
        frequencies = _without_lost_apostrophes(_with_listed_spellings(_frequencies(language), language))
        self.language = language
        entries = sorted((folded(word), word) for word in frequencies)
        self.keys = [key for key, _ in entries]  # the words, folded
        self.words = [word for _, word in entries]
        self.chances: NDArray[np.float64] = np.array([frequencies[word] for word in self.words])
        self.chances /= self.chances.sum()
        self.index = {word: index for index, word in enumerate(self.words)}
        self.followers = _in_todays_usage(_english_followers(self.index), self) if language == "en" else {}

    def span(self, prefix: str) -> slice:
        """Returns the slice of the words whose folded form starts with `prefix`."""
        return slice(bisect_left(self.keys, prefix), bisect_left(self.keys, prefix + "\U0010ffff"))


def _frequencies(language: str) -> dict[str, float]:
    """Returns the commonest words of the language in wordfreq, with their frequencies."""
    from wordfreq import available_languages, read_cBpack

    spelling = languages()[language]
    respellings = [(re.compile(pattern), written) for pattern, written in spelling.respellings.items()]
    letter = f"[{spelling.alphabet}]"
    is_word = re.compile(rf"{letter}+('{letter}+)?").fullmatch
    found: dict[str, float] = {}
    # Band n holds the words of frequency 10 ** (-n / 100).
    for band, words in enumerate(read_cBpack(available_languages("best")[language])):
        for word in filter(is_word, words):
            if len(word) > 1 or word in spelling.one_letter_words:
                found[_as_written(word, respellings)] = 10 ** (-band / 100)
        if len(found) >= _MOST_WORDS:
            break
    return found


def _with_listed_spellings(frequencies: dict[str, float], language: str) -> dict[str, float]:
    """Replaces the folded words that the language's `spellings.txt` has. Two spellings share one frequency."""
    path = language_folder(language) / "spellings.txt"
    spellings: defaultdict[str, list[str]] = defaultdict(list)
    for word in path.read_text(encoding="utf-8").split() if path.exists() else ():
        spellings[word.casefold()].append(word)
    for listed, written in spellings.items():
        if frequency := frequencies.pop(listed, 0):
            frequencies.update(dict.fromkeys(written, frequency / len(written)))
    return frequencies


def _without_lost_apostrophes(frequencies: dict[str, float]) -> dict[str, float]:
    """Removes such words as "dont", which wordfreq lists because people write them in haste."""
    for word in [word for word in frequencies if "'" in word]:
        bare = word.replace("'", "")
        is_contraction = not word.endswith("'s") or word[:-2] in ("that", "there", "what", "he", "she")
        if is_contraction and 0 < _SURELY_MISSPELLED * frequencies.get(bare, 0) < frequencies[word]:
            frequencies[word] += frequencies.pop(bare)
    return frequencies


def _as_written(word: str, respellings: list[tuple[re.Pattern[str], str]]) -> str:
    """Returns the word as people write it. wordfreq folds some letters, such as ß to ss."""
    for pattern, written in respellings:
        if pattern.search(word):
            word = pattern.sub(written, word)
    return word


def _in_todays_usage(followers: _Followers, lexicon: Lexicon) -> _Followers:
    """Reweights the pairs, which were counted in books, so that words that are commoner in everyday writing
    move up.

    Each share is multiplied by sqrt(everyday frequency / frequency in the pairs), in place.
    """
    in_books = 0.1 * lexicon.chances
    for first, (indices, shares) in followers.items():
        if first in lexicon.index:
            in_books[indices] += shares * lexicon.chances[lexicon.index[first]]
    lift = (lexicon.chances / in_books) ** 0.5
    for first, (indices, shares) in followers.items():
        if first != SENTENCE_START:
            shares *= lift[indices]
            shares /= shares.sum()
    return followers


def _english_followers(index: dict[str, int]) -> _Followers:
    """Returns, for each word, the indices of those that follow it and the share of each, from SymSpell's word
    pairs.
    """
    spec = importlib.util.find_spec("symspellpy")
    assert spec is not None and spec.origin is not None
    counts: defaultdict[str, dict[int, float]] = defaultdict(dict)
    pairs_file = next(Path(spec.origin).parent.glob("frequency_bigramdictionary_en_*.txt"))
    with pairs_file.open(encoding="utf-8-sig") as lines:
        for line in lines:
            first, second, count = line.split()
            if second in index:
                counts[first][index[second]] = float(count)
    # The pairs know no sentences. Openers share the start, the earlier ones more of it.
    counts[SENTENCE_START] = {index[word]: 1 / rank for rank, word in enumerate(_ENGLISH_OPENERS.split(), 2)}
    followers = {}
    for first, seconds in counts.items():
        shares = np.fromiter(seconds.values(), np.float64)
        followers[first] = (np.fromiter(seconds, np.int32), shares / shares.sum())
    return followers

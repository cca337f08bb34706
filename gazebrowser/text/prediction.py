"""Suggests words and says how likely each next letter is, for an editor's text."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Mapping
from concurrent.futures import Future
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.jobs import start_job
from gazebrowser.core.languages import languages
from gazebrowser.text.editing import Editor
from gazebrowser.text.folding import folded
from gazebrowser.text.habits import SENTENCE_START, Habits, previous_word, word_pairs
from gazebrowser.text.lexicon import Lexicon
from gazebrowser.text.word_model import WordModel

_SLIP_CHANCE = 0.004  # how likely one given neighbour is hit in place of the wanted key
_KEY_COUNT = 30
_OVERLOOKED_CHANCE = 0.2  # how often a word is spelled out although it was suggested
_NEURAL_SHARE = 0.95
_OWN_BESIDE_NEURAL = 0.4  # the model knows much of what the person's pairs would teach
_LOST_APOSTROPHE_CHANCE = 0.3  # how often "dont" is typed for "don't"
_NEARBY_SHARE = 0.06  # of the words that are written, so many repeat a rare word of the text or of its page
_NEARBY_DOUBT = 10  # a few rare words get less than that share
_RARE_CHANCE = 2e-4
_LONGEST_NEARBY = 4000  # characters of the text itself
_SIGN_SHARES = {".": 0.07, ",": 0.05, "?": 0.02}  # of the words in a message, about so many end in that sign
_SPACE_AFTER_SIGN = 0.8  # else the sign is part of an address or an abbreviation
_SURELY_CAPITAL = 4.0  # times as likely as in lower case


@lru_cache(maxsize=2)
def load_lexicon(language: str) -> Future[Lexicon]:
    """Starts to load a language's words on a thread, since that takes about a second."""
    return start_job(lambda: Lexicon(language), "lexicon")


class Prediction(NamedTuple):
    """The likeliest words, and the chance of each next letter."""

    words: list[tuple[str, float]]  # best first, with probabilities
    letters: dict[str, float]  # folded; a space ends the word. Empty if the word is unknown.
    provisional: bool = False  # the neural model has yet to answer


class NextWords(NamedTuple):
    """How likely each word is after some text."""

    chances: NDArray[np.float64]  # of the lexicon's words
    own: dict[str, float]  # of the person's words that the lexicon lacks
    # [2, words]: the neural model's chances in lower case and with a capital
    neural: NDArray[np.float32] | None


class Predictor:
    """Mixes a language's frequencies, the neural model if there is one, and the person's own words."""

    def __init__(
        self, lexicon: Lexicon, habits: Habits, neighbours: Mapping[str, str], model: WordModel | None = None
    ) -> None:
        self.lexicon = lexicon
        self.model = model
        self._habits = habits
        self.neighbours = neighbours
        self._page_words: list[str] = []
        self._names: dict[str, str] = {}  # the nearby words that have a capital, by their lower case
        self._last: tuple[object, NextWords] | None = None

    def read_page(self, text: str) -> None:
        """Makes the rarer words of the page or thread that is being answered likelier. They are not learned."""
        self._page_words = self._rare_words(text)
        self._last = None

    def predict(
        self, before: str, partial: str, passed_over: Collection[str] = (), count: int = 5
    ) -> Prediction:
        """Returns the `count` likeliest words that start with `partial`, and the chances of the next letter.

        `before` is the text ahead of that word. The words of `passed_over` are not suggested again.
        """
        if elided := self._elided(before, partial, passed_over, count):
            return elided
        prefix = folded(partial)
        coming = self.next_words(before)
        chances = coming.chances
        own = coming.own
        own_matching = {word: chance for word, chance in own.items() if folded(word).startswith(prefix)}
        scores = Counter(own_matching)
        total = float(chances[self.lexicon.span(prefix)].sum()) + sum(own_matching.values())
        starts = [
            (prefix, 1.0),
            *((f"{prefix[:at]}'{prefix[at:]}", _LOST_APOSTROPHE_CHANCE) for at in range(1, len(prefix))),
            *((slip, _SLIP_CHANCE) for slip in self._slips(prefix)),
        ]
        for start, weight in starts:
            span = self.lexicon.span(start)
            part = chances[span]
            most = min(len(part), count + (len(passed_over) + 1 if weight > _SLIP_CHANCE else 0))
            if not most:
                continue
            for index in np.argpartition(part, -most)[-most:]:
                scores[self.lexicon.words[span.start + index]] += weight * part[index]
        # A word that was on offer and was not taken is unlikely to be wanted, unless a key slipped.
        skipped = {word.lower() for word in passed_over}
        unwanted = skipped | {partial.lower()}
        ranked = [(word, score) for word, score in scores.most_common() if word not in unwanted][:count]
        whole = max(total, sum(scores.values())) or 1.0
        words = [(self.spelled(word, before, partial), float(score / whole)) for word, score in ranked]
        letters = self._letters(prefix, chances, own_matching, skipped | {word for word, _ in ranked})
        return Prediction(words, letters, coming.neural is None and self.awaits(before))

    def knows(self, word: str) -> bool:
        """Whether the word is in the language's list, or among the person's own."""
        return word.lower() in self.lexicon.index or word.lower() in self._habits.uses

    def awaits(self, before: str) -> bool:
        """Whether the model is still working on that text."""
        return self.model is not None and not self.model.ended and self.model.chances(before) is None

    def next_words(self, before: str) -> NextWords:
        """Returns how likely each word is after the text `before`."""
        neural = self.model.chances(before) if self.model else None
        state = (before, neural is None, self._habits.total)
        if self._last is None or self._last[0] != state:
            chances, own = self._chances(previous_word(before), neural)
            self._add_nearby_words(before, chances, own)
            self._last = state, NextWords(chances, own, neural)
        return self._last[1]

    def spelled(self, word: str, before: str, partial: str = "") -> str:
        """Returns the word with the capitals that the person, the typed letters or the model give it."""
        neural = self.next_words(before).neural
        index = self.lexicon.index.get(word)
        is_name = (
            neural is not None
            and index is not None
            and neural[1, index] > _SURELY_CAPITAL * neural[0, index]
            and previous_word(before) != SENTENCE_START
        )
        usual = self._names.get(word, word.capitalize() if is_name else word)
        word = self._habits.spelling.get(word, usual)
        if len(partial) > 1 and partial.isupper():
            return word.upper()
        if partial[:1].isupper() or (self.lexicon.followers and word.partition("'")[0] == "i"):
            return word[0].upper() + word[1:]
        return word

    def _elided(
        self, before: str, partial: str, passed_over: Collection[str], count: int
    ) -> Prediction | None:
        """Completes the word after an elided one, as in "l'acqua". The word list holds the two apart."""
        head, _, tail = partial.replace("’", "'").partition("'")
        elisions = languages()[self.lexicon.language].elisions.items()
        patterns = [follows for elided, follows in elisions if re.fullmatch(elided, head.lower())]
        if not (tail and patterns):
            return None
        may_follow = re.compile("|".join(patterns)).fullmatch
        chances = self.next_words(before).chances
        span = self.lexicon.span(folded(tail))
        unwanted = {word.lower() for word in (*passed_over, partial)}
        scores = {
            f"{head}'{word}": float(chance)
            for word, chance in zip(self.lexicon.words[span], chances[span], strict=True)
            if may_follow(word) and f"{head.lower()}'{word}" not in unwanted
        }
        best = sorted(scores, key=scores.__getitem__, reverse=True)[:count]
        total = sum(scores.values())
        letters = self._letters(folded(tail), chances, {}, ())
        return Prediction([(word, scores[word] / total) for word in best], letters) if best else None

    def _rare_words(self, text: str) -> list[str]:
        lexicon = self.lexicon

        def is_rare(word: str) -> bool:
            index = lexicon.index.get(word.lower())
            return len(word) > 2 and (index is None or lexicon.chances[index] < _RARE_CHANCE)

        return [word for _, word in word_pairs(text) if is_rare(word)]

    def _add_nearby_words(self, before: str, chances: NDArray[np.float64], own: dict[str, float]) -> None:
        """Raises the rare words of the text and of its page, since a name that was used once will be used again."""
        words = [*self._page_words, *self._rare_words(before[-_LONGEST_NEARBY:])]
        in_lower_case = {word for word in words if word.islower()}
        self._names = {word.lower(): word for word in words if word.lower() not in in_lower_case}
        weights = {word: math.sqrt(times) for word, times in Counter(map(str.lower, words)).items()}
        unit = _NEARBY_SHARE / (sum(weights.values()) + _NEARBY_DOUBT)
        for word, weight in weights.items():
            if (index := self.lexicon.index.get(word)) is None:
                own[word] = own.get(word, 0.0) + unit * weight
            else:
                chances[index] += unit * weight

    def _chances(
        self, previous: str, neural: NDArray[np.float32] | None
    ) -> tuple[NDArray[np.float64], dict[str, float]]:
        """Mixes the chances of the word after `previous`.

        Returns those of the lexicon's words, and those of the person's other words. The frequencies are
        blended with the common pairs, and then with the neural model. The person's own words and pairs each
        add `most * uses / (total + doubt * most)`, which trusts them more as they grow.
        """
        lexicon = self.lexicon
        habits = self._habits
        chances = lexicon.chances.copy()
        if previous in lexicon.followers:
            indices, shares = lexicon.followers[previous]
            # The list holds only common pairs, so a short one says little.
            trust = min(0.85, 0.25 + 0.1 * math.log(len(indices)))
            chances *= 1 - trust
            chances[indices] += trust * shares
        if neural is not None:
            either = neural[0] + neural[1]
            chances *= 1 - _NEURAL_SHARE
            chances += _NEURAL_SHARE / max(float(either.sum()), 1e-30) * either
        own: Counter[str] = Counter()
        weight = 1.0 if neural is None else _OWN_BESIDE_NEURAL
        followers = habits.after.get(previous, Counter())
        for uses, total, most, doubt in (
            (habits.uses, habits.total, 0.3, 1500),
            (followers, followers.total(), 0.5, 8),
        ):
            for word, times in uses.items():
                own[word] += most * times / (total + doubt * most)  # type: ignore[assignment]
        unknown = {}
        for word, chance in own.items():
            if (index := lexicon.index.get(word)) is None:
                unknown[word] = float(chance)
            else:
                chances[index] += weight * chance
        return chances, unknown

    def _slips(self, prefix: str) -> list[str]:
        """Returns the prefixes that may have been meant if one key was hit in place of its neighbour."""
        if len(prefix) < 2:
            return []
        return [
            prefix[:place] + other + prefix[place + 1 :]
            for place, letter in enumerate(prefix[:20])
            for other in self.neighbours.get(letter, "")
        ]

    def _letters(
        self, prefix: str, chances: NDArray[np.float64], own: Mapping[str, float], offered: Collection[str]
    ) -> dict[str, float]:
        """Returns the chance of each letter after `prefix`.

        The words that are `offered` count less, since they would be chosen whole.
        """
        lexicon = self.lexicon
        masses = dict[str, float]()
        chances = chances.copy()
        for word in offered:
            if word in lexicon.index:
                chances[lexicon.index[word]] *= _OVERLOOKED_CHANCE
        span = lexicon.span(prefix)
        start = span.start
        while start < span.stop:
            letter = lexicon.keys[start][len(prefix) : len(prefix) + 1]
            stop = lexicon.span(prefix + letter).stop if letter else start + 1
            masses[letter or " "] = masses.get(letter or " ", 0.0) + float(chances[start:stop].sum())
            start = stop
        for word, chance in own.items():
            letter = folded(word)[len(prefix) : len(prefix) + 1] or " "
            masses[letter] = masses.get(letter, 0.0) + chance
        total = sum(masses.values())
        return {letter: mass / total for letter, mass in masses.items()}


class Writer:
    """Keeps the suggestions in step with an editor, and skips those that were passed over."""

    def __init__(self, editor: Editor, predictor: Predictor | None = None) -> None:
        self.editor = editor
        self.predictor = predictor
        self._shown: dict[str, list[str]] = {}  # the suggestions at each earlier letter of this word

    def note_unread(self, before: str) -> None:
        """Says that the suggestions after that text went by too quickly to be read, so they may come again."""
        self._shown.pop(before, None)

    def awaits(self) -> bool:
        """Whether the neural model is still working on the present word."""
        return self.predictor is not None and self.predictor.awaits(self.editor.before_word)

    def predict(self, count: int = 5) -> Prediction:
        if self.predictor is None:
            return Prediction([], {})
        before = self.editor.before
        partial = self.editor.partial_word
        word_start = len(before) - len(partial)
        self._shown = {
            text: words
            for text, words in self._shown.items()
            if word_start <= len(text) < len(before) and before.startswith(text)
        }
        # Only the last three lists count, so a word that was overlooked comes back.
        passed_over = [word for words in list(self._shown.values())[-3:] for word in words]
        prediction = self.predictor.predict(self.editor.before_word, partial, passed_over, count)
        self._shown[before] = [word for word, _ in prediction.words]
        return prediction._replace(letters=self._with_signs(prediction.letters))

    def _with_signs(self, letters: dict[str, float]) -> dict[str, float]:
        """Adds the chances of punctuation, which is likely only where a word may end."""
        editor = self.editor
        if not letters:
            return letters
        if editor.lacks_space:
            others = {letter: (1 - _SPACE_AFTER_SIGN) * chance for letter, chance in letters.items()}
            return others | {" ": _SPACE_AFTER_SIGN}
        if editor.partial_word:
            word_ends = letters.get(" ", 0.0)
        elif editor.follows_suggestion:
            word_ends = 1.0
        elif not editor.before[-1:].strip():
            word_ends = 0.0
        else:  # after a digit or a bracket
            return letters
        return letters | {sign: word_ends * share for sign, share in _SIGN_SHARES.items()}


def key_prior(key: str, prediction: Prediction) -> float:
    """Returns a key's prior: 1 for one of average likelihood, and for one that the model says nothing about."""
    if not prediction.letters or not (key.isalpha() or key == " " or key in prediction.letters):
        return 1.0
    # Names and rare words must stay within reach.
    return round(_KEY_COUNT * (0.94 * prediction.letters.get(folded(key)[:1], 0.0) + 0.06 / _KEY_COUNT), 3)


def word_prior(chance: float, prediction: Prediction) -> float:
    """Returns a suggestion's prior, on the scale of `key_prior`, whose keys share what the suggestions leave."""
    taken = (1 - _OVERLOOKED_CHANCE) * sum(one for _, one in prediction.words)
    return round(0.2 + _KEY_COUNT * (1 - _OVERLOOKED_CHANCE) * chance / max(1 - taken, _OVERLOOKED_CHANCE), 2)

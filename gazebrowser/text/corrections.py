"""The words that were probably meant in place of a written one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from gazebrowser.text.folding import folded
from gazebrowser.text.prediction import Predictor

_LONGEST_WORD = 24
# How likely each kind of slip is, against writing the word that was meant.
_ACCENT = 0.3
_COMMON_SLIP = 0.03  # a neighbouring key, a doubled, lost or swapped letter, or a vowel
_OTHER_SLIP = 0.003
_ENDING = 0.002  # a suggestion that begins alike was taken
_UNKNOWN_PAIR = 0.5
_MOST_FOR_PAIR = 30.0
_VOWELS = "aeiouyαεηιουω"


def corrections(predictor: Predictor, before: str, word: str, after: str, count: int) -> list[str]:
    """Returns the likeliest other words for that place, written with the word's own capitals."""
    lexicon = predictor.lexicon
    key = folded(word)
    if len(key) > _LONGEST_WORD or not any(map(str.isalpha, key)):
        return []
    weights = _slips_of(key, predictor.neighbours)
    coming = predictor.next_words(before)
    following = re.match(r" (\w+)", after)
    scores = {own: chance * weights.get(folded(own), 0.0) for own, chance in coming.own.items()}
    candidates = [lexicon.index[one] for one in weights if one in lexicon.index]
    for stem in (key, key[: max(3, len(key) - 2)]):
        span = lexicon.span(stem)
        candidates += (span.start + coming.chances[span].argsort()[-30:]).tolist()
    candidates += [lexicon.span(one).start for one, weight in weights.items() if weight >= _OTHER_SLIP]
    for index in set(candidates) - {len(lexicon.words)}:
        weight = weights.get(lexicon.keys[index], _ENDING if lexicon.keys[index][:3] == key[:3] else 0.0)
        fit = _fit(predictor, lexicon.words[index], following[1].lower()) if following and weight else 1.0
        scores[lexicon.words[index]] = float(coming.chances[index]) * weight * fit
    ranked = sorted((one for one in scores if scores[one] > 0), key=lambda one: -scores[one])
    spelled = (predictor.spelled(one, before, word) for one in ranked[: count + 1])
    return [one for one in dict.fromkeys(spelled) if one != word][:count]


def _fit(predictor: Predictor, word: str, following: str) -> float:
    """Returns how much likelier the next word is after this one than anywhere."""
    lexicon = predictor.lexicon
    if word not in lexicon.followers or following not in lexicon.index:
        return _UNKNOWN_PAIR
    indices, shares = lexicon.followers[word]
    at = lexicon.index[following]
    lift = float(shares[indices == at].sum() / lexicon.chances[at])
    return min(_UNKNOWN_PAIR + lift, _MOST_FOR_PAIR)


def _slips_of(key: str, neighbours: Mapping[str, str]) -> dict[str, float]:
    """Returns each spelling that is one slip away, or two with a common one among them, and its likelihood."""
    letters = "".join({*neighbours, "'"})
    once = dict.fromkeys(_any_slips(key, letters), _OTHER_SLIP)
    once |= dict.fromkeys(_common_slips(key, neighbours), _COMMON_SLIP)
    twice: dict[str, float] = {}
    for first, weight in sorted(once.items(), key=lambda pair: pair[1]):
        twice |= dict.fromkeys(_common_slips(first, neighbours), weight * _COMMON_SLIP)
    return twice | once | {key: _ACCENT}


def _any_slips(key: str, letters: str) -> Iterator[str]:
    for at in range(len(key) + 1):
        for letter in letters:
            yield key[:at] + letter + key[at:]
            yield key[:at] + letter + key[at + 1 :]


def _common_slips(key: str, neighbours: Mapping[str, str]) -> Iterator[str]:
    for at, letter in enumerate(key):
        head = key[:at]
        tail = key[at + 1 :]
        yield head + tail
        yield head + letter + letter + tail
        yield head + tail[:1] + letter + tail[1:]
        yield head + "'" + letter + tail
        for other in neighbours.get(letter, "") + (_VOWELS if letter in _VOWELS else ""):
            yield head + other + tail

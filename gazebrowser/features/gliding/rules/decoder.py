"""Finds the words that a path of the eye over a keyboard may spell. Places are in keys: neighbours are 1 apart.

Each rest of the eye is a word's next letter, the same letter again, or a stray. A letter may have no rest. The
costs of these are negative log-likelihoods, and the word's own is added to its cheapest alignment.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.text.folding import folded
from gazebrowser.text.lexicon import Lexicon
from gazebrowser.text.prediction import NextWords

Floats = NDArray[np.float64]

_REST_RADIUS = 0.3
_SHORTEST_REST_S = 0.045
# of a rest around its key, as Student's t
_SPREAD = 0.27
_TAIL = 6.0
# a longer rest is less likely to mean nothing
_STRAY = 5.0
_STRAY_A_DOUBLING = 1.2
_USUAL_REST_S = 0.15
_ON_THE_WAY = 1.5  # less for a stop between two others
_AGAIN = 1.2
# near: beside a rest, which may have served two letters
_SKIP = 5.0
_SKIP_NEAR = 4.0
_FIRST_MISSED = 0.2
_HABIT_STEP = 0.12
_USUAL_MATCH = 1.3
_LANGUAGE_WEIGHT = 0.9
_LONGEST = 20
_MOST_RESTS = 60
_SHORTLIST = 1200  # words that are aligned
# before any word; of one word's estimate; for each word
_OFFSET_SPREAD = 0.5
_WORD_SCATTER = 0.2
_DRIFT = 0.04
_OFFSET_DOUBT = 0.15  # while the spread is larger, other offsets are cheaper
_HEAD_MOVED = 0.6
_ON_THE_KEY = 0.8
_RING = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(8) * np.pi / 4])
_OTHER_OFFSET = 4.5
_WORST_FIT = 0.7  # of what it costs to call every rest a stray. Past that, the eye was only looking around.


class Rests(NamedTuple):
    """Where the eye stopped."""

    places: Floats  # [rests, 2]
    seconds: Floats


class Candidate(NamedTuple):
    """A word that fits a path."""

    word: str
    cost: float
    offset: Floats  # under which it fits best


def rests_of(times: Sequence[float], places: Sequence[tuple[float, float]]) -> Rests:
    """Samples that stay together for long enough make a rest."""
    runs: list[tuple[float, float, int, float, float]] = []  # x, y, samples, start, end

    def near(back: int, place: tuple[float, float]) -> bool:
        return len(runs) >= back and math.dist(runs[-back][:2], place) < _REST_RADIUS

    for time, (x, y) in zip(times, places, strict=True):
        if not math.isfinite(x + y):
            continue
        if near(2, (x, y)) and runs[-1][2] == 1:
            runs.pop()  # one wild sample ends no rest
        if near(1, (x, y)):
            mean_x, mean_y, count, start, _ = runs.pop()
            runs.append(
                (
                    mean_x + (x - mean_x) / (count + 1),
                    mean_y + (y - mean_y) / (count + 1),
                    count + 1,
                    start,
                    time,
                )
            )
        else:
            runs.append((x, y, 1, time, time))
    step_s = float(np.median(np.diff(times))) if len(times) > 1 else 0.0
    table = np.array(runs, float).reshape(-1, 5)
    seconds = table[:, 4] - table[:, 3] + step_s
    kept = (table[:, 2] > 1) & (seconds >= _SHORTEST_REST_S)
    return Rests(table[kept, :2], seconds[kept])


class GlideHabits:
    """What accepted words teach: the tracker's offset, by a Kalman filter, and how often a first letter is missed."""

    def __init__(self) -> None:
        self.offset: Floats = np.zeros(2)
        self._variance = _OFFSET_SPREAD**2
        self._first_missed = _FIRST_MISSED

    @property
    def first_skip_cost(self) -> float:
        odds = (1 - self._first_missed) / self._first_missed
        return min(max(_USUAL_MATCH + math.log(odds), 0.0), _SKIP_NEAR)

    def guesses(self) -> tuple[Floats, Floats]:
        """Offsets to try, and the cost of each."""
        sureness = 0.0 if self._variance > _OFFSET_DOUBT**2 else _OTHER_OFFSET
        costs = np.repeat([0.5 * _OTHER_OFFSET, _OTHER_OFFSET], len(_RING)) + sureness
        return self.offset + np.vstack([np.zeros(2), 0.5 * _RING, _RING]), np.concatenate([[0.0], costs])

    def learn(self, seen: Floats, letters: int, first_missed: bool) -> None:
        """`seen` is the mean offset at so many letters."""
        scatter = _WORD_SCATTER**2 + _SPREAD**2 / letters
        if letters > 2 and np.hypot(*(seen - self.offset)) > _HEAD_MOVED:
            self._variance = max(self._variance, _OFFSET_SPREAD**2 / 4)
        gain = self._variance / (self._variance + scatter)
        self.offset = self.offset + gain * (seen - self.offset)
        self._variance = (1 - gain) * self._variance + _DRIFT**2
        self._first_missed += _HABIT_STEP * (0.01 + 0.98 * first_missed - self._first_missed)


class GlideDecoder:
    """Ranks a lexicon's words for one arrangement of keys. Making it takes a few tenths of a second."""

    def __init__(self, lexicon: Lexicon, keys: Mapping[str, tuple[float, float]]) -> None:
        self._lexicon = lexicon
        self._numbers = {key: number for number, key in enumerate(keys)}
        self._places = np.array(list(keys.values()), float)
        self._paths, self._lengths = self._paths_of(lexicon.words)
        self._uses = np.zeros((len(self._paths), len(keys) + 1), np.float32)
        np.put_along_axis(self._uses, self._paths[:, 1:].astype(np.intp), 1, axis=1)  # but for the first
        self._first_only = 1 - self._uses[np.arange(len(self._paths)), self._paths[:, 0]]

    def decode(self, rests: Rests, coming: NextWords, habits: GlideHabits, count: int = 5) -> list[Candidate]:
        """The likeliest first. None if the path is like no word."""
        if not 0 < len(rests.places) <= _MOST_RESTS:
            return []
        offsets, offset_costs = habits.guesses()
        matches, skips = self._key_costs(rests, offsets)
        strays = _stray_costs(rests)
        language = -_LANGUAGE_WEIGHT * np.log(
            np.concatenate([coming.chances, list(coming.own.values())]) + 1e-12
        )
        first = habits.first_skip_cost
        indices, tried = self._shortlist(
            self._rough_costs(matches, skips, strays, first), language, offset_costs
        )
        own_paths, own_lengths = self._paths_of(list(coming.own))
        paths = np.vstack([self._paths[indices], own_paths])
        lengths = np.concatenate([self._lengths[indices], own_lengths])
        indices = np.concatenate([indices, len(self._paths) + np.arange(len(own_paths))])
        tried = np.concatenate([tried, np.zeros(len(own_paths), int)])
        fits = _align(paths[:, : lengths.max()], lengths, matches[:, tried], skips[tried], strays, first)
        costs = fits + language[indices] + offset_costs[tried]
        own = list(coming.own)
        found: dict[str, Candidate] = {}
        for at in np.argsort(costs):
            if len(found) == count or not np.isfinite(costs[at]):
                break
            if not found and fits[at] > _WORST_FIT * strays.sum() + _SKIP:
                break
            index = indices[at]
            word = self._lexicon.words[index] if index < len(self._paths) else own[index - len(self._paths)]
            found.setdefault(word, Candidate(word, float(costs[at]), offsets[tried[at]]))
        return list(found.values())

    def learn(self, rests: Rests, accepted: Candidate, habits: GlideHabits) -> None:
        """From the rest nearest to each of the word's letters."""
        paths, lengths = self._paths_of([accepted.word])
        misses = rests.places[None] - self._places[paths[0, : lengths[0]], None]
        distances = np.linalg.norm(misses - accepted.offset, axis=2)
        nearest = misses[np.arange(len(misses)), distances.argmin(axis=1)][
            distances.min(axis=1) < _ON_THE_KEY
        ]
        if len(nearest):
            early = distances[0, : (len(rests.places) + 1) // 2]
            habits.learn(nearest.mean(axis=0), len(nearest), bool(early.min() > _ON_THE_KEY))

    def _paths_of(self, words: Sequence[str]) -> tuple[NDArray[np.uint8], NDArray[np.intp]]:
        """Each word's keys, a double letter once, and their count: 0 for a word that the keys cannot spell."""
        beyond = len(self._numbers)
        lengths = []
        rows = bytearray()
        for word in words:
            letters = (one if one in self._numbers else folded(one)[:1] for one in word if one not in "'’")
            path = [self._numbers.get(letter, beyond) for letter, _ in groupby(letters)]
            path = [] if beyond in path or len(path) > _LONGEST else path
            lengths.append(len(path))
            rows += bytes(path).ljust(_LONGEST, bytes([beyond]))
        return np.frombuffer(rows, np.uint8).reshape(-1, _LONGEST), np.array(lengths, np.intp)

    def _key_costs(self, rests: Rests, offsets: Floats) -> tuple[Floats, Floats]:
        """Of matching [rests, offsets, keys + 1], and of skipping [offsets, keys + 1]."""
        misses = rests.places[:, None, None] - offsets[None, :, None] - self._places
        squares = (misses**2).sum(axis=3)
        matches = (_TAIL + 2) / 2 * np.log1p(squares / (_TAIL * _SPREAD**2))
        skips = np.where(squares.min(axis=0) < 1.1**2, _SKIP_NEAR, _SKIP)
        return np.pad(matches, ((0, 0), (0, 0), (0, 1))), np.pad(skips, ((0, 0), (0, 1)))

    def _rough_costs(self, matches: Floats, skips: Floats, strays: Floats, first_skip: float) -> Floats:
        """[offsets, words], ignoring the letters' order. A key gains what its rests would cost as strays."""
        gains = matches - strays[:, None, None]
        is_nearest = matches[:, :, :-1].min(axis=2, keepdims=True) == matches
        by_key = np.where(
            is_nearest.any(axis=0), (gains * is_nearest).sum(axis=0), np.minimum(gains.min(axis=0), skips)
        )
        by_key[:, -1] = 0
        by_key = by_key.astype(np.float32)
        firsts = np.minimum(by_key, first_skip)[:, self._paths[:, 0]]
        rough: Floats = by_key @ self._uses.T + firsts * self._first_only
        return rough

    def _shortlist(
        self, rough: Floats, language: Floats, offset_costs: Floats
    ) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Words, each with the number of an offset."""
        rough += np.where(self._lengths > 0, language[: len(self._paths)], np.inf).astype(np.float32)
        others = rough[1:] + offset_costs[1:, None].astype(np.float32)
        here = np.argpartition(rough[0], _SHORTLIST)[:_SHORTLIST]
        elsewhere = np.argpartition(others.min(axis=0), _SHORTLIST // 4)[: _SHORTLIST // 4]
        best = 1 + np.argsort(others[:, elsewhere], axis=0)[:3]
        return np.concatenate([here, np.tile(elsewhere, 3)]), np.concatenate(
            [np.zeros(len(here), np.intp), best.ravel()]
        )


def _stray_costs(rests: Rests) -> Floats:
    costs: Floats = _STRAY + _STRAY_A_DOUBLING * np.clip(np.log2(rests.seconds / _USUAL_REST_S), -1.5, 2)
    steps = np.linalg.norm(np.diff(rests.places, axis=0), axis=1)
    direct = np.linalg.norm(rests.places[2:] - rests.places[:-2], axis=1)
    costs[1:-1] -= _ON_THE_WAY * (steps[:-1] + steps[1:] < direct + 0.4)
    return costs


def _align(
    paths: NDArray[np.uint8],
    lengths: NDArray[np.intp],
    matches: Floats,
    skips: Floats,
    strays: Floats,
    first_skip: float,
) -> Floats:
    """Each word's cheapest alignment. `matches` is [rests, words, keys + 1], and `skips` [words, keys + 1]."""
    words = np.arange(len(paths))
    skipping = skips[words[:, None], paths]
    skipping[:, 0] = first_skip
    skipped = np.hstack([np.zeros((len(paths), 1)), skipping.cumsum(axis=1)])
    # Column n: the first n letters are done. In `resting` the last rest was on the n-th.
    done = skipped.copy()
    resting = np.full(paths.shape, np.inf)
    for match, stray in zip(matches, strays, strict=True):
        resting = np.minimum(done[:, :-1], resting + _AGAIN) + match[words[:, None], paths]
        done += stray
        np.minimum(done[:, 1:], resting, out=done[:, 1:])
        done = np.minimum.accumulate(done - skipped, axis=1) + skipped
    return np.where(lengths > 0, done[words, lengths], np.inf)

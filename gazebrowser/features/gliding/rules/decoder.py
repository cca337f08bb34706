"""Finds the words that a path of the eye over a keyboard may spell.

Places are measured in keys, so neighbouring keys are 1 apart. A rest is a fixation of the eye. Each rest is
aligned as a word's next letter, as the same letter again, or as a stray, and a letter may be skipped. Each of
these has a cost, which is a negative log-likelihood. A word's total is

cost = cheapest alignment - _LANGUAGE_WEIGHT * log P(word) + cost of the tracker's offset.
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
_SHORTEST_REST_S = 0.028
# A noisy tracker's samples are smoothed, and its rests are wider. The noise is a standard deviation, in keys.
_LEAST_SMOOTHED_NOISE = 0.08
_RADIUS_PER_NOISE = 2.0
_LARGEST_REST_RADIUS = 0.7
_MEDIAN_STEP_PER_NOISE = 1.665  # between two samples of a resting eye: sqrt(4 ln 2)
_SAME_PLACE_NOISES = 3.0

# Rests scatter around their key as Student's t, with this scale and these degrees of freedom.
_SPREAD_KEYS = 0.27
_DEGREES_OF_FREEDOM = 6.0

# The cost of a stray grows with its length, since a longer rest is less likely to mean nothing.
_STRAY_COST = 5.0
_STRAY_COST_PER_DOUBLING = 1.2
_USUAL_REST_S = 0.15
_ON_THE_WAY_DISCOUNT = 1.5  # for a rest on the line between its two neighbours

_REPEAT_COST = 1.2  # of a further rest on the same letter
_SKIP_COST = 5.0
_NEAR_SKIP_COST = 4.0  # for a letter beside a rest, which may have served two letters
_FIRST_MISSED = 0.2  # the chance that a word's first letter gets no rest, before any is learned
_HABIT_STEP = 0.12  # the learning rate of that chance
_USUAL_MATCH_COST = 1.3
_LANGUAGE_WEIGHT = 0.9
_MOST_LETTERS = 20
_MOST_RESTS = 60
_SHORTLIST = 1200  # words that are aligned

# The Kalman filter of the tracker's offset. These three are standard deviations, in keys.
_OFFSET_SPREAD = 0.5  # before any word
_WORD_SCATTER = 0.2  # of one word's estimate
_DRIFT = 0.04  # from one word to the next
_OFFSET_DOUBT = 0.15  # while the spread is larger, other offsets are cheaper
_HEAD_MOVED_KEYS = 0.6
_ON_THE_KEY_RADIUS = 0.8
_RING = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(8) * np.pi / 4])
_OTHER_OFFSET_COST = 4.5
_WORST_FIT = 0.7  # of what it costs to call every rest a stray. Past that, the eye was only looking around.


class Rests(NamedTuple):
    """The places where the eye stopped, and for how long."""

    places: Floats  # [rests, 2]
    seconds: Floats  # [rests]


class Candidate(NamedTuple):
    """A word that fits a path."""

    word: str
    cost: float
    offset: Floats  # [2], the tracker's offset under which it fits best


class _Cluster(NamedTuple):
    """Successive samples that lie close together, and their mean place."""

    x: float
    y: float
    samples: int
    start: float
    end: float

    def extended(self, x: float, y: float, time: float) -> _Cluster:
        samples = self.samples + 1
        mean_x = self.x + (x - self.x) / samples
        mean_y = self.y + (y - self.y) / samples
        return _Cluster(mean_x, mean_y, samples, self.start, time)


def _noise_of(places: Floats) -> float:
    """Returns the tracker's noise, from the steps between samples. Most of those lie within a rest."""
    if len(places) < 5:
        return 0.0
    return float(np.median(np.linalg.norm(np.diff(places, axis=0), axis=1))) / _MEDIAN_STEP_PER_NOISE


def _smoothed(places: Floats, noise: float) -> Floats:
    """Averages each sample with its two neighbours, as far as they are near it, so that no saccade is smeared."""
    padded = np.pad(places, ((1, 1), (0, 0)), "edge")
    neighbours = np.stack([padded[:-2], places, padded[2:]])
    squares = ((neighbours - places) ** 2).sum(axis=2, keepdims=True)
    weights = np.exp(-squares / (2 * (_SAME_PLACE_NOISES * noise) ** 2))
    smoothed: Floats = (weights * neighbours).sum(axis=0) / weights.sum(axis=0)
    return smoothed


def rests_of(times: Sequence[float], places: Sequence[tuple[float, float]]) -> Rests:
    """Groups gaze samples into rests. Samples make a rest if they stay together for long enough."""
    points = np.array(places, float).reshape(-1, 2)
    is_seen = np.isfinite(points).all(axis=1)
    points = points[is_seen]
    noise = _noise_of(points)
    if noise > _LEAST_SMOOTHED_NOISE:
        points = _smoothed(points, noise)
    radius = min(max(_REST_RADIUS, _RADIUS_PER_NOISE * noise), _LARGEST_REST_RADIUS)
    clusters: list[_Cluster] = []

    def near(back: int, place: tuple[float, float]) -> bool:
        return len(clusters) >= back and math.dist(clusters[-back][:2], place) < radius

    for time, (x, y) in zip(np.array(times)[is_seen].tolist(), points.tolist(), strict=True):
        if near(2, (x, y)) and clusters[-1].samples == 1:
            clusters.pop()  # one wild sample ends no rest
        if near(1, (x, y)):
            clusters[-1] = clusters[-1].extended(x, y, time)
        else:
            clusters.append(_Cluster(x, y, samples=1, start=time, end=time))
    step_s = float(np.median(np.diff(times))) if len(times) > 1 else 0.0
    table = np.array(clusters, float).reshape(-1, 5)
    _, _, samples, starts, ends = table.T
    seconds = ends - starts + step_s
    kept = (samples > 1) & (seconds >= _SHORTEST_REST_S)
    return Rests(table[kept, :2], seconds[kept])


class GlideHabits:
    """Learns from accepted words the tracker's offset, by a Kalman filter, and how often a first letter is missed."""

    def __init__(self) -> None:
        self.offset: Floats = np.zeros(2)
        self._variance = _OFFSET_SPREAD**2
        self._first_missed = _FIRST_MISSED

    @property
    def first_skip_cost(self) -> float:
        """The cost of skipping a word's first letter."""
        odds = (1 - self._first_missed) / self._first_missed
        return min(max(_USUAL_MATCH_COST + math.log(odds), 0.0), _NEAR_SKIP_COST)

    def guesses(self) -> tuple[Floats, Floats]:
        """Returns the offsets to try [17, 2] and their costs [17]: the estimate, and two rings around it."""
        sureness = 0.0 if self._variance > _OFFSET_DOUBT**2 else _OTHER_OFFSET_COST
        costs = np.repeat([0.5 * _OTHER_OFFSET_COST, _OTHER_OFFSET_COST], len(_RING)) + sureness
        return self.offset + np.vstack([np.zeros(2), 0.5 * _RING, _RING]), np.concatenate([[0.0], costs])

    def learn(self, seen: Floats, letters: int, first_missed: bool) -> None:
        """Updates the habits from one word. `seen` [2] is the mean offset of its rests at `letters` letters."""
        scatter = _WORD_SCATTER**2 + _SPREAD_KEYS**2 / letters
        if letters > 2 and np.hypot(*(seen - self.offset)) > _HEAD_MOVED_KEYS:
            self._variance = max(self._variance, _OFFSET_SPREAD**2 / 4)
        gain = self._variance / (self._variance + scatter)
        self.offset = self.offset + gain * (seen - self.offset)
        self._variance = (1 - gain) * self._variance + _DRIFT**2
        observed = 0.01 + 0.98 * float(first_missed)  # never 0 or 1, so that the odds stay finite
        self._first_missed += _HABIT_STEP * (observed - self._first_missed)


class GlideDecoder:
    """Ranks a lexicon's words for one arrangement of keys. Making it takes a few tenths of a second."""

    def __init__(self, lexicon: Lexicon, keys: Mapping[str, tuple[float, float]]) -> None:
        self._lexicon = lexicon
        self._numbers = {key: number for number, key in enumerate(keys)}
        self._places = np.array(list(keys.values()), float)
        self._paths, self._lengths = self._paths_of(lexicon.words)
        # [words, keys + 1]: 1 where a word uses a key after its first letter. The last column is padding.
        self._uses = np.zeros((len(self._paths), len(keys) + 1), np.float32)
        np.put_along_axis(self._uses, self._paths[:, 1:].astype(np.intp), 1, axis=1)
        # [words]: 1 where a word's first key does not come again.
        self._first_only = 1 - self._uses[np.arange(len(self._paths)), self._paths[:, 0]]

    def decode(self, rests: Rests, coming: NextWords, habits: GlideHabits, count: int = 5) -> list[Candidate]:
        """Returns up to `count` words for the rests, the likeliest first. The list is empty if no word fits."""
        if not 0 < len(rests.places) <= _MOST_RESTS:
            return []
        offsets, offset_costs = habits.guesses()
        matches, skips = self._key_costs(rests, offsets)
        strays = _stray_costs(rests)
        chances = np.concatenate([coming.chances, list(coming.own.values())])
        language = -_LANGUAGE_WEIGHT * np.log(chances + 1e-12)
        first = habits.first_skip_cost
        rough = self._rough_costs(matches, skips, strays, first)
        indices, tried = self._shortlist(rough, language, offset_costs)
        # The person's own words are not in the lexicon. They are always aligned, under the present offset.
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
            if not found and fits[at] > _WORST_FIT * strays.sum() + _SKIP_COST:
                break
            index = indices[at]
            word = self._lexicon.words[index] if index < len(self._paths) else own[index - len(self._paths)]
            found.setdefault(word, Candidate(word, float(costs[at]), offsets[tried[at]]))
        return list(found.values())

    def learn(self, rests: Rests, accepted: Candidate, habits: GlideHabits) -> None:
        """Updates `habits` from an accepted word, using the rest that is nearest to each of its letters."""
        paths, lengths = self._paths_of([accepted.word])
        misses = rests.places[None] - self._places[paths[0, : lengths[0]], None]
        distances = np.linalg.norm(misses - accepted.offset, axis=2)
        nearest_to_letters = misses[np.arange(len(misses)), distances.argmin(axis=1)]
        nearest = nearest_to_letters[distances.min(axis=1) < _ON_THE_KEY_RADIUS]
        if len(nearest):
            early = distances[0, : (len(rests.places) + 1) // 2]
            habits.learn(nearest.mean(axis=0), len(nearest), bool(early.min() > _ON_THE_KEY_RADIUS))

    def _paths_of(self, words: Sequence[str]) -> tuple[NDArray[np.uint8], NDArray[np.intp]]:
        """Returns each word's key numbers [words, _MOST_LETTERS], padded, and their counts [words].

        A double letter counts once. The count is 0 for a word that the keys cannot spell.
        """
        beyond = len(self._numbers)
        lengths = []
        rows = bytearray()
        for word in words:
            letters = (one if one in self._numbers else folded(one)[:1] for one in word if one not in "'’")
            path = [self._numbers.get(letter, beyond) for letter, _ in groupby(letters)]
            if beyond in path or len(path) > _MOST_LETTERS:
                path = []
            lengths.append(len(path))
            rows += bytes(path).ljust(_MOST_LETTERS, bytes([beyond]))
        return np.frombuffer(rows, np.uint8).reshape(-1, _MOST_LETTERS), np.array(lengths, np.intp)

    def _key_costs(self, rests: Rests, offsets: Floats) -> tuple[Floats, Floats]:
        """Returns the costs of matching [rests, offsets, keys + 1] and of skipping [offsets, keys + 1].

        A match at a distance d from the key costs (v + 2) / 2 * log(1 + d² / (v s²)). That is the negative
        log-density of a two-dimensional Student's t with v degrees of freedom and scale s, less its constant.
        """
        misses = rests.places[:, None, None] - offsets[None, :, None] - self._places
        squares = (misses**2).sum(axis=3)
        matches = (_DEGREES_OF_FREEDOM + 2) / 2 * np.log1p(squares / (_DEGREES_OF_FREEDOM * _SPREAD_KEYS**2))
        skips = np.where(squares.min(axis=0) < 1.1**2, _NEAR_SKIP_COST, _SKIP_COST)
        return np.pad(matches, ((0, 0), (0, 0), (0, 1))), np.pad(skips, ((0, 0), (0, 1)))

    def _rough_costs(self, matches: Floats, skips: Floats, strays: Floats, first_skip: float) -> Floats:
        """Returns quick costs [offsets, words] that ignore the order of the letters.

        A key gains what the rests nearest to it would cost as strays.
        """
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
        """Returns the indices of the words that are worth aligning, and for each the index of its offset."""
        rough += np.where(self._lengths > 0, language[: len(self._paths)], np.inf).astype(np.float32)
        others = rough[1:] + offset_costs[1:, None].astype(np.float32)
        here = np.argpartition(rough[0], _SHORTLIST)[:_SHORTLIST]
        elsewhere = np.argpartition(others.min(axis=0), _SHORTLIST // 4)[: _SHORTLIST // 4]
        best = 1 + np.argsort(others[:, elsewhere], axis=0)[:3]
        words = np.concatenate([here, np.tile(elsewhere, 3)])
        offsets = np.concatenate([np.zeros(len(here), np.intp), best.ravel()])
        return words, offsets


def _stray_costs(rests: Rests) -> Floats:
    """Returns the cost [rests] of taking each rest as a stray."""
    costs: Floats = _STRAY_COST + _STRAY_COST_PER_DOUBLING * np.clip(
        np.log2(rests.seconds / _USUAL_REST_S), -1.5, 2
    )
    steps = np.linalg.norm(np.diff(rests.places, axis=0), axis=1)
    direct = np.linalg.norm(rests.places[2:] - rests.places[:-2], axis=1)
    is_on_the_way = steps[:-1] + steps[1:] < direct + 0.4
    costs[1:-1] -= _ON_THE_WAY_DISCOUNT * is_on_the_way
    return costs


def _align(
    paths: NDArray[np.uint8],
    lengths: NDArray[np.intp],
    matches: Floats,
    skips: Floats,
    strays: Floats,
    first_skip: float,
) -> Floats:
    """Returns the cost [words] of each word's cheapest alignment, found by dynamic programming.

    `paths` is [words, letters], `matches` [rests, words, keys + 1], `skips` [words, keys + 1] and `strays`
    [rests].
    """
    words = np.arange(len(paths))
    skipping = skips[words[:, None], paths]
    skipping[:, 0] = first_skip
    skipped = np.hstack([np.zeros((len(paths), 1)), skipping.cumsum(axis=1)])
    # Column n: the first n letters are done. In `resting` the last rest was on the n-th.
    done = skipped.copy()
    resting = np.full(paths.shape, np.inf)
    for match, stray in zip(matches, strays, strict=True):
        resting = np.minimum(done[:, :-1], resting + _REPEAT_COST) + match[words[:, None], paths]
        done += stray
        np.minimum(done[:, 1:], resting, out=done[:, 1:])
        done = np.minimum.accumulate(done - skipped, axis=1) + skipped
    return np.where(lengths > 0, done[words, lengths], np.inf)

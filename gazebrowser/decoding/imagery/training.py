"""Finds the best pair of tasks and the best decoder, by cross-validation that never splits a trial."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.stats import binom, ttest_ind
from sklearn.model_selection import StratifiedKFold

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.decoding.electrodes import place_on_head
from gazebrowser.decoding.imagery.alpha import ALPHA_HZ
from gazebrowser.decoding.imagery.decoder import Arrays, Decoder
from gazebrowser.decoding.imagery.features import FREQUENCIES_HZ, discriminant_power
from gazebrowser.decoding.imagery.model import DECODERS, FeatureStream, ImageryModel, Score
from gazebrowser.decoding.imagery.signal import Cue, Floats, Ints, Run, levels_of
from gazebrowser.decoding.imagery.tasks import REST, TASKS

SETTLING_S = 0.5  # after a cue, before imagery shows
FEWEST_TRIALS = 5  # of each task
_STEP_S = 0.25  # windows that overlap more teach nothing more
_FOLDS = 5
_MOST_CHANNELS = 32
_SURVEYED = 300
_TYPICAL_LOG_ODDS = 4.0  # the accumulator's thresholds assume a decoder that is mostly sure
_GATE_ACCURACY = 0.65
_SIGNIFICANCE = 0.05
_RIVALS = [name for name in DECODERS if name != "slep"]  # its 3 s make control slow
Pair = tuple[str, str]
_ABOVE_BETA = (FREQUENCIES_HZ >= 34) & (FREQUENCIES_HZ <= 46)
_LEAST_RATIO = 1.6  # of power; the brain's own rhythms change far less up here
_MUSCLE_SIGNIFICANCE = 0.01


class Described(NamedTuple):
    """A decoder that has seen no labels, and its features of the windows inside trials."""

    decoder: Decoder
    features: Floats
    trials: Ints  # of each window


class HeldOut(NamedTuple):
    """How a decoder did on the trials that each fold left out."""

    score: Score
    gain: float
    hits: NDArray[np.bool_]  # for every trial


def trial_of(ends: Floats, window_s: float, cues: Sequence[Cue]) -> Ints:
    """Returns for each window the number of the cue that it lies in, or -1."""
    numbers = np.full(len(ends), -1)
    for number, cue in enumerate(cues):
        # The slack gives a trial of exactly one window's length that window, wherever the grid falls.
        earliest = cue.start + SETTLING_S + window_s
        latest = cue.stop
        numbers[(ends >= earliest - _STEP_S / 2) & (ends <= latest + _STEP_S / 2)] = number
    return numbers


def trial_means(values: Floats, trials: Ints) -> tuple[Ints, Floats]:
    """Returns the numbers of the trials, and the mean of each trial's values."""
    numbers = np.unique(trials)
    return numbers, np.array([values[trials == number].mean(0) for number in numbers])


def folds(numbers: Ints, labels: Ints) -> Iterator[tuple[Ints, Ints]]:
    """Yields the trials to learn from and to test on. Neighbours in time stay together, as they are alike."""
    count = min(_FOLDS, int(np.unique(labels, return_counts=True)[1].min()))
    for known, new in StratifiedKFold(count).split(numbers, labels):
        yield numbers[known], numbers[new]


def train(runs: Sequence[Run], method: str = "auto") -> ImageryModel:
    """Trains a model on the best pair of tasks in the runs. The method `auto` also chooses the decoder."""
    return TrialSet(runs).model(method)


class TrialSet:
    """The trials of runs that share their electrodes, numbered through."""

    def __init__(self, runs: Sequence[Run]) -> None:
        self.tasks = np.array([cue.task for run in runs for cue in run.cues])
        self.all = np.arange(len(self.tasks))
        self.pairs(self.all)
        levels = np.median(levels_of(_some_windows(runs, 1.0)), axis=0)
        # An electrode that failed in one run was blanked there, and so is left out of them all.
        blanked = np.any([~run.data.any(axis=1) for run in runs], axis=0)
        rows = _useful_rows(runs[0].channels, np.where(blanked, -np.inf, levels))
        self._runs = [run.only([runs[0].channels[row] for row in rows]) for run in runs]
        self._levels = levels[rows]
        self._described: dict[str, Described] = {}

    def pairs(self, among: Ints) -> list[Pair]:
        """Returns the pairs of tasks that have enough trials. Rest is paired only with a lone task."""
        enough = [task for task in (*TASKS, REST) if np.sum(self.tasks[among] == task) >= FEWEST_TRIALS]
        active = [task for task in enough if task != REST]
        pairs = list(combinations(active if len(active) > 1 else enough, 2))
        if not pairs:
            raise _too_few()
        return pairs

    def described(self, method: str) -> Described:
        if method not in self._described:
            decoder = DECODERS[method](self._runs[0].channels, self._runs[0].rate_hz)
            decoder.survey_ = decoder.survey(_some_windows(self._runs, decoder.window_s))
            if "alpha_hz" in decoder.survey_ and (alpha_hz := self._runs[-1].alpha_hz):
                decoder.survey_["alpha_hz"] = np.clip(alpha_hz, *ALPHA_HZ)
            parts = []
            first = 0
            for run in self._runs:
                ends, features = FeatureStream(decoder, self._levels, _STEP_S).feed(run.data)
                trials = trial_of(ends, decoder.window_s, run.cues)
                if (trials >= 0).any():
                    parts.append((features[trials >= 0], first + trials[trials >= 0]))
                first += len(run.cues)
            if not parts:
                needed_s = SETTLING_S + decoder.window_s
                if all(
                    cue.stop - cue.start < needed_s - _STEP_S / 2 for run in self._runs for cue in run.cues
                ):
                    raise InputError(tr("This method needs trials of {seconds} s.", seconds=needed_s))
                raise _too_few()
            self._described[method] = Described(decoder, *map(np.concatenate, zip(*parts, strict=True)))
        return self._described[method]

    def labels(self, first: Sequence[str], second: Sequence[str], among: Ints) -> Ints:
        """Returns for every trial 0 for a task in `first`, 1 for a task in `second`, or -1 if it is left out."""
        labels = np.where(np.isin(self.tasks, second), 1, np.where(np.isin(self.tasks, first), 0, -1))
        return np.where(np.isin(self.all, among), labels, -1)

    def fit(self, method: str, labels: Ints) -> Arrays:
        decoder, features, trials = self.described(method)
        used = labels[trials] >= 0
        return decoder.fit_stage(features[used], labels[trials[used]], trials[used])

    def choose(self, method: str, among: Ints) -> tuple[str, Pair, HeldOut, dict[Pair, float]]:
        """Returns the best method and pair, their result on trials held out of `among`, and each pair's
        accuracy.
        """
        usual, *others = _RIVALS if method == "auto" else [method]
        tried = {}
        for pair in self.pairs(among):
            result = self._held_out(usual, self.labels(pair[:1], pair[1:], among))
            if result is not None:
                tried[pair] = result
        if not tried:
            raise _too_few()
        pair = max(tried, key=lambda pair: tried[pair].score.accuracy)
        best = tried[pair]
        chosen = usual
        # With few trials some rival leads by luck, and none of them follows drift. So one must win a sign test.
        usual_hits = best.hits
        significance = _SIGNIFICANCE / max(1, len(others))
        usual_misses = best.score.trials - usual_hits.sum()
        can_be_beaten = 0.5**usual_misses < significance
        rivals = others if can_be_beaten else []
        for other in rivals:
            result = self._held_out(other, self.labels(pair[:1], pair[1:], among))
            if result and result.score.accuracy > best.score.accuracy:
                wins = np.sum(result.hits & ~usual_hits)
                differing = np.sum(result.hits != usual_hits)
                if binom.sf(wins - 1, differing, 0.5) < significance:
                    best = result
                    chosen = other
        return chosen, pair, best, {pair: result.score.accuracy for pair, result in tried.items()}

    def model(self, method: str, among: Ints | None = None) -> ImageryModel:
        among = self.all if among is None else among
        method, pair, held_out, pairs = self.choose(method, among)
        decoder = copy.copy(self.described(method).decoder)
        labels = self.labels(pair[:1], pair[1:], among)
        facts = {"gain": np.asarray(held_out.gain), "against_rest": np.asarray(REST in pair)}
        decoder.side_ = {**self.fit(method, labels), **facts}
        decoder.gate_ = {} if REST in pair else self._gate(method, self.labels([REST], pair, among))
        spectra, trials = self._spectra
        power = discriminant_power(spectra, labels[trials])
        numbers, means = trial_means(spectra, trials)
        groups = [means[self.labels([task], [], among)[numbers] == 0] for task in {*pair, REST}]
        muscle = muscle_channels(groups, decoder.channels)
        return ImageryModel(method, pair, decoder, self._levels, held_out.score, pairs, power, muscle)

    @cached_property
    def _spectra(self) -> tuple[Floats, Ints]:
        decoder, features, trials = self.described("gaussian")
        return features.reshape(len(features), len(decoder.channels), -1), trials

    def _gate(self, method: str, labels: Ints) -> Arrays:
        """Trains the stage that tells imagery from rest.

        It is empty if it is so poor that it would only block commands.
        """
        result = self._held_out(method, labels)
        if result is None or not result.score.above_chance or result.score.accuracy < _GATE_ACCURACY:
            return {}
        return {**self.fit(method, labels), "gain": np.asarray(result.gain)}

    def _held_out(self, method: str, labels: Ints) -> HeldOut | None:
        """Cross-validates a method. Returns None if too few trials have clean EEG."""
        decoder, features, trials = self.described(method)
        numbers = np.unique(trials[labels[trials] >= 0])
        if np.bincount(labels[numbers], minlength=2).min() < FEWEST_TRIALS:
            return None
        scores = np.zeros(len(trials))
        for known, new in folds(numbers, labels[numbers]):
            stage = self.fit(method, np.where(np.isin(self.all, known), labels, -1))
            scores[np.isin(trials, new)] = decoder.score_stage(stage, features[np.isin(trials, new)])
        used = np.isin(trials, numbers)
        means = trial_means(scores[used], trials[used])[1]
        gain = _TYPICAL_LOG_ODDS / max(float(np.median(np.abs(scores[used]))), 1e-6)
        hits = np.isin(self.all, numbers[(means > 0) == labels[numbers]])
        return HeldOut(Score.of(labels[numbers], means), gain, hits)


def _too_few() -> InputError:
    return InputError(
        tr("Two tasks need {count} trials each with clean EEG. Record more trials.", count=FEWEST_TRIALS)
    )


def _some_windows(runs: Sequence[Run], window_s: float) -> Floats:
    size = round(window_s * runs[0].rate_hz)
    step = max(size, sum(run.data.shape[1] for run in runs) // _SURVEYED)
    windows = [run.data[:, at : at + size] for run in runs for at in range(0, run.data.shape[1] - size, step)]
    if not windows:
        raise _too_few()
    return np.array(windows, np.float64)


def _useful_rows(channels: Sequence[str], levels: Floats) -> list[int]:
    """Returns the rows of the live electrodes; of a large cap, only those nearest to the top of the head."""
    alive = np.flatnonzero(levels > max(float(np.median(levels)) - np.log(100), np.log(1e-6))).tolist()
    if not alive:
        raise InputError(tr("The EEG shows no signal. Check the electrodes, and record again."))
    alive.sort(key=lambda row: np.hypot(*place_on_head(channels[row]) or (1, 1)))
    return sorted(alive[:_MOST_CHANNELS])


def muscle_channels(groups: Sequence[Floats], channels: Sequence[str]) -> tuple[str, ...]:
    """Returns the channels whose power above the beta band differs between tasks, as that of muscles does.

    Each group holds one task's log spectra, as [trials, channels, FREQUENCIES_HZ].
    """
    levels = [group[..., _ABOVE_BETA].mean(-1) for group in groups if len(group) > 2]
    found = np.zeros(len(channels), bool)
    for first, second in combinations(levels, 2):
        large = np.abs(first.mean(0) - second.mean(0)) > np.log(_LEAST_RATIO)
        found |= large & (ttest_ind(first, second).pvalue < _MUSCLE_SIGNIFICANCE / len(channels))
    return tuple(name for name, flagged in zip(channels, found, strict=True) if flagged)

"""Recorded paths of the eye over words, replayed through the gliding decoder."""

import json
import time
from typing import NamedTuple

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.features.gliding.rules.decoder import GlideHabits, rests_of
from tests.benchmarks._command import files, missing

# The keyboard on which they were recorded.
KEYS = {
    letter: (column + row / 2, float(row))
    for row, letters in enumerate(("qwertyuiop", "asdfghjkl", "zxcvbnm"))
    for column, letter in enumerate(letters)
}
ON_THE_KEY = 0.75


class Trace(NamedTuple):
    word: str
    before: str
    times: np.ndarray
    places: np.ndarray  # [samples, 2], in keys


def read_traces(data):
    """Each file's, by its name."""
    people = {}
    for path in files(data, "gaze/glide/*.json"):
        try:
            people[path.stem] = [
                Trace(one["word"].lower(), one["before"], np.array(one["t"], float), np.array([one["x"], one["y"]], float).T)
                for one in json.loads(path.read_bytes())
            ]  # fmt: skip
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise InputError(f"{path} is no list of word, before, t, x and y: {error}") from error
    if not all(people.values()):
        raise missing(data, "word in one file of gaze/glide")
    return people


def without_first_letter(trace):
    """From where the eye has left the first letter, or None if the word has no other."""
    if len(set(trace.word)) < 2 or trace.word[0] not in KEYS:
        return None
    on_it = np.linalg.norm(trace.places - KEYS[trace.word[0]], axis=1) < ON_THE_KEY
    arrives = int(on_it.argmax())
    leaves = arrives + int(on_it[arrives:].argmin()) if on_it[: len(on_it) // 2].any() else 0
    return trace._replace(times=trace.times[leaves:], places=trace.places[leaves:])


def disturbed(trace, random, pace=1.0, noise=0.0, wander=0.0, every=1):
    """As a person `pace` times as quick would glide it, with a worse tracker that gives only `every` nth sample.

    `noise` is added to each sample, and `wander` changes over about a third of a second. Both are in keys.
    """
    step_s = every * np.median(np.diff(trace.times))
    times = np.arange(0, (trace.times[-1] - trace.times[0]) / pace, step_s)
    places = trace.places[
        np.searchsorted(trace.times, trace.times[0] + pace * times).clip(max=len(trace.times) - 1)
    ]
    knots = np.arange(0, times[-1] + 0.6, 0.3)
    slow = np.column_stack([np.interp(times, knots, random.normal(0, wander, len(knots))) for _ in "xy"])
    return trace._replace(times=times, places=places + slow + random.normal(0, noise, places.shape))


DISTURBANCES = {
    "quick": {"pace": 3.0},
    "slow": {"pace": 0.4, "wander": 0.15},
    "noisy": {"noise": 0.35},
    "wandering": {"wander": 0.45},
    "quick_and_noisy_at_half_the_rate": {"pace": 2.0, "noise": 0.2, "wander": 0.2, "every": 2},
}


def replay(traces, decoder, next_words, shift=(0, 0), took_s=None):
    """Each word's rank, or 99. A word among the five is accepted, and the offset is learned from it."""
    offset = GlideHabits()
    ranks = []
    for trace in traces:
        coming = next_words(trace.before)
        started = time.thread_time()
        rests = rests_of(trace.times.tolist(), (trace.places + shift).tolist())
        found = decoder.decode(rests, coming, offset)
        if took_s is not None:
            took_s.append(time.thread_time() - started)
        ranks.append(next((rank for rank, one in enumerate(found) if one.word == trace.word), 99))
        if ranks[-1] < len(found):
            decoder.learn(rests, found[ranks[-1]], offset)
    return np.array(ranks)

from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gazebrowser.features.gliding.rules.decoder import GlideDecoder, GlideHabits, rests_of
from gazebrowser.text.habits import Habits, word_pairs
from gazebrowser.text.layouts import keyboard_layout
from gazebrowser.text.prediction import Predictor, load_lexicon


@cache
def keyboard(language):
    rows = keyboard_layout(language).rows
    keys = {key: (x, y) for y, row in enumerate(rows) for x, key in enumerate(row) if key.isalpha()}
    return keys, GlideDecoder(load_lexicon(language).result(), keys)


def path(letters, language="en", shift=(0, 0)):
    places = np.repeat([keyboard(language)[0][letter] for letter in letters], 12, 0) + shift
    places = places + np.random.default_rng(0).normal(0, 0.05, places.shape)
    return rests_of((np.arange(len(places)) / 60).tolist(), places.tolist())


def decode(rests, language="en", habits=None, learned=""):
    own = Habits((previous, word, 1) for previous, word in word_pairs(learned))
    coming = Predictor(load_lexicon(language).result(), own, {}).next_words("and ")
    return keyboard(language)[1].decode(rests, coming, habits or GlideHabits())


@pytest.mark.parametrize(
    ("language", "letters", "word"),
    [("en", "helo", "hello"), ("en", "dont", "don't"), ("en", "indow", "window"), ("en", "kitmchen", "kitchen"),
     ("de", "müde", "müde"), ("el", "καλημερα", "καλημέρα")],
)  # fmt: skip
def test_double_missing_stray_and_accented_letters(language, letters, word):
    assert decode(path(letters, language), language)[0].word == word


def test_the_persons_own_words_can_be_glided():
    assert "zorblat" not in [one.word for one in decode(path("zorblat"))]
    assert decode(path("zorblat"), learned="ask Zorblat")[0].word == "zorblat"


def test_an_offset_of_one_key_is_learned_from_accepted_words():
    habits = GlideHabits()
    shift = (1, 0)
    assert decode(path("tie", shift=shift))[0].word != "tie"
    for word in ("morning", "breakfast", "window", "thanks"):
        rests = path(word, shift=shift)
        taken = next(one for one in decode(rests, habits=habits) if one.word == word)
        keyboard("en")[1].learn(rests, taken, habits)
    assert habits.offset == pytest.approx(shift, abs=0.15)
    assert decode(path("tie", shift=shift), habits=habits)[0].word == "tie"


def test_a_long_wander_is_like_no_word():
    assert decode(path("qpzmqlzpxkqmzpwmqlzo" * 2)) == []


def test_one_wild_or_lost_sample_splits_no_rest():
    places = [(1.0, 1.0)] * 6 + [(5.0, 0.0), (1.0, 1.0), (np.nan, np.nan)] + [(1.0, 1.0)] * 3
    rests = rests_of([at / 60 for at in range(12)], places)
    assert rests.places.tolist() == [[1, 1]] and rests.seconds == pytest.approx([0.2])


@settings(max_examples=15)
@given(st.lists(st.tuples(st.floats(-3, 12), st.floats(-2, 4)), max_size=12))
def test_any_path_gives_distinct_words_in_order(stops):
    places = [stop for stop in stops for _ in range(6)]
    found = decode(rests_of([at / 60 for at in range(len(places))], places))
    assert len({one.word for one in found}) == len(found) <= 5
    assert [one.cost for one in found] == sorted(one.cost for one in found)

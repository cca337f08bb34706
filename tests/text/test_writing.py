import string
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.text.capitals import completes_lone_i, starts_sentence
from gazebrowser.text.editing import Editor
from gazebrowser.text.habits import Habits, word_pairs
from gazebrowser.text.layouts import MORE_SYMBOLS, SYMBOLS, keyboard_layout, shifted
from gazebrowser.text.paging import Block, Position, page_from
from gazebrowser.text.prediction import Predictor, Writer, key_prior, load_lexicon
from gazebrowser.text.steps import PARTS, format_moment, parse_moment, with_part
from gazebrowser.text.word_network import context_of


def writer(text, language="en", learned=""):
    habits = Habits((previous, word, 1) for previous, word in word_pairs(learned))
    return Writer(
        Editor(text), Predictor(load_lexicon(language).result(), habits, keyboard_layout(language).neighbours)
    )


def words(*args, **options):
    return [word for word, _ in writer(*args, **options).predict().words]


def test_every_printable_ascii_character_has_a_key():
    keys = "".join((*keyboard_layout("en").rows, *SYMBOLS, *MORE_SYMBOLS))
    assert set(string.printable[:94]) <= {*keys, *map(shifted, keys)}


@pytest.mark.parametrize(
    ("language", "typed", "wanted"),
    [("en", "thank ", "you"), ("en", "Beca", "Because"), ("en", "becsu", "because"), ("de", "stra", "straße"),
     ("it", "perche", "perché"), ("el", "καλημ", "καλημέρα"), ("el", "ανθρωπο", "άνθρωπος"), ("he", "שלו", "שלום")],
)  # fmt: skip
def test_suggestions(language, typed, wanted):
    assert wanted in words(typed, language)


def test_the_persons_own_words_and_pairs_are_suggested():
    assert words("call ", learned="Please call Zorblat")[0] == "Zorblat"


def test_a_word_that_was_passed_over_makes_room():
    typing = writer("t")
    first = typing.predict().words
    typing.editor.insert("h")
    assert not {word for word, _ in first} & {word for word, _ in typing.predict().words}


def test_letters_have_priors():
    prediction = writer("q").predict()
    assert key_prior("u", prediction) > 10 > 1 > key_prior("x", prediction) > 0
    assert key_prior("7", prediction) == 1


def test_punctuation_closes_up_to_a_suggested_word():
    editor = Editor("Hi wor")
    editor.complete("world")
    editor.insert("!")
    assert (editor.text, editor.finished_text) == ("Hi world! ", "Hi world!")


def test_the_caret_moves_by_words():
    editor = Editor("one two three")
    editor.word_back()
    editor.delete_word()
    editor.word_forward()
    assert (editor.text, editor.caret) == ("one three", 9)


EDITS = st.sampled_from([("insert", "a"), ("insert", " "), ("insert", "."), ("insert", "😀"), ("complete", "word"),
                         ("backspace",), ("delete_word",), ("word_back",), ("word_forward",), ("move", -1)])  # fmt: skip


@given(st.text(max_size=8), st.lists(EDITS, max_size=30))
def test_undo_leads_back_and_limits_hold(start, edits):
    editor = Editor(start, longest=12)
    for name, *arguments in edits:
        getattr(editor, name)(*arguments)
        assert 0 <= editor.caret <= len(editor.text) <= 12
    while editor.can_undo:
        editor.undo()
    assert editor.text == start


@given(st.sampled_from(list(PARTS)), st.integers(-5, 99999), st.booleans(), st.data())
def test_any_step_gives_a_real_date(kind, value, wrap, data):
    text = format_moment(
        kind, with_part(datetime(2024, 1, 31), data.draw(st.sampled_from(PARTS[kind])), value, wrap)
    )
    assert format_moment(kind, parse_moment(kind, text)) == text


@given(st.lists(st.text("ab ", min_size=1, max_size=60), min_size=1, max_size=8), st.integers(0, 40))
def test_pages_hold_every_word_once(texts, room):
    blocks = [Block(False, text) for text in texts]
    position = Position()
    read = []
    while position is not None:
        shown, position = page_from(blocks, position, room, lambda block: len(block.text))
        read += [block.text for block in shown]
    assert " ".join(read).split() == " ".join(texts).split()


@pytest.mark.parametrize(
    ("before", "due"),
    [("Fine. ", True), ("Really?\n", True), ('He said "no." ', True), ("So am I. ", True), ("", False), ("Fine.", False),
     ("see e.g. ", False), ("am 3. ", False), ("well... ", False), ("x = a. ", False), ("www. ", False)],
)  # fmt: skip
def test_a_sentence_starts_only_after_its_real_end(before, due):
    assert starts_sentence(before) == due


def test_only_the_word_i_gets_a_capital():
    assert completes_lone_i("then i", " ") and completes_lone_i("i", "'")
    assert not any(
        completes_lone_i(*one) for one in (("taxi", " "), ("i", "."), ("x = [i for i", " "), ("a.i", " "))
    )


@given(st.text("ab .\n", max_size=900))
def test_the_model_reads_a_short_end_of_any_text(text):
    context = context_of(text)
    assert len(context) <= 400 and "".join(text.split()).endswith("".join(context.lower().split()))

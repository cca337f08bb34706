"""Spellings, contractions, elisions, and the words around what is being written."""

from functools import cache

import pytest

from gazebrowser.text.editing import Editor
from gazebrowser.text.habits import Habits
from gazebrowser.text.lexicon import Lexicon
from gazebrowser.text.prediction import Predictor, Writer

lexicon_of = cache(Lexicon)


def offered(predictor, partial, before=""):
    return [word for word, _ in predictor.predict(before, partial).words]


def predictor_for(language):
    return Predictor(lexicon_of(language), Habits(), {})


@pytest.mark.parametrize(
    ("language", "cases"),
    [
        (
            "it",
            {"un'alt": "un'altra", "l'acq": "l'acqua", "d'acc": "d'accordo", "c'e": "c'è", "L’ann": "L'anno"},
        ),
        ("de", {"preissch": "preisschild", "kreisst": "kreisstadt", "ausma": "ausmaß", "strass": "straße"}),
        ("en", {"dont": "don't", "im": "I'm", "cant": "can't", "youre": "you're"}),
    ],
)
def test_real_spellings_are_offered(language, cases):
    predictor = predictor_for(language)
    assert {typed: word for typed, word in cases.items() if word not in offered(predictor, typed)} == {}


def test_wrong_spellings_are_not_in_the_lists():
    assert not {"dont", "im", "didnt"} & lexicon_of("en").index.keys()
    assert {"well", "were", "ill", "its"} <= lexicon_of("en").index.keys()
    assert not {"ausmass", "preißchild", "strasse"} & lexicon_of("de").index.keys()
    assert "un'altro" not in offered(predictor_for("it"), "un'alt")


def test_a_name_of_the_text_or_of_the_page_is_offered_with_its_capital():
    predictor = predictor_for("en")
    assert "Szymborska" in offered(predictor, "sz", "I met Szymborska. Then ")
    assert "Okonkwo" not in offered(predictor, "o", "Thanks to ")
    predictor.read_page("The ramp was built by Okonkwo last week.")
    assert "Okonkwo" in offered(predictor, "o", "Thanks to ")


def test_a_word_that_went_by_unread_is_offered_again():
    def after_two_letters(is_read):
        writer = Writer(Editor("t"), predictor_for("en"))
        writer.predict()
        if not is_read:
            writer.note_unread("t")
        writer.editor.insert("h")
        return [word for word, _ in writer.predict().words]

    assert "the" in after_two_letters(is_read=False)
    assert "the" not in after_two_letters(is_read=True)

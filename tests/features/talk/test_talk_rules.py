"""Symbols, sentences, takes and board files, without the window."""

import json
import random

import numpy as np
import pytest

from gazebrowser.core.errors import InputError
from gazebrowser.core.languages import languages
from gazebrowser.features.talk.rules.sentence_bar import BuiltSentence, are_single_words
from gazebrowser.features.talk.rules.sentences import Sentence, matching
from gazebrowser.features.talk.rules.takes import as_message
from gazebrowser.features.talk.stored.boards import parse_boards
from gazebrowser.features.talk.stored.default_boards import BOARDS, LATER_BOARDS
from gazebrowser.features.talk.stored.obf_import import read_boards
from gazebrowser.features.talk.stored.symbols import find_symbols, has_symbol
from gazebrowser.text.lists import read_phrases
from gazebrowser.text.spoken import language_of, with_pronunciations, with_signs_spelled
from tests.support.files import zipped

SHIPPED = [one for board in BOARDS for one in (board.title, *board.phrases)]


def test_every_shipped_tile_has_a_symbol_and_an_id_of_its_own():
    assert [one.id for one in SHIPPED if not has_symbol(one.symbol)] == []
    assert len({one.id for one in SHIPPED}) == len(SHIPPED)


def test_every_shipped_phrase_is_found_by_its_initials():
    phrases = [Sentence(one.text) for board in BOARDS for one in board.phrases if " " in one.text]
    for text, _ in phrases:
        assert text in matching("".join(word[0] for word in text.split()), phrases, 5)


@pytest.mark.parametrize(
    ("text", "language", "symbol"),
    [
        ("A cup of tea, please", "en", "2615"),
        ("Where are my glasses?", "en", "1F453"),
        ("Wo ist der Hund?", "de", "1F415"),
        ("Dov'è il gatto?", "it", "1F408"),
        ("Θέλω ψωμί", "el", "1F35E"),
        ("לחם", "he", "1F35E"),
    ],
)
def test_a_symbol_is_found_by_its_word(text, language, symbol):
    assert symbol in find_symbols(text, language, 6)


def test_older_boards_gain_symbols_and_the_later_boards_once():
    tiles = [{"id": "hello", "text": "Hello", "built_in": True}, {"id": "love", "text": "Mine"}]
    board = {"id": "phrases", "text": "Phrases", "built_in": True, "urgent": False, "tiles": tiles}
    first, *later = parse_boards({"boards": [board]})
    assert [tile.symbol for tile in first.tiles] == ["1F44B", ""]
    assert len(later) == len(LATER_BOARDS)
    assert len(parse_boards({"boards": [board], "has_symbols": True})) == 1


def test_undo_takes_a_built_sentence_back_through_every_state():
    chance = random.Random(1)
    sentence = BuiltSentence()
    texts = set()
    for _ in range(80):
        action = chance.choice(["word", "word", "+s", ":space", ":backspace", ":clear"])
        texts.add(sentence.text)
        sentence.add(action) if action == "word" else sentence.apply(action)
    while sentence.can_undo:
        sentence.undo()
        texts.discard(sentence.text)
    assert (sentence.text, texts) == ("", set())


def test_only_a_set_of_single_words_gets_a_sentence_bar_unasked():
    assert are_single_words(["I", "you", "want", "go", "more", "stop", "like", "help"])
    assert not are_single_words([one.text for one in SHIPPED])


def test_a_take_loses_its_silence_and_silence_is_no_take():
    silence = np.random.default_rng(0).normal(0, 20, 16_000)
    voice = 2000 * np.sin(np.arange(8000) / 5)
    take = as_message(np.concatenate([silence, voice, silence]).astype("<i2").tobytes(), 16_000)
    assert len(take) == pytest.approx(2 * 16_000, rel=0.05)
    assert as_message(silence.astype("<i2").tobytes(), 16_000) is None
    assert as_message(b"", 16_000) is None


def test_cboards_pictures_are_found(tmp_path):
    images = [{"id": "i", "path": "/symbols/x.svg"}]
    board = {"id": "b", "buttons": [{"id": "1", "label": "Tea", "image_id": "i"}], "images": images}
    manifest = {"root": "boards/b.obf", "paths": {"images": {"i": "images//symbols/x.svg"}}}
    parts = {
        "manifest.json": json.dumps(manifest),
        "boards/b.obf": json.dumps(board),
        "images//symbols/x.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>",
    }
    (tmp_path / "c.obz").write_bytes(zipped(parts))
    assert read_boards(tmp_path / "c.obz", "en").boards[0].tiles[0].picture


def test_grids_that_repeat_a_button_count_towards_the_limit(tmp_path):
    board = json.dumps({"buttons": [{"id": "1", "label": "a"}], "grid": {"order": [["1"] * 100] * 100}})
    (tmp_path / "many.obz").write_bytes(zipped({f"{number}.obf": board for number in range(6)}))
    with pytest.raises(InputError, match="limit of 50000 buttons"):
        read_boards(tmp_path / "many.obz", "en")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "•\tI am cold\n•\tI am hot\n"),
        ("a.txt", "1.\tI am cold\n2.\tI am hot\n"),
        ("a.txt", "a)\tI am cold\nb)\tI am hot\n"),
        ("a.txt", "- I am cold\n- I am hot\n"),
        ("a.txt", "1) I am cold\n2) I am hot\n"),
        ("a.csv", "No.,Message\n1,I am cold\n2,I am hot\n"),
        ("a.csv", "1;I am cold\n2;I am hot\n"),
    ],
)
def test_a_lists_numbers_and_bullets_are_no_phrases(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    assert read_phrases(tmp_path / name) == ["I am cold", "I am hot"]


def test_numbers_that_are_the_phrases_stay(tmp_path):
    (tmp_path / "a.txt").write_text("1\n2\n1. Mai\n")
    assert read_phrases(tmp_path / "a.txt") == ["1", "2", "1. Mai"]


@pytest.mark.parametrize(
    ("text", "usual", "language"),
    [
        ("Take 50 μg a day", "en", "en"),
        ("Θέλω το tablet μου", "en", "el"),
        ("He said שלום to me", "he", "en"),
        ("Guten Tag", "de", "de"),
        ("12", "el", "el"),
    ],
)
def test_the_voice_follows_most_of_the_words(text, usual, language):
    assert language_of(text, usual) == language


def test_signs_are_said_in_every_language_and_arrows_and_quotes_are_not():
    assert (
        with_signs_spelled("< 90, >= 5 and 3>2", "en")
        == "less than 90, greater than or equal to 5 and 3 greater than 2"
    )
    for text in ("go -> home", "> quoted"):
        assert with_signs_spelled(text, "en") == text
    for language in languages():
        assert with_signs_spelled("< 90", language) not in (with_signs_spelled("> 90", language), "< 90")


def test_a_pronunciation_replaces_whole_words_and_stays_text():
    assert with_pronunciations("Al's album, AL", {"al": r"\1"}) == r"\1's album, \1"

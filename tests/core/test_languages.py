"""Says what a language's folder lacks. tests/app/test_translations.py does so for its translations."""

import codecs
import json
import re
import subprocess
import sys

import pytest
import wordfreq

from gazebrowser.core.languages import SOURCE_LANGUAGE, language_folder, languages
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.layouts import COLUMNS

# A page in this language would be unsafe or unusable without these. Other kinds may be empty lists.
NEEDED = ("risky_", "secret", "close", "user", "sign_in", "old_password", "new_password", "onward")


@pytest.fixture(params=list(languages()))
def language(request):
    return languages()[request.param]


def words_of(code):
    return json.loads((language_folder(code) / "words.json").read_bytes())


def test_the_first_five_keep_their_order():
    assert list(languages())[:5] == ["en", "de", "it", "el", "he"]


def test_it_has_every_kind_of_word(language):
    words = words_of(language.code)
    kinds = words_of(SOURCE_LANGUAGE).keys()
    assert sorted(kinds - words.keys()) == [], "words.json lacks these kinds"
    assert sorted(words.keys() - kinds) == [], "nothing reads these kinds"
    assert [kind for kind in kinds if kind.startswith(NEEDED) and not words[kind]] == [], "these need words"


def test_no_word_matches_everything(language):
    patterns = [pattern for patterns in words_of(language.code).values() for pattern in patterns]
    assert [pattern for pattern in patterns if re.search(pattern, "")] == []


def test_the_alphabet_and_the_keyboard_spell_its_common_words(language):
    assert language.code in wordfreq.available_languages("small"), "wordfreq has no words for it"
    letter = re.compile(f"[{language.alphabet}]")
    common = wordfreq.top_n_list(language.code, 2000, "small")
    used = {sign for word in common if word.isalpha() and letter.match(word) for sign in word}
    keys = set("".join(language.key_rows) + language.accent_keys)
    assert sorted(sign for sign in used if not letter.match(sign)) == [], "the alphabet lacks these"
    assert sorted(used - keys) == [], "the keyboard lacks these"
    assert [key for key in keys if key.islower() and not letter.match(key)] == [], (
        "the alphabet lacks these keys"
    )


def test_its_keyboard_fits_and_its_code_page_holds_it(language):
    assert [len(row) for row in language.key_rows] == [COLUMNS] * 3
    assert len(language.accent_keys) <= 3 * COLUMNS
    letters = "".join(filter(str.isalpha, "".join(language.key_rows)))
    assert codecs.encode(letters, language.code_page, "replace").count(b"?") == 0
    assert re.fullmatch(f"[{language.script or language.alphabet}]+", letters)
    assert bool(language.script) == ("a" not in letters), "give `script` exactly if it is not Latin"


def test_the_lexicon_keeps_words_with_a_ligature(monkeypatch):
    from gazebrowser.text.lexicon import Lexicon

    monkeypatch.setitem(languages(), "fr", languages()["en"]._replace(code="fr"))
    assert "cœur" in Lexicon("fr").index


@pytest.mark.parametrize("label", ["Log out", "Abmelden", "Esci", "Disconnetti", "Αποσύνδεση", "התנתקות"])
def test_signing_out_is_risky_in_every_language(label):
    from gazebrowser.web.targets import _sounds_risky

    assert _sounds_risky(label)
    assert not _sounds_risky(f"x{label}x")


def test_the_list_of_languages_needs_neither_qt_nor_numpy():
    script = "import sys, gazebrowser.catalogue; print({'PyQt6', 'numpy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_a_second_latin_code_page_is_told_from_the_first(monkeypatch, tmp_path):
    monkeypatch.setitem(languages(), "pl", languages()["en"]._replace(code="pl", code_page="cp1250"))
    for text, code_page in [("Proszę, bardzo dziękuję", "cp1250"), ("Il caffè è già pronto, però", "cp1252")]:
        (tmp_path / "phrases.txt").write_text(text, code_page)
        assert read_any_text(tmp_path / "phrases.txt", 1) == text

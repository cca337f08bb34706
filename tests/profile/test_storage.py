import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.catalogue import open_profile
from gazebrowser.core.errors import InputError
from gazebrowser.features.settings.stored.bookmark_files import bookmarks_html, read_bookmarks
from gazebrowser.profile.places import Place


def test_history_counts_visits_and_keeps_text_as_text():
    history = open_profile("ada").history
    for url in ("https://www.b.org/", "https://www.b.org/", "https://ba.org/%", "gazebrowser://start"):
        history.visit(url, "'); DROP TABLE history; --")
    assert [place.url for place in history.starting_with("B", 5)] == [
        "https://www.b.org/",
        "https://ba.org/%",
    ]
    assert [place.url for place in history.recent(5, "%")] == ["https://ba.org/%"]


def test_a_damaged_database_is_kept_aside():
    profile = open_profile("ada")
    profile.close()
    (profile.folder / "profile.sqlite").write_bytes(b"rubbish" * 999)
    again = open_profile("ADA")
    assert (again.folder / again.database.fault).read_bytes().startswith(b"rubbish")
    assert again.bookmarks.all() == []


def test_a_newer_database_is_refused_untouched():
    profile = open_profile("ada")
    profile.close()
    sqlite3.connect(profile.folder / "profile.sqlite").execute("PRAGMA user_version = 99").connection.close()
    with pytest.raises(InputError, match="newer"):
        open_profile("ada")


@pytest.mark.parametrize("name", ["../up", "", "a/b", "."])
def test_a_profiles_name_is_no_path(name):
    with pytest.raises(InputError, match="name"):
        open_profile(name)


def test_learned_words_last_and_can_be_removed():
    open_profile("ada").words.learn("Dear Zorblat, mail me at ada@home.org or 0123")
    words = open_profile("ada").words
    assert {word for word, _ in words.all()} == {"dear", "Zorblat", "mail", "me", "at", "or"}
    words.remove("Zorblat")
    assert "zorblat" not in words.habits.uses and "zorblat" not in words.habits.after


WORDS = st.text(
    st.characters(categories=["L", "N", "P", "S"], exclude_characters="/"), min_size=1, max_size=8
)


@given(st.lists(st.tuples(WORDS, WORDS, st.lists(WORDS, max_size=3)), min_size=1, max_size=6))
def test_exported_bookmarks_come_back(tmp_path, rows):
    places = [Place(f"https://a.org/?{query}", title, " / ".join(folders)) for query, title, folders in rows]
    (tmp_path / "b.html").write_text(bookmarks_html(places), encoding="utf-8")
    assert sorted(read_bookmarks(tmp_path / "b.html")) == sorted(places)


@pytest.mark.parametrize(
    ("name", "count"), [("chromium_nested", 18), ("safari_folded", 3), ("firefox_nested", 21)]
)
def test_real_exports_are_read(shared_data, name, count):
    places = read_bookmarks(shared_data / "bookmarks" / f"{name}.html")
    assert len(places) == count
    assert all(place.title and place.url.startswith("http") for place in places)


def test_a_file_without_bookmarks_is_named(tmp_path):
    (tmp_path / "b.html").write_text('<a href="javascript:alert(1)">x</a>')
    with pytest.raises(InputError, match="holds no bookmarks"):
        read_bookmarks(tmp_path / "b.html")


def test_history_is_searched_in_any_letter_case_and_wildcards_are_text():
    history = open_profile("searcher").history
    history.visit("https://example.org/a", "ΕΙΔΉΣΕΙΣ [1]?")
    history.visit("https://example.org/b", "News 1*")
    found = {
        text: [place.url[-1] for place in history.recent(9, text)]
        for text in ("ειδήσεις", "[1]?", "*", "ORG")
    }
    assert found == {"ειδήσεις": ["a"], "[1]?": ["a"], "*": ["b"], "ORG": ["b", "a"]}

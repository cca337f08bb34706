import json
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.errors import InputError
from gazebrowser.devices.speech import pieces_of
from gazebrowser.features.media.kodi_client import Messages
from gazebrowser.features.media.stored.books import read_book
from gazebrowser.features.settings.stored.bookmark_files import read_bookmarks
from gazebrowser.profile.media_list import Track, read_playlist
from gazebrowser.text.lists import read_phrases

PHRASES = {
    "cp1252": ["Grüß dich, schön", "Perché è così?"],
    "cp1253": ["Πού είναι το νερό;", "Ναι, ευχαριστώ"],
    "cp1255": ["אני רוצה מים", "כן, תודה רבה"],
}


@pytest.mark.parametrize("code_page", PHRASES)
@pytest.mark.parametrize("encoding", [None, "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("name", "line"),
    [("a.txt", "{}"), ("a.txt", '"{}"'), ("a.csv", '"{}"'), ("a.csv", '"{}";x'), ("a.csv", '"{}",')],
)
def test_phrase_lists_as_notepad_and_excel_save_them(tmp_path, code_page, encoding, name, line):
    text = "".join(line.format(phrase) + "\r\n" for phrase in PHRASES[code_page])
    (tmp_path / name).write_bytes(f"{text}\r\n".encode(encoding or code_page))
    assert read_phrases(tmp_path / name) == PHRASES[code_page]


def test_short_hebrew_words_are_not_taken_for_accents(tmp_path):
    (tmp_path / "a.txt").write_bytes("כן\r\nלא\r\nמים".encode("cp1255"))
    assert read_phrases(tmp_path / "a.txt") == ["כן", "לא", "מים"]


@pytest.mark.parametrize(
    ("text", "code_page"),
    [
        ("我想喝水\n请帮我翻身", "gbk"),
        ("Я хочу пить\nПозовите врача", "cp1251"),
        ("أريد ماء\nشكرا جزيلا", "cp1256"),
    ],
)
def test_another_scripts_code_page_is_refused_and_not_garbled(tmp_path, text, code_page):
    (tmp_path / "a.txt").write_bytes(text.encode(code_page))
    with pytest.raises(InputError, match="Save it as UTF-8"):
        read_phrases(tmp_path / "a.txt")


@pytest.mark.parametrize(
    "text",
    [
        'My list\n\nNote,Phrase\n,"Tea, please"\nunused,',
        'Phrase, Note\n"Tea, please", x',
        "For Ann\nPhrases\nTea, please",
    ],
)
def test_headings_name_the_column_and_what_stands_above_them_is_left_out(tmp_path, text):
    (tmp_path / "a.csv").write_text(text)
    assert read_phrases(tmp_path / "a.csv") == ["Tea, please"]


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Phrases"], [], [None, " Tea, please "]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read_phrases(tmp_path / "a.xlsx") == ["Tea, please"]


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.pls", "[playlist]\nFile1=http://r.org/a?b=c\nTitle1=Jazz\n"), ("a.m3u", '#EXTINF:-1 group="a,b",Jazz\nhttp://r.org/a?b=c'),
     ("a.txt", "Jazz - http://r.org/a?b=c"), ("a.csv", "url,name\nhttp://r.org/a?b=c,Jazz")],
)  # fmt: skip
def test_playlists(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert read_playlist(tmp_path / name) == [Track("Jazz", "http://r.org/a?b=c")]


def test_a_station_that_cannot_be_played_is_named(tmp_path):
    (tmp_path / "a.pls").write_text(
        "File1=http://r.org/a\nFile2=mms://r.org/b\nTitle2=Folk\nFile3=rtsp://r.org/c"
    )
    left_out = []
    assert len(read_playlist(tmp_path / "a.pls", left_out.extend)) == 1
    assert left_out == ["Folk", "rtsp://r.org/c"]


def test_chromes_own_file_of_bookmarks(tmp_path):
    links = [{"name": "Café", "url": "https://a.example/"}, {"name": "Script", "url": "javascript:1"}, 7]
    roots = {"bookmark_bar": {"name": "Bar", "children": [{"name": "Food", "children": links}]}, "sync": "1"}
    (tmp_path / "Bookmarks").write_text(json.dumps({"roots": roots}, ensure_ascii=False), "utf-8")
    assert read_bookmarks(tmp_path / "Bookmarks") == [("https://a.example/", "Café", "Bar / Food")]


def test_a_table_of_files_under_a_title(tmp_path):
    (tmp_path / "a.csv").write_text("Evening\nName, File\nSong, music/a.mp3")
    assert read_playlist(tmp_path / "a.csv") == [Track("Song", str(tmp_path / "music" / "a.mp3"))]


def test_a_real_epub(shared_data):
    book = read_book(shared_data / "books" / "childrens-literature.epub")
    assert book.title == "Children's Literature"
    assert (
        sum(block.is_heading for block in book.blocks) > 10
        and sum(len(block.text) for block in book.blocks) > 200_000
    )


def test_a_book_that_unpacks_beyond_the_limit_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.epub", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("META-INF/container.xml", bytes(61_000_000))
    with pytest.raises(InputError, match="60 MB"):
        read_book(tmp_path / "a.epub")


@given(
    st.binary(max_size=200),
    st.sampled_from(
        [
            ("a.epub", read_book),
            ("a.txt", read_book),
            ("a.csv", read_phrases),
            ("a.xlsx", read_phrases),
            ("a.m3u", read_playlist),
        ]
    ),
)
def test_any_bytes_are_read_or_refused_by_name(tmp_path, data, reader):
    name, read = reader
    (tmp_path / name).write_bytes(data)
    try:
        assert read(tmp_path / name)
    except InputError as error:
        assert name in str(error)


@given(
    st.lists(st.dictionaries(st.text(max_size=4), st.text(max_size=6), max_size=2), max_size=5),
    st.integers(1, 9),
)
def test_kodis_messages_survive_any_cut(messages, size):
    data = "".join(json.dumps(one, ensure_ascii=False) for one in messages).encode()
    reader = Messages()
    assert [
        one for start in range(0, len(data), size) for one in reader.feed(data[start : start + size])
    ] == messages


@given(st.text("ab .\n", max_size=1500))
def test_speech_leaves_nothing_out(text):
    assert "".join("".join(pieces_of(text)).split()) == "".join(text.split())

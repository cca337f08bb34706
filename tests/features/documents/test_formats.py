"""What the reader makes of each kind of file, and what the window takes from it."""

import base64
import io
import json

import pytest
from PIL import Image

from gazebrowser.features.documents.opener import ask_about
from gazebrowser.features.documents.stored.answers import Order, read_answer
from gazebrowser.features.documents.stored.files import save_beside
from gazebrowser.features.documents.stored.kinds import answer_to
from tests.support.files import epub
from tests.support.letters import LETTER, open_document_file, packed, word_file

WORDS = {"picture": "Picture: {text}", "struck": "(struck out: {text})", "comment": "Comment: {text}"}
OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)


def read(name, content, **order):
    return answer_to(Order(name, WORDS, **order), content)


def lines(answer):
    return [block.text for block in answer.blocks]


def picture(form, **options):
    file = io.BytesIO()
    Image.new("RGB", (40, 30), "red").save(file, form, **options)
    return file.getvalue()


@pytest.mark.parametrize("content", [word_file(), open_document_file()], ids=["docx", "odt"])
def test_a_letter_is_read_whole_whatever_its_name(content):
    answer = read("attachment.bin", content)
    assert lines(answer) == LETTER
    assert [block.text for block in answer.blocks if block.is_heading] == ["Your visit"]
    assert answer.links == [("the map", "https://example.org/map")] and answer.has_changes


def test_a_link_to_anything_but_the_web_is_only_text():
    assert read("a.docx", word_file("gazebrowser://settings")).links == []


def test_a_books_lists_keep_their_numbers():
    book = epub(b"<ol start=2><li><p>Rest<ul><li>well</ul><li>10<sup>3</sup></ol>")
    assert lines(read("a.epub", book)) == ["2. Rest", "well", "3. 10³"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_plain_text_keeps_short_lines_and_joins_broken_ones(encoding):
    broken = "Bitte kommen Sie nüchtern, und bringen Sie alle Tabletten mit, die"
    text = f"Frau <b>Groß</b>\r\nAm Kai 3\r\n\r\n{broken}\r\nSie nehmen."
    assert lines(read("a.txt", text.encode(encoding))) == [
        "Frau <b>Groß</b>",
        "Am Kai 3",
        f"{broken} Sie nehmen.",
    ]


def test_the_confined_process_has_all_that_it_needs(tmp_path):
    greek = "Το ραντεβού σας είναι την Τρίτη."
    (tmp_path / "a.txt").write_bytes(greek.encode("cp1253"))
    assert lines(ask_about(tmp_path / "a.txt")) == [greek]
    pages = [Image.new("RGB", (9, 9))]
    (tmp_path / "fax.tif").write_bytes(
        picture("TIFF", compression="tiff_lzw", save_all=True, append_images=pages)
    )
    assert len(ask_about(tmp_path / "fax.tif").pictures) == 2


FILES = {
    "old.doc": (OLD_OFFICE + "WordDocument".encode("utf-16-le"), "old_word"),
    "locked.docx": (OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "locked"),
    "locked.odt": (open_document_file("<manifest><encryption-data/></manifest>"), "locked"),
    "cut.docx": (word_file()[:900], "damaged"),
    "sign-in-page.docx": (b"<!doctype html><title>Sign in</title>", "damaged"),
    "entities.docx": (word_file(**{"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), "damaged"),
    "tags.docx": (word_file(**{"word/document.xml": "<a/>" * 2_100_000}), "too_large"),
    "sheet.ods": (packed({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "META-INF/manifest.xml": ""}), "unknown"),
    "program.exe": (b"MZ" + bytes(range(256)), "unknown"),
    "nothing.txt": (b" \r\n", "empty"),
    "photo.png": (picture("PNG"), "engine"),
    "misnamed.png": (picture("JPEG"), "pictures"),
    "cut.png": (picture("PNG")[:50], "damaged"),
    "scan.docx": (word_file(**{"word/document.xml": "<a><body/></a>", "word/comments.xml": "<a/>", "word/media/1.png": picture("PNG")}), "pictures"),
    "letter": (b"%PDF-1.4", "pdf"),
}  # fmt: skip


def test_each_file_is_known_by_its_content():
    assert {name: read(name, content).kind for name, (content, _) in FILES.items()} == {
        name: kind for name, (_, kind) in FILES.items()
    }


def test_a_zip_lists_its_files_and_none_leaves_its_folder(tmp_path):
    content = packed({"b/": "", "b/Brief.txt": "Hallo", "__MACOSX/._x": "", "../../.profile": "x"})
    assert read("a.zip", content).members == [("../../.profile", 1), ("b/Brief.txt", 5)]
    assert base64.b64decode(read("a.zip", content, member=1).content) == b"Hallo"
    names = {"../../.profile": "profile", "..\\c:x": "_c_x", "..": "file", "NUL.txt": "_NUL.txt"}
    for name, safe in [*names.items(), *names.items()]:
        assert save_beside(tmp_path / "a.zip", name, b"x") == tmp_path / "a" / safe
    assert save_beside(tmp_path / "a.zip", "profile", b"other").name == "profile (2)"


@pytest.mark.parametrize(
    "fields",
    [
        {"links": [["a", "file:///x"]]},
        {"pictures": ['/9j/"><script>']},
        {"blocks": [[False, 1]]},
        {"more": 1},
    ],
)
def test_a_bad_answer_is_refused(fields):
    with pytest.raises((ValueError, TypeError)):
        read_answer(io.BytesIO(json.dumps({"kind": "text", **fields}).encode()))

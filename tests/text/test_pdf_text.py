"""The text that is read from a PDF, and the letters that are drawn."""

import base64
import io
import sys

import pytest
from PIL import Image

from gazebrowser.text.pdf import describe_pdf
from gazebrowser.text.pdf_process import ask_for_pictures
from gazebrowser.text.visual_order import in_reading_order
from tests.support.letters import pdf_file


def blocks_of(lines, fields=()):
    return describe_pdf(pdf_file(lines, fields), "")["blocks"]


def drawn(*parts):
    """The parts of a right-to-left line, in reading order, as they stand from left to right."""
    return "".join(part if part.isascii() else part[::-1] for part in reversed(parts))


@pytest.mark.parametrize(
    "parts",
    [
        ("כתבו אל ", "desk@clinic.example.org", " היום"),
        ("חדר ", "4", ", שעה ", "10:30", ", הנחה ", "50%"),
        ("בדיקת ", "MRI scan 2", " נדחתה."),
        ("טלפון ", "03-5550199", " בבוקר"),
    ],
)
def test_a_mixed_line_is_read_in_its_order(parts):
    assert blocks_of([(20, 200, drawn(*parts))]) == [(False, "".join(parts))]


@pytest.mark.parametrize("line", ["םויה (ץק) ףוס", "םויה )ץק( ףוס"])
def test_brackets_face_inward_however_they_are_stored(line):
    assert in_reading_order(line, leftward=True) == "סוף (קץ) היום"


def test_hebrew_words_in_an_english_line():
    assert in_reading_order("Say בוט רקוב (twice).", leftward=False) == "Say בוקר טוב (twice)."


def test_each_bullet_begins_a_paragraph():
    long = "Bring all the tablets that you take, in their own boxes"
    lines = [
        (20, 200, f"\uf0b7 {long}"),
        (30, 186, "or bottles"),
        (20, 172, f"\uf0a7 {long}"),
        (20, 158, "\uf0b7 Rest"),
    ]
    assert blocks_of(lines) == [(False, f"• {long} or bottles"), (False, f"• {long}"), (False, "• Rest")]


def test_a_forms_values_stand_with_their_labels():
    lines = [
        (20, 250, "Name:              Ward:"),
        (40, 200, "Fasting"),
        (20, 150, "Remarks"),
        (20, 50, "PIN"),
    ]
    fields = [
        "/FT/Tx/V(Ann)/Rect[60 246 150 262]",
        "/FT/Ch/Ff 131072/V(w7)/Opt[[(w7)(Seven)]]/Rect[200 246 300 262]",
        "/FT/Btn/V/Yes/AS/Yes/AP<</N<</Yes 4 0 R>>>>/Rect[20 197 34 211]",
        "/FT/Tx/V(None so far)/Rect[20 100 300 140]",
        "/FT/Tx/Ff 8192/V(4711)/Rect[60 46 150 62]",
    ]
    texts = [text for _, text in blocks_of(lines, fields)]
    assert texts == ["Name: Ann Ward: Seven", "☑ Fasting", "Remarks None so far", "PIN"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs Debian's fonts")
def test_the_confined_reader_draws_letters_whose_font_the_file_lacks():
    content = pdf_file([(20, 250, "Τρίτη"), (20, 150, "Вторник"), (20, 50, "ישילש")])
    picture = Image.open(io.BytesIO(base64.b64decode(ask_for_pictures(content, "", [0], 500).result()[0])))
    assert all(
        picture.crop((0, top, 500, top + 100)).convert("L").getextrema()[0] < 100 for top in (0, 100, 200)
    )

from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.text.paging import breakable
from gazebrowser.text.tables import Cell, rows_in_words


def heading(text, columns=1):
    return Cell(text, True, columns)


def test_a_value_follows_all_the_headings_above_it():
    rows = [
        [heading(""), heading("Dose", 2)],
        [heading("Age"), heading("Day"), heading("Night")],
        [heading("Children", 3)],
        [heading("Under 6"), Cell(""), Cell("5 ml")],
    ]
    assert list(rows_in_words(rows)) == ["Children", "Age: Under 6; Dose, Night: 5 ml", "Day"]


def test_a_row_with_its_own_heading():
    assert list(rows_in_words([[heading("Ward:"), Cell("7")], [Cell("a"), Cell("b")]])) == ["Ward: 7", "a; b"]


@given(
    st.lists(
        st.lists(st.tuples(st.booleans(), st.integers(0, 300), st.integers(0, 4)), max_size=4), max_size=5
    )
)
def test_no_cell_is_lost(shapes):
    rows = [[Cell(f"<{y} {x}>", *shape) for x, shape in enumerate(row)] for y, row in enumerate(shapes)]
    text = "\n".join(rows_in_words(rows))
    assert all(cell.text in text for row in rows for cell in row)


@given(st.lists(st.sampled_from(["药" * 50, "。", " ", "a"])).map("".join))
def test_a_long_run_is_broken_and_keeps_its_characters(text):
    broken = breakable(text)
    assert broken.replace(" ", "") == text.replace(" ", "")
    assert all(len(word) <= 81 for word in broken.split(" "))

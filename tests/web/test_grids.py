import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.web.grids import differs, find_cells, holds_something


def board(columns, rows, size):
    ys, xs = np.indices((rows * size, columns * size))
    dark = (xs // size + ys // size) % 2
    return np.array([[240, 217, 181], [181, 136, 99]], np.uint8)[dark]


def put_disc(picture, x, y, radius, colour=20):
    ys, xs = np.indices(picture.shape[:2])
    picture[np.hypot(xs - x, ys - y) < radius] = colour


@given(st.integers(3, 10), st.integers(3, 10), st.integers(24, 70), st.integers(0, 99))
def test_each_square_of_a_board_is_found_whatever_stands_on_it(columns, rows, size, seed):
    picture = board(columns, rows, size)
    random = np.random.default_rng(seed)
    for _ in range(columns * rows // 3):
        put_disc(
            picture, (random.integers(columns) + 0.5) * size, (random.integers(rows) + 0.5) * size, 0.4 * size
        )
    picture = (picture + random.integers(0, 4, picture.shape)).astype(np.uint8)  # grain
    cells = find_cells(picture)
    assert [(cell.column, cell.row) for cell in cells] == [
        (x, y) for y in range(rows) for x in range(columns)
    ]
    for cell in cells:
        assert cell.rect.centre == pytest.approx(((cell.column + 0.5) * size, (cell.row + 0.5) * size), abs=3)


def test_a_row_of_like_pieces_makes_no_line():
    picture = board(8, 8, 60)
    for row in (0, 1, 6, 7):
        for column in range(8):
            picture[row * 60 + 20 : row * 60 + 46, column * 60 + 10 : column * 60 + 50] = 10
    assert len(find_cells(picture)) == 64


def test_a_sheet_has_columns_of_any_width_and_faint_or_dotted_lines():
    picture = np.full((300, 600, 3), 255, np.uint8)
    picture[:, [50, 150, 330, 420]] = 235
    picture[25::50] = 235
    picture[50::50, ::2] = 235
    cells = find_cells(picture)
    assert (cells[-1].column, cells[-1].row) == (4, 11)


def test_seats_are_found_around_an_aisle_and_without_the_stage():
    picture = np.full((320, 500, 3), 250, np.uint8)
    picture[10:40, 100:400] = 90
    places = [(40 + 42 * x + 60 * (x > 3), 90 + 50 * y) for y in range(4) for x in range(8)]
    for x, y in places:
        put_disc(picture, x, y, 15)
    assert [cell.rect.centre for cell in find_cells(picture)] == [pytest.approx(one, abs=3) for one in places]


def test_a_plain_pad_noise_and_stripes_have_no_grid():
    plain = np.full((300, 400, 3), 255, np.uint8)
    noise = np.random.default_rng(1).integers(0, 256, plain.shape).astype(np.uint8)
    stripes = plain.copy()
    stripes[::30] = 0
    assert [find_cells(one) for one in (plain, noise, stripes, plain[:5])] == [[], [], [], []]


def test_a_piece_is_told_from_an_empty_square():
    empty = board(1, 1, 60)
    taken = empty.copy()
    put_disc(taken, 30, 30, 18)
    assert holds_something(taken) and not holds_something(empty)
    assert differs(empty, taken) and not differs(empty, empty.copy())

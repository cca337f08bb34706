"""Puts a table into sentences: one for each row, in which each value follows its column's heading."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

_MOST_COLUMNS = 200  # the cells past these are read without headings
_LONGEST_REPEATED = 150  # characters. A longer heading or merged cell is read only once.


class Cell(NamedTuple):
    """A cell's text, and how many columns and rows it spans."""

    text: str
    is_heading: bool = False
    columns: int = 1
    rows: int = 1


class _Placed(NamedTuple):
    cell: Cell
    columns: range


def rows_in_words(rows: Sequence[Sequence[Cell]]) -> Iterator[str]:
    """Yields a line for each row. The text of every cell is in at least one of them."""
    headings: dict[int, list[str]] = {}
    heading_rows: list[list[_Placed]] = []
    used: set[str] = set()
    follows_headings = False

    def unused_headings() -> Iterator[str]:
        texts = dict.fromkeys(one.cell.text for row in heading_rows for one in row)
        if left := [text for text in texts if text and text not in used]:
            yield "; ".join(left)

    for row in _placed(rows):
        if _is_heading_row(row):
            if not follows_headings:
                yield from unused_headings()
                headings = {}
                heading_rows = []
            heading_rows.append(row)
            for cell, columns in row:
                for column in columns if cell.text else ():
                    headings[column] = [*headings.get(column, [])[-2:], cell.text]
            follows_headings = True
            continue
        follows_headings = False
        parts = []
        for cell, columns in row:
            # A cell that is a row by itself is a title or a remark.
            above = [text for column in columns for text in headings.get(column, [])] if len(row) > 1 else []
            if cell.text:
                used.update(above)
                parts.append(f"{', '.join(dict.fromkeys(above))}: {cell.text}" if above else cell.text)
        if len(row) == 2 == len(parts) and row[0].cell.is_heading and not headings:
            yield f"{parts[0].rstrip(':')}: {parts[1]}"
        elif parts:
            yield "; ".join(parts)
    yield from unused_headings()


def _is_heading_row(row: Sequence[_Placed]) -> bool:
    filled = [one.cell for one in row if one.cell.text]
    is_one_title = len(filled) == 1 and row[0].cell.text != ""
    are_headings = all(cell.is_heading and len(cell.text) <= _LONGEST_REPEATED for cell in filled)
    return bool(filled) and are_headings and not is_one_title


def _placed(rows: Sequence[Sequence[Cell]]) -> Iterator[list[_Placed]]:
    """Yields each row's cells with their columns. A cell that spans rows is in each of them."""
    hanging: list[_Placed] = []
    for cells in rows:
        taken = {column for one in hanging for column in one.columns}
        row = list(hanging)
        column = 0
        for cell in cells:
            while column in taken:
                column += 1
            end = column + max(cell.columns, 1)
            row.append(_Placed(cell, range(column, min(end, _MOST_COLUMNS))))
            column = end
        row.sort(key=lambda one: one.columns.start)
        yield row
        hanging = [
            _Placed(_continued(cell), columns) for cell, columns in row if cell.rows > 1 and len(columns)
        ]


def _continued(cell: Cell) -> Cell:
    return cell._replace(text=cell.text if len(cell.text) <= _LONGEST_REPEATED else "", rows=cell.rows - 1)

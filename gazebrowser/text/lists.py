"""Lists that carers keep in Notepad or Excel."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection, Sequence
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.languages import words_by_kind
from gazebrowser.core.wording import tr
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.headers import find_header, header_row
from gazebrowser.text.workbooks import read_sheets

_LIMIT_MB = 5
_MOST_ROWS = 10_000
_MOST_PHRASES = 1000
_LONGEST_CELL = 4000
_HEADINGS = set(words_by_kind()["phrases_heading"])
_MOST_ROWS_ABOVE = 10  # a title or remarks above the headings
_BULLETS = "-–—*•·◦▪■□➢✓\uf0a7\uf0b7\uf0d8\uf0fc"  # the last are Word's, from its symbol fonts
_MARK = re.compile(rf"[{_BULLETS}o]|\(?\d{{1,4}}(\.\d+)*[.)]?|\(?([a-zA-Z]|[ivxIVX]+)[.)]")
_LEADING_MARK = re.compile(rf"^([{_BULLETS}]|\(?\d{{1,4}}[.)]|\(?[a-z]\)) +(?=\S)")


def read_rows(path: Path, headings: Collection[str]) -> list[list[str]]:
    """Returns the rows of a list that are not empty.

    If one near the top has a cell among `headings`, they start with it.
    """
    if path.suffix.lower() == ".xlsx":
        sheets = [rows for rows in read_sheets(path) if rows]  # a cover may come before the list
        rows = min(sheets, key=lambda rows: _heading_row(rows, headings) is None, default=[])
    else:
        text = read_any_text(path, _LIMIT_MB)
        is_table = path.suffix.lower() == ".csv"
        rows = (is_table and _headed_table(text, headings)) or split_rows(text, is_table)
    if len(rows) > _MOST_ROWS:
        raise InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_ROWS))
    rows = [[" ".join(cell[:_LONGEST_CELL].split()) for cell in row] for row in rows if "".join(row).strip()]
    return rows[_heading_row(rows, headings) or 0 :]


def read_phrases(path: Path) -> list[str]:
    """Returns a list's phrases: the column that is headed as phrases, or else the first cell of each row."""
    rows = read_rows(path, _HEADINGS)
    column = next((at for row in rows[:1] for at, cell in enumerate(row) if cell.lower() in _HEADINGS), None)
    if column is not None:
        alone = sum(map(bool, rows[0])) == 1
        rows = [row if alone else row[column : column + 1] for row in rows[1:]]
    phrases = list(dict.fromkeys(phrase[:500] for phrase in _without_marks(rows)))
    if not phrases:
        raise InputError(tr("{name} holds nothing that can be used.", name=path.name))
    if len(phrases) > _MOST_PHRASES:
        raise InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_PHRASES))
    return phrases


def _without_marks(rows: list[list[str]]) -> list[str]:
    """Returns each row's first cell that is no list mark, such as "1." or a bullet."""
    filled = [cells for row in rows if (cells := [cell for cell in row if cell])]
    is_numbered = [len(cells) > 1 and _MARK.fullmatch(cells[0]) is not None for cells in filled]
    if len(filled) > 1 and len(filled[0]) > 1 and not is_numbered[0] and all(is_numbered[1:]):
        filled = filled[1:]  # the headings of a numbered table
        is_numbered = is_numbered[1:]
    phrases = [
        cells[1] if numbered else cells[0] for cells, numbered in zip(filled, is_numbered, strict=True)
    ]
    # One line that starts like a mark may mean it, as "1. Mai" does.
    marked = sum(_LEADING_MARK.match(phrase) is not None for phrase in phrases)
    if marked > max(1, len(phrases) / 2):
        phrases = [_LEADING_MARK.sub("", phrase) for phrase in phrases]
    return phrases


def _heading_row(rows: list[list[str]], headings: Collection[str]) -> int | None:
    return header_row(rows, lambda row: _is_heading(row, headings), _MOST_ROWS_ABOVE)


def _is_heading(row: Sequence[str], headings: Collection[str]) -> bool:
    return any(cell.strip().lower() in headings for cell in row)


def _headed_table(text: str, headings: Collection[str]) -> list[list[str]]:
    """Splits a table by the delimiter of its headings, whatever stands above them.

    Returns no rows if it has no headings.
    """
    lines = [line for line in text.split("\n") if line.strip()][: _MOST_ROWS + 1]
    found = find_header(
        lines, lambda row: len(row) > 1 and _is_heading(row, headings), ";,", _MOST_ROWS_ABOVE
    )
    return _parsed(lines, found.delimiter, lenient=True) if found else []


def split_rows(text: str, is_table: bool) -> list[list[str]]:
    """Splits text into rows of cells.

    A comma or semicolon parts columns only in a table where every line has it, and is otherwise punctuation.
    """
    lines = [line for line in text.split("\n") if line.strip()][: _MOST_ROWS + 1]
    # Excel's way to name the delimiter
    if lines and lines[0].lower().startswith("sep=") and len(lines[0]) == 5:
        return _parsed(lines[1:], lines[0][4])
    if is_table:
        for delimiter in ";,":
            rows = _parsed(lines, delimiter)
            prose = delimiter == "," and all(cell.startswith(" ") for row in rows for cell in row[1:])
            if len({len(row) for row in rows}) == 1 and len(rows[0]) > 1 and not prose:
                return rows
        return _parsed(lines, "\t")
    # Excel quotes a cell in a text file too. A sentence that only starts with a quotation is left as it is.
    return [
        _parsed([line], "\t")[0] if line.split("\t")[0].rstrip().endswith('"') else line.split("\t")
        for line in lines
    ]


def _parsed(lines: list[str], delimiter: str, lenient: bool = False) -> list[list[str]]:
    try:
        return list(
            csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=lenient)
        )
    except csv.Error:
        return [line.split(delimiter) for line in lines]

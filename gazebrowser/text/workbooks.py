"""Reads the cells of an xlsx workbook within limits."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from itertools import islice
from pathlib import Path
from typing import Any

from gazebrowser.core.archives import Archive, open_archive
from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr

Rows = list[list[str]]

_UNPACKED_MB = 30
_MOST_TAGS = 500_000  # a filled cell takes four
_MOST_CELLS = 1_000_000  # the empty ones between filled ones count
_MOST_COLUMNS = 100
_MOST_ROWS = 100_001
_MERGED = re.compile(rb"""<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})""")
# Styles take long to load, and only tell dates from numbers.
_STYLES = "xl/styles.xml"
_LONGEST_STYLES = 500_000


def read_sheets(path: Path, fill_merged: bool = False) -> list[Rows]:
    """Returns the rows of each visible sheet.

    With `fill_merged`, a cell that is merged downwards repeats in each of its rows.
    """
    from openpyxl.reader.excel import ExcelReader

    with open_archive(path, path.name, _UNPACKED_MB) as archive, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # on features that it leaves out
        parts = _checked_parts(archive, path.name)
        reader = ExcelReader(_packed(parts), read_only=True, data_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        places = [(sheet.name, relation.target) for sheet, relation in reader.parser.find_sheets()]
        if len({place for _, place in places}) < len(places):
            raise ValueError("two sheets share their cells")
        reader.read()
        sheets: list[Rows] = []
        for sheet in (one for one in reader.wb.worksheets if one.sheet_state == "visible"):
            room = _MOST_CELLS - sum(len(row) + 1 for rows in sheets for row in rows)
            sheets.append(_rows(sheet, room, path.name))
            if fill_merged:
                _fill_merged(sheets[-1], parts[dict(places)[sheet.title]])
        return sheets


def _checked_parts(archive: Archive, name: str) -> dict[str, bytes]:
    wanted = [part for part in archive.sizes if part.endswith((".xml", ".rels"))]
    wanted = [part for part in wanted if part != _STYLES or archive.sizes[part] < _LONGEST_STYLES]
    archive.expect(sum(archive.sizes[part] for part in wanted))
    parts = {part: archive.read(part) for part in wanted}
    if any(b"<!DOCTYPE" in data.replace(b"\0", b"") for data in parts.values()):
        raise ValueError("its entities could expand without bound")
    if sum(data.count(b"<") for data in parts.values()) > _MOST_TAGS:
        raise _too_large(name)
    return parts


def _packed(parts: dict[str, bytes]) -> io.BytesIO:
    """Packs the checked parts into a new archive, so that openpyxl sees nothing else."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as file:
        for part, data in parts.items():
            file.writestr(part, data)
    return content


def _rows(sheet: Any, room: int, name: str) -> Rows:
    sheet.reset_dimensions()  # some programs state them wrongly
    rows: Rows = []
    for cells in islice(sheet.iter_rows(values_only=True), _MOST_ROWS):
        rows.append(["" if cell is None else str(cell) for cell in cells[:_MOST_COLUMNS]])
        room -= len(rows[-1]) + 1 + len(cells) // _MOST_COLUMNS
        if room < 0:
            raise _too_large(name)
    while rows and not any(rows[-1]):
        rows.pop()
    return rows


def _fill_merged(rows: Rows, xml: bytes) -> None:
    from openpyxl.utils import column_index_from_string

    room = _MOST_CELLS
    for letters, first, last in _MERGED.findall(xml):
        column = column_index_from_string(letters.decode()) - 1
        top, *below = rows[int(first) - 1 : int(last)] or [[]]
        room -= len(below)
        if room < 0:
            raise ValueError("its merged cells overlap")
        if column >= len(top):
            continue
        for row in below:
            row += [""] * (column + 1 - len(row))
            row[column] = top[column]


def _too_large(name: str) -> InputError:
    return InputError(tr("{name} has too many cells. Save the list on its own.", name=name))

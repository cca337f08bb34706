"""Reads a table of numbers as programs and spreadsheets save it."""

from __future__ import annotations

import csv
import math
import re
from array import array
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.core.files import read_text
from gazebrowser.core.json_data import parse_json
from gazebrowser.recording.remarks import remark
from gazebrowser.text.headers import IsHeader, find_header

_LIMIT_MB = 500
_MOST_LINES = 20_000_000
_DELIMITERS = ";\t|, "
_EMPTY = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "."}
_NUMBER = re.compile(r"[-+−]?[\d.,]+(e[-+]?\d+)?", re.I)
_HEADER_WITHIN = 60  # Tobii Studio writes a long preamble
_CLOCK = re.compile(
    r"(?:.*[ T])??(?:(\d\d?):)?(\d\d?):(\d\d(?:[.,]\d+)?)\s?(?:([ap])m)?(?:Z| ?UTC|[+-]\d\d:?\d\d)?", re.I
)
_THOUSANDS = re.compile(r"-?(0|[1-9]\d{0,2}([.,]\d{3})*)")
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:([,. '’\u00a0\u202f])\d{3})(?:\1\d{3})*(?:(?!\1)[.,](\d+))?")


class Table:
    """A text file of columns. Find its header first, then read its numbers."""

    def __init__(self, path: Path) -> None:
        self.path = path
        # Only numbers and ASCII names are read, so any legacy code page will do.
        text = read_text(path, _LIMIT_MB, fallback="latin-1").replace("\0", "")
        if text.count("\n") > _MOST_LINES:
            raise InputError(f"{path.name} is past the limit of {_MOST_LINES:,} lines. Use a shorter one.")
        self.lines = text.split("\n")
        self.names: list[str] = []
        self.clock_places: set[int] = set()  # columns that `stamps` found to hold times of day
        self._first_row = 0
        self._delimiter = ","

    def find_header(self, wanted: Sequence[Sequence[str]]) -> bool:
        """Looks for a header with the wanted columns, each given by its possible names in lower case."""
        return self.find(lambda cells: all({c.lower() for c in cells} & set(names) for names in wanted))

    def find(self, is_header: IsHeader) -> bool:
        """Looks for the first line that `is_header` accepts, and returns whether there is one."""
        found = find_header(self.lines, is_header, _DELIMITERS, _HEADER_WITHIN)
        if found:
            self._first_row = found.line + 1
            self._delimiter = found.delimiter
            self.names = found.cells
        return found is not None

    def find_numbers(self, count: int) -> bool:
        """Looks for the first line that starts with `count` numbers, in a table with no header."""
        found = find_header(
            self.lines,
            lambda cells: len(cells) >= count and all(map(_NUMBER.fullmatch, cells[:count])),
            _DELIMITERS,
        )
        if found:
            self._first_row = found.line
            self._delimiter = found.delimiter
        return found is not None

    def leading_numbers(self) -> int:
        """How many cells at the start of the first row are numbers."""
        _, row = next(self._rows())
        return next((at for at, cell in enumerate(row) if not _NUMBER.fullmatch(cell.strip())), len(row))

    def place_of(self, names: Sequence[str]) -> int:
        """Returns the column of the first of these lower-case names that the header has."""
        known = [name.lower() for name in self.names]
        return next(known.index(name) for name in names if name in known)

    def holds_words(self, place: int) -> bool:
        """Whether a column is one of remarks: its first rows hold no number."""
        rows = csv.reader(
            self.lines[self._first_row : self._first_row + 50],
            delimiter=self._delimiter,
            skipinitialspace=True,
        )
        cells = [row[place].strip() for row in rows if place < len(row)]
        has_content = any(cell.lower() not in _EMPTY for cell in cells)
        has_numbers = any(cell[-1:].isdigit() for cell in cells)
        return has_content and not has_numbers

    def numbers(self, places: Sequence[int]) -> NDArray[np.float64]:
        """Returns those columns as [places, rows]. Empty cells are NaN."""
        values = array("d")
        for line, row in self._rows():
            try:
                values.extend([float(row[place]) for place in places])
            except (ValueError, IndexError):
                values.extend([self._number(row, place, line) for place in places])
        table = np.array(values).reshape(-1, len(places)).T
        for place, column in zip(places, table, strict=True):
            if self._groups_thousands(place, column):
                column[:] = [float(re.sub("[.,]", "", text) or "nan") for text in self.texts(place)]
        return table

    def _groups_thousands(self, place: int, column: NDArray[np.float64]) -> bool:
        """Whether the column's points or commas part thousands, as in 1,004 beside 996 and no other decimals."""
        whole = column == np.round(column)
        if not ((whole & (np.abs(column) >= 100)).any() and (~whole & np.isfinite(column)).any()):
            return False
        cells = (row[place].strip() for _, row in self._rows() if place < len(row))
        if not all(_THOUSANDS.fullmatch(cell) or cell.lower() in _EMPTY for cell in cells):
            return False
        return any(re.fullmatch(r"-?\d{3}|.*[.,].*[.,].*", text) for text in self.texts(place))

    def texts(self, place: int) -> list[str]:
        """Returns a column's cells, one for each row that `numbers` gives."""
        cells = (row[place].strip() if place < len(row) else "" for _, row in self._rows())
        return ["" if cell.lower() in _EMPTY else cell for cell in cells]

    def stamps(self, place: int) -> NDArray[np.float64]:
        """Returns a column of time stamps. Times of day become seconds, and go on past midnight."""
        stamps = self._stamps(place)
        if untimed := int((~np.isfinite(stamps)).sum()):
            remark(f"{self.path.name}: rows with no time are left out ({untimed} of {len(stamps)}).")
        return stamps

    def _stamps(self, place: int) -> NDArray[np.float64]:
        if not any(":" in row[place] for _, row in islice(self._rows(), 5) if place < len(row)):
            return np.asarray(self.numbers([place])[0])
        self.clock_places.add(place)
        seconds = array("d")
        period = 86_400
        for line, row in self._rows():
            cell = row[place].strip() if place < len(row) else ""
            if (clock := _CLOCK.fullmatch(cell[:60])) is None:
                seconds.append(self._number(row, place, line) * math.nan)
                continue
            hours = int(clock[1] or 0)
            if half_of_day := clock[4]:
                hours %= 12
                if half_of_day.lower() == "p":
                    hours += 12
            if not clock[1]:  # a spreadsheet shows minutes and seconds only
                period = 3600
            seconds.append(3600 * hours + 60 * int(clock[2]) + float(clock[3].replace(",", ".")))
        stamps = np.array(seconds)
        stamps[np.isfinite(stamps)] = np.unwrap(stamps[np.isfinite(stamps)], period=period)
        return stamps

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        """Yields each row with its line number, without empty rows, comments, totals and repeats of the header."""
        lines = islice(self.lines, self._first_row, None)
        rows = csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True)
        try:
            for row in rows:
                comment = row and row[0].startswith(("#", "%")) and row[0].lower() not in _EMPTY
                total = row and row[0].lower() in ("total", "sum")
                if not (comment or total) and "".join(row).strip() and row != self.names:
                    yield rows.line_num, row
        except csv.Error as error:
            line = self._first_row + rows.line_num
            raise InputError(f"{self.path.name}, line {line}: {error}. Save it as CSV.") from None

    def _number(self, row: list[str], place: int, line: int) -> float:
        cell = row[place] if place < len(row) else ""
        text = cell.strip().replace("−", "-")
        # One comma alone is a decimal comma.
        grouped = _GROUPED.fullmatch(text)
        if grouped and (grouped[2] or grouped[1] not in ",." or text.count(grouped[1]) > 1):
            text = text.replace(grouped[1], "")
        try:
            return math.nan if text.lower() in _EMPTY else float(text.replace(",", "."))
        except ValueError:
            column = self.names[place] if place < len(self.names) else f"column {place + 1}"
            where = f"{self.path.name}, line {self._first_row + line}"
            raise InputError(f"{where}: {column} is {cell[:40]!r}. Write a plain number.") from None


def read_sidecar(path: Path) -> dict[str, Any]:
    """Returns the content of the JSON file of the same name, or nothing if there is no such file."""
    sidecar = path.with_name(path.name.removesuffix(".gz")).with_suffix(".json")
    try:
        facts = parse_json(read_text(sidecar, 10, fallback="latin-1")) if sidecar.exists() else {}
    except ValueError:
        facts = None
    if not isinstance(facts, dict):
        raise InputError(f"{sidecar.name} must be JSON with names and values. Mend or remove it.")
    return facts

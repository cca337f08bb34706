"""Finds a table's header and its delimiter, whatever a program or a person has put above it."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

HEADER_WITHIN = 30  # rows
_LONGEST_LINE = 20_000

IsHeader = Callable[[Sequence[str]], object]


class FoundHeader(NamedTuple):
    """The line that heads a table, and how it is split."""

    line: int
    delimiter: str
    cells: list[str]


def header_row(rows: Iterable[Sequence[str]], is_header: IsHeader, within: int = HEADER_WITHIN) -> int | None:
    """Returns the index of the first row near the top that is a header, or None."""
    return next((at for at, row in enumerate(islice(rows, within)) if is_header(row)), None)


def find_header(
    lines: Iterable[str], is_header: IsHeader, delimiters: str, within: int = HEADER_WITHIN
) -> FoundHeader | None:
    """Returns the first line near the top that is a header when split by one of `delimiters`, which are tried
    in order.
    """
    for at, line in enumerate(islice(lines, within)):
        for delimiter in delimiters:
            try:
                cells = next(
                    csv.reader([line[:_LONGEST_LINE]], delimiter=delimiter, skipinitialspace=True), []
                )
            except csv.Error:
                continue
            cells = [" ".join(cell.strip(' "#').split()) for cell in cells]
            if is_header(cells):
                return FoundHeader(at, delimiter, cells)
    return None

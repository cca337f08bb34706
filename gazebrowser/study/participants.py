"""A participant's id, and what the lab's list says of them. Beside group and edition, only named columns are kept."""

from __future__ import annotations

import csv
import difflib
import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.headers import find_header, header_row
from gazebrowser.text.workbooks import Rows, read_sheets

_LIMIT_MB = 10
_MOST_LINES = 1_100_000  # a spreadsheet may save all of its empty rows
_LONGEST_CELL = 200
_HEADINGS = {  # the likeliest first
    "id": (
        "participantid",
        "subjectid",
        "id",
        "participantcode",
        "pid",
        "code",
        "participantno",
        "participantnumber",
        "participant",
        "subject",
    ),
    "group": ("group", "cohort", "condition", "gruppe", "gruppo"),
    "edition": ("edition", "gameedition", "version", "design"),
}
_EDITIONS = {"persuasive": "persuasive", "plain": "plain", "nonpersuasive": "plain", "stripped": "plain"}
_EMPTY = ("na", "n/a", "#n/a", "-", "null")


class Participant(NamedTuple):
    """A participant's id, group and edition of the game."""

    id: str
    group: str = ""
    edition: str = ""


def checked_id(text: str) -> str:
    """Returns the id without surrounding spaces. Raises InputError unless it is a short code."""
    if not re.fullmatch(r"[^\W_]([\w-]{0,30}[^\W_])?", text.strip()):
        raise InputError(
            f"{text[:60]!r} cannot be a participant's id. Use a code such as P01: up to 32 letters, digits "
            "or dashes, and no name."
        )
    return text.strip()


class _Entry(NamedTuple):
    """One row of a list."""

    row: int
    participant: Participant
    covariates: dict[str, str]


def look_up(path: Path, participant_id: str, covariates: Sequence[str] = ()) -> Participant:
    """Finds the participant in a CSV or xlsx list.

    Raises InputError if they are missing or their rows differ.
    """
    found: dict[Participant, int] = {}
    for row, (_, group, edition), _ in _entries_of(path, participant_id, covariates):
        if edition and _normalised(edition) not in _EDITIONS:
            raise InputError(
                f"{path.name}, row {row}: the edition is {edition[:40]!r}. Write persuasive or plain."
            )
        found.setdefault(
            Participant(participant_id, group[:100], _EDITIONS.get(_normalised(edition), "")), row
        )
    if len(found) > 1:
        rows = " and ".join(map(str, found.values()))
        raise InputError(f"{path.name}, rows {rows}: they differ on {participant_id}. Keep one.")
    return next(iter(found))


def look_up_covariates(path: Path, participant_id: str, names: Sequence[str]) -> dict[str, str]:
    """Returns the participant's cells in the named columns. Raises InputError if a column is missing or unclear."""
    entries = _entries_of(path, participant_id, names)
    values = {}
    for name in names:
        cells = {entry.covariates[name]: entry.row for entry in entries if name in entry.covariates}
        if not cells:
            raise InputError(f"{path.name} has no column {name[:60]!r}. {_column_advice(path, name)}")
        given = {cell: row for cell, row in cells.items() if cell}
        if len(given) > 1:
            rows = " and ".join(map(str, given.values()))
            raise InputError(f"{path.name}, rows {rows}: they differ on {participant_id}'s {name}. Keep one.")
        values[name] = re.sub(r"^(-?\d+),(\d{1,2})$", r"\1.\2", next(iter(given), ""))  # a decimal comma
    return values


def _column_advice(path: Path, name: str) -> str:
    headers = (rows[at] for rows in _tables(path, ()) if (at := header_row(rows, _columns)) is not None)
    headings = {_normalised(cell): cell.strip() for header in headers for cell in header[:1000]}
    close = difflib.get_close_matches(_normalised(name), headings, 1)
    return (
        f"Did you mean {headings[close[0]][:60]!r}?"
        if close
        else "Add it, or leave it out of the covariates."
    )


def _entries_of(path: Path, participant_id: str, covariates: Sequence[str]) -> list[_Entry]:
    listed = [entry for table in _tables(path, covariates) for entry in _entries(table, covariates)]
    if not listed:
        wanted = ", ".join(covariates) or "group or edition"
        raise InputError(f"{path.name} lists nobody. Head its columns id, and {wanted}.")
    matches = [entry for entry in listed if entry.participant.id.casefold() == participant_id.casefold()]
    # A spreadsheet turns 007 into 7.
    matches = matches or [e for e in listed if _number(e.participant.id) == _number(participant_id) != ""]
    if not matches:
        raise InputError(f"{path.name} does not list {participant_id}. Check the id, or add a row.")
    return matches


def _normalised(text: str) -> str:
    return re.sub(r"\(.*\)|[\W_]", "", text.casefold())


def _number(text: str) -> str:
    match = re.fullmatch(r"0*(\d+?)([.,]0+)?", text)
    return match[1] if match else ""


def _columns(row: Sequence[str], covariates: Sequence[str] = ()) -> dict[str, int]:
    """Returns the index of each known column if the row is the header, and else an empty dict."""
    bare = [_normalised(cell[:_LONGEST_CELL]) for cell in row[:1000]]
    places = {
        key: bare.index(name) for key, names in _HEADINGS.items() for name in reversed(names) if name in bare
    }
    has_more = len(places) > 1 or _covariate_columns(row, covariates)
    return places if "id" in places and has_more else {}


def _covariate_columns(row: Sequence[str], covariates: Sequence[str]) -> dict[str, int]:
    """Finds each covariate by its heading as written, or else without signs and a unit in brackets."""
    places: dict[str, int] = {}
    for tidy in (_normalised, lambda text: text.strip().casefold()):
        headings = [tidy(cell[:_LONGEST_CELL]) for cell in row[:1000]]
        places |= {
            name: headings.index(tidy(name)) for name in covariates if tidy(name) and tidy(name) in headings
        }
    return places


def _entries(rows: Rows, covariates: Sequence[str]) -> Iterator[_Entry]:
    start = header_row(rows, partial(_columns, covariates=covariates))
    if start is None:
        return
    columns = _columns(rows[start], covariates)
    kept = _covariate_columns(rows[start], covariates)
    for number, row in enumerate(rows[start + 1 :], start + 2):
        cells = {key: _cell(row, at) for key, at in columns.items()}
        if cells["id"]:
            yield _Entry(number, Participant(**cells), {name: _cell(row, at) for name, at in kept.items()})


def _cell(row: Sequence[str], at: int) -> str:
    text = " ".join(row[at].split())[:_LONGEST_CELL] if at < len(row) else ""
    return "" if text.lower() in _EMPTY else text


def _tables(path: Path, covariates: Sequence[str]) -> list[Rows]:
    if path.suffix.lower() in (".xls", ".ods", ".numbers"):
        raise InputError(f"{path.name} is of a format that is not read. Save it as xlsx or CSV.")
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return read_sheets(path, fill_merged=True)  # as a group's name beside its members
    text = read_any_text(path, _LIMIT_MB)
    if text.count("\n") > _MOST_LINES:
        raise InputError(f"{path.name} is past the limit of {_MOST_LINES:,} lines. Save the list on its own.")
    lines = [f"{line}\n" for line in text.split("\n")]
    if (found := find_header(lines, partial(_columns, covariates=covariates), ",;\t|")) is None:
        return []
    try:
        return [list(csv.reader(lines, delimiter=found.delimiter, skipinitialspace=found.delimiter != "\t"))]
    except csv.Error as error:
        raise InputError(f"{path.name} is no table ({error}). Save it as CSV.") from None

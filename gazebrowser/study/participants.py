"""A participant's id, and what the lab's list says of group and edition. No other column is kept."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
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


def look_up(path: Path, participant_id: str) -> Participant:
    """Finds the participant in a CSV or xlsx list.

    Raises InputError if they are missing or their rows differ.
    """
    found: dict[Participant, int] = {}
    listed = [entry for table in _tables(path) for entry in _entries(table)]
    if not listed:
        raise InputError(f"{path.name} lists nobody. Head its columns id, and group or edition.")
    matches = [entry for entry in listed if entry[1].id.casefold() == participant_id.casefold()]
    # A spreadsheet turns 007 into 7.
    matches = matches or [entry for entry in listed if _number(entry[1].id) == _number(participant_id) != ""]
    for row, (_, group, edition) in matches:
        if edition and _normalised(edition) not in _EDITIONS:
            raise InputError(
                f"{path.name}, row {row}: the edition is {edition[:40]!r}. Write persuasive or plain."
            )
        found.setdefault(
            Participant(participant_id, group[:100], _EDITIONS.get(_normalised(edition), "")), row
        )
    if not found:
        raise InputError(f"{path.name} does not list {participant_id}. Check the id, or add a row.")
    if len(found) > 1:
        rows = " and ".join(map(str, found.values()))
        raise InputError(f"{path.name}, rows {rows}: they differ on {participant_id}. Keep one.")
    return next(iter(found))


def _normalised(text: str) -> str:
    return re.sub(r"\(.*\)|[\W_]", "", text.casefold())


def _number(text: str) -> str:
    match = re.fullmatch(r"0*(\d+?)([.,]0+)?", text)
    return match[1] if match else ""


def _columns(row: Sequence[str]) -> dict[str, int]:
    """Returns the index of each known column if the row is the header, and else an empty dict."""
    bare = [_normalised(cell[:_LONGEST_CELL]) for cell in row[:1000]]
    places = {
        key: bare.index(name) for key, names in _HEADINGS.items() for name in reversed(names) if name in bare
    }
    return places if "id" in places and len(places) > 1 else {}


def _entries(rows: Rows) -> Iterator[tuple[int, Participant]]:
    start = header_row(rows, _columns)
    if start is None:
        return
    columns = _columns(rows[start])
    for number, row in enumerate(rows[start + 1 :], start + 2):
        cells = {
            key: " ".join(row[at].split())[:_LONGEST_CELL] for key, at in columns.items() if at < len(row)
        }
        if cells.get("id"):
            yield number, Participant(**{k: "" if v.lower() in _EMPTY else v for k, v in cells.items()})


def _tables(path: Path) -> list[Rows]:
    if path.suffix.lower() in (".xls", ".ods", ".numbers"):
        raise InputError(f"{path.name} is of a format that is not read. Save it as xlsx or CSV.")
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return read_sheets(path, fill_merged=True)  # as a group's name beside its members
    text = read_any_text(path, _LIMIT_MB)
    if text.count("\n") > _MOST_LINES:
        raise InputError(f"{path.name} is past the limit of {_MOST_LINES:,} lines. Save the list on its own.")
    lines = [f"{line}\n" for line in text.split("\n")]
    if (found := find_header(lines, _columns, ",;\t|")) is None:
        return []
    try:
        return [list(csv.reader(lines, delimiter=found.delimiter, skipinitialspace=found.delimiter != "\t"))]
    except csv.Error as error:
        raise InputError(f"{path.name} is no table ({error}). Save it as CSV.") from None

"""Reads the CSV files in which Chrome, Firefox and Bitwarden export passwords. No message quotes a cell."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.forms.stored.sign_ins import Login
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.headers import find_header, header_row
from gazebrowser.text.workbooks import Rows, read_sheets

_LIMIT_MB = 20
_MOST_ROWS = 20_000
_LONGEST_CELL = 500
_MOST_ADDRESSES = 20  # in one row
_HEADINGS = (
    ("url", "loginuri", "website", "hostname"),
    ("username", "loginusername", "login"),
    ("password", "loginpassword"),
)
# What a spreadsheet leaves of a password that it took for a formula or a long number.
_SPOILED = re.compile(r"#(NAME\?|(VALUE|WERT|REF|NUM|DIV/0)!|N/A)|Err:\d+|\d([.,]\d+)?E\+\d\d")
_USUAL_PORTS = {"http": 80, "https": 443}


class ImportedLogins(NamedTuple):
    """What an export held."""

    logins: list[Login]
    left_out: list[int]  # the numbers of the rows with no web address or no usable password


def read_logins(path: Path) -> ImportedLogins:
    """Reads the sign-ins of an exported file. Raises InputError if it holds none."""
    rows = _rows(path)
    if (start := header_row(rows, _columns)) is None:
        raise InputError(
            tr("{name} has no columns for address, name and password. Export it as CSV.", name=path.name)
        )
    if len(rows) > _MOST_ROWS:
        raise InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_ROWS))
    places = _columns(rows[start])
    logins = dict[tuple[str, str], Login]()
    left_out = []
    for number, row in enumerate(rows[start + 1 :], start + 2):
        if not "".join(row).strip() or _columns(row):
            continue
        address, user, password = (row[at] if at < len(row) else "" for at in places)
        # Bitwarden joins an item's addresses with commas.
        addresses = re.split(r"[,\n]\s*(?=\w+://|[\w-]+\.\w)", address.strip())[:_MOST_ADDRESSES]
        origins = [origin for origin in map(origin_of, addresses) if origin]
        too_long = max(len(user), len(password)) > _LONGEST_CELL
        if not origins or not password or too_long or _SPOILED.fullmatch(password):
            left_out.append(number)
        else:
            logins |= {(origin, user.strip()): Login(origin, user.strip(), password) for origin in origins}
    if not logins:
        raise InputError(tr("{name} holds nothing that can be used.", name=path.name))
    return ImportedLogins(list(logins.values()), left_out)


def origin_of(address: str) -> str:
    """Returns an address's origin as Chromium spells it, or "" if it is no web address."""
    try:
        parts = urlsplit(address.strip() if "://" in address else f"https://{address.strip()}")
        host = (parts.hostname or "").encode("idna").decode()
        port = parts.port
    except ValueError:
        return ""
    if parts.scheme not in _USUAL_PORTS or not re.fullmatch(r"[\w.:-]+", host):
        return ""
    if ":" in host:  # IPv6
        host = f"[{host}]"
    if port in (None, _USUAL_PORTS[parts.scheme]):
        return f"{parts.scheme}://{host}"
    return f"{parts.scheme}://{host}:{port}"


def _columns(row: Sequence[str]) -> list[int]:
    """Returns the column numbers of the address, the name and the password, or [] if the row is no header."""
    bare = [re.sub(r"[\W_]", "", cell[:50].lower()) for cell in row[:100]]
    places = [next((bare.index(name) for name in names if name in bare), -1) for names in _HEADINGS]
    return [] if -1 in places else places


def _rows(path: Path) -> Rows:
    """Returns the cells of a workbook or a CSV file, or [] if it has no header that we know."""
    if path.suffix.lower() == ".xlsx":
        return next((rows for rows in read_sheets(path) if header_row(rows, _columns) is not None), [])
    lines = [f"{line}\n" for line in read_any_text(path, _LIMIT_MB).split("\n")]
    if (found := find_header(lines, _columns, ",;\t|")) is None:
        return []
    # A password may begin with a space, so spaces go only where the header has them too.
    padded = f"{found.delimiter} " in lines[found.line]
    try:
        rows = csv.reader(
            lines[found.line :], delimiter=found.delimiter, skipinitialspace=padded, strict=not padded
        )
        ends_padded = lines[found.line].endswith(" \n")
        cells = [[cell.strip() if padded or ends_padded else cell for cell in row] for row in rows]
    except csv.Error:
        raise InputError(tr("{name} is damaged or locked.", name=path.name)) from None
    while cells and not "".join(cells[-1]).strip():
        cells.pop()
    # Empty rows stand for the lines above the header, so that row numbers match the file.
    return [*([] for _ in range(found.line)), *cells]

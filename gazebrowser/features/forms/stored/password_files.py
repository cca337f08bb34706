"""Reads the CSV files in which browsers and password managers export passwords. No message quotes a cell."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import idna

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.forms.stored.sign_ins import Login
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.headers import find_header, header_row
from gazebrowser.text.workbooks import Rows, read_sheets

_LIMIT_MB = 20
_MOST_ROWS = 20_000
_LONGEST_CELL = 500
_MOST_ADDRESSES = 20  # in one row
_MOST_LINES = 500_000  # with blank ones, and those of notes
_HEADINGS = (
    ("url", "loginuri", "website", "hostname"),
    ("username", "loginusername", "loginname", "login", "email"),
    ("password", "loginpassword"),
)
_GROUP_HEADINGS = ("group", "folder", "grouping", "vault")
_BIN = re.compile(
    r"(^|/)(recycle bin|trash|papierkorb|cestino|corbeille|papelera( de reciclaje)?)(/|$)", re.I
)
# What a spreadsheet leaves of a text that it took for a formula, a long number or a date. It names errors in its own language.
_SPOILED = re.compile(
    r"#¿?[^\W\da-z]{2,8}\?|#¡?(VALUE|WERT|VALORE|VALEUR|VALOR|ΤΙΜΗ|REF|BEZUG|RIF|NUM|ZAHL|DIV/0)!|#N/?[ADV]"
    r"|(Err|Fehler):\d+|\d([.,]\d+)?E\+\d\d"
    r"|\d\d?[.-] ?(Jan|Feb|M[aä]r|Mrz|Apr|Ma[iy]|Jun|Jul|Aug|Sep|O[ck]t|Nov|De[cz]|gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic)"
)
_NO_ADDRESS = translatable("It has no web address.")
_NO_PASSWORD = translatable("It has no password.")
_TOO_LONG = translatable("Its name or password is too long.")
_CHANGED = translatable("A spreadsheet has changed its name or password.")
_DELETED = translatable("It lies in the recycle bin.")
_REPEATED = translatable("An earlier row has another password for the same site and name.")
_USUAL_PORTS = {"http": 80, "https": 443}


class ImportedLogins(NamedTuple):
    """What an export held."""

    logins: list[Login]
    left_out: dict[int, str]  # by the number of its row, why a sign-in was left out


def read_logins(path: Path) -> ImportedLogins:
    """Reads the sign-ins of an exported file. Raises InputError if it holds none."""
    rows = _rows(path)
    if (start := header_row(rows, _columns)) is None:
        raise InputError(
            tr("{name} has no columns for address, name and password. Export it as CSV.", name=path.name)
        )
    filled = [
        (number, row) for number, row in enumerate(rows[start + 1 :], start + 2) if "".join(row).strip()
    ]
    if len(filled) > _MOST_ROWS:
        raise _too_many_lines(path)
    header = _bare(rows[start])
    places = _columns(rows[start])
    email_at = _place_of(("email",), header)
    group_at = _place_of(_GROUP_HEADINGS, header)
    logins = dict[tuple[str, str], Login]()
    left_out = {}
    for number, row in filled:
        if _columns(row):
            continue
        address, user, password, email, group = (
            row[at] if 0 <= at < len(row) else "" for at in (*places, email_at, group_at)
        )
        user = user.strip() or email.strip()
        # Bitwarden joins an item's addresses with commas.
        addresses = re.split(r"[,\n]\s*(?=\w+://|[\w-]+\.\w)", address.strip())[:_MOST_ADDRESSES]
        origins = [origin for origin in map(origin_of, addresses) if origin]
        fault = _fault_of(origins, user, password, group)
        for origin in () if fault else origins:
            if logins.setdefault((origin, user), Login(origin, user, password)).password != password:
                fault = _REPEATED
        if fault:
            left_out[number] = fault
    if not logins:
        raise InputError(tr("{name} holds nothing that can be used.", name=path.name))
    return ImportedLogins(list(logins.values()), left_out)


def _fault_of(origins: Sequence[str], user: str, password: str, group: str) -> str:
    """Returns why a row cannot be used, in English, or ""."""
    if _BIN.search(group):
        return _DELETED
    if not origins:
        return _NO_ADDRESS
    if not password:
        return _NO_PASSWORD
    if max(len(user), len(password)) > _LONGEST_CELL:
        return _TOO_LONG
    return _CHANGED if _SPOILED.fullmatch(password) or _SPOILED.fullmatch(user) else ""


def _too_many_lines(path: Path) -> InputError:
    return InputError(tr("{name} has more than {count} lines.", name=path.name, count=_MOST_ROWS))


def origin_of(address: str) -> str:
    """Returns an address's origin as Chromium spells it, or "" if it is no web address."""
    try:
        parts = urlsplit(address.strip() if "://" in address else f"https://{address.strip()}")
        host = parts.hostname or ""
        if not host.isascii():  # Python's own codec would turn ß into ss, which is another site
            host = idna.encode(host, uts46=True).decode()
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
    bare = _bare(row)
    places = [_place_of(names, bare) for names in _HEADINGS]
    return [] if -1 in places else places


def _bare(row: Sequence[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell[:50].lower()) for cell in row[:100]]


def _place_of(names: Sequence[str], header: list[str]) -> int:
    return next((header.index(name) for name in names if name in header), -1)


def _rows(path: Path) -> Rows:
    """Returns the cells of a workbook or a CSV file, or [] if it has no header that we know."""
    if path.suffix.lower() == ".xlsx":
        return next((rows for rows in read_sheets(path) if header_row(rows, _columns) is not None), [])
    text = read_any_text(path, _LIMIT_MB).rstrip("\r\n")
    if text.count("\n") > _MOST_LINES:
        raise _too_many_lines(path)
    lines = [f"{line}\n" for line in text.split("\n")]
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

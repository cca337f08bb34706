"""Checks what the PDF reader sends. A hostile file may have taken the reader over, so nothing is trusted."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO, Any

from gazebrowser.core.child_process import read_to_end
from gazebrowser.core.json_data import parse_json, typed

MOST_PAGES = 2000
MOST_LINKS = 1000  # on a page
MOST_NAME_CHARACTERS = 120  # of a link
LEAST_RATIO = 0.02  # of a page's height to its width
MOST_RATIO = 50
OUTSIDE_ADDRESS = re.compile(r"(https?|mailto|tel):", re.IGNORECASE)
_PAGE_ADDRESS = re.compile(r"#page=[0-9]+")
_MOST_ADDRESS_CHARACTERS = 4100
_MOST_DESCRIPTION_BYTES = 64_000_000
_MOST_PICTURE_BYTES = 85_000_000  # the largest picture in Base64, even if it cannot be compressed
_PNG_IN_BASE64 = re.compile(r"iVBORw0KGg[A-Za-z0-9+/]*={0,2}")

_Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class _Page:
    ratio: float
    lines: list[tuple[str, _Box]]
    links: list[tuple[str, str, _Box]]  # each has an address, a name and a place


@dataclass(frozen=True)
class _Description:
    pages: list[_Page]
    blocks: list[tuple[bool, str]]
    hasForm: bool  # spelled as `pdf.js` reads it
    cut: bool


def read_description(output: IO[bytes]) -> dict[str, Any]:
    """Reads the result of `describe_pdf`. Raises ValueError or TypeError if it is anything else."""
    found: dict[str, Any] = parse_json(read_to_end(_MOST_DESCRIPTION_BYTES, output).decode())
    if found in ({"fault": "locked"}, {"fault": "damaged"}):
        return found
    pages = typed(_Description, found).pages
    if not 0 < len(pages) <= MOST_PAGES:
        raise ValueError("the number of pages is out of range")
    for page in pages:
        _check_page(page)
    return found


def read_pictures(numbers: Sequence[int], output: IO[bytes]) -> dict[int, str]:
    """Reads a PNG picture in Base64 for each of these pages. Raises ValueError or TypeError otherwise."""
    found = parse_json(read_to_end(len(numbers) * _MOST_PICTURE_BYTES, output).decode())
    pictures = typed(list[str], found)
    if not all(map(_PNG_IN_BASE64.fullmatch, pictures)):
        raise ValueError("a picture is no PNG file")
    return dict(zip(numbers, pictures, strict=True))


def _check_page(page: _Page) -> None:
    if not LEAST_RATIO <= page.ratio <= MOST_RATIO:
        raise ValueError("the shape of a page is out of range")
    if len(page.links) > MOST_LINKS:
        raise ValueError("a page has too many links")
    for address, name, _ in page.links:
        if len(address) > _MOST_ADDRESS_CHARACTERS or len(name) > MOST_NAME_CHARACTERS:
            raise ValueError("a link is too long")
        if not (OUTSIDE_ADDRESS.match(address) or _PAGE_ADDRESS.fullmatch(address)):
            raise ValueError("a link has a kind of address that a PDF may not open")

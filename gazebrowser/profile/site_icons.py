"""The icons of the sites on the start page. They tell of visits, so they are cleared with the history."""

from __future__ import annotations

import base64
import struct
from functools import cached_property
from typing import Any

from gazebrowser.profile.documents import Documents

ICON_PX = 96
_FILE = "site-icons.json"
_VERSION = 1
_MOST_ICONS = 40
_LIMIT_BYTES = 60_000
_PNG_START = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + struct.pack(">II", ICON_PX, ICON_PX)


def decode_icon(encoded: str) -> bytes:
    """Returns the PNG file in a Base64 text. Raises ValueError unless it is a small one of `ICON_PX` square."""
    if len(encoded) > _LIMIT_BYTES * 4 / 3:
        raise ValueError("an icon is too large")
    png = base64.b64decode(encoded, validate=True)
    if not png.startswith(_PNG_START):
        raise ValueError("an icon is not a PNG file of the right size")
    return png


def _parse(fields: dict[str, Any]) -> dict[str, bytes]:
    return {site: decode_icon(encoded) for site, encoded in fields["icons"].items()}


class SiteIcons:
    """PNG files by their site. The oldest gives way when the store is full."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents

    @cached_property
    def _icons(self) -> dict[str, bytes]:
        return self._documents.load(_FILE, _VERSION, _parse) or {}

    def get(self, site: str) -> bytes | None:
        return self._icons.get(site)

    def add(self, site: str, png: bytes) -> None:
        self._icons[site] = png
        while len(self._icons) > _MOST_ICONS:
            del self._icons[next(iter(self._icons))]
        self._save()

    def remove(self, site: str) -> None:
        if self._icons.pop(site, None):
            self._save()

    def clear(self) -> None:
        if self._icons:
            self._icons.clear()
            self._save()

    def _save(self) -> None:
        encoded = {site: base64.b64encode(png).decode() for site, png in self._icons.items()}
        self._documents.save(_FILE, _VERSION, {"icons": encoded})

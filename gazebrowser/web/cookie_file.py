"""Reads the file in which Chromium keeps a profile's cookies.

Qt 6.12 tells of no cookie from an earlier run, and leaves SameSite out of those that it does tell of.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

_SECONDS_FROM_1601_TO_1970 = 11_644_473_600
_SAME_SITE_NONE = 0
_QUERY = """SELECT CAST(name AS BLOB), host_key, path, CAST(value AS BLOB), is_secure, expires_utc, samesite,
    top_frame_site_key FROM cookies WHERE length(encrypted_value) = 0 ORDER BY creation_utc"""


class Cookie(NamedTuple):
    """One cookie. A `domain` that begins with a dot includes the hosts below it."""

    name: bytes
    domain: str
    path: str
    value: bytes
    is_secure: bool
    expires_at: float | None
    crosses_sites: bool = False  # it has SameSite=None
    partition: str = ""  # the only site within whose pages it is sent

    @property
    def identity(self) -> tuple[bytes, str, str]:
        return self.name, self.domain, self.path


def read_cookies(path: Path) -> list[Cookie] | None:
    """Returns the cookies, or None if the file cannot be read just now. It takes no lock, and changes nothing."""
    try:
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as database:
            rows = database.execute(_QUERY).fetchall()
    except sqlite3.Error:
        return None
    return [
        Cookie(
            name,
            domain,
            folder,
            value,
            bool(is_secure),
            expires_us / 1e6 - _SECONDS_FROM_1601_TO_1970 if expires_us else None,
            same_site == _SAME_SITE_NONE,
            partition,
        )
        for name, domain, folder, value, is_secure, expires_us, same_site, partition in rows
    ]

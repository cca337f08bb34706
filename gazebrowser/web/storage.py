"""What Chromium keeps on the disk. Its caches hold whole addresses, tokens included, so they do not stay."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import exists, scratch_folder
from gazebrowser.web.cookie_file import Cookie, read_cookies

_FILES_WITH_ADDRESSES = (
    "cache",
    "Code Cache",
    "Favicons*",
    "History*",
    "Session Storage",
    "Reporting and NEL*",
)
_FILES_WITH_VISITS = (
    "Visited Links",
    "Service Worker",
    "Shared Dictionary",
    "Network Persistent State",
    "TransportSecurity",
)
_SWEEP_MARK = "clear-at-next-chance"
_ROOM_MB = 5
_LOCKS_COOKIES = sys.platform == "win32"  # there, Chromium 140 lets nobody read their file while it runs


class WebStorage:
    """The folder in which Chromium keeps its data.

    `folder` is the profile's own, or a temporary one while that cannot be written. None keeps all in memory.
    """

    def __init__(self, own: Path, writable: bool) -> None:
        self._temporary = not writable
        self.folder = own if writable else _temporary_copy(own)
        self.sweep()
        self.cookies_at_start: list[Cookie] | None = None  # None where the file can be read at any time
        if _LOCKS_COOKIES and self.folder is not None:
            self.cookies_at_start = read_cookies(self.folder / "Cookies") or []

    def forget_visits(self) -> None:
        """Marks the files that tell of visits for the next `sweep`, since Chromium holds them open now."""
        if self.folder is not None:
            with tolerate(OSError):
                (self.folder / _SWEEP_MARK).touch()

    def sweep(self) -> None:
        """Deletes the files that hold addresses. Call it only while Chromium is not using the folder."""
        if self.folder is None:
            return
        traces = (*_FILES_WITH_VISITS, _SWEEP_MARK) if exists(self.folder / _SWEEP_MARK) else ()
        for path in [
            path for pattern in (*_FILES_WITH_ADDRESSES, *traces) for path in self.folder.glob(pattern)
        ]:
            with tolerate(OSError):
                if path.is_dir():
                    shutil.rmtree(path)
                else:
                    path.unlink()

    def close(self) -> None:
        self.sweep()
        if self._temporary and self.folder is not None:
            shutil.rmtree(self.folder, ignore_errors=True)


def _temporary_copy(own: Path) -> Path | None:
    """Returns a temporary folder with a copy of the cookies, so that the person stays signed in."""
    if (place := scratch_folder(_ROOM_MB)) is None:
        return None
    folder = Path(tempfile.mkdtemp(prefix="gazebrowser-web-", dir=place))
    with tolerate(OSError):
        shutil.copyfile(own / "Cookies", folder / "Cookies")
    return folder

"""The browser's cookies, for a stream that is fetched outside Chromium."""

from __future__ import annotations

import secrets
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from urllib.parse import urlsplit

from PyQt6.QtCore import QUrl
from PyQt6.QtNetwork import QNetworkCookie, QNetworkCookieJar
from PyQt6.QtWebEngineCore import QWebEngineProfile

from gazebrowser.core.addresses import is_this_computer
from gazebrowser.web.cookie_file import Cookie, read_cookies

_Identity = tuple[bytes, str, str]
_CHANGES_FOR_A_WRITE = 512  # Chromium writes its cookies after this many changes, or else after 30 s
_MARK_URL = "http://gazebrowser.invalid/"  # no such host can exist
_WRITE_PATIENCE_S = 3.0
_POLL_S = 0.03


def site_domain(url: str) -> str:
    """The widest domain that the host may set a cookie for, by Qt's list of public suffixes."""
    host = urlsplit(url).hostname or ""
    labels = host.split(".")
    if ":" in host or labels[-1].isdigit():
        return host
    for domain in (".".join(labels[at:]) for at in reversed(range(len(labels) - 1))):
        cookie = QNetworkCookie(b"a", b"b")
        cookie.setDomain(f".{domain}")
        if QNetworkCookieJar().setCookiesFromUrl([cookie], QUrl(url)):
            return domain
    return host


class CookieMirror:
    """A web profile's cookies, which Qt does not let us ask for: those in its file, and the changes since.

    Where Chromium locks the file, `at_start` is what it held before. A newer cookie's SameSite is then unknown,
    so it stays within its own site.
    """

    def __init__(self, profile: QWebEngineProfile, at_start: list[Cookie] | None) -> None:
        can_read = at_start is None and not profile.isOffTheRecord()
        self._file = Path(profile.persistentStoragePath(), "Cookies") if can_read else None
        self._at_start = at_start or []
        self._changes: dict[_Identity, Cookie | None] = {}  # None for one that was removed
        store = profile.cookieStore()
        assert store is not None
        self._store = store
        store.cookieAdded.connect(self._note_added)
        store.cookieRemoved.connect(self._note_removed)

    def reader(self) -> Callable[[bool], list[Cookie]]:
        """Returns a function that gives the cookies on any thread. It takes whether SameSite will matter."""
        has_secure = any(cookie and cookie.is_secure for cookie in self._changes.values())
        mark = self._force_write() if has_secure and self._file else b""
        stored: dict[bool, list[Cookie]] = {}

        def read(needs_same_site: bool) -> list[Cookie]:
            if needs_same_site not in stored:
                stored[needs_same_site] = self._stored(mark if needs_same_site else b"")
            return self._with_changes(stored[needs_same_site])

        return read

    def _note_added(self, cookie: QNetworkCookie) -> None:
        own = _from_qt(cookie)
        self._changes[own.identity] = own

    def _note_removed(self, cookie: QNetworkCookie) -> None:
        self._changes[_from_qt(cookie).identity] = None

    def _force_write(self) -> bytes:
        """Has Chromium write its file, by changing a cookie of our own often enough. Returns how its value begins."""
        mark = secrets.token_hex(4).encode()
        for number in range(_CHANGES_FOR_A_WRITE // 2 + 1):  # each counts as a removal and an addition
            cookie = QNetworkCookie(b"mark", b"%b%d" % (mark, number))
            self._store.setCookie(cookie, QUrl(_MARK_URL))
        return mark

    def _stored(self, mark: bytes) -> list[Cookie]:
        """Reads the file, once the mark has reached it."""
        if self._file is None or not (mark or self._file.is_file()):
            return self._at_start
        deadline = time.monotonic() + _WRITE_PATIENCE_S
        while True:
            cookies = read_cookies(self._file)
            is_current = cookies is not None and (
                not mark or any(one.value.startswith(mark) for one in cookies)
            )
            if is_current or time.monotonic() > deadline:
                return cookies or []
            time.sleep(_POLL_S)

    def _with_changes(self, stored: list[Cookie]) -> list[Cookie]:
        changes = dict(self._changes)
        kept = []
        for cookie in stored:
            changed = changes.get(cookie.identity, cookie)
            # A cookie that is renewed keeps its SameSite. Of partitioned ones, the value tells which is meant.
            if changed and (not cookie.partition or changed.value == cookie.value):
                kept.append(changed._replace(crosses_sites=cookie.crosses_sites, partition=cookie.partition))
        known = {cookie.identity for cookie in kept}
        return [*kept, *(cookie for cookie in changes.values() if cookie and cookie.identity not in known)]


class StreamCookies:
    """The cookies of one playback: the browser's, and those that the stream's servers set meanwhile.

    `pages` are the player's frame and its tab. Any thread may call.
    """

    def __init__(self, mirror: CookieMirror, pages: Sequence[str]) -> None:
        self._pages = pages
        self._read = mirror.reader()
        self._own: dict[_Identity, Cookie] = {}
        self._lock = threading.Lock()

    def header(self, url: str, with_browsers: bool) -> str:
        """Returns the Cookie header for `url`. Of the browser's cookies it has those that Chromium would send."""
        crosses = any(site_domain(page) != site_domain(url) for page in self._pages)
        partitions = ("", f"{urlsplit(self._pages[-1]).scheme}://{site_domain(self._pages[-1])}")
        with self._lock:
            cookies = {
                cookie.identity: cookie
                for cookie in (self._read(crosses) if with_browsers else [])
                if cookie.partition in partitions and (cookie.crosses_sites or not crosses)
            }
            cookies.update(self._own)
        fitting = sorted(_fitting(cookies.values(), url), key=lambda cookie: -len(cookie.path))
        return "; ".join((one.name + b"=" * bool(one.name) + one.value).decode("latin-1") for one in fitting)

    def keep(self, url: str, header: str) -> None:
        """Takes a Set-Cookie header. Its cookie lasts until the player is left."""
        for cookie in QNetworkCookie.parseCookies(header.encode("latin-1")):
            cookie.normalize(QUrl(url))
            own = _from_qt(cookie)
            is_for_its_site = f".{own.domain}".endswith(f".{site_domain(url)}")
            if is_for_its_site and _is_for_host(own, urlsplit(url).hostname or ""):
                with self._lock:
                    self._own[own.identity] = own


def _fitting(cookies: Iterable[Cookie], url: str) -> list[Cookie]:
    parts = urlsplit(url)
    host = parts.hostname or ""
    is_secure = parts.scheme == "https" or is_this_computer(host)
    now = time.time()
    return [
        cookie
        for cookie in cookies
        if _is_for_host(cookie, host)
        and f"{parts.path}/".startswith(f"{cookie.path.rstrip('/')}/")
        and (is_secure or not cookie.is_secure)
        and (cookie.expires_at is None or cookie.expires_at > now)
    ]


def _is_for_host(cookie: Cookie, host: str) -> bool:
    return f".{host}".endswith(cookie.domain) if cookie.domain.startswith(".") else host == cookie.domain


def _from_qt(cookie: QNetworkCookie) -> Cookie:
    expires_at = None if cookie.isSessionCookie() else cookie.expirationDate().toSecsSinceEpoch()
    name = cookie.name().data()
    return Cookie(name, cookie.domain(), cookie.path(), cookie.value().data(), cookie.isSecure(), expires_at)

"""The browser's cookies, for a stream that is fetched outside Chromium."""

from __future__ import annotations

import time
from collections.abc import Sequence
from urllib.parse import urlsplit

from PyQt6.QtCore import QUrl
from PyQt6.QtNetwork import QNetworkCookie, QNetworkCookieJar
from PyQt6.QtWebEngineCore import QWebEngineProfile

from gazebrowser.core.addresses import is_this_computer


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
    """A copy of a web profile's cookies, which Qt does not let us ask for."""

    def __init__(self, profile: QWebEngineProfile) -> None:
        self._cookies: dict[tuple[bytes, str, str], QNetworkCookie] = {}
        store = profile.cookieStore()
        assert store is not None
        store.cookieAdded.connect(
            lambda cookie: self._cookies.update({_identity(cookie): QNetworkCookie(cookie)})
        )
        store.cookieRemoved.connect(lambda cookie: self._cookies.pop(_identity(cookie), None))
        store.loadAllCookies()

    def header(self, url: str, pages: Sequence[str]) -> str:
        """Returns the Cookie header that Chromium would send to `url` from within `pages`.

        Any thread may ask.
        """
        parts = urlsplit(url)
        now = time.time()
        host = parts.hostname or ""
        path = parts.path or "/"
        crosses = any(site_domain(page) != site_domain(url) for page in pages)
        secure = parts.scheme == "https" or is_this_computer(host)

        def fits(cookie: QNetworkCookie) -> bool:
            domain = cookie.domain()
            folder = cookie.path().rstrip("/")
            return (
                (f".{host}".endswith(domain) if domain.startswith(".") else host == domain)
                and f"{path}/".startswith(f"{folder}/")
                and (secure or not cookie.isSecure())
                and (cookie.isSessionCookie() or cookie.expirationDate().toSecsSinceEpoch() > now)
                and (not crosses or cookie.sameSitePolicy() == QNetworkCookie.SameSite.None_)
            )

        form = QNetworkCookie.RawForm.NameAndValueOnly
        return "; ".join(
            one.toRawForm(form).data().decode("latin-1") for one in list(self._cookies.values()) if fits(one)
        )


def _identity(cookie: QNetworkCookie) -> tuple[bytes, str, str]:
    return cookie.name().data(), cookie.domain(), cookie.path()

"""Fetches a stream for a page, with no more reach than the page has itself."""

from __future__ import annotations

import ipaddress
import re
import socket
import ssl
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from http.client import HTTPConnection, HTTPException, HTTPResponse
from urllib.parse import SplitResult, quote, urljoin, urlsplit

from gazebrowser.core.addresses import is_this_computer
from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr

_TIMEOUT_S = 15
_MOST_REDIRECTS = 8
# Those above 1024 that the Fetch standard bars. Below that, only the web's own two are allowed here.
_BARRED_PORTS = {
    1719,
    1720,
    1723,
    2049,
    3659,
    4045,
    4190,
    5060,
    5061,
    6000,
    6566,
    *range(6665, 6670),
    6679,
    6697,
    10080,
}
_PUBLIC, _PRIVATE, _LOOPBACK, _NEVER = range(4)


def _nearness(address: str) -> int:
    """Classes an IP address as public, private, loopback, or never to be reached."""
    found = ipaddress.ip_address(address.partition("%")[0])
    found = getattr(found, "ipv4_mapped", None) or found
    if found.is_link_local or found.is_multicast or found.is_unspecified:
        return _NEVER
    if found.is_loopback:
        return _LOOPBACK
    return _PUBLIC if found.is_global else _PRIVATE


def _page_nearness(host: str) -> int:
    """Classes a page's host by its name alone, since its address can change after the page has loaded."""
    try:
        nearness = _nearness(host)
        return _PUBLIC if nearness == _NEVER else nearness
    except ValueError:
        if is_this_computer(host):
            return _LOOPBACK
        return _PRIVATE if re.fullmatch(r"[^.]+|.+\.(local|lan|internal|home\.arpa)", host) else _PUBLIC


def _addresses(host: str, port: int) -> list[str]:
    return [str(found[4][0]) for found in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]


@dataclass(frozen=True)
class Fetcher:
    """Makes HTTP requests on behalf of one page. Each call blocks."""

    page: str
    user_agent: str
    cookies: Callable[[str], str]  # the header for an address; empty for any but the stream's own site
    is_own_site: Callable[[str], bool]
    resolve: Callable[[str, int], list[str]] = _addresses

    def reachable(self, url: str) -> tuple[SplitResult, list[str]]:
        """Returns the URL as it will be requested, and the IP addresses that may be asked.

        Raises InputError if there are none.
        """
        page = urlsplit(self.page)
        parts = urlsplit(url)
        if page.scheme == "https" and parts.scheme == "http":  # as Chromium upgrades a secure page's media
            parts = parts._replace(scheme="https")
        port = parts.port or (443 if parts.scheme == "https" else 80)
        barred = port != page.port and (port in _BARRED_PORTS or (port < 1024 and port not in (80, 443)))
        if {page.scheme, parts.scheme} <= {"http", "https"} and parts.hostname and not barred:
            own = (parts.hostname, parts.port) == (page.hostname, page.port)
            allowed = _LOOPBACK if own else _page_nearness(page.hostname or "x.x")
            # Such a name gets secure cookies without HTTPS, so no name server may send it elsewhere.
            least = _LOOPBACK if is_this_computer(parts.hostname) else _PUBLIC
            found = self.resolve(parts.hostname, port)
            if hosts := [one for one in found if least <= _nearness(one) <= allowed]:
                return parts._replace(netloc=parts.netloc.rpartition("@")[2]), hosts
        raise InputError(tr("This page may not play from that address."))

    def open(self, url: str, byte_range: str = "") -> tuple[HTTPResponse, str]:
        """Returns the response, and the URL that gave it. Each redirect is checked like the first URL."""
        try:
            for _ in range(_MOST_REDIRECTS):
                parts, hosts = self.reachable(url)
                response = _get(parts, hosts, self._headers(parts, byte_range))
                onward = (
                    response.getheader("Location") if response.status in (301, 302, 303, 307, 308) else None
                )
                if onward is None and response.status in (200, 206, 416):
                    return response, parts.geturl()
                response.close()
                if onward is None:
                    raise HTTPException(f"HTTP {response.status}")
                url = urljoin(parts.geturl(), onward)
            raise HTTPException("too many redirects")
        except (OSError, HTTPException, ValueError) as error:
            reason = getattr(error, "strerror", None) or (
                str(error) if type(error) is HTTPException else type(error).__name__
            )
            raise InputError(tr("The site did not send it ({reason}).", reason=reason)) from None

    def _headers(self, parts: SplitResult, byte_range: str) -> dict[str, str]:
        page = urlsplit(self.page)
        url = parts.geturl()
        headers = {"User-Agent": self.user_agent, "Accept": "*/*", "Range": byte_range, "Connection": "close"}
        if self.is_own_site(url):
            page = page._replace(netloc=page.netloc.rpartition("@")[2], fragment="")
            # As Chromium does: another origin is told the page's origin alone.
            headers["Referer"] = page.geturl() if page[:2] == parts[:2] else f"{page.scheme}://{page.netloc}/"
            headers["Cookie"] = self.cookies(url)
        return {name: value for name, value in headers.items() if value}


def _get(parts: SplitResult, hosts: list[str], headers: Mapping[str, str]) -> HTTPResponse:
    """Connects to the very host that was checked, so that the name cannot lead elsewhere meanwhile."""
    port = parts.port or (443 if parts.scheme == "https" else 80)
    connection = HTTPConnection(parts.hostname or "", port, _TIMEOUT_S)
    for host in hosts:
        try:
            connection.sock = socket.create_connection((host, port), _TIMEOUT_S)
            break
        except OSError:
            if host is hosts[-1]:
                raise
    if parts.scheme == "https":
        connection.sock = _tls().wrap_socket(connection.sock, server_hostname=parts.hostname)
    path = quote(
        parts._replace(scheme="", netloc="", fragment="").geturl() or "/", safe="%/?&=:;+,@!$'()*[]~"
    )
    connection.request("GET", path, headers={**headers, "Host": parts.netloc})
    return connection.getresponse()


@cache
def _tls() -> ssl.SSLContext:
    return ssl.create_default_context()

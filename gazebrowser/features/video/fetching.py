"""Fetches a stream for a page, with no more reach than the page has itself."""

from __future__ import annotations

import base64
import ipaddress
import re
import socket
import ssl
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPResponse
from urllib.parse import SplitResult, quote, unquote, urljoin, urlsplit

from gazebrowser.core.addresses import is_this_computer
from gazebrowser.core.errors import InputError
from gazebrowser.core.network import proxy_for, tls_context
from gazebrowser.core.wording import tr

_TIMEOUT_S = 15  # until an answer begins
_CONNECT_TIMEOUT_S = 5
_STALL_TIMEOUT_S = 6  # within an answer
_PASSING_STATUSES = {408, 429, 500, 502, 503, 504, 511}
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


class Unreachable(InputError):
    """A fault of the network or of the site that may pass."""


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
    cookies: Callable[
        [str, bool], str
    ]  # the header for an address, given whether that is of the stream's site
    is_own_site: Callable[[str], bool]
    resolve: Callable[[str, int], list[str]] = _addresses
    keep_cookies: Callable[[str, str], object] = lambda _url, _header: None

    def reachable(self, url: str) -> tuple[SplitResult, list[str]]:
        """Returns the URL as it will be requested, and the IP addresses that may be asked.

        With no addresses, the system's proxy is to be asked. Raises InputError if the URL is not allowed.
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
            name = parts.hostname
            parts = parts._replace(netloc=parts.netloc.rpartition("@")[2])
            has_proxy = bool(proxy_for(parts.geturl()))
            try:
                found = self.resolve(name, port)
            except OSError:
                # Behind some proxies no name resolves, so the name itself has to tell.
                is_number = re.fullmatch(r"(?i)0x[\da-f]*|\d+", name.rstrip(".").rpartition(".")[2])
                if has_proxy and not is_number and _page_nearness(name.rstrip(".")) <= allowed:
                    return parts, []
                raise
            hosts = [one for one in found if least <= _nearness(one) <= allowed]
            if has_proxy and hosts == found and all(_nearness(one) == _PUBLIC for one in found):
                return parts, []
            if hosts:
                return parts, hosts
        raise InputError(tr("This page may not play from that address."))

    def open(self, url: str, byte_range: str = "") -> tuple[HTTPResponse, str]:
        """Returns the response, and the URL that gave it. Each redirect is checked like the first URL."""
        try:
            for _ in range(_MOST_REDIRECTS):
                parts, hosts = self.reachable(url)
                response = _get(parts, hosts, self._headers(parts, byte_range))
                for header in response.headers.get_all("Set-Cookie", []):
                    self.keep_cookies(parts.geturl(), header)
                onward = (
                    response.getheader("Location") if response.status in (301, 302, 303, 307, 308) else None
                )
                if onward is None and response.status in (200, 206, 416):
                    return response, parts.geturl()
                response.close()
                if onward is None:
                    raise _refusal(response.status)
                url = urljoin(parts.geturl(), onward)
            raise InputError(_not_sent("too many redirects"))
        except ssl.SSLCertVerificationError:
            raise InputError(
                tr("The site's security certificate is not valid. The Wi-Fi may want you to sign in.")
            ) from None
        except ValueError as error:
            raise InputError(_not_sent(type(error).__name__)) from None
        except (OSError, HTTPException) as error:
            raise Unreachable(_not_sent(getattr(error, "strerror", None) or type(error).__name__)) from None

    def _headers(self, parts: SplitResult, byte_range: str) -> dict[str, str]:
        page = urlsplit(self.page)
        url = parts.geturl()
        headers = {"User-Agent": self.user_agent, "Accept": "*/*", "Range": byte_range, "Connection": "close"}
        is_own_site = self.is_own_site(url)
        headers["Cookie"] = self.cookies(url, is_own_site)
        if is_own_site:
            page = page._replace(netloc=page.netloc.rpartition("@")[2], fragment="")
            # As Chromium does: another origin is told the page's origin alone.
            headers["Referer"] = page.geturl() if page[:2] == parts[:2] else f"{page.scheme}://{page.netloc}/"
        return {name: value for name, value in headers.items() if value}


def _not_sent(reason: str) -> str:
    return tr("The site did not send the video ({reason}).", reason=reason)


def _refusal(status: int) -> InputError:
    text = _not_sent(f"HTTP {status}")
    if status in (401, 403, 410):
        return InputError(f"{text} {tr('Go back, and reload the page or sign in again.')}")
    return Unreachable(text) if status in _PASSING_STATUSES else InputError(text)


def _get(parts: SplitResult, hosts: list[str], headers: Mapping[str, str]) -> HTTPResponse:
    """Connects to the very host that was checked, so that the name cannot lead elsewhere meanwhile.

    With no hosts it asks the proxy.
    """
    port = parts.port or (443 if parts.scheme == "https" else 80)
    target = quote(
        parts._replace(scheme="", netloc="", fragment="").geturl() or "/", safe="%/?&=:;+,@!$'()*[]~"
    )
    if hosts:
        link = _connected(hosts, port)
    else:
        link, proxy_headers = _through_proxy(parts, port)
        if parts.scheme == "http":
            target = f"http://{parts.netloc}{target}"
            headers = {**headers, **proxy_headers}
    link.settimeout(_TIMEOUT_S)
    if parts.scheme == "https":
        link = tls_context().wrap_socket(link, server_hostname=parts.hostname)
    # The response keeps the socket open for as long as it needs it.
    with closing(link):
        connection = HTTPConnection(parts.hostname or "", port)
        connection.sock = link
        connection.request("GET", target, headers={**headers, "Host": parts.netloc})
        response = HTTPResponse(link)
        response.begin()
        link.settimeout(_STALL_TIMEOUT_S)
        return response


def _connected(hosts: list[str], port: int) -> socket.socket:
    for host in hosts[:-1]:
        with suppress(OSError):
            return socket.create_connection((host, port), _CONNECT_TIMEOUT_S)
    return socket.create_connection((hosts[-1], port), _CONNECT_TIMEOUT_S)


def _through_proxy(parts: SplitResult, port: int) -> tuple[socket.socket, dict[str, str]]:
    """Returns a socket to the proxy, with a tunnel in it for HTTPS, and the headers that the proxy wants."""
    proxy = urlsplit(proxy_for(parts.geturl()))
    if proxy.scheme != "http":
        raise InputError(tr("The system's proxy is of a kind that cannot be used here."))
    headers = {}
    if proxy.username:
        login = f"{unquote(proxy.username)}:{unquote(proxy.password or '')}"
        headers["Proxy-Authorization"] = f"Basic {base64.b64encode(login.encode()).decode()}"
    connection = HTTPConnection(proxy.hostname or "", proxy.port or 80, _TIMEOUT_S)
    if parts.scheme == "https":
        connection.set_tunnel(parts.hostname or "", port, headers)
    connection.connect()
    return connection.sock, headers

"""The system's root certificates and proxy, for each request that neither Chromium nor Qt makes.

Import it late, since it loads much of the standard library.
"""

from __future__ import annotations

import ssl
import urllib.request
from collections.abc import Mapping
from http.client import HTTPResponse
from urllib.parse import urlsplit

import truststore

from gazebrowser.core.addresses import is_this_computer


def tls_context() -> ssl.SSLContext:
    """Returns a context that trusts what the system trusts.

    Python's own would look for certificates where the computer that built the program had them.
    """
    return truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


def proxy_for(url: str) -> str:
    """Returns the address of the proxy that the system names for a URL, or "". It may ask a name server."""
    parts = urlsplit(url)
    proxies = urllib.request.getproxies()
    proxy = proxies.get(parts.scheme) or proxies.get("all", "")
    if not proxy or not parts.hostname or is_this_computer(parts.hostname):
        return ""
    if urllib.request.proxy_bypass(parts.netloc.rpartition("@")[2]):
        return ""
    return proxy if "://" in proxy else f"http://{proxy}"


class _SystemProxy(urllib.request.ProxyHandler):
    """Chooses the proxy anew for each redirect."""

    def __init__(self) -> None:
        super().__init__({"http": "", "https": ""})

    def proxy_open(self, request: urllib.request.Request, _proxy: str, scheme: str) -> object:
        proxy = proxy_for(request.full_url)
        return super().proxy_open(request, proxy, scheme) if proxy else None


def open_url(url: str, headers: Mapping[str, str], timeout_s: float) -> HTTPResponse:
    """Makes a GET request, and follows its redirects. Raises OSError, HTTPException or ValueError."""
    opener = urllib.request.build_opener(_SystemProxy(), urllib.request.HTTPSHandler(context=tls_context()))
    request = urllib.request.Request(url, headers={"User-Agent": "GazeBrowser", **headers})
    response: HTTPResponse = opener.open(request, timeout=timeout_s)
    return response

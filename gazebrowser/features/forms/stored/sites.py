"""Which origins belong to one site, by the Public Suffix List."""

from __future__ import annotations

import ipaddress
from functools import cache, lru_cache
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

if TYPE_CHECKING:
    from publicsuffixlist import PublicSuffixList


@cache
def _suffixes() -> PublicSuffixList:
    from publicsuffixlist import PublicSuffixList

    return PublicSuffixList()


@lru_cache(maxsize=50_000)
def registered_domain(origin: str) -> str:
    """Returns the part of the host that one owner holds, or "" for a number or a bare name.

    The first call reads the list, which is too slow for the interface thread.
    """
    host = urlsplit(origin).hostname or ""
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return str(_suffixes().privatesuffix(host) or "")
    return ""


def may_share(saved: str, asking: str) -> bool:
    """Whether a sign-in that was saved for one origin may be offered on another, with a question."""
    goes_down = saved.startswith("https:") and not asking.startswith("https:")
    domain = registered_domain(asking)
    return saved != asking and not goes_down and domain != "" and domain == registered_domain(saved)

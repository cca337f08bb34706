"""The compiled form of the filter lists: Brave's engine, and a table of the hosts that are blocked outright.

Two thirds of all rules only name a host. In the engine, they would take most of its memory and its time to load.
"""

from __future__ import annotations

import hashlib
import re
import struct
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

if TYPE_CHECKING:
    from adblock import Engine

# A file holds this line, the size of the table in bytes, the table, and the engine.
# One that does not begin with the line is of version 1, and holds an engine alone.
_FIRST_LINE = b"GazeBrowser filters 2\n"
_TABLE_SIZE = struct.Struct("<Q")
# The engine drops "www." from a rule's host. Such a rule is left to it, as is one that another cancels.
_HOST_RULE = re.compile(r"\|\|(?!www\.)([a-z0-9-]+(?:\.[a-z0-9-]+)+)\^")
_CANCELLING_RULE = re.compile(r"\|\|(?:www\.)*([^^]+)\^\$.*badfilter")
_FILTERED_SCHEMES = ("http", "https", "ws", "wss")


class Filters:
    """Judges requests. `engine` also knows which elements to hide."""

    def __init__(self, engine: Engine, host_hashes: Sequence[int]) -> None:
        self.engine = engine
        self._host_hashes = host_hashes  # sorted

    def blocks(self, url: str, source_url: str, kind: str) -> bool:
        """Whether a request of that kind, made by the page at `source_url`, is to be blocked."""
        host = _host_of(url)
        if not self._is_listed(host):
            return self.engine.check_network_urls(url, source_url, kind).matched
        # An exception rule may still let it through.
        verdict = self.engine.check_network_urls_with_hostnames_subset(
            url,
            host,
            _host_of(source_url),
            kind,
            third_party_request=None,
            previously_matched_rule=True,
            force_check_exceptions=False,
        )
        return verdict.matched

    def prepare_for_any_request(self) -> None:
        """Makes the engine compile the patterns that all requests need. It would do so at the first one."""
        self.blocks("https://example.com/a/b.png", "https://example.com/", "image")

    def prepare_for_scripts(self) -> None:
        """Makes the engine compile the patterns for other sites' scripts, which takes several times as long."""
        self.blocks("https://www.example.org/a/b.js?c=1", "https://example.com/", "script")

    def _is_listed(self, host: str) -> bool:
        """Whether the table holds the host, or a domain above it."""
        labels = host.split(".")
        for first in range(len(labels) - 1):
            wanted = _hash(".".join(labels[first:]))
            index = bisect_left(self._host_hashes, wanted)
            if index < len(self._host_hashes) and self._host_hashes[index] == wanted:
                return True
        return False


def compile_filters(rules: Sequence[str]) -> bytes:
    """Returns the content of the file that `read_filters` reads. Each rule is one line of a list."""
    import adblock

    lines = [rule.strip() for rule in rules]
    cancelled = {found[1] for found in map(_CANCELLING_RULE.match, lines) if found}
    host_hashes = set[int]()
    other_rules = list[str]()
    for line in lines:
        host_rule = _HOST_RULE.fullmatch(line)
        if host_rule and host_rule[1] not in cancelled:
            host_hashes.add(_hash(host_rule[1]))
        else:
            other_rules.append(line)
    filter_set = adblock.FilterSet()
    filter_set.add_filters(other_rules)
    table = array("Q", sorted(host_hashes)).tobytes()
    return _FIRST_LINE + _TABLE_SIZE.pack(len(table)) + table + adblock.Engine(filter_set).serialize()


def read_filters(path: Path) -> Filters | None:
    """Returns the filters in a compiled file, or None if it is missing or damaged."""
    import adblock

    engine = adblock.Engine(adblock.FilterSet())
    try:
        table, stored_engine = _split(path.read_bytes())
        host_hashes = array("Q", table)
        engine.deserialize(stored_engine)
    except BaseException as error:  # at a damaged file the engine may panic, which is no Exception
        if isinstance(error, KeyboardInterrupt | SystemExit):
            raise
        return None
    return Filters(engine, host_hashes)


def _split(content: bytes) -> tuple[bytes, bytes]:
    """Returns a file's table and its engine."""
    if not content.startswith(_FIRST_LINE):
        return b"", content
    (size,) = _TABLE_SIZE.unpack_from(content, len(_FIRST_LINE))
    start = len(_FIRST_LINE) + _TABLE_SIZE.size
    return content[start : start + size], content[start + size :]


def _host_of(url: str) -> str:
    """Returns the host of an address that filters apply to, or else an empty text."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return ""
    if parts.scheme not in _FILTERED_SCHEMES:
        return ""
    return parts.hostname or ""


def _hash(host: str) -> int:
    """Returns 64 bits, so that two hosts practically never share them."""
    digest = hashlib.blake2b(host.encode(errors="replace"), digest_size=8).digest()
    return int.from_bytes(digest, "little")

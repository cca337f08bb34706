"""Downloads, stores and compiles the filter lists. All profiles share them."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Sequence
from pathlib import Path

from gazebrowser.core.addresses import is_web, site_of
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import decode, read_bytes, write_atomically
from gazebrowser.core.languages import languages
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.filters import compile_filters

_DEFAULT_LISTS = (
    "https://easylist.to/easylist/easylist.txt",
    "https://easylist.to/easylist/easyprivacy.txt",
    "https://secure.fanboy.co.nz/fanboy-cookiemonster.txt",  # EasyList Cookie
)
_VERSION = 1
_LIMIT_MB = 30
_TIMEOUT_S = 30
_FRESH_S = 5 * 24 * 3600
_CLOCK_SLACK_S = 60
_POP_UP_OPTIONS = ("domain=", "third-party", "~third-party", "important", "match-case")
_RULE = re.compile(r"^(\|\||@@|[\w.,~*-]*#@?#).", re.MULTILINE)


def list_sources(setting: str, language: str) -> tuple[str, ...]:
    """Returns the addresses or files in the setting `blocking.lists`, or else the EasyList family."""
    parts = [part.strip() for part in re.split(r";|\s+(?=https?://)", setting)]
    if any(parts):
        return tuple(part for part in parts if part)
    regional = languages()[language].filter_list
    return (*_DEFAULT_LISTS, regional) if regional else _DEFAULT_LISTS


def pop_up_rules(lines: Sequence[str]) -> list[str]:
    """Returns a list's rules for pop-ups as ordinary rules, since the engine skips the option `popup`."""
    rules = []
    for line in lines:
        pattern, sign, tail = line.strip().rpartition("$")
        options = tail.split(",")
        if sign and "popup" in options and not pattern.startswith("!"):
            kept = ",".join(one for one in options if one.startswith(_POP_UP_OPTIONS))
            rules.append(f"{pattern}${kept}" if kept else pattern)
    return [rule for rule in rules if rule.strip("@*|")]


class FilterLists:
    """The stored copies of some lists, and the files that were compiled from them."""

    def __init__(self, folder: Path, sources: Sequence[str]) -> None:
        self.sources = tuple(sources)
        self._folder = folder
        self.compiled = folder / f"engine-{_VERSION}-{_digest(*sources)}.dat"
        self.compiled_pop_ups = folder / f"engine-{_VERSION}-{_digest(*sources, 'pop-ups')}.dat"

    def stale(self, now: float) -> list[str]:
        """Returns the sources whose stored copy is missing or old. `now` is Unix time."""
        return [source for source in self.sources if not _is_fresh(self._copy(source), now)]

    def refresh(self, now: float) -> list[str]:
        """Fetches what is stale and compiles all. Returns the faults: a list that fails keeps its old copy."""
        faults = []
        stale = self.stale(now)
        rules = list[str]()
        for source in self.sources:
            try:
                if source in stale:
                    self._store(self._copy(source), _fetch(source))
            except InputError as error:
                faults.append(str(error))
            with tolerate(InputError):
                text = decode(read_bytes(self._copy(source), _LIMIT_MB), source, "latin-1")
                rules += text.splitlines()
        if rules:
            self._store(self.compiled_pop_ups, compile_filters(pop_up_rules(rules)))
            self._store(self.compiled, compile_filters(rules))
        return faults

    def _copy(self, source: str) -> Path:
        return self._folder / f"list-{_digest(source)}.txt"

    def _store(self, path: Path, content: bytes) -> None:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            write_atomically(path, content)
        except OSError as error:
            raise InputError(
                tr("Cannot save {file}: {reason}.", file=path.name, reason=error.strerror)
            ) from None


def _fetch(source: str) -> bytes:
    from http.client import HTTPException

    from gazebrowser.core.network import open_url

    name = site_of(source) or Path(source).name
    try:
        if is_web(source):
            with open_url(source, {}, _TIMEOUT_S) as response:
                content: bytes = response.read(_LIMIT_MB * 1_000_000)
                if response.length or response.read(1):
                    raise HTTPException("it is cut short, or too large")
        else:
            content = read_bytes(Path(source).expanduser(), _LIMIT_MB)
    except (OSError, HTTPException, ValueError) as error:
        reason = getattr(error, "reason", error)
        raise InputError(
            tr("A filter list could not be fetched from {site} ({reason}).", site=name, reason=reason)
        ) from None
    text = decode(content, name, "latin-1")
    if text.lstrip().startswith("<") or not _RULE.search(text):  # such as a hotel's sign-in page
        raise InputError(tr("{name} holds nothing that can be used.", name=name))
    return content


def _is_fresh(path: Path, now: float) -> bool:
    """Whether a file is recent. One that is dated further in the future than clocks differ is not."""
    age_s = now + _CLOCK_SLACK_S - _modified_at(path)
    return 0 <= age_s < _FRESH_S


def _modified_at(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return -math.inf


def _digest(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode(errors="replace")).hexdigest()[:16]

"""Reads a TOML file that a person wrote, and names each fault with its place."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from gazebrowser.catalogue import parse_setting
from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Value
from gazebrowser.text.code_pages import read_any_text
from gazebrowser.text.toml import parse_toml

_LIMIT_MB = 1
_MOST_ENTRIES = 500
_LONGEST_TEXT = 800  # fits one screen


class TomlTable:
    """One table of a TOML file, with a checked reader for each type of value.

    A key with no default is required. Call `finish` last: it refuses the keys that nobody asked for.
    """

    def __init__(self, path: Path, data: Mapping[str, Any], lines: dict[int, str], label: str = "") -> None:
        self.path = path
        self.label = label
        self._data = {key.lower(): value for key, value in data.items()}
        self._lines = lines
        self._asked: set[str] = set()

    @classmethod
    def read(cls, path: Path, version: int) -> TomlTable:
        text = read_any_text(path, _LIMIT_MB).replace("\xa0", " ")  # as pasted from a web page
        table = cls(path, parse_toml(text, path.name), dict(enumerate(text.split("\n"), 1)))
        if table.number("version", version, 1, 1000) > version:
            raise table.fault("version", "it is for a newer GazeBrowser. Update the program")
        return table

    def fault(self, key: str, cause: str) -> InputError:
        """Returns an error that names the file, the key's line and the cause."""
        pattern = re.compile(rf"""(^|[\s{{,\[."']){re.escape(key[:200])}["']?\s*[=\]]""", re.IGNORECASE)
        places = (n for n, line in self._lines.items() if pattern.search(line) and line.lstrip()[:1] != "#")
        place = [self.path.name, f"line {next(places, min(self._lines))}", self.label]
        return InputError(
            f"{', '.join(filter(None, place))}: {cause.rstrip('.')}{'' if cause[-1] == '?' else '.'}"
        )

    def has(self, key: str) -> bool:
        return key in self._data

    def text(self, key: str, default: str | None = None) -> str:
        if not (text := self._as_text(key, self._take(key, default))) and default is None:
            raise self.fault(key, f"{key} is empty")
        return text

    def texts(self, key: str, default: Collection[str] | None = None) -> list[str]:
        value = self._take(key, None if default is None else list(default))
        values = value if isinstance(value, list) else [value]
        if len(values) > _MOST_ENTRIES or (not values and default != ()):
            raise self.fault(key, f"{key} needs 1 to {_MOST_ENTRIES} entries")
        return [self._as_text(key, one) for one in values]

    def choice(self, key: str, allowed: Collection[str], default: str | None = None) -> str:
        return self._among(key, self.text(key, default), allowed)

    def choices(self, key: str, allowed: Collection[str], default: Collection[str]) -> list[str]:
        return [self._among(key, one, allowed) for one in self.texts(key, default)]

    def number(self, key: str, default: float | None, low: float, high: float) -> float:
        value = self._take(key, default)
        if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
            raise self.fault(
                key, f"{key} cannot be {_shown(value)}. Use a number from {low:g} to {high:g}, with no quotes"
            )
        return float(value)

    def count(self, key: str, default: int, low: int, high: int) -> int:
        if (value := self.number(key, default, low, high)) % 1:
            raise self.fault(key, f"{key} cannot be {value:g}. Use a whole number")
        return int(value)

    def flag(self, key: str, default: bool) -> bool:
        if not isinstance(value := self._take(key, default), bool):
            raise self.fault(key, f"{key} cannot be {_shown(value)}. Use true or false, with no quotes")
        return value

    def settings(self) -> dict[str, Value]:
        if not isinstance(given := self._take("settings", {}), dict):
            raise self.fault("settings", "write settings as { dwell.key_s = 0.8 }")
        found: dict[str, Value] = {}
        for key, raw in _flattened(given):
            try:
                found.update([parse_setting(key, raw)])
            except InputError as error:
                raise self.fault(key.rpartition(".")[2], str(error)) from None
        return found

    def tables(self, key: str) -> list[TomlTable]:
        """Returns the entries of `[[key]]`, each with its own lines for error messages."""
        entries = self._take(key, None)
        if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            raise self.fault(key, f"start each {key} with a line [[{key}]]")
        if not 0 < len(entries) <= _MOST_ENTRIES:
            raise self.fault(key, f"give 1 to {_MOST_ENTRIES} of [[{key}]]")
        starts = [n for n, line in self._lines.items() if re.match(rf"\s*\[\[\s*{key}\s*\]\]", line, re.I)]
        ends = [*starts[1:], max(self._lines) + 1]
        parts = [{n: self._lines[n] for n in range(a, b)} for a, b in zip(starts, ends, strict=False)]
        parts = parts if len(parts) == len(entries) else [self._lines] * len(entries)  # written inline
        return [TomlTable(self.path, entry, parts[at], f"{key} {at + 1}") for at, entry in enumerate(entries)]

    def finish(self) -> None:
        for key in self._data:
            if key not in self._asked:
                raise self.fault(
                    key, f"{_shown(key)} is unknown here. {_suggestion(key, sorted(self._asked))}"
                )

    def _take(self, key: str, default: object) -> Any:
        self._asked.add(key)
        if key not in self._data and default is None:
            if close := difflib.get_close_matches(key, self._data.keys() - self._asked, 1, 0.75):
                raise self.fault(close[0], f"{_shown(close[0])} is unknown here. Did you mean {key}?")
            raise self.fault(key, f"{key} is missing")
        return self._data.get(key, default)

    def _as_text(self, key: str, value: object) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise self.fault(key, f"{key} cannot be {_shown(value)}. Use text in quotes")
        if len(text := str(value).strip()) > _LONGEST_TEXT:
            raise self.fault(key, f"{key} is past the limit of {_LONGEST_TEXT} characters. Split it")
        return text

    def _among(self, key: str, value: str, allowed: Collection[str]) -> str:
        tidy = re.sub(r"[\s-]+", "_", value.lower())
        if tidy not in allowed:
            raise self.fault(key, f"{key} cannot be {_shown(value)}. {_suggestion(tidy, allowed)}")
        return tidy


def _shown(value: object) -> str:
    return repr(value)[:60]


def _suggestion(wrong: str, allowed: Collection[str]) -> str:
    close = difflib.get_close_matches(wrong, allowed, 1)
    return f"Did you mean {close[0]}?" if close else f"Use one of {', '.join(allowed)}"


def _flattened(content: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in content.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value

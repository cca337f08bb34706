"""A person's settings: validated, saved at each change, and never the reason that the app cannot start."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.declarations import GAZE, DwellWords, MethodSpec
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, read_text, write_atomically
from gazebrowser.core.hook import Hook
from gazebrowser.core.json_data import parse_json
from gazebrowser.core.options import Value

_VERSION = 1
_LIMIT_MB = 1
_MOST_ENTRIES = 1000


class Settings:
    """The values of one profile's settings.

    `overrides` hold for this run only, or until the person changes that setting.
    """

    def __init__(self, path: Path, declared: Catalogue, overrides: Mapping[str, Value] | None = None) -> None:
        self.declared = declared
        self._path = path
        self._last_good = path.with_suffix(".good.json")
        self._overrides = dict(overrides or {})
        self._on_trial: dict[str, Value] = {}
        self._stored: dict[str, Value] = {}
        self._unknown: dict[str, object] = {}  # kept, as a newer release may have written them
        self._pretending = False
        self._unsaved = False
        self.fault: str | None = None
        self.changed: Hook[[str]] = Hook()
        self.save_failed: Hook[[OSError]] = Hook()
        self._load()

    def __getitem__(self, key: str) -> Value:
        if key in self._on_trial:
            return self._on_trial[key]
        stored = self._stored.get(key, self.declared.options[key].default)
        return self._overrides.get(key, stored)

    def number(self, key: str) -> float:
        return float(self[key])

    def flag(self, key: str) -> bool:
        return bool(self[key])

    @property
    def input_method(self) -> MethodSpec:
        """What the chosen input method needs."""
        return self.declared.input_methods[self.text("input.method")]

    def dwell_words(self, method: MethodSpec) -> DwellWords | None:
        """Returns the pointing device's own instructions, if the method dwells and the device has any."""
        return self.declared.source(GAZE, self.text(GAZE)).dwell_words if method.dwells else None

    def text(self, key: str) -> str:
        return str(self[key])

    def all(self) -> dict[str, Value]:
        return {key: self[key] for key in self.declared.options}

    def set(self, key: str, raw: object) -> None:
        """Checks, saves and announces a value. Raises InputError if it is not allowed."""
        key, value = self.declared.parse_setting(key, raw)
        self._on_trial.pop(key, None)
        self._store(key, value)
        self.changed(key)

    def can_lock_out(self, key: str, method: str) -> bool:
        """Whether a change of that setting could leave a user of that input method unable to choose."""
        return self.declared.can_lock_out(key, method)

    def try_out(self, values: Mapping[str, object]) -> None:
        """Puts values into effect without saving them, until `end_trial`."""
        parsed = dict(self.declared.parse_setting(key, raw) for key, raw in values.items())
        self._on_trial.update(parsed)
        for key in parsed:
            self.changed(key)

    def is_on_trial(self, key: str) -> bool:
        return key in self._on_trial

    def on_trial(self) -> dict[str, Value]:
        """Returns the values that are in effect but not yet kept."""
        return dict(self._on_trial)

    def end_trial(self, keep: bool) -> None:
        """Saves the values on trial, or goes back to those before them."""
        tried = self._on_trial
        self._on_trial = {}
        if keep:
            for key, value in tried.items():
                self._store(key, value)
        else:
            for key in tried:
                self.changed(key)

    def _store(self, key: str, value: Value) -> None:
        if self._pretending:
            self._overrides[key] = value
            return
        self._overrides.pop(key, None)
        self._stored[key] = value
        self._unsaved = True
        self.flush()

    def flush(self) -> bool:
        """Tries to save the changes that wait in memory. Returns whether all is on the disk."""
        try:
            if self._unsaved:
                self._write(self._path)
                self._write(self._last_good)
            self._unsaved = False
        except OSError as error:
            self.save_failed(error)
        return not self._unsaved

    @contextmanager
    def pretending(self) -> Iterator[None]:
        """Lets changes take effect within a `with` block without saving them, and undoes them at its end."""
        overrides = dict(self._overrides)
        self._pretending = True
        try:
            yield
        finally:
            during = self.all()
            self._overrides = overrides
            self._pretending = False
            for key in [key for key, value in during.items() if value != self[key]]:
                self.changed(key)

    def override(self, key: str, raw: object) -> None:
        """Sets a value for this run only, without saving it."""
        self._on_trial.pop(key, None)
        self._overrides.update([self.declared.parse_setting(key, raw)])
        self.changed(key)

    def _write(self, path: Path) -> None:
        content = {"version": _VERSION, **self._unknown, **dict(sorted(self._stored.items()))}
        write_atomically(
            path, json.dumps(content, indent=2, ensure_ascii=False).encode(errors="replace") + b"\n"
        )

    def _load(self) -> None:
        if not exists(self._path):
            return
        faults = self._read_from(self._path)
        if not faults:
            with tolerate(OSError):
                self._write(self._last_good)
            return
        self.fault = faults[0] if faults[0].startswith(self._path.name) else f"{self._path.name}: {faults[0]}"
        with tolerate(OSError):
            shutil.copyfile(self._path, self._path.with_suffix(".damaged.json"))
        # The lines that could be read win over the last good file.
        readable = dict(self._stored)
        self._read_from(self._last_good)
        self._stored.update(readable)

    def _read_from(self, path: Path) -> list[str]:
        """Takes over the valid settings of a file. Returns what was wrong with the others."""
        try:
            entries = dict(_flattened(_read_object(path)))
        except InputError as error:
            return [str(error)]
        faults = []
        for key, raw in islice(entries.items(), _MOST_ENTRIES):
            if key == "version":
                continue
            try:
                self._stored.update([self.declared.parse_setting(key, raw)])
            except InputError as error:
                faults.append(str(error))
                if key not in self.declared.options:
                    self._unknown[key] = raw
        return faults


def _read_object(path: Path) -> dict[str, object]:
    # Hand editing leaves comments and a comma after the last line.
    text = read_text(path, _LIMIT_MB)
    for slip in (r"//[^\n]*", r",(?=\s*\})"):
        text = re.sub(rf'("(?:[^"\\\n]|\\.)*"?)|{slip}', lambda match: match[1] or "", text)
    try:
        content = parse_json(text)
    except ValueError as error:
        where = (
            f", line {error.lineno}: {error.msg}" if isinstance(error, json.JSONDecodeError) else f": {error}"
        )
        raise InputError(f"{path.name}{where}.") from None
    if not isinstance(content, dict):
        raise InputError(f"{path.name} must hold names and values between {{ and }}.")
    return content


def _flattened(content: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in content.items():
        name = prefix + key.strip().lower()
        if isinstance(value, dict) and not prefix:
            yield from _flattened(value, f"{name}.")
        else:
            yield name, value

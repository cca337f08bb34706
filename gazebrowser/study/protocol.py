"""Reads a protocol, and checks all of it."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.core.options import Value
from gazebrowser.study.shipped import find_file, protocol_names
from gazebrowser.study.step import Step
from gazebrowser.study.steps import KINDS
from gazebrowser.study.toml_file import TomlTable

_VERSION = 1


@dataclass
class Protocol:
    """A study's settings and steps."""

    name: str
    title: str
    site: str
    settings: dict[str, Value]
    steps: list[Step]

    def steps_for(self, group: str) -> list[Step]:
        return [step for step in self.steps if not step.groups or group.casefold() in step.groups]

    def remark_on(self, group: str) -> str:
        """Returns a warning if no step names the group, which may be misspelled or missing.

        Otherwise it is empty.
        """
        named = sorted({name for step in self.steps for name in step.groups})
        if not named or group.casefold() in named:
            return ""
        whose = f"No step names the group {group!r}" if group else "The participant has no group"
        return f"{whose}, so the steps for {', '.join(named)} are left out."


def read_protocol(name: str) -> Protocol:
    """Reads and checks a protocol. `name` is a file, or the name of a shipped protocol."""
    path = find_file(Path(), name, f"{name}.toml", f"{name.lower()}.toml")
    if path is None:
        raise InputError(
            f"There is no protocol {name!r}. Give a TOML file, or one of {', '.join(protocol_names())}."
        )
    table = TomlTable.read(path, _VERSION)
    title = table.text("title", path.stem)
    site = table.text("site", "")
    settings = table.settings()
    steps: dict[str, Step] = {}
    counts: Counter[tuple[str, str]] = Counter()
    for entry in table.tables("step"):
        kind = entry.choice("kind", list(KINDS))
        entry.label += f" ({kind})"
        step = KINDS[kind](kind, entry)
        entry.finish()
        counts[step.phase, kind] += 1
        step.name = step.name or f"{kind.capitalize()}_{counts[step.phase, kind]}"
        if steps.setdefault(step.label.casefold(), step) is not step:
            raise entry.fault("name", f"an earlier step is named {step.name} too. Choose another name")
    table.finish()
    return Protocol(re.sub(r"[^\w-]+", "_", path.stem), title, site, settings, list(steps.values()))

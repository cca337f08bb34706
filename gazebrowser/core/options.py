"""The description of one setting: its key, its plain-words name and what it may be."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from gazebrowser.core.catalogue import Catalogue

Value = bool | float | str

_TRUTHS = {
    "true": True,
    "yes": True,
    "on": True,
    "1": True,
    "false": False,
    "no": False,
    "off": False,
    "0": False,
}


class LockOut(Enum):
    """Whether a change of a setting could leave the person unable to choose, and so goes on trial."""

    NEVER = "never"
    IF_RELIED_ON = "if relied on"  # by the input method in use
    ALWAYS = "always"


@dataclass(frozen=True, kw_only=True)
class Explained:
    """What a carer is told of a setting or a page of settings, and whether it is shown first or under More."""

    explanation: str = ""  # marked with `translatable`. A setting's says what it does, and when to change it.
    advanced: bool = False  # few people need it
    methods: tuple[str, ...] = ()  # the input methods that it matters for; empty for all

    def comes_first(self, method_name: str) -> bool:
        return not self.advanced and (not self.methods or method_name in self.methods)


@dataclass(frozen=True)
class Option(Explained):
    """The base of the kinds of setting."""

    key: str
    label: str  # marked with `translatable`; empty for a setting that no screen shows
    default: Value
    meaning: str = field(default="", kw_only=True)  # for the manual, where the label does not say it all
    lock_out: LockOut | None = field(default=None, kw_only=True)  # if not that of its section
    before: str = field(default="", kw_only=True)  # on another feature's page: the key that it stands before

    def parse(self, raw: object) -> Value:
        """Returns the value that `raw` means. Raises a ValueError that says what is allowed."""
        raise NotImplementedError

    def completed(self, catalogue: Catalogue) -> Option:
        """Returns the setting with those of its values that depend on other features' declarations."""
        return self


@dataclass(frozen=True)
class Flag(Option):
    """A setting that is on or off."""

    def parse(self, raw: object) -> bool:
        try:
            return _TRUTHS[str(raw).strip().lower()]
        except KeyError:
            raise ValueError("use true or false") from None


@dataclass(frozen=True)
class Number(Option):
    """A setting in a range, changed in steps."""

    low: float
    high: float
    step: float
    unit: str = ""
    at_zero: str = field(default="", kw_only=True)  # the word to show for 0, such as Off
    is_visual_angle: bool = field(default=False, kw_only=True)  # stored in degrees, and shown in centimetres
    tried_on: Literal["command", "key"] | None = field(
        default=None, kw_only=True
    )  # the kind of target that it affects

    def parse(self, raw: object) -> float:
        try:
            number = float(str(raw).replace(",", "."))
        except ValueError:
            number = math.nan
        if not self.low <= number <= self.high:
            raise ValueError(f"use a number from {self.low:g} to {self.high:g}")
        return round(number, 6)


@dataclass(frozen=True)
class Choice(Option):
    """A setting with a few named values."""

    choices: Mapping[str, str]  # value: label

    def parse(self, raw: object) -> str:
        value = str(raw).strip().lower()
        if value not in self.choices:
            raise ValueError(f"use one of {', '.join(self.choices)}")
        return value


@dataclass(frozen=True)
class Words(Option):
    """Free text. `check` returns it tidied or raises ValueError; `presets` are offered as tiles."""

    check: Callable[[str], str] = str
    presets: Mapping[str, str] = field(default_factory=dict)
    forms: str = field(default="Text", kw_only=True)  # what `check` accepts, for the manual

    def parse(self, raw: object) -> str:
        if not isinstance(raw, str):
            raise ValueError("use text in quotes")
        return self.check(raw.strip())


def host_and_port(text: str, usual_port: int) -> str:
    """Checks a `Words` setting that names a server, and returns it as HOST:PORT."""
    match = re.fullmatch(r"([\w.-]+|\[[0-9a-fA-F:]+\])(?::(\d{1,5}))?", text)
    if match is None or not 0 < int(match[2] or usual_port) < 65536:
        raise ValueError(f"use HOST:PORT, such as 127.0.0.1:{usual_port}")
    return f"{match[1]}:{match[2] or usual_port}"


@dataclass(frozen=True)
class Section(Explained):
    """One page of the settings."""

    id: str
    label: str
    icon: str
    order: int
    options: tuple[Option, ...]
    lock_out: LockOut = LockOut.NEVER

"""The settings whose allowed values follow from what the features declare."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from gazebrowser.core.declarations import Source, SwitchKind
from gazebrowser.core.options import Choice, Words
from gazebrowser.core.wording import translatable

if TYPE_CHECKING:
    from gazebrowser.core.catalogue import Catalogue

_NONE = "none"


class DeviceQuestion(NamedTuple):
    """How the first run asks for a device."""

    question: str
    advice: str
    icon: str
    picture: str  # the name of a drawing in assets/pictures, of how to place the device
    placing: str  # the same in words


@dataclass(frozen=True)
class MethodSetting(Choice):
    """Names one of the input methods."""

    def completed(self, catalogue: Catalogue) -> MethodSetting:
        return replace(self, choices={name: method.label for name, method in catalogue.input_methods.items()})


@dataclass(frozen=True)
class DeviceSetting(Words):
    """The base of the settings that name a device."""

    first_run: DeviceQuestion | None = field(default=None, kw_only=True)


@dataclass(frozen=True)
class SourceSetting(DeviceSetting):
    """Names the source of a signal."""

    def completed(self, catalogue: Catalogue) -> SourceSetting:
        sources = catalogue.sources_for(self.key)
        presets = {value: label for source in sources for value, label in source.presets.items()}
        return replace(
            self, check=partial(_checked_source, sources), presets=presets, forms="A [source](devices.md)"
        )


@dataclass(frozen=True)
class SwitchSetting(DeviceSetting):
    """Names a switch, or perhaps none."""

    optional: bool = field(default=False, kw_only=True)
    not_offered: str = field(default="", kw_only=True)  # a kind that makes no sense as a tile here

    def completed(self, catalogue: Catalogue) -> SwitchSetting:
        kinds = list(catalogue.switches.values())
        presets = {_NONE: translatable("None")} if self.optional else {}
        for kind in kinds:
            if kind.name != self.not_offered:
                presets.update(kind.presets)
        forms = "A [switch](switch.md), or `none`" if self.optional else "A [switch](switch.md)"
        return replace(
            self, check=partial(_checked_switch, kinds, self.optional), presets=presets, forms=forms
        )


def forms_of(kinds: Sequence[Source] | Sequence[SwitchKind]) -> str:
    """Returns a list in words of the values that they accept."""
    *first, last = (kind.form for kind in kinds)
    return f"{', '.join(first)} or {last}" if first else last


def _checked_source(sources: Sequence[Source], text: str) -> str:
    name, colon, detail = text.partition(":")
    value = name.lower() + colon + detail
    if not any(re.fullmatch(source.pattern, value) for source in sources):
        raise ValueError(f"use {forms_of(sources)}")
    return value


def _checked_switch(kinds: Sequence[SwitchKind], optional: bool, text: str) -> str:
    if optional and text.lower() == _NONE:
        return _NONE
    name, colon, detail = text.partition(":")
    for kind in kinds:
        if kind.name == name.lower():
            value = kind.name + colon + (detail if kind.keeps_case else detail.lower())
            if not colon and kind.usual:
                value = kind.usual
            if re.fullmatch(kind.pattern, value):
                return value
    raise ValueError("; ".join([f"use {forms_of(kinds)}", *(kind.advice for kind in kinds if kind.advice)]))

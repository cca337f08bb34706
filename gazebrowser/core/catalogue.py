"""All features' declarations, joined. `gazebrowser.catalogue` collects them, and hands this down."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from gazebrowser.core.declarations import (
    GAZE,
    Calibration,
    DeviceSetUp,
    Feature,
    MethodSpec,
    Source,
    StoredFile,
    kind_of,
    load,
)
from gazebrowser.core.errors import InputError
from gazebrowser.core.options import LockOut, Option, Section, Value


class Catalogue:
    """The settings, stored files, input methods, switches, sources and calibrations of the whole program."""

    def __init__(self, features: Sequence[Feature]) -> None:
        methods = [method for feature in features for method in feature.input_methods]
        switches = [kind for feature in features for kind in feature.switches]
        self.input_methods = {one.name: one for one in sorted(methods, key=lambda one: one.order)}
        self.switches = {one.name: one for one in sorted(switches, key=lambda one: one.order)}
        self.abilities = [one for feature in features for one in feature.abilities]
        self.calibrations = {one.name: one for feature in features for one in feature.calibrations}
        self.files = [file for feature in features for file in feature.files]
        self.libraries = list(dict.fromkeys(name for feature in features for name in feature.libraries))
        self._sources = [source for feature in features for source in feature.sources]
        own_pages = [section for feature in features for section in feature.sections]
        self.sections = [
            self._filled(page, features) for page in sorted(own_pages, key=lambda one: one.order)
        ]
        self.options = {option.key: option for section in self.sections for option in section.options}
        self._section_of = {option.key: section for section in self.sections for option in section.options}
        _check_settings(features, self.sections)

    def section_of(self, key: str) -> Section:
        return self._section_of[key]

    def sources_for(self, setting: str) -> list[Source]:
        return [source for source in self._sources if source.setting == setting]

    def source(self, setting: str, value: str) -> Source:
        """Returns the source that a checked value of that setting names."""
        return next(source for source in self.sources_for(setting) if source.name == kind_of(value))

    def set_up_of(self, setting: str, value: str) -> DeviceSetUp | None:
        """Returns how the device that a checked value names is set up, if that is in a way of its own."""
        kind = self.source(setting, value) if self.sources_for(setting) else self.switches.get(kind_of(value))
        return kind.set_up if kind else None

    def calibrations_of(self, method: MethodSpec, value_of: Callable[[str], str]) -> list[Calibration]:
        """Returns the calibrations of an input method, with the devices that the settings name."""
        own = {key: set_up for key in method.devices if (set_up := self.set_up_of(key, value_of(key)))}
        usual = [name for name in method.calibrations if not (name == "gaze" and GAZE in own)]
        return [self.calibrations[name] for name in (*(one.calibration for one in own.values()), *usual)]

    def open_source(self, setting: str, value: str, *arguments: object) -> Any:
        """Returns the device that a checked value of that setting names, or None. See `Source.code`."""
        return load(self.source(setting, value).code)(value, *arguments)

    def stored_file(self, path: str, for_all_profiles: bool = False) -> StoredFile | None:
        """Returns the declaration of the file with that path in a profile, or in the folder above the profiles."""
        return next(
            (one for one in self.files if one.for_all_profiles == for_all_profiles and one.matches(path)),
            None,
        )

    def parse_setting(self, key: str, raw: object) -> tuple[str, Value]:
        """Returns the setting's proper key and value. Raises InputError, which says what is allowed."""
        wanted = key.strip().lower()
        option = self.options.get(wanted)
        if option is None:
            from difflib import get_close_matches

            close = get_close_matches(wanted[:80], self.options, n=1)
            mend = f"Did you mean {close[0]}?" if close else "docs/settings.md lists them."
            raise InputError(f"There is no setting {key[:80]!r}. {mend}")
        try:
            return option.key, option.parse(raw)
        except ValueError as error:
            raise InputError(f"{option.key} cannot be {str(raw)[:80]!r}: {error}.") from None

    def can_lock_out(self, key: str, method_name: str) -> bool:
        """Whether a change of that setting could leave a user of that input method unable to choose."""
        section = self.section_of(key)
        lock_out = self.options[key].lock_out or section.lock_out
        if lock_out is LockOut.IF_RELIED_ON:
            method = self.input_methods[method_name]
            return not {key, section.id}.isdisjoint((*method.relies_on, *method.devices))
        return lock_out is LockOut.ALWAYS

    def _filled(self, section: Section, features: Iterable[Feature]) -> Section:
        """Returns the page with the settings that other features add to it, each ready to parse its values."""
        options: list[Option] = list(section.options)
        for feature in features:
            for added in feature.settings.get(section.id, ()):
                keys = [option.key for option in options]
                options.insert(keys.index(added.before) if added.before in keys else len(keys), added)
        return replace(section, options=tuple(option.completed(self) for option in options))


def _check_settings(features: Iterable[Feature], sections: Sequence[Section]) -> None:
    """Raises ValueError for a mistake in the declarations that would otherwise lose a setting unnoticed."""
    pages = {section.id for section in sections}
    if unknown := {page for feature in features for page in feature.settings} - pages:
        raise ValueError(f"Settings are declared for a page that does not exist: {sorted(unknown)}")
    keys = [option.key for section in sections for option in section.options]
    if len(keys) != len(set(keys)):
        raise ValueError(
            f"Settings are declared twice: {sorted({key for key in keys if keys.count(key) > 1})}"
        )

"""What a feature declares: its settings, stored files, input methods, switches, sources and calibration.

Declarations are read before the window opens, so they load neither Qt nor NumPy.
They are named tuples, since Python takes several times as long to define a dataclass.
They name their code as `MODULE:NAME`, and it is loaded at first use.
"""

from __future__ import annotations

import importlib
import re
from collections.abc import Mapping
from enum import Enum
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

if TYPE_CHECKING:
    from gazebrowser.core.options import Option, Section

DEFAULT_METHOD = "dwell"  # it needs no device, so it also stands in for any other
GAZE: Literal["devices.gaze"] = "devices.gaze"
EEG: Literal["devices.eeg"] = "devices.eeg"
BIO: Literal["devices.bio"] = "devices.bio"
# A file's name that is safe on every system.
ANY_NAME = r'(?![. ])(?!(?i:con|prn|aux|nul|com\d|lpt\d)\b)[^\x00-\x1f\ud800-\udfff/\\:*?"<>|]{1,120}'
PICTURE_ENDING = r"\.(?i:png|jpe?g|webp|gif|bmp)"


def load(code: str) -> Any:
    """Returns the class or function that `MODULE:NAME` names. The module is given from `gazebrowser` on."""
    module, name = code.split(":")
    return getattr(importlib.import_module(f"gazebrowser.{module}"), name)


def kind_of(value: str) -> str:
    """Returns the kind of a switch or a source: `lsl` for `lsl:Headset`."""
    return value.partition(":")[0]


class Travel(Enum):
    """In which archives a stored file leaves the computer."""

    NEVER = "never"
    BACKUP = "backup"
    SUPPORT = "support"  # in support files and replies, and in backups too


class StoredFile(NamedTuple):
    """A file, or a family of files, that a feature keeps."""

    pattern: str  # a regular expression for its path in the profile, with / between the parts
    travel: Travel = Travel.NEVER
    check: str = ""  # code that takes the file's name and bytes, and raises InputError if they cannot be used
    label: str = ""  # what it is, for the list of an import's changes
    holds_addresses: bool = False  # their tokens are taken out before it travels
    for_all_profiles: bool = False  # its path starts in the folder that holds `profiles`

    def matches(self, path: str) -> bool:
        return re.fullmatch(self.pattern, path) is not None


class MethodSpec(NamedTuple):
    """An input method, and what the rest of the program may know of it."""

    name: str  # the value of `input.method`
    order: int  # from the most movement that it needs to the least
    code: str  # its subclass of `InputMethod`
    label: str
    icon: str
    ability: str  # its name in a family's words, for the first run
    detail: str  # whom it suits, and what it needs
    choosing: str  # how the person chooses with it, for the lessons and the bedside sheet
    calling: str  # how the person calls for help with it
    devices: tuple[str, ...]  # the settings that name them
    relies_on: tuple[str, ...]  # the sections and further settings whose change could lock its user out
    calibrations: tuple[str, ...] = ()  # their names
    tuning: tuple[str, ...] = ()  # the settings that fit it to a person in the first run
    points: bool = False  # gaze or a head points at the targets where they lie
    dwells: bool = False
    flashes: bool = False

    @property
    def needs_gaze(self) -> bool:
        return GAZE in self.devices

    @property
    def needs_eeg(self) -> bool:
        return EEG in self.devices


class DeviceSetUp(NamedTuple):
    """How the first run and a trial treat a kind of device that is set up in a way of its own."""

    check: str  # code that takes the App and the setting's value, and returns a `Check` of the first run
    calibration: str  # its name. It takes the place of the gaze calibration, for a source of gaze.
    picture: str  # the name of a drawing in assets/pictures, of how to place the device
    placing: str  # the same in words


class Ability(NamedTuple):
    """An answer to the first run's question of what the person can move, which also decides on the device."""

    name: str
    order: int  # among the input methods
    label: str
    detail: str
    icon: str
    method: str
    setting: str = ""  # the one that names the device
    kinds: tuple[str, ...] = ()  # of source or switch, whose values are offered for it


class SwitchKind(NamedTuple):
    """A kind of switch, which every setting that names a switch then accepts."""

    name: str
    order: int
    pattern: str  # a regular expression for its whole values
    form: str  # the same for people, such as marker:TEXT
    presets: Mapping[str, str]  # the values that are offered as tiles, with their labels
    code: str = ""  # its subclass of `SwitchSource`. Keys and mouse buttons have none.
    usual: str = ""  # what its bare name stands for
    advice: str = ""  # added to the message about a wrong value
    keeps_case: bool = False
    can_be_held: bool = False  # to call for help
    set_up: DeviceSetUp | None = None
    shows_in_eeg: bool = True  # so the EEG would give a password away, and is withheld meanwhile


class DwellWords(NamedTuple):
    """The instructions for dwelling with something other than the eyes. Each is marked with `translatable`."""

    choosing: str
    calling: str
    opening_a_link: str
    scrolling: str
    in_the_game: str  # added to a level's story, which speaks of the eyes


class Source(NamedTuple):
    """A kind of device for one of the three signals."""

    setting: Literal["devices.gaze", "devices.eeg", "devices.bio"]
    name: str
    pattern: str  # a regular expression for its whole values
    form: str  # the same for people, such as lsl[:NAME]
    # Returns the `Device`, or None. It takes the value, and then for gaze a function that gives the screen's size
    # and the profile's folder, and for EEG the clock.
    code: str
    presets: Mapping[str, str] = MappingProxyType({})
    icon: str = ""  # of its tiles in the first run, if not that of its setting
    check: str = ""  # code that takes the value before the window opens, and raises InputError for a bad one
    set_up: DeviceSetUp | None = None
    dwell_words: DwellWords | None = None


class Calibration(NamedTuple):
    """A way to fit an input method to the person."""

    name: str
    explanation: str  # what it is for and what will happen, which the first run says beforehand
    address: str  # the gazebrowser:// address of its screen
    button: str  # code that takes the App, and returns the Button that starts it in the first run


class Feature(NamedTuple):
    """All that settings, the first run, backups and `doctor` need to know of a feature."""

    sections: tuple[Section, ...] = ()  # its own pages of the settings
    settings: Mapping[str, tuple[Option, ...]] = MappingProxyType({})  # on other pages, by their ids
    files: tuple[StoredFile, ...] = ()
    input_methods: tuple[MethodSpec, ...] = ()
    abilities: tuple[Ability, ...] = ()
    switches: tuple[SwitchKind, ...] = ()
    sources: tuple[Source, ...] = ()
    calibrations: tuple[Calibration, ...] = ()
    libraries: tuple[
        str, ...
    ] = ()  # the modules that it needs, which `doctor` tries to load; see core/parts.py for optional ones

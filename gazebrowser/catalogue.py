"""Lists the features, and joins their declarations. It loads neither Qt nor NumPy."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.app.declared import BROWSER
from gazebrowser.core.catalogue import Catalogue
from gazebrowser.core.options import Value
from gazebrowser.profile.settings import Settings

if TYPE_CHECKING:
    from gazebrowser.profile.person import Profile

# The folders of `features`. Their buttons stand in the menus in this order.
FEATURES = (
    "awake",
    "battery",
    "blocking",
    "gaze_calibration",
    "desktop",
    "first_run",
    "fitting",
    "foreground",
    "forms",
    "help",
    "imagery",
    "errp",
    "lost_control",
    "media",
    "night",
    "p300",
    "page_questions",
    "permissions",
    "documents",
    "practice",
    "recorder",
    "recovery",
    "settings",
    "signals",
    "sounds",
    "spoken",
    "start_page",
    "support",
    "switch",
    "talk",
    "timing",
    "tree",
    "models",
    "game",
    "video",
    "words",
    "notes",
    "notifications",
    "gliding",
    "camera",
    "voice",
    "press",
)

CATALOGUE = Catalogue(
    [BROWSER, *(importlib.import_module(f"gazebrowser.features.{name}").FEATURE for name in FEATURES)]
)
parse_setting = CATALOGUE.parse_setting


def open_settings(path: Path, overrides: Mapping[str, Value] | None = None) -> Settings:
    return Settings(path, CATALOGUE, overrides)


def open_profile(name: str, overrides: Mapping[str, Value] | None = None) -> Profile:
    from gazebrowser.profile.person import Profile  # the supervisor needs no database

    return Profile(name, CATALOGUE, overrides)

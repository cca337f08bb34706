"""Where profiles live. Light to import: the supervisor needs it before anything else."""

import json
import os
import re
import sys
from pathlib import Path

import platformdirs

from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import write_atomically

DEFAULT_PROFILE = "default"
_COMPUTER_FILE = "computer.json"
_DEVICE_NAMES = r"(?i)(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\..*)?"


def home() -> Path:
    """Returns the folder that holds the profiles and the models. `GAZEBROWSER_HOME` moves it."""
    moved = os.environ.get("GAZEBROWSER_HOME")
    return Path(moved).expanduser().resolve() if moved else platformdirs.user_data_path("GazeBrowser", False)


def profile_names() -> list[str]:
    try:
        return sorted(path.name for path in (home() / "profiles").iterdir() if path.is_dir())
    except OSError:
        return []


def usual_profile() -> str:
    """Returns the profile that was last switched to in the window, or else the default one."""
    with tolerate(OSError, ValueError, KeyError, TypeError, RecursionError):
        name = json.loads((home() / _COMPUTER_FILE).read_bytes())["profile"]
        if name in profile_names():
            return str(name)
    return DEFAULT_PROFILE


def make_usual(name: str) -> None:
    """Makes that profile the one that opens when none is named."""
    with tolerate(OSError):
        write_atomically(home() / _COMPUTER_FILE, json.dumps({"version": 1, "profile": name}))


def profile_folder(name: str) -> Path:
    """Returns a profile's folder, and makes it if it is new. Letter case does not tell two profiles apart.

    A failure to make it is not raised here. It shows when something is written there.
    """
    if not re.fullmatch(r"\w([\w .-]{0,38}\w)?", name):
        raise InputError(
            f"{name!r} cannot be a profile's name. Use up to 40 letters, digits, spaces or dashes."
        )
    if sys.platform == "win32" and re.fullmatch(_DEVICE_NAMES, name):
        raise InputError(f"Windows allows no folder with the name {name!r}. Use another name.")
    name = next((known for known in profile_names() if known.casefold() == name.casefold()), name)
    folder = home() / "profiles" / name
    with tolerate(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder

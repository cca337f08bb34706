"""Registers the browser to start at log-in and as the default browser, for the current user only."""

from __future__ import annotations

import configparser
import io
import os
import plistlib
import re
import sys
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from gazebrowser.core.files import write_atomically
from gazebrowser.core.resources import own_command, resource

_ENTRY = "gazebrowser.desktop"
_MIME_TYPES = ("x-scheme-handler/http", "x-scheme-handler/https", "text/html")
_DEFAULTS = "Default Applications"
_RUN_KEY = r"Software\Microsoft\Windows\CurrentVersion\Run"
_AGENT = "org.gazebrowser.GazeBrowser"


def menu_entry(command: Sequence[str], icon: str) -> str:
    """Returns the text of a freedesktop.org desktop entry that runs `command`."""
    lines = (
        "[Desktop Entry]",
        "Type=Application",
        "Name=GazeBrowser",
        "Comment=Browse the web by gaze, brain signals or one switch",
        f"Exec={' '.join(map(_exec_word, command))} -- %u",
        f"Icon={icon}",
        "Categories=Network;WebBrowser;Accessibility;",
        f"MimeType={';'.join(_MIME_TYPES)};",
        "StartupWMClass=GazeBrowser",
    )
    return "\n".join(lines) + "\n"


def _exec_word(word: str) -> str:
    """Quotes one argument for a desktop entry's Exec line."""
    if re.fullmatch(r"[\w/.-]+", word):
        return word
    # The rule for quoted arguments applies first, and then the escaping that every value gets.
    quoted = re.sub(r'(["`$\\])', r"\\\1", word)
    escaped = quoted.replace("\\", "\\\\").replace("%", "%%")
    return f'"{escaped}"'


def _command() -> list[str]:
    """Returns the command that starts the browser. In a checkout that is run.py, which finds the program."""
    starter = resource("run.py")
    return [sys.executable, str(starter)] if starter.exists() else own_command()


def _own_entry() -> str:
    return menu_entry(_command(), str(resource("assets", "icon.svg")))


def _write(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path.resolve(), content)


def _login_file() -> Path:
    if sys.platform == "darwin":
        return Path.home() / "Library" / "LaunchAgents" / f"{_AGENT}.plist"
    return platformdirs.user_config_path() / "autostart" / _ENTRY


def starts_at_login() -> bool:
    if sys.platform == "win32":
        import winreg

        try:
            with winreg.OpenKey(winreg.HKEY_CURRENT_USER, _RUN_KEY) as key:
                return bool(winreg.QueryValueEx(key, "GazeBrowser")[0])
        except OSError:
            return False
    return _login_file().exists()


def start_at_login(wanted: bool) -> None:
    if sys.platform == "win32":
        import subprocess
        import winreg

        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, _RUN_KEY) as key:
            if wanted:
                winreg.SetValueEx(key, "GazeBrowser", 0, winreg.REG_SZ, subprocess.list2cmdline(_command()))
            elif starts_at_login():
                winreg.DeleteValue(key, "GazeBrowser")
    elif not wanted:
        _login_file().unlink(missing_ok=True)
    elif sys.platform == "darwin":
        agent = {"Label": _AGENT, "ProgramArguments": _command(), "RunAtLoad": True}
        _write(_login_file(), plistlib.dumps(agent))
    else:
        _write(_login_file(), _own_entry())


class _MimeAppsList(configparser.RawConfigParser):
    """The user's `mimeapps.list`, which names the default program for each type of content."""

    def __init__(self) -> None:
        super().__init__(strict=False, delimiters=("=",))
        self.path = platformdirs.user_config_path() / "mimeapps.list"
        try:
            self.read(self.path, encoding="utf-8")
        except (configparser.Error, UnicodeError) as error:
            raise OSError(0, f"{self.path} cannot be read") from error

    def optionxform(self, optionstr: str) -> str:
        return optionstr


def is_default_browser() -> bool | None:
    """Whether this is the default browser. It is None on systems that do not tell."""
    if sys.platform != "linux":
        return None
    try:
        return _MimeAppsList().get(_DEFAULTS, _MIME_TYPES[0], fallback="").startswith(_ENTRY)
    except OSError:
        return False


def be_default_browser(wanted: bool) -> None:
    """Makes this the default browser on Linux, or undoes that.

    The earlier choice stays second in line, so it comes back when this is turned off.
    """
    lists = _MimeAppsList()
    installed = os.environ.get("XDG_DATA_DIRS", "/usr/share").split(":")
    if wanted and not any(Path(folder, "applications", _ENTRY).exists() for folder in installed):
        _write(platformdirs.user_data_path() / "applications" / _ENTRY, _own_entry())
    for kind in _MIME_TYPES:
        listed = lists.get(_DEFAULTS, kind, fallback="").split(";")
        programs = [program for program in listed if program not in ("", _ENTRY)]
        if wanted:
            programs.insert(0, _ENTRY)
        lists.read_dict({_DEFAULTS: {kind: "".join(f"{program};" for program in programs)}})
    text = io.StringIO()
    lists.write(text, space_around_delimiters=False)
    _write(lists.path, text.getvalue())

"""`gazebrowser doctor`: reports what is installed, connected and wrong, and how to fix it."""

from __future__ import annotations

import platform
from collections.abc import Sequence
from datetime import date
from typing import TYPE_CHECKING

from gazebrowser import __version__
from gazebrowser.catalogue import CATALOGUE, open_settings, parse_setting
from gazebrowser.cli._arguments import Parser, add_profile_flag
from gazebrowser.cli._window_flags import SOURCE_FLAGS, add_source_flags, check_sources
from gazebrowser.profile.folders import profile_folder

if TYPE_CHECKING:
    from gazebrowser.devices.health import Finding

_SIGNS = {True: "ok", False: "PROBLEM", None: "note"}


def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser doctor",
        description="Checks the libraries, devices, voices and codecs. The status is 1 if it finds a problem.",
    )
    add_profile_flag(parser, "whose devices to check")
    add_source_flags(parser)
    given = vars(parser.parse_args(arguments))
    overrides = dict(parse_setting(key, given[flag]) for flag, key in SOURCE_FLAGS.items() if given[flag])
    check_sources(overrides)
    folder = profile_folder(given["profile"])
    settings = open_settings(folder / "settings.json", overrides)
    print(f"GazeBrowser {__version__}, Python {platform.python_version()}, {platform.system()}")
    try:
        from gazebrowser.system import examination, installation
    except (ImportError, RuntimeError) as error:  # such as NumPy
        print(f"  PROBLEM  A library does not load ({error}). Install GazeBrowser again.")
        return 1
    problems = _show("Libraries", installation.libraries(CATALOGUE.libraries))
    engine_loads = not problems
    problems += _show("Settings", installation.settings_file(settings))
    problems += _show("Storage", installation.storage(folder))
    for heading, findings in examination.examine_devices(settings, folder).items():
        problems += _show(heading, findings)
    problems += _show("Voices", installation.voices(settings.text("language")))
    if engine_loads:
        problems += _show("Web engine", installation.security_fixes(date.today()))
        problems += _show("Codecs", installation.codecs())
    return 1 if problems else 0


def _show(heading: str, findings: Sequence[Finding]) -> int:
    """Prints the findings under a heading, and returns the number of problems."""
    print(f"\n{heading}")
    for finding in findings:
        # Other programs name the streams, so control characters must not reach the terminal.
        text = "".join(letter if letter.isprintable() else " " for letter in finding.text)
        print(f"  {_SIGNS[finding.good]:8} {text}", flush=True)
    return sum(finding.good is False for finding in findings)

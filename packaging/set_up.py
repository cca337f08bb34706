"""Makes the environment of `run.py`, with nothing but Python's standard library.

The machine's own pip installs only a pinned pip, which does the rest. A part whose library has no build for this
computer is left out with a notice.
"""

from __future__ import annotations

import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from gazebrowser.core.parts import PARTS, Part

PIP = "pip==26.3.1"
PYTHONS = ("3.13", "3.12", "3.14", "3.11", "3.10")  # the others to try, those with the most builds first
# These stopped building for Intel Macs. Their last build there will do.
OLDEST_USABLE = {"cryptography": "43", "onnxruntime": "1.23"}
_CAUSES = {
    r"No space left|Errno 28|not enough space": "The disk is full. Free about 2 GB.",
    r"CERTIFICATE_VERIFY_FAILED|SSLError": "The package index's certificate was refused. Check the computer's date, and any proxy or virus scanner.",
    r"ProxyError|NewConnectionError|ConnectTimeout|ReadTimeout|Connection(Reset|Refused)|connection broken|Connection (interrupted|timed out)": "The package index cannot be reached. Check the internet connection and any proxy.",
    r"Permission denied|Access is denied|Read-only file system": "The folder may not be written to. Move the program, or set GAZEBROWSER_VENV to a folder of your own.",
    r"Long Path|filename or extension is too long": "A path is too long for Windows. Move the program to a folder with a short name.",
}
_ROOT = Path(__file__).resolve().parents[1]
_SAY_WHAT_IS_LEFT_OUT = """
from gazebrowser.core.lsl import parts_left_out
for part in parts_left_out():
    print(part.notice, "The rest of the browser works.")
"""
_NO_BUILD = re.compile(r"No matching distribution found for ([\w.-]+)")
# Installs the requirements. Returns the name of one that has no build for the computer, or "" if all went well.
Installer = Callable[[Sequence[str]], str]


class SetUpError(Exception):
    """Says what went wrong, and what to do."""


class NoBuildError(SetUpError):
    """A package that the browser needs has no build for this computer and this Python."""


def name_of(requirement: str) -> str:
    return re.split(r"[=<>; ]", requirement, maxsplit=1)[0]


def install_what_fits(pins: Sequence[str], install: Installer) -> list[Part]:
    """Installs the pins, and returns the parts that had to be left out."""
    wanted = list(pins)
    left_out: list[Part] = []
    while name := install(wanted):
        looser = f"{name}>={OLDEST_USABLE.get(name)}"
        others = [requirement for requirement in wanted if name_of(requirement) != name]
        parts = [part for part in PARTS if name in part.packages]
        if name in OLDEST_USABLE and looser not in wanted:
            wanted = [*others, looser]
        elif parts and others != wanted:
            wanted = others
            left_out += [part for part in parts if part not in left_out]
        else:
            raise NoBuildError(name)
    return left_out


def cause_in(output: str) -> str:
    """Returns the cause of pip's failure in plain words, or "" if it is none of the usual ones."""
    return next((cause for pattern, cause in _CAUSES.items() if re.search(pattern, output)), "")


def other_pythons() -> Iterator[list[str]]:
    """Yields the command of each other Python on this computer that the browser runs on."""
    for version in PYTHONS:
        command = ["py", f"-{version}"] if os.name == "nt" else [f"python{version}"]
        is_this_one = version == f"{sys.version_info.major}.{sys.version_info.minor}"
        if (
            not is_this_one
            and shutil.which(command[0])
            and _run([*command, "-c", "import ensurepip"]) is None
        ):
            yield command


def set_up(environment: Path, pins: Sequence[str], is_new: bool) -> None:
    """Installs the pins in the environment. Raises SetUpError, which names the cause."""
    pythons = [[sys.executable]] if sys.version_info >= (3, 10) else []
    lacking = "" if pythons else "GazeBrowser needs Python 3.10 or newer. Install one, and run this again."
    for python in (*pythons, *other_pythons()) if is_new else ([],):
        if python:
            _make_environment(python, environment)
        try:
            _fill(environment, pins)
        except NoBuildError as error:
            lacking = lacking or (
                f"{error} has no build for Python {platform.python_version()} on {platform.platform()}, and the "
                "browser needs it. docs/install.md says which computers work."
            )
            continue
        return
    raise SetUpError(lacking)


def _make_environment(python: Sequence[str], environment: Path) -> None:
    # Only a folder that is an environment already is emptied.
    anew = ["--clear"] if (environment / "pyvenv.cfg").exists() else []
    if (output := _run([*python, "-m", "venv", *anew, str(environment)])) is not None:
        lacks_venv = "Python lacks its venv module. Install it; Debian calls it python3-venv." * (
            "ensurepip" in output
        )
        raise _failure(output, cause_in(output) or lacks_venv)


def _fill(environment: Path, pins: Sequence[str]) -> None:
    listed = environment / "wanted.txt"
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip = [str(python), "-m", "pip", "install", "--disable-pip-version-check", "--no-input"]

    def install(requirements: Sequence[str]) -> str:
        try:
            listed.write_text("\n".join(requirements), encoding="utf-8")
        except OSError as error:
            raise _failure(str(error), cause_in(str(error))) from error
        output = _run([*pip, "--quiet", "--no-deps", "--only-binary", ":all:", "-r", str(listed)])
        if output is None:
            return ""
        # With no network, pip too says that it found no distribution.
        if not cause_in(output) and (missing := _NO_BUILD.search(output)):
            return missing[1].lower()
        raise _failure(output, cause_in(output))

    if install([PIP]):
        raise SetUpError(f"The package index does not offer {PIP}. Check pip's configuration, and any proxy.")
    install_what_fits(pins, install)
    # A pin's marker may leave a part out too, and liblsl may be missing from its wheel.
    subprocess.run([str(python), "-c", _SAY_WHAT_IS_LEFT_OUT], cwd=_ROOT, stdout=sys.stderr, check=False)


def _failure(output: str, cause: str) -> SetUpError:
    last_lines = "\n".join(output.strip().splitlines()[-8:])
    return SetUpError(f"{last_lines}\n\n{cause or 'The lines above say why.'}")


def _run(command: Sequence[str]) -> str | None:
    """Returns what a command printed if it failed, and else None."""
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    return done.stdout + done.stderr if done.returncode else None

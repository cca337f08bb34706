"""Gathers the licence of everything that the frozen program holds."""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

_HEAD = """GazeBrowser is free software under the GNU General Public License, version 3: see LICENSE.
You are entitled to its source, and get it where you got this program.

It holds the software and data below, with no change to their code. Each package's source is on the Python Package
Index, under the name and version given. Qt's source, with Chromium and FFmpeg, is at https://download.qt.io,
and the licences of their parts at https://doc.qt.io/qt-6/licenses-used-in-qt.html.
It holds only BrainFlow's own libraries, and none of the headset makers' that BrainFlow's package brings.
The natural voices use eSpeak NG (GPL-3.0), whose source is at https://github.com/espeak-ng/espeak-ng.
LSL is liblsl (MIT), with Boost's and pugixml's code under the Boost and MIT licences.
The word frequencies are wordfreq's, by Robyn Speer and the sources that it names, under CC BY-SA 4.0.
The icons are the Material Design Icons by Pictogrammers, under the Apache License 2.0.
The symbols are OpenMoji's (https://openmoji.org), under CC BY-SA 4.0. Their words are from the Unicode CLDR.
The typefaces are Atkinson Hyperlegible Next and Noto Sans, under the SIL Open Font License 1.1.
"""
_FONT_LICENCE = Path(__file__).resolve().parents[1] / "assets" / "fonts" / "OFL.txt"
_LICENCE_FILE = re.compile(r"(?i)(^|/)(licen[cs]e|copying|notice)[^/]*(?<!\.py)(?<!\.pyc)$")


def write(path: Path, sources: Iterable[str]) -> None:
    """Writes the licence notices to `path`. `sources` are the files that go into the program."""
    held = {str(source) for source in sources}
    python = ("Python " + sys.version.split()[0], _python_licence())
    parts = [python, ("Typefaces", _read(_FONT_LICENCE)), *_packages(held), *_system(held)]
    rule = "=" * 100
    sections = [f"{rule}\n{name}\n{rule}\n{text.strip()}\n" for name, text in parts]
    path.write_text("\n".join([_HEAD, *sections]), encoding="utf-8")


def _python_licence() -> str:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    files = [file for folder in folders for file in Path(folder).glob("LICENSE*")]
    return _read(files[0]) if files else "Python Software Foundation License, version 2"


def _packages(held: set[str]) -> Iterator[tuple[str, str]]:
    for package in sorted(distributions(), key=lambda one: one.name.lower()):
        if package.name == "pyinstaller" or any(str(file.locate()) in held for file in package.files or ()):
            yield f"{package.name} {package.version}", _licence_of(package)


def _licence_of(package: Distribution) -> str:
    stated = [
        *(package.metadata.get_all("License-Expression") or package.metadata.get_all("License") or ()),
        *(line for line in package.metadata.get_all("Classifier") or () if line.startswith("License")),
    ]
    files = [file for file in package.files or () if _LICENCE_FILE.search(file.as_posix())]
    # After `pip install --target`, what a package puts outside site-packages is not where its record says.
    present = filter(Path.exists, (Path(str(file.locate())) for file in files))
    return "\n\n".join([*stated, *map(_read, present)])


def _system(held: set[str]) -> Iterator[tuple[str, str]]:
    libraries = [Path(source) for source in held if source.startswith(("/lib/", "/usr/lib/"))]
    for name in debian_packages_of(library for library in libraries if ".so" in library.name):
        if (file := Path("/usr/share/doc", name, "copyright")).exists():
            yield f"{name} (Debian)", _read(file)


def debian_packages_of(libraries: Iterable[Path]) -> list[str]:
    # A library is known to dpkg under /lib or /usr/lib, whichever it was before the two were merged.
    patterns = [f"*/{library.parent.name}/{library.name}" for library in libraries]
    if not patterns or not shutil.which("dpkg-query"):
        return []
    found = subprocess.run(["dpkg-query", "-S", *patterns], capture_output=True, text=True, check=False)
    return sorted({line.partition(":")[0] for line in found.stdout.splitlines() if "diversion" not in line})


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")

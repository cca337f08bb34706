"""`python3 run.py package` runs this. It writes the installers of this system to dist/."""

from __future__ import annotations

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import debian

from gazebrowser import __version__
from gazebrowser.core.languages import languages

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK = ROOT / "build" / sys.platform
DIST = ROOT / "dist"
FROZEN = WORK / "frozen"
MOST_MB = 300
# Of Windows' 259 characters, the folder of a user with the longest name takes 65.
LONGEST_PATH = 190


def run(*command: str | Path) -> None:
    subprocess.run([str(word) for word in command], check=True)


def draw_icons() -> None:
    from PIL import Image
    from PyQt6.QtGui import QImage, QPainter
    from PyQt6.QtSvg import QSvgRenderer

    image = QImage(1024, 1024, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "assets" / "icon.svg")).render(painter)
    image.save(str(WORK / "icon.png"))
    for suffix in ("ico", "icns"):
        Image.open(WORK / "icon.png").save(WORK / f"icon.{suffix}")


def add_notices(folder: Path) -> None:
    for file in (ROOT / "LICENSE", WORK / "NOTICES.txt"):
        shutil.copy(file, folder)


def for_linux() -> list[Path]:
    archive = DIST / f"GazeBrowser-{__version__}-linux-{platform.machine()}.tar.xz"
    run(
        "tar",
        "--owner=0",
        "--group=0",
        "-I",
        f"xz -T0 -{debian.XZ_LEVEL}",
        "-cf",
        archive,
        "-C",
        FROZEN,
        "gazebrowser",
    )
    if not shutil.which("dpkg-deb"):
        print("A .deb can only be built on Debian or Ubuntu.", file=sys.stderr)
        return [archive]
    return [archive, debian.build(FROZEN / "gazebrowser", WORK / "deb", DIST)]


def nsis_languages() -> str:
    """Returns the installer script's lines for each language. NSIS falls back on the first."""
    lines = []
    for language in languages().values():
        name = language.installer_language
        sentence = language.installer_still_open.replace("$", "$$").replace('"', '$\\"')
        lines.append(f"!insertmacro MUI_LANGUAGE {name}")
        lines.append(f'LangString StillOpen ${{LANG_{name.upper()}}} "{sentence}"')
    return "\n".join(lines) + "\n"


def compile_nsis(program: Path, icon: Path, installer: Path) -> None:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    compiler = shutil.which("makensis") or shutil.which("makensis", path=usual)
    if compiler is None:
        sys.exit("NSIS is missing. Install it, and run this again.")
    values = {"VERSION": __version__, "PROGRAM": program, "ICON": icon, "INSTALLER": installer}
    with tempfile.TemporaryDirectory() as folder:
        included = Path(folder, "languages.nsh")
        included.write_text(nsis_languages(), encoding="utf-8")
        defines = [f"-D{name}={value}" for name, value in {**values, "LANGUAGES": included}.items()]
        run(compiler, "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, HERE / "windows" / "installer.nsi")


def for_windows() -> list[Path]:
    installer = DIST / f"GazeBrowser-{__version__}-setup.exe"
    work = WORK.with_name("win32")
    program = work / "frozen" / "gazebrowser"
    longest = max((str(file.relative_to(program)) for file in program.rglob("*")), key=len)
    if len(longest) > LONGEST_PATH:
        sys.exit(f"This path would be too long for Windows: {longest}")
    compile_nsis(program, work / "icon.ico", installer)
    return [installer]


def for_macos() -> list[Path]:
    disk = WORK / "disk"
    image = DIST / f"GazeBrowser-{__version__}-macos-{platform.machine()}.dmg"
    shutil.rmtree(disk, ignore_errors=True)
    shutil.copytree(FROZEN / "GazeBrowser.app", disk / "GazeBrowser.app", symlinks=True)
    (disk / "Applications").symlink_to("/Applications")
    add_notices(disk)
    run("hdiutil", "create", "-ov", "-volname", "GazeBrowser", "-format", "ULMO", "-srcfolder", disk, image)
    return [image]


def freeze() -> None:
    """Bundles the program with Python and its libraries, using PyInstaller."""
    for folder in (WORK, DIST):
        folder.mkdir(parents=True, exist_ok=True)
    draw_icons()
    places = ("--distpath", FROZEN, "--workpath", WORK / "pyinstaller")
    run(sys.executable, "-m", "PyInstaller", "-y", "--log-level=WARN", *places, HERE / "gazebrowser.spec")
    add_notices(FROZEN / "gazebrowser")
    if sys.platform == "linux":  # four fifths of it are symbols for a debugger
        run("strip", "--strip-debug", *FROZEN.glob("gazebrowser/_internal/adblock/*.so"))


def main(arguments: list[str]) -> None:
    """Freezes the program, and wraps it in this system's installers.

    `freeze` and `wrap SYSTEM` are the two halves. Under Wine, each runs on a different system.
    """
    if arguments[:1] != ["wrap"]:
        freeze()
    if arguments == ["freeze"]:
        return
    system = arguments[1] if arguments[1:] else sys.platform
    for file in {"linux": for_linux, "win32": for_windows, "darwin": for_macos}[system]():
        print(f"{file.relative_to(ROOT)}: {file.stat().st_size / 1e6:.0f} MB")
        if file.stat().st_size > MOST_MB * 1e6:
            sys.exit(f"That is over the limit of {MOST_MB} MB. Leave more out in packaging/contents.py.")


if __name__ == "__main__":
    main(sys.argv[1:])

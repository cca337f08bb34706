"""Wraps the frozen program in a .deb."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from notices import debian_packages_of

from gazebrowser import __version__
from gazebrowser.features.desktop.entries import menu_entry

HERE = Path(__file__).resolve().parent
XZ_LEVEL = 2  # the usual 6 saves a tenth, and takes several times as long


def build(program: Path, stage: Path, dist: Path) -> Path:
    shutil.rmtree(stage, ignore_errors=True)
    shutil.copytree(program, stage / "opt/gazebrowser", symlinks=True, copy_function=os.link)
    architecture = _output("dpkg", "--print-architecture").strip()
    files = {
        "usr/share/applications/gazebrowser.desktop": menu_entry(["gazebrowser"], "gazebrowser"),
        "usr/share/icons/hicolor/scalable/apps/gazebrowser.svg": _text("../assets/icon.svg"),
        "usr/share/doc/gazebrowser/copyright": (program / "NOTICES.txt").read_text(encoding="utf-8"),
        "usr/share/gazebrowser/apparmor-profile": _text("linux/apparmor-profile"),
        "DEBIAN/postinst": _text("linux/postinst"),
        "DEBIAN/prerm": _text("linux/prerm"),
        "DEBIAN/control": _text("linux/control").format(
            version=__version__,
            architecture=architecture,
            size_kb=_output("du", "-sk", str(program)).split()[0],
            depends=", ".join(_dependencies(program)),
        ),
    }
    for name, content in files.items():
        (stage / name).parent.mkdir(parents=True, exist_ok=True)
        (stage / name).write_text(content, encoding="utf-8")
        (stage / name).chmod(0o755 if content.startswith("#!") else 0o644)
    (stage / "usr/bin").mkdir()
    (stage / "usr/bin/gazebrowser").symlink_to("/opt/gazebrowser/gazebrowser")
    _output("chmod", "-R", "u=rwX,go=rX", str(stage))
    package = dist / f"gazebrowser_{__version__}_{architecture}.deb"
    _output("dpkg-deb", "--root-owner-group", "-Zxz", f"-z{XZ_LEVEL}", "--build", str(stage), str(package))
    return package


def _dependencies(program: Path) -> list[str]:
    """Returns the packages of the libraries that the program links to, or loads while running."""
    files = [file for file in program.rglob("*") if file.is_file()]
    binaries = [str(file) for file in files if ".so" in file.name or os.access(file, os.X_OK)]
    headers = subprocess.run(["objdump", "-p", *binaries], capture_output=True, text=True, check=False).stdout
    needed = set(re.findall(r"NEEDED\s+(\S+)", headers)) - {file.name for file in files}
    known = dict(re.findall(r"\t(\S+) .* => (\S+)", _output("/sbin/ldconfig", "-p"))[::-1])
    linked = debian_packages_of(Path(known[name]) for name in needed if name in known)
    listed = [line for line in _text("debian-packages.txt").splitlines() if re.fullmatch(r"[\w.+-]+", line)]
    newest = max(int(minor) for minor in re.findall(r"\bGLIBC_2\.(\d+)", headers))
    names = sorted({name.removesuffix("t64") for name in (*linked, *listed, "ca-certificates")} - {"libc6"})
    return [f"libc6 (>= 2.{newest})", *(_with_new_name(name) for name in names)]


def _with_new_name(name: str) -> str:
    # Ubuntu 24.04 has a second provider of libasound2, which lacks symbols that Chromium needs.
    return "libasound2t64 | libasound2" if name == "libasound2" else name


def _text(name: str) -> str:
    return (HERE / name).read_text(encoding="utf-8")


def _output(*command: str) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout

"""Resolves the pins for each Python, system and processor, by the set-up's own rules. Nothing is installed."""

import os
import re
import subprocess
import sys
from functools import partial

from packaging.markers import Marker

from gazebrowser.core.parts import PARTS
from tests.support.sandbox import ROOT

sys.path.append(str(ROOT / "packaging"))
from set_up import NoBuildError, install_what_fits, name_of

PYTHONS = ("3.10", "3.11", "3.12", "3.13", "3.14", "3.15")
# The name for uv, and what markers see.
MACHINES = {
    "Debian 12, Intel": ("x86_64-manylinux_2_36", "linux", "x86_64"),
    "Ubuntu 24.04, Arm": ("aarch64-manylinux_2_39", "linux", "aarch64"),
    "Windows, Intel": ("x86_64-pc-windows-msvc", "win32", "AMD64"),
    "Windows, Arm": ("aarch64-pc-windows-msvc", "win32", "ARM64"),
    "macOS 14, Apple": ("aarch64-apple-darwin", "darwin", "arm64"),
    "macOS 14, Intel": ("x86_64-apple-darwin", "darwin", "x86_64"),
}
UNSUPPORTED = {("Windows, Arm", "3.10")}  # NumPy has no build there


def resolve(folder, platform, python, requirements):
    """Returns the name of a requirement that has no wheel, or nothing."""
    listed = folder / "wanted.txt"
    listed.write_text("\n".join(requirements))
    options = f"--no-config --system-certs --dry-run --no-deps --only-binary :all: --python-platform {platform} --python-version {python}"
    command = [
        sys.executable,
        "-m",
        "uv",
        "pip",
        "install",
        *options.split(),
        "--target",
        folder / "target",
        "-r",
        listed,
    ]
    environment = {**os.environ, "MACOSX_DEPLOYMENT_TARGET": "14.0"}
    done = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    if done.returncode == 0:
        return ""
    names = set(map(name_of, requirements))
    named = [word for word in re.findall(r"[\w-]+", done.stderr) if word in names]
    assert "No solution" in done.stderr and named, done.stderr
    return named[0]


def applies(pin, python, system, processor):
    marker = pin.partition(";")[2]
    systems = {"linux": "Linux", "win32": "Windows", "darwin": "Darwin"}
    seen = {"python_version": python, "python_full_version": f"{python}.0", "platform_machine": processor}
    return not marker or Marker(marker).evaluate(
        {**seen, "sys_platform": system, "platform_system": systems[system]}
    )


def try_every_machine(folder):
    pins = (ROOT / "packaging" / "pins.txt").read_text().splitlines()
    pinned = set(map(name_of, pins))
    failed = []
    for machine, (platform, *facts) in MACHINES.items():
        for python in PYTHONS:
            wanted = [pin for pin in pins if applies(pin, python, *facts)]
            unmarked = set(map(name_of, wanted))
            try:
                left_out = install_what_fits(wanted, partial(resolve, folder, platform, python))
            except NoBuildError as error:
                print(f"{machine}, Python {python}: does not work, for want of {error}", flush=True)
                failed += [f"{machine} {python}"] * ((machine, python) not in UNSUPPORTED)
                continue
            main_packages = {"onnxruntime", "piper-tts", "ai-edge-litert", "adblock"} & (pinned - unmarked)
            lacking = [part.label for part in PARTS if part in left_out or main_packages & set(part.packages)]
            print(
                f"{machine}, Python {python}: works, without {'; '.join(lacking) or 'nothing'}".replace(
                    ", without nothing", ""
                ),
                flush=True,
            )
    return failed

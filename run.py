#!/usr/bin/env python3
"""Sets GazeBrowser up and runs it, with nothing but Python's standard library.

python3 run.py [ARGUMENTS]       open the browser, or run any gazebrowser command
python3 run.py test [ARGUMENTS]  run the tests
python3 run.py lint              run ruff, mypy and import-linter
python3 run.py bench NAME        run a benchmark of tests/benchmarks
python3 run.py translate         bring the translations up to date
python3 run.py manual [NAME]     make the manual's pictures and its table of settings
python3 run.py sheet             make a contact sheet of the screens in build/sheet
python3 run.py package           write this system's installers to dist/
python3 run.py smoke [PROGRAM]   try the .deb in a minimal Debian, or an installed program, or `pip`, or `wheels`
python3 run.py windows [STAGE]   test, build, install and try the Windows program under Wine
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("GAZEBROWSER_VENV", ROOT / ".venv"))
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TOOLS = {
    "bench": ("-m", "tests.benchmarks"),
    "manual": ("-m", "tests.manual"),
    "package": ("packaging/build.py",),
    "sheet": ("-m", "tests.sheet"),
    "smoke": ("-m", "tests.installed"),
    "translate": ("packaging/translate.py",),
    "windows": ("-m", "tests.windows"),
}


def system_packages(command: str) -> list[str]:
    """Returns the Debian packages that the command needs, from packaging/debian-packages.txt."""
    lines = (ROOT / "packaging" / "debian-packages.txt").read_text(encoding="utf-8").splitlines()
    entries = [line.split() for line in lines if line.strip() and not line.startswith("#")]
    return [entry[0] for entry in entries if command in entry[1:] or not entry[1:]]


def output_of(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout


def install_system_packages(wanted: list[str]) -> None:
    if not sys.platform.startswith("linux"):
        return
    if not shutil.which("apt-get"):
        if not PYTHON.exists():
            print("Qt needs your system's equivalents of these Debian packages:", *wanted, file=sys.stderr)
        return
    # Newer releases renamed some libraries, and provide the old names.
    rows = output_of("dpkg-query", "-W", "-f", "${db:Status-Status} ${Package} ${Provides}\n").splitlines()
    present = {word.rstrip(",") for row in rows if row.startswith("installed") for word in row.split()}
    missing = [name for name in wanted if name not in present]
    if not missing:
        return
    print("Installing system packages:", *missing, file=sys.stderr)
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    if not as_root or shutil.which("sudo"):
        subprocess.run([*apt, "update"], stdout=sys.stderr, check=False)
        missing = [f"{name}t64" if output_of("apt-cache", "show", f"{name}t64") else name for name in missing]
        install = [*apt, "install", "-y", "--no-install-recommends", *missing]
        if subprocess.run(install, stdout=sys.stderr, check=False).returncode == 0:
            return
    print("Could not install them. As root, run: apt-get install", *missing, file=sys.stderr)


def install_python_packages(developing: bool) -> None:
    pins = ROOT / "packaging" / ("pins-dev.txt" if developing else "pins.txt")
    stamp = ENVIRONMENT / f"{pins.name}.sha256"
    digest = hashlib.sha256(pins.read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    sys.path.append(str(ROOT / "packaging"))
    from set_up import SetUpError, set_up

    print("Installing Python packages. The first time, this takes a few minutes.", file=sys.stderr)
    is_new = not (PYTHON.exists() and any(ENVIRONMENT.glob("*.sha256")))
    try:
        set_up(ENVIRONMENT, pins.read_text(encoding="utf-8").splitlines(), is_new)
    except SetUpError as error:
        sys.exit(f"Set-up failed.\n{error}")
    stamp.write_text(digest)


def lacks_venv() -> bool:
    """Whether Python lacks the venv module, which Debian ships as a separate package."""
    probe = subprocess.run([sys.executable, "-c", "import ensurepip"], capture_output=True, check=False)
    return probe.returncode != 0


def run_python(*arguments: str, cwd: Path | None = None, last: bool = True) -> int:
    """Runs the environment's Python. With `last`, it replaces this process, except on Windows."""
    path = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    os.environ["PYTHONPATH"] = path
    if last and os.name != "nt":
        os.chdir(cwd or Path.cwd())
        os.execv(PYTHON, [str(PYTHON), *arguments])  # so that signals reach the program itself
    return subprocess.run([str(PYTHON), *arguments], cwd=cwd, check=False).returncode


def lint() -> int:
    contracts = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports())"
    checks = [
        ["-m", "ruff", "check", "."],
        ["-m", "ruff", "format", "--check", "."],
        ["-m", "mypy"],
        ["-c", contracts],
    ]
    return max(run_python(*check, cwd=ROOT, last=False) for check in checks)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 9):  # noqa: UP036  (3.9 can still hand over to a newer one)
        sys.exit("GazeBrowser needs Python 3.10 or newer.")
    command = arguments[0] if arguments else ""
    rest = arguments[1:]
    venv = ["python3-venv"] if not PYTHON.exists() and lacks_venv() else []
    install_system_packages(system_packages(command) + venv)
    install_python_packages(developing=command in ("test", "lint", *TOOLS))
    if command in ("test", "bench"):
        # As an installer does. Their child processes would otherwise compile the source at every start.
        run_python("-m", "compileall", "-q", "gazebrowser", "training_game", cwd=ROOT, last=False)
    if command == "test":
        return run_python("-m", "pytest", *(rest or ["-n", "3", "--dist", "worksteal"]), cwd=ROOT)
    if command == "lint":
        return lint()
    if command in TOOLS:
        return run_python(*TOOLS[command], *rest, cwd=ROOT)
    return run_python("-m", "gazebrowser", *arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

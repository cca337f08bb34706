"""Finds the files that ship with the program."""

import importlib
import pkgutil
import sys
from pathlib import Path
from types import ModuleType

_PACKAGE = Path(__file__).resolve().parent.parent
_RESOURCES = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent


def resource(*parts: str) -> Path:
    """Returns a path below `assets/` or `extensions/`, in a checkout, a wheel or a frozen build."""
    return _RESOURCES.joinpath(*parts)


def own_command() -> list[str]:
    """Returns the command line that starts this program again."""
    return [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-m", "gazebrowser"]


def module_names(package: str) -> list[str]:
    """Lists the public modules of a package that is extended by adding a module to it."""
    found = pkgutil.iter_modules(importlib.import_module(package).__path__)
    return sorted(module.name for module in found if not module.name.startswith("_"))


def modules_of(package: str) -> list[ModuleType]:
    return [importlib.import_module(f"{package}.{name}") for name in module_names(package)]


def install_command(package: str) -> str:
    """Returns the command that adds a package to this program's Python. An installer's program takes none."""
    python = sys.executable
    if getattr(sys, "frozen", False):
        python = r".venv\Scripts\python" if sys.platform == "win32" else ".venv/bin/python"
    return f"{python} -m pip install {package}"

"""The tasks of `train` and `evaluate`. Each is a module that implements `Task`."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from pathlib import Path
from typing import Protocol, cast

from gazebrowser.cli._arguments import Parser
from gazebrowser.core.errors import InputError
from gazebrowser.core.resources import module_names

Figures = Mapping[str, object]


class Task(Protocol):
    """What `train` and `evaluate` need of P300, imagery or error potentials."""

    METHODS: tuple[str, ...]  # the default first

    def train(self, file: Path, profile_folder: Path, method: str | None) -> Figures:
        """Trains a model on the file, and stores it in the profile. With no `method`, the task chooses."""

    def evaluate(self, file: Path, training_file: Path | None, method: str) -> Figures: ...


def task_parser(command: str, description: str) -> Parser:
    parser = Parser(prog=f"gazebrowser {command}", description=description)
    parser.add_argument("task", type=str.lower, choices=module_names(__name__))
    parser.add_argument("file", type=Path, metavar="FILE", help="XDF, .npz, or a format that MNE reads")
    parser.add_argument(
        "--method",
        type=str.lower,
        metavar="NAME",
        help="for p300: adaptive or classic; for imagery: auto, riemann, gaussian, csp-lda, csp-svm or fisher",
    )
    return parser


def open_task(name: str, method: str | None) -> Task:
    task = cast(Task, importlib.import_module(f"{__name__}.{name}"))
    if method not in (None, *task.METHODS):
        raise InputError(f"{name} has no method {method!r}. Use one of {', '.join(task.METHODS)}.")
    return task


def print_figures(figures: Figures) -> None:
    for name, value in figures.items():
        if isinstance(value, list):
            shown = " ".join(value) or "none"
        elif isinstance(value, float):
            shown = f"{value:.3f}"
        elif value is None:
            shown = "unknown"
        else:
            shown = f"{value}"
        print(f"{name}: {shown}")

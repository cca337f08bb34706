"""The flags that name devices, and those of every command that opens the window."""

from __future__ import annotations

import argparse
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

from gazebrowser.app.launch import Launch
from gazebrowser.catalogue import CATALOGUE, parse_setting
from gazebrowser.cli._arguments import add_profile_flag
from gazebrowser.core import lsl
from gazebrowser.core.declarations import load
from gazebrowser.core.declared_options import forms_of
from gazebrowser.core.errors import InputError
from gazebrowser.core.parts import LSL
from gazebrowser.launcher.supervisor import ORDERS

SOURCE_FLAGS = {"gaze": "devices.gaze", "eeg": "devices.eeg", "bio": "devices.bio"}


def add_source_flags(parser: argparse.ArgumentParser) -> None:
    for flag, key in SOURCE_FLAGS.items():
        parser.add_argument(f"--{flag}", metavar="SOURCE", help=forms_of(CATALOGUE.sources_for(key)))


def check_sources(settings: Mapping[str, object]) -> None:
    """Refuses a bad file or an unknown board before the window opens. A missing device is no error."""
    for key in SOURCE_FLAGS.values():
        if key in settings and (check := CATALOGUE.source(key, str(settings[key])).check):
            load(check)(settings[key])


_SETTING_FLAGS = {"input": "input.method", **SOURCE_FLAGS}


def add_window_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_profile_flag(parser, "whose settings and data to use")
    add("--windowed", action="store_true", help="do not fill the screen")
    add(
        "--set",
        action="extend",
        nargs="+",
        default=[],
        metavar="KEY=VALUE",
        help="a setting, for this run only",
    )
    add("--input", metavar="METHOD", help="how the person chooses")
    add_source_flags(parser)
    add("--lsl", action="store_true", help="publish the markers and the connected devices over LSL")
    add("--record", metavar="FILE.xdf", help="record all streams; an existing file is never overwritten")
    add("--verbose", action="store_true", help="print the diagnostic log as it is written")


def launch_from(given: argparse.Namespace, url: str | None) -> Launch:
    """Checks the window's flags, and returns them as a Launch."""
    pairs = []
    for assignment in given.set:
        key, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(f"--set needs KEY=VALUE, not {assignment!r}.")
        pairs.append((key, value))
    pairs += [
        (key, getattr(given, flag))
        for flag, key in _SETTING_FLAGS.items()
        if getattr(given, flag) is not None
    ]
    overrides = dict(parse_setting(key, value) for key, value in pairs)
    record = Path(given.record).expanduser().absolute() if given.record else None
    # After a crash the window must come back, even if a file or a disk has gone since.
    if ORDERS not in os.environ:
        check_sources(overrides)
        if given.lsl or record is not None:
            _check_lsl()
        if record is not None:
            _check_record(record)
    return Launch(
        url=url,
        profile=given.profile,
        windowed=given.windowed,
        overrides=overrides,
        lsl=given.lsl,
        record=record,
        verbose=given.verbose,
    )


def _check_lsl() -> None:
    if lsl.fault():  # this loads NumPy, which the supervisor otherwise does without
        raise InputError(f"{LSL.notice} gazebrowser doctor says more.")


def _check_record(path: Path) -> None:
    if path.suffix.lower() != ".xdf":
        raise InputError(f"--record cannot be {path.name!r}. Give a file name that ends in .xdf.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()
    except OSError as error:
        raise InputError(
            f"Cannot record in {path.parent}: {error.strerror}. Choose another folder."
        ) from error

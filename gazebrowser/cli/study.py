"""`gazebrowser study PROTOCOL --participant ID`: runs a protocol."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.app.launch import Launch
from gazebrowser.catalogue import open_settings
from gazebrowser.cli._arguments import Parser
from gazebrowser.cli._window_flags import add_window_flags, check_sources, launch_from
from gazebrowser.core.errors import InputError
from gazebrowser.launcher.supervisor import ORDERS, supervised
from gazebrowser.profile.folders import home, profile_folder, usual_profile
from gazebrowser.study.participants import checked_id, look_up
from gazebrowser.study.session import StudyProgress
from gazebrowser.study.shipped import copy_all, protocol_names
from gazebrowser.system.instance import claim

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.study.protocol import Protocol

# What belongs to the lab's computer, and not to a person.
_LAB_SETTINGS = ("devices.", "screen.", "lsl.", "language", "p300.delay_ms", "p300.place")


def main(arguments: Sequence[str]) -> int:
    given = parse(arguments)
    if given.copy:
        copy_all(given.copy)
        print(f"The protocols, forms and pages are in {given.copy}.")
        return 0
    if given.protocol is None or not (given.participant or given.check):
        raise InputError("Give a protocol and --participant ID. See gazebrowser study --help.")
    from gazebrowser.study.protocol import read_protocol

    protocol = read_protocol(given.protocol)
    if given.check:
        _describe(protocol, given)
        return 0
    launch, session, folder = plan(protocol, given)

    def prepare(app: App) -> None:
        from gazebrowser.study.console import Console
        from gazebrowser.study.run import StudyRun

        Console(StudyRun(app, protocol, session, folder)).appear()

    return supervised(launch, ["study", *arguments], prepare)


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = Parser(prog="gazebrowser study", description="Runs a protocol, or goes on where it stopped.")
    add = parser.add_argument
    add(
        "protocol",
        nargs="?",
        metavar="PROTOCOL",
        help=f"a TOML file, or one of {', '.join(protocol_names())}",
    )
    add("--participant", metavar="ID", help="a code such as P01")
    add("--list", type=Path, metavar="FILE", help="CSV or xlsx with the columns id, group and edition")
    add("--group", metavar="NAME", help="the participant's group, if there is no list")
    add("--out", type=Path, metavar="FOLDER", help="where each participant's folder of recordings goes")
    add("--from", type=int, dest="first", metavar="STEP", help="start at the step of this number")
    add("--rehearse", action="store_true", help="shorten every step, and keep the results apart")
    add("--check", action="store_true", help="check the protocol, list its steps, and start nothing")
    add("--copy", type=Path, metavar="FOLDER", help="copy the shipped protocols, forms and pages, to edit")
    add_window_flags(parser)
    parser.set_defaults(profile=None)
    return parser.parse_args(arguments)


def plan(protocol: Protocol, given: argparse.Namespace) -> tuple[Launch, StudyProgress, Path]:
    """Returns the launch, the participant's progress and the folder for the recordings.

    The supervisor settles the session and saves it. The window's process only reads it.
    """
    if given.record:
        raise InputError("A study records each step by itself. Use --out FOLDER in place of --record.")
    participant = checked_id(given.participant)
    settling = ORDERS not in os.environ
    name = f"{participant}-trial" if given.rehearse else participant
    folder = _folder_named(name, (given.out or home() / "studies" / protocol.name).expanduser().absolute())
    session = StudyProgress.load(folder) or StudyProgress(
        folder.name, rehearsal=given.rehearse, protocol=protocol.name
    )
    launch = launch_from(given, None)
    if settling:
        check_sources(protocol.settings)
        _settle(session, protocol, given, participant)
        if (lock := claim(profile_folder(given.profile or name))) is None:
            raise InputError(f"GazeBrowser is already open for {given.profile or name}. Quit it first.")
        lock.close()
        try:
            session.save(folder)
        except OSError as error:
            raise InputError(f"Cannot record in {folder}: {error.strerror}. Choose another --out.") from error
        if given.profile is None:
            _inherit_lab_settings(name)
        remarks = [remark for step in protocol.steps for remark in step.remarks]
        for remark in filter(None, dict.fromkeys([protocol.remark_on(session.group), *remarks])):
            print(f"gazebrowser: {remark}", file=sys.stderr)
        print(f"Recording to {folder}. F9 brings the experimenter's window forward.", flush=True)
    if given.rehearse:
        for step in protocol.steps:
            step.shorten()
    edition = {"game.edition": session.edition} if session.edition else {}
    overrides = {**protocol.settings, **edition, **launch.overrides}
    return replace(launch, profile=given.profile or name, overrides=overrides), session, folder


def _folder_named(name: str, parent: Path) -> Path:
    """Returns the participant's folder, matching an existing one whatever its letter case."""
    return next((one for one in parent.glob("*") if one.name.casefold() == name.casefold()), parent / name)


def _settle(session: StudyProgress, protocol: Protocol, given: argparse.Namespace, participant: str) -> None:
    """Sets the participant's group and edition, and the step to start at."""
    if session.protocol != protocol.name:
        raise InputError(f"That folder holds {participant}'s {session.protocol}. Choose another --out.")
    if given.list:
        _, session.group, session.edition = look_up(given.list, participant)
    session.group = given.group or session.group
    labels = [step.label for step in protocol.steps_for(session.group)]
    if not labels:
        raise InputError(f"{protocol.name} has no step for the group {session.group!r}. Check the group.")
    first = 1 if given.first is None and session.finished and session.rehearsal else given.first
    if first is not None:
        if not 1 <= first <= len(labels):
            raise InputError(f"--from cannot be {first}. Use a step from 1 to {len(labels)}.")
        session.step = labels[first - 1]
        session.finished = False
        session.memo = {}
    elif session.finished:
        raise InputError(
            f"{participant} has finished {protocol.name}. To record steps again, add --from STEP."
        )
    elif session.step and session.step not in labels:
        raise InputError(
            f"{participant} stopped at {session.step}, which the protocol now lacks. Add --from STEP."
        )


def _inherit_lab_settings(name: str) -> None:
    """Gives a participant's new profile the usual profile's device and screen settings."""

    def refuse(error: OSError) -> None:
        raise InputError(f"Cannot save {path}: {error.strerror}. Free some space, or check its permissions.")

    path = profile_folder(name) / "settings.json"
    if not path.exists():
        own = open_settings(path)
        own.save_failed.add(refuse)
        for key, value in open_settings(profile_folder(usual_profile()) / "settings.json").all().items():
            if key.startswith(_LAB_SETTINGS) and value != own[key]:
                own.set(key, value)


def _describe(protocol: Protocol, given: argparse.Namespace) -> None:
    print(protocol.title)
    group = given.group
    if given.list and given.participant:
        participant = look_up(given.list, checked_id(given.participant))
        print(
            f"{participant.id}: group {participant.group or 'none'}, edition {participant.edition or 'as set'}"
        )
        group = group or participant.group
    if group is not None and (remark := protocol.remark_on(group)):
        print(remark)
    for number, step in enumerate(protocol.steps if group is None else protocol.steps_for(group), 1):
        words = ". ".join((step.plain_name, *step.remarks))
        print(f"{number:3}  {step.label:30}  {step.kind:18}  {words}")

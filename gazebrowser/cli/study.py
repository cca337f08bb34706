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
from gazebrowser.study.participants import checked_id, look_up, look_up_covariates
from gazebrowser.study.session import StudyProgress, session_folder
from gazebrowser.study.shipped import copy_all, protocol_names
from gazebrowser.system.instance import claim

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.study.protocol import Protocol

# What belongs to the lab's computer, and not to a person.
_LAB_SETTINGS = ("devices.", "screen.", "lsl.", "language", "p300.delay_ms", "p300.place", "timing.")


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
    add(
        "--covariates",
        type=lambda text: [name.strip() for name in text.split(",") if name.strip()],
        default=[],
        metavar="COLUMNS",
        help="further columns of the list to keep, such as age,diagnosis",
    )
    add("--session", type=int, metavar="NUMBER", help="which of the participant's visits this is")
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
    settling = ORDERS not in os.environ
    session, own_folder = _session_of(protocol, given, settling)
    name = _folder_name(given)
    folder = session_folder(own_folder, session.number)
    launch = launch_from(given, None)
    if settling:
        from gazebrowser.study.enrolment import choose_first_step

        check_sources(protocol.settings)
        choose_first_step(session, protocol, given.first)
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
        _print_design(session, protocol)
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


def _folder_name(given: argparse.Namespace) -> str:
    participant = checked_id(given.participant)
    return f"{participant}-trial" if given.rehearse else participant


def _session_of(protocol: Protocol, given: argparse.Namespace, settling: bool) -> tuple[StudyProgress, Path]:
    """Returns the session that is due and the participant's folder. With `settling`, the flags are applied."""
    from gazebrowser.study.enrolment import assign_order, open_session

    parent = (given.out or home() / "studies" / protocol.name).expanduser().absolute()
    folder = _folder_named(_folder_name(given), parent)
    session = open_session(protocol, folder, given.session, may_go_on=settling and given.first is None)
    session.rehearsal |= given.rehearse
    if not settling:
        return session, folder
    participant = checked_id(given.participant)
    if session.protocol != protocol.name:
        raise InputError(f"That folder holds {participant}'s {session.protocol}. Choose another --out.")
    wanted = list(dict.fromkeys([*protocol.covariates, *given.covariates]))
    if given.list:
        _, session.group, session.edition = look_up(given.list, participant, wanted)
        session.covariates |= look_up_covariates(given.list, participant, wanted)
    elif missing := [name for name in wanted if name not in session.covariates]:
        print(f"gazebrowser: With no --list, {', '.join(missing)} cannot be kept.", file=sys.stderr)
    session.group = given.group or session.group
    assign_order(session, protocol, folder)
    return session, folder


def _print_design(session: StudyProgress, protocol: Protocol) -> None:
    if session.number > 1 or protocol.design.sessions > 1:
        print(f"This is session {session.number}.")
    if len(session.order) > 1:
        seed = "" if session.seed is None else f", from the seed {session.seed}"
        print(f"The order of the conditions is {', '.join(session.order)}{seed}.")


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
    steps = protocol.steps if group is None else protocol.steps_for(group, given.session or 1)
    if given.participant:
        session, _ = _session_of(protocol, given, settling=True)
        kept = "".join(f", {name} {value or 'not given'}" for name, value in session.covariates.items())
        print(
            f"{session.participant}: group {session.group or 'none'}, edition {session.edition or 'as set'}{kept}"
        )
        _print_design(session, protocol)
        if given.list or group is not None or session.order:
            group = session.group
            steps = protocol.steps_of(session)
    if group is not None and (remark := protocol.remark_on(group)):
        print(remark)
    for number, step in enumerate(steps, 1):
        name = f"{step.plain_name} (condition {step.condition})" if step.condition else step.plain_name
        print(f"{number:3}  {step.label:30}  {step.kind:18}  {'. '.join((name, *step.remarks))}")

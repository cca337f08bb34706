"""`gazebrowser support ACTION [FILE]`: help from afar, backups, and moving a profile."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from gazebrowser.catalogue import CATALOGUE, open_settings, parse_setting
from gazebrowser.cli._arguments import Parser
from gazebrowser.core.errors import InputError
from gazebrowser.features.support.stored.archive import ProfileArchive, write_archive
from gazebrowser.features.support.stored.transfer import Transfer
from gazebrowser.profile.folders import DEFAULT_PROFILE, profile_folder, profile_names, usual_profile
from gazebrowser.system.instance import claim

_ACTIONS = {
    "export": "write a support file for an expert",
    "reply": "write the models and settings that changed since a support file was imported",
    "backup": "write the whole profile",
    "show": "say what an import would change, and print a support file's diagnostic log",
    "import": "take in any of the three",
    "undo": "take back the last import",
}
_transfer = Transfer(CATALOGUE)


def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser support", description="; ".join(f"{a}: {b}" for a, b in _ACTIONS.items())
    )
    parser.add_argument("action", type=str.lower, choices=_ACTIONS)
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE.zip")
    parser.add_argument("--profile", default=usual_profile(), metavar="NAME")
    parser.add_argument(
        "--set", action="extend", nargs="+", default=[], metavar="KEY=VALUE", help="for a reply"
    )
    parser.add_argument("--note", default="", metavar="TEXT", help="a few words to the carer, for a reply")
    given = parser.parse_args(arguments)
    misuses_file = (given.file is None) != (given.action == "undo")
    misuses_reply_flags = (given.set or given.note) and given.action != "reply"
    if misuses_file or misuses_reply_flags:
        parser.error("undo takes no file, the others take one, and only reply takes --set and --note")
    if given.action in ("show", "import"):
        archive = _transfer.inspect(given.file)
        folder = profile_folder(given.profile)
        _describe(archive, folder, with_log=given.action == "show")
        if given.action == "import":
            _change(folder, lambda: _transfer.take_in(folder, archive))
            print(f"Imported into {folder}. `gazebrowser support undo` takes it back.")
        return 0
    if given.profile.casefold() not in map(str.casefold, (DEFAULT_PROFILE, *profile_names())):
        raise InputError(f"There is no profile {given.profile!r}. Check the name.")
    folder = profile_folder(given.profile)
    if given.action == "undo":
        _change(folder, lambda: _transfer.take_back(folder))
        print("The last import is undone.")
        return 0
    if given.file.exists():
        raise InputError(f"{given.file} exists. Choose another name.")
    if given.action == "reply":
        settings = dict(parse_setting(*assignment.partition("=")[::2]) for assignment in given.set)
        archive = _transfer.reply(folder, settings, given.note)
        if not archive.settings and not archive.files:
            raise InputError("Nothing has changed, so there is nothing to send. Train a model, or add --set.")
    else:
        archive = (
            _transfer.backup(folder)
            if given.action == "backup"
            else _transfer.support_file(folder, _devices(folder))
        )
    write_archive(archive, given.file)
    print(f"{given.file}: {len(archive.settings)} settings, {len(archive.files)} files.")
    if archive.left_out:
        print(archive.omissions)
    return 0


def _devices(folder: Path) -> list[str]:
    from gazebrowser.system.examination import examine_devices, report_lines

    return report_lines(CATALOGUE, examine_devices(open_settings(folder / "settings.json"), folder))


def _describe(archive: ProfileArchive, folder: Path, with_log: bool) -> None:
    lines = [f"This is a {archive.kind} file.", archive.note, *archive.devices, archive.omissions]
    for kind, name, before, after in _transfer.changes(folder, archive):
        if kind != "file":
            lines.append(f"  {name}: {before} -> {after}")
        elif before:
            lines.append(f"  {name}: replaced")
        else:
            lines.append(f"  {name}: new")
    if with_log and archive.log:
        lines += ["The diagnostic log:", *archive.log]
    for line in filter(None, lines):  # a stranger's text must not steer the terminal
        print("".join(letter if letter.isprintable() else " " for letter in line))


def _change(folder: Path, work: Callable[[], Mapping[str, object]]) -> None:
    """Runs `work` while the profile is locked, and saves the settings that it returns."""

    def fail(error: OSError) -> None:
        raise InputError(f"Cannot save the settings: {error.strerror}. Free some space, and try again.")

    if (lock := claim(folder)) is None:  # the window would write its own state back
        raise InputError(
            f"GazeBrowser is open for {folder.name}. Quit it, or use Support and backup in its settings."
        )
    with lock:
        settings = open_settings(folder / "settings.json")
        settings.save_failed.add(fail)
        for key, value in work().items():
            settings.set(key, value)

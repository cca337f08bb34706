"""`gazebrowser bookmarks import|export FILE`."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from gazebrowser.catalogue import open_profile
from gazebrowser.cli._arguments import Parser, add_profile_flag
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists, write_atomically
from gazebrowser.features.settings.stored.bookmark_files import bookmarks_html, read_bookmarks
from gazebrowser.profile.person import Profile
from gazebrowser.profile.places import Place


def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser bookmarks", description="Moves bookmarks from or to another browser's HTML file."
    )
    parser.add_argument("action", choices=("import", "export"))
    parser.add_argument("file", type=Path, metavar="FILE")
    add_profile_flag(parser, "whose bookmarks they are")
    given = parser.parse_args(arguments)
    with closing(open_profile(given.profile)) as profile:
        places = _import(profile, given.file) if given.action == "import" else _export(profile, given.file)
    print(f"{len(places)} bookmarks {given.action}ed.")
    return 0


def _import(profile: Profile, path: Path) -> list[Place]:
    places = read_bookmarks(path)
    faults = list[Exception]()
    profile.database.save_failed.add(faults.append)
    if not profile.bookmarks.add(places):
        raise InputError(
            f"Cannot store the bookmarks in {profile.folder}: {faults[0]}. Free some space, or check its permissions."
        )
    return places


def _export(profile: Profile, path: Path) -> list[Place]:
    places = profile.bookmarks.all()
    profile.database.check_whole()
    if exists(path):
        raise InputError(f"Cannot write {path}: File exists. Choose another name.")
    try:
        write_atomically(path, bookmarks_html(places))
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Choose another name.") from error
    return places

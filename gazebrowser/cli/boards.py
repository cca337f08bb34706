"""`gazebrowser boards import|export FILE`."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from gazebrowser.catalogue import open_profile
from gazebrowser.cli._arguments import Parser, add_profile_flag
from gazebrowser.core.errors import InputError
from gazebrowser.core.files import exists
from gazebrowser.features.talk.stored.boards import Boards
from gazebrowser.features.talk.stored.obf_export import write_boards
from gazebrowser.features.talk.stored.obf_import import read_boards
from gazebrowser.profile.person import Profile
from gazebrowser.system.instance import claim


def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser boards", description="Moves talk boards from or to Open Board Format (.obf, .obz)."
    )
    parser.add_argument("action", choices=("import", "export"))
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--board", metavar="NAME", help="export only this one, and those it links to")
    add_profile_flag(parser, "whose boards they are")
    given = parser.parse_args(arguments)
    with closing(open_profile(given.profile)) as profile:
        remarks = (
            _import(profile, given.file)
            if given.action == "import"
            else _export(profile, given.file, given.board)
        )
    if remarks:
        print("Not carried over:", *remarks, sep="\n- ")
    return 0


def _import(profile: Profile, path: Path) -> list[str]:
    def fail(error: OSError) -> None:
        raise error

    imported = read_boards(path, profile.settings.text("language"))
    if (lock := claim(profile.folder)) is None:  # the window would write its own boards back
        raise InputError(
            f"GazeBrowser is open for {profile.name}. Quit it, or use Edit the boards in its settings."
        )
    profile.documents.put_aside.add(
        lambda name: print(f"The boards so far could not be read, and are kept as {name}.")
    )
    profile.documents.save_failed.add(fail)
    try:
        with lock:
            imported.store_media(profile.folder)
            Boards(profile.documents).add(imported.boards)
    except OSError as error:
        raise InputError(f"Cannot store the boards in {profile.folder}: {error.strerror}.") from error
    finally:
        profile.documents.save_failed.remove(fail)
    for board in imported.boards:
        print(f"Imported {board.text}: {len(board.tiles or ())} tiles.")
    return imported.remarks


def _export(profile: Profile, path: Path, name: str | None) -> list[str]:
    from gazebrowser.app.language import use_language

    language = profile.settings.text("language")
    use_language(language)  # the shipped tiles follow it
    boards = Boards(profile.documents)
    named = next((board for board in boards.all if name and board.words.casefold() == name.casefold()), None)
    if path.suffix.lower() not in (".obf", ".obz"):
        raise InputError(f"Cannot write {path}: end its name with .obz, or with .obf for one board.")
    if name and named is None:
        raise InputError(
            f"There is no board {name!r}. Use one of {', '.join(b.words for b in boards.first)}."
        )
    if exists(path):
        raise InputError(f"Cannot write {path}: File exists. Choose another name.")
    if path.suffix.lower() == ".obf" and named is None and len(boards.first) > 1:
        raise InputError(
            "An .obf file holds one board. Name it with --board, or end the file's name with .obz."
        )
    remarks = write_boards(boards, path, language, named)
    print(f"Exported to {path}.")
    return remarks

"""Boards from and to Open Board Format, with an account of what could not be carried over."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from gazebrowser.core.files import unused_path
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.stored.obf_export import write_boards
from gazebrowser.features.talk.stored.obf_import import ImportedBoards, read_boards
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Button


class BoardsMovedScreen(QuestionScreen):
    """Says what became of an import or an export."""

    name = "boards_moved"
    icon = "view-grid-outline"
    needs = "a file of boards"

    def __init__(self, shell: Shell, outcome: str, remarks: Sequence[str]) -> None:
        super().__init__(shell)
        self._outcome = outcome
        self._remarks = remarks

    def heading(self) -> str:
        return self._outcome

    def body(self) -> str:
        return "\n".join([tr("Not carried over:"), *self._remarks]) if self._remarks else ""

    def answers(self) -> Sequence[Button]:
        return [Button("ok", tr("OK"), "check", self.close, style="primary")]


def import_boards(talker: Talker, path: Path) -> None:
    def read() -> ImportedBoards:
        imported = read_boards(path, language)
        imported.store_media(shell.profile.folder)
        return imported

    def add(imported: ImportedBoards | None, fault: str) -> None:
        if imported is None:
            shell.notices.show_briefly(fault, "alert-outline")
            return
        shell.notices.expire()
        talker.boards.add(imported.boards)
        outcome = tr("Boards added: {count}", count=len(imported.boards))
        shell.open_unasked(BoardsMovedScreen(shell, outcome, imported.remarks))

    shell = talker.shell
    language = talker.shell.settings.text("language")
    shell.notices.show_briefly(tr("It is being prepared…"), "timer-sand")
    talker.background.run(read, add, lane="support")


def export_boards(talker: Talker, board: Tile | None) -> None:
    def tell(remarks: list[str] | None, fault: str) -> None:
        if remarks is None:
            shell.notices.show_briefly(fault, "alert-outline")
        else:
            shell.open_unasked(BoardsMovedScreen(shell, tr("Saved as {file}", file=path), remarks))

    shell = talker.shell
    path = unused_path(shell.profile.downloads / "boards.obz")
    write = partial(write_boards, talker.boards, path, shell.settings.text("language"), board)
    talker.background.run(write, tell, lane="support")

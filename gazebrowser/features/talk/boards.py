"""The talk boards, and the keyboard that speaks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, Text, View

_DRAFT = "talk"
_LARGE_TEXT_SIZE = 2.6
_SUGGESTED_SENTENCES = 2
_LARGEST_CELL = 4.0  # of a grid's cell, in buttons


class TalkScreen(TileScreen):
    """Shows a board of phrases, and says the one chosen."""

    name = "talk"
    icon = "account-voice"
    interrupts = True
    shows_warning = True
    tile_size = (1.45, 1.1)

    def __init__(self, talker: Talker, board: Tile | None = None) -> None:
        super().__init__(talker.shell)
        self.talker = talker
        self.board = board

    def title(self) -> str:
        return self.board.words if self.board else tr("Talk")

    def tile_area(self, view: View) -> Rect:
        layout = self.shell.layout
        said = list(self.talker.said)
        size = _LARGE_TEXT_SIZE if self.talker.voiceless else 1.6
        # The room is the same with a voice and without, so that no tile moves under the gaze.
        top, area = layout.content.split_top(layout.look.line_height(_LARGE_TEXT_SIZE + 1.5))
        earlier, latest = top.split_top(1.2 * layout.look.line_height())
        if said and layout.look.text_width(said[-1], size, True) > latest.width:
            size = _LARGE_TEXT_SIZE / 2
        if not said:
            view.texts.append(Text(top, tr("What you say is shown here."), 1.2, "soft_ink"))
        view.texts += [
            Text(earlier, "  ·  ".join(said[:-1]), role="soft_ink"),
            Text(latest, "".join(said[-1:]), size, bold=True),
        ]
        return area

    def tiles(self) -> Sequence[Button]:
        talker = self.talker
        if self.board is not None:
            return [talker.button_for(tile, partial(self._use, tile)) for tile in self.board.tiles or ()]
        urgent = [talker.button_for(tile, partial(self._use, tile)) for tile in talker.boards.urgent]
        boards = [talker.button_for(board, partial(self.open_board, board)) for board in talker.boards.first]
        keyboard = Button(
            "keyboard", tr("Write"), "keyboard-outline", lambda: self.shell.open(TalkKeyboardScreen(talker))
        )
        return [*urgent, keyboard, *boards]

    def sheets(self, tiles: Sequence[Button], area: Rect) -> list[list[tuple[Button, Rect]]]:
        """Returns the buttons of each sheet, with their places.

        A board with a grid keeps it. One that is too fine for the buttons' size is cut into equal parts.
        """
        board = self.board
        button_px = self.shell.layout.button_px
        if board is None or not board.columns:
            return super().sheets(tiles, area)
        grid = board.grid()
        buttons = dict(zip(map(id, board.tiles or ()), tiles, strict=True))
        rows = _count_per_sheet(len(grid), area.height / button_px)
        columns = _count_per_sheet(board.columns, area.width / button_px)
        cell = (
            min(area.width / columns, _LARGEST_CELL * button_px),
            min(area.height / rows, _LARGEST_CELL * button_px),
        )
        cells = Rect.around(area.centre, columns * cell[0], rows * cell[1]).grid(columns, rows)
        parts: dict[tuple[int, int], list[tuple[Button, Rect]]] = {}
        for y, row in enumerate(grid):
            for x, tile in enumerate(row):
                if tile is not None:
                    placed = buttons[id(tile)], cells[y % rows * columns + x % columns]
                    parts.setdefault((y // rows, x // columns), []).append(placed)
        return [parts[key] for key in sorted(parts)] or [[]]

    def actions(self) -> Sequence[Button]:
        return [
            Button("say_yes", tr("Yes"), "thumb-up-outline", partial(self.talker.say, tr("Yes")), prior=3),
            Button("say_no", tr("No"), "thumb-down-outline", partial(self.talker.say, tr("No")), prior=3),
            self.talker.stop_button(),
        ]

    def open_board(self, board: Tile) -> None:
        self.shell.open(TalkScreen(self.talker, board))

    def _use(self, tile: Tile) -> None:
        board = self.talker.boards.find(tile.link)
        stack = self.shell.stack
        if board is None or tile.says or tile.sound:
            self.talker.use(tile)
        if board is None:
            return
        if not any(isinstance(screen, TalkScreen) and screen.board is board for screen in stack):
            self.open_board(board)
        while getattr(stack[-1], "board", None) is not board:  # links in a circle pile up no screens
            stack[-1].close()


def _count_per_sheet(count: int, room: float) -> int:
    """How many of `count` rows or columns go on each sheet."""
    return math.ceil(count / math.ceil(count / max(1, int(room + 0.05))))


class TalkKeyboardScreen(KeyboardScreen):
    """A keyboard whose OK speaks the text."""

    name = "talk_keyboard"
    interrupts = True

    def __init__(self, talker: Talker) -> None:
        request = TextRequest(tr("Talk"), lambda _text, _submit: None, draft=_DRAFT, sentences=True)
        super().__init__(talker.shell, request)
        self._talker = talker
        self._learned = ""

    def finishing_buttons(self) -> list[Button]:
        read = Button(
            "read_aloud",
            tr("Read aloud"),
            "volume-high",
            partial(self.finish, True),
            style="primary",
            prior=3,
        )
        stop = replace(self._talker.stop_button(), style="primary")
        return [
            Button("new_sentence", tr("New sentence"), "eraser", self._start_anew),
            stop if stop.enabled else read,
        ]

    def finish(self, submit: bool) -> None:
        text = self.editor.finished_text.strip()
        if text:
            self.shell.profile.words.learn(text.removeprefix(self._learned))
            self.shell.profile.words.sentences.add(text.removeprefix(self._learned))
            self.shell.profile.drafts.remove(_DRAFT)
            self._learned = text
            self._talker.say(text, in_view=False)

    def _answer_buttons(self, count: int) -> list[Button]:
        """Suggests whole sentences that were said before, and that continue what is being written."""
        editor = self.editor
        begun = editor.before.removeprefix(self._learned).lstrip()
        return [
            Button(
                f"word:{sentence}",
                sentence,
                "",
                partial(self._edit, sentence, partial(editor.rewrite, len(begun), f"{sentence} ", True)),
                kind="word",
                text=sentence,
                prior=6,
            )
            for sentence in self.shell.profile.words.sentences.going_on_from(begun, _SUGGESTED_SENTENCES)
        ]

    def _start_anew(self) -> None:
        self.editor.set_text("")
        self.shell.profile.drafts.remove(_DRAFT)
        self._learned = ""

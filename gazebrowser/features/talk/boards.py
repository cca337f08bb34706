"""The talk boards, and the keyboard that speaks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.adding import add_phrase_button
from gazebrowser.features.talk.history import history_button
from gazebrowser.features.talk.pictures import BoardScreen
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.view import Button, Text, View

_LARGE_TEXT_SIZE = 2.6
_LONGEST_IN_BAR = 90  # characters
_LARGEST_CELL = 4.0  # of a grid's cell, in buttons


class TalkScreen(BoardScreen):
    """Shows a board of phrases, and says the one chosen."""

    name = "talk"
    icon = "account-voice"
    interrupts = True
    shows_warning = True
    tile_size = (1.45, 1.1)

    def __init__(self, talker: Talker, board: Tile | None = None) -> None:
        super().__init__(talker.shell, talker.boards)
        self.talker = talker
        self.board = board

    def title(self) -> str:
        return self.board.words if self.board else tr("Talk")

    def tile_area(self, view: View) -> Rect:
        layout = self.shell.layout
        if self._has_sentence_bar:
            return self._add_sentence_bar(view)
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

    def shown_tiles(self) -> Sequence[Tile]:
        boards = self.talker.boards
        return [*boards.urgent, *boards.first] if self.board is None else self.board.tiles or ()

    def make_buttons(self) -> Sequence[Button]:
        talker = self.talker
        if self.board is not None:
            buttons = [talker.button_for(tile, partial(self._use, tile)) for tile in self.board.tiles or ()]
            undone_by = "sentence_back" if self._has_sentence_bar else ""
            return [replace(button, undone_by=undone_by) for button in buttons]
        urgent = [talker.button_for(tile, partial(self._use, tile)) for tile in talker.boards.urgent]
        boards = [talker.button_for(board, partial(self.open_board, board)) for board in talker.boards.first]
        keyboard = Button("keyboard", tr("Write"), "keyboard-outline", partial(talker.write, ""))
        return [*urgent, keyboard, history_button(talker), *boards]

    def add_panels(
        self, view: View, left: Sequence[Button | None] = (), right: Sequence[Button | None] = ()
    ) -> View:
        adding = (
            [] if self.board is None or self.talker.practice else [add_phrase_button(self.talker, self.board)]
        )
        return super().add_panels(view, left or adding, right)

    def arrange(self, tiles: Sequence[Button], area: Rect) -> list[list[tuple[Button, Rect]]]:
        """Returns the buttons of each sheet, with their places.

        A board with a grid keeps it. One that is too fine for the buttons' size is cut into equal parts.
        """
        board = self.board
        button_px = self.shell.layout.button_px
        if board is None or not board.columns:
            return super().arrange(tiles, area)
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
        return [*self.talker.yes_and_no(), self.talker.stop_button()]

    def open_board(self, board: Tile) -> None:
        self.shell.open(TalkScreen(self.talker, board))

    @property
    def _has_sentence_bar(self) -> bool:
        return self.board is not None and self.board.has_sentence_bar

    def _add_sentence_bar(self, view: View) -> Rect:
        """Puts the sentence and its three buttons above the tiles, and returns the room that is left."""
        layout = self.shell.layout
        talker = self.talker
        sentence = talker.sentence
        bar, area = layout.content.split_top(layout.button_px)
        columns = max(4, int(bar.width / layout.button_px / 1.15))
        cells = layout.in_reading_order(bar.grid(columns, 1), bar)
        buttons = [
            Button(
                "sentence_clear",
                tr("Clear"),
                "eraser",
                sentence.clear if sentence.text else None,
                undone_by="sentence_back",
            ),
            Button("sentence_back", tr("Undo"), "undo", sentence.undo if sentence.can_undo else None),
            Button(
                "sentence_speak",
                tr("Speak"),
                "volume-high",
                talker.say_built_sentence if sentence.text else None,
                style="primary",
            ),
        ]
        view.place(buttons, cells[-3:])
        words = cells[0].union(cells[-4]).inset(layout.look.gap)
        if sentence.text:
            view.texts.append(Text(words, sentence.text[-_LONGEST_IN_BAR:], 1.5, bold=True))
        else:
            last = talker.said[-1] if talker.said else tr("Choose words to build a sentence.")
            view.texts.append(Text(words, last, 1.2, "soft_ink"))
        return area

    def _use(self, tile: Tile) -> None:
        board = self.talker.boards.find(tile.link)
        stack = self.shell.stack
        if board is None or tile.says or tile.sound or tile.actions:
            self.talker.use(tile, self._has_sentence_bar)
        if board is None:
            return
        if not any(isinstance(screen, TalkScreen) and screen.board is board for screen in stack):
            self.open_board(board)
        while getattr(stack[-1], "board", None) is not board:  # links in a circle pile up no screens
            stack[-1].close()


def _count_per_sheet(count: int, room: float) -> int:
    """How many of `count` rows or columns go on each sheet."""
    return math.ceil(count / math.ceil(count / max(1, int(room + 0.05))))

"""Plain text in large type, a page at a time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import Align
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, Text, View
from gazebrowser.text.paging import Block, Position, page_from

_LINE_EM = 36  # the longest line
_RIGHT_TO_LEFT_MARK = "\u200f"


class ReadingScreen(Screen):
    """The base of the screens that turn the pages of a text."""

    def __init__(
        self, shell: Shell, title: str, blocks: Sequence[Block], start: Position | None = None
    ) -> None:
        super().__init__(shell)
        self.blocks = blocks
        self.position = start or Position()
        self.shown: list[Block] = []
        self.next: Position | None = None
        self._title = title
        self._earlier: list[Position] = []

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(self._title, "book-open-variant", f"{self.position.block / max(1, len(self.blocks)):.0%}")
        self.shown, self.next = self._page_at(self.position)
        remark_place, column = self._places
        for index, block in enumerate(self.shown, self.position.block):
            place, column = column.split_top(self._height_of(block))
            leftward = self._runs_leftward(index)
            align: Align = "start" if leftward == layout.look.right_to_left else "end"
            words = _RIGHT_TO_LEFT_MARK + block.text if leftward and block.text[:1].isascii() else block.text
            view.texts.append(
                Text(place, words, self._size_of(block), bold=block.is_heading, align=align, top=True)
            )
        if remark := self.remark():
            view.texts.append(Text(remark_place, remark, role="accent", bold=True, top=True))
        turns = [
            Button(
                "previous",
                tr("Previous"),
                "chevron-up",
                self._turn_back if self.position != Position() else None,
                undone_by="next",
            ),
            Button(
                "next",
                tr("Next"),
                "chevron-down",
                self.turn if self.next else None,
                style="primary",
                prior=4,
                undone_by="previous",
            ),
        ]
        view.place(turns, layout.right_slots[-2:])
        return self.add_panels(view, self._size_buttons(), self.actions())

    def remark(self) -> str:
        """Returns what the reader must know of the text, such as that it is not complete. Each page shows it."""
        return ""

    def actions(self) -> list[Button]:
        """Returns the buttons that act on the text from the present position on."""
        rest = list(self.blocks[self.position.block :])
        if rest:
            rest[0] = Block(False, " ".join(rest[0].text.split(" ")[self.position.word :]))
        return [make(spoken_text(rest, self.remark())) for make in self.shell.text_actions]

    def show_text(self, blocks: Sequence[Block]) -> None:
        """Shows another text, from its start."""
        self.blocks = blocks
        self._earlier.clear()
        self.go_to(Position())

    def turn(self) -> None:
        """Goes to the next page, if there is one."""
        if self.next is not None:
            self._earlier.append(self.position)
            self.go_to(self.next)

    def go_to(self, position: Position) -> None:
        self.position = position

    def _size_buttons(self) -> list[Button]:
        settings = self.shell.settings
        size = settings.number("reading.text_percent")
        larger = partial(settings.set, "reading.text_percent", size + 20)
        smaller = partial(settings.set, "reading.text_percent", size - 20)
        return [
            Button("larger", tr("Larger"), "format-font-size-increase", larger if size <= 280 else None),
            Button("smaller", tr("Smaller"), "format-font-size-decrease", smaller if size >= 120 else None),
        ]

    @property
    def _column(self) -> Rect:
        # The margin keeps a reader's eye off the panels.
        look = self.shell.layout.look
        area = self.shell.layout.page.inset(1.5 * look.degree, 0.6 * look.degree)
        return Rect.around(
            area.centre, min(area.width, _LINE_EM * look.em * self._size_of(Block(False, ""))), area.height
        )

    @property
    def _places(self) -> tuple[Rect, Rect]:
        """The places of the remark and of the text."""
        column = self._column
        look = self.shell.layout.look
        remark_px = look.text_height(self.remark(), column.width, bold=True)
        return column.split_top(remark_px + look.em if remark_px else 0)

    def _runs_leftward(self, index: int) -> bool:
        """Whether most letters of a block and its neighbours are Hebrew or Arabic. Its own count most."""
        near = [*self.blocks[max(index - 1, 0) : index + 2], self.blocks[index], self.blocks[index]]
        letters = [letter for block in near for letter in block.text[:200] if letter.isalpha()]
        return sum("\u0590" <= letter <= "\u08ff" for letter in letters) > len(letters) / 2

    def _size_of(self, block: Block) -> float:
        return self.shell.settings.number("reading.text_percent") / 100 * (1.25 if block.is_heading else 1)

    def _height_of(self, block: Block) -> float:
        look = self.shell.layout.look
        size = self._size_of(block)
        text_px = look.text_height(block.text, self._column.width, size, block.is_heading)
        return text_px + 0.5 * look.line_height(size)

    def _page_at(self, position: Position) -> tuple[list[Block], Position | None]:
        return page_from(self.blocks, position, self._places[1].height, self._height_of)

    def _turn_back(self) -> None:
        if self._earlier:
            self.go_to(self._earlier.pop())
            return
        # Opened in the middle: page forward to here from a little earlier.
        start = Position(max(0, self.position.block - 30))
        while (following := self._page_at(start)[1]) is not None and following < self.position:
            start = following
        self.go_to(start)


def spoken_text(blocks: Sequence[Block], remark: str) -> str:
    """Returns the text to read aloud. The remark comes first, since a listener may stop before the end."""
    return "\n".join(filter(None, [remark, *(block.text for block in blocks)]))

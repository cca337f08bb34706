"""A book in large type. It keeps the place, and turns its pages while it is read aloud."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.features.media.stored.books import Book
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.reading import ReadingScreen, spoken_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.text.paging import Position

_PARTS = 20  # a book that has no headings is listed in this many parts


class BookScreen(ReadingScreen):
    """Shows one page of a book."""

    name = "book"
    needs = "a book"

    def __init__(
        self, talker: Talker, book: Book, start: Position, keep: Callable[[Position], object]
    ) -> None:
        super().__init__(
            talker.shell, book.title, book.blocks, start if start.block < len(book.blocks) else None
        )
        self._talker = talker
        self._keep = keep

    def closed(self) -> None:
        self._talker.speech.stop()

    def actions(self) -> list[Button]:
        read = Button("read_aloud", tr("Read aloud"), "volume-high", self._read)
        contents = Button(
            "contents", tr("Contents"), "format-list-bulleted", lambda: self.shell.open(ContentsScreen(self))
        )
        return [self._talker.stop_button() if self._talker.speech.speaking else read, contents]

    def go_to(self, position: Position) -> None:
        super().go_to(position)
        self._keep(position)
        if self._talker.speech.speaking:
            self._read()

    def _read(self) -> None:
        self.compose()
        remark = self.remark() if self.position == Position() else ""
        self._talker.speak(spoken_text(self.shown, remark), self._page_read)

    def _page_read(self, spoken: bool) -> None:
        if spoken and self.next is not None:
            self.turn()
            self._read()


class ContentsScreen(TileScreen):
    """Lists a book's headings."""

    name = "book_contents"
    needs = "a book"
    icon = "format-list-bulleted"
    tile_size = (2.2, 1.0)

    def __init__(self, book: BookScreen) -> None:
        super().__init__(book.shell)
        self._book = book

    def title(self) -> str:
        return tr("Contents")

    def tiles(self) -> Sequence[Button]:
        blocks = self._book.blocks
        headings = [index for index, block in enumerate(blocks) if block.is_heading]
        # A bare number above a title would be a second tile for the same place.
        titles = [
            at
            for at in headings
            if not (blocks[at].text.isdigit() and at + 1 < len(blocks) and blocks[at + 1].is_heading)
        ]
        starts = titles or range(0, len(blocks), math.ceil(len(blocks) / _PARTS))
        return [
            Button(
                f"chapter:{index}",
                blocks[index].text[:100],
                "",
                partial(self._go, index),
                detail=f"{index / len(blocks):.0%}",
            )
            for index in starts
        ]

    def _go(self, index: int) -> None:
        self.close()
        self._book.go_to(Position(index))

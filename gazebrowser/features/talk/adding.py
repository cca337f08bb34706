"""Adding a phrase on the board itself: its words, and then its symbol."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.features.talk.pictures import symbol_picture
from gazebrowser.features.talk.recording import record_button
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.stored.symbols import find_symbols
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button

_OFFERED_SYMBOLS = 12


def add_phrase_button(talker: Talker, board: Tile) -> Button:
    def add(text: str) -> None:
        if text and board.tiles is not None:
            tile = Tile.new(text)
            tile.colour = board.colour
            board.tiles.append(tile)
            talker.boards.save()
            talker.shell.open(SymbolScreen(talker, tile))

    ask = partial(ask_text, talker.shell, tr("The new phrase"), add)
    return Button("add_phrase", tr("Add a phrase"), "plus", ask, style="quiet", prior=0.2)


class SymbolScreen(TileScreen):
    """Offers the symbols that suit a tile's words, or another word."""

    name = "symbols"
    icon = "shape-outline"
    needs = "a tile"
    tile_size = (1.2, 1.1)

    def __init__(self, talker: Talker, tile: Tile) -> None:
        super().__init__(talker.shell)
        self._talker = talker
        self._tile = tile
        self._found: list[str] = []
        self._search(tile.words)

    def title(self) -> str:
        return self._tile.words

    def message(self) -> str:
        return tr("Choose its symbol.") if self._found else tr("No symbol was found for those words.")

    def empty_hint(self) -> str:
        return tr("Search for one plain word, such as “tea”.")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"symbol:{name}",
                str(number),
                "",
                partial(self._choose, name),
                style="symbol",
                picture=symbol_picture(name),
            )
            for number, name in enumerate(self._found, 1)
        ]

    def actions(self) -> Sequence[Button]:
        shell = self.shell
        search = partial(ask_text, shell, tr("A word for the symbol"), self._search)
        return [
            Button("search", tr("Search"), "magnify", search),
            Button("no_symbol", tr("No symbol"), "close", partial(self._choose, "")),
            record_button(self._talker, self._tile),
        ]

    def _search(self, text: str) -> None:
        self._found = find_symbols(text, self.shell.settings.text("language"), _OFFERED_SYMBOLS)

    def _choose(self, name: str) -> None:
        self._tile.symbol = name
        if name:
            self._tile.picture = ""
            self._tile.licences.pop("images", None)
        self._talker.boards.save()
        self.close()

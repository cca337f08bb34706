"""The person's talk boards."""

from __future__ import annotations

import re
import secrets
from dataclasses import asdict, dataclass, field
from typing import Any

from gazebrowser.core.json_data import typed
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.stored.default_boards import BOARDS, LATER_BOARDS, URGENT, URGENT_COLOUR, Board
from gazebrowser.profile.documents import Documents, parse_document

_FILE = "boards.json"
VERSION = 3
MOST_ROWS = 100  # and columns


@dataclass
class Tile:
    """A phrase on a board. A tile that has `tiles` of its own is a board."""

    id: str
    text: str
    icon: str = "chat-outline"
    picture: str = ""  # a file in the profile's `pictures` folder
    built_in: bool = False  # its text is ours, and follows the language
    tiles: list[Tile] | None = None
    colour: str = ""  # #rrggbb
    border: str = ""
    says: str = ""  # if more than its text
    sound: str = ""  # a file in the profile's `sounds` folder, played in place of the voice
    urgent: bool = False  # it also stands on Talk's first page
    link: str = ""  # the id of the board that it opens
    cell: int = -1  # in its board's grid, counted row by row
    rows: int = 0  # of a board that keeps a grid
    columns: int = 0
    home: str = ""  # of a board that is reached by links: the board where they start
    symbol: str = ""  # one of the shipped symbols, which shows if there is no picture
    has_sentence_bar: bool = False  # of a board whose tiles build a sentence
    # What it does to that sentence, as Open Board Format writes it: ":clear", "+s" and the like.
    actions: list[str] = field(default_factory=list)
    # The licences of its board, picture and sound, as they were imported.
    licences: dict[str, dict[str, str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not all(re.fullmatch("(#[0-9a-fA-F]{6})?", colour) for colour in (self.colour, self.border)):
            raise ValueError("a colour is not #rrggbb")
        sides_fit = 0 <= self.rows <= MOST_ROWS and 0 <= self.columns <= MOST_ROWS
        if not (sides_fit and self.cell < MOST_ROWS**2):
            raise ValueError(f"a grid has at most {MOST_ROWS} rows and columns")

    @classmethod
    def new(cls, text: str, is_board: bool = False) -> Tile:
        return cls(
            secrets.token_hex(4),
            text,
            "view-grid-outline" if is_board else "chat-outline",
            tiles=[] if is_board else None,
        )

    @property
    def words(self) -> str:
        return tr(self.text) if self.built_in else self.text

    @property
    def is_emergency(self) -> bool:
        """Whether it is the phrase for breathing, suction or strong pain, even if reworded or imported again.

        `urgent` alone does not say so, since a carer also sets it to put "Thank you" on the first page.
        """
        if self.id in URGENT and (self.built_in or self.urgent):
            return True
        return any(
            self.words == tr(one.text) for board in BOARDS for one in board.phrases if one.id in URGENT
        )

    def grid(self, usual_columns: int = 4) -> list[list[Tile | None]]:
        """Returns a board's rows. Tiles with no cell of their own take the free ones after the last."""
        tiles = self.tiles or []
        columns = self.columns or usual_columns
        placed = {tile.cell: tile for tile in tiles if tile.cell >= 0 and self.columns}
        others = [tile for tile in tiles if placed.get(tile.cell) is not tile]
        placed.update(enumerate(others, max(placed, default=-1) + 1))
        rows = max(self.rows, max(placed, default=0) // columns + 1)
        return [[placed.get(row * columns + column) for column in range(columns)] for row in range(rows)]


def default_boards() -> list[Tile]:
    return [_shipped(board) for board in BOARDS]


def _shipped(board: Board) -> Tile:
    title, *tiles = [
        Tile(
            one.id,
            one.text,
            one.icon,
            built_in=True,
            symbol=one.symbol,
            urgent=one.id in URGENT,
            colour=URGENT_COLOUR if one.id in URGENT else board.colour,
        )
        for one in (board.title, *board.phrases)
    ]
    title.tiles = tiles
    return title


def _add_colours(boards: list[Tile]) -> None:
    """Gives the shipped boards of version 1 their colours, and marks their urgent tiles."""
    colours = {board.title.id: board.colour for board in BOARDS}
    for board in boards:
        board.colour = colours.get(board.id, "")
        for tile in board.tiles or ():
            tile.urgent = tile.id in URGENT
            tile.colour = URGENT_COLOUR if tile.urgent else board.colour


def _add_symbols_and_later_boards(boards: list[Tile]) -> None:
    """Brings the boards of version 2 up to date. A tile that was reworded keeps its icon."""
    symbols = {one.id: one.symbol for board in BOARDS for one in (board.title, *board.phrases)}
    for tile in (one for board in boards for one in (board, *(board.tiles or ()))):
        tile.symbol = symbols.get(tile.id, "") if tile.built_in else ""
    boards += [_shipped(board) for board in LATER_BOARDS]


def parse_boards(data: dict[str, Any]) -> list[Tile]:
    boards = typed(list[Tile], data["boards"])
    if not any("urgent" in board for board in data["boards"]):
        _add_colours(boards)
    if not data.get("has_symbols"):
        _add_symbols_and_later_boards(boards)
    return boards


@dataclass
class Boards:
    """Loads and saves the talk boards."""

    documents: Documents
    all: list[Tile] = field(init=False)
    changes: int = 0  # counts the saves, so that a screen knows when to lay its tiles out anew

    def __post_init__(self) -> None:
        stored = self.documents.load(_FILE, VERSION, parse_boards)
        self.all = default_boards() if stored is None else stored

    @property
    def first(self) -> list[Tile]:
        """The boards on Talk's first page. The others are reached by links."""
        ids = {board.id for board in self.all}
        return [board for board in self.all if board.home not in ids]

    @property
    def urgent(self) -> list[Tile]:
        return [tile for board in self.all for tile in board.tiles or () if tile.urgent]

    def find(self, board_id: str) -> Tile | None:
        return next((board for board in self.all if board.id == board_id), None)

    def add(self, boards: list[Tile]) -> None:
        self.all += boards
        self.save()

    def save(self) -> None:
        self.changes += 1
        boards = [_without_usual(asdict(board)) for board in self.all]
        self.documents.save(_FILE, VERSION, {"boards": boards, "has_symbols": True})


_USUAL = asdict(Tile("", ""))


def _without_usual(board: dict[str, Any]) -> dict[str, Any]:
    """Drops the default values from a board's tiles, since a large set has tens of thousands of them."""
    tiles = [
        {key: value for key, value in tile.items() if value != _USUAL[key] or key in ("id", "text")}
        for tile in board["tiles"] or ()
    ]
    return {**board, "tiles": None if board["tiles"] is None else tiles}


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_document(content, name, VERSION, parse_boards)

"""Arranges the targets of a Scene in a matrix of cells."""

from __future__ import annotations

import itertools
import math
import string
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from typing import NamedTuple

import numpy as np

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Gesture, Role, Target
from gazebrowser.core.wording import tr
from gazebrowser.decoding.p300.epochs import Mask

MOST_CELLS = 84
NOWHERE = Rect(0, 0, 0, 0)
UNDO = "undo"
# The smallest cells. A key shows one letter, and any other cell needs room for a name.
LEAST_KEY_DEG = 1.7
LEAST_CELL_DEG = 2.2
_SUGGESTIONS = 5
_TOUCHING_PX = 4
_SLACK = 6  # a cut between regions may move by this fraction of a region, to fall between two lines
Shape = tuple[int, int]  # rows, columns
_LARGEST: Shape = (12, 9)


class Cell(NamedTuple):
    """One place of the matrix: a target, or a region that holds several."""

    target: Target
    hint: str = ""
    members: tuple[str, ...] = ()  # of a region: the ids of the targets in it


@dataclass(frozen=True)
class Matrix:
    """Cells in rows and columns. Any further cells are a screen's tiles, which flash where they stand."""

    rows: int
    columns: int
    cells: tuple[Cell | None, ...]  # row by row, and then the tiles; None is blank
    cornered: bool = False  # it reaches into the corners of its area, so that those cells keep their places

    @classmethod
    def of(cls, cells: Sequence[Cell | None]) -> Matrix:
        rows, columns = shape_for(len(cells))
        return cls(rows, columns, (*cells, *[None] * (rows * columns - len(cells))))

    @classmethod
    def with_corners(
        cls,
        corners: Sequence[Cell | None],
        cells: Sequence[Cell | None],
        largest: Shape,
        tiles: Sequence[Cell],
    ) -> Matrix:
        """Returns the smallest matrix that holds the cells, with four fixed ones in its corners."""
        rows, columns = shape_for(len(corners) + len(cells), largest)
        count = rows * columns
        fixed = dict(zip((0, columns - 1, count - columns, count - 1), corners, strict=True))
        rest = iter(cells)
        grid = [fixed[at] if at in fixed else next(rest, None) for at in range(count)]
        return cls(rows, columns, (*grid, *tiles), cornered=True)

    @property
    def flashes_a_repetition(self) -> int:
        return self.rows + self.columns

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell]

    @property
    def tiles(self) -> list[Target]:
        return [cell.target for cell in self.cells[self.rows * self.columns :] if cell]

    def index_of(self, target_id: str) -> int | None:
        return next((at for at, cell in enumerate(self.cells) if cell and cell.target.id == target_id), None)

    def share_in_place(self, before: Matrix) -> float:
        """Returns the share of its cells that stood in the same place in `before`."""
        if (self.rows, self.columns) != (before.rows, before.columns) or not self.filled:
            return 0.0
        pairs = zip(self.cells, before.cells, strict=False)
        return sum(new.target.id == old.target.id for new, old in pairs if new and old) / len(self.filled)

    def places(self, area: Rect) -> list[Rect]:
        """Returns each cell's rectangle.

        The grid's come first, nearly square and within `area`, and then the tiles'.
        """
        width = area.width / self.columns
        height = area.height / self.rows
        width, height = min(width, 1.4 * height), min(height, 1.25 * width)
        if not self.cornered:
            area = Rect.around(area.centre, self.columns * width, self.rows * height)
        across = (area.width - width) / (self.columns - 1)
        down = (area.height - height) / (self.rows - 1)
        grid = [
            Rect(area.x + column * across, area.y + row * down, width, height)
            for row in range(self.rows)
            for column in range(self.columns)
        ]
        return grid + [tile.rect for tile in self.tiles]

    @cached_property
    def beside(self) -> Mask:
        """A mask [cells, cells] of the pairs that are neighbours."""
        beside = np.zeros((len(self.cells), len(self.cells)), bool)
        for index, row in enumerate(beside):
            row[self.neighbours(index)] = True
        return beside

    def neighbours(self, index: int) -> list[int]:
        first_tile = self.rows * self.columns
        if index >= first_tile:
            tiles = dict(enumerate(self.tiles, first_tile))
            own = tiles.pop(index).rect
            sides = own.inset(-_TOUCHING_PX, _TOUCHING_PX), own.inset(_TOUCHING_PX, -_TOUCHING_PX)
            return [at for at, tile in tiles.items() if any(map(tile.rect.intersection, sides))]
        row, column = divmod(index, self.columns)
        around = ((row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1))
        return [y * self.columns + x for y, x in around if 0 <= y < self.rows and 0 <= x < self.columns]


def largest_shape(size_deg: tuple[float, float], least_deg: float) -> Shape:
    """Returns the largest matrix that fits a room of this width and height. Even a tiny room holds 4 by 3."""
    rows = min(max(int(size_deg[1] / least_deg), 4), _LARGEST[0])
    return rows, min(max(int(size_deg[0] / least_deg), 3), _LARGEST[1], MOST_CELLS // rows)


@cache
def shape_for(count: int, largest: Shape = _LARGEST) -> Shape:
    """Returns the shape for `count` cells that needs the fewest flashes for a repetition.

    Ties go to the fewest blank cells, and then to the upright shape.
    """
    shapes = [(max(3, -(-count // columns)), columns) for columns in range(3, largest[1] + 1)]
    allowed = [
        (rows, columns) for rows, columns in shapes if rows <= largest[0] and rows * columns <= MOST_CELLS
    ]
    return min(allowed, key=lambda shape: (shape[0] + shape[1], shape[0] * shape[1], shape[1]))


def hint_names() -> Iterator[str]:
    for length in itertools.count(1):
        yield from map("".join, itertools.product(string.ascii_uppercase, repeat=length))


def sort_out(targets: Iterable[Target]) -> tuple[list[Target], list[Target]]:
    """Splits the targets into those that need a hint, in reading order, and the commands."""
    hinted: list[Target] = []
    commands: list[Target] = []
    for target in targets:
        if target.gesture is Gesture.FOLLOW:
            continue
        if target.on_page or target.gesture is Gesture.AIM:
            hinted.append(target)
        else:
            commands.append(target)
    commands.sort(key=_place_among_commands)
    hinted.sort(key=lambda target: (target.rect.y // 16, target.rect.x))
    return hinted, commands


def _place_among_commands(target: Target) -> int:
    """Lasting commands come first, then the scrolling edges, and last those that come and go."""
    is_edge = target.gesture is Gesture.HOLD
    if target.role is Role.OCCASIONAL:
        return 2 if is_edge else 3
    return 1 if is_edge else 0


def corner_of(target: Target) -> int | None:
    """Returns the corner that a command keeps: 0 top left, 1 top right, 2 bottom left and 3 bottom right."""
    by_role = {Role.BACK: 0, Role.REST: 2}
    return {HELP: 1, UNDO: 3}.get(target.id, by_role.get(target.role))


def with_hints(targets: Sequence[Target], earlier: dict[str, str]) -> dict[str, str]:
    """Returns a hint for each target's id.

    A target that had one keeps it, so that a restless page does not rename its links.
    """
    kept = {target.id: earlier[target.id] for target in targets if target.id in earlier}
    taken = set(kept.values())
    free = (name for name in hint_names() if name not in taken)
    return {target.id: kept.get(target.id) or next(free) for target in targets}


def command_cells(commands: Sequence[Target]) -> list[Cell | None]:
    """Returns the commands' cells: keys, other commands, and then words.

    On a keyboard every key keeps its place from letter to letter, however many words are suggested.
    """
    keys = sorted(
        (target for target in commands if target.kind == "key"),
        key=lambda key: (not key.label.isalnum() or bool(key.icon), key.label.casefold()),
    )
    words: list[Cell | None] = [Cell(target) for target in commands if target.kind == "word"]
    others = [target for target in commands if target.kind not in ("key", "word")]
    return [
        *map(Cell, keys),
        *map(Cell, others),
        *words,
        *[None] * (_SUGGESTIONS - len(words) if keys else 0),
    ]


def folded(cells: Sequence[Cell | None], room: int, most_inside: int) -> list[Cell | None]:
    """Returns at most `room` cells. If there are more, the least likely ones are folded into groups."""
    if len(cells) <= room:
        return list(cells)
    targets = [cell.target for cell in cells if cell]
    if len(targets) <= room:
        return [*map(Cell, targets)]
    groups = min(room, -(-(len(targets) - room) // (most_inside - 1)))
    # By kind and not by prior, so that a key does not move from letter to letter.
    ranked = sorted(
        targets, key=lambda t: (t.kind == "key" and not (t.label.isalpha() or t.icon), t.kind == "command")
    )
    kept = {target.id for target in ranked[: room - groups]}
    rest = [target for target in targets if target.id not in kept]
    parts = [rest[len(rest) * at // groups : len(rest) * (at + 1) // groups] for at in range(groups)]
    return [
        *(Cell(target) for target in targets if target.id in kept),
        *(
            _region(f"group:{number}", " · ".join(t.label for t in part[:6]), part, icon="dots-horizontal")
            for number, part in enumerate(parts, 1)
        ),
    ]


def regions(targets: Sequence[Target], room: int, most_inside: int) -> list[Cell]:
    """Divides the targets into at most `room` bands of the page.

    Each band fits one matrix, unless there are too many targets even for that.
    """
    ordered = sorted(targets, key=lambda target: (target.rect.centre.y, target.rect.x))
    count = min(room, max(2, math.ceil(len(ordered) * (1 + 2 / _SLACK) / most_inside)))
    slack = len(ordered) // (_SLACK * count)

    def cut_near(even: int) -> int:
        """Returns the index of the widest gap near an even cut, which makes the regions easy to tell apart."""
        return max(
            range(even - slack, even + slack + 1),
            key=lambda at: (ordered[at].rect.centre.y - ordered[at - 1].rect.centre.y, -abs(at - even)),
        )

    cuts = [0, *(cut_near(len(ordered) * at // count) for at in range(1, count)), len(ordered)]
    return [
        _region(f"region:{number}", tr("Region"), ordered[start:end], str(number))
        for number, (start, end) in enumerate(itertools.pairwise(cuts), 1)
    ]


def _region(name: str, label: str, part: Sequence[Target], hint: str = "", icon: str = "") -> Cell:
    rect = reduce(Rect.union, (t.rect for t in part))
    prior = sum(t.prior for t in part)
    return Cell(Target(name, "command", label, rect, prior, icon=icon), hint, tuple(t.id for t in part))

"""How long the person needs to find their cell, from what is new in a matrix."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterator

from gazebrowser.features.p300.rules.matrix import Cell, Matrix
from gazebrowser.features.p300.rules.trial import Pace

# Cockburn, Gutwin and Greenberg (2007): finding one of n unfamiliar items takes 0.3 + 0.08 n seconds.
_FIRST_LOOK_S = 0.3
_EACH_NEW_CELL_S = 0.08
_USUAL_BETWEEN_S = 2.0  # the setting at which those times hold; a longer one stretches them
_LONGEST = 2.5  # times the setting
_MOST_KNOWN = 5000


class Familiarity:
    """Remembers the cells that the person has seen.

    A command or a key stays familiar in its place. A page's element or a word does so only for a moment.
    """

    def __init__(self) -> None:
        self._lasting: set[Hashable] = set()
        self._recent: deque[set[Hashable]] = deque(maxlen=2)

    def note(self, matrix: Matrix) -> None:
        seen = dict(_placed(matrix))
        if set(seen) not in self._recent:
            self._recent.append(set(seen))
        if len(self._lasting) > _MOST_KNOWN:
            self._lasting.clear()
        self._lasting.update(
            key for key, cell in seen.items() if not cell.hint and cell.target.kind != "word"
        )

    def count_new(self, matrix: Matrix) -> int:
        known = (self._lasting, *self._recent)
        return sum(not any(key in keys for keys in known) for key, _ in _placed(matrix))


def _placed(matrix: Matrix) -> Iterator[tuple[Hashable, Cell]]:
    grid_cells = matrix.rows * matrix.columns
    for index, cell in enumerate(matrix.cells):
        if cell is not None:
            place = (matrix.rows, matrix.columns, index) if index < grid_cells else cell.target.rect
            if cell.target.kind == "key":  # a capital is found where its small letter was
                yield (cell.target.id.casefold(), place), cell
            else:
                yield (cell.target.id, cell.target.meaning, cell.members[:1], place), cell


def finding_s(new_cells: int, pace: Pace) -> float:
    """Returns the pause for a matrix with so many new cells."""
    usual_s = _FIRST_LOOK_S + _EACH_NEW_CELL_S * new_cells
    return min(
        max(usual_s * pace.between_s / _USUAL_BETWEEN_S, pace.short_between_s), _LONGEST * pace.between_s
    )

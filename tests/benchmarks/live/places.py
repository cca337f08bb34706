"""Names for the parts of a surface."""

from typing import NamedTuple


class Place(NamedTuple):
    """A part of a surface, which has no element of its own. It stands wherever an element's name can."""

    surface: str
    # Left, top, width and height: as shares of the surface's box, or an expression that gives them in
    # pixels from its corner.
    part: tuple[float, float, float, float] | str

    def __str__(self):
        return f"a place of {self.surface}"


def square(board, name):
    """A square of a chess board that is seen from White's side."""
    return Place(board, ("abcdefgh".index(name[0]) / 8, (8 - int(name[1])) / 8, 1 / 8, 1 / 8))

"""Finds the cells of a board, a sheet or a seat plan in its picture. It knows no page and no Qt."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from gazebrowser.core.deferred import np
from gazebrowser.core.geometry import Rect

if TYPE_CHECKING:
    from numpy.typing import NDArray


Picture: TypeAlias = "NDArray[np.uint8]"  # [height, width, 3]

_SMALLEST_CELL_PX = 12
_MOST_CELLS = 900
_SAMPLES_ALONG_A_LINE = 90
_LINE_PERCENTILE = 62  # so a dotted line counts, and a row of words does not
_LEAST_CONTRAST = 5  # of 255
_LINE_WIDTH_PX = 5
_LEAST_INK = 16  # a colour this far from the background's is part of a shape
_FEWEST_SHAPES = 9


class Cell(NamedTuple):
    """One cell, in the picture's pixels."""

    column: int
    row: int
    rect: Rect


def find_cells(picture: Picture) -> list[Cell]:
    """Returns the cells row by row, or none if the picture shows no grid.

    A grid is either many shapes of one size on a plain background, or lines that run across the whole picture.
    """
    if min(picture.shape[:2]) < 3 * _SMALLEST_CELL_PX:
        return []
    cells = _equal_shapes(picture) or _between_lines(picture)
    return cells if len(cells) <= _MOST_CELLS else []


def holds_something(picture: Picture) -> bool:
    """Whether a cell's picture shows a piece, and not only its own colour."""
    height, width = picture.shape[:2]
    middle = picture[height // 6 : height - height // 6, width // 6 : width - width // 6].astype(np.int16)
    corner = picture[height // 12, width - 1 - width // 12].astype(np.int16)
    return bool(middle.size) and float((np.abs(middle - corner).max(axis=2) > 2 * _LEAST_INK).mean()) > 0.05


def differs(first: Picture, second: Picture) -> bool:
    """Whether a person would see a difference between two pictures of one place."""
    if first.shape != second.shape or not first.size:
        return True
    changed = np.abs(first.astype(np.int16) - second).max(axis=2) > _LEAST_CONTRAST
    return int(changed.sum()) > 20


def _between_lines(picture: Picture) -> list[Cell]:
    across = _edges(picture)
    down = _edges(picture.swapaxes(0, 1))
    sizes = sorted({round(end - start) for edges in (across, down) for start, end in _spans(edges)})
    columns = _spans(_even_edges(across, sizes))
    rows = _spans(_even_edges(down, sizes))
    if min(len(columns), len(rows)) < 2 or len(columns) * len(rows) < _FEWEST_SHAPES:
        return []
    if not (_are_regular(rows) or (_are_regular(columns) and len(rows) > 2)):
        return []
    return [
        Cell(column, row, Rect(left, top, right - left, bottom - top))
        for row, (top, bottom) in enumerate(rows)
        for column, (left, right) in enumerate(columns)
    ]


def _edges(picture: Picture) -> list[float]:
    """Returns the places of the picture's upright lines, and of its two sides."""
    height, width = picture.shape[:2]
    # Uneven steps, so that they cannot fall in step with the gaps of a dotted line.
    heights = (np.arange(_SAMPLES_ALONG_A_LINE) * 0.6180339887 % 1 * height).astype(int)
    steps = np.abs(np.diff(picture[heights].astype(np.int16), axis=1)).max(axis=2)
    strength = np.percentile(steps, _LINE_PERCENTILE, axis=0)
    # Grain and photographs have steps everywhere, and a line must stand out from them.
    is_line = strength >= max(_LEAST_CONTRAST, 3 * float(np.median(strength)))
    places = np.flatnonzero(is_line) + 1
    groups = np.split(places, np.flatnonzero(np.diff(places) > _LINE_WIDTH_PX) + 1)
    lines = [float(group[0] + group[-1]) / 2 for group in groups if group.size]
    return [0.0, *lines, float(width)]


def _even_edges(edges: list[float], sizes: list[int]) -> list[float]:
    """Returns the edges that stand at one of these distances all the way across, or else all of them.

    That leaves out the lines which a row of like pieces makes inside its squares.
    """
    length = edges[-1]
    for size in (one for one in sizes if 3 * one <= length + _LINE_WIDTH_PX):
        for start in (one for one in edges if one < size):
            chain = [start]
            for edge in edges:
                if abs(edge - chain[-1] - size) <= _LINE_WIDTH_PX / 2 + 1:
                    chain.append(edge)
            if len(chain) > 3 and length - chain[-1] < size:
                return sorted({0.0, *chain, length})
    return edges


def _spans(edges: list[float]) -> list[tuple[float, float]]:
    return [(start, end) for start, end in itertools.pairwise(edges) if end - start >= _SMALLEST_CELL_PX]


def _are_regular(spans: list[tuple[float, float]]) -> bool:
    """Whether at least three spans, and most of them, are of one size."""
    sizes = np.array([end - start for start, end in spans])
    usual = float(np.median(sizes))
    alike = int((np.abs(sizes - usual) <= max(2.5, 0.06 * usual)).sum())
    return alike >= max(3, 0.6 * len(sizes))


def _equal_shapes(picture: Picture) -> list[Cell]:
    """Returns the shapes that stand in rows, if most of them are of one size, as seats are."""
    margin = 4  # leaves out a frame
    inner = picture[margin:-margin:2, margin:-margin:2]
    background = np.median(np.concatenate([inner[0], inner[-1], inner[:, 0], inner[:, -1]]), axis=0)
    ink = np.abs(inner.astype(np.int16) - background.astype(np.int16)).max(axis=2) > _LEAST_INK
    shapes = [
        Rect(margin + 2 * left, margin + 2 * top, 2 * (right - left), 2 * (bottom - top))
        for top, bottom in _runs(ink.any(axis=1))
        for left, right in _runs(ink[top:bottom].any(axis=0))
    ]
    large = [one for one in shapes if min(one.width, one.height) >= _SMALLEST_CELL_PX]
    if len(large) < _FEWEST_SHAPES:
        return []
    width = float(np.percentile([one.width for one in large], 60))
    height = float(np.median([one.height for one in large]))
    alike = [
        one for one in large if abs(one.width - width) <= 3 + 0.05 * width and abs(one.height - height) <= 6
    ]
    tops = sorted({one.y for one in alike})
    if len(alike) < max(_FEWEST_SHAPES, 0.6 * len(large)) or len(tops) < 2 or not 0.5 < width / height < 2.5:
        return []
    return [
        Cell(column, row, rect)
        for row, top in enumerate(tops)
        for column, rect in enumerate(one for one in alike if one.y == top)
    ]


def _runs(marked: NDArray[np.bool_] | np.bool_) -> list[tuple[int, int]]:
    """Returns the start and the end of each run of True."""
    edges = np.flatnonzero(np.diff(np.concatenate([[False], marked, [False]]))).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))

"""Turns a page's surfaces into targets: the cells of a grid, or else the surface as one thing to point at."""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PyQt6.QtCore import QObject, QTimer

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.scene import Target
from gazebrowser.core.wording import tr
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.grids import Cell, find_cells
from gazebrowser.web.targets import Element, PageTarget, PlacedSurface
from gazebrowser.web.view import WebView

# A canvas tells nobody when it draws. So after a change it is looked at again and again, ever more rarely.
_PAUSES_MS = (80, 300, 700, 1500, 3000)
_CELL_PRIOR = 0.7
_Words = tuple[str, str, str]  # what a cell holds, and what its column and its row are called


class _Grid(NamedTuple):
    """The cells of one surface that a click can reach. Places count in CSS pixels from the surface's corner."""

    cells: list[tuple[Cell, _Words]]

    @property
    def is_board(self) -> bool:
        """Whether its cells are squares that touch, as those of a game are."""
        rects = [cell.rect for cell, _ in self.cells]
        squares = [one for one in rects if abs(one.width - one.height) <= 0.08 * one.width]
        whole = rects[0].union(rects[-1])
        return len(squares) > 0.6 * len(rects) and sum(one.area for one in rects) > 0.8 * whole.area


class Surfaces(QObject):
    """Keeps the grids of the surfaces that a page shows."""

    def __init__(self, view: WebView, bridge: Bridge, shown: Callable[[Rect], list[PlacedSurface]]) -> None:
        super().__init__(view)  # type: ignore[arg-type]
        self.changed: Hook[[]] = Hook()
        self._view = view
        self._bridge = bridge
        self._shown = shown
        self._grids: dict[Element, _Grid] = {}
        self._checksums: dict[Element, int] = {}  # of the picture that each was last looked for in
        self._looks = 0
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)

    def look_soon(self) -> None:
        """Call it when a surface may have changed."""
        self._looks = 0
        if not self._timer.isActive() or self._timer.remainingTime() > _PAUSES_MS[0]:
            self._timer.start(_PAUSES_MS[0])

    def added_to(self, targets: list[PageTarget], viewport: Rect) -> list[PageTarget]:
        """Returns the page's targets together with those of its surfaces."""
        for surface in self._shown(viewport):
            grid = self._grids.get(surface.element)
            if grid and (with_cells := _with_cells(targets, surface, grid)):
                targets = with_cells
            elif surface.pointed and not surface.pans:
                targets = _with_surface(targets, surface)
        return targets

    def _look(self) -> None:
        surfaces = self._shown(Rect(0, 0, self._view.width(), self._view.height()))
        known = {surface.element for surface in surfaces}
        self._grids = {element: grid for element, grid in self._grids.items() if element in known}
        self._checksums = {element: one for element, one in self._checksums.items() if element in known}
        if not surfaces:
            return
        self._looks += 1
        self._timer.start(_PAUSES_MS[min(self._looks, len(_PAUSES_MS) - 1)])
        if self._view.isVisible():
            for surface in surfaces:
                self._measure(surface)

    def _measure(self, surface: PlacedSurface) -> None:
        area = Rect(*(round(value) for value in surface.rect))
        picture = self._view.picture(area)
        checksum = zlib.crc32(picture.tobytes(), hash(surface.placement) & 0xFFFFFFFF)
        if not picture.size or self._checksums.get(surface.element) == checksum:
            return
        self._checksums[surface.element] = checksum
        to_view = Placement(area.x, area.y, area.width / picture.shape[1])
        to_surface = to_view.within(surface.placement.inverse())
        cells = [cell._replace(rect=to_surface.rect(cell.rect)) for cell in find_cells(picture)]
        frame, number = surface.element
        keep = partial(self._keep, surface.element, cells)
        if cells:
            self._bridge.call(frame, "readCells", number, [cell.rect for cell in cells], reply=keep)
        else:
            keep(None)

    def _keep(self, element: Element, cells: list[Cell], read: list[_Words | None] | None) -> None:
        reachable = [(cell, words) for cell, words in zip(cells, read or (), strict=False) if words]
        grid = _Grid(reachable) if reachable else None
        if grid == self._grids.get(element):
            return
        if grid is None:
            del self._grids[element]
        else:
            self._grids[element] = grid
        self.changed()


def _with_surface(targets: list[PageTarget], surface: PlacedSurface) -> list[PageTarget]:
    """Puts a target that starts pointing in place of the guesses that cover the whole surface."""
    frame, number = surface.element
    kept = [one for one in targets if not _stands_for(one, surface)]
    label = surface.label or tr("Point here")
    target = Target(f"{frame}-{number}", "button", label, surface.rect, prior=1.2, icon="crosshairs-gps")
    return [*kept, PageTarget(target, surface.element, surface.hosts, is_surface=True)]


def _stands_for(one: PageTarget, surface: PlacedSurface) -> bool:
    shared = one.target.rect.intersection(surface.rect)
    fills = shared is not None and shared.area > 0.7 * max(surface.rect.area, one.target.rect.area)
    is_it = one.element == surface.element or (one.guessed and fills)
    return is_it and one.target.kind != "scroll"


def _with_cells(targets: list[PageTarget], surface: PlacedSurface, grid: _Grid) -> list[PageTarget] | None:
    """Puts the cells in place of the surface. Returns None if most of them are targets already."""
    is_board = grid.is_board
    placed = ((cell, words, surface.placement.rect(cell.rect)) for cell, words in grid.cells)
    shown = [(cell, words, rect) for cell, words, rect in placed if surface.rect.contains(rect.centre)]
    if not shown:
        return None
    usual_area = shown[len(shown) // 2][2].area

    def gives_way(one: PageTarget) -> bool:
        """A cell stands for its piece, since a move may take clicks or a drag, and for a calendar's blank lane."""
        rect = one.target.rect
        is_piece = is_board and rect.area < 1.3 * usual_area
        is_blank = not one.name and one.action == "click" and rect.area > 0.3 * usual_area
        return one.guessed and (is_piece or is_blank) and surface.rect.contains(rect.centre)

    kept = [one for one in targets if not (_stands_for(one, surface) or gives_way(one))]
    inner = [
        one.target.rect
        for one in kept
        if one.target.kind != "scroll"
        and one.target.rect.area < surface.rect.area / 2
        and surface.rect.contains(one.target.rect.centre)
    ]
    free = [entry for entry in shown if not any(rect.contains(entry[2].centre) for rect in inner)]
    if len(free) < len(shown) / 2:
        return None
    return [*kept, *(_cell_target(surface, *entry, is_board) for entry in free)]


def _cell_target(surface: PlacedSurface, cell: Cell, words: _Words, rect: Rect, is_board: bool) -> PageTarget:
    frame, number = surface.element
    target = Target(
        f"{frame}-{number}c{cell.column}r{cell.row}",
        "button",
        _cell_name(cell, *words),
        rect.intersection(surface.rect) or rect,
        prior=_CELL_PRIOR,
        is_cell=True,
    )
    spot = Point(*cell.rect.centre)
    return PageTarget(target, surface.element, surface.hosts, spot=spot, on_board=is_board)


def _cell_name(cell: Cell, holds: str, column: str, row: str) -> str:
    """Names a cell by the page's own headings, else by what it holds, else by its place."""
    if re.fullmatch(r"[A-Za-z]{1,2} \d+", f"{column} {row}"):
        place = column + row
    elif column and row and holds not in (column, row):
        place = f"{column}, {row}"
    elif holds:
        return holds
    elif column:
        place = tr("{column}, row {row}", column=column, row=cell.row + 1)
    else:
        place = tr("Column {column}, row {row}", column=cell.column + 1, row=cell.row + 1)
    return f"{place}: {holds}" if holds else place

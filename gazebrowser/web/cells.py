"""Clicks on the cells of boards and sheets, and does what a hand would do if the click alone is not enough."""

from __future__ import annotations

from typing import NamedTuple

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.grids import Picture, differs, holds_something
from gazebrowser.web.pointer import ClickOutcome, PagePointer
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import PageTarget
from gazebrowser.web.view import WebView

_DRAWN_MS = 120
_PICK_UP_MS = 60
_LANDING_LOOKS = 7
_EDITOR_MS = 250


class _Piece(NamedTuple):
    """A piece that was clicked, and how its cell looked just before."""

    cell: PageTarget
    area: Rect  # in the view
    picture: Picture


class CellPointer:
    """The cells of one page's surfaces."""

    def __init__(self, view: WebView, bridge: Bridge, pointer: PagePointer) -> None:
        self._view = view
        self._bridge = bridge
        self._pointer = pointer
        self._piece: _Piece | None = None

    @property
    def holds_piece(self) -> bool:
        """Whether the board has shown nothing of the last click on a piece, so that the next cell gets a drag."""
        piece = self._piece
        return piece is not None and not differs(piece.picture, self._view.picture(piece.area))

    def choose_on_board(self, cell: PageTarget) -> Routine[ClickOutcome]:
        """Clicks the cell. On a board that takes only drags, the piece that was chosen before is dragged there."""
        piece = self._piece if self.holds_piece else None
        self._piece = None
        point = yield from self._pointer.locate_target(cell)
        if point is None:
            return ClickOutcome.MISSED
        area = Rect.around(point, cell.target.rect.width, cell.target.rect.height)
        if piece and piece.cell.element == cell.element and piece.cell.spot != cell.spot:
            start = yield from self._pointer.locate_target(piece.cell)
            if start is not None and (yield from self._moves(start, piece.area, point)):
                return ClickOutcome.DONE
        self._view.hover(point)
        yield _DRAWN_MS
        before = self._view.picture(area)
        outcome = yield from self._pointer.reach_target(cell)
        if outcome is ClickOutcome.DONE and holds_something(before):
            self._piece = _Piece(cell, area, before)
        return outcome

    def start_typing(self, cell: PageTarget) -> Routine[None]:
        """After a click on a sheet's cell, gets the page to take text for it, if it does so at all.

        Some sheets take keys at once. Others open their editor on F2, or on a double click.
        """
        sheet = self._pointer.last_sheet
        rect = cell.target.rect
        is_wide = rect.width > 1.6 * rect.height
        is_sure = sheet == "headed" or (sheet == "canvas" and is_wide and cell.spot is not None)
        if sheet is None or not (is_sure or is_wide):
            return
        frame = cell.element.frame
        yield _DRAWN_MS
        if (yield self._bridge.ask(frame, "announceCell", is_sure, False)) or not is_sure:
            return
        self._view.key("F2")
        yield _EDITOR_MS
        if (yield self._bridge.ask(frame, "announceCell", True, True)):
            return
        self._view.click(self._view.pointer, 2)
        yield _EDITOR_MS
        yield self._bridge.ask(frame, "announceCell", True, True)

    def _moves(self, start: Point, source: Rect, end: Point) -> Routine[bool]:
        """Drags a piece, and returns whether it has left its cell for good."""
        yield from self._pointer.dragging(start, end, _PICK_UP_MS)
        for _ in range(_LANDING_LOOKS):  # a piece that may not go there flies back
            yield _DRAWN_MS
            if holds_something(self._view.picture(source)):
                return False
        return True

"""Where the page must lie, so that the right part of it shows through the hole in the keyboard."""

from __future__ import annotations

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.web.fields import PageField

_SMALLEST_FIELD_PX = 8


class PagePlace:
    """The page's place while one field is written in. It stays for as long as it serves."""

    def __init__(self) -> None:
        self._kept: Rect | None = None

    def showing(self, field: PageField, pointer: Point, hole: Rect, page: Rect) -> Rect:
        """Returns the place at which the hole shows the caret, or in a chat the last messages."""
        margin = min(hole.height / 4, 14)
        box = field.box
        caret = field.caret
        if field.thread is not None:
            return _placed(_corner_for_thread(field.thread, box, hole, margin), hole, page)
        is_in_view = Rect(0, 0, page.width, page.height).contains(box.centre)
        if min(box.width, box.height) < _SMALLEST_FIELD_PX or not is_in_view:  # a sheet's hidden field
            box = Rect.around(pointer, 0, 0)
            caret = pointer
        kept = self._kept
        if kept and (kept.width, kept.height) == (page.width, page.height):
            caret_in_window = Point(kept.x + caret.x, kept.y + caret.y)
            if hole.inset(margin).contains(caret_in_window):
                return kept
        if box.width <= hole.width:
            left = box.centre.x - hole.width / 2
        else:
            left = min(max(caret.x - 0.7 * hole.width, box.x - margin), box.right + 2 * margin - hole.width)
        top = box.centre.y - hole.height / 2 if box.height <= hole.height else caret.y - hole.height / 2
        self._kept = _placed(Point(left, top), hole, page)
        return self._kept


def _corner_for_thread(thread: Rect, field: Rect, hole: Rect, margin: float) -> Point:
    """The field shows too, if that leaves most of the hole to the messages."""
    has_room_for_field = field.bottom - thread.bottom < 0.35 * hole.height
    bottom = field.bottom if has_room_for_field else thread.bottom
    left = thread.centre.x - hole.width / 2 if thread.width <= hole.width else thread.x
    return Point(left, bottom + margin - hole.height)


def _placed(corner: Point, hole: Rect, page: Rect) -> Rect:
    """Returns the page's place when its point `corner`, or the nearest that can, lies at the hole's corner."""
    left = min(max(corner.x, 0), page.width - hole.width)
    top = min(max(corner.y, 0), page.height - hole.height)
    return page._replace(x=round(hole.x - left), y=round(hole.y - top))

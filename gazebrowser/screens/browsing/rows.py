"""Moves the pointer onto the row that the eyes rest on, so that the row shows its hidden buttons."""

from __future__ import annotations

from collections.abc import Sequence

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Target
from gazebrowser.screens.shell import Shell

_STICKY_DEG = 1.5


class RowHover:
    """Follows the rests of the eye on one page."""

    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        self._row: Rect | None = None
        self._known: set[str] = set()  # the ids of the targets from before the pointer came

    def rest_at(self, gaze: Point, targets: Sequence[Target]) -> None:
        content = self._shell.browser.current.content
        layout = self._shell.layout
        rows = [
            row for row in content.reports.rows(layout.page, content.page.zoomFactor()) if row.contains(gaze)
        ]
        row = min(rows, key=lambda one: one.area, default=None)
        pointer = Point(layout.page.x + content.view.pointer.x, layout.page.y + content.view.pointer.y)
        # The pointer may be holding a menu open.
        if row is None or row.contains(pointer) or content.reports.popup() or content.pointer.queue.busy:
            return
        if self._row and self._row.contains(pointer) and self._is_at_shown_button(self._row, gaze, targets):
            return
        self._row = row
        self._known = {target.id for target in targets}
        place = _free_place(row, gaze, targets)
        content.pointer.stop_hovering()
        content.view.hover(Point(place.x - layout.page.x, place.y - layout.page.y))

    def _is_at_shown_button(self, row: Rect, gaze: Point, targets: Sequence[Target]) -> bool:
        """A tracker's error must not hide the very button that the person is looking at."""
        reach_px = _STICKY_DEG * self._shell.layout.look.degree
        shown = (one.rect for one in targets if one.id not in self._known and row.contains(one.rect.centre))
        return any(rect.area < row.area / 2 and rect.distance_to(gaze) < reach_px for rect in shown)


def _free_place(row: Rect, gaze: Point, targets: Sequence[Target]) -> Point:
    """Returns a point of the row that is on none of its controls, which might show a tip or a menu."""
    controls = [one.rect for one in targets if one.rect.area < row.area / 2 and one.rect.intersection(row)]
    places = [Point(row.x + share * row.width, row.centre.y) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.02)]
    return next((place for place in places if not any(rect.contains(place) for rect in controls)), gaze)

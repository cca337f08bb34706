"""Moves a page or a box in it, by whatever that one obeys: a script, the wheel or a drag."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from PyQt6.QtCore import QObject, QTimer

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.hook import Hook
from gazebrowser.web.messages import ScrollsBy, Way
from gazebrowser.web.page import Page
from gazebrowser.web.pointer import PagePointer
from gazebrowser.web.targets import Element
from gazebrowser.web.view import WebView

_FRAME_MS = 16
_NOTCH_PX = 120
_PAN_SHARES = {"map": 0.4, "carousel": 0.6}  # of the box: past a half, a carousel turns to its next slide


class Scrollable(NamedTuple):
    """The page or a box in it, and the ways that it can still move."""

    element: Element
    area: Rect  # in the view's pixels
    ways: tuple[Way, ...]
    by: ScrollsBy
    obstacles: Sequence[Rect] = ()  # controls on it, where a drag must not start

    @property
    def stepwise(self) -> bool:
        """Whether it moves one whole step, however small a move is asked for."""
        return self.by not in ("script", "wheel")


class Scroller(QObject):
    """Scrolls a page's boxes."""

    def __init__(self, view: WebView, page: Page, pointer: PagePointer) -> None:
        super().__init__(view)  # type: ignore[arg-type]
        self.wheeled: Hook[[]] = Hook()  # a canvas may then have drawn something else
        self._view = view
        self._page = page
        self._pointer = pointer
        self._box: Scrollable | None = None
        self._pending = Point(0, 0)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._flush)

    def scroll(self, box: Scrollable, right_px: float, down_px: float) -> None:
        """Scrolls a box. Small steps add up, and go out once a frame."""
        if box.stepwise:
            self._step(box, right_px, down_px)
            return
        if self._box is None or box.element != self._box.element:
            self._pending = Point(0, 0)
        self._box = box
        self._pending = Point(self._pending.x + right_px, self._pending.y + down_px)
        if not self._timer.isActive():
            self._timer.start(_FRAME_MS)

    def _flush(self) -> None:
        zoom = self._page.zoomFactor()
        box = self._box
        right = int(self._pending.x / zoom)
        down = int(self._pending.y / zoom)
        self._pending = Point(self._pending.x - right * zoom, self._pending.y - down * zoom)
        if box is None or not (right or down):
            return
        if box.by == "wheel":
            self._view.wheel(Point(box.area.x + 0.6 * box.area.width, box.area.centre.y), right, down)
            self.wheeled()
        else:
            self._page.bridge.call(box.element.frame, "scroll", box.element.number, right, down, False)

    def _step(self, box: Scrollable, right_px: float, down_px: float) -> None:
        right, down = (math.copysign(1, px) if px else 0.0 for px in (right_px, down_px))
        if box.by == "stops":
            zoom = self._page.zoomFactor()
            amounts = right_px / zoom, down_px / zoom
            self._page.bridge.call(box.element.frame, "scroll", box.element.number, *amounts, True)
        elif box.by == "notches":
            self._view.wheel(box.area.centre, right * _NOTCH_PX, down * _NOTCH_PX)
        elif not self._pointer.queue.busy:
            dx = right * _PAN_SHARES[box.by] * box.area.width
            dy = down * _PAN_SHARES[box.by] * box.area.height
            start = _free_point_near(box, Point(box.area.centre.x + dx / 2, box.area.centre.y + dy / 2))
            self._pointer.queue.run(
                self._pointer.dragging(start, Point(start.x - dx, start.y - dy), _FRAME_MS)
            )


def _free_point_near(box: Scrollable, wanted: Point) -> Point:
    """Returns a point near `wanted` that lies on none of the box's controls, at which a drag can start."""
    steps = (0, 0.08, -0.08, 0.16, -0.16)
    near = (
        Point(wanted.x + x * box.area.width, wanted.y + y * box.area.height) for x in steps for y in steps
    )
    for point in near:
        if not any(obstacle.inset(-4).contains(point) for obstacle in box.obstacles):
            return point
    return wanted

"""The base of the screens that show a live picture of the page, and magnify a point of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PyQt6.QtCore import QPointF, QRectF, Qt, QTimer
from PyQt6.QtGui import QColor, QPainter, QPen

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import Gesture, Selection
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import qrect
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.selection.lens import COLUMNS, ROWS, Lens

_FIRST_POINT_COLOUR = "#0b62c4"
_POINT_COLOUR = "#c4160b"
_PICTURE_PERIOD_MS = 400


class PointScreen(Screen):
    """Lets the person settle on one point, then offers what can be done there."""

    columns = COLUMNS
    rows = ROWS
    shows_cross = True

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.content = shell.browser.current.content
        self.lens = Lens.over(shell.layout.page)
        self.first: Point | None = None  # the start of a drag or of a selection, once it is chosen
        self._picture = self.content.view.grab()
        self._tab = shell.browser.current
        # The picture stays live, so the cross is always on what a click would hit.
        self._timer = QTimer()
        self._timer.timeout.connect(self._take_picture)
        self._timer.start(_PICTURE_PERIOD_MS)

    @property
    def point(self) -> Point:
        """The point under the cross, in the web view's pixels."""
        return Point(self.lens.point.x - self.lens.area.x, self.lens.point.y - self.lens.area.y)

    def heading(self) -> tuple[str, str]:
        """Returns the title, and a hint of what to do now."""
        raise NotImplementedError

    def actions(self) -> Sequence[Button]:
        """Returns the buttons for what can be done at the point."""
        return ()

    def lasting_actions(self) -> Sequence[Button]:
        """Returns the buttons that need no point."""
        return ()

    def aiming_area(self) -> Rect:
        """Returns the part of the picture in which a spot can be chosen."""
        return self.lens.area

    def keep_first(self) -> None:
        """Keeps the present point as the first of two, and zooms out for the second."""
        self.first = self.point
        self.lens = Lens.over(self.lens.area)

    def closed(self) -> None:
        self._timer.stop()

    def compose(self) -> View:
        if self.lens.area != self.shell.layout.page:
            self.lens = Lens.over(self.shell.layout.page)
        title, hint = self.heading()
        view = View(title, "crosshairs-gps", hint)
        # Each partial is a new object, so the view always counts as changed.
        view.painters.append(partial(self._draw))
        for index, cell in enumerate(self.aiming_area().grid(self.columns, self.rows)):
            name = f"{chr(ord('A') + index % self.columns)}{index // self.columns + 1}"
            view.buttons.append(
                Button(
                    f"area:{name}",
                    name,
                    rect=cell,
                    style="hidden",
                    gesture=Gesture.AIM,
                    steer=self.aim,
                    undone_by="wider",
                )
            )
        wider = Button(
            "wider", tr("Zoom out"), "magnify-minus-outline", self._widen if self.lens.step else None
        )
        actions = [replace(button, means=self.lens.point) for button in self.actions() if self.lens.step]
        return self.add_panels(view, [wider], [*actions, *self.lasting_actions()])

    def aim(self, selection: Selection) -> None:
        self.lens = self.lens.aimed_at(selection.point or selection.target.rect.centre)

    def _widen(self) -> None:
        self.lens = self.lens.widened()

    def _take_picture(self) -> None:
        if self._tab is not self.shell.browser.current or self._tab.trouble:
            self.close()
        elif self.shell.stack[-1] is self and not self.shell.paused:
            self._picture = self.content.view.grab()
            self.shell.refresh()

    def _draw(self, painter: QPainter) -> None:
        area = self.lens.area
        placement = self.lens.placement
        look = self.shell.layout.look
        painter.setClipRect(qrect(area), Qt.ClipOperation.IntersectClip)
        look.fill(painter, area, "faint")
        painter.drawPixmap(qrect(placement.rect(area)), self._picture, QRectF(self._picture.rect()))
        if self.first is not None:
            _draw_cross(
                painter,
                placement.point(Point(area.x + self.first.x, area.y + self.first.y)),
                look.degree / 2,
                _FIRST_POINT_COLOUR,
            )
        if self.lens.step and self.shows_cross:
            _draw_cross(painter, area.centre, look.degree, _POINT_COLOUR)


def _draw_cross(painter: QPainter, centre: Point, size: float, colour: str) -> None:
    middle = QPointF(*centre)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for ink, width in (("white", 6), (colour, 3)):
        painter.setPen(QPen(QColor(ink), width, cap=Qt.PenCapStyle.RoundCap))
        painter.drawEllipse(middle, 0.6 * size, 0.6 * size)
        for arm in (QPointF(size, 0), QPointF(-size, 0), QPointF(0, size), QPointF(0, -size)):
            painter.drawLine(middle + arm * 0.2, middle + arm)

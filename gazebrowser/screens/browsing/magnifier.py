"""Reaches any point of the page: maps, canvases, controls that were not found, and the ends of a selection of text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PyQt6.QtCore import QPointF, QRectF, Qt, QTimer
from PyQt6.QtGui import QColor, QPainter, QPen

from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import Gesture, Selection
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import qrect
from gazebrowser.screens.browsing.choosing import HOVER_S
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.selection.lens import COLUMNS, Lens
from gazebrowser.web.messages import PointerAction
from gazebrowser.web.targets import ACTIONS

_FIRST_POINT_COLOUR = "#0b62c4"
_POINT_COLOUR = "#c4160b"
_PICTURE_PERIOD_MS = 400


class PointScreen(Screen):
    """Lets the person settle on one point, then offers what can be done there."""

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
        raise NotImplementedError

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
        for index, cell in enumerate(self.lens.cells()):
            name = f"{chr(ord('A') + index % COLUMNS)}{index // COLUMNS + 1}"
            view.buttons.append(
                Button(
                    f"area:{name}",
                    name,
                    rect=cell,
                    style="hidden",
                    gesture=Gesture.AIM,
                    steer=self._aim,
                    undone_by="wider",
                )
            )
        wider = Button(
            "wider", tr("Zoom out"), "magnify-minus-outline", self._widen if self.lens.step else None
        )
        actions = [replace(button, means=self.lens.point) for button in self.actions() if self.lens.step]
        return self.add_panels(view, [wider], actions)

    def _aim(self, selection: Selection) -> None:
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
        if self.lens.step:
            _draw_cross(painter, area.centre, look.degree, _POINT_COLOUR)


def _draw_cross(painter: QPainter, centre: Point, size: float, colour: str) -> None:
    middle = QPointF(*centre)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for ink, width in (("white", 6), (colour, 3)):
        painter.setPen(QPen(QColor(ink), width, cap=Qt.PenCapStyle.RoundCap))
        painter.drawEllipse(middle, 0.6 * size, 0.6 * size)
        for arm in (QPointF(size, 0), QPointF(-size, 0), QPointF(0, size), QPointF(0, -size)):
            painter.drawLine(middle + arm * 0.2, middle + arm)


class MagnifierScreen(PointScreen):
    """Clicks, hovers or drags at the magnified point."""

    name = "magnifier"

    def heading(self) -> tuple[str, str]:
        if self.first is not None:
            return tr("Magnifier"), tr("Now choose where to let go.")
        if self.lens.step:
            return tr("Magnifier"), tr(
                "Choose the spot again until the cross is on it, then choose what to do."
            )
        return tr("Magnifier"), tr("Choose the spot to magnify.")

    def actions(self) -> Sequence[Button]:
        if self.first is not None:
            return [
                Button(
                    "drop",
                    tr("Let go here"),
                    "arrow-collapse-down",
                    partial(self._drop, self.first),
                    style="primary",
                )
            ]
        return [
            Button(
                "click",
                tr("Click"),
                "cursor-default-click-outline",
                partial(self._click, "click"),
                style="primary",
            ),
            Button(
                "double_click", tr("Double click"), "gesture-double-tap", partial(self._click, "double_click")
            ),
            Button(
                "right_click",
                tr("Right click"),
                ACTIONS["right_click"][1],
                partial(self._click, "right_click"),
            ),
            Button("hover", tr("Hover"), "cursor-default-outline", self._hover),
            Button("drag", tr("Drag from here"), "cursor-move", self.keep_first),
        ]

    def _click(self, action: PointerAction) -> None:
        self.close()
        self.content.pointer.act_at(self.point, action)
        self.shell.events.mark("Click performed")

    def _hover(self) -> None:
        self.close()
        self.content.pointer.keep_hovering(HOVER_S, self.point)

    def _drop(self, start: Point) -> None:
        self.close()
        self.content.pointer.drag(start, self.point)


class SelectTextScreen(PointScreen):
    """Marks where a selection of text starts and ends."""

    name = "select_text"

    def heading(self) -> tuple[str, str]:
        hint = (
            tr("Bring the cross onto the first word.")
            if self.first is None
            else tr("Bring the cross onto the last word.")
        )
        return tr("Select text"), hint

    def actions(self) -> Sequence[Button]:
        if self.first is None:
            return [
                Button("start_here", tr("Start here"), "ray-start-arrow", self.keep_first, style="primary")
            ]
        return [Button("end_here", tr("End here"), "ray-end-arrow", self._select, style="primary")]

    def _select(self) -> None:
        assert self.first is not None
        shell = self.shell

        def selected(text: str | None) -> None:
            if text:
                shell.open(SelectedScreen(shell, text))
            else:
                shell.notices.show_briefly(tr("There is no text between these points."))

        self.close()
        self.content.select_text(self.first, self.point, selected)


class SelectedScreen(Screen):
    """Offers what can be done with selected text."""

    name = "selected_text"

    def __init__(self, shell: Shell, text: str) -> None:
        super().__init__(shell)
        self.text = text

    def compose(self) -> View:
        view = View(tr("Select text"), "format-text", " ".join(self.text[:300].split()), shows_page=True)
        copy = Button("copy", tr("Copy"), "content-copy", self._copy, style="primary")
        return self.add_panels(view, right=[copy, *(make(self.text) for make in self.shell.text_actions)])

    def _copy(self) -> None:
        self.shell.copy(self.text)
        self.close()

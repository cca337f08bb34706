"""Shows the call for help on top of other programs' windows."""

from __future__ import annotations

from collections.abc import Sequence

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtGui import QMouseEvent, QPainter, QPaintEvent, QRegion
from PyQt6.QtWidgets import QWidget

from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.overlays.look import qrect

_FRAME_MS = 50
_FRAME_WITH_FLASHES_MS = 12


class CallMirror(QWidget):
    """A window that repeats some places of the browser's window, just where they lie, over all other windows.

    So every input method calls as it always does, by its own button, flashing cell or strip.
    """

    def __init__(self, original: QWidget) -> None:
        kinds = Qt.WindowType
        super().__init__()
        self.setWindowFlags(kinds.ToolTip | kinds.WindowStaysOnTopHint | kinds.WindowDoesNotAcceptFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.clicked: Hook[[]] = Hook()
        self._original = original
        self._places: Sequence[Rect] = ()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.update)

    def mirror(self, places: Sequence[Rect], flashes: bool) -> None:
        """Shows these places of the original. With none it hides."""
        if not places:
            self._timer.stop()
            self.hide()
            return
        if places != self._places or self.isHidden():
            self._places = places
            region = QRegion()
            for place in places:
                region += qrect(place).toRect()
            self.setGeometry(self._original.geometry())
            self.setMask(region)
            self.show()
            self._timer.start(_FRAME_WITH_FLASHES_MS if flashes else _FRAME_MS)

    def paintEvent(self, event: QPaintEvent | None) -> None:
        with QPainter(self) as painter:
            for place in self._places:
                area = qrect(place).toRect()
                self._original.render(painter, area.topLeft(), QRegion(area))

    def mousePressEvent(self, event: QMouseEvent | None) -> None:
        self.clicked()

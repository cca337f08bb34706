"""The square under a photodiode, which is white for as long as a flash lasts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QRect, Qt
from PyQt6.QtGui import QPainter

from gazebrowser.app.window import Layer
from gazebrowser.core.geometry import Rect
from gazebrowser.features.p300.presenter import FlashPresenter

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_SIDE_MM = 12


class Patch:
    """Keeps the patch in a corner of the window that holds the matrix, and paints it with the flash's cells."""

    def __init__(self, app: App) -> None:
        self.layer = Layer(app.window)
        self._app = app
        self._presenter = app.part(FlashPresenter)
        self._is_lit = False
        self.layer.hide()
        self.layer.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.layer.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.layer.paint = self._paint
        self._presenter.lighting.add(self._light)
        self._presenter.ticked.add(self._place)
        app.shown.add(lambda _scene: self._place())

    def _place(self) -> None:
        """Shows the patch even between selections, so that the photodiode sees no change but the flashes."""
        corner = self._app.settings.text("timing.patch")
        window = self._presenter.panel.window()
        if corner == "none" or window is None:
            self.layer.hide()
            return
        display = self._app.display
        side = round(_SIDE_MM * display.size_px[0] / display.size_mm[0] / display.to_screen.scale)
        left = window.width() - side if corner.endswith("right") else 0
        top = window.height() - side if corner.startswith("bottom") else 0
        if self.layer.parent() is not window:
            self.layer.setParent(window)
        self.layer.setGeometry(QRect(left, top, side, side))
        self.layer.show()
        self.layer.raise_()
        if self._presenter.source is None:
            self._light(False)

    def _light(self, is_lit: bool) -> None:
        if is_lit != self._is_lit:
            self._is_lit = is_lit
            self.layer.update()  # Qt paints it in the same pass as the cells, which are repainted next

    def _paint(self, painter: QPainter, _dirty: Rect) -> None:
        painter.fillRect(self.layer.rect(), Qt.GlobalColor.white if self._is_lit else Qt.GlobalColor.black)

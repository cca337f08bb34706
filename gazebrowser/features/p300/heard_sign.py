"""Shows the person that their attention is being heard."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.features.p300.presenter import FlashPresenter

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_HEIGHT_DEG = 0.09
_FULL_WIDTH_DEG = 1.6
_STAYS_S = 1.0  # before it may shrink, so that it does not flicker


class HeardSign:
    """A short line at the foot of every cell, which grows in a few steps as the EEG shows attention.

    It is the same in all cells, so it is where the person looks, and draws them to none.
    """

    def __init__(self, app: App) -> None:
        self.share = 0.0
        self._app = app
        self._presenter = app.part(FlashPresenter)
        self._held_until = 0.0
        self._presenter.painted_over.add(self._paint)

    def close(self) -> None:
        self._presenter.painted_over.remove(self._paint)

    def show(self, share: float, is_flashing: bool = False) -> None:
        now = self._app.clock()
        if share >= self.share:
            self._held_until = now + _STAYS_S
        if share != self.share and (share > self.share or now >= self._held_until or not is_flashing):
            self.share = share
            self._presenter.panel.update()

    def _paint(self, painter: QPainter) -> None:
        picture = self._presenter.picture
        if picture is None or not self.share:
            return
        look = picture.look
        height = max(2, round(_HEIGHT_DEG * look.degree))
        width = round(self.share * _FULL_WIDTH_DEG * look.degree)
        for cell, place in zip(picture.matrix.cells, picture.places, strict=True):
            if cell is not None:
                centre = Point(round(place.centre.x), place.bottom - 1.5 * height)
                line = Rect.around(centre, min(width, 0.8 * place.width), height)
                look.fill(painter, line.inset(-1), "card")  # a tile may have any colour
                look.fill(painter, line, "good")

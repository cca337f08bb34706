"""Draws a QR code."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

import segno
from PyQt6.QtCore import QRect, Qt
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect


@lru_cache(maxsize=1)
def _modules(text: str) -> list[list[int]]:
    """The code's rows, with the light margin that a camera needs. A dark module is 1."""
    return [list(row) for row in segno.make_qr(text, error="m").matrix_iter()]


@dataclass(frozen=True)
class QrCode:
    """Paints a QR code. It is black on white in every theme, with modules of whole pixels."""

    text: str = field(repr=False)
    rect: Rect

    def __call__(self, painter: QPainter) -> None:
        rows = _modules(self.text)
        module_px = max(1, int(min(self.rect.width, self.rect.height) / len(rows)))
        side_px = module_px * len(rows)
        left = round(self.rect.centre.x - side_px / 2)
        top = round(self.rect.centre.y - side_px / 2)
        painter.fillRect(QRect(left, top, side_px, side_px), Qt.GlobalColor.white)
        for y, row in enumerate(rows):
            for x, dark in enumerate(row):
                if dark:
                    module = QRect(left + x * module_px, top + y * module_px, module_px, module_px)
                    painter.fillRect(module, Qt.GlobalColor.black)

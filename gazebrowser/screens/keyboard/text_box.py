"""Draws the text being written, with its caret always in view."""

from __future__ import annotations

from dataclasses import dataclass

from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QPainter, QTextLayout, QTextOption

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import Look, font_of, qrect
from gazebrowser.screens.keyboard.text_sheets import runs_leftward

_AROUND_CARET = 400  # characters that are laid out on each side


@dataclass(frozen=True)
class Outline:
    """A line around the part of the page that shows."""

    rect: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        self.look.fill(painter, self.rect.inset(-2), "soft_ink")


@dataclass(frozen=True)
class TextBox:
    """Paints a text and its caret."""

    rect: Rect
    look: Look
    text: str
    caret: int
    right_to_left: bool
    selected: int = 0  # characters after the caret
    refused: bool = False

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        card = self.rect.inset(look.gap)
        look.card(painter, card, "card", "danger" if self.refused else "accent", 4 if self.refused else 2)
        inner = card.inset(0.4 * look.degree, 0.12 * look.degree)
        start = max(0, self.caret - _AROUND_CARET)
        shown = self.text[start : self.caret + _AROUND_CARET].replace("\n", "\u2028")
        caret = len(shown[: self.caret - start].encode("utf-16-le", "replace")) // 2  # Qt counts UTF-16 units
        short = "\u2028" not in shown and look.text_width(shown, 1.6) < inner.width
        size = min(1.6 if short else 1.15, inner.height / look.line_height())
        # An empty line would put the caret on the left in any script.
        layout = QTextLayout(shown or " ", font_of(round(look.em * size)))
        is_leftward = runs_leftward(self.text, self.right_to_left)
        option = QTextOption(Qt.AlignmentFlag.AlignRight if is_leftward else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setTextDirection(
            Qt.LayoutDirection.RightToLeft if is_leftward else Qt.LayoutDirection.LeftToRight
        )
        layout.setTextOption(option)
        step = look.line_height(size)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(inner.width)
            line.setPosition(QPointF(0, line.lineNumber() * step + (step - line.height()) / 2))
        layout.endLayout()
        fitting = min(max(1, int(inner.height / step)), layout.lineCount())
        first = max(0, layout.lineForTextPosition(caret).lineNumber() - fitting + 1)
        window = Rect.around(inner.centre, inner.width + 8, fitting * step)
        painter.setClipRect(qrect(window), Qt.ClipOperation.IntersectClip)
        painter.setPen(look.colour("ink"))
        origin = QPointF(inner.x, window.y - first * step)
        marked = QTextLayout.FormatRange()
        marked.start = caret
        marked.length = self.selected
        marked.format.setBackground(look.colour("accent"))
        marked.format.setForeground(look.colour("on_accent"))
        layout.draw(painter, origin, [marked] if self.selected else [])
        painter.setPen(look.colour("accent"))
        layout.drawCursor(painter, origin, caret, 3)

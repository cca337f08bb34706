"""Lays a long text out in large type, on as many sheets as it needs, and knows where each word lies."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate

from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QPainter, QTextLayout, QTextLine, QTextOption

from gazebrowser.core.geometry import Rect
from gazebrowser.overlays.look import Look, font_of
from gazebrowser.text.spans import Span, words_of

_SIZES = (2.2, 1.8, 1.5)  # the largest at which the text fits one sheet, or else the last
_LINE_SPACING = 1.45  # leaves room between the lines for marks and hints
_WORD_SPACING_EM = 0.25
_MOST_FOR_ONE_SHEET = 1200  # characters


class TextSheets:
    """The lines of one text in one area."""

    def __init__(self, text: str, area: Rect, look: Look) -> None:
        self.text = text
        self.area = area
        self.look = look
        self._words = words_of(text)
        # Qt counts in UTF-16 units.
        self._units = [0, *accumulate(1 + (ord(character) > 0xFFFF) for character in text)]
        for size in _SIZES if len(text) < _MOST_FOR_ONE_SHEET else _SIZES[-1:]:
            self._step = _LINE_SPACING * look.line_height(size)
            self._per_sheet = max(1, int(area.height / self._step))
            self._layout = self._laid_out(size)
            if self.count == 1:
                break

    @property
    def count(self) -> int:
        return max(1, -(-self._layout.lineCount() // self._per_sheet))

    def sheet_of(self, position: int) -> int:
        return self._line_at(position).lineNumber() // self._per_sheet if self.text else 0

    def words_on(self, sheet: int) -> list[tuple[Span, Rect]]:
        lines = self._lines_on(sheet)
        if not lines:
            return []
        first = lines[0].textStart()
        last = lines[-1].textStart() + lines[-1].textLength()
        shown = (word for word in self._words if first <= self._units[word.start] < last)
        return [(word, self._place_of(word, sheet)) for word in shown]

    def draw(self, painter: QPainter, sheet: int) -> None:
        painter.setPen(self.look.colour("ink"))
        for line in self._lines_on(sheet):
            line.draw(painter, QPointF(self.area.x, self._top_of(sheet)))

    def _top_of(self, sheet: int) -> float:
        return self.area.y - sheet * self._per_sheet * self._step

    def _lines_on(self, sheet: int) -> list[QTextLine]:
        first = sheet * self._per_sheet
        return [
            self._layout.lineAt(at)
            for at in range(first, min(first + self._per_sheet, self._layout.lineCount()))
        ]

    def _line_at(self, position: int) -> QTextLine:
        return self._layout.lineForTextPosition(self._units[min(position, len(self.text))])

    def _place_of(self, word: Span, sheet: int) -> Rect:
        line = self._line_at(word.start)
        start = self._units[word.start]
        end = min(self._units[word.end], line.textStart() + line.textLength())
        # Each end is asked for from inside the word, since its neighbours may run the other way.
        edges = [line.cursorToX(start)[0], line.cursorToX(end - 1, QTextLine.Edge.Trailing)[0]]
        return Rect(
            self.area.x + min(edges), self._top_of(sheet) + line.y(), abs(edges[1] - edges[0]), line.height()
        )

    def _laid_out(self, size: float) -> QTextLayout:
        font = font_of(round(self.look.em * size))
        font.setWordSpacing(_WORD_SPACING_EM * self.look.em * size)
        layout = QTextLayout(self.text.replace("\n", "\u2028"), font)
        is_leftward = runs_leftward(self.text)
        option = QTextOption(Qt.AlignmentFlag.AlignRight if is_leftward else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        directions = Qt.LayoutDirection
        option.setTextDirection(directions.RightToLeft if is_leftward else directions.LeftToRight)
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(self.area.width)
            line.setPosition(QPointF(0, line.lineNumber() * self._step + (self._step - line.height()) / 2))
        layout.endLayout()
        return layout


@dataclass(frozen=True)
class Sheet:
    """Paints one sheet on a card."""

    sheets: TextSheets
    number: int
    card: Rect

    def __call__(self, painter: QPainter) -> None:
        self.sheets.look.card(painter, self.card, "card")
        self.sheets.draw(painter, self.number)


def runs_leftward(text: str, otherwise: bool = False) -> bool:
    """Whether the first letter is Hebrew or Arabic."""
    first = next((letter for letter in text if letter.isalpha()), None)
    return otherwise if first is None else "\u0590" <= first <= "\u08ff"

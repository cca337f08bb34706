"""Where the keys lie, and which characters they hold."""

from __future__ import annotations

from typing import Literal

from gazebrowser.core.geometry import Rect
from gazebrowser.screens.keyboard.request import Purpose
from gazebrowser.text.layouts import COLUMNS, MORE_SYMBOLS, NUMBER_PAD, SYMBOLS, KeyboardLayout, shifted

Layer = Literal["letters", "symbols", "more_symbols", "numbers", "accents", "edit"]
_ROWS = 6
_TALLEST_KEY = 1.8  # times its width
TEXT_ROW = 0
WORD_ROW = 1
FIRST_KEY_ROW = 2
LAST_ROW = 5
# For these purposes, these signs replace the punctuation among the letters.
_SIGNS_FOR_PURPOSE: dict[Purpose, str] = {"address": "-/.:", "email": "-@._"}


class KeyGrid:
    """The cells of a keyboard. The keys can make room for a band under the text row, so many rows high."""

    def __init__(self, area: Rect, band_rows: float = 0) -> None:
        # On a tall screen the keys stay near each other, in its middle.
        self._area = Rect.around(
            area.centre, area.width, min(area.height, _TALLEST_KEY * _ROWS * area.width / COLUMNS)
        )
        self._text_row, below = self._area.split_top(self._area.height / _ROWS)
        self.band, self._keys = below.split_top(band_rows * self._text_row.height)

    def cell(self, row: int, column: float, span: float = 1) -> Rect:
        width = self._area.width / COLUMNS
        line = self._text_row if row == TEXT_ROW else self._keys.grid(1, _ROWS - 1)[row - 1]
        return line._replace(x=line.x + column * width, width=span * width)

    def keys(self, rows: tuple[str, ...], span: int = 1) -> list[tuple[str, Rect]]:
        """Returns each character of the rows with its cell, which is `span` columns wide."""
        return [
            (key, self.cell(FIRST_KEY_ROW + y, x * span, span))
            for y, row in enumerate(rows)
            for x, key in enumerate(row)
        ]


def _with_signs(rows: tuple[str, ...], signs: str) -> tuple[str, ...]:
    """Puts the signs on the first keys that are no letters, if there are enough of those."""
    spare_keys = [key for row in rows for key in row if not key.isalpha()]
    if len(spare_keys) < len(signs):
        return rows
    unplaced = iter(signs)
    return tuple("".join(key if key.isalpha() else next(unplaced, key) for key in row) for row in rows)


def key_rows(layer: Layer, layout: KeyboardLayout, purpose: Purpose, shift: bool) -> tuple[str, ...]:
    """Returns the characters of a layer, row by row."""
    others = {
        "symbols": SYMBOLS,
        "more_symbols": MORE_SYMBOLS,
        "numbers": NUMBER_PAD,
        "accents": layout.accent_rows,
    }
    rows = others.get(layer, layout.rows)
    if layer == "letters" and purpose in _SIGNS_FOR_PURPOSE:
        rows = _with_signs(rows, _SIGNS_FOR_PURPOSE[purpose])
    return tuple("".join(map(shifted, row)) for row in rows) if shift else rows

"""Where the keys lie, and which characters they hold."""

from __future__ import annotations

from gazebrowser.core.geometry import Rect
from gazebrowser.text.layouts import COLUMNS, MORE_SYMBOLS, NUMBER_PAD, SYMBOLS, KeyboardLayout, shifted

_ROWS = 6
_TALLEST_KEY = 1.8  # times its width
TEXT_ROW = 0
WORD_ROW = 1
FIRST_KEY_ROW = 2
LAST_ROW = 5
_IN_PLACE_OF_SIGNS = {"address": "-/.:", "email": "-@._"}


class KeyGrid:
    """The cells of a keyboard."""

    def __init__(self, area: Rect) -> None:
        # On a tall screen the keys stay near each other, in its middle.
        self._area = Rect.around(
            area.centre, area.width, min(area.height, _TALLEST_KEY * _ROWS * area.width / COLUMNS)
        )

    def cell(self, row: int, column: float, span: float = 1) -> Rect:
        width = self._area.width / COLUMNS
        height = self._area.height / _ROWS
        return Rect(self._area.x + column * width, self._area.y + row * height, span * width, height)

    def keys(self, rows: tuple[str, ...], span: int = 1) -> list[tuple[str, Rect]]:
        return [
            (key, self.cell(FIRST_KEY_ROW + y, x * span, span))
            for y, row in enumerate(rows)
            for x, key in enumerate(row)
        ]


def key_rows(layer: str, layout: KeyboardLayout, purpose: str, shift: bool) -> tuple[str, ...]:
    others = {
        "symbols": SYMBOLS,
        "more_symbols": MORE_SYMBOLS,
        "numbers": NUMBER_PAD,
        "accents": layout.accent_rows,
    }
    rows = others.get(layer, layout.rows)
    if layer == "letters" and purpose in _IN_PLACE_OF_SIGNS:
        signs = iter(_IN_PLACE_OF_SIGNS[purpose])
        spare = sum(not key.isalpha() for row in rows for key in row) >= 4
        rows = tuple("".join(k if k.isalpha() or not spare else next(signs, k) for k in row) for row in rows)
    return tuple("".join(map(shifted, row)) for row in rows) if shift else rows

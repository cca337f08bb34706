"""Writes the number of a list's item."""

from __future__ import annotations

from typing import Literal

NumberStyle = Literal["1", "a", "A", "i", "I", "א"]  # each is named by its first number
_ROMAN = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L")),
    *((40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)
_HEBREW = "אבגדהוזחטי"


def style_named(first: str) -> NumberStyle:
    """Returns the style whose first number is written so, or else that of digits."""
    styles: tuple[NumberStyle, ...] = ("a", "A", "i", "I", "א")
    return next((style for style in styles if first.startswith(style)), "1")


def numeral(number: int, style: NumberStyle) -> str:
    """Returns the number in that style, or in digits if the style cannot write it."""
    if style in "aA" and 0 < number <= 26:
        return chr(ord(style) + number - 1)
    if style == "א" and 0 < number <= len(_HEBREW):
        return _HEBREW[number - 1]
    if style not in "iI" or not 0 < number < 4000:
        return str(number)
    digits = ""
    for value, digit in _ROMAN:
        count, number = divmod(number, value)
        digits += digit * count
    return digits if style == "I" else digits.lower()

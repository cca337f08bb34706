"""Gives the signs of the fonts Symbol and Wingdings their own characters. Word stores them in a private range."""

from __future__ import annotations

import re

_PRIVATE_START = 0xF000
_SIGNS = {
    **dict.fromkeys((0x6C, 0x6E, 0x76, 0x9F, 0xA7, 0xB7, 0xD8), "•"),
    **dict.fromkeys((0x6F, 0x71, 0xA8), "☐"),
    **dict.fromkeys((0x78, 0xFD), "☒"),
    **{code: chr(code) for code in b" %()+,./0123456789<=>"},
    0x2D: "−",
    0x61: "α",
    0x62: "β",
    0x6D: "μ",
    0xA3: "≤",
    0xB0: "°",
    0xB1: "±",
    0xB3: "≥",
    0xB4: "×",
    0xE0: "→",
    0xFB: "✗",
    0xFC: "✓",
    0xFE: "☑",
}
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")


def with_plain_symbols(text: str) -> str:
    """Returns the text with the common signs in place of private characters. Any other becomes a bullet."""
    return re.sub("[\uf020-\uf0ff]", lambda found: _SIGNS.get(ord(found[0]) - _PRIVATE_START, "•"), text)


def raised(text: str) -> str:
    """Returns a number in raised digits, so that 10³ does not become 103. Other text stays as it is."""
    return text.translate(_RAISED) if re.fullmatch(r"[-−+]?[0-9]+ ?", text) else text

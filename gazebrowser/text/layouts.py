"""Keyboard layouts, as each language's folder gives them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property

from gazebrowser.core.languages import languages

COLUMNS = 10
SYMBOLS = ("1234567890", "@.,?!'\"-:/", "()&+=%*_#")
MORE_SYMBOLS = ("[]{}<>\\|^~", "$€£¥;`°§©…", "„“”‘’–×÷¿")
NUMBER_PAD = ("123+-", "456.,", "7890/")


@dataclass(frozen=True)
class KeyboardLayout:
    """One language's rows of keys."""

    name: str
    rows: tuple[str, ...]
    accents: str
    right_to_left: bool

    @cached_property
    def neighbours(self) -> dict[str, str]:
        """For each letter, those beside, above and below it."""
        places = {
            key: (x, y) for y, row in enumerate(self.rows) for x, key in enumerate(row) if key.isalpha()
        }
        return {
            key: "".join(other for other, (ox, oy) in places.items() if abs(ox - x) + abs(oy - y) == 1)
            for key, (x, y) in places.items()
        }

    @property
    def accent_rows(self) -> tuple[str, ...]:
        return tuple(self.accents[start : start + COLUMNS] for start in range(0, len(self.accents), COLUMNS))


@cache
def keyboard_layout(language: str) -> KeyboardLayout:
    found = languages()[language]
    return KeyboardLayout(found.name, tuple(found.key_rows), found.accent_keys, found.right_to_left)


def shifted(key: str) -> str:
    """Returns the key's capital, or the key itself if its capital is not one character."""
    upper = key.upper()
    return upper if len(upper) == 1 else key

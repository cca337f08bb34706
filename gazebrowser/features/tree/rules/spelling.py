"""Copying one word with BrainTree's alphabet, scored by equation 3 of Leeb et al."""

from __future__ import annotations

from dataclasses import dataclass

from gazebrowser.selection.copy_typing import BACKSPACE

WORDS = ("hello", "internet", "email", "computer")
ALPHABET = "abcdefghijklmnopqrstuvwxyz "


@dataclass
class TreeSpelling:
    """The state of copying one word. A wrong letter stays until it is deleted."""

    word: str
    typed: str = ""
    characters: int = 0  # right, wrong and backspace

    @property
    def done(self) -> bool:
        return self.typed == self.word

    @property
    def correct(self) -> int:
        """The number of letters at the start that are right."""
        return sum(self.word.startswith(self.typed[: at + 1]) for at in range(len(self.typed)))

    @property
    def wanted(self) -> str:
        return self.word[len(self.typed) :][:1] if self.correct == len(self.typed) else BACKSPACE

    @property
    def performance(self) -> float:
        """The number of right letters, over the number of keys pressed."""
        return self.correct / self.characters if self.characters else 0.0

    def press(self, key: str) -> None:
        self.typed = self.typed[:-1] if key == BACKSPACE else self.typed + key
        self.characters += 1

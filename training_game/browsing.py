"""The base of the levels that are played on pages, with the browser's real controls."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from enum import Enum, auto

from training_game.attempt import Attempt

FIRST_PAGE = "start"


class Deed(Enum):
    """Something that the player did in the browser."""

    CLICKED = auto()
    WENT_BACK = auto()
    COPIED = auto()
    PASTED = auto()
    ZOOMED_IN = auto()
    OPENED_TABS = auto()
    OPENED_NEW_TAB = auto()
    SHOWED_FIRST_TAB = auto()
    OPENED_SETTINGS = auto()
    OPENED_GENERAL = auto()
    DOT_ON = auto()
    DOT_OFF = auto()
    EDITED_ADDRESS = auto()
    PRESSED_KEY = auto()
    TOOK_SUGGESTION = auto()
    CLOSED_KEYBOARD = auto()
    CLOSED_SCREENS = auto()
    ADDED_BOOKMARK = auto()
    OPENED_BOOKMARKS = auto()
    OPENED_A_BOOKMARK = auto()


class BrowsingAttempt(Attempt):
    """An attempt that hears what the person does in the browser."""

    next_page: str | None = None  # set to have the browser show this page anew
    tabs_are_in_menu = False  # a small screen has no room for Tabs on its panel

    def pages(self) -> dict[str, str]:
        """Returns the HTML body of each page by its name, as it stands now."""
        raise NotImplementedError

    def did(self, deed: Deed) -> None:
        """Hears something that the player did."""
        if deed is Deed.CLICKED:
            self.mark("event__mouse_down")
        elif deed is Deed.WENT_BACK:
            self.mark("event__browser_back")

    def opened(self, page: str, fields: Mapping[str, str], in_first_tab: bool) -> None:
        """Hears that one of this level's pages was opened. `fields` holds what a form sent to it."""

    def wrote(self, text: str) -> None:
        """Hears the text with which the keyboard was closed by OK or Submit."""


def same_words(first: str, second: str) -> bool:
    """Whether two texts are the same, apart from case, accents, spaces and punctuation."""

    def letters(text: str) -> list[str]:
        return [letter for letter in unicodedata.normalize("NFD", text.casefold()) if letter.isalnum()]

    return letters(first) == letters(second)

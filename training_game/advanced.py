"""The four advanced levels, which teach the settings, typing an address, word suggestions, and bookmarks and tabs."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from typing import ClassVar

from training_game import translatable
from training_game.browsing import FIRST_PAGE, BrowsingAttempt, Deed, same_words
from training_game.pages import form, numbered, picture, words

ADDRESS = "www.mamem.eu"
ADDRESS_PAGE = "harbour"
PHRASE = translatable("See In The World")
_NEW_TAB = translatable("Choose Tabs, then New tab.")
_FIRST_TAB = translatable("Choose Tabs, then the first tab.")
_THROUGH_THE_MENU = {
    _NEW_TAB: translatable("Choose Menu, then Tabs, then New tab."),
    _FIRST_TAB: translatable("Choose Menu, then Tabs, then the first tab."),
}


class _Errand(BrowsingAttempt):
    """A level whose steps must be taken in order."""

    steps: ClassVar[tuple[tuple[Deed, str], ...]]  # each with its reminder
    markers: ClassVar[dict[Deed, str]]
    art: ClassVar[str]
    taken = 0  # how many of the steps are done

    def reminder(self) -> str:
        return self._worded(self.steps[min(self.taken, len(self.steps) - 1)][1])

    def _worded(self, step: str) -> str:
        if self.tabs_are_in_menu:
            step = _THROUGH_THE_MENU.get(step, step)
        return self.tr(step, address=ADDRESS)

    def pages(self) -> dict[str, str]:
        lines = dict.fromkeys(self._worded(text) for _, text in self.steps)
        return {FIRST_PAGE: picture(self.art) + numbered(lines)}

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed in self.markers:
            self.note(self.marker_for(deed))
        if self.taken < len(self.steps) and deed is self.steps[self.taken][0]:
            self.taken += 1

    def marker_for(self, deed: Deed) -> str:
        return self.markers[deed]


class GazeDot(_Errand):
    """Advanced 1: turn the gaze dot on and off in the settings."""

    level = "adv_1"
    counted = ("gaze_on", "gaze_off")
    art = "lighthouse"
    steps = (
        (Deed.OPENED_SETTINGS, translatable("Choose Menu, then Settings.")),
        (Deed.OPENED_GENERAL, translatable("Choose General.")),
        (Deed.DOT_ON, translatable("Turn the gaze dot on. It may be on a later page.")),
        (Deed.DOT_OFF, translatable("Turn it off again.")),
        (Deed.CLOSED_SCREENS, translatable("Go back to the page.")),
    )
    markers: ClassVar = {
        Deed.OPENED_SETTINGS: "msg_settings",
        Deed.OPENED_GENERAL: "msg_general",
        Deed.DOT_ON: "msg_gaze_on",
        Deed.DOT_OFF: "msg_gaze_off",
        Deed.CLOSED_SCREENS: "msg_close",
    }

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.DOT_ON:
            self.counts["gaze_on"] += 1
            self.taken = min(self.taken, 3)  # back to the step that turns it off
        elif deed is Deed.DOT_OFF:
            self.counts["gaze_off"] += 1
        if self.taken == len(self.steps):
            self.passed = True


class TypedAddress(_Errand):
    """Advanced 2: type an address."""

    level = "adv_2"
    counted = ("keys",)
    art = "ship"
    steps = (
        (Deed.OPENED_NEW_TAB, _NEW_TAB),
        (Deed.EDITED_ADDRESS, translatable("Choose the search box.")),
        (Deed.CLOSED_KEYBOARD, translatable("Type {address} and choose Go.")),
    )
    markers: ClassVar = {
        Deed.OPENED_TABS: "msg_tabs",
        Deed.EDITED_ADDRESS: "msg_edit",
        Deed.PRESSED_KEY: "msg_keystroke",
        Deed.CLOSED_KEYBOARD: "msg_close",
    }

    def reminder(self) -> str:
        in_other_script = "LATIN" not in unicodedata.name(self.tr(PHRASE)[0], "")
        if self.taken >= 2 and in_other_script:
            return f"{super().reminder()} {self.tr(translatable('For Latin letters, choose Edit, then English.'))}"
        return super().reminder()

    def pages(self) -> dict[str, str]:
        return {**super().pages(), ADDRESS_PAGE: picture("ship") + words(ADDRESS, "lead")}

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.PRESSED_KEY:
            self.counts["keys"] += 1

    def opened(self, page: str, fields: Mapping[str, str], in_first_tab: bool) -> None:
        if page == ADDRESS_PAGE and not in_first_tab:
            self.passed = True


class Suggestions(BrowsingAttempt):
    """Advanced 3: write with word suggestions."""

    level = "adv_3"
    counted = ("closes",)
    _suggested = False
    _written = False

    def reminder(self) -> str:
        return self.tr(
            translatable("Write “{phrase}”. Take a suggested word at least once."), phrase=self.tr(PHRASE)
        )

    def pages(self) -> dict[str, str]:
        body = (
            picture("bottle")
            + words(self.reminder(), "lead")
            + form(FIRST_PAGE, {"text": self.tr(translatable("Your message"))}, "")
        )
        return {FIRST_PAGE: body}

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.TOOK_SUGGESTION:
            self._suggested = True
        if deed is Deed.CLOSED_KEYBOARD:
            self.counts["closes"] += 1
            self.note("msg_close")
            self.passed = True if self._written else None  # a wrong text does not end the level

    def wrote(self, text: str) -> None:
        self._written = self._suggested and same_words(text, self.tr(PHRASE))


class Bookmarking(_Errand):
    """Advanced 4: bookmarks and tabs."""

    level = "adv_4"
    counted = ("added", "selected")
    art = "chest"
    steps = (
        (Deed.ADDED_BOOKMARK, translatable("Choose Page tools, then Bookmark this page.")),
        (Deed.OPENED_NEW_TAB, _NEW_TAB),
        (Deed.OPENED_A_BOOKMARK, translatable("Choose Menu, then Bookmarks, then your bookmark.")),
        (Deed.SHOWED_FIRST_TAB, _FIRST_TAB),
    )
    markers: ClassVar = {
        Deed.OPENED_TABS: "msg_tabs",
        Deed.ADDED_BOOKMARK: "msg_bookmark_add",
        Deed.OPENED_NEW_TAB: "msg_new_tab",
        Deed.OPENED_BOOKMARKS: "msg_bookmarks",
        Deed.OPENED_A_BOOKMARK: "msg_open_bookmark",
        Deed.SHOWED_FIRST_TAB: "msg_tab0",
    }

    def marker_for(self, deed: Deed) -> str:
        return "msg_tabs_again" if deed is Deed.OPENED_TABS and self.taken >= 3 else self.markers[deed]

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.ADDED_BOOKMARK:
            self.counts["added"] += 1
        elif deed is Deed.OPENED_A_BOOKMARK:
            self.counts["selected"] += 1
        if self.taken == len(self.steps):
            self.passed = True

"""Runs a level on real pages: lends it the browser, and tells it what the person does there."""

from __future__ import annotations

import secrets
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from PyQt6.QtCore import QTimer

from gazebrowser.app.application import App
from gazebrowser.core.addresses import SCHEME
from gazebrowser.core.hook import Hook
from gazebrowser.core.scene import Scene, Selection
from gazebrowser.core.wording import tr
from gazebrowser.screens.menu import holds_tabs
from gazebrowser.screens.view import Button
from training_game.advanced import ADDRESS, ADDRESS_PAGE
from training_game.browsing import FIRST_PAGE, BrowsingAttempt, Deed
from training_game.pages import document

_DEED_BY_MARKER = {
    "Click performed": Deed.CLICKED,
    "Go back": Deed.WENT_BACK,
    "event__copy": Deed.COPIED,
    "event__paste": Deed.PASTED,
    "Open Tab Overview": Deed.OPENED_TABS,
    "Open new tab": Deed.OPENED_NEW_TAB,
    "Edit URL": Deed.EDITED_ADDRESS,
    "GAZE_SELECTED_KEY_": Deed.PRESSED_KEY,
    "Display bookmarks": Deed.OPENED_BOOKMARKS,
    "Open bookmark: ": Deed.OPENED_A_BOOKMARK,
}
_DEED_BY_COMMAND = {
    "settings": Deed.OPENED_SETTINGS,
    "section:general": Deed.OPENED_GENERAL,
    "bookmark": Deed.ADDED_BOOKMARK,
}


class BrowsingLevel:
    """Lends the browser to one attempt until `close`.

    The person's own tabs, bookmarks, words and settings are put aside meanwhile, and are never written.
    """

    def __init__(self, app: App, attempt: BrowsingAttempt, title: str, leave: Callable[[], object]) -> None:
        shell = app.shell
        self._shell = shell
        self._attempt = attempt
        self._title = title
        # Web pages cannot open this scheme at all, and a local file cannot guess the token.
        self._folder = f"island/{secrets.token_hex(8)}/"
        self._cleanup = ExitStack()
        self._screen = ""
        self._had_screens = False
        self._url = ""
        self._cleanup.enter_context(shell.profile.pretending())
        shell.settings.set("look.gaze_dot", False)
        shell.settings.set("page.zoom_percent", 100)
        attempt.tabs_are_in_menu = holds_tabs(shell)
        self._publish()
        self._cleanup.enter_context(shell.browser.lent(self._address(FIRST_PAGE)))
        self._tab = shell.browser.current
        self._listen(shell.events.on_marker, self._marked)
        self._listen(shell.settings.changed, self._setting_changed)
        self._listen(shell.browser.changed, self._tabs_changed)
        self._listen(app.chosen, self._chosen)
        self._listen(app.shown, self._shown)
        shell.detours.update(
            dict.fromkeys((ADDRESS, ADDRESS.removeprefix("www.")), self._address(ADDRESS_PAGE))
        )

        def stop() -> Button:
            return Button("leave_level", tr("Leave the level"), "exit-run", leave)

        for place in ("menu", "start"):
            shell.entries[place].insert(0, stop)
            self._cleanup.callback(shell.entries[place].remove, stop)

    def close(self) -> None:
        self._cleanup.close()
        self._shell.detours.clear()
        pages = self._shell.browser.web.built_in.pages
        for name in [name for name in pages if name.startswith(self._folder)]:
            del pages[name]

    def _listen(self, hook: Hook[Any], listener: Callable[..., object]) -> None:
        hook.add(listener)
        self._cleanup.callback(hook.remove, listener)

    def _address(self, page: str) -> str:
        return f"{SCHEME}://{self._folder}{page}"

    def _publish(self) -> None:
        """Makes the attempt's pages, as they stand now, available to the browser."""
        for name, body in self._attempt.pages().items():
            html = document(self._title, body, self._shell.layout.look.right_to_left)
            self._shell.browser.web.built_in.pages[self._folder + name] = ("text/html", html.encode())

    def _did(self, deed: Deed | None) -> None:
        if deed is not None and self._attempt.passed is None:
            self._attempt.did(deed)
            self._follow()

    def _follow(self) -> None:
        """Publishes the pages again, and loads the one that the attempt asks for."""
        self._publish()
        page = self._attempt.next_page
        self._attempt.next_page = None
        if page is not None and self._attempt.passed is None:
            tab = self._shell.browser.current
            url = f"{self._address(page)}?{secrets.token_hex(2)}"

            def load() -> None:
                if tab.live:
                    tab.load(url)

            QTimer.singleShot(0, load)

    def _marked(self, marker: str, _time: float) -> None:
        if marker.startswith(("Inputting Text: ", "Submitting Text: ")):
            self._attempt.wrote(marker.partition(": ")[2])
        self._did(next((deed for start, deed in _DEED_BY_MARKER.items() if marker.startswith(start)), None))

    def _chosen(self, selection: Selection) -> None:
        target = selection.target
        self._did(Deed.TOOK_SUGGESTION if target.kind == "word" else _DEED_BY_COMMAND.get(target.id))

    def _setting_changed(self, key: str) -> None:
        if key == "look.gaze_dot":
            self._did(Deed.DOT_ON if self._shell.settings.flag(key) else Deed.DOT_OFF)

    def _shown(self, scene: Scene) -> None:
        self._attempt.tabs_are_in_menu = holds_tabs(self._shell)
        names = [screen.name for screen in self._shell.stack]
        before = self._screen
        had_screens = self._had_screens
        self._screen = "keyboard" if "keyboard" in names else scene.screen
        self._had_screens = bool(names)
        if before == "keyboard" and self._screen != "keyboard":
            self._did(Deed.CLOSED_KEYBOARD)
        if had_screens and not names:
            self._did(Deed.CLOSED_SCREENS)

    def _tabs_changed(self) -> None:
        tab = self._shell.browser.current
        before = self._tab
        self._tab = tab
        is_first = tab is self._shell.browser.tabs[0]
        if tab is not before and is_first:
            self._did(Deed.SHOWED_FIRST_TAB)
        if tab.zoom > 1:
            self._did(Deed.ZOOMED_IN)
        if tab.url != self._url and tab.url.startswith(self._address("")) and self._attempt.passed is None:
            parts = urlsplit(tab.url)
            self._attempt.opened(parts.path.rpartition("/")[2], dict(parse_qsl(parts.query)), is_first)
            self._follow()
        self._url = tab.url

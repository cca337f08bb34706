"""Find in page."""

from __future__ import annotations

from functools import partial

from PyQt6.QtWebEngineCore import QWebEngineFindTextResult

from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.web.page import Page


def ask_what_to_find(shell: Shell) -> None:
    def finish(text: str, _submit: bool) -> None:
        if text.strip():
            shell.open(FindScreen(shell, text.strip()))

    shell.open(KeyboardScreen(shell, TextRequest(tr("Find in page"), finish, purpose="search")))


class FindScreen(Screen):
    """Steps through the places where a text was found."""

    name = "find"

    def __init__(self, shell: Shell, wanted: str) -> None:
        super().__init__(shell)
        self._tab = shell.browser.current
        self._wanted = wanted
        self._place: tuple[int, int] | None = None  # the number of the present match, and how many there are
        self._tab.content.page.findTextFinished.connect(self._found)
        self._find(Page.FindFlag(0))

    def closed(self) -> None:
        if self._tab.live:
            self._tab.live.page.findTextFinished.disconnect(self._found)
            self._tab.live.page.findText("")

    def compose(self) -> View:
        number, count = self._place or (0, 0)
        result = tr("{number} of {count}", number=number, count=count) if count else tr("Nothing was found.")
        view = View(self._wanted, "text-search", result if self._place else "", shows_page=True)
        buttons = [
            Button(
                "previous",
                tr("Previous"),
                "chevron-up",
                partial(self._find, Page.FindFlag.FindBackward) if count > 1 else None,
                undone_by="next",
            ),
            Button(
                "next",
                tr("Next"),
                "chevron-down",
                partial(self._find, Page.FindFlag(0)) if count > 1 else None,
                undone_by="previous",
            ),
            Button("ok", tr("OK"), "check", self.close, style="primary"),
        ]
        return self.add_panels(view, right=buttons)

    def _find(self, flags: Page.FindFlag) -> None:
        if self._tab.live:
            self._tab.live.page.findText(self._wanted, flags)

    def _found(self, result: QWebEngineFindTextResult) -> None:
        self._place = (result.activeMatch(), result.numberOfMatches())
        self.shell.refresh()

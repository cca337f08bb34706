"""Takes back the last choices, whatever screen they were made on."""

from __future__ import annotations

from collections import deque
from typing import TYPE_CHECKING, NamedTuple

from gazebrowser.core.scene import Role, Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import Screen
from gazebrowser.web.tab import Tab

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_MOST_STEPS = 30


class _Step(NamedTuple):
    """A choice, and how things stood before it."""

    target: Target
    screen: Screen
    depth: int  # of the stack of screens
    tab: Tab
    url: str
    text: str | None


class UndoHistory:
    """The last selections, each with the state that Undo returns to.

    Writing, an opened screen, another tab and another address are undone by what has changed.
    Any other choice is undone by the target that its `undone_by` names.
    """

    def __init__(self, app: App) -> None:
        self._app = app
        self._steps: deque[_Step] = deque(maxlen=_MOST_STEPS)
        self._undoing = False

    def clear(self) -> None:
        self._steps.clear()

    def note(self, selection: Selection) -> None:
        """Remembers a selection. Call it before the selection is acted on."""
        screen = self._app.screen
        tab = self._app.browser.current
        if self._steps and self._steps[-1].screen.private and not screen.private:
            self.clear()  # they spell a password
        if not self._undoing and selection.target.role not in (Role.REST, Role.RESUME):
            depth = len(self._app.shell.stack)
            self._steps.append(_Step(selection.target, screen, depth, tab, tab.url, screen.written_text))

    def undo(self, selection: Selection) -> None:
        """Takes back the last step, or says that it cannot. `selection` is the choice that asked for it."""
        self._undoing = True
        self._app.undone()
        try:
            if not (self._steps and self._reverse(self._steps.pop(), selection)):
                self._app.shell.notices.show_briefly(tr("That cannot be undone."))
        finally:
            self._undoing = False
        self._app.refresh()

    def _reverse(self, step: _Step, selection: Selection) -> bool:
        app = self._app
        screen = app.screen
        tab = app.browser.current
        has_written = screen is step.screen and screen.written_text != step.text
        has_closed_itself = len(app.shell.stack) == step.depth - 1
        if has_written and screen.undo_writing():
            return True
        if len(app.shell.stack) > step.depth:
            screen.back()
        elif tab is not step.tab and step.tab in app.browser.tabs:
            app.browser.show(step.tab)
        elif tab.url != step.url and step.target.role is Role.BACK:
            tab.go_forward()
        elif tab.url != step.url:
            tab.go_back()
        elif (screen is step.screen or has_closed_itself) and (
            opposite := app.scene.find(step.target.undone_by)
        ):
            app.choose(Selection(opposite, selection.method, selection.time))
        else:
            return False
        return True

"""Opens the addresses that other programs hand to the running browser."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PyQt6.QtCore import QEvent, QObject
from PyQt6.QtGui import QFileOpenEvent

from gazebrowser.core.addresses import built_in_name
from gazebrowser.core.wording import tr
from gazebrowser.features.foreground.watch import ForegroundWatch

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def come_forward(app: App, url: str | None) -> None:
    """Brings the window to the front, and opens `url` in a new tab if one is given."""
    app.part(ForegroundWatch).come_to_front()
    if url is None:
        return
    # A person who is writing, or calling for help, must not lose their screen to another program.
    if any(screen.interrupts or screen.is_keyboard for screen in app.shell.stack):
        if built_in_name(url) in app.shell.addresses:
            return  # a screen cannot wait in a tab
        current = app.browser.current
        app.browser.new_tab(url)
        app.browser.show(current)
        app.shell.notices.show_briefly(tr("A new tab is waiting."), "tab-plus")
    else:
        app.shell.visit(url, new_tab=True)


class OpenRequests(QObject):
    """Opens the addresses that macOS sends, which arrive as events and not as arguments."""

    def __init__(self, app: App) -> None:
        super().__init__(app.window)  # type: ignore[arg-type]
        self._app = app

    def eventFilter(self, _watched: QObject | None, event: QEvent | None) -> bool:
        if isinstance(event, QFileOpenEvent):
            come_forward(self._app, event.url().toString())
        return False

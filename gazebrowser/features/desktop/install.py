"""Living on a desktop: the icon, a second start, starting at log-in and being the default browser."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QEvent, QObject, Qt, QTimer, QUrl
from PyQt6.QtGui import QDesktopServices, QFileOpenEvent, QGuiApplication, QIcon

from gazebrowser.core.addresses import built_in_name
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.view import Button
from gazebrowser.system.instance import knocks

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_LISTEN_MS = 400
_SYSTEM_CHOICE = {
    "win32": "ms-settings:defaultapps?registeredAppUser=GazeBrowser",
    "darwin": "x-apple.systempreferences:com.apple.Desktop-Settings.extension",
}


def install(app: App) -> None:
    shell = app.shell
    app.window.setWindowIcon(QIcon(str(resource("assets", "icon.svg"))))
    QGuiApplication.setDesktopFileName("gazebrowser")
    shell.entries["settings.general"].extend([partial(login_button, shell), partial(default_button, shell)])

    def listen() -> None:
        for url in knocks(app.profile.folder):
            _come_forward(app, url)

    timer = QTimer(app.window)
    timer.timeout.connect(listen)
    timer.start(_LISTEN_MS)
    if sys.platform == "darwin" and (qt := QGuiApplication.instance()):
        qt.installEventFilter(_OpenRequests(app))


def _come_forward(app: App, url: str | None) -> None:
    window = app.window
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.raise_()
    window.activateWindow()
    if url is None:
        return
    # A person who is writing, or calling for help, must not lose their screen to another program.
    if any(screen.interrupts or isinstance(screen, KeyboardScreen) for screen in app.shell.stack):
        if built_in_name(url) in app.shell.addresses:
            return  # a screen cannot wait in a tab
        current = app.browser.current
        app.browser.new_tab(url)
        app.browser.show(current)
        app.shell.notices.show_briefly(tr("A new tab is waiting."), "tab-plus")
    else:
        app.shell.visit(url, new_tab=True)


class _OpenRequests(QObject):
    """macOS sends addresses as events, not as arguments."""

    def __init__(self, app: App) -> None:
        super().__init__(app.window)  # type: ignore[arg-type]
        self._app = app

    def eventFilter(self, _watched: QObject | None, event: QEvent | None) -> bool:
        if isinstance(event, QFileOpenEvent):
            _come_forward(self._app, event.url().toString())
        return False


def _switch(
    shell: Shell, button_id: str, label: str, icon: str, on: bool, turn: Callable[[bool], None]
) -> Button:
    def flip() -> None:
        try:
            turn(not on)
        except OSError as error:
            shell.notices.show_briefly(f"{tr('Could not be saved')}: {error.strerror}", "alert-outline")

    return Button(button_id, label, icon, flip, detail=tr("On") if on else tr("Off"), checked=on)


def login_button(shell: Shell, icon: str = "") -> Button:
    from gazebrowser.features.desktop import entries as desktop

    label = tr("Start with the computer")
    return _switch(shell, "start_at_login", label, icon, desktop.starts_at_login(), desktop.start_at_login)


def default_button(shell: Shell, icon: str = "") -> Button:
    from gazebrowser.features.desktop import entries as desktop

    label = tr("Default browser")
    on = desktop.is_default_browser()
    if on is not None:
        return _switch(shell, "default_browser", label, icon, on, desktop.be_default_browser)
    warning = tr("This opens the computer's own settings, which need a mouse.")
    show = partial(QDesktopServices.openUrl, QUrl(_SYSTEM_CHOICE.get(sys.platform, "")))
    return Button(
        "default_browser",
        label,
        icon,
        lambda: shell.open(ConfirmScreen(shell, label, warning, tr("OK"), show)),
    )

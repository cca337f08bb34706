"""Installs the window's icon, the listener for a second start, and the two desktop buttons in the settings."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer, QUrl
from PyQt6.QtGui import QDesktopServices, QGuiApplication, QIcon

from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr
from gazebrowser.features.desktop.open_requests import OpenRequests, come_forward
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen
from gazebrowser.screens.view import Button
from gazebrowser.system.instance import knocks

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_LISTEN_MS = 400
_ICON_MS = 1000  # the first page is not to wait while the icon is drawn in all its sizes
_SYSTEM_CHOICE = {
    "win32": "ms-settings:defaultapps?registeredAppUser=GazeBrowser",
    "darwin": "x-apple.systempreferences:com.apple.Desktop-Settings.extension",
}


def install(app: App) -> None:
    shell = app.shell

    def show_icon() -> None:
        app.window.setWindowIcon(QIcon(str(resource("assets", "icon.svg"))))

    drawing = QTimer(app.window)
    drawing.setSingleShot(True)
    drawing.timeout.connect(show_icon)
    drawing.start(_ICON_MS)
    QGuiApplication.setDesktopFileName("gazebrowser")
    shell.entries["settings.general"].extend([partial(login_button, shell), partial(default_button, shell)])

    def listen() -> None:
        for url in knocks(app.profile.folder):
            come_forward(app, url)

    timer = QTimer(app.window)
    timer.timeout.connect(listen)
    timer.start(_LISTEN_MS)
    if sys.platform == "darwin" and (qt := QGuiApplication.instance()):
        qt.installEventFilter(OpenRequests(app))


def _toggle_button(
    shell: Shell, button_id: str, label: str, icon: str, on: bool, turn: Callable[[bool], None]
) -> Button:
    def flip() -> None:
        try:
            turn(not on)
        except OSError as error:
            shell.notices.show_briefly(f"{tr('Could not be saved')}: {error.strerror}", "alert-outline")

    return Button(button_id, label, icon, flip, checked=on, is_switch=True)


def login_button(shell: Shell, icon: str = "") -> Button:
    """Returns the button that turns starting at log-in on or off."""
    from gazebrowser.features.desktop import entries as desktop

    label = tr("Start with the computer")
    button = _toggle_button(
        shell, "start_at_login", label, icon, desktop.starts_at_login(), desktop.start_at_login
    )
    return replace(button, detail=tr("Turn this on, so that the person can call again after a restart."))


def default_button(shell: Shell, icon: str = "") -> Button:
    """Returns the button that makes this the default browser, or opens the system's settings for that."""
    detail = tr("Links from e-mail and other programs then open here.")
    return replace(_default_browser_switch(shell, icon), detail=detail)


def _default_browser_switch(shell: Shell, icon: str) -> Button:
    from gazebrowser.features.desktop import entries as desktop

    label = tr("Default browser")
    on = desktop.is_default_browser()
    if on is not None:
        return _toggle_button(shell, "default_browser", label, icon, on, desktop.be_default_browser)
    warning = tr("This opens the computer's own settings, which need a mouse.")
    show = partial(QDesktopServices.openUrl, QUrl(_SYSTEM_CHOICE.get(sys.platform, "")))
    return Button(
        "default_browser",
        label,
        icon,
        lambda: shell.open(ConfirmScreen(shell, label, warning, tr("OK"), show)),
    )

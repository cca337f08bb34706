"""Installs the handlers that open a screen or show a notice for each request of a page."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QGuiApplication
from PyQt6.QtWidgets import QApplication

from gazebrowser.core.wording import tr, translatable
from gazebrowser.web.messages import DeclinedRequest, Loss, Message
from gazebrowser.web.prompts import Prompt
from gazebrowser.web.targets import Element

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_DECLINED: dict[DeclinedRequest, str] = {
    "passkey": translatable("Passkeys and security keys cannot be used here. Choose another way to sign in."),
    "certificate": translatable("This site asks for a personal certificate, which cannot be used here."),
    "screen": translatable("This page may not share or record the screen."),
    "file_access": translatable("This page may not open or save files by itself."),
    "print": translatable("Printing is not possible here."),
    "program": translatable("This link needs another program, which cannot be opened here."),
    "drm": translatable("This video is copy-protected (DRM), so this browser cannot play it."),
    "pdf_scan": translatable(
        "This document is a scan. It holds no text that could be read aloud or searched."
    ),
    "pdf_long": translatable(
        "This document is very long. Only its first part can be read aloud or searched."
    ),
    "pdf_unread": translatable(
        "This document's text and links could not be read. Use the magnifier to click a link."
    ),
    "window": translatable(
        "This page opened a window that needs a mouse, so it was closed. Try Page tools, Keys."
    ),
}
_LOSSES: dict[Loss, str] = {
    "value": translatable("The page changed that choice back. Check what it shows now."),
    "toggle": translatable("The page did not change that tick box."),
    "text": translatable("The page removed some of your text. Check what it shows now."),
}
_STRAY_WINDOW_MS = 500
_COPY_S = 5.0


def install(app: App) -> None:
    shell = app.shell
    browser = app.browser

    def heard(message: Message) -> None:
        if message["type"] == "picker":
            from gazebrowser.screens.pickers import open_picker

            open_picker(shell, Element(message["frame"], message["id"]))
        elif message["type"] == "field":
            from gazebrowser.screens.browsing.typing import type_into_page

            type_into_page(shell, bool(message.get("needsEnd")))
        elif message["type"] == "submitted":
            from gazebrowser.screens.browsing.typing import forget_drafts

            forget_drafts(shell, message["frame"])
        elif message["type"] == "lost":
            shell.notices.warn(tr(_LOSSES[message["what"]]))
        elif message["type"] == "colour":
            from gazebrowser.screens.pickers.colour import answer_colour_dialog

            answer_colour_dialog(shell, message["dialog"])
        elif message["type"] == "declined":
            shell.notices.show_briefly(tr(_DECLINED[message["what"]]), "alert-outline")

    def ask(prompt: Prompt[Any]) -> None:
        from gazebrowser.screens.prompts import show_prompt

        show_prompt(shell, prompt)

    def close_stray_window() -> None:
        """Closes a popup that needs a mouse, such as the list of a <select> that no script can reach."""
        if (popup := QApplication.activePopupWidget()) is not None and popup.inherits("QQuickWidget"):
            popup.close()
            heard({"type": "declined", "what": "window"})

    def copied() -> None:
        """A page's own sign that it has copied is often small, or lies under the pointer."""
        board = QGuiApplication.clipboard()
        if board and board.ownsClipboard() and not shell.stack and app.clock() - shell.chosen_at < _COPY_S:
            shell.notices.show_briefly(tr("Copied."), "content-copy")

    if clipboard := QGuiApplication.clipboard():
        clipboard.dataChanged.connect(copied)
        app.closing.add(lambda: clipboard.dataChanged.disconnect(copied))
    browser.pop_ups.blocked.add(
        lambda: shell.notices.show_briefly(tr("A pop-up with an advert was blocked."), "shield-check-outline")
    )
    watchdog = QTimer(app.window)
    watchdog.timeout.connect(close_stray_window)
    watchdog.start(_STRAY_WINDOW_MS)
    browser.heard.add(heard)
    browser.asked.add(ask)

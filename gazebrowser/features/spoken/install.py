"""Installs the spoken mode's address and its buttons, and brings it back after a crash."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FILE = "spoken-mode.json"
_VERSION = 1
_METHODS = ("switch", "imagery")  # for whose users it is in the menu


def install(app: App) -> None:
    shell = app.shell
    documents = app.profile.documents
    was_on = bool(documents.load(_FILE, _VERSION, lambda fields: fields["on"] is True))

    def remember() -> None:
        from gazebrowser.features.spoken.controller import SpokenMode

        documents.save(_FILE, _VERSION, {"on": app.part(SpokenMode).is_on})

    def show(at_once: bool) -> None:
        from gazebrowser.features.spoken.screen import SpokenScreen

        screen = SpokenScreen(app)
        screen.mode.changed.remove(remember)
        screen.mode.changed.add(remember)
        shell.open(screen)
        if at_once:
            screen.mode.start(screen)

    def button() -> Button:
        return Button("spoken", tr("Spoken mode"), "ear-hearing", partial(show, False), prior=0.5)

    def button_in_settings() -> Button:
        detail = tr("Yes, no and help, by sound alone")
        return Button("spoken", tr("Spoken mode"), "ear-hearing", partial(show, False), detail=detail)

    def follow_settings(_key: str = "") -> None:
        menu = shell.entries["menu"]
        if button in menu:
            menu.remove(button)
        if app.settings.text("input.method") in _METHODS:
            menu.append(button)

    def come_back() -> None:
        """A person who cannot see would not find their way here again. A call for help stays on top."""
        if was_on and app.launch.restarted and not any(screen.name == "spoken" for screen in shell.stack):
            show(at_once=True)
            shell.stack.insert(0, shell.stack.pop())

    shell.addresses["spoken"] = partial(show, True)
    shell.entries["settings.talk"].append(button_in_settings)
    app.started.add(follow_settings)
    app.started.add(come_back)
    app.settings.changed.add(follow_settings)

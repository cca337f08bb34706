"""Installs the Night button on the Rest screen."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.night.screen import NightScreen
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_FILE = "night.json"
_VERSION = 1


def install(app: App) -> None:
    shell = app.shell
    night = NightScreen(shell)

    def button() -> Button | None:
        if shell.rest_screen is night:
            return None
        # It is risky, and so slow, since the person may be reading or watching a film beside it.
        return Button(
            "night", tr("Night"), "weather-night", partial(shell.pause, night), risky=True, hue="blue"
        )

    shell.rest_offers.insert(0, button)
    _stay_dark_after_a_crash(app, night)


def _stay_dark_after_a_crash(app: App, night: NightScreen) -> None:
    """Stores whether it is night, so that a window that restarts by itself does not light the bedroom."""
    shell = app.shell
    documents = app.profile.documents
    stored = bool(documents.load(_FILE, _VERSION, lambda fields: fields["night"] is True))

    def remember(_scene: object) -> None:
        nonlocal stored
        if stored != (shell.rest_screen is night):
            stored = not stored
            documents.save(_FILE, _VERSION, {"night": stored})

    if stored and app.launch.restarted:
        shell.pause(night)
    app.shown.add(remember)

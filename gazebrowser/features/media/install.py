"""Installs the media screen's address, and its buttons on the start screen and in the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import translatable
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.media.library import Library


def library_of(app: App) -> Library:
    """Makes the media library. Get the shared one with `app.part(library_of)`."""
    from gazebrowser.features.media.library import Library

    library = Library(app.part(talker_of))
    app.closing.add(library.close)
    speech = library.talker.speech

    def pause() -> None:
        if library.has_a_track:
            library.jukebox.player.pause()

    def mute_while_speaking() -> None:
        if library.has_a_track:
            library.jukebox.player.set_muted(speech.speaking)

    # Music must not drown a call for help, or the person's voice.
    app.part(Alarm).rang.add(pause)
    speech.changed.add(mute_while_speaking)
    return library


def install(app: App) -> None:
    def media_screen(_: Shell) -> Screen:
        from gazebrowser.features.media.folders import MediaScreen

        return MediaScreen(app.part(library_of))

    app.shell.addresses["media"] = lambda: app.shell.open(media_screen(app.shell))
    for place in ("start", "menu"):
        app.shell.add_screen(place, "media", translatable("Media"), "play-box-multiple-outline", media_screen)

"""The ways into the media screens."""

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
    """For `app.part`."""
    from gazebrowser.features.media.library import Library

    library = Library(app.part(talker_of))
    app.closing.add(library.close)
    # Music must not drown a call for help, or the person's voice.
    app.part(Alarm).rang.add(lambda: library.jukebox.player.pause() if library.has_a_track else None)
    speech = library.talker.speech
    speech.changed.add(
        lambda: library.jukebox.player.set_muted(speech.speaking) if library.has_a_track else None
    )
    return library


def install(app: App) -> None:
    def media_screen(_: Shell) -> Screen:
        from gazebrowser.features.media.folders import MediaScreen

        return MediaScreen(app.part(library_of))

    app.shell.addresses["media"] = lambda: app.shell.open(media_screen(app.shell))
    for place in ("start", "menu"):
        app.shell.add_screen(place, "media", translatable("Media"), "play-box-multiple-outline", media_screen)

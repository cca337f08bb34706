"""Installs the media screen's address and buttons, the ways back to a book or music, and Pause during a rest."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.help.alarm import Alarm
from gazebrowser.features.media.stored.recent import Recent
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.features.media.library import Library


def recent_of(app: App) -> Recent:
    """Loads what was last open. The start page needs only this, and not the whole library."""
    return Recent.load(app.profile.documents)


def library_of(app: App) -> Library:
    """Makes the media library. Get the shared one with `app.part(library_of)`."""
    from gazebrowser.features.media.library import Library

    library = Library(app.part(talker_of), app.part(recent_of))
    app.closing.add(library.close)
    speech = library.talker.speech

    def pause() -> None:
        if library.has_a_track:
            library.jukebox.player.pause()

    def mute_while_speaking() -> None:
        if library.has_a_track:
            library.jukebox.player.set_muted(speech.speaking)

    app.shell.rest_offers.append(library.resting_button)
    # Music must not drown a call for help, or the person's voice.
    app.part(Alarm).rang.add(pause)
    speech.changed.add(mute_while_speaking)
    return library


def install(app: App) -> None:
    def media_screen(_: Shell) -> Screen:
        from gazebrowser.features.media.folders import MediaScreen

        return MediaScreen(app.part(library_of))

    def last_book() -> Button | None:
        recent = app.part(recent_of)
        if not recent.book:
            return None
        return Button(
            "go_on_reading",
            tr("Go on reading"),
            "book-open-variant",
            lambda: app.part(library_of).open_book(recent.book),
            detail=recent.book_title,
        )

    def last_track() -> Button | None:
        recent = app.part(recent_of)
        if not recent.track_source:
            return None
        return Button(
            "go_on_listening",
            tr("Go on listening"),
            "music",
            lambda: app.part(library_of).go_on_listening(),
            detail=recent.track_name,
        )

    app.shell.go_on_with += [last_book, last_track]
    app.shell.addresses["media"] = lambda: app.shell.open(media_screen(app.shell))
    for place in ("start", "menu"):
        app.shell.add_screen(place, "media", translatable("Media"), "play-box-multiple-outline", media_screen)

"""Installs the settings screens in the menu, and the buttons that import and export bookmarks."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from gazebrowser.core.files import unused_path, write_atomically
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.settings.screens import PeopleScreen, ProblemsScreen, WordsScreen
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    shell = app.shell
    shell.add_screen("menu", "settings", translatable("Settings"), "cog-outline", _settings_screen)
    shell.add_screen(
        "more_settings",
        "learned_words",
        translatable("Learned words"),
        "alphabetical-variant",
        WordsScreen,
        translatable("See the words that the keyboard has learned, and remove wrong ones."),
    )
    shell.add_screen(
        "more_settings",
        "people",
        translatable("People"),
        "account-multiple-outline",
        PeopleScreen,
        translatable("Give each person who uses this computer their own settings."),
    )
    shell.add_screen(
        "more_settings",
        "problems",
        translatable("Notices"),
        "alert-outline",
        ProblemsScreen,
        translatable("Read the warnings from the top bar in full."),
    )
    shell.addresses["settings"] = lambda: shell.open(_settings_screen(shell))
    shell.samples["speech.rate_wpm"] = lambda: app.part(talker_of).speak(tr("Hello. This is my voice."))
    choose = partial(ask_file, shell, (".html", ".htm", "Bookmarks"), partial(_import, shell))
    shell.entries["settings.browsing"].append(
        lambda: Button(
            "import_bookmarks",
            tr("Import bookmarks"),
            "import",
            choose,
            detail=tr("Bring in bookmarks that another browser has saved as a file."),
        )
    )
    shell.entries["settings.browsing"].append(
        lambda: Button(
            "export_bookmarks",
            tr("Export bookmarks"),
            "export",
            lambda: _export(shell),
            detail=tr("Save the bookmarks as a file for another browser."),
        )
    )


def _settings_screen(shell: Shell) -> Screen:
    from gazebrowser.screens.settings import SettingsScreen

    return SettingsScreen(shell)


def _import(shell: Shell, path: Path) -> None:
    from gazebrowser.features.settings.stored.bookmark_files import read_bookmarks

    places = read_bookmarks(path)
    if shell.profile.bookmarks.add(places):  # else a lasting notice says why not
        shell.notices.show_briefly(tr("Bookmarks imported: {count}", count=len(places)), "star")


def _export(shell: Shell) -> None:
    from gazebrowser.features.settings.stored.bookmark_files import bookmarks_html

    path = unused_path(shell.profile.downloads / "bookmarks.html")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, bookmarks_html(shell.profile.bookmarks.all()))
    except OSError as error:
        shell.notices.show_briefly(f"{tr('Could not be saved')}: {error.strerror}", "alert-outline")
    else:
        shell.notices.show_briefly(tr("Saved as {file}", file=path), "content-save-outline")

"""Puts Notes into the menu, onto the start page and onto every keyboard."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.notes.stored.notes import Notes
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.screens.keyboard import KeyboardScreen


def notes_of(app: App) -> Notes:
    """Loads the notes. Get the shared ones with `app.part(notes_of)`."""
    return Notes(app.profile.documents)


def install(app: App) -> None:
    shell = app.shell

    def show() -> None:
        from gazebrowser.features.notes.screens import NotesScreen

        shell.open(NotesScreen(shell, app.part(notes_of)))

    def insert_button(keyboard: KeyboardScreen) -> Button:
        def choose() -> None:
            from gazebrowser.features.notes.screens import InsertNoteScreen

            shell.open(InsertNoteScreen(keyboard, app.part(notes_of)))

        return Button("insert_note", tr("Insert a note"), "notebook-outline", choose)

    shell.addresses["notes"] = show
    shell.writing.editing_buttons.append(insert_button)
    for place in ("menu", "start"):
        shell.entries[place].append(lambda: Button("notes", tr("Notes"), "notebook-outline", show))

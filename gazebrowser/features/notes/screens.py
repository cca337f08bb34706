"""The list of notes, one note in large type, and the texts that were deleted or never sent."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from PyQt6.QtCore import QDateTime, QLocale

from gazebrowser.core.wording import tr
from gazebrowser.features.notes.stored.notes import LONGEST_NOTE, Note, Notes, save_as_file
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.keyboard.choosing_words import LongTextScreen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Button, View

_LEAST_WORDS_IN_DRAFT = 2  # a shorter one is a search or an address


def write_note(shell: Shell, notes: Notes, note: Note) -> None:
    """Opens the keyboard on a note, which is saved after each key."""
    save = partial(notes.write, note)
    request = TextRequest(
        tr("Note"),
        lambda text, _: save(text),
        note.text,
        "lines",
        longest=LONGEST_NOTE,
        sentences=True,
        changed=save,
    )
    shell.open(KeyboardScreen(shell, request))


def _tile(shell: Shell, note: Note, action: Callable[[Note], object]) -> Button:
    locale = QLocale(shell.settings.text("language"))
    day = locale.toString(QDateTime.fromSecsSinceEpoch(int(min(note.changed, 1e11))).date(), "d MMMM yyyy")
    return Button(f"note:{note.id}", note.title, "note-text-outline", partial(action, note), detail=day)


class NotesScreen(TileScreen):
    """Lists the notes, the latest first."""

    name = "notes"
    icon = "notebook-outline"
    tile_size = (2.4, 1.2)

    def __init__(self, shell: Shell, notes: Notes) -> None:
        super().__init__(shell)
        self._notes = notes

    def title(self) -> str:
        return tr("Notes")

    def tiles(self) -> Sequence[Button]:
        def show(note: Note) -> None:
            self.shell.open(NoteScreen(self.shell, self._notes, note))

        new = Button(
            "new_note",
            tr("New note"),
            "pencil-plus-outline",
            lambda: write_note(self.shell, self._notes, self._notes.new()),
            detail=tr("A letter or a list. It is saved as you write."),
            style="primary",
        )
        return [new, *(_tile(self.shell, note, show) for note in self._notes.listed())]

    def actions(self) -> Sequence[Button]:
        show = partial(self.shell.open, LostTextsScreen(self.shell, self._notes))
        return [Button("lost_texts", tr("Deleted and unsent"), "history", show)]


class NoteScreen(LongTextScreen):
    """Shows a note, and what can be done with it."""

    name = "note"
    needs = "a note"

    def __init__(self, shell: Shell, notes: Notes, note: Note) -> None:
        super().__init__(shell)
        self._notes = notes
        self._note = note

    def compose(self) -> View:
        shell = self.shell
        note = self._note
        view = View(note.title, "note-text-outline")
        turns = self.add_text(view, note.text, 0)
        write = Button(
            "write",
            tr("Write"),
            "keyboard-outline",
            partial(write_note, shell, self._notes, note),
            style="primary",
        )
        view.place(turns, shell.layout.right_slots[-2:])
        others = [
            Button("delete", tr("Delete"), "delete-outline", self._delete, risky=True),
            Button("copy", tr("Copy"), "content-copy", partial(shell.copy, note.text)),
        ]
        save = Button("save_file", tr("Save as a file"), "file-export-outline", self._save_file)
        return self.add_panels(view, others, [write, *(make(note.text) for make in shell.text_actions), save])

    def _delete(self) -> None:
        self._notes.set_deleted(self._note, True)
        self.close()
        self.shell.notices.show_briefly(tr("The note is now under Deleted and unsent."), "delete-outline")

    def _save_file(self) -> None:
        try:
            path = save_as_file(self._note, self.shell.profile.downloads)
        except OSError as error:
            self.shell.notices.warn(f"{tr('Could not be saved')}: {error.strerror}")
        else:
            self.shell.notices.show_briefly(f"{tr('Saved')}: {path}", "file-export-outline")


class LostTextsScreen(TileScreen):
    """Lists the notes that were deleted, and the texts that were cleared or never sent. Choosing one makes it a note."""

    name = "lost_texts"
    icon = "history"
    tile_size = (2.4, 1.2)

    def __init__(self, shell: Shell, notes: Notes) -> None:
        super().__init__(shell)
        self._notes = notes

    def title(self) -> str:
        return tr("Deleted and unsent")

    def message(self) -> str:
        return tr("Choose a text to keep it as a note.") if self.tiles() else ""

    def empty_hint(self) -> str:
        return tr("A text that you delete, clear or leave unsent waits here.")

    def tiles(self) -> Sequence[Button]:
        drafts = [
            Button(
                f"draft:{at}", Note("", text).title, "email-edit-outline", partial(self._keep, field, text)
            )
            for at, (field, text) in enumerate(self._drafts())
        ]
        return [
            *(_tile(self.shell, note, self._bring_back) for note in self._notes.listed(deleted=True)),
            *drafts,
        ]

    def actions(self) -> Sequence[Button]:
        question = ConfirmScreen(
            self.shell, tr("Remove all these texts for good?"), "", tr("Remove"), self._erase
        )
        return [
            Button(
                "clear", tr("Clear"), "eraser", partial(self.shell.open, question) if self.tiles() else None
            )
        ]

    def _drafts(self) -> list[tuple[str, str]]:
        return [
            one for one in self.shell.profile.drafts.all() if len(one[1].split()) >= _LEAST_WORDS_IN_DRAFT
        ]

    def _bring_back(self, note: Note) -> None:
        self._notes.set_deleted(note, False)
        self.close()
        self.shell.open(NoteScreen(self.shell, self._notes, note))

    def _keep(self, field: str, text: str) -> None:
        note = self._notes.new()
        self._notes.write(note, text)
        self.shell.profile.drafts.remove(field)
        self._bring_back(note)

    def _erase(self) -> None:
        for note in self._notes.listed(deleted=True):
            self._notes.erase(note)
        for field, _ in self._drafts():
            self.shell.profile.drafts.remove(field)


class InsertNoteScreen(TileScreen):
    """Chooses the note that goes into the text that is being written."""

    name = "insert_note"
    icon = "notebook-outline"
    tile_size = (2.4, 1.2)

    def __init__(self, keyboard: KeyboardScreen, notes: Notes) -> None:
        super().__init__(keyboard.shell)
        self._keyboard = keyboard
        self._notes = notes

    def title(self) -> str:
        return tr("Insert a note")

    def empty_hint(self) -> str:
        return tr("Write a note first, under Menu, Notes.")

    def tiles(self) -> Sequence[Button]:
        return [_tile(self.shell, note, self._insert) for note in self._notes.listed()]

    def _insert(self, note: Note) -> None:
        keyboard = self._keyboard
        text = note.text.strip()
        self.close()
        keyboard.edit(
            "",
            partial(
                keyboard.editor.insert,
                text if keyboard.request.purpose == "lines" else " ".join(text.split()),
            ),
        )

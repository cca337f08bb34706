"""BrainTree's screen (Leeb et al., section 2.3.2): the alphabet in one line, with the language model's priors."""

from __future__ import annotations

from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.features.tree.rules.spelling import ALPHABET, TreeSpelling
from gazebrowser.screens.keyboard.keys import TEXT_ROW, KeyGrid
from gazebrowser.screens.keyboard.suggestions import Suggestions
from gazebrowser.screens.keyboard.text_box import TextBox
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, Text, View
from gazebrowser.selection.copy_typing import BACKSPACE
from gazebrowser.text.editing import Editor
from gazebrowser.text.layouts import COLUMNS
from gazebrowser.text.prediction import key_prior

_BACKSPACE_PRIOR = 2  # as on the keyboard


class TreeSpellingScreen(Screen):
    """Shows a word to copy, and the alphabet. `done` is called when the word is complete."""

    name = "tree_spelling"
    needs = "a study"

    def __init__(self, shell: Shell, spelling: TreeSpelling, done: Action) -> None:
        super().__init__(shell)
        self.spelling = spelling
        self._done = done
        self._editor = Editor(spelling.typed, None)
        self._suggestions = Suggestions(shell, self._editor, "en", lambda: self in shell.stack)

    def compose(self) -> View:
        spelling = self.spelling
        layout = self.shell.layout
        view = View(tr("Copy the word"), "spellcheck", panels=False)
        grid = KeyGrid(layout.bounds.split_top(layout.bar.height)[1])
        commands = [self.back_button(), *(make() for make in self.shell.everywhere), self.pause_button()]
        view.place(commands, [grid.cell(TEXT_ROW, column) for column in range(len(commands))])
        view.texts.append(Text(grid.cell(1, 2, COLUMNS - 4), spelling.word, 2.4, bold=True))
        typed = spelling.typed
        view.painters.append(TextBox(grid.cell(2, 2, COLUMNS - 4), layout.look, typed, len(typed), False))
        prediction = self._suggestions.current(1)
        line = grid.cell(4, 0, COLUMNS)
        keys = [
            Button(
                f"key:{key.strip() or 'space'}",
                key.strip() or "␣",
                "",
                partial(self._press, key),
                style="key",
                kind="key",
                text=key,
                prior=key_prior(key, prediction),
                undone_by=BACKSPACE,
            )
            for key in ALPHABET
        ]
        delete = partial(self._press, BACKSPACE)
        keys.append(Button(BACKSPACE, "⌫", "", delete, style="key", prior=_BACKSPACE_PRIOR, role=Role.ERASE))
        view.place(keys, Rect.around(line.centre, line.width, 0.8 * line.height).grid(len(keys), 1))
        return view

    def _press(self, key: str) -> None:
        self.spelling.press(key)
        self._editor.set_text(self.spelling.typed)
        self.shell.events.mark(f"GAZE_SELECTED_KEY_{key.strip() or 'space'}")
        if self.spelling.done:
            self._done()

"""The keyboard screen."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PyQt6.QtGui import QKeyEvent

from gazebrowser.core.addresses import to_url, without_secrets
from gazebrowser.core.geometry import Rect
from gazebrowser.core.languages import language_names, languages
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard.capitals import Capitals
from gazebrowser.screens.keyboard.choosing_words import TextScreen
from gazebrowser.screens.keyboard.edits import change_by_key, is_return, layer_edits
from gazebrowser.screens.keyboard.keys import (
    FIRST_KEY_ROW,
    LAST_ROW,
    TEXT_ROW,
    WORD_ROW,
    KeyGrid,
    Layer,
    key_rows,
)
from gazebrowser.screens.keyboard.languages import KeyboardLanguageScreen
from gazebrowser.screens.keyboard.mode_keys import layer_key, more_symbols_key, shift_key
from gazebrowser.screens.keyboard.request import TextRequest, whole_answers
from gazebrowser.screens.keyboard.suggestions import Suggestions
from gazebrowser.screens.keyboard.text_box import TextBox
from gazebrowser.screens.keyboard.two_steps import TwoSteps, needs_two_steps
from gazebrowser.screens.keyboard.word_buttons import answer_button, expansion_buttons, word_button
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View
from gazebrowser.text.editing import Editor, differing_part
from gazebrowser.text.layouts import COLUMNS, keyboard_layout, shifted
from gazebrowser.text.prediction import Prediction, Predictor, key_prior, word_prior
from gazebrowser.text.spans import Span

_SUGGESTIONS = 5
_LEAST_DOUBLING_PRIOR = 0.1  # a less likely letter is not doubled by a longer look
_LEAST_KEPT = 20  # characters
_LONGEST_PASTE = 20_000
_PROSE_PURPOSES = ("text", "lines", "search", "address")
_KEY_NAMES = {" ": "space", "\n": "enter"}


class KeyboardScreen(Screen):
    """Offers keys and suggestions, with the language model's priors."""

    name = "keyboard"
    is_keyboard = True
    _layer: Layer
    _pinned_on_two_steps: tuple[str, ...] = ()

    def __init__(self, shell: Shell, request: TextRequest) -> None:
        super().__init__(shell)
        self._finished = False
        self._two_steps = TwoSteps(shell, self._pinned_on_two_steps)
        self._begin(request)

    @property
    def private(self) -> bool:
        return self.request.secret

    @property
    def shown_text(self) -> str:
        return self.editor.text

    @property
    def predictor(self) -> Predictor | None:
        """The predictor, while the letters show for prose and the language's words are loaded.

        Otherwise it is None.
        """
        words = self._layer == "letters" and self._is_prose(self.editor.text)
        return self._suggestions.predictor if words else None

    def capitalised(self, word: str) -> str:
        """Returns the word with a capital, if Shift is on or a sentence starts."""
        return self._capitals.capitalised(word)

    @property
    def whole_text(self) -> str:
        return self.editor.text

    @property
    def whole_caret(self) -> int:
        return self.editor.caret

    @property
    def word_predictor(self) -> Predictor | None:
        return self._suggestions.predictor

    @property
    def can_leave_selected(self) -> bool:
        return False

    def change_part(self, span: Span, text: str, caret_after: int | None) -> None:
        self._layer = self._first_layer
        self._edit("", partial(self.editor.change_part, *span, text, caret_after))

    def leave_selected(self, span: Span) -> None:
        """Only a page's text can be left selected."""

    def undo_button(self) -> Button:
        action = partial(self._edit, "undo", self.editor.undo) if self.editor.can_undo else None
        return Button("undo", tr("Undo"), "undo", action, style="quiet", prior=0.5)

    def back_button(self) -> Button:
        button = super().back_button()
        return replace(button, action=self._two_steps.start_again) if self._two_steps.under_way else button

    def closed(self) -> None:
        if not self._finished and self.request.cancelled:
            self.request.cancelled()

    @property
    def written_text(self) -> str:
        return self.editor.text

    def undo_writing(self) -> bool:
        if not self.editor.can_undo:
            return False
        self.editor.undo()
        return True

    def compose(self) -> View:
        layout = self.shell.layout
        grid = KeyGrid(layout.bounds.split_top(layout.bar.height)[1], self._band_rows)
        view = View(self.request.label, "lock-outline" if self.private else "keyboard-outline", panels=False)
        prediction = self._predict()
        self._add_text_row(view, grid)
        self._add_suggestions(view, grid, prediction)
        if self._layer == "edit":
            self._add_editing(view, grid)
        else:
            self._add_keys(view, grid, prediction)
        self._add_last_row(view, grid, prediction)
        if self._has_two_steps:
            self._two_steps.arrange(view, grid, self._layer, self.finishing_buttons())
        else:
            self.shell.writing.composed(self, view, grid)
        return view

    def key_pressed(self, event: QKeyEvent) -> bool:
        if is_return(event) and self.request.purpose != "lines":
            self.finish(self.request.can_submit)
            return True
        if change := change_by_key(event, self.editor, self._paste):
            self._edit("", change)
        return change is not None

    def finish(self, submit: bool) -> None:
        self._announce(submit)
        self._finished = True
        self.close()
        self.request.finish(self.editor.finished_text, submit)

    def edit(self, key_name: str, change: Callable[[], object]) -> None:
        """Changes the text as a key of that name would. Features use it for their own keys."""
        self._edit(key_name, change)

    def finishing_buttons(self) -> list[Button]:
        """Returns the buttons at the top right, which end the writing."""
        ok = Button(
            "ok",
            tr("OK"),
            "check",
            partial(self.finish, False),
            style="plain" if self.request.can_submit else "primary",
        )
        submit = Button(
            "submit",
            self.request.submit_label or tr("Submit"),
            "send",
            partial(self.finish, True),
            style="primary",
        )
        return [ok, submit] if self.request.can_submit else [ok]

    def _begin(self, request: TextRequest) -> None:
        self.request = request
        self.editor = self._make_editor()
        self._first_layer: Layer = "numbers" if request.purpose == "number" else "letters"
        self._layer = self._first_layer
        self._capitals = Capitals(self.editor, self._writes_capitals, request.sentences)
        self._revealed = False
        language = self.shell.settings.text("language")
        needs_latin = languages()[language].script and (
            request.secret or request.purpose in ("email", "code")
        )
        self._set_language("en" if needs_latin else language)
        self._draft = "" if request.secret else request.draft
        unsent = self.shell.profile.drafts.get(self._draft) if self._draft else None
        if unsent and unsent != request.text:
            self._restore(unsent)

    def _set_language(self, language: str) -> None:
        self._language = language
        self._suggestions = Suggestions(self.shell, self.editor, language, lambda: self in self.shell.stack)

    @property
    def _has_two_steps(self) -> bool:
        return needs_two_steps(self.shell)

    @property
    def _band_rows(self) -> float:
        """The height of what must show between the text and the keys."""
        return 0

    @property
    def _can_choose_words(self) -> bool:
        return not self.private and bool(self.editor.text.strip())

    @property
    def _has_capitals(self) -> bool:
        """Whether Shift can change a key. Hebrew letters have no capitals."""
        letters = "".join(keyboard_layout(self._language).rows)
        return self._layer != "letters" or letters != letters.upper()

    @property
    def _has_own_undo(self) -> bool:
        """Whether the input method has an Undo of its own on every screen."""
        return not self.shell.settings.input_method.points

    def _writes_capitals(self) -> bool:
        request = self.request
        prose = request.capitals and request.purpose in ("text", "lines") and not self.private
        return prose and self.shell.settings.flag("writing.capitals")

    def _make_editor(self) -> Editor:
        return Editor(self.request.text, self.request.longest)

    def _restore(self, draft: str) -> None:
        self.editor.set_text(draft)
        self.shell.notices.show_briefly(tr("Your unsent text is back. Undo removes it."))

    def _save_draft(self) -> None:
        if self._draft and not self.private:
            self.shell.profile.drafts.save(self._draft, self.editor.text)

    def _announce(self, submit: bool) -> None:
        """Marks the finished text, and learns the words that the person added."""
        request = self.request
        text = self.editor.finished_text
        if not self.private:
            self.shell.events.mark(f"{'Submitting' if submit else 'Inputting'} Text: {without_secrets(text)}")
            if self._is_prose(text) and text != request.text:
                added = differing_part(text, request.text)[1] if len(request.text) > 20 else text
                self.shell.profile.words.learn(added)

    def _is_prose(self, text: str) -> bool:
        """Whether the text is words to predict and learn. In the address field that holds only for a search."""
        purpose = self.request.purpose
        return (
            not self.private
            and purpose in _PROSE_PURPOSES
            and (purpose != "address" or to_url(text, "") == "")
        )

    def _predict(self) -> Prediction:
        if not self._is_prose(self.editor.text):
            return Prediction([], {})
        return self._suggestions.current(_SUGGESTIONS - len(self._answers()) or 1)

    def _answers(self) -> list[Button]:
        if not self._is_prose(self.editor.text):
            return self._answer_buttons(_SUGGESTIONS)
        expansions = expansion_buttons(self.shell.writing.expansion_of, self.editor, self._edit)
        return [*expansions, *self._answer_buttons(3)][:_SUGGESTIONS]

    def _answer_buttons(self, count: int) -> list[Button]:
        """Returns the suggestions that stand for the whole text."""
        answers = whole_answers(self.request, self.editor.text, self.shell.profile, count)
        return [answer_button(shown, answer, self.editor, self._edit) for shown, answer in answers]

    def _return_key(self) -> Button | None:
        """Returns the key that replaces New line in a text of one line, if there is one."""
        return None

    def _more_editing(self) -> list[Button]:
        """Returns further buttons for the Edit layer."""
        return []

    def _add_text_row(self, view: View, grid: KeyGrid) -> None:
        first = [self.back_button(), *(make() for make in self.shell.everywhere)]
        last = self.finishing_buttons()
        if self._shows_choose_word_above:
            last.insert(0, self._choose_word_button())
        view.place(first, [grid.cell(TEXT_ROW, column) for column in range(len(first))])
        view.place(last, [grid.cell(TEXT_ROW, column) for column in range(COLUMNS - len(last), COLUMNS)])
        between = grid.cell(TEXT_ROW, len(first), COLUMNS - len(first) - len(last))
        layout = self.shell.layout
        between = self._two_steps.text_area if self._has_two_steps else between
        self._add_text(view, between if layout.panels else self._room_without_keys(), grid.band)

    @property
    def _shows_choose_word_above(self) -> bool:
        """Beside a form's four buttons it would leave too little of the text."""
        return (
            self.request.purpose in ("text", "lines")
            and not self.private
            and len(self.finishing_buttons()) <= 2
        )

    def _choose_word_button(self) -> Button:
        action = self._show_whole_text if self._can_choose_words else None
        return Button("choose_word", tr("Choose a word"), "text-search", action, style="quiet", prior=0.6)

    def _show_whole_text(self) -> None:
        self.shell.open(TextScreen(self.shell, self))

    def _room_without_keys(self) -> Rect:
        """Returns the place for the text when the input method shows the keys itself."""
        content = self.shell.layout.content
        return Rect.around(content.centre, content.width, 0.3 * content.height)

    def _add_text(self, view: View, area: Rect, band: Rect) -> None:
        view.painters.append(self._text_box(area, self.editor.text, self.editor.caret))

    def _text_box(self, area: Rect, text: str, caret: int) -> TextBox:
        text = "•" * len(text) if self.private and not self._revealed else text
        leftward = keyboard_layout(self._language).right_to_left and self._is_prose(text)
        return TextBox(area, self.shell.layout.look, text, caret, leftward)

    def _add_suggestions(self, view: View, grid: KeyGrid, prediction: Prediction) -> None:
        cells = [grid.cell(WORD_ROW, 2 * index, 2) for index in range(_SUGGESTIONS)]
        if self.private:
            label, icon = (tr("Hide"), "eye-off-outline") if self._revealed else (tr("Show"), "eye-outline")
            view.place([Button("reveal", label, icon, self._toggle_reveal, style="quiet")], cells[2:])
            view.place([button for button in self._answer_buttons(2) if button.kind == "command"], cells)
            return
        buttons = self._answers()
        for word, chance in prediction.words:
            word = self.capitalised(word)
            if all(button.text != word for button in buttons):
                buttons.append(word_button(word, word_prior(chance, prediction), self.editor, self._edit))
        view.place(buttons, reversed(cells) if keyboard_layout(self._language).right_to_left else cells)

    def _key(self, key: str, prediction: Prediction, label: str = "", icon: str = "") -> Button:
        name = _KEY_NAMES.get(key, key)
        key = shifted(key) if self._capitals.due else key  # its id stays, for whoever spells by ids
        action = partial(self._edit, name, partial(self._capitals.type, key, self._language))
        prior = key_prior(key, prediction)
        may_double = key.isalnum() and prior >= _LEAST_DOUBLING_PRIOR and self._allows_double_letters
        return Button(
            f"key:{name}",
            label or key,
            icon,
            action,
            kind="key",
            text=key,
            style="plain" if icon else "key",
            prior=prior,
            repeats=1 if may_double else 0,
        )

    @property
    def _allows_double_letters(self) -> bool:
        """Whether a longer look types a letter twice.

        It never does in a secret, where a stray letter could not be seen.
        """
        return self.shell.settings.flag("dwell.double_letters") and not self.private

    def _add_keys(self, view: View, grid: KeyGrid, prediction: Prediction) -> None:
        rows = key_rows(
            self._layer, keyboard_layout(self._language), self.request.purpose, self._capitals.shift_is_on
        )
        for key, cell in grid.keys(rows, 2 if self._layer == "numbers" else 1):
            view.buttons.append(self._key(key, prediction).at(cell))
        if self._layer in ("symbols", "more_symbols"):
            more = more_symbols_key(self._layer, self._show)
            view.buttons.append(more.at(grid.cell(LAST_ROW - 1, COLUMNS - 1)))

    def _add_editing(self, view: View, grid: KeyGrid) -> None:
        leftward = keyboard_layout(self._language).right_to_left
        edits = layer_edits(self.editor, leftward, None if self.private else self._copy, self._paste)
        buttons = [
            Button(name, label, icon, action and partial(self._edit, name, action))
            for name, label, icon, action in edits
        ]
        buttons.insert(7, self.undo_button() if self._has_own_undo else self._language_button())
        view.place(buttons, [grid.cell(FIRST_KEY_ROW + index // 5, index % 5 * 2, 2) for index in range(10)])
        last = [
            *self._more_editing(),
            *([] if self._shows_choose_word_above or self.private else [self._choose_word_button()]),
            *([] if self.private else (make(self) for make in self.shell.writing.editing_buttons)),
            *([self._language_button()] if self._has_own_undo else []),
        ]
        columns = max(len(last), 5)
        view.place(last, grid.cell(LAST_ROW - 1, 0, COLUMNS).grid(columns, 1))

    def _language_button(self) -> Button:
        choose = partial(
            self.shell.open, KeyboardLanguageScreen(self.shell, self._language, self._use_language)
        )
        return Button(
            "language", tr("Language"), "translate", choose, detail=language_names()[self._language]
        )

    def _add_last_row(self, view: View, grid: KeyGrid, prediction: Prediction) -> None:
        switch = partial(layer_key, shown=self._layer, show=self._show)
        row = [
            self.pause_button(),
            shift_key(self._capitals) if self._has_capitals else None,
            switch("symbols", tr("Numbers"), "numeric"),
            switch("accents", tr("Accents"), "format-letter-case"),
        ]
        view.place(row, [grid.cell(LAST_ROW, column) for column in range(4)])
        lines = self.request.purpose == "lines"
        enter = (
            self._key("\n", prediction, tr("New line"), "keyboard-return") if lines else self._return_key()
        )
        space = self._key(" ", prediction, tr("Space"), "keyboard-space")
        view.place([space, enter], [grid.cell(LAST_ROW, 4.2, 1.6 if enter else 2.6), grid.cell(LAST_ROW, 6)])
        view.buttons.append(switch("edit", tr("Edit"), "cursor-text").at(grid.cell(LAST_ROW, 7)))
        backspace = Button(
            "backspace",
            tr("Delete"),
            "backspace-outline",
            partial(self._edit, "backspace", self.editor.backspace),
            prior=2,
            role=Role.ERASE,
        )
        if self._has_own_undo:
            view.buttons.append(backspace.at(grid.cell(LAST_ROW, 8.2, 1.8)))
        else:
            view.place([backspace, self.undo_button()], [grid.cell(LAST_ROW, 8), grid.cell(LAST_ROW, 9)])

    def _edit(self, key_name: str, change: Callable[[], object]) -> None:
        before = self.editor.text
        change()
        if key_name:
            self.shell.events.mark(f"GAZE_SELECTED_KEY_{key_name}")
        if len(self.editor.text) > len(before):
            self._capitals.release_single_shift()
            if self._layer == "accents" or key_name == "space":
                self._layer = self._first_layer
        if self.editor.text != before:
            self._keep_if_wiped(before)
            self._save_draft()
            if self.request.changed:
                self.request.changed(self.editor.text)
        self.shell.refresh()

    def _keep_if_wiped(self, before: str) -> None:
        """Keeps a text of some length that one key has mostly wiped out, since Undo ends with the keyboard."""
        lost = len(before) - len(self.editor.text)
        if lost > max(_LEAST_KEPT, len(before) / 2) and self._is_prose(before):
            self.shell.profile.drafts.keep_cleared(before)

    def _paste(self) -> None:
        text = self.shell.clipboard.replace("\r\n", "\n").replace("\t", " ")
        if len(text) > _LONGEST_PASTE:
            self.shell.notices.show_briefly(
                tr("That is too long to paste. The limit is {count} characters.", count=_LONGEST_PASTE)
            )
            return
        self.shell.events.mark("event__paste")
        self.editor.paste(text if self.request.purpose == "lines" else text.strip("\n").replace("\n", " "))

    def _copy(self) -> None:
        self.shell.copy(self.editor.finished_text)

    def _show(self, layer: Layer) -> None:
        self._layer = layer

    def _toggle_reveal(self) -> None:
        self._revealed = not self._revealed

    def _use_language(self, language: str) -> None:
        self._layer = "letters"
        self._set_language(language)

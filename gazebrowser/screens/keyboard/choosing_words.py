"""Shows a whole text in large type, lets the person choose a word or a sentence, and offers what to do with it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Protocol

from gazebrowser.core.scene import Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard.text_sheets import Sheet, TextSheets
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, View
from gazebrowser.text.corrections import corrections
from gazebrowser.text.prediction import Predictor
from gazebrowser.text.spans import Span, sentence_around, with_its_space

_CORRECTIONS = 6
_UNKNOWN_WORD_PRIOR = 12.0  # a word that no list knows is the likeliest to be mended
_CONTEXT = 70  # characters on each side of the chosen part


class Writing(Protocol):
    """A text that can be changed anywhere, be it ours or a page's."""

    @property
    def whole_text(self) -> str: ...

    @property
    def whole_caret(self) -> int: ...

    @property
    def word_predictor(self) -> Predictor | None: ...

    @property
    def can_leave_selected(self) -> bool: ...

    def change_part(self, span: Span, text: str, caret_after: int | None) -> None:
        """Replaces the span. The caret then stands that far into the new text, or with None where it was."""

    def leave_selected(self, span: Span) -> None:
        """Selects the span in the page, and leaves the keyboard."""

    def undo_button(self) -> Button: ...


class LongTextScreen(Screen):
    """The base of the screens that show a text on sheets."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._sheets: TextSheets | None = None
        self._sheet: int | None = None

    def add_text(self, view: View, text: str, opening_at: int) -> list[Button]:
        """Adds the present sheet, and returns the buttons that turn it, if there is more than one."""
        layout = self.shell.layout
        area = layout.content.inset(0.7 * layout.look.degree, 0.3 * layout.look.degree)
        sheets = self._sheets
        if sheets is None or (sheets.text, sheets.area, sheets.look) != (text, area, layout.look):
            sheets = TextSheets(text, area, layout.look)
            self._sheets = sheets
        number = sheets.sheet_of(opening_at) if self._sheet is None else min(self._sheet, sheets.count - 1)
        self._sheet = number
        view.painters.append(Sheet(sheets, number, layout.content))
        if sheets.count == 1:
            return []
        view.subtitle = tr("Page {number} of {count}", number=number + 1, count=sheets.count)
        earlier = partial(self._turn_to, number - 1) if number else None
        further = partial(self._turn_to, number + 1) if number < sheets.count - 1 else None
        return [
            Button("previous", tr("Previous"), "chevron-up", earlier, undone_by="next"),
            Button("next", tr("Next"), "chevron-down", further, undone_by="previous"),
        ]

    def _turn_to(self, number: int) -> None:
        self._sheet = number


class TextScreen(LongTextScreen):
    """The whole text. Its words are chosen as a page's links are, so reading it chooses nothing."""

    name = "text"

    def __init__(self, shell: Shell, writing: Writing) -> None:
        super().__init__(shell)
        self._writing = writing
        self._offered: dict[str, Span] = {}

    def compose(self) -> View:
        layout = self.shell.layout
        text = self._writing.whole_text
        view = View(
            tr("Choose a word"),
            "text-search",
            tr("Choose the word that you want to change."),
            has_own_page=True,
        )
        turns = self.add_text(view, text, self._writing.whole_caret)
        assert self._sheets is not None and self._sheet is not None
        predictor = self._writing.word_predictor
        self._offered = {}
        for word, rect in self._sheets.words_on(self._sheet):
            label = word.of(text)
            is_unknown = predictor is not None and label.isalpha() and not predictor.knows(label)
            target = Target(
                f"text:{word.start}", "link", label, rect, _UNKNOWN_WORD_PRIOR if is_unknown else 1.0
            )
            view.page_targets.append(target)
            self._offered[target.id] = word
        view.place(turns, layout.right_slots[len(layout.right_slots) - len(turns) :])
        view.rail = layout.right_slots[: -max(1, len(turns))]
        return self.add_panels(view, [None, self._writing.undo_button()])

    def choose_on_page(self, selection: Selection) -> None:
        word = self._offered.get(selection.target.id)
        if word is not None and word.of(self._writing.whole_text) == selection.target.label:
            self.shell.open(PartScreen(self, self._writing, word))


class PartScreen(TileScreen):
    """Offers corrections of a word, and all else that can be done with it or with its sentence."""

    name = "text_part"
    icon = "text-search"
    needs = "a text with a word in it"
    tile_size = (1.6, 1.0)

    def __init__(self, under: TextScreen, writing: Writing, word: Span) -> None:
        super().__init__(under.shell)
        self._under = under
        self._writing = writing
        self._text = writing.whole_text
        self._word = word
        self._span = word
        predictor = writing.word_predictor
        around = (self._text[: word.start], word.of(self._text), self._text[word.end :])
        self._corrections = corrections(predictor, *around, _CORRECTIONS) if predictor else []

    def title(self) -> str:
        return self._span.of(self._text)[:_CONTEXT]

    def message(self) -> str:
        start, end = self._span
        before = self._text[max(0, start - _CONTEXT) : start].rpartition("\n")[2]
        after = self._text[end : end + _CONTEXT].partition("\n")[0]
        before = f"… {before.partition(' ')[2]}" if len(before) == _CONTEXT else before
        after = f"{after.rpartition(' ')[0]} …" if len(after) == _CONTEXT else after
        return f"{before}[ {self._span.of(self._text)} ]{after}"

    def tiles(self) -> Sequence[Button]:
        span = self._span
        is_word = span == self._word
        replacing = [
            Button(
                f"word:{word}",
                word,
                "",
                partial(self._mend, span, word),
                kind="word",
                text=word,
                style="word",
                prior=8 / rank,
                undone_by="undo",
            )
            for rank, word in enumerate(self._corrections if is_word else (), 1)
        ]
        scope = (
            Button(
                "sentence",
                tr("The whole sentence"),
                "text-long",
                partial(self._choose, sentence_around(self._text, span)),
            )
            if is_word
            else Button("one_word", tr("Only the word"), "text-short", partial(self._choose, self._word))
        )
        buttons = [
            *replacing,
            Button("retype", tr("Retype it"), "keyboard-outline", partial(self._write, span, "", 0)),
            Button(
                "delete",
                tr("Delete it"),
                "backspace-outline",
                partial(self._mend, with_its_space(self._text, span), ""),
                undone_by="undo",
            ),
            Button(
                "write_before",
                tr("Write before it"),
                "ray-end",
                partial(self._write, Span(span.start, span.start), " ", 0),
            ),
            Button(
                "write_after",
                tr("Write after it"),
                "ray-start",
                partial(self._write, Span(span.end, span.end), " ", 1),
            ),
            scope,
        ]
        if self._writing.can_leave_selected:
            buttons.append(Button("select", tr("Leave it selected"), "format-text", self._leave_selected))
        return buttons

    def _choose(self, span: Span) -> None:
        self._span = span

    def _mend(self, span: Span, text: str) -> None:
        self.close()
        if self._is_unchanged():
            self._writing.change_part(span, text, None)

    def _write(self, span: Span, text: str, caret_after: int) -> None:
        self.shell.close_from(self._under)
        if self._is_unchanged():
            self._writing.change_part(span, text, caret_after)

    def _leave_selected(self) -> None:
        self.shell.close_from(self._under)
        if self._is_unchanged():
            self._writing.leave_selected(self._span)

    def _is_unchanged(self) -> bool:
        if self._writing.whole_text == self._text:
            return True
        self.shell.notices.warn(tr("The text has changed meanwhile. Choose the word again."))
        return False

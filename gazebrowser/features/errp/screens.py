"""The screens of the error detector: its state, its typing protocol, and its offer to undo."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.hook import Hook
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.button_drawing import draw_button
from gazebrowser.screens.keyboard.keys import LAST_ROW, TEXT_ROW, WORD_ROW, KeyGrid
from gazebrowser.screens.keyboard.text_box import TextBox
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.view import Action, Button, Text, View
from gazebrowser.selection.copy_typing import BACKSPACE, CopyTyping
from gazebrowser.text.layouts import COLUMNS, keyboard_layout


class DetectorScreen(QuestionScreen):
    """Tells how well the error detector does, and offers to train it."""

    name = "errp_detector"
    sets_up = "errp"
    icon = "head-alert-outline"

    def __init__(
        self, shell: Shell, status: Callable[[], str], buttons: Callable[[], Sequence[Button]]
    ) -> None:
        super().__init__(shell)
        self._status = status
        self._buttons = buttons

    def heading(self) -> str:
        return tr("Noticing mistakes")

    def body(self) -> str:
        return f"{tr('Your EEG can show that a choice went wrong.')} {self._status()}"

    def answers(self) -> Sequence[Button]:
        return self._buttons()


class OfferScreen(QuestionScreen):
    """Asks whether a selection that drew an error response should be undone."""

    name = "errp_offer"
    sets_up = "errp"
    icon = "head-alert-outline"
    interrupts = True
    needs = "an error response in the EEG"

    def __init__(self, shell: Shell, label: str, undo: Action) -> None:
        super().__init__(shell)
        self._label = label
        self._undo = undo

    def heading(self) -> str:
        return tr("Did you mean “{name}”?", name=self._label[:80])

    def answers(self) -> Sequence[Button]:
        return [
            Button("undo", tr("No, undo it"), "undo", self._accept, style="primary", prior=8),
            Button("keep", tr("Yes, keep it"), "check", self.close, prior=5),
        ]

    def _accept(self) -> None:
        self.close()
        self._undo()


class CopyTypingScreen(Screen):
    """The keyboard on which sentences are copied to train the detector."""

    name = "errp_typing"
    sets_up = "errp"
    needs = "EEG"

    def __init__(self, shell: Shell, typing: CopyTyping) -> None:
        super().__init__(shell)
        self.typing = typing
        self.left: Hook[[]] = Hook()

    def closed(self) -> None:
        self.left()

    def compose(self) -> View:
        typing = self.typing
        layout = self.shell.layout
        count = len(typing.sentences)
        subtitle = tr("Sentence {number} of {count}", number=min(typing.number + 1, count), count=count)
        view = View(tr("Copy the sentence"), "keyboard-outline", subtitle)
        if typing.phase != "typing":
            words = {"break": tr("Take a short break."), "done": tr("Learning your response…")}
            size = 4 if typing.phase == "rest" else 1.6  # a rest shows a large fixation cross
            view.texts.append(Text(layout.content, words.get(typing.phase, "+"), size))
            return self.add_panels(view)
        view.panels = False
        grid = KeyGrid(layout.bounds.split_top(layout.bar.height)[1])
        first = [self.back_button(), *(make() for make in self.shell.everywhere)]
        view.place(first, [grid.cell(TEXT_ROW, column) for column in range(len(first))])
        view.place([self.pause_button()], [grid.cell(LAST_ROW, 0)])
        text_columns = COLUMNS - 2 * len(first)
        view.texts.append(Text(grid.cell(TEXT_ROW, len(first), text_columns), typing.sentence, 1.9))
        box = grid.cell(WORD_ROW, len(first), text_columns)
        view.painters.append(TextBox(box, layout.look, typing.typed, len(typing.typed), False))
        for key in self._keys(grid):
            if typing.previewed is None:
                view.buttons.append(key)
            elif typing.previewed == (key.text or BACKSPACE):  # it stays on offer, so a dwell does not repeat
                view.buttons.append(replace(key, checked=True))
            else:  # the others look the same, since any change would evoke a response of its own
                view.painters.append(partial(draw_button, button=key, look=layout.look))
        return view

    def _keys(self, grid: KeyGrid) -> list[Button]:
        def press(key: str) -> Action:
            return lambda: self.typing.press(key, self.shell.clock())

        keys = [
            Button(
                f"key:{key}",
                key,
                "",
                press(key),
                cell,
                style="key",
                kind="key",
                text=key,
                undone_by=BACKSPACE,
            )
            for key, cell in grid.keys(keyboard_layout("en").rows)
        ]
        space = Button(
            "key:space", tr("Space"), "keyboard-space", press(" "), kind="key", text=" ", undone_by=BACKSPACE
        )
        delete = Button(BACKSPACE, tr("Delete"), "backspace-outline", press(BACKSPACE), role=Role.ERASE)
        return [*keys, space.at(grid.cell(LAST_ROW, 3, 4)), delete.at(grid.cell(LAST_ROW, 8.2, 1.8))]

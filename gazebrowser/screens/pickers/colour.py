"""Chooses a colour by name, or by its code."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial

from PyQt6 import sip
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QColorDialog

from gazebrowser.core.wording import tr, translatable
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.web.replies import LabelledValue

_COLOURS = {
    "#000000": translatable("Black"),
    "#808080": translatable("Grey"),
    "#ffffff": translatable("White"),
    "#8b4513": translatable("Brown"),
    "#ff0000": translatable("Red"),
    "#ff8c00": translatable("Orange"),
    "#ffff00": translatable("Yellow"),
    "#008000": translatable("Green"),
    "#40e0d0": translatable("Turquoise"),
    "#0000ff": translatable("Blue"),
    "#800080": translatable("Purple"),
    "#ff69b4": translatable("Pink"),
}


class ColourScreen(TileScreen):
    """Stands in for a page's colour picker."""

    name = "colour"
    icon = "palette-outline"
    tile_size = (1.7, 1.1)

    def __init__(
        self,
        shell: Shell,
        control: LabelledValue,
        finish: Callable[[str], object],
        left: Callable[[], object] = lambda: None,
    ) -> None:
        super().__init__(shell)
        self._control = control
        self._finish = finish
        self._on_close = left

    def closed(self) -> None:
        self._on_close()

    def title(self) -> str:
        return self._control["label"]

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"colour:{code}",
                tr(name),
                "",
                partial(self._pick, code),
                swatch=code,
                checked=code == self._control["value"] or None,
            )
            for code, name in _COLOURS.items()
        ]

    def actions(self) -> Sequence[Button]:
        request = TextRequest(tr("Colour code"), self._typed, "#", purpose="code", longest=7)
        return [
            Button(
                "code",
                tr("Colour code"),
                "pound",
                lambda: self.shell.open(KeyboardScreen(self.shell, request)),
            )
        ]

    def _typed(self, text: str, _submit: bool) -> None:
        if match := re.fullmatch(r"#?([0-9a-f]{6})", text.strip().lower()):
            self._pick(f"#{match[1]}")
        else:
            self.shell.notices.show_briefly(
                tr("A colour code has six characters from 0 to 9 and a to f, such as #3366cc.")
            )

    def _pick(self, code: str) -> None:
        self._finish(code)
        self.close()


def answer_colour_dialog(shell: Shell, dialog: QColorDialog) -> None:
    """Stands in for Qt's own dialog, which is kept off the screen."""

    def answer(code: str) -> None:
        if not sip.isdeleted(dialog) and dialog.isVisible():
            dialog.setCurrentColor(QColor(code))
            if code:
                dialog.accept()
            else:
                dialog.reject()

    if any(isinstance(screen, ColourScreen) for screen in shell.stack):
        answer("")
    elif not sip.isdeleted(dialog):
        control: LabelledValue = {"label": tr("Colour"), "value": dialog.currentColor().name()}
        shell.open(ColourScreen(shell, control, answer, partial(answer, "")))

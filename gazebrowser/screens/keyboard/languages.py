"""Chooses the language of a keyboard's keys and suggestions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from gazebrowser.core.languages import language_names
from gazebrowser.core.wording import tr
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button


class KeyboardLanguageScreen(TileScreen):
    """Lists the languages. The choice holds for this text only."""

    name = "keyboard_language"
    icon = "translate"

    def __init__(self, shell: Shell, present: str, use: Callable[[str], object]) -> None:
        super().__init__(shell)
        self._present = present
        self._use = use

    def title(self) -> str:
        return tr("Language")

    def tiles(self) -> Sequence[Button]:
        return [
            Button(f"layout:{code}", name, "", partial(self._choose, code), checked=code == self._present)
            for code, name in language_names().items()
        ]

    def _choose(self, code: str) -> None:
        self.close()
        self._use(code)

"""Words that could not be spoken, shown so that they can be read from the door."""

from __future__ import annotations

from gazebrowser.core.wording import tr
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Text, View

_SIZES = (6.0, 4.5, 3.4, 2.6, 2.0, 1.5, 1.0)


class LargeWordsScreen(Screen):
    """Shows words that could not be spoken, as large as they fit."""

    name = "large_words"
    needs = "a sentence, and no voice"
    interrupts = True

    def __init__(self, shell: Shell, words: str) -> None:
        super().__init__(shell)
        self._words = words

    def compose(self) -> View:
        area = self.shell.layout.content
        look = self.shell.layout.look
        size = next(
            (s for s in _SIZES if look.text_height(self._words, area.width, s, True) <= area.height), 1.0
        )
        return self.add_panels(
            View(tr("Talk"), "account-voice", texts=[Text(area, self._words, size, bold=True)])
        )

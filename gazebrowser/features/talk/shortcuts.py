"""The settings for the remarks beside Talk's keyboard, and for abbreviations."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button

_LONGEST_ABBREVIATION = 20


class RemarksScreen(TileScreen):
    """Changes the remarks that stay one selection away while the person writes."""

    name = "remarks"
    icon = "pin-outline"

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._shortcuts = talker.shortcuts

    def title(self) -> str:
        return tr("Quick remarks")

    def message(self) -> str:
        return tr(
            "These stand beside Talk's keyboard, and can be said in the middle of a sentence. Choose one to change it."
        )

    def tiles(self) -> Sequence[Button]:
        return [
            Button(
                f"remark:{place}",
                text,
                "pencil-outline",
                partial(ask_text, self.shell, self.title(), partial(self._shortcuts.set_remark, place), text),
            )
            for place, text in enumerate(self._shortcuts.remarks)
        ]


class AbbreviationsScreen(TileScreen):
    """Lists, adds, changes and removes abbreviations."""

    name = "abbreviations"
    icon = "text-short"
    tile_size = (2.4, 1.0)

    def __init__(self, talker: Talker) -> None:
        super().__init__(talker.shell)
        self._shortcuts = talker.shortcuts

    def title(self) -> str:
        return tr("Abbreviations")

    def message(self) -> str:
        return tr(
            "Type an abbreviation on any keyboard, and its text is the first suggestion. To remove one, clear its text."
        )

    def tiles(self) -> Sequence[Button]:
        ask = partial(
            ask_text, self.shell, tr("The abbreviation, such as “hru”"), self._ask_meaning, purpose="code"
        )
        known = [
            Button(f"abbreviation:{short}", short, "", partial(self._ask_meaning, short), detail=long[:120])
            for short, long in sorted(self._shortcuts.abbreviations.items())
        ]
        return [Button("add", tr("New abbreviation"), "plus", ask, style="primary"), *known]

    def _ask_meaning(self, short: str) -> None:
        if not short:
            return
        if len(short.split()) > 1 or len(short) > _LONGEST_ABBREVIATION:
            raise InputError(
                tr("An abbreviation has no space, and at most {count} letters.", count=_LONGEST_ABBREVIATION)
            )
        save = partial(self._shortcuts.set_abbreviation, short)
        ask_text(
            self.shell,
            tr("What “{short}” stands for", short=short),
            save,
            self._shortcuts.expansion_of(short),
        )

"""The options of a list. A long one is narrowed by its groups or first letters, or by a search."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button
from gazebrowser.text.folding import folded
from gazebrowser.web.replies import PickerControl, PickerOption

_SHEETS_BEFORE_NARROWING = 2


class OptionsScreen(TileScreen):
    """Stands in for a page's drop-down list."""

    name = "options"
    icon = "format-list-bulleted"
    tile_size = (1.7, 1.0)

    def __init__(
        self, shell: Shell, control: PickerControl, finish: Callable[[list[tuple[int, str]]], object]
    ) -> None:
        super().__init__(shell)
        self._control = control
        self._finish = finish
        self._many = control["type"] == "select-multiple"
        self._chosen = {option["index"] for option in control["options"] if option["chosen"]}
        self._narrowed: list[list[PickerOption]] = [
            [option for option in control["options"] if option["usable"]]
        ]

    @property
    def private(self) -> bool:
        return bool(self._control["secret"])

    def back(self) -> None:
        if len(self._narrowed) > 1:
            self._narrowed.pop()
            self.sheet = 0
        else:
            self.close()

    def title(self) -> str:
        return self._control["label"] or tr("List")

    def message(self) -> str:
        return "" if self._narrowed[-1] else tr("Nothing was found.")

    def tiles(self) -> Sequence[Button]:
        options = self._narrowed[-1]
        layout = self.shell.layout
        room = len(layout.grid(layout.content, *self.tile_size))
        if len(options) <= _SHEETS_BEFORE_NARROWING * room:
            return [self._option(option) for option in options]
        tiles = []
        for index, (name, part) in enumerate(_split_into_groups(options, room)):
            if len(part) == 1:
                tiles.append(self._option(part[0]))
            else:
                narrow = partial(self._narrow, part)
                tiles.append(Button(f"group:{index}", name, "", narrow, detail=f"({len(part)})"))
        return tiles

    def actions(self) -> Sequence[Button]:
        ok = Button("ok", tr("OK"), "check", self._accept, style="primary")
        return [*([ok] if self._many else []), Button("filter", tr("Search"), "magnify", self._ask_filter)]

    def _option(self, option: PickerOption) -> Button:
        chosen = option["index"] in self._chosen
        return Button(
            f"option:{option['index']}",
            option["label"] or "—",
            "",
            partial(self._pick, option["index"]),
            detail=option["group"],
            checked=chosen if self._many else chosen or None,
        )

    def _narrow(self, options: list[PickerOption]) -> None:
        self._narrowed.append(options)
        self.sheet = 0

    def _pick(self, index: int) -> None:
        if self._many:
            self._chosen = self._chosen ^ {index}
        else:
            self._chosen = {index}
            self._accept()

    def _accept(self) -> None:
        self.close()
        self._finish([(index, self._control["options"][index]["label"]) for index in sorted(self._chosen)])

    def _ask_filter(self) -> None:
        def finish(text: str, _submit: bool) -> None:
            self._narrow(
                [option for option in self._narrowed[0] if folded(text.strip()) in folded(option["label"])]
            )

        labels = [option["label"] for option in self._narrowed[0]]
        request = TextRequest(self.title(), finish, purpose="code", secret=self.private, options=labels)
        self.shell.open(KeyboardScreen(self.shell, request))


def _group_of(option: PickerOption) -> str:
    return option["group"] or "…"


def _initial_of(option: PickerOption) -> str:
    return folded(option["label"])[:1].upper() or "—"


def _split_into_groups(options: list[PickerOption], room: int) -> list[tuple[str, list[PickerOption]]]:
    """Splits a long list into named parts.

    It goes by the page's groups, else by first letter, else in runs that are named by their ends.
    """
    for name_of in (_group_of, _initial_of):
        parts: defaultdict[str, list[PickerOption]] = defaultdict(list)
        for option in options:
            parts[name_of(option)].append(option)
        if 1 < len(parts) <= 2 * room and not all(name.isdigit() for name in parts):
            return list(parts.items())
    size = max(room, math.ceil(len(options) / room))
    runs = [options[start : start + size] for start in range(0, len(options), size)]
    return [(f"{run[0]['label'][:24]} – {run[-1]['label'][:24]}", run) for run in runs]

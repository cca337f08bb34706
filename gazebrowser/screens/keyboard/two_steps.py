"""The keyboard for rough gaze: the same buttons, large, with the keys in groups that take two selections."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Role
from gazebrowser.core.wording import tr
from gazebrowser.screens.keyboard.keys import FIRST_KEY_ROW, WORD_ROW, KeyGrid, Layer
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, View

_GROUPS = 4
_WORDS = 3
_FREE_CELLS = 12  # beside the three fixed ones
_PINNED = 3
_USUAL_DEG = 3.5
_LEAST_KEY_SHARE = 0.72  # of the usual button size: two steps are slow, so somewhat smaller keys are better
_MORE = -1  # stands in place of a group's index while the other buttons show


def needs_two_steps(shell: Shell) -> bool:
    """Whether the keys would be smaller than the buttons that this person's gaze needs."""
    if not shell.settings.input_method.points:
        return False
    wanted = shell.settings.text("dwell.keyboard")
    if wanted != "auto":
        return wanted == "two_steps"
    layout = shell.layout
    key = KeyGrid(layout.bounds.split_top(layout.bar.height)[1]).cell(FIRST_KEY_ROW, 0)
    least_share = _LEAST_KEY_SHARE if layout.target_deg <= _USUAL_DEG else 0.97
    return min(key.width, key.height) < layout.wanted_px * least_share


class TwoSteps:
    """Lays a composed keyboard out anew in 15 cells. Back, Talk and Rest keep the first three.

    The three buttons named in `pinned` get cells of their own beside the text, and stay there at every step.
    """

    def __init__(self, shell: Shell, pinned: Sequence[str] = ()) -> None:
        self._shell = shell
        self._pinned = pinned
        self._group: int | None = None
        self._sheet = 0

    @property
    def under_way(self) -> bool:
        """Whether a group is open."""
        return self._group is not None

    @property
    def text_area(self) -> Rect:
        return self._areas[0]

    def start_again(self) -> None:
        self._group = None
        self._sheet = 0

    def arrange(self, view: View, grid: KeyGrid, layer: Layer, finishing: list[Button]) -> None:
        """Replaces the view's buttons with those of the present step."""
        by_id = {button.id: button for button in view.buttons}
        pinned = [by_id[name] for name in self._pinned]
        word_row = grid.cell(WORD_ROW, 0).centre.y
        fixed = [*view.buttons[: 1 + len(self._shell.everywhere)][:2], by_id["pause"]]
        words = [button for button in view.buttons if abs(button.rect.centre.y - word_row) < 1]
        keys = [button for button in view.buttons if button.kind == "key" and not button.icon]
        usual = [by_id["key:space"], by_id["backspace"], *(by_id[one.id] for one in finishing[-2:])]
        others = [
            one
            for one in view.buttons
            if one.enabled and not any(one in some for some in (fixed, pinned, words, keys, usual))
        ]
        if layer == "letters":  # nobody can guess a group of QWERTY
            keys.sort(key=lambda key: (not key.label.isalpha(), key.label.lower()))
        size = math.ceil(len(keys) / _GROUPS) or 1
        groups = [keys[start : start + size] for start in range(0, len(keys), size)]
        if layer == "edit" or self._group == _MORE:
            shown = self._others([*(usual[1:] if layer == "edit" else ()), *others], layer)
        elif self._group is not None and self._group < len(groups):
            shown = self._keys_of(groups[self._group], self._group)
        else:
            shown = self._first_step(groups, words, usual)
        view.buttons = []
        view.place([*_padded(fixed, 3), *shown], self._cells)
        view.place(pinned, self._areas[1].grid(_PINNED, 1))

    def _first_step(
        self, groups: list[list[Button]], words: list[Button], usual: list[Button]
    ) -> list[Button | None]:
        space, backspace, *finishing = usual
        opened = [
            Button(
                f"keys:{at}",
                _in_two_lines([key.label for key in keys]),
                "",
                partial(self._open, at),
                style="key",
                prior=sum(key.prior for key in keys),
                role=Role.KEY_GROUP,
            )
            for at, keys in enumerate(groups)
        ]
        more = Button(
            "more_keys",
            tr("More"),
            "dots-horizontal",
            partial(self._open, _MORE),
            style="quiet",
            role=Role.KEYBOARD_MODE,
        )
        ok = finishing[0] if finishing else None
        spare = [*finishing[1:], *words[_WORDS:]]
        last = spare[0] if spare else None
        return [*_padded(words, _WORDS), ok, *_padded(opened, _GROUPS), more, space, backspace, last]

    def _keys_of(self, keys: list[Button], group: int) -> list[Button | None]:
        """Returns the keys of an open group.

        The group's own cell stays empty, since nothing fires under an eye that has not moved.
        """
        shown: list[Button | None] = [replace(self._closing_group(key), repeats=0) for key in keys]
        shown.insert(min(_GROUPS + group, len(shown)), None)
        return shown

    def _others(self, buttons: list[Button], layer: Layer) -> list[Button | None]:
        """Returns one sheet of the buttons behind More, or of the Edit layer."""
        if layer == "edit":
            buttons.sort(key=lambda button: button.id != "letters")
        shown: list[Button | None] = [
            one if layer == "edit" and one.id != "letters" else self._closing_group(one) for one in buttons
        ]
        if len(shown) <= _FREE_CELLS:
            return shown
        per_sheet = _FREE_CELLS - 1  # the last cell turns the sheet
        start = self._sheet * per_sheet
        if start >= len(shown):
            start = 0
        turn = partial(self._show_sheet, start // per_sheet + 1)
        sheet = _padded(shown[start:], per_sheet)
        return [
            *sheet,
            Button("more_keys", tr("More"), "dots-horizontal", turn, style="quiet", role=Role.KEYBOARD_MODE),
        ]

    def _show_sheet(self, sheet: int) -> None:
        self._sheet = sheet

    def _open(self, group: int) -> None:
        self._group = group

    def _closing_group(self, button: Button) -> Button:
        """Returns a copy of the button that also goes back to the first step."""

        def act() -> None:
            self.start_again()
            if button.action is not None:
                button.action()

        return replace(button, action=act)

    @property
    def _areas(self) -> tuple[Rect, Rect, Rect]:
        """The places of the text, of the pinned buttons and of the 15 cells."""
        layout = self._shell.layout
        room = layout.bounds.split_top(layout.bar.height)[1]
        text, below = room.split_top(min(0.16 * room.height, 4.5 * layout.look.degree))
        if not self._pinned:
            return text, text._replace(height=0), below
        if below.height > below.width:
            return text, *below.split_top(below.height / 6)
        top, below = room.split_top(room.height / 4)
        # The text lies over Back, so that a look that falls short of Back says nothing.
        if layout.swapped:
            pinned, text = top.split_left(_PINNED * top.width / 5)
        else:
            text, pinned = top.split_left((5 - _PINNED) * top.width / 5)
        return text, pinned, below

    @property
    def _cells(self) -> list[Rect]:
        """The three cells at the side, and then the others in reading order."""
        area = self._areas[2]
        if area.height > area.width:
            cells = area.grid(3, 5)
            return [*cells[-3:][::-1], *cells[:-3]]
        side, rest = area.split_left(area.width / 5)
        if self._shell.layout.swapped:
            rest, side = area.split_left(4 * area.width / 5)
        return [*side.grid(1, 3), *rest.grid(4, 3)]


def _padded(buttons: Sequence[Button | None], length: int) -> list[Button | None]:
    """Returns exactly `length` entries: the first buttons, and then None for each empty cell."""
    return [buttons[index] if index < len(buttons) else None for index in range(length)]


def _in_two_lines(labels: list[str]) -> str:
    half = math.ceil(len(labels) / 2)
    return f"{' '.join(labels[:half])}\n{' '.join(labels[half:])}".strip()

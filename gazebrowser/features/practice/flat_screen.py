"""The talk boards, below the flat that they act on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Protocol

from gazebrowser.core.geometry import Rect
from gazebrowser.features.practice.flat_picture import FlatPicture
from gazebrowser.features.practice.rules.flat import Flat
from gazebrowser.features.talk.boards import TalkScreen
from gazebrowser.features.talk.stored.boards import Tile
from gazebrowser.features.talk.talker import Talker
from gazebrowser.screens.view import Button, Text, View


class Instruction(NamedTuple):
    """What the flat's screen tells the person now."""

    title: str
    words: str
    subtitle: str = ""
    progress: int | None = None
    marked: str = ""  # the id of the button to choose
    cue: str = ""  # the command to give
    cue_icon: str = ""
    precious: bool = False  # leaving would lose what has been done


class FlatActivity(Protocol):
    """What the flat's screen needs of a visit or a level."""

    talker: Talker
    flat: Flat
    boards: Sequence[Tile]

    def prompt(self) -> Instruction: ...

    def choose(self, tile: Tile) -> None: ...

    def left(self) -> None: ...


class FlatScreen(TalkScreen):
    """Shows the flat, its instruction and the boards."""

    name = "practice_flat"
    icon = "floor-plan"
    interrupts = False

    def __init__(self, host: FlatActivity, board: Tile | None = None) -> None:
        super().__init__(host.talker, board)
        self.host = host
        self.picture_area = Rect(0, 0, 0, 0)
        self._offered: set[str] = set()

    @property
    def tile_size(self) -> tuple[float, float]:  # type: ignore[override]
        """The size of a tile. It is small, to leave room for the flat, and so must grow with the text."""
        scale = max(1.0, self.shell.layout.look.text_scale)
        return 1.15 * scale, 0.95 * scale**0.7

    def closed(self) -> None:
        if self.board is None:
            self.host.left()

    def way_to(self, tile_id: str) -> str:
        """The id of the button that leads from here towards a tile or a board."""
        here = [tile.id for tile in self._tiles]
        if self.board is None:
            holder = next(b for b in self._tiles if tile_id in (b.id, *(tile.id for tile in b.tiles or ())))
            tile_id = holder.id
        elif tile_id not in here:
            return "back"
        ids = [button.id for button in self.tiles()]
        wanted = ids[here.index(tile_id)]
        if wanted in self._offered:
            return wanted
        return "next" if self._offered.intersection(ids[: ids.index(wanted)]) else "previous"

    def title(self) -> str:
        return ""

    def shown_tiles(self) -> Sequence[Tile]:
        return self._tiles

    def make_buttons(self) -> Sequence[Button]:
        return [self.talker.button_for(tile, partial(self.host.choose, tile)) for tile in self._tiles]

    def actions(self) -> Sequence[Button]:
        return ()

    def tile_area(self, view: View) -> Rect:
        layout = self.shell.layout
        rows = 2 if layout.content.height > 4.7 * self.tile_size[1] * layout.button_px else 1
        upper, area = layout.content.split_top(
            layout.content.height - rows * self.tile_size[1] * layout.button_px
        )
        self._heading, self.picture_area = upper.split_top(layout.look.line_height(1.9))
        view.painters.append(
            FlatPicture(self.host.flat, self.picture_area.inset(0, layout.look.gap), layout.look)
        )
        return area

    def compose(self) -> View:
        view = super().compose()
        look = self.shell.layout.look
        self._offered = {button.id for button in view.buttons}
        prompt = self.host.prompt()
        words = self._heading
        view.title = prompt.title
        view.progress = prompt.progress
        view.subtitle = " · ".join(
            filter(None, (prompt.subtitle, self.board.words if self.board else "", view.subtitle))
        )
        if prompt.cue:
            words, cue = words.split_left(0.68 * words.width)
            sign, name = cue.split_left(1.2 * cue.height)
            view.texts.append(Text(sign, "", icon=prompt.cue_icon))
            view.texts.append(Text(name, prompt.cue, 1.3, "ink", True, "start"))
        fits = look.text_width(prompt.words, 1.3, True) < words.width
        view.texts.append(Text(words, prompt.words, 1.3 if fits else 0.9, bold=True))
        for at, button in enumerate(view.buttons):
            if button.id == "back" and self.board is None and prompt.precious:
                view.buttons[at] = replace(button, risky=True, prior=0.3)
            elif button.id == prompt.marked:
                view.buttons[at] = replace(button, style="primary")
        return view

    @property
    def _tiles(self) -> Sequence[Tile]:
        return self.host.boards if self.board is None else self.board.tiles or ()

"""The two commonest shapes of screen: pages of tiles, and a question with answers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.overlays.look import Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, Painter, Text, View

# An icon's name, or what makes the painter of a picture. None keeps the picture's place free.
Sign = str | Callable[[Rect], Painter] | None
_LONGEST_HEADING = 50  # characters; a longer message is set as running text


class TileScreen(Screen):
    """A screen of equal tiles, on as many sheets as they need."""

    icon: ClassVar[str] = ""
    tile_size: ClassVar[tuple[float, float]] = (1.9, 1.2)  # at least, in buttons

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.sheet = 0

    def title(self) -> str:
        raise NotImplementedError

    def tiles(self) -> Sequence[Button]:
        raise NotImplementedError

    def actions(self) -> Sequence[Button | None]:
        """Returns up to three buttons for the right panel."""
        return ()

    def message(self) -> str:
        """Returns the words to show above the tiles."""
        return ""

    def empty_hint(self) -> str:
        """Returns a sentence that says how to fill the screen. It shows below `message` while there is no tile."""
        return ""

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(self.title(), self.icon)
        tiles = self.tiles()
        if not tiles:
            add_explanation(view, layout.look, layout.content, self.icon, *self._words_while_empty())
            return self.add_panels(view, right=self.actions())
        area = self.tile_area(view)
        placed = self.sheets(tiles, area)
        sheets = len(placed)
        self.sheet = min(self.sheet, sheets - 1)
        view.buttons += [button.at(cell) for button, cell in placed[self.sheet] if button]
        if sheets > 1:
            view.subtitle = tr("Page {number} of {count}", number=self.sheet + 1, count=sheets)
            earlier = (lambda: self._turn(-1)) if self.sheet > 0 else None
            further = (lambda: self._turn(1)) if self.sheet < sheets - 1 else None
            turns = [
                Button("previous", tr("Previous"), "chevron-up", earlier, undone_by="next"),
                Button("next", tr("Next"), "chevron-down", further, undone_by="previous"),
            ]
            view.place(turns, layout.right_slots[-2:])
        return self.add_panels(view, right=self.actions())

    def sheets(self, tiles: Sequence[Button], area: Rect) -> list[list[tuple[Button, Rect]]]:
        """Returns each sheet's tiles, with their cells."""
        cells = self.shell.layout.grid(area, *self.tile_size, count=len(tiles))
        starts = range(0, max(1, len(tiles)), len(cells))
        return [list(zip(tiles[start : start + len(cells)], cells, strict=False)) for start in starts]

    def tile_area(self, view: View) -> Rect:
        """Puts what stands above the tiles into `view`, and returns the room that is left."""
        area = self.shell.layout.content
        look = self.shell.layout.look
        if not (message := self.message()):
            return area
        width = min(area.width, 45 * look.em)
        top, area = area.split_top(min(look.text_height(message, width, 1.15), area.height / 3) + look.degree)
        view.texts.append(Text(Rect.around(top.centre, width, top.height), message, 1.15))
        return area

    def _words_while_empty(self) -> tuple[str, str]:
        """Returns the heading and the body of a screen that has no tile."""
        message = self.message()
        if len(message) > _LONGEST_HEADING:
            return "", f"{message}\n{self.empty_hint()}".strip()
        return message or tr("There is nothing here yet."), self.empty_hint()

    def _turn(self, step: int) -> None:
        self.sheet += step


@dataclass(frozen=True)
class Medallion:
    """Paints an icon on a soft disc."""

    rect: Rect
    icon: str
    look: Look

    def __call__(self, painter: QPainter) -> None:
        self.look.disc(painter, self.rect, "tint")
        self.look.icon(painter, self.rect.inset(0.2 * self.rect.width), self.icon, "accent")


def add_explanation(view: View, look: Look, area: Rect, icon: Sign, heading: str, body: str) -> Rect:
    """Adds an icon, a heading and a body to the view, in the middle of `area`. Returns the icon's place."""
    words = Rect.around(area.centre, min(area.width - look.degree, 46 * look.em), area.height - look.degree)
    heading_size = 1.9 if len(heading) < 70 else 1.4
    heading_px = look.text_height(heading, words.width, heading_size, True, 5) + 0.6 * look.degree
    heading_px = min(heading_px, (0.4 if body else 0.7) * words.height)
    size = 1.25 if len(body) < 300 else 1.0
    body_px = look.text_height(body, words.width, size)
    # The words come first, and the picture gives way.
    wanted_px = 3.6 * look.degree if isinstance(icon, str) else (0.42 if icon else 0.58) * words.height
    icon_px = (
        max(1.4 * look.degree, min(wanted_px, words.height - heading_px - body_px)) if icon != "" else 0.0
    )
    body_px = min(body_px, words.height - icon_px - heading_px)
    top = words.centre.y - (icon_px + heading_px + body_px) / 2
    if icon is None:  # a live picture stays still while the words change
        top = words.y
    place = Rect(words.centre.x - icon_px / 2, top, icon_px, icon_px)
    if icon:
        view.painters.append(Medallion(place, icon, look) if isinstance(icon, str) else icon(place))
    view.texts += [
        Text(Rect(words.x, top + icon_px, words.width, heading_px), heading, heading_size, bold=True),
        Text(Rect(words.x, top + icon_px + heading_px, words.width, body_px), body, size, top=True),
    ]
    return place


def add_question(
    view: View,
    shell: Shell,
    icon: Sign,
    heading: str,
    body: str,
    answers: Sequence[Button],
) -> Rect:
    """Adds an icon, a heading, a body and a row of answers to the view. Returns the icon's place.

    The answers keep well away from the words, so that reading chooses nothing.
    """
    layout = shell.layout
    area = layout.content
    height = max(1.25 * layout.button_px, min(1.7 * layout.button_px, area.height / 4))
    words, row = area.split_top(area.height - height - 0.2 * layout.button_px)
    place = add_explanation(view, layout.look, words, icon, heading, body)
    width = min(row.width, 3.2 * layout.button_px * len(answers))
    row = Rect(row.centre.x - width / 2, row.y, width, height)
    view.place(answers, layout.in_reading_order(row.grid(max(1, len(answers)), 1), row))
    return place


class QuestionScreen(Screen):
    """A screen with a heading, some words and a row of answers."""

    icon: ClassVar[str] = "help-circle-outline"

    def title(self) -> str:
        return ""

    def heading(self) -> str:
        raise NotImplementedError

    def body(self) -> str:
        return ""

    def answers(self) -> Sequence[Button]:
        raise NotImplementedError

    def compose(self) -> View:
        view = View(self.title())
        add_question(view, self.shell, self.icon, self.heading(), self.body(), self.answers())
        return self.add_panels(view)


class ConfirmScreen(QuestionScreen):
    """Asks before something that cannot be undone."""

    name = "confirm"

    def __init__(self, shell: Shell, question: str, detail: str, yes: str, action: Action) -> None:
        super().__init__(shell)
        self._question = question
        self._detail = detail
        self._yes = yes
        self._action = action

    def heading(self) -> str:
        return self._question

    def body(self) -> str:
        return self._detail

    def answers(self) -> Sequence[Button]:
        return [
            Button("cancel", tr("Cancel"), "close", self.close),
            Button("yes", self._yes, "check", self._agree, risky=True),
        ]

    def _agree(self) -> None:
        self.close()
        self._action()

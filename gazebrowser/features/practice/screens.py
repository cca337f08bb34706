"""The way into the flat, and the results of a level or a drive."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.imagery.screens import NoteScreen
from gazebrowser.features.practice import art
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.overlays.look import Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, Text, View


class PracticeScreen(TileScreen):
    """The menu of the practice flat."""

    name = "practice"
    icon = "floor-plan"
    tile_size = (1.9, 1.25)

    def __init__(self, shell: Shell, tiles: Callable[[], Sequence[Button]]) -> None:
        super().__init__(shell)
        self._tiles = tiles

    def title(self) -> str:
        return tr("Practice flat")

    def tiles(self) -> Sequence[Button]:
        return self._tiles()

    def tile_area(self, view: View) -> Rect:
        layout = self.shell.layout
        top, area = layout.content.split_top(layout.content.height - 2.6 * layout.button_px)
        view.painters.append(_PlanPicture(top.inset(0, 2 * layout.look.gap)))
        return area


class StoryScreen(NoteScreen):
    """Introduces a level or a drive."""

    name = "practice_story"
    icon = "floor-plan"


@dataclass(frozen=True)
class _PlanPicture:
    area: Rect

    def __call__(self, painter: QPainter) -> None:
        art.draw_plan(painter, the_flat(), art.fitted(the_flat(), self.area), clutter=False)


class Bar(NamedTuple):
    """One bar of a result."""

    icon: str
    share: float
    figure: str


@dataclass(frozen=True)
class _Bars:
    bars: tuple[Bar, ...]
    rect: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        line = self.look.line_height()
        look.card(painter, self.rect)
        plot = self.rect.inset(look.em)
        plot = Rect.around(plot.centre, min(plot.width, 7 * look.em * len(self.bars)), plot.height)
        columns = plot.grid(len(self.bars), 1)
        for bar, column in zip(self.bars, columns[:: -1 if look.right_to_left else 1], strict=True):
            room, foot = column.split_top(column.height - 1.8 * line)
            filled = room.split_top(room.height - (room.height - line) * min(bar.share, 1.0))[1]
            look.fill(painter, filled.inset(0.2 * filled.width, 0), "accent")
            look.text(
                painter, Rect(column.x, filled.y - line, column.width, line), bar.figure, 0.85, bold=True
            )
            look.icon(painter, foot.inset(0, 0.25 * line), bar.icon, "soft_ink")


class PracticeResultScreen(Screen):
    """Shows the scores of a level or a drive."""

    name = "practice_result"
    needs = "a level or a drive that was played"

    def __init__(
        self, shell: Shell, title: str, lines: Sequence[str], bars: Sequence[Bar], answers: Sequence[Button]
    ) -> None:
        """The first of `lines` is a heading."""
        super().__init__(shell)
        self._title = title
        self._lines = lines
        self._bars = tuple(bars)
        self._answers = answers

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(self._title, "floor-plan")
        look = layout.look
        body = "\n".join(self._lines[1:])
        heading, rest = layout.content.split_top(1.5 * look.line_height(1.6))
        words, chart = rest.split_top(look.text_height(body, rest.width, 1.1) + look.em)
        view.texts += [Text(heading, self._lines[0], 1.6, bold=True), Text(words, body, 1.1, top=True)]
        view.painters.append(_Bars(self._bars, chart.inset(0, look.gap), look))
        return self.add_panels(view, right=self._answers)

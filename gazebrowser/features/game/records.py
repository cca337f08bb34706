"""The learning curve and the leaderboard."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from PyQt6.QtCore import QPointF
from PyQt6.QtGui import QPainter, QPen, QPolygonF

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.game.art import artwork
from gazebrowser.features.game.base import GameBase, shown_name
from gazebrowser.features.game.stored.progress import everyones_progress
from gazebrowser.overlays.look import Align, Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Button, Text, View
from training_game.feedback import grouped
from training_game.levels import LEVELS, Level
from training_game.progress import leaderboard

_MOST_ATTEMPTS = 15
_MOST_PLAYERS = 8


@dataclass(frozen=True)
class _Chart:
    """Paints a line chart with one value for each attempt."""

    rect: Rect
    title: str
    values: tuple[int, ...]
    first: int  # the number of the first attempt shown
    look: Look

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        line = look.line_height()
        look.card(painter, self.rect.inset(look.gap))
        heading, plot = self.rect.inset(look.degree, 0.3 * look.degree).split_top(1.3 * line)
        look.text(painter, heading, self.title, 1.1, bold=True, align="start")
        plot = plot.inset(0, 1.3 * line)
        columns = plot.grid(len(self.values), 1)
        top = max(*self.values, 1)
        points = [
            QPointF(column.centre.x, plot.bottom - plot.height * value / top)
            for column, value in zip(columns, self.values, strict=True)
        ]
        look.fill(painter, Rect(plot.x, plot.bottom, plot.width, 1), "faint")
        painter.setPen(QPen(look.colour("accent"), 4))
        painter.setBrush(look.colour("accent"))
        painter.drawPolyline(QPolygonF(points))
        for point in points:
            painter.drawEllipse(point, 5, 5)
        for index, (point, value) in enumerate(zip(points, self.values, strict=True)):
            look.text(
                painter,
                Rect.around(Point(point.x(), point.y() - 0.8 * line), 5 * look.em, line),
                str(value),
                bold=True,
            )
            below = Rect.around(Point(point.x(), plot.bottom + 0.8 * line), 4 * look.em, line)
            look.text(painter, below, f"{self.first + index}.", 0.85, "soft_ink")


class CurveScreen(Screen):
    """Charts the time and errors of a level's attempts."""

    name = "learning_curve"

    def __init__(self, game: GameBase, level: Level) -> None:
        super().__init__(game.shell)
        self._game = game
        self._index = list(LEVELS).index(level.id)

    def compose(self) -> View:
        layout = self.shell.layout
        level = list(LEVELS.values())[self._index]
        view = View(tr("Learning curve"), "chart-line", tr(level.title))
        attempts = self._game.progress.attempts(level.id)
        shown = attempts[-_MOST_ATTEMPTS:]
        series = {
            tr("Seconds for each attempt"): tuple(round(one.time_ms / 1000) for one in shown),
            tr("Errors in each attempt"): tuple(one.errors for one in shown),
        }
        if shown:
            for (title, values), rect in zip(series.items(), layout.content.grid(1, 2), strict=True):
                view.painters.append(_Chart(rect, title, values, len(attempts) - len(shown) + 1, layout.look))
        else:
            view.texts.append(Text(layout.content, tr("There is nothing here yet."), 1.3))
        turns = [
            Button("previous", tr("Previous"), "chevron-up", partial(self._turn, -1), undone_by="next"),
            Button("next", tr("Next"), "chevron-down", partial(self._turn, 1), undone_by="previous"),
        ]
        view.place(turns, layout.right_slots[-2:])
        return self.add_panels(view)

    def _turn(self, step: int) -> None:
        self._index = (self._index + step) % len(LEVELS)


class LeaderboardScreen(Screen):
    """Ranks the profiles on this computer."""

    name = "leaderboard"

    def __init__(self, game: GameBase) -> None:
        super().__init__(game.shell)
        players = everyones_progress(self.shell.profile.folder.parent)
        self.rows = leaderboard((shown_name(name), progress) for name, progress in players)[:_MOST_PLAYERS]

    def compose(self) -> View:
        layout = self.shell.layout
        view = View(tr("Leaderboard"), "podium")
        top, table = layout.content.inset(layout.content.width / 8, 0).split_top(layout.content.height / 4)
        view.painters.append(artwork("trophy", Rect.around(top.centre, 0.9 * top.height, 0.9 * top.height)))
        if not self.rows:
            view.texts.append(Text(table, tr("There is nothing here yet."), 1.3))
            return self.add_panels(view)
        lines = [(tr("Player"), tr("Score"), tr("Trophies"))]
        lines += [
            (f"{place}. {name}", grouped(total), str(trophies))
            for place, (name, total, trophies) in enumerate(self.rows, 1)
        ]
        for line, row in zip(lines, table.grid(1, _MOST_PLAYERS + 1), strict=False):
            aligns: tuple[Align, ...] = ("start", "end", "end")
            cells = zip(line, layout.in_reading_order(row.grid(3, 1), row), aligns, strict=True)
            view.texts += [
                Text(cell, text, 1.3, bold=line is lines[0], align=align) for text, cell, align in cells
            ]
        return self.add_panels(view)


def leaderboard_button(game: GameBase) -> Button | None:
    """Returns the button that opens the leaderboard, or None in the plain edition."""
    if not game.persuasive:
        return None
    return Button(
        "leaderboard", tr("Leaderboard"), "podium", lambda: game.shell.open(LeaderboardScreen(game))
    )

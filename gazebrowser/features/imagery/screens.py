"""The screens around imagery's training runs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PyQt6.QtCore import QDate, QLocale
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import GOOD_YOUDEN, TASKS
from gazebrowser.features.imagery.cues import CUES, task_names
from gazebrowser.features.imagery.reliabilities import forecast
from gazebrowser.features.imagery.rules.reliability import USUAL_COMMAND_S
from gazebrowser.features.imagery.stored.progress import ImageryProgress, Tally
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen, TileScreen
from gazebrowser.screens.view import Action, Button, Text, View

if TYPE_CHECKING:
    from gazebrowser.decoding.imagery.model import ImageryModel

_MOST_CHANNELS = 16
_MOST_DAYS = 12
_MOST_PAIRS = 3


@dataclass(frozen=True)
class FeatureMap:
    """Paints how well each electrode and frequency tells the tasks apart."""

    model: ImageryModel

    def __call__(self, painter: QPainter, rect: Rect, look: Look) -> None:
        from gazebrowser.decoding.imagery.features import FREQUENCIES_HZ

        power = self.model.power
        decoder = self.model.decoder
        rows = sorted(np.argsort(-power.max(1))[:_MOST_CHANNELS])
        used = decoder.used()
        look.card(painter, rect)
        legend, rest = rect.inset(look.em, look.gap).split_top(1.3 * look.line_height())
        key = tr(
            "The stronger the colour, the more your tasks differ. Dots mark the signals that the computer uses."
        )
        look.text(painter, legend, key, 0.8, "soft_ink")
        body, axis = rest.split_top(rest.height - look.line_height())
        names, plot = body.split_left(4.5 * look.em)
        size = min(0.8, 0.75 * plot.height / len(rows) / look.em)
        for row, label, line in zip(rows, names.grid(1, len(rows)), plot.grid(1, len(rows)), strict=True):
            tense = decoder.channels[row] in self.model.muscle
            name = f"⚠ {decoder.channels[row]}" if tense else decoder.channels[row]
            look.text(painter, label, name, size, "danger" if tense else "ink")
            for column, cell in enumerate(line.grid(len(FREQUENCIES_HZ), 1)):
                share = float(power[row, column] / (power.max() or 1))
                colour = look.colour("accent")
                colour.setAlphaF(0.06 + 0.94 * share)
                painter.fillRect(qrect(cell.inset(1)), colour)
                if used[row, column]:
                    dot_px = min(0.5 * look.em, cell.height)
                    dot = Rect.around(cell.centre, dot_px, dot_px)
                    look.icon(painter, dot, "circle", "on_accent" if share > 0.55 else "ink")
        ticks = axis.split_left(names.width)[1].grid(len(FREQUENCIES_HZ), 1)
        for hertz, cell in list(zip(FREQUENCIES_HZ, ticks, strict=True))[::2]:
            look.text(painter, cell.inset(-cell.width / 2, 0), str(hertz), 0.75, "soft_ink")
        look.text(painter, axis._replace(width=names.width), "Hz", 0.75, "soft_ink")


@dataclass(frozen=True)
class YoudenChart:
    """Paints the Youden index of each day."""

    days: Mapping[date, Tally]

    def __call__(self, painter: QPainter, rect: Rect, look: Look) -> None:
        look.card(painter, rect)
        if not self.days:
            look.text(painter, rect, tr("Each day of practice will show here."), 1.1, "soft_ink")
            return
        line = look.line_height()
        scale, rest = rect.inset(look.em, 1.4 * line).split_left(2.5 * look.em)
        for level in (0, GOOD_YOUDEN, 1):
            y = rest.bottom - level * rest.height
            look.fill(painter, Rect(rest.x, y, rest.width, 2), "good" if level == GOOD_YOUDEN else "line")
            look.text(painter, Rect(scale.x, y - line / 2, scale.width, line), f"{level:g}", 0.85, "soft_ink")
        shown = sorted(self.days.items())[-_MOST_DAYS:]
        for (day, tally), column in zip(shown, rest.grid(max(len(shown), 6), 1), strict=False):
            bar = column.split_top(column.height * (1 - max(tally.youden, 0.01)))[1]
            look.fill(painter, bar.inset(0.22 * bar.width, 0), "accent" if tally.good else "faint")
            figure = f"{tally.youden:.2f} ✓" if tally.good else f"{tally.youden:.2f}"
            look.text(painter, Rect(bar.x, bar.y - line, bar.width, line), figure, 0.85, bold=tally.good)
            name = QLocale().toString(QDate(day.year, day.month, day.day), "d MMM")
            look.text(painter, Rect(bar.x, column.bottom + look.gap, bar.width, line), name, 0.8, "soft_ink")


def _leaving(screen: Screen, action: Action) -> Action:
    """Returns an action that closes the screen and then runs `action`."""

    def act() -> None:
        screen.close()
        action()

    return act


class ImageryScreen(TileScreen):
    """The menu of imagery's training."""

    name = "imagery_training"
    sets_up = "imagery"
    icon = "head-lightbulb-outline"

    def __init__(
        self, shell: Shell, status: Callable[[], str], tiles: Callable[[], Sequence[Button]]
    ) -> None:
        super().__init__(shell)
        self._status = status
        self._tiles = tiles

    def title(self) -> str:
        return tr("Imagined movement training")

    def message(self) -> str:
        return self._status()

    def tiles(self) -> Sequence[Button]:
        return self._tiles()


class TasksScreen(TileScreen):
    """Chooses the mental tasks to calibrate."""

    name = "imagery_tasks"
    sets_up = "imagery"
    icon = "head-lightbulb-outline"
    tile_size = (1.7, 1.2)

    def title(self) -> str:
        return tr("Mental tasks")

    def message(self) -> str:
        return tr("Choose the tasks to calibrate. The two that differ most will mean left and right.")

    def tiles(self) -> Sequence[Button]:
        chosen = self._chosen()
        return [
            Button(
                f"task:{task}",
                tr(cue.name),
                cue.icon,
                partial(self._toggle, task),
                detail=tr(cue.how),
                checked=task in chosen,
            )
            for task, cue in CUES.items()
            if task in TASKS
        ]

    def _chosen(self) -> set[str]:
        return set(self.shell.settings.text("imagery.tasks").split(","))

    def _toggle(self, task: str) -> None:
        if chosen := self._chosen() ^ {task}:
            self.shell.settings.set("imagery.tasks", ",".join(chosen))
        else:
            self.shell.notices.show_briefly(tr("Keep at least one task."))


class NoteScreen(QuestionScreen):
    """Shows the instructions before a run, with a button that starts it, or the result after one."""

    name = "imagery_note"
    sets_up = "imagery"
    icon = "head-lightbulb-outline"

    def __init__(self, shell: Shell, heading: str, body: str, start: Action | None = None) -> None:
        super().__init__(shell)
        self._heading = heading
        self._body = body
        self._start = start

    def heading(self) -> str:
        return self._heading

    def body(self) -> str:
        return self._body

    def answers(self) -> Sequence[Button]:
        if self._start is None:
            return [Button("ok", tr("OK"), "check", self.close, style="primary", prior=5)]
        return [Button("start", tr("Start"), "play", _leaving(self, self._start), style="primary", prior=5)]


class _ChartScreen(Screen):
    def _framed(self, title: str, words: str, chart: Callable[..., object], right: Sequence[Button]) -> View:
        layout = self.shell.layout
        view = View(title, "chart-box-outline")
        area = layout.content
        look = layout.look
        top, rest = area.split_top(
            look.text_height(words, area.width, 1.05, most_lines=6) + 0.6 * look.degree
        )
        view.texts.append(Text(top, words, 1.05))
        view.painters.append(partial(chart, rect=rest.inset(0, look.gap), look=look))
        return self.add_panels(view, right=right)


class FeaturesScreen(_ChartScreen):
    """Shows a calibration's result. `use` adopts a model that is too poor to be adopted unasked."""

    name = "imagery_features"
    sets_up = "imagery"
    needs = "a calibration"

    def __init__(self, shell: Shell, model: ImageryModel, use: Action | None = None) -> None:
        super().__init__(shell)
        self.model = model
        self._use = use

    def compose(self) -> View:
        model = self.model
        ranked = sorted(model.pairs, key=lambda pair: -model.pairs[pair])
        others = [pair for pair in ranked if pair != model.tasks][:_MOST_PAIRS]
        lines = [f"{_pair_line(model.tasks, model.score.accuracy)}. {model.score.verdict()}"]
        if model.score.above_chance:
            lines.append(forecast(model.score.accuracy, USUAL_COMMAND_S))
        if others:
            lines.append(" · ".join(_pair_line(pair, model.pairs[pair]) for pair in others))
        if model.muscle:
            warning = tr("Muscles near {names} tense with the tasks.", names=" ".join(model.muscle[:8]))
            lines.append(
                f"{warning} {tr('The computer may be reading muscles instead of the brain. Relax, and calibrate again.')}"
            )
        buttons = [Button("ok", tr("OK"), "check", self.close, style="primary", prior=5)]
        if self._use is not None:
            buttons.append(Button("use", tr("Use it anyway"), "alert-outline", _leaving(self, self._use)))
        return self._framed(tr("What tells your tasks apart"), "\n".join(lines), FeatureMap(model), buttons)


def _pair_line(pair: tuple[str, str], accuracy: float) -> str:
    first, second = task_names(pair)
    return tr(
        "{first} or {second}: {percent}% right", first=first, second=second, percent=round(100 * accuracy)
    )


class ProgressScreen(_ChartScreen):
    """Shows whether the person is ready to browse by imagery."""

    name = "imagery_progress"
    sets_up = "imagery"

    def __init__(self, shell: Shell, progress: ImageryProgress, costs: str = "") -> None:
        super().__init__(shell)
        self._costs = costs
        self.progress = progress

    def compose(self) -> View:
        scale = tr("The score (Youden index) is 0 for guessing, and 1 for no misses.")
        words = "\n".join(filter(None, (readiness(self.progress), self._costs, scale)))
        return self._framed(tr("Progress"), words, YoudenChart(self.progress.days), [])


def readiness(progress: ImageryProgress) -> str:
    """Returns a sentence on whether the person is ready to browse by imagery."""
    if progress.ready:
        return tr("You are ready to browse by imagined movement.")
    return tr(
        "You are ready after two practice days in a row at 0.4 or more. So far: {count}.",
        count=progress.good_in_a_row,
    )

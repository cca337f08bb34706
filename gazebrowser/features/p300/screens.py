"""The screens around P300 calibration. The matrix itself is drawn over them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QPainter, QPen, QPolygonF

from gazebrowser.core.geometry import Rect
from gazebrowser.core.hook import Hook
from gazebrowser.core.wording import tr
from gazebrowser.decoding.electrodes import Verdict
from gazebrowser.decoding.p300.epochs import MeanResponse
from gazebrowser.decoding.p300.model import P300Model
from gazebrowser.devices.health import VERDICT_WORDS
from gazebrowser.features.p300.rules.spelling import CopySpelling
from gazebrowser.overlays.look import ColourRole, Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Action, Button, ButtonStyle, Text, View

_MOST_ELECTRODES = 16


class ElectrodesScreen(Screen):
    """Shows each electrode's contact before a calibration."""

    name = "p300_electrodes"
    sets_up = "p300"
    needs = "the notice about flashes to be accepted"

    def __init__(self, shell: Shell, start: Action, advice: Callable[[], str]) -> None:
        super().__init__(shell)
        self.verdicts: dict[str, Verdict] = {}  # empty while no EEG arrives
        self.left: Hook[[]] = Hook()
        self._start = start
        self._advice = advice

    def closed(self) -> None:
        self.left()

    def compose(self) -> View:
        view = View(tr("Check the electrodes"), "head-cog-outline")
        poor = [name for name, verdict in self.verdicts.items() if verdict is not Verdict.GOOD]
        buttons = []
        if self.verdicts:
            words = tr("Adjust the marked electrodes first.") if poor else self._advice()
            label = tr("Start anyway") if poor else tr("Start")
            style: ButtonStyle = "plain" if poor else "primary"
            buttons.append(Button("start", label, "play", self._start, style=style, prior=3))
        elif self.shell.settings.text("devices.eeg") == "none":
            words = tr("No EEG headset is chosen. Choose one under Settings, Devices.")
            simulate = partial(self.shell.settings.set, "devices.eeg", "simulated")
            buttons.append(Button("simulate", tr("Try simulated EEG"), "flask-outline", simulate))
        else:
            words = tr("Waiting for EEG…")
        area = _add_words_and_buttons(view, self.shell, words, buttons)
        # Of many electrodes, those that need attention are shown.
        names = list(self.verdicts)
        if len(names) > _MOST_ELECTRODES:
            names = sorted(names, key=lambda name: name not in poor)[:_MOST_ELECTRODES]
        rows = max(2, -(-len(names) // 4))
        line = self.shell.layout.look.line_height()
        for name, cell in zip(names, area.grid(4, rows), strict=False):
            role: ColourRole = "danger" if name in poor else "good"
            icon = "alert-circle" if name in poor else "check-circle"
            sign, label_box = Rect.around(cell.centre, cell.width, min(cell.height, 3 * line)).grid(1, 2)
            view.texts += [
                Text(sign, "", role=role, icon=icon),
                Text(label_box, f"{name}: {tr(VERDICT_WORDS[self.verdicts[name]])}", 0.9),
            ]
        return self.add_panels(view)


class SpellingScreen(Screen):
    """Shows the word to copy, around the matrix."""

    name = "p300_spelling"
    sets_up = "p300"
    needs = "EEG"

    def __init__(self, shell: Shell, spelling: CopySpelling) -> None:
        super().__init__(shell)
        self.spelling = spelling
        self.left: Hook[[]] = Hook()
        self.extended: Hook[[]] = Hook()

    def add_letter(self) -> None:
        """Goes on after the spelling was done."""
        self.spelling.due += 1
        self.extended()
        self.shell.refresh()

    def closed(self) -> None:
        self.left()

    def compose(self) -> View:
        spelling = self.spelling
        number = min(len(spelling.spelled) + 1, len(spelling.word))
        subtitle = tr("Letter {number} of {count}", number=min(number, spelling.due), count=spelling.due)
        if spelling.spelled:
            subtitle += f" · {spelling.spelled}"
        view = View(
            spelling.word[: spelling.due], "spellcheck", subtitle, progress=round(100 * spelling.progress)
        )
        if spelling.done:
            view.texts.append(Text(self.shell.layout.content, tr("Learning your response…"), 1.4))
        return self.add_panels(view)


@dataclass(frozen=True)
class ResponsePlot:
    """Paints the person's mean response."""

    rect: Rect
    look: Look
    response: MeanResponse

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        response = self.response
        look.card(painter, self.rect)
        legend, rest = self.rect.inset(look.em, look.gap).split_top(1.3 * look.line_height())
        plot, axis = rest.split_top(rest.height - look.line_height())
        curves = np.array([response.attended_uv, response.ignored_uv])
        top = curves.max()
        span = max(float(np.ptp(curves)), 1e-3)
        xs = np.linspace(plot.x, plot.right, len(response.times_s))
        for milliseconds in range(0, 800, 200):
            x = float(np.interp(milliseconds / 1000, response.times_s, xs))
            look.fill(painter, Rect(x, plot.y, 1, plot.height), "line")
            label = Rect(x - 3 * look.em, axis.y, 6 * look.em, axis.height)
            look.text(painter, label, f"{milliseconds} ms", 0.75, "soft_ink")
        names = (f"━ {tr('Your letter')}", f"┄ {tr('Other letters')}", f"{response.channel}: ↕ {span:.0f} µV")
        roles: tuple[ColourRole, ...] = ("accent", "soft_ink", "soft_ink")
        for name, box, role in zip(names, legend.grid(3, 1), roles, strict=True):
            look.text(painter, box, name, 0.85, role)
        pens = (QPen(look.colour("accent"), 4), QPen(look.colour("soft_ink"), 2, Qt.PenStyle.DashLine))
        for curve, pen in zip(curves, pens, strict=True):
            ys = plot.y + (top - curve) / span * plot.height
            painter.setPen(pen)
            painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in zip(xs, ys, strict=True)]))


class P300ResultScreen(Screen):
    """Tells how well a calibration went."""

    name = "p300_result"
    sets_up = "p300"
    needs = "a calibration"

    def __init__(
        self, shell: Shell, model: P300Model, response: MeanResponse, again: Action, use: Action
    ) -> None:
        super().__init__(shell)
        self.model = model
        self._response = response
        self._again = again
        self._use = use

    def compose(self) -> View:
        view = View(tr("Your response to the flashes"), "chart-bell-curve")
        words = tr("Expected accuracy: {percent}%.", percent=round(100 * self.model.accuracy))
        again = Button("again", tr("Calibrate again"), "refresh", self._leaving(self._again), prior=0.3)
        if self.model.usable:
            buttons = [again, Button("ok", tr("OK"), "check", self.close, style="primary", prior=5)]
        else:
            words += " " + tr(
                "The result is not good enough to use the browser. Check the electrodes, rest, and try again."
            )
            buttons = [again, Button("use", tr("Use it anyway"), "alert-outline", self._leaving(self._use))]
        area = _add_words_and_buttons(view, self.shell, words, buttons)
        view.painters.append(ResponsePlot(area, self.shell.layout.look, self._response))
        return self.add_panels(view)

    def _leaving(self, action: Action) -> Action:
        def act() -> None:
            self.close()
            action()

        return act


def _add_words_and_buttons(view: View, shell: Shell, words: str, buttons: Sequence[Button]) -> Rect:
    """Puts words at the top and buttons at the bottom, and returns the room between them."""
    layout = shell.layout
    look = shell.layout.look
    area = layout.content
    top, rest = area.split_top(look.text_height(words, area.width, 1.15, most_lines=4) + look.degree)
    middle, row = rest.split_top(rest.height - 1.15 * layout.button_px)
    row = Rect.around(row.centre, min(row.width, 2.3 * layout.button_px * len(buttons)), row.height)
    view.texts.append(Text(top, words, 1.15))
    view.place(buttons, layout.in_reading_order(row.grid(max(1, len(buttons)), 1), row))
    return middle.inset(0, look.gap)

"""The three screens of gaze calibration: the offer, the points and the result."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Protocol

from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.options import Value
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.gaze_calibration.rules.check import Quality
from gazebrowser.overlays.look import ColourRole
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.setting_stepper import centimetres
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import QuestionScreen
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Action, Button, View

_GOOD_DEG = 1.5
_CHANGES = {  # by the first word of the setting
    "screen": translatable("only the part of the screen that you can reach"),
    "look": translatable("larger buttons"),
    "dwell": translatable("a longer dwell time"),
    "devices": translatable("following the better eye"),
}


class PointRun(Protocol):
    """What the screen of points needs of a calibration that is under way."""

    points: list[Point]

    @property
    def showing(self) -> tuple[Point, int, int]:
        """The point in the window, its number, and how many there are."""

    def stop(self) -> None: ...


class CalibrationScreen(QuestionScreen):
    """Offers the kinds of gaze calibration."""

    name = "calibration"
    sets_up = "gaze"
    icon = "target"

    def __init__(self, shell: Shell, ways: Callable[[], Sequence[Button]]) -> None:
        super().__init__(shell)
        self._ways = ways

    def heading(self) -> str:
        return tr("Calibrate the gaze")

    def body(self) -> str:
        return tr("Look at the middle of each dot until it moves. It ends by itself, within a minute.")

    def answers(self) -> Sequence[Button]:
        return self._ways()


class PointsScreen(Screen):
    """Shows one calibration point at a time."""

    name = "calibration_points"
    sets_up = "gaze"

    def __init__(self, shell: Shell, run: PointRun) -> None:
        super().__init__(shell)
        self.run = run

    def closed(self) -> None:
        self.run.stop()

    def compose(self) -> View:
        layout = self.shell.layout
        point, number, count = self.run.showing
        view = View(tr("Look at the dot"), "target", f"{number} / {count}", panels=False)
        bounds = layout.bounds
        size = layout.button_px
        view.painters.append(lambda painter: self._draw_dot(painter, point))
        # The two buttons stand far from the points and have a long dwell, as the gaze may still be far off.
        row = bounds.split_top(bounds.height - size)[1].inset(size / 2, 0)
        places = [Rect.around(cell.centre, size, size) for cell in row.grid(20, 1)]
        for button, half in ((self.back_button(), places[:7]), (self.pause_button(), places[-7:])):
            place = max(half, key=lambda one: min(map(one.distance_to, self.run.points)))
            view.buttons.append(replace(button, rect=place, style="quiet", risky=True, prior=1.0))
        return view

    def _draw_dot(self, painter: QPainter, point: Point) -> None:
        look = self.shell.layout.look
        painter.setPen(Qt.PenStyle.NoPen)
        discs: list[tuple[ColourRole, float]] = [("accent", 0.55), ("ground", 0.3), ("ink", 0.1)]
        for role, radius_deg in discs:
            painter.setBrush(look.colour(role))
            painter.drawEllipse(QPointF(*point), radius_deg * look.degree, radius_deg * look.degree)


class GazeResultScreen(QuestionScreen):
    """Tells how exact the gaze is."""

    name = "calibration_result"
    sets_up = "gaze"
    icon = "target"
    needs = "a calibration that has run to its end"

    def __init__(
        self, shell: Shell, quality: Quality | None, proposal: Mapping[str, Value], again: Action
    ) -> None:
        super().__init__(shell)
        self.quality = quality
        self.proposal = proposal
        self._again = again

    def heading(self) -> str:
        if self.quality is None:
            return tr("The eyes were not seen well enough")
        return (
            tr("The eye tracking is accurate")
            if self.quality.accuracy_deg <= _GOOD_DEG
            else tr("The eye tracking is not very accurate")
        )

    def body(self) -> str:
        advice = tr("Aim the tracker at the eyes, from about 60 cm.")
        if self.quality is None:
            return advice
        accuracy = centimetres(self.shell, self.quality.accuracy_deg)
        precision = centimetres(self.shell, self.quality.precision_deg)
        lines = [
            tr(
                "The gaze lands about {accuracy} cm from the dot, and wavers by {precision} cm. Smaller is better.",
                accuracy=accuracy,
                precision=precision,
            )
        ]
        changes = dict.fromkeys(tr(_CHANGES[key.partition(".")[0]]) for key in self.proposal)
        if changes:
            lines.append(f"{tr('These changes should help:')} {', '.join(changes)}.")
        elif self.quality.accuracy_deg > _GOOD_DEG:
            lines.append(advice)
        return "\n".join(lines)

    def answers(self) -> Sequence[Button]:
        try_it = Button("try", tr("Try the changes"), "tune-variant", self._try, style="primary")
        return [
            Button("again", tr("Check again"), "refresh", self._repeat),
            *([try_it] if self.proposal else ()),
            Button("done", tr("Done"), "check", self.close, style="plain" if self.proposal else "primary"),
        ]

    def _try(self) -> None:
        self.close()
        change_settings(self.shell, self.proposal)

    def _repeat(self) -> None:
        self.close()
        self._again()

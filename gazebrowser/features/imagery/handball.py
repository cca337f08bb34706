"""The screen of the handball game."""

from __future__ import annotations

from dataclasses import dataclass

from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.imagery.cues import RunScreen
from gazebrowser.features.imagery.rules.cued_trials import CuedTrials, Phase
from gazebrowser.features.imagery.rules.handball import Match
from gazebrowser.overlays.look import ColourRole, Look, qrect
from gazebrowser.overlays.strip import SIDE_COLOURS
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Text, View


@dataclass(frozen=True)
class _Court:
    """Paints the court, its two goals and the ball."""

    rect: Rect
    look: Look
    ball: float
    aim: int | None  # the side of the cued goal

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        rect = self.rect
        size = 0.26 * rect.height
        floor = rect.inset(1.3 * size, 0)
        middle = rect.centre.y
        look.card(painter, floor, "tint", "soft_ink", 2)
        look.fill(painter, Rect.around(floor.centre, 2, floor.height), "soft_ink")
        for side, x in enumerate((floor.x, floor.right)):
            painter.save()
            painter.setClipRect(qrect(floor))
            area = Rect.around(Point(x, middle), 0.9 * floor.height, 0.8 * floor.height)
            look.card(painter, area, None, "soft_ink", 2)
            painter.restore()
            goal = Rect.around(Point(x + (1.3 * side - 0.65) * size, middle), 1.3 * size, 0.5 * floor.height)
            look.card(painter, goal, "card", SIDE_COLOURS[side], 7 if side == self.aim else 2)
        ball = Rect.around(
            Point(floor.centre.x + self.ball * (floor.width / 2 + 0.65 * size), middle), size, size
        )
        look.icon(painter, ball, "circle", "card")
        look.icon(painter, ball, "soccer", "ink")


class HandballScreen(RunScreen):
    """Shows the court below the cue and the bar."""

    name = "imagery_handball"
    needs = "a calibration"

    def __init__(self, shell: Shell, title: str, course: CuedTrials, pair: tuple[str, str] | None) -> None:
        super().__init__(shell, title, course, pair)
        self.match = Match()
        self._ball = 0.0

    def follow(self, fault: str, lean: float) -> bool:
        before = self._ball
        self._ball = self.match.ball
        return super().follow(fault, lean) or self._ball != before

    def _cue_area(self, view: View) -> Rect:
        layout = self.shell.layout
        course = self.course
        match = self.match
        look = layout.look
        cue, rest = layout.content.split_top(0.58 * layout.content.height)
        court, score = rest.split_top(rest.height - 1.6 * look.line_height(1.2))
        court = Rect.around(court.centre, min(court.width, 46 * look.em), court.height - 2 * look.gap)
        aim = None
        if course.phase in (Phase.CUE, Phase.IMAGERY) and self._pair and course.task in self._pair:
            aim = self._pair.index(course.task)
        view.painters.append(_Court(court, look, self._ball, aim))
        words = tr("Goals: {goals} of {count}", goals=match.goals, count=match.throws)
        view.texts.append(Text(score, words, 1.2))
        return cue

    def _outcome(self, pair: tuple[str, str]) -> tuple[str, ColourRole, str, str]:
        if self.match.scored:
            return "trophy-outline", "good", tr("Goal!"), ""
        return "timer-off-outline", "soft_ink", tr("No goal"), ""

"""The playing field of the basic levels. It also measures the gaze."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QPainter, QPainterPath, QPen

from gazebrowser.app.application import App
from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Target
from gazebrowser.decoding.fixations import FixationTracker
from gazebrowser.features.game.art import artwork
from gazebrowser.overlays.look import qrect
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import View
from training_game import FOLDER
from training_game.basic import HOLES, HoldingAttempt, Moles, Place
from training_game.feedback import Hold

_RING_STEPS = 24
_SHORTEST_FIXATION_S = 0.08
_HIT_RADIUS = 0.6  # in widths of the target


@dataclass(frozen=True)
class _Ring:
    """Paints a ring that closes clockwise from the top as the hold goes on."""

    rect: Rect
    share: float

    def __call__(self, painter: QPainter) -> None:
        for colour, width in (("white", 14), ("#14598f", 9)):
            painter.setPen(QPen(QColor(colour), width, cap=Qt.PenCapStyle.RoundCap))
            # Qt counts angles in sixteenths of a degree.
            painter.drawArc(qrect(self.rect), 90 * 16, round(-360 * 16 * self.share))


@dataclass(frozen=True)
class _Flame:
    """Paints the lit part of a lantern. It grows from the middle, which draws the eye there."""

    rect: Rect
    share: float

    def __call__(self, painter: QPainter) -> None:
        lit = QPainterPath()
        side = self.share * self.rect.width
        lit.addEllipse(qrect(Rect.around(self.rect.centre, side, side)))
        painter.setClipPath(lit, Qt.ClipOperation.IntersectClip)
        artwork("lantern", self.rect)(painter)


class FieldScreen(Screen):
    """Shows the markers or moles, and times the gaze on them."""

    name = "game_field"
    needs = "the countdown's time"

    def __init__(
        self,
        app: App,
        attempt: HoldingAttempt,
        title: str,
        tick: Callable[[], object],
        left: Callable[[], object],
    ) -> None:
        super().__init__(app.shell)
        self.holds: list[Hold] = []
        self._app = app
        self._attempt = attempt
        self._title = title
        self._tick = tick
        self._left = left
        self._to_degrees = Placement(scale=1 / app.display.px_per_deg)
        self._fixations = FixationTracker(app.display.px_per_deg)
        self._during_hold: list[Point] = []
        self._drawn: object = None
        app.gaze.in_window.add(self._feed)

    def closed(self) -> None:
        self._app.gaze.in_window.remove(self._feed)
        self._left()

    def compose(self) -> View:
        attempt = self._attempt
        is_moles = isinstance(attempt, Moles)
        view = View(self._title, "lighthouse")
        page = self.shell.layout.page
        view.painters.append(artwork("island" if is_moles else "dusk", page))
        # What has been won stands in a row along the top, clear of the places.
        side = min(0.45 * self.shell.layout.button_px, page.width / 25)
        view.painters += [
            artwork(
                "carrot" if is_moles else "lantern",
                Rect(page.x + (at + 0.3) * side, page.y + 0.2 * side, side, side),
            )
            for at in range(attempt.counts["hits"])
        ]
        if is_moles:
            view.painters += [artwork("hole", self._rect_at(hole)) for hole in HOLES if hole != attempt.place]
        if attempt.place is not None:
            rect = self._rect_at(attempt.place)
            name = "mole" if is_moles else "marker"
            view.painters.append(artwork("mole" if is_moles else "lantern_dark", rect))
            if not is_moles:
                view.painters.append(_Flame(rect, self._share))
            view.painters.append(_Ring(rect, self._share))
            view.landmarks.append(Target(name, "command", name, rect))
        return self.add_panels(view)

    def show_changes(self) -> None:
        """Redraws the screen if the target has moved or its ring has grown."""
        state = (self._attempt.place, self._share)
        if state != self._drawn:
            self._drawn = state
            self.shell.refresh()

    @property
    def _share(self) -> float:
        """The share of the hold that is done, rounded up to one of the ring's steps."""
        return math.ceil(_RING_STEPS * (self._attempt.held_ms or 0) / self._attempt.hold_ms) / _RING_STEPS

    def _rect_at(self, place: Place) -> Rect:
        size = 1.3 * self.shell.layout.button_px
        room = self.shell.layout.page.split_top(0.3 * size)[1].inset(0.9 * size, 0.65 * size)
        return Rect.around(Point(room.x + place[0] * room.width, room.y + place[1] * room.height), size, size)

    def _feed(self, samples: Sequence[GazeSample]) -> None:
        attempt = self._attempt
        if self.shell.paused or self.shell.stack[-1] is not self:
            attempt.interrupt()
            return
        for sample in samples:
            fixation = self._fixations.feed(sample)
            if attempt.place is None:
                continue
            if fixation is None:
                if self._fixations.current is None:  # lost for longer than a blink
                    attempt.look(False, 0)
            elif fixation.duration_s >= _SHORTEST_FIXATION_S:  # a passing eye neither enters nor exits
                self._look(attempt.place, fixation.centre, Point(sample.x, sample.y))
        self._tick()

    def _look(self, place: Place, rest: Point, sample: Point) -> None:
        """Tells the attempt whether the gaze is on its target, and records each hold that is completed."""
        attempt = self._attempt
        mark = self._to_degrees.rect(self._rect_at(place))
        gaze = self._app.gaze.correction.correct(self._to_degrees.point(rest))
        hits = attempt.counts["hits"]
        if attempt.held_ms is None:
            self._during_hold.clear()
        self._during_hold.append(self._to_degrees.point(sample))
        on_target = gaze.distance_to(mark.centre) <= _HIT_RADIUS * mark.width
        attempt.look(on_target, 1000 * self._fixations.step_s)
        if attempt.counts["hits"] > hits:
            middle = Point(*(median(axis) for axis in zip(*self._during_hold, strict=True)))
            spread_deg = median(point.distance_to(middle) for point in self._during_hold)
            self.holds.append(Hold(mark.centre, middle, spread_deg))
            self.shell.sound(FOLDER / "sounds" / "good.wav")

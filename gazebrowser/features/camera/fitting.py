"""The screens that fit the head pointer to the person, and recentre it. Each runs and ends by itself."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QPainter

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.camera.head import HeadGaze
from gazebrowser.features.camera.rules.fitting import COURSE, Direction, Fitting
from gazebrowser.features.camera.rules.sighting import Sighting
from gazebrowser.features.camera.stored.reach import save_reach
from gazebrowser.overlays.look import Look
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.view import Text, View

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_TICK_MS = 40
_PATIENCE_S = 30.0
_WORDS: dict[Direction, str] = {
    "middle": translatable("Rest your head comfortably, and face the dot"),
    "left": translatable("Turn your head to the left"),
    "right": translatable("Turn your head to the right"),
    "up": translatable("Tilt your head up"),
    "down": translatable("Tilt your head down"),
}
_PLACES: dict[Direction, Point] = {
    "middle": Point(0.5, 0.5),
    "left": Point(0, 0.5),
    "right": Point(1, 0.5),
    "up": Point(0.5, 0),
    "down": Point(0.5, 1),
}


@dataclass(frozen=True)
class _Dot:
    rect: Rect
    direction: Direction
    look: Look

    def __call__(self, painter: QPainter) -> None:
        icon = "circle-medium" if self.direction == "middle" else f"arrow-{self.direction}-bold"
        self.look.disc(painter, self.rect, "accent")
        self.look.icon(painter, self.rect.inset(0.2 * self.rect.width), icon, "on_accent")


class FitScreen(Screen):
    """Shows a dot in the middle and at each edge, and stores how far the head went."""

    name = "head_fit"
    sets_up = "gaze"
    needs = "a head pointer"
    course = COURSE

    def __init__(self, app: App, head: HeadGaze) -> None:
        super().__init__(app.shell)
        self.fitting = Fitting(self.course)
        self._app = app
        self._head = head
        self._began_at = app.clock()
        self._waiting: deque[Sighting] = deque(maxlen=200)
        if not head.camera.sees_the_face:
            head.camera.forget_person()
        head.steering.is_suspended = True
        self._watching = head.camera.watch(self._waiting.append)
        self._timer = QTimer()
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)

    def title(self) -> str:
        return tr("Fit the head pointer")

    def compose(self) -> View:
        layout = self.shell.layout
        look = layout.look
        direction = self.fitting.direction or "middle"
        view = View(self.title(), "head-outline", progress=round(100 * self.fitting.share))
        side = 2.6 * look.degree
        room = layout.content.inset(side)
        share = _PLACES[direction]
        x = room.x + share.x * room.width
        y = room.y + share.y * room.height
        if direction == "middle":
            x, y = self._app.window.bounds.centre
        view.painters.append(_Dot(Rect.around(Point(x, y), side, side), direction, look))
        above, _, below = room.inset(side / 2, side).grid(1, 3)
        advice = "" if direction == "middle" else tr("Go only as far as is comfortable.")
        view.texts.append(Text(above, tr(_WORDS[direction]), 1.9, bold=True))
        view.texts.append(Text(below, self._head.camera.advice or advice, 1.25, "soft_ink"))
        return self.add_panels(view)

    def closed(self) -> None:
        self._timer.stop()
        self._watching.close()
        self._head.steering.is_suspended = False

    def tick(self) -> None:
        while self._waiting:
            sighting = self._waiting.popleft()
            if sighting.head is not None:
                self.fitting.take(sighting.head, sighting.time)
        if self._app.screen is not self:
            self.close()
        elif self.fitting.direction is None:
            self.close()
            self._finish()
        elif self.shell.clock() - self._began_at > _PATIENCE_S:
            self.close()
            self.shell.notices.warn(tr("The face was not seen for long enough, so nothing was changed."))
        self.shell.refresh()

    def _finish(self) -> None:
        if self.fitting.too_small():
            self._head.steering.fit(self._head.steering.reach, self.fitting.centre)
            self.shell.notices.warn(
                tr(
                    "The head moved too little, so the pointer was not fitted. Try again, or choose a switch of the face."
                )
            )
            return
        reach, centre = self.fitting.result()
        self._head.steering.fit(reach, centre)
        self._head.is_fitted = True
        save_reach(self._app.profile.documents, reach)
        self.shell.notices.show_briefly(tr("The pointer now reaches the whole screen."), "check")


class RecentreScreen(FitScreen):
    """Shows only the dot in the middle."""

    name = "head_recentre"
    course = COURSE[:1]

    def title(self) -> str:
        return tr("Recentre")

    def _finish(self) -> None:
        centre = self.fitting.centre
        reach = self._head.steering.reach._replace(right_deg=centre.right_deg, down_deg=centre.down_deg)
        self._head.steering.fit(reach, centre)
        if self._head.is_fitted:
            save_reach(self._app.profile.documents, reach)

"""The robot's screen: the plan or the camera's picture, and its buttons."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Protocol

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QKeyEvent, QPainter, QPixmap

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr
from gazebrowser.features.practice import art
from gazebrowser.features.practice.rules.floor import ahead
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.robot import TARGET_M, Robot, Trip
from gazebrowser.features.practice.rules.steering import BEARINGS, RADIUS_M, SIGHT_M
from gazebrowser.overlays.look import Look, qrect
from gazebrowser.overlays.strip import SIDE_COLOURS
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.view import Button, Painter, Text, View

_NEAR = QColor("#d2372a")
_TARGET = QColor("#1b6b3a")
_TRAIL = QColor(20, 89, 143, 150)


class RobotActivity(Protocol):
    """What the robot's screen needs of a drive."""

    robot: Robot

    def heading(self) -> tuple[str, str]:
        """Returns the screen's title and subtitle."""

    def advice(self) -> str: ...

    def picture(self, area: Rect, look: Look) -> Painter: ...

    def start(self) -> None: ...

    def left(self) -> None: ...


class RobotScreen(Screen):
    """Shows the robot's surroundings, and takes its commands."""

    name = "practice_robot"

    def __init__(self, shell: Shell, host: RobotActivity) -> None:
        super().__init__(shell)
        self.host = host
        self.picture_area = Rect(0, 0, 0, 0)

    def closed(self) -> None:
        self.host.left()

    def key_pressed(self, event: QKeyEvent) -> bool:
        robot = self.host.robot
        keys = Qt.Key
        actions: dict[int, Callable[[], None]] = {
            keys.Key_Left: partial(robot.turn, Side.LEFT),
            keys.Key_Right: partial(robot.turn, Side.RIGHT),
            keys.Key_Up: self.host.start,
            keys.Key_Down: robot.stop,
        }
        if event.key() in actions and not event.isAutoRepeat():
            actions[event.key()]()
        return event.key() in actions

    def compose(self) -> View:
        host = self.host
        layout = self.shell.layout
        robot = self.host.robot
        title, subtitle = host.heading()
        look = layout.look
        view = View(title, "robot-outline", subtitle)
        upper, row = layout.content.split_top(layout.content.height - layout.button_px)
        words, self.picture_area = upper.split_top(2.2 * look.line_height(1.1))
        view.texts.append(Text(words, host.advice(), 1.1, "danger" if robot.reason else "ink", bold=True))
        view.painters.append(host.picture(self.picture_area.inset(0, look.gap), look))

        def steer(name: str, label: str, side: Side) -> Button:
            action = partial(robot.turn, side) if robot.going else None
            return Button(f"turn_{name}", label, f"arrow-{name}-top-bold", action, prior=6)

        # Start and Stop have a place each, so that a look that lingers after one does not choose the other.
        buttons = [
            steer("left", tr("Turn left"), Side.LEFT),
            Button("stop", tr("Stop"), "stop", robot.stop if robot.going else None, style="primary", prior=4),
            steer("right", tr("Turn right"), Side.RIGHT),
        ]
        view.place(
            buttons, Rect.around(row.centre, min(row.width, 7 * layout.button_px), row.height).grid(3, 1)
        )
        ready = not (robot.going or robot.body.fault)
        start = Button("start", tr("Start"), "play", host.start if ready else None, style="primary", prior=6)
        return self.add_panels(view, right=[start])


@dataclass(frozen=True)
class TripPicture:
    """Paints the simulated robot's trip on the plan, as it is at the moment of painting."""

    trip: Trip
    robot: Robot
    area: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        trip = self.trip
        plan = the_flat()
        placement = art.fitted(plan, self.area)
        target = Rect.around(trip.target, 2 * TARGET_M, 2 * TARGET_M)
        art.draw_plan(painter, plan, placement, clutter=True)
        art.draw_names(painter, plan, placement, self.look)
        with art.in_metres(painter, placement):
            art.draw_line(painter, trip.way, _TARGET, 0.06, dotted=True)
            for inset_m, colour in ((0, _TARGET), (0.05, QColor("#e3f5e6"))):
                painter.setBrush(colour)
                painter.drawEllipse(qrect(target.inset(inset_m)))
            art.draw_line(painter, [*trip.trail, trip.place], _TRAIL, 0.05)
        self.look.icon(painter, placement.rect(target.inset(0.2)), "flag-variant", _TARGET)
        with art.in_metres(painter, placement):
            _draw_robot(painter, self.robot, trip.place, trip.heading)


@dataclass(frozen=True)
class CameraPicture:
    """Paints the robot's camera."""

    jpeg: Callable[[], bytes] = field(compare=False)
    robot: Robot
    area: Rect
    look: Look

    def __call__(self, painter: QPainter) -> None:
        look = self.look
        camera, beside = self.area.split_left(0.72 * self.area.width)
        camera = camera.inset(look.gap, 0)
        beside = beside.inset(look.gap, 0)
        picture = _decoded(self.jpeg())
        look.card(painter, camera)
        if picture.isNull():
            look.text(painter, camera, tr("The camera is sending no picture."), 1.2, "soft_ink")
        else:
            room = camera.inset(look.gap)
            scale = min(room.width / picture.width(), room.height / picture.height())
            look.picture(
                painter, Rect.around(room.centre, scale * picture.width(), scale * picture.height()), picture
            )
        look.card(painter, beside)
        with art.in_metres(painter, Placement(*beside.centre, min(beside.width, beside.height) / 1.4)):
            painter.setBrush(QColor("#e4e0d8"))
            painter.drawEllipse(qrect(Rect.around(Point(0, 0), 1.3, 1.3)))
            _draw_robot(painter, self.robot, Point(0, 0), math.pi / 2)


@lru_cache(maxsize=1)
def _decoded(jpeg: bytes) -> QPixmap:
    picture = QPixmap()
    picture.loadFromData(jpeg, "JPEG")
    return picture


def _draw_robot(painter: QPainter, robot: Robot, place: Point, heading: float) -> None:
    """Draws the robot, the rays of its sensors, and an arrow towards its attractor."""
    for bearing, range_m in zip(BEARINGS, robot.body.ranges, strict=True):
        near = range_m < SIGHT_M
        end = ahead(place, heading + bearing, RADIUS_M + min(range_m, SIGHT_M))
        art.draw_line(
            painter, [place, end], _NEAR if near else QColor(70, 82, 95, 70), 0.04 if near else 0.015
        )
    attractor = robot.steering.attractor or 0.0
    aim = heading + attractor
    side = Side.RIGHT if attractor < 0 else Side.LEFT
    colour = SIDE_COLOURS[side] if abs(attractor) > 0.1 else QColor("#17222e")
    tip = ahead(place, aim, 0.58)
    art.draw_line(painter, [place, tip], colour, 0.045)
    art.draw_line(painter, [ahead(tip, aim + 2.5, 0.14), tip, ahead(tip, aim - 2.5, 0.14)], colour, 0.045)
    art.draw_figure(painter, "robot", place, heading, 2 * RADIUS_M)

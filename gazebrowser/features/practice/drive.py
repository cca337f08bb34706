"""Driving the robot: to the simulated flat's targets, or a real one by its camera."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.geometry import Rect
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.practice.robot_screen import CameraPicture, RobotScreen, TripPicture
from gazebrowser.features.practice.robotino import Robotino
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.robot import Body, Robot, Trip
from gazebrowser.features.practice.rules.scores import TripResult
from gazebrowser.features.practice.rules.steering import STEP_S, Steering
from gazebrowser.features.practice.stored.progress import PracticeProgress
from gazebrowser.features.practice.visit import Exercise
from gazebrowser.features.switch.stepwise import StepwiseInput
from gazebrowser.overlays.look import Look
from gazebrowser.screens.view import Painter

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_EYES_LOST_S = 1.5  # longer than a blink
_MOST_BEHIND_S = 1.0


class _Drive(Exercise):
    """The base of the ways to drive a robot.

    While the robot goes, left and right commands steer it and do not move through the tree.
    """

    tick_ms = round(500 * STEP_S)
    screen: RobotScreen

    def __init__(self, app: App, body: Body, shared: bool = True) -> None:
        super().__init__(app)
        self._shared = shared
        self._commands = app.part(Commands)
        self.robot = self._robot_for(body)
        self.screen = RobotScreen(app.shell, self)
        self._seen_at = -math.inf
        self._behind_s = 0.0
        self._signals: set[str] = set()
        self._shown: object = None
        self.listen(app.gaze.in_window, self._gazed)
        self.listen(app.shell.refresh, self._stop_if_unattended)

    def heading(self) -> tuple[str, str]:
        raise NotImplementedError

    def picture(self, area: Rect, look: Look) -> Painter:
        raise NotImplementedError

    def advice(self) -> str:
        robot = self.robot
        if fault := robot.body.fault:
            return fault
        if not robot.going:
            return f"{robot.reason} {tr('Choose Start, and the robot moves forward by itself.')}".strip()
        if self._commands.steering.diverted:
            return tr("Left and right turn it. To stop, give left, right, left, right.")
        return (
            tr("It keeps away from obstacles by itself.")
            if self._shared
            else tr("The robot does not avoid obstacles by itself.")
        )

    def start(self) -> None:
        if self.robot.going:
            return
        self.robot.start()
        self._signals = self._live_signals()
        if self.robot.going and isinstance(self.app.input, StepwiseInput) and self.app.input.has_two_commands:
            self._commands.steering.divert(self.screen, self.robot.command)
        self._sync_state()

    def advance(self, step_s: float) -> None:
        self._stop_if_unattended()
        self._behind_s = min(self._behind_s + step_s, _MOST_BEHIND_S)
        while self._behind_s >= STEP_S:
            self._behind_s -= STEP_S
            self._step()
        self._sync_state()

    def left(self) -> None:
        self.robot.stop()
        self._commands.steering.release(self.screen)
        super().left()

    def _robot_for(self, body: Body) -> Robot:
        number = self.app.settings.number
        return Robot(body, Steering(number("robot.speed_m_s"), number("robot.turn_deg"), self._shared))

    def _step(self) -> None:
        raise NotImplementedError

    def _stop_if_unattended(self) -> None:
        if self.app.screen is not self.screen:
            self.robot.stop()
        elif self.robot.going and not self._signals <= self._live_signals():
            self.robot.stop(tr("Your signal was lost, so the robot has stopped."))

    def _live_signals(self) -> set[str]:
        """Returns which of the signals that the person chooses by are arriving.

        A drive needs only those that were live at its start, since the others have a stand-in.
        """
        app = self.app
        method = self.app.settings.input_method
        live = {
            method.code: True,
            "gaze": method.needs_gaze and app.gaze.feed and app.clock() - self._seen_at < _EYES_LOST_S,
            "eeg": method.flashes and app.eeg.live,
            "commands": isinstance(app.input, StepwiseInput) and not app.input.fault,
        }
        return {name for name, alive in live.items() if alive}

    def _gazed(self, samples: Sequence[GazeSample]) -> None:
        if not self.app.gaze.by_pointer and any(sample.valid for sample in samples):
            self._seen_at = self.app.clock()

    def _sync_state(self) -> None:
        robot = self.robot
        if not robot.going:
            self._commands.steering.release(self.screen)
        if (state := (robot, robot.going, robot.reason, robot.body.fault)) != self._shown:
            self._shown = state
            self.app.events.emit("robot", None, going=robot.going, reason=robot.body.fault or robot.reason)
            self.app.shell.refresh()

    def _redraw(self) -> None:
        if self.app.screen is self.screen:
            self.app.window.canvas.redraw(self.screen.picture_area)


class Course(_Drive):
    """Drives the simulated robot from the start to each target.

    `by_hand` is Leeb's baseline, with no shared control.
    """

    def __init__(
        self,
        app: App,
        done: Callable[[list[TripResult]], object],
        by_hand: bool = False,
        targets: Sequence[int] | None = None,
    ) -> None:
        self._targets = range(len(the_flat().targets)) if targets is None else targets
        self.trip = Trip(the_flat(), self._targets[0])
        self.results: list[TripResult] = []
        self._done = done
        super().__init__(app, self.trip, shared=not by_hand)

    def heading(self) -> tuple[str, str]:
        place = tr("Target {number} of {count}", number=self.trip.number + 1, count=len(the_flat().targets))
        return tr("Drive the robot") if self._shared else tr("Drive by hand"), place

    def picture(self, area: Rect, look: Look) -> Painter:
        return TripPicture(self.trip, self.robot, area, look)

    def left(self) -> None:
        super().left()
        self._done(self.results)

    def _step(self) -> None:
        if not self.robot.going:
            return
        collisions = self.trip.collisions
        self.robot.step()
        self._redraw()
        if self.trip.collisions > collisions:
            self.play("door")
        if self.trip.reached:
            self._arrive()

    def _arrive(self) -> None:
        trip = self.trip
        progress = PracticeProgress(self.app.profile.documents)
        number = trip.number + 1
        if not self._shared:
            progress.driven_by_hand(number, trip.distance_m)
        manual_m = progress.manual_m.get(number, trip.shortest_m)
        result = TripResult(number, trip.distance_m, manual_m, trip.seconds, trip.collisions)
        self.results.append(result)
        self.app.events.emit(
            "trip",
            None,
            **result._asdict(),
            ratio=result.ratio,
            shared=self._shared,
            baseline="by hand" if number in progress.manual_m else "shortest way",
        )
        self.play("jingle")
        self.robot.stop()
        if len(self.results) == len(self._targets):
            self.screen.close()
        else:
            self.app.shell.notices.show_briefly(
                tr("Target reached. The robot is back at the start."), "flag-variant"
            )
            self.trip = Trip(the_flat(), self._targets[len(self.results)])
            self.robot = self._robot_for(self.trip)


class RealDrive(_Drive):
    """Drives a real Robotino by its camera's picture."""

    def __init__(self, app: App) -> None:
        self._robotino = Robotino(app.settings.text("robot.address"))
        super().__init__(app, self._robotino)
        self.undo.callback(self._robotino.close)
        app.closing.add(self._robotino.join)

    def heading(self) -> tuple[str, str]:
        return "Robotino", self.app.settings.text("robot.address")

    def picture(self, area: Rect, look: Look) -> Painter:
        return CameraPicture(lambda: self._robotino.picture, self.robot, area, look)

    def advance(self, step_s: float) -> None:
        super().advance(min(step_s, STEP_S))  # a real robot cannot make up for lost time

    def _step(self) -> None:
        self.robot.step()
        self._redraw()

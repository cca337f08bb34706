"""The menu of the practice flat, which starts a level or a drive and shows its result."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from statistics import fmean
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.features.imagery.install import open_training
from gazebrowser.features.practice.drive import Course, RealDrive
from gazebrowser.features.practice.level import ScenarioRun, tile_named
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.scenarios import MOST_RUNS, SCENARIOS
from gazebrowser.features.practice.rules.scores import ScenarioResult, TripResult
from gazebrowser.features.practice.screens import Bar, PracticeResultScreen, PracticeScreen, StoryScreen
from gazebrowser.features.practice.stored.progress import PracticeProgress
from gazebrowser.features.practice.visit import FlatVisit
from gazebrowser.screens.view import Action, Button, ButtonStyle

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_ROBOT = "robot"


class PracticeMenu:
    """Opens the flat's levels and drives, and shows their results."""

    def __init__(self, app: App) -> None:
        self._app = app
        self._shell = app.shell
        self._screen = PracticeScreen(app.shell, self._tiles)

    def open(self) -> None:
        self._shell.open(self._screen)

    def _tiles(self) -> Sequence[Button]:
        app = self._app
        best = PracticeProgress(self._app.profile.documents).best

        def detail(name: str, scored: bool = True) -> str:
            if name not in best:
                return ""
            return tr("Best: {percent}%", percent=round(best[name])) if scored else tr("Done.")

        levels = [
            Button(
                f"level:{name}",
                f"{number}. {tr(one.name)}",
                one.icon,
                partial(self._introduce, name),
                detail=detail(name, not one.shown),
            )
            for number, (name, one) in enumerate(SCENARIOS.items(), 1)
        ]
        real = bool(app.settings.text("robot.address"))
        return [
            *levels,
            Button("explore", tr("Look around"), "wheelchair-accessibility", lambda: FlatVisit(app).open()),
            Button("robot", tr("Drive the robot"), "robot-outline", self._drive, detail=detail(_ROBOT)),
            Button(
                "by_hand",
                tr("Drive by hand"),
                "gamepad-round-outline",
                partial(self._drive, True),
                detail=tr("For comparison"),
            ),
            Button(
                "robotino",
                "Robotino",
                "cctv",
                (lambda: RealDrive(app).open()) if real else None,
                detail=tr("A real robot") if real else tr("Give its address in the settings."),
            ),
        ]

    def _introduce(self, name: str) -> None:
        scenario = SCENARIOS[name]
        start = partial(self._play, name)
        self._shell.open(StoryScreen(self._shell, tr(scenario.name), tr(scenario.story), start))

    def _play(self, name: str, run: int = 1) -> None:
        ScenarioRun(self._app, name, self._played, run).open()

    def _played(self, result: ScenarioResult) -> None:
        app = self._app
        name = result.scenario
        scenario = SCENARIOS[result.scenario]
        if result.passed:
            PracticeProgress(app.profile.documents).passed(name, result.performance)
        if not result.tasks:
            return
        following = [*SCENARIOS, ""][list(SCENARIOS).index(name) + 1]
        if scenario.shown:
            if result.passed:
                self._introduce(following)
            return
        done = tr_plural(
            "{done} of {count} tasks done",
            "{done} of {count} tasks done",
            len(result.tasks),
            done=len(result.tasks),
            count=len(scenario.activities),
        )
        lines = [done, tr("Right commands: {percent}%.", percent=int(100 * result.accuracy))]
        if result.heart_bpm:
            lines[1] += f" {tr('Heart rate: {rate} a minute.', rate=round(result.heart_bpm))}"
        lines.append(
            tr("Performance: {percent}%. The bars show each task.", percent=round(result.performance))
        )
        again = result.completed and not result.passed
        answers = [self._again(partial(self._play, name, result.run + 1 if again else 1), again)]
        if again:
            lines.append(
                tr(
                    "That was run {number} of {count}. You move on at 70% right.",
                    number=result.run,
                    count=MOST_RUNS,
                )
            )
            if "imagery" in app.settings.input_method.calibrations:
                answers.append(
                    Button("calibrate", tr("Calibrate"), "head-cog-outline", partial(open_training, app))
                )
        elif result.passed and following:
            onward = self._leaving(partial(self._introduce, following))
            answers.insert(
                0, Button("next_level", tr("Next level"), "arrow-right", onward, style="primary", prior=4)
            )
        bars = [
            Bar(tile_named(t.activity).icon, t.performance / 100, f"{t.performance:.0f}%")
            for t in result.tasks
        ]
        self._shell.open(PracticeResultScreen(self._shell, tr(scenario.name), lines, bars, answers))

    def _drive(self, by_hand: bool = False) -> None:
        Course(self._app, partial(self._driven, by_hand), by_hand).open()

    def _driven(self, by_hand: bool, trips: list[TripResult]) -> None:
        if not trips:
            return
        ratio = fmean(trip.ratio for trip in trips)
        count = len(the_flat().targets)
        lines = [
            tr_plural(
                "{done} of {count} targets reached",
                "{done} of {count} targets reached",
                len(trips),
                done=len(trips),
                count=count,
            ),
            tr(
                "Distance: {metres} m. Time: {seconds} s. Collisions: {count}.",
                metres=f"{sum(trip.distance_m for trip in trips):.1f}",
                seconds=round(sum(trip.seconds for trip in trips)),
                count=sum(trip.collisions for trip in trips),
            ),
        ]
        if not by_hand:
            lines.append(
                tr(
                    "Performance: {percent}%. At 100%, your route is as short as one driven by hand.",
                    percent=round(100 * ratio),
                )
            )
            if len(trips) == count:
                PracticeProgress(self._app.profile.documents).passed(_ROBOT, 100 * ratio)
        bars = [Bar(f"numeric-{t.target}-circle-outline", t.ratio, f"{t.distance_m:.1f} m") for t in trips]
        title = tr("Drive by hand") if by_hand else tr("Drive the robot")
        self._shell.open(
            PracticeResultScreen(
                self._shell, title, lines, bars, [self._again(partial(self._drive, by_hand))]
            )
        )

    def _again(self, action: Action, advised: bool = False) -> Button:
        style: ButtonStyle = "primary" if advised else "plain"
        prior = 4 if advised else 1
        return Button("again", tr("Again"), "restart", self._leaving(action), style=style, prior=prior)

    def _leaving(self, action: Action) -> Action:
        def act() -> None:
            self._app.screen.close()
            action()

        return act

"""A level's introduction, countdown and result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from PyQt6.QtCore import QTimer

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.wording import tr
from gazebrowser.features.game.art import SideBySide, artwork
from gazebrowser.features.game.base import GameBase
from gazebrowser.features.game.records import CurveScreen, leaderboard_button
from gazebrowser.overlays.look import HexColour
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.setting_stepper import centimetres
from gazebrowser.screens.tiles import QuestionScreen, add_question
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button, ButtonStyle, Text, View
from training_game.attempt import Result
from training_game.feedback import Hold, advise, feedback, grouped
from training_game.levels import LEVELS, Level, level_after

_COUNTDOWN_S = 5
_FEWEST_HOLDS_FOR_ADVICE = 3


class _GameScreen(Screen):
    def __init__(self, game: GameBase, level: Level) -> None:
        super().__init__(game.shell)
        self.game = game
        self.level = level

    def back(self) -> None:
        self.game.leave()

    def illustrated(
        self, pictures: tuple[str, ...], heading: str, body: str, answers: Sequence[Button]
    ) -> View:
        view = View(tr(self.level.title), "lighthouse")
        add_question(view, self.shell, partial(SideBySide, pictures), heading, body, answers)
        return view


class IntroScreen(_GameScreen):
    """Tells a level's story, and starts it."""

    name = "game_intro"

    def compose(self) -> View:
        level = self.level
        possible = self.game.has_gaze or not level.needs_gaze
        settings = self.shell.settings
        body = tr(level.introduction)
        if not possible:
            body += f"\n{tr('This level needs gaze.')}"
        elif level.gaze_tip and settings.input_method.dwells:
            body += f"\n{tr(level.gaze_tip)}"
        own_words = settings.dwell_words(settings.input_method)
        if own_words and possible and (level.needs_gaze or level.gaze_tip):
            body += f"\n{tr(own_words.in_the_game)}"
        start = Button(
            "start",
            tr("Start"),
            "play",
            partial(self.game.count_down, level) if possible else None,
            style="primary",
        )
        return self.add_panels(self.illustrated((level.art,), tr(level.title), body, [start]))


class CountdownScreen(_GameScreen):
    """Counts five seconds down before a level."""

    name = "game_countdown"

    def __init__(self, game: GameBase, level: Level) -> None:
        super().__init__(game, level)
        self._ends_at = self.shell.clock() + _COUNTDOWN_S
        self._shown = _COUNTDOWN_S
        self._timer = QTimer()
        self._timer.timeout.connect(self._tick)
        self._timer.start(50)

    def closed(self) -> None:
        self._timer.stop()

    def compose(self) -> View:
        view = View(tr(self.level.title), "lighthouse")
        page = self.shell.layout.page
        above, below = page.inset(0, page.height / 10).grid(1, 2)
        side = min(above.width, above.height)
        view.painters += [
            artwork("island", page),
            artwork(self.level.art, Rect.around(above.centre, side, side)),
        ]
        view.texts.append(Text(below, str(self._shown), 8, HexColour("#22303c"), bold=True))
        return self.add_panels(view)

    def _tick(self) -> None:
        now = self.shell.clock()
        if self.shell.paused or self.shell.stack[-1] is not self:
            self._ends_at = now + self._shown
        elif now >= self._ends_at:
            self.game.play(self.level)
        elif math.ceil(self._ends_at - now) != self._shown:
            self._shown = math.ceil(self._ends_at - now)
            self.shell.refresh()


class LevelResultScreen(_GameScreen):
    """Shows a level's score, and offers to play it again or to go on."""

    name = "game_result"
    needs = "a level played to its end"

    def __init__(self, game: GameBase, result: Result, holds: Sequence[Hold]) -> None:
        super().__init__(game, LEVELS[result.level])
        self.result = result
        self._holds = holds
        self._weak = result.is_weak(game.shell.settings.input_method.dwells)

    def back(self) -> None:
        self.game.leave(self.result)

    def compose(self) -> View:
        game = self.game
        result = self.result
        figures = tr(
            "Time {seconds} s · Accuracy {percent}%",
            seconds=round(result.time_ms / 1000),
            percent=round(100 * result.accuracy),
        )
        lines = [f"{tr('Score')} {grouped(result.score)} · {figures}" if result.passed else figures]
        if game.persuasive:
            if result.passed:
                lines.append(tr(self.level.ending))
            lines.append(feedback(game.progress, game.player, tr))
        if self._weak:
            lines.append(tr("It would help to play this level again."))
        won = result.trophy and game.persuasive
        if won:
            heading = tr("You won a trophy")
        elif result.passed:
            heading = tr("Level passed")
        else:
            heading = tr("Level not passed")
        pictures = (self.level.art, "trophy") if won else (self.level.art,)
        view = self.illustrated(pictures, heading, "\n".join(lines), self._answers())
        curve = Button(
            "curve",
            tr("Learning curve"),
            "chart-line",
            lambda: self.shell.open(CurveScreen(game, self.level)),
        )
        tune = Button(
            "tune",
            tr("Adjust to my gaze"),
            "tune-variant",
            lambda: self.shell.open(AdviceScreen(game, self._holds)),
        )
        return self.add_panels(
            view,
            right=[
                curve,
                leaderboard_button(game),
                tune if len(self._holds) >= _FEWEST_HOLDS_FOR_ADVICE else None,
            ],
        )

    def _answers(self) -> list[Button]:
        result = self.result
        following = level_after(result.level)
        answers = [
            Button(
                "replay",
                tr("Play again"),
                "replay",
                self._replay,
                style="primary" if self._weak else "plain",
            )
        ]
        style: ButtonStyle = "plain" if self._weak else "primary"
        if self.game.done is not None or following is None:
            answers.append(Button("ok", tr("OK"), "check", self.back, style=style))
        elif result.passed:
            answers.append(
                Button(
                    "next_level",
                    tr("Next level"),
                    "arrow-right",
                    partial(self._go_on, following),
                    style=style,
                )
            )
        return answers

    def _replay(self) -> None:
        self.shell.events.mark("page_load__level_replay")
        self.close()
        self.game.introduce(self.level.id, self.game.done)

    def _go_on(self, level: Level) -> None:
        self.shell.events.mark("page_load__next_level")
        self.close()
        self.game.introduce(level.id)


class AdviceScreen(QuestionScreen):
    """Proposes dwell time and button size from the gaze that a basic level measured."""

    name = "game_advice"
    needs = "a basic level played to its end"
    icon = "tune-variant"

    def __init__(self, game: GameBase, holds: Sequence[Hold]) -> None:
        super().__init__(game.shell)
        self._gaze = game.app.gaze
        self._holds = holds
        self._advice = advise(holds)

    def heading(self) -> str:
        return tr("Adjust to my gaze")

    def body(self) -> str:
        error, spread, dwell, size = self._advice
        return tr(
            "The tracker was off by {error} cm, and your gaze wavered by {spread} cm. We suggest correcting that, with a dwell time of {dwell} s and buttons of {size} cm.",
            error=centimetres(self.shell, error),
            spread=centimetres(self.shell, spread),
            dwell=dwell,
            size=centimetres(self.shell, size),
        )

    def answers(self) -> Sequence[Button]:
        return [
            Button("cancel", tr("Cancel"), "close", self.close),
            Button("ok", tr("Use these"), "check", self._apply, style="primary"),
        ]

    def _apply(self) -> None:
        for hold in self._holds:
            self._gaze.correction.learn(Point(*hold.reported), Rect.around(Point(*hold.mark), 0.5, 0.5))
        self._gaze.save_correction()
        self.close()
        advised = {"dwell.button_s": self._advice.dwell_s, "look.target_deg": self._advice.target_deg}
        change_settings(self.shell, advised)

"""Leads from a level's introduction through its countdown and play to its result."""

from __future__ import annotations

from dataclasses import asdict
from random import Random

from PyQt6.QtCore import QTimer

from gazebrowser.app.application import App
from gazebrowser.core.wording import tr
from gazebrowser.features.game.base import Done, GameBase
from gazebrowser.features.game.browsing_level import BrowsingLevel
from gazebrowser.features.game.field import FieldScreen
from gazebrowser.features.game.lessons import Lessons
from gazebrowser.features.game.level_screens import CountdownScreen, IntroScreen, LevelResultScreen
from gazebrowser.features.game.overview import OverviewScreen
from training_game import FOLDER
from training_game.attempt import Attempt, Result
from training_game.basic import HoldingAttempt
from training_game.browsing import BrowsingAttempt
from training_game.levels import LEVELS, Level

_TICK_MS = 50
_NOTICE = "game"


class Game(GameBase):
    """Runs the levels, and keeps their time. Get it with `app.part(training_game)`."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self.attempt: Attempt | None = None
        self._browsing: BrowsingLevel | None = None
        self._field: FieldScreen | None = None
        self._ticked_at = 0.0
        self._was_paused = False
        self._timer = QTimer()
        self._timer.timeout.connect(self._tick)

    def show_overview(self) -> None:
        self.stop()
        self.shell.home()
        self.shell.events.mark("page_load__overview")
        self.shell.open(OverviewScreen(self))

    def introduce(self, level_id: str, done: Done | None = None) -> None:
        self.done = done
        self.shell.events.mark("page_load__level_intro")
        self.shell.open(IntroScreen(self, LEVELS[level_id]))

    def count_down(self, level: Level) -> None:
        self.shell.home()
        self.shell.events.mark("page_load__level_intro_countdown_start")
        self.shell.open(CountdownScreen(self, level))

    def play(self, level: Level) -> None:
        shell = self.shell
        self.app.part(Lessons).stop()  # a lesson may have borrowed the browser
        shell.home()
        attempt = level.rules(shell.events.mark, tr, Random())
        self.attempt = attempt
        attempt.start()
        self._ticked_at = shell.clock()
        self._was_paused = False
        if isinstance(attempt, BrowsingAttempt):
            self._browsing = BrowsingLevel(self.app, attempt, tr(level.title), self.leave)
        elif isinstance(attempt, HoldingAttempt):
            self._field = FieldScreen(self.app, attempt, tr(level.title), self._tick, self._field_closed)
            shell.open(self._field)
        self.app.shown.add(self._keep_time)
        self._timer.start(_TICK_MS)

    def leave(self, result: Result | None = None) -> None:
        done = self.done
        self.done = None
        if self.attempt is not None:
            self.shell.events.mark("level_failed")
        if done is None:
            self.show_overview()
        else:
            self.stop()
            self.shell.home()
            done(result)

    def stop(self) -> None:
        """Ends the running level, if there is one, and gives the person their own browser back."""
        browsing = self._browsing
        field = self._field
        self.attempt = None
        self._browsing = None
        self._field = None
        self._timer.stop()
        self.app.shown.remove(self._keep_time)
        self.shell.notices.clear(_NOTICE)
        if browsing is not None:
            self.shell.home()
            browsing.close()
        if field is not None:
            field.close()

    def _field_closed(self) -> None:
        if self._field is not None:
            self.shell.events.mark("level_failed")
            self.stop()

    def _keep_time(self, _scene: object = None) -> None:
        """Adds the time since the last call to the attempt, unless the game was paused."""
        now = self.shell.clock()
        if self.attempt is not None and self.attempt.passed is None and not self._was_paused:
            self.attempt.advance(1000 * (now - self._ticked_at))
        self._ticked_at = now
        # Talking or calling for help stops the level's clock, as a pause does.
        self._was_paused = self.shell.paused or any(screen.interrupts for screen in self.shell.stack)

    def _tick(self) -> None:
        attempt = self.attempt
        if attempt is None:
            return
        self._keep_time()
        if attempt.passed is not None and not self._was_paused:
            self._finish(attempt.result())
            return
        self.shell.notices.show_lasting(_NOTICE, attempt.reminder(), "lighthouse")
        if self._field is not None:
            self._field.show_changes()

    def _finish(self, result: Result) -> None:
        events = self.shell.events
        holds = self._field.holds if self._field else []
        self.stop()
        self.progress.results.append(result)
        self.save()
        if result.trophy and self.persuasive:
            events.mark("trophy")
        events.mark("level_complete" if result.passed else "level_failed")
        fields = {**asdict(result), **result.counts}
        del fields["counts"]
        events.emit("level", None, **fields)
        events.mark("page_load__level_results" if result.passed else "page_load__level_failed_text")
        self.shell.sound(FOLDER / "sounds" / ("passed.wav" if result.passed else "failed.wav"))
        self.shell.open(LevelResultScreen(self, result, holds))

"""The steps in which the participant uses the product: a dictated task, the game and the practice flat."""

from __future__ import annotations

import math
import tempfile
from collections.abc import Mapping
from pathlib import Path

from gazebrowser.core.addresses import SCHEME, START_URL, built_in_name, is_web, without_secrets
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.game.art import postcard
from gazebrowser.features.game.install import training_game
from gazebrowser.features.p300.flash_events import FlashEvents
from gazebrowser.features.practice.drive import Course
from gazebrowser.features.practice.level import ScenarioRun
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.scenarios import SCENARIOS
from gazebrowser.features.practice.rules.scores import ScenarioResult, TripResult
from gazebrowser.report.route import Route
from gazebrowser.screens.view import Button
from gazebrowser.study.pictures import PagePictures
from gazebrowser.study.shipped import find_file
from gazebrowser.study.step import Step
from gazebrowser.study.toml_file import TomlTable
from training_game.attempt import Result
from training_game.levels import LEVELS

_NOTICE = "task"
_PICTURES = ("lighthouse", "owl", "ship", "tower", "wizard")


class DictatedTask(Step):
    """A dictated task in the browser, on tabs that are lent to it."""

    icon = "web"
    kind_name = translatable("A task in the browser")

    def read(self, table: TomlTable) -> None:
        self._reminder = table.text("text")
        self._url = table.text("url", START_URL)
        if not is_web(self._url) and not self._url.startswith((f"{SCHEME}://", "file:")):
            if (page := find_file(table.path.parent, self._url)) is None:
                raise table.fault(
                    "url", f"there is no file {self._url[:60]!r}. A web address starts with https://"
                )
            self._url = page.as_uri()
        self._until_title = table.text("until_title", "")
        self._until_url = table.text("until_url", "")
        self._wanted = table.texts("selections", ())
        self._limit_s = 60 * table.number("limit_minutes", 0, 0, 600) or math.inf
        self._pictures = table.flag("sample_pictures", False)

    def show(self) -> None:
        shell = self.app.shell
        self._route = Route(self._wanted)
        self._judged_at = -math.inf
        self._spent_s = 0.0
        self._timed_out = False
        if self._pictures:
            self._lend_pictures()
        is_screen = built_in_name(self._url) in shell.addresses
        self.undo.enter_context(shell.browser.lent(START_URL if is_screen else self._url))
        self.undo.callback(self._record)
        if is_screen:
            shell.visit(self._url)
        shell.notices.show_lasting(_NOTICE, " ".join(self._reminder.split()), "clipboard-text-outline")
        self.undo.callback(shell.notices.clear, _NOTICE)
        self.listen(self.app.events.on_event, self._hear)
        flashes = self.app.part(FlashEvents)
        self.undo.callback(setattr, flashes, "wanted_id", flashes.wanted_id)
        flashes.wanted_id = self._wanted_id
        if self.run.protocol.pictures:
            self.undo.callback(PagePictures(self.app).close)
        for place in ("menu", "start"):
            shell.entries[place].insert(0, self._way_out)
            self.undo.callback(shell.entries[place].remove, self._way_out)

    def screens_closed(self) -> None:
        """Does nothing, since the task takes place on the page."""

    def tick(self, step_s: float) -> None:
        self._spent_s += step_s
        if self._is_completed():
            self.finish()
        elif self._spent_s >= self._limit_s:
            self._timed_out = True
            self.finish()

    def _is_completed(self) -> bool:
        """Whether the goal's page is open or, for a task with no such goal, all its selections were made."""
        if not (self._until_title or self._until_url):
            return bool(self._wanted) and self._route.done
        tab = self.app.browser.current
        has_title = self._until_title.casefold() in tab.title.casefold()
        return has_title and self._until_url.casefold() in tab.url.casefold()

    def status(self) -> str:
        following = self._wanted[self._route.position :][:1]
        return tr("Next: {name}", name=following[0]) if following else self.app.browser.current.title

    def _way_out(self) -> Button:
        if self._until_title or self._until_url or self._wanted:
            return Button("leave_task", tr("Leave the task"), "exit-run", self.run.hold, prior=0.3)
        return Button("task_done", tr("The task is done"), "check", self.finish, style="primary")

    def _wanted_id(self) -> str | None:
        """The id of the target that is to be chosen next, if it is on offer and no other has its label."""
        found = [
            target.id for target in self.app.scene.targets if self._route.is_next(target.id, target.label)
        ]
        return found[0] if len(found) == 1 else None

    def _hear(self, event: Mapping[str, object], time: float) -> None:
        # Undo may choose a button in turn, at the same time.
        if event["event"] == "selection" and self._wanted and time != self._judged_at:
            self._judged_at = time
            target = self.app.scene.find(str(event["target"]))
            right = self._route.judge(str(event["target"]), target.label if target else "")
            self.emit("judged", right=right, position=self._route.position)
        elif event["event"] == "region" and event["state"] == "entered" and (wanted := self._wanted_id()):
            ids = event["ids"]
            self.app.events.emit(
                "judged_region", time, id=event["id"], right=isinstance(ids, list) and wanted in ids
            )

    def _record(self) -> None:
        tab = self.app.browser.current
        self.run.tell(
            "task",
            completed=self.run.finishing and not self._timed_out,
            seconds=round(self._spent_s, 3),
            title=tab.title[:200],
            url=without_secrets(tab.url)[:2000],
        )

    def _lend_pictures(self) -> None:
        settings = self.app.settings
        folder = Path(self.undo.enter_context(tempfile.TemporaryDirectory()))
        album = folder / "Pictures" / "Island"
        album.mkdir(parents=True)
        for name in _PICTURES:
            postcard(name).save(str(album / f"{name.title()}.png"))
        self.undo.callback(settings.override, "folders.pictures", settings["folders.pictures"])
        settings.override("folders.pictures", str(album.parent))


class GameLevels(Step):
    """Levels of the training game."""

    icon = "lighthouse"
    kind_name = translatable("Training game")

    def read(self, table: TomlTable) -> None:
        self._levels = table.choices("levels", LEVELS, LEVELS)

    def shorten(self) -> None:
        self._levels = self._levels[:1]

    def show(self) -> None:
        self._game = self.app.part(training_game)
        self.undo.callback(self._leave)
        self._next()

    def screens_closed(self) -> None:
        if self._game.attempt is None:
            self.run.hold()

    def status(self) -> str:
        count = len(self._levels)
        return tr("Level {number} of {count}", number=min(self.memo.get("played", 0) + 1, count), count=count)

    def _next(self) -> None:
        self.run.use_adjusted()  # a level puts back the settings that it began with
        for level in self._levels[self.memo.setdefault("played", 0) :]:
            if self._game.has_gaze or not LEVELS[level].needs_gaze:
                self._game.introduce(level, self._played)
                return
            self.memo["played"] += 1
        self.finish()

    def _played(self, result: Result | None) -> None:
        if result is None:
            self.run.hold()
        else:
            self.memo["played"] += 1
            self.run.save()
            self._next()

    def _leave(self) -> None:
        if self._game.attempt is not None:
            self.app.events.mark("level_failed")
        self._game.done = None
        self._game.stop()


class PracticeStep(Step):
    """A level of the practice flat, or the simulated robot's course."""

    icon = "floor-plan"
    kind_name = translatable("Practice flat")

    def read(self, table: TomlTable) -> None:
        self._name = table.choice("scenario", (*SCENARIOS, "robot", "by_hand"))
        scenario = SCENARIOS.get(self._name)
        self._count = len(scenario.activities if scenario else the_flat().targets)

    def shorten(self) -> None:
        self._count = 1

    def show(self) -> None:
        self._session: ScenarioRun | Course
        if self._name in SCENARIOS:
            run = self.memo.setdefault("run", 1)
            self._session = ScenarioRun(self.app, self._name, self._played, run, self._count)
        elif targets := range(self.memo.setdefault("reached", 0), self._count):
            self._session = Course(self.app, self._driven, self._name == "by_hand", targets)
        else:
            self.finish()
            return
        self._session.open()

    def status(self) -> str:
        if self._name not in SCENARIOS:
            return ""
        return tr("Task {number} of {count}", number=len(self._session.results) + 1, count=self._count)

    def _played(self, result: ScenarioResult) -> None:
        if result.passed:
            self.finish()
        elif result.completed:  # the study now waits, and Continue starts the next run
            self.memo["run"] += 1
            self.run.save()

    def _driven(self, trips: list[TripResult]) -> None:
        self.memo["reached"] += len(trips)
        self.run.save()
        if self.memo["reached"] >= self._count:
            self.finish()

"""Carries out the answers of the first run."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import Ability, load
from gazebrowser.core.options import Value
from gazebrowser.core.wording import tr
from gazebrowser.features.blocking.install import blocking_button
from gazebrowser.features.desktop.install import default_button, login_button
from gazebrowser.features.first_run.bedside_sheet import BedsideSheetScreen
from gazebrowser.features.first_run.install import sheet_button
from gazebrowser.features.forms.details import save_details
from gazebrowser.features.game.install import training_game
from gazebrowser.features.game.lessons import Lesson, Lessons
from gazebrowser.features.help.pairing import InstallAppScreen
from gazebrowser.features.help.phone import Phone
from gazebrowser.features.models.install import models_button
from gazebrowser.features.signals.found import DeviceSearch
from gazebrowser.screens.settings import option_tile
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button
from training_game.levels import LEVELS

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.devices.discovery import Found
    from gazebrowser.screens.screen import Screen

_LONGEST_NAME = 24


class FirstRun:
    """Holds the first run's answers, and applies them when the person takes over."""

    def __init__(self, app: App) -> None:
        self.app = app
        self.shell = app.shell
        self._game = app.part(training_game)
        self.lessons = app.part(Lessons)
        # The method takes effect with the lessons or at the end, so that the screens stay still under the carer's mouse.
        self.method = app.settings.text("input.method")
        self.ability: Ability | None = None  # if the answer has narrowed the devices down too
        self._applied_method = self.method
        self.found: Callable[[Screen], Sequence[Found] | None] = app.part(DeviceSearch).found

    @property
    def name(self) -> str:
        return self.shell.person_name() or self._game.progress.nickname

    @name.setter
    def name(self, name: str) -> None:
        self._game.progress.nickname = name[:_LONGEST_NAME]
        self._game.save()
        save_details(self.shell, given=name[:_LONGEST_NAME])

    def calibrations(self) -> Sequence[Button]:
        """Returns the buttons that tune and calibrate the chosen input method."""
        declared = self.app.declared
        method = declared.input_methods[self.method]
        tuning = [option_tile(self.shell, declared.options[key]) for key in method.tuning]
        return [
            *tuning,
            *(load(one.button)(self.app) for one in declared.calibrations_of(method, self.app.settings.text)),
        ]

    def extras(self) -> Sequence[Button]:
        """Returns the buttons for the optional things that the last step offers."""
        phone = self.app.part(Phone)
        pair = Button(
            "pair_phone",
            tr("Connect a phone"),
            "cellphone-message",
            lambda: self.shell.open(InstallAppScreen(self.shell, phone)),
            detail=tr("The carer's phone then rings too when the person calls for help."),
            checked=bool(phone.action) or None,
        )
        return [
            replace(sheet_button(self.app), action=self._save_sheet),
            pair,
            models_button(self.app),
            blocking_button(self.app),
            login_button(self.shell, "power"),
            default_button(self.shell, "link-variant"),
        ]

    def give_lessons(self, afterwards: Screen) -> None:
        """Lets the person try their own way of choosing. The guide then comes back with `afterwards` on top."""
        shell = self.shell
        steps = [screen for screen in shell.stack if screen.for_carer]

        def come_back() -> None:
            for step in (*steps, afterwards):
                shell.open(step)

        self._game.stop()
        self._apply(self._close_steps())
        self.lessons.start(list(Lesson), come_back)

    def finish(self, play: bool = False) -> None:
        """Closes the guide and applies the chosen input method. With `play`, it opens the game's first level."""
        settings = self.app.settings
        changes = self._close_steps()
        is_first_time = not settings.flag("first_run.done")
        if is_first_time:
            self._set(changes)
            settings.set("first_run.done", True)
        if play:
            playable = (level for level in LEVELS.values() if self._game.has_gaze or not level.needs_gaze)
            self._game.introduce(next(playable).id)
        if not is_first_time:
            change_settings(self.shell, changes)  # last, so that its question stands above the game

    def _close_steps(self) -> dict[str, Value]:
        """Closes all screens, and returns the changes that are still to be applied.

        These are the input method, and whatever was on trial, since closing a trial undoes it.
        """
        changes = self.app.settings.on_trial()
        if self._applied_method != self.method:
            self._applied_method = self.method
            changes["input.method"] = self.method
        self.shell.home()
        return changes

    def _apply(self, changes: Mapping[str, Value]) -> None:
        if self.app.settings.flag("first_run.done"):
            # The person already has a way of choosing that works, so the new one gets a trial that can be undone.
            change_settings(self.shell, changes)
        else:
            self._set(changes)

    def _set(self, changes: Mapping[str, Value]) -> None:
        for key, value in changes.items():
            self.app.settings.set(key, value)

    def _save_sheet(self) -> None:
        # If the lessons were skipped, the chosen method is not in use yet, but the sheet must describe it.
        is_pending = self._applied_method != self.method
        method = (
            self.app.declared.input_methods[self.method] if is_pending else self.app.settings.input_method
        )
        self.shell.open(BedsideSheetScreen(self.app, method))

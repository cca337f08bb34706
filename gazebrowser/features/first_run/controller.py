"""Carries out the answers of the first run."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import load
from gazebrowser.features.blocking.install import blocking_button
from gazebrowser.features.desktop.install import default_button, login_button
from gazebrowser.features.game.install import training_game
from gazebrowser.features.models.install import models_button
from gazebrowser.features.signals.found import DeviceSearch
from gazebrowser.screens.settings import option_button
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button
from training_game.levels import LEVELS

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.devices.discovery import Found
    from gazebrowser.screens.screen import Screen

_LONGEST_NAME = 24


class FirstRun:
    """Holds the first run's answers, and applies them at its end."""

    def __init__(self, app: App) -> None:
        self._app = app
        self.shell = app.shell
        self._game = app.part(training_game)
        # The method takes effect at the end, so that the screens stay still under the carer's mouse.
        self.method = app.settings.text("input.method")
        self.found: Callable[[Screen], Sequence[Found] | None] = app.part(DeviceSearch).found

    @property
    def name(self) -> str:
        return self._game.progress.nickname

    @name.setter
    def name(self, name: str) -> None:
        self._game.progress.nickname = name[:_LONGEST_NAME]
        self._game.save()

    def calibrations(self) -> Sequence[Button]:
        """Returns the buttons that tune and calibrate the chosen input method."""
        declared = self._app.declared
        method = declared.input_methods[self.method]
        tuning = [option_button(self.shell, declared.options[key]) for key in method.tuning]
        return [
            *tuning,
            *(load(declared.calibrations[name].button)(self._app) for name in method.calibrations),
        ]

    def extras(self) -> Sequence[Button]:
        """Returns the buttons for the optional things that the last step offers."""
        return [
            models_button(self._app),
            blocking_button(self._app),
            login_button(self.shell, "power"),
            default_button(self.shell, "link-variant"),
        ]

    def finish(self, play: bool = False) -> None:
        """Closes the guide and applies the chosen input method. With `play`, it opens the game's first level."""
        settings = self._app.settings
        self.shell.home()
        was_set_up = settings.flag("first_run.done")
        settings.set("first_run.done", True)
        if settings.text("input.method") != self.method and not was_set_up:
            settings.set("input.method", self.method)
        if play:
            playable = (level for level in LEVELS.values() if self._game.has_gaze or not level.needs_gaze)
            self._game.introduce(next(playable).id)
        # The person already has a method that works, so the new one gets a trial that can be undone.
        if settings.text("input.method") != self.method:
            change_settings(self.shell, {"input.method": self.method})

"""What the game's screens know of the game. The controller opens them, so they cannot import it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING

from gazebrowser.core.wording import tr
from gazebrowser.features.game.stored.progress import load_progress, save_progress
from gazebrowser.profile.folders import DEFAULT_PROFILE
from training_game.attempt import Result
from training_game.levels import Level

if TYPE_CHECKING:
    from gazebrowser.app.application import App

Done = Callable[[Result | None], object]


def shown_name(profile_name: str) -> str:
    return tr("keeper") if profile_name == DEFAULT_PROFILE else profile_name


class GameBase(ABC):
    """The player and their progress, and the ways from one of the game's screens to the next."""

    def __init__(self, app: App) -> None:
        self.app = app
        self.shell = app.shell
        self.progress = load_progress(app.profile.documents)
        self.done: Done | None = None  # set while something else leads, such as a study

    @property
    def persuasive(self) -> bool:
        return self.shell.settings.text("game.edition") == "persuasive"

    @property
    def has_gaze(self) -> bool:
        return self.shell.settings.input_method.needs_gaze

    @property
    def player(self) -> str:
        return self.progress.nickname or shown_name(self.shell.profile.name)

    def save(self) -> None:
        self.progress.ranked = self.persuasive
        save_progress(self.shell.profile.documents, self.progress)

    @abstractmethod
    def introduce(self, level_id: str, done: Done | None = None) -> None:
        """With `done`, that hears the result (None if the level was left) in place of the overview."""

    @abstractmethod
    def count_down(self, level: Level) -> None: ...

    @abstractmethod
    def play(self, level: Level) -> None: ...

    @abstractmethod
    def leave(self, result: Result | None = None) -> None: ...

"""The base class through which the game's screens use its controller, which avoids a circular import."""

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
    """Returns the name under which a profile's player is shown."""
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
        """Whether the edition with trophies and praise is chosen."""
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
        """Opens a level's introduction.

        If `done` is given, it is called in place of returning to the map. It gets the result, or None if the
        level was left.
        """

    @abstractmethod
    def count_down(self, level: Level) -> None: ...

    @abstractmethod
    def play(self, level: Level) -> None: ...

    @abstractmethod
    def leave(self, result: Result | None = None) -> None:
        """Leaves the level, and returns to the map or calls `done`."""

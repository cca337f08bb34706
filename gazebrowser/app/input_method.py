"""The base of the input methods. Each joins a selector to its devices and its overlay."""

from __future__ import annotations

from PyQt6.QtGui import QKeyEvent, QPainter

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, TALK, Scene, Target
from gazebrowser.screens.view import View


class InputMethod:
    """The base of the input methods.

    One hands its selections to `app.choose`, and draws on `app.window.overlay`.
    """

    @property
    def chooses_by_eeg(self) -> bool:
        """Whether the EEG would give away what is chosen, and so must be withheld during a secret."""
        return True

    @property
    def reads_eeg(self) -> bool:
        """Whether it is set to choose by EEG, if its kind of input method can."""
        return True

    @property
    def shows_commands(self) -> bool:
        """Whether it shows the panels' buttons and the keys in a display of its own, so that screens need not."""
        return False

    @property
    def is_choosing(self) -> bool:
        """Whether the person is visibly in the middle of a selection."""
        return False

    @property
    def has_stand_in(self) -> bool:
        """Whether keys are taking the place of a device that is missing."""
        return False

    def prepare(self) -> None:
        """Called before each screen is composed. Here it may change its selector, and so its room."""

    def arrange(self, view: View) -> None:
        """Called with each screen's View. Here it may move a button to where it is easier to choose."""

    def offer(self, scene: Scene) -> None:
        """Called whenever the Scene has changed."""
        raise NotImplementedError

    def paint(self, painter: QPainter, dirty: Rect) -> None:
        raise NotImplementedError

    def close(self) -> None:
        raise NotImplementedError

    def room_for_screens(self, window: Rect) -> Rect:
        """Returns the part of the window that screens may use.

        A method with a display of its own keeps the rest.
        """
        return window

    def own_targets(self) -> tuple[Target, ...]:
        """Returns the targets that the method adds to the Scene, or shows in another place.

        Call `app.announce_scene()` when they change.
        """
        return ()

    def places_of_the_call(self, scene: Scene) -> list[Rect]:
        """Returns what the person must see in order to call for help. It is shown over windows that cover it."""
        offered = (*self.own_targets(), *scene.targets)
        calls = [one for one in offered if HELP in (one.id, one.stands_for) and one.rect.area]
        ways_to_it = [one for one in offered if one.id == TALK and one.rect.area]
        return [target.rect for target in (calls or ways_to_it)[:1]]

    def take_key(self, event: QKeyEvent) -> bool:
        """Sees every real key's press and release first. True keeps it from the screen and the page."""
        return False

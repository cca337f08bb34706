"""The base of every screen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, ClassVar, Literal

from PyQt6.QtGui import QKeyEvent

from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import Role, Selection, Target
from gazebrowser.core.wording import tr
from gazebrowser.screens.view import Button, View

if TYPE_CHECKING:
    from gazebrowser.screens.shell import Shell


# What a screen calibrates or prepares. It is empty for an ordinary screen.
SetUp = Literal["", "gaze", "p300", "flashes", "imagery", "errp", "help", "switch"]
REST_ICON = "power-sleep"


class Screen:
    """Composes a View and acts on its buttons. It holds no dwell, flash or scan logic."""

    name: ClassVar[str] = ""  # the Scene's `screen`; empty for a base class
    interrupts: ClassVar[bool] = False  # like a pause, it stops the clock of whatever is going on
    shows_warning: ClassVar[bool] = False  # it gives up the top of its content to `notices.warning`
    for_carer: ClassVar[bool] = False  # a resting mouse chooses nothing here, or on what it opens
    takes_any_key: ClassVar[bool] = False  # `key_pressed` comes before the window's shortcuts
    stands_for_page: ClassVar[bool] = False  # a field or a list of the page may open its screen over this one
    is_keyboard: ClassVar[bool] = False
    sets_up: ClassVar[SetUp] = ""
    theme: ClassVar[str] = ""  # of a `shell.rest_screen`, in place of the person's theme and dimming
    needs: ClassVar[str] = ""  # what it takes to reach this screen, if more than choosing

    def __init__(self, shell: Shell) -> None:
        self.shell = shell

    @property
    def private(self) -> bool:
        """Whether choices here would give a secret away."""
        return False

    @property
    def written_text(self) -> str | None:
        """The text that is being written here, on a screen that writes one."""
        return None

    def undo_writing(self) -> bool:
        """Takes back the last change of `written_text`. Returns whether it could."""
        return False

    def compose(self) -> View:
        """Returns what the screen shows now. It is called after every selection and every `shell.refresh()`."""
        raise NotImplementedError

    def back(self) -> None:
        self.close()

    def close(self) -> None:
        self.shell.close(self)

    def closed(self) -> None:
        """Cleans up. It is called once, however the screen was left."""

    def while_resting(self, view: View) -> bool:
        """Adds to the Rest screen what the person may go on watching. True if there is such a thing."""
        return False

    def choose_on_page(self, selection: Selection) -> None:
        """Acts on one of the view's `page_targets`."""

    def attend(self, targets: Sequence[Target]) -> None:
        """Hears which `page_targets` lie where the eyes rest, likeliest first. Nothing is chosen by it."""

    def rest_at(self, gaze: Point) -> None:
        """Hears where on the page the eyes have come to rest. Nothing is chosen by it."""

    def key_pressed(self, event: QKeyEvent) -> bool:
        """Handles a key of a carer's real keyboard. Returns whether the key was used."""
        return False

    def back_button(self) -> Button:
        return Button("back", tr("Back"), "arrow-left", self.back, role=Role.BACK)

    def pause_button(self) -> Button:
        return Button("pause", tr("Rest"), REST_ICON, self.shell.pause, prior=0.5, role=Role.REST)

    def add_panels(
        self, view: View, left: Sequence[Button | None] = (), right: Sequence[Button | None] = ()
    ) -> View:
        """Fills the panels: Back second from the top, Rest at the bottom, and as many other buttons as fit.

        Trackers and eyes are at their worst in the top corner, so that gets what is needed least.
        """
        layout = self.shell.layout
        last = [*(make() for make in self.shell.everywhere), self.pause_button()]
        room = len(layout.left_slots) - len(last)
        corner, *others = left or [None]
        first = [corner, self.back_button()] if layout.panels else [self.back_button(), corner]
        view.place([*first, *others], layout.left_slots[:room])
        view.place(last, layout.left_slots[room:])
        view.place(right, layout.right_slots)
        return view

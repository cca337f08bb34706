"""The base of the kinds of switch. A feature declares one with a `SwitchKind`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from gazebrowser.app.application import App


class Feedback(NamedTuple):
    """A bar that shows how near a slow press is."""

    ends: tuple[str, str]  # the names of its left and right end
    lean: float  # from -1 to 1


class SwitchSource:
    """Listens for the switches of one kind that are in use, and calls `press` with the one that was pressed.

    A switch is named as in the settings, such as `marker:Go`.
    """

    least_step_s = 0.0  # the shortest step of a scan that this kind can keep up with
    follows_steering = False  # it gives left and right itself to a screen that takes them

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        self.app = app
        self.switches = switches
        self.press = press
        self.last_press_s = 0.0  # while `press` is called: how long ago that press began

    @property
    def fault(self) -> str:
        """Why it cannot work now, in the person's language; empty if it can. Keys stand in meanwhile."""
        return ""

    @property
    def under_way(self) -> bool:
        """Whether a slow press has begun, so that the scan waits."""
        return False

    @property
    def is_pressed(self) -> bool:
        """Whether a slow press is sure, and only its end is awaited."""
        return False

    @property
    def held_s(self) -> float:
        """How long the present press has lasted, for a kind that `can_be_held`."""
        return 0.0

    def use_up_hold(self) -> None:
        """Ends the present press, so that its release chooses nothing."""

    @property
    def feedback(self) -> Feedback | None:
        return None

    def poll(self) -> None:
        """Called about 30 times a second on the interface thread, which is where `press` must be called."""

    def close(self) -> None:
        """Stops listening."""

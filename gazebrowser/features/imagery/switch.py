"""One imagined task as a switch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.app.switch_source import Feedback, SwitchSource
from gazebrowser.core.sides import Side
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.cues import task_names

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_RISING_LEAN = 0.3  # when the feedback bar leans further, the task seems to have begun
_LONGEST_RISE_S = 6.0


class ImagerySwitch(SwitchSource):
    """Presses when the feedback bar reaches the switch's end."""

    least_step_s = 3.0  # an imagined task takes two seconds to show
    follows_steering = True

    def __init__(self, app: App, switches: Sequence[str], press: Callable[[str], object]) -> None:
        super().__init__(app, switches, press)
        self._commands = app.part(Commands)
        self._flat_at = app.clock()  # when the bar was last seen not to be rising
        self._commands.imagined.add(self._imagined)

    @property
    def fault(self) -> str:
        return self._commands.fault

    @property
    def under_way(self) -> bool:
        return self._is_rising and self.app.clock() - self._flat_at < _LONGEST_RISE_S

    @property
    def feedback(self) -> Feedback:
        return Feedback(task_names(self._commands.tasks), self._commands.lean)

    def poll(self) -> None:
        if not self._is_rising:
            self._flat_at = self.app.clock()

    def close(self) -> None:
        self._commands.imagined.remove(self._imagined)

    @property
    def _is_rising(self) -> bool:
        lean = self._commands.lean
        return abs(lean) > _RISING_LEAN and _switch_of(Side(lean > 0)) in self.switches

    def _imagined(self, side: Side) -> None:
        self.press(_switch_of(side))


def _switch_of(side: Side) -> str:
    return f"imagery:{side.name.lower()}"

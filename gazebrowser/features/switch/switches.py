"""The switches that are in use, of whatever kinds the features declare."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from gazebrowser.app.switch_source import Feedback, SwitchSource
from gazebrowser.core.declarations import kind_of, load
from gazebrowser.features.switch.keys_and_buttons import KeysAndButtons

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_STAND_INS = ("key:space", "key:enter")


class Switches:
    """The switches that `specs` names. `pressed` gets the index of one in `specs`. Call `poll` often.

    Keys and mouse buttons are always listened for, since keys stand in for a switch that does not work.
    """

    def __init__(self, app: App, specs: Sequence[str], pressed: Callable[[int], object]) -> None:
        self._app = app
        self.specs = list(specs)
        self._pressed = pressed
        self._pressed_at = [-math.inf] * len(specs)
        self.keys = KeysAndButtons(app, self._press)
        self._sources: dict[str, SwitchSource] = {}
        for kind in app.declared.switches.values():
            own = [spec for spec in specs if kind_of(spec) == kind.name]
            if own and kind.code:
                self._sources[kind.name] = load(kind.code)(app, own, self._press)
        self.update_keys()

    def close(self) -> None:
        self.keys.close()
        for source in self._sources.values():
            source.close()
        self._sources = {}
        self.specs = []

    @property
    def fault(self) -> str:
        """Why a switch cannot work now. Space then stands in for the first, and Enter for the second."""
        return next(filter(None, map(self._fault_of, self.specs)), "")

    @property
    def least_step_s(self) -> float:
        return max((source.least_step_s for source in self._sources.values()), default=0.0)

    @property
    def follows_steering(self) -> bool:
        return any(source.follows_steering for source in self._sources.values())

    @property
    def feedback(self) -> Feedback | None:
        return next(filter(None, (source.feedback for source in self._sources.values())), None)

    @property
    def under_way(self) -> bool:
        """Whether a slow press has begun."""
        return self.keys.under_way or any(source.under_way for source in self._sources.values())

    @property
    def is_pressed(self) -> bool:
        """Whether a press is sure, and only its end is awaited."""
        return self.keys.under_way or any(source.is_pressed for source in self._sources.values())

    @property
    def can_be_held(self) -> bool:
        kinds = self._app.declared.switches
        has_such_a_kind = any(kinds[kind_of(spec)].can_be_held for spec in self.specs)
        return has_such_a_kind and self._app.settings.number("switch.hold_s") > 0

    @property
    def last_press_s(self) -> float:
        """How long ago the press began that `pressed` is hearing of."""
        return max([self.keys.last_press_s, *(source.last_press_s for source in self._sources.values())])

    @property
    def held_share(self) -> float:
        """The share of a long press that has passed."""
        hold_s = self._app.settings.number("switch.hold_s")
        held_s = max([self.keys.held_s, *(source.held_s for source in self._sources.values())])
        return min(1.0, held_s / hold_s) if hold_s else 0.0

    def take_long_press(self) -> bool:
        """Returns True once for each long press."""
        if done := self.held_share >= 1:
            self.keys.use_up_hold()
            for source in self._sources.values():
                source.use_up_hold()
        return done

    def update_keys(self) -> None:
        """Listens for the keys that are switches now, those that stand in too."""
        self.keys.listen_for(one for one in (*self.specs, *_STAND_INS) if self._index_of(one) is not None)
        self.keys.can_be_held = self.can_be_held

    def poll(self) -> None:
        self.update_keys()
        self.keys.poll()
        for source in list(self._sources.values()):  # a press may close them all
            source.poll()

    def _fault_of(self, spec: str) -> str:
        source = self._sources.get(kind_of(spec))
        return source.fault if source else ""

    def _index_of(self, spec: str) -> int | None:
        if spec in self.specs:
            return self.specs.index(spec)
        pairs = enumerate(zip(self.specs, _STAND_INS, strict=False))
        return next((index for index, (own, key) in pairs if key == spec and self._fault_of(own)), None)

    def _press(self, spec: str) -> None:
        index = self._index_of(spec)
        now = self._app.clock()
        ignore_s = self._app.settings.number("switch.ignore_s")
        if index is not None and now - self._pressed_at[index] >= ignore_s:
            self._pressed_at[index] = now
            self._pressed(index)

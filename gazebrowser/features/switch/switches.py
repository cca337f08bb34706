"""Keys, mouse buttons, blinks, LSL markers and imagined tasks, as switches."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from typing import TYPE_CHECKING, Any

from gazebrowser.core.hook import Hook
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.decoding.imagery.tasks import Side
from gazebrowser.devices.switch_markers import MarkerSample, SwitchMarkers
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.switch.keys_and_buttons import KeysAndButtons
from gazebrowser.selection.blink import LongBlink

if TYPE_CHECKING:
    from gazebrowser.app.application import App

_STAND_INS = ("key:space", "key:enter")
_RISING = 0.3  # of the feedback bar: an imagined task seems to have begun
_LONGEST_RISE_S = 6.0
_STALE_S = 1.0


class Switches:
    """The switches that `specs` names. `pressed` gets the index of one in `specs`. Call `poll` often."""

    def __init__(self, app: App, specs: Sequence[str], pressed: Callable[[int], object]) -> None:
        self._app = app
        self._specs = list(specs)
        self._pressed = pressed
        self._pressed_at = [-math.inf] * len(specs)
        self._level_at = app.clock()
        self._blink = LongBlink(app.settings.number("switch.blink_s"))
        self._markers: SwitchMarkers | None = None
        self._marked: deque[MarkerSample] = deque(maxlen=100)
        self._undo = ExitStack()
        self.keys = self._undo.enter_context(closing(KeysAndButtons(app, self._press)))
        if self._uses("blink"):
            self._listen(app.gaze.in_window, self._gazed)
        if self._uses("imagery"):
            self._listen(app.part(Commands).imagined, self._imagined)
        if self._uses("marker"):
            self._markers = SwitchMarkers()
            self._markers.start(self._marked.extend)
            self._undo.callback(self._markers.stop)
        self.update_keys()

    def close(self) -> None:
        self._undo.close()
        self._specs = []

    @property
    def fault(self) -> str:
        """Why a switch cannot work now. Space then stands in for the first, and Enter for the second."""
        return next(filter(None, map(self._fault_of, self._specs)), "")

    @property
    def imagining(self) -> bool:
        return self._uses("imagery")

    @property
    def under_way(self) -> bool:
        """Whether a slow press has begun."""
        now = self._app.clock()
        imagining = self._rising and now - self._level_at < _LONGEST_RISE_S
        return self.keys.under_way or self._blink.under_way(now) or imagining

    @property
    def can_be_held(self) -> bool:
        return self._app.settings.number("switch.hold_s") > 0 and (self._uses("key") or self._uses("mouse"))

    @property
    def held_share(self) -> float:
        """The share of a long press that has passed."""
        hold_s = self._app.settings.number("switch.hold_s")
        return min(1.0, self.keys.held_s / hold_s) if hold_s else 0.0

    def take_long_press(self) -> bool:
        """Returns True once for each long press."""
        if done := self.held_share >= 1:
            self.keys.use_up_hold()
        return done

    def update_keys(self) -> None:
        """Listens for the keys that are switches now, those that stand in too."""
        self.keys.listen_for(one for one in (*self._specs, *_STAND_INS) if self._index_of(one) is not None)
        self.keys.can_be_held = self.can_be_held

    def poll(self) -> None:
        now = self._app.clock()
        if not self._rising:
            self._level_at = now
        self.update_keys()
        self.keys.poll()
        while self._marked:
            marker = self._marked.popleft()
            if now - marker.time < _STALE_S:
                self._press(f"marker:{marker.text}")

    @property
    def _rising(self) -> bool:
        lean = self._app.part(Commands).lean if self.imagining else 0.0
        return abs(lean) > _RISING and f"imagery:{'right' if lean > 0 else 'left'}" in self._specs

    def _uses(self, kind: str) -> bool:
        return any(spec.startswith(kind) for spec in self._specs)

    def _listen(self, hook: Hook[Any], listener: Callable[..., object]) -> None:
        hook.add(listener)
        self._undo.callback(hook.remove, listener)

    def _fault_of(self, spec: str) -> str:
        app = self._app
        if spec == "blink" and (app.gaze.feed is None or not app.gaze.feed.live):
            return tr("A blink needs an eye tracker.")
        if spec.startswith("marker") and not (self._markers and self._markers.connected):
            return tr("No LSL marker stream was found.")
        return app.part(Commands).fault if spec.startswith("imagery") else ""

    def _index_of(self, spec: str) -> int | None:
        if spec in self._specs:
            return self._specs.index(spec)
        pairs = enumerate(zip(self._specs, _STAND_INS, strict=False))
        return next((index for index, (own, key) in pairs if key == spec and self._fault_of(own)), None)

    def _press(self, spec: str) -> None:
        index = self._index_of(spec)
        now = self._app.clock()
        ignore_s = self._app.settings.number("switch.ignore_s")
        if index is not None and now - self._pressed_at[index] >= ignore_s:
            self._pressed_at[index] = now
            self._pressed(index)

    def _gazed(self, samples: Sequence[GazeSample]) -> None:
        # A pointer that lies still counts as lost, which is no blink.
        if not self._app.gaze.by_pointer and sum(map(self._blink.feed, samples)):
            self._press("blink")

    def _imagined(self, side: Side) -> None:
        self._press(f"imagery:{side.name.lower()}")

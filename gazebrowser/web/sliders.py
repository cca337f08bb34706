"""Sets a slider or a rating that a page's script has made, and reads back what it then says."""

from __future__ import annotations

from gazebrowser.web.bridge import Bridge
from gazebrowser.web.pointer import PagePointer
from gazebrowser.web.replies import SliderState
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import Element, PageTarget
from gazebrowser.web.view import WebView

_ARROWS = (("ArrowLeft", "ArrowRight"), ("ArrowDown", "ArrowUp"))
# The size of a far step and of a near one, as shares of the range.
_FAR_SHARE = 0.1
_NEAR_SHARE = 0.02
_MOST_PRESSES = 100
_PATIENCE_FRAMES = 20


class Slider:
    """One scripted slider or rating."""

    def __init__(self, view: WebView, bridge: Bridge, pointer: PagePointer, chosen: PageTarget) -> None:
        self.state: SliderState | None = None  # None once it is gone
        self._view = view
        self._bridge = bridge
        self._pointer = pointer
        self._chosen = chosen
        self._obeys_keys = False

    def read(self, focus: bool = False) -> Routine[SliderState | None]:
        frame, number = self._chosen.element
        state: SliderState | None = yield self._bridge.ask(frame, "slider", number, focus)
        self.state = state
        return state

    def step(self, way: int, far: bool) -> Routine[bool]:
        """Moves it one step, by its stars, its keys or a click on its track.

        `way` is 1 or -1. Returns whether it moved.
        """
        state = yield from self.read(focus=True)
        if state is None:
            return False
        start = state["value"]
        span = state["high"] - state["low"]
        if "stars" in state:
            star = min(max(int(start) + way * (2 if far else 1), 1), len(state["stars"]))
            element = Element(self._chosen.element.frame, state["stars"][star - 1])
            yield from self._pointer.reach(element, self._chosen.hosts)
            return (yield from self._moves_from(start)) != 0
        key_pairs = _ARROWS if state["focused"] else ()
        for lowering, raising in key_pairs:
            key = raising if way > 0 else lowering
            moved = yield from self._press(key, 1)
            if moved * way < 0:  # it runs from right to left
                key = lowering if way > 0 else raising
                moved += yield from self._press(key, 2)
            if moved:
                self._obeys_keys = True
                if far:
                    presses = max(2, round(_FAR_SHARE * span / abs(moved)))
                    yield from self._press(key, min(presses - 1, _MOST_PRESSES))
                return True
        if self._obeys_keys:  # it has met another handle, which a click might move
            return False
        share = (start - state["low"]) / (span or 1) + way * (_FAR_SHARE if far else _NEAR_SHARE)
        return (yield from self._click_track(state, min(max(share, 0), 1)))

    def _press(self, key: str, times: int) -> Routine[float]:
        """Presses a key up to `times` times, and returns how far the value moved."""
        moved = 0.0
        for _ in range(times):
            if self.state is None:
                break
            before = self.state["value"]
            self._view.key(key)
            step = yield from self._moves_from(before)
            if not step:
                break
            moved += step
        return moved

    def _click_track(self, state: SliderState, share: float) -> Routine[bool]:
        """Clicks at that share of the track, for a slider that obeys no keys. Returns whether it moved."""
        low, high = state["ends"]
        place = [start + share * (end - start) for start, end in zip(low, high, strict=True)]
        point = yield from self._pointer.in_view(place, self._chosen.hosts)
        if point is None:
            return False
        self._view.click(point)
        return (yield from self._moves_from(state["value"])) != 0

    def _moves_from(self, value: float) -> Routine[float]:
        """Waits for the value to change, and returns by how much it did."""
        for _ in range(_PATIENCE_FRAMES):
            state = yield from self.read()
            if state is not None and state["value"] != value:
                return float(state["value"] - value)
        return 0.0

"""Sets a slider or a rating with real keys and clicks, and reads back what it then says."""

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
_MOST_WITHOUT_PAGE_KEY = 25
_PATIENCE_READS = 18
_READ_PAUSE_MS = 30


class Slider:
    """One slider or rating."""

    def __init__(self, view: WebView, bridge: Bridge, pointer: PagePointer, chosen: PageTarget) -> None:
        self.state: SliderState | None = None  # None once it is gone
        self._view = view
        self._bridge = bridge
        self._pointer = pointer
        self._chosen = chosen
        self._arrows: tuple[str, str] | None = None  # the keys that lower and raise it, once they are known
        self._has_free_thumb = True
        self._is_stopping = False

    def read(self, focus: bool = False) -> Routine[SliderState | None]:
        frame, number = self._chosen.element
        state: SliderState | None = yield self._bridge.ask(frame, "slider", number, focus)
        self.state = state
        return state

    def step(self, way: int, far: bool) -> Routine[bool]:
        """Moves it one step, by its stars, its keys or a click on its track.

        `way` is 1 or -1. Returns whether it moved.
        """
        self._is_stopping = False
        state = yield from self.read(focus=True)
        if state is None:
            return False
        start = state["value"]
        span = state["high"] - state["low"]
        if "stars" in state:
            star = min(max(int(start) + way * (2 if far else 1), 1), len(state["stars"]))
            element = Element(self._chosen.element.frame, state["stars"][star - 1])
            yield from self._pointer.reach(element, self._chosen.hosts)
            return (yield from self._moves_from(state, way)) != 0
        if state["focused"] and (yield from self._step_by_keys(way, _FAR_SHARE * span if far else None)):
            yield from self._let_go_of_thumb()
            return True
        if self._arrows or "ends" not in state:  # it has met another handle, which a click might move
            return False
        share = (start - state["low"]) / (span or 1) + way * (_FAR_SHARE if far else _NEAR_SHARE)
        return (yield from self._click_track(state, min(max(share, 0), 1), way))

    def stop(self) -> None:
        """Ends the step that is under way, after the key that the page is still working on."""
        self._is_stopping = True

    def _step_by_keys(self, way: int, distance: float | None) -> Routine[bool]:
        """Moves it by one key, or by about `distance` and at least two keys."""
        for lowering, raising in [self._arrows] if self._arrows else _ARROWS:
            moved = yield from self._press(raising if way > 0 else lowering, 1, way)
            runs_backwards = moved * way < 0
            if not moved:
                continue
            self._arrows = (raising, lowering) if runs_backwards else (lowering, raising)
            key = self._arrows[way > 0]
            if runs_backwards:
                moved += yield from self._press(key, 2, way)
            if distance is not None and moved and not self._is_stopping:
                more = max(2, round(distance / abs(moved))) - 1
                page_key = "PageUp" if way > 0 else "PageDown"
                if more <= _MOST_WITHOUT_PAGE_KEY or not (yield from self._press(page_key, 1, way)):
                    yield from self._press(key, min(more, _MOST_PRESSES), way)
            return True
        return False

    def _let_go_of_thumb(self) -> Routine[None]:
        """Presses and releases the thumb where it stands, since many pages save a value only at that moment."""
        state = self.state
        if state is None or "thumb" not in state or not self._has_free_thumb:
            return
        point = yield from self._pointer.in_view(state["thumb"], self._chosen.hosts)
        if point is not None:
            self._view.click(point)
            yield 2 * _READ_PAUSE_MS
            after = yield from self.read(focus=True)
            # A thumb of another size may have been missed. The value that shows is then the one that was saved.
            self._has_free_thumb = after is not None and after["value"] == state["value"]

    def _press(self, key: str, times: int, way: int) -> Routine[float]:
        """Presses a key up to `times` times, and returns how far the value moved."""
        moved = 0.0
        for _ in range(times):
            if (before := self.state) is None:
                break
            self._view.key(key)
            step = yield from self._moves_from(before, way)
            if not step:
                break
            moved += step
            if self._is_stopping or (self.state and is_at_end(self.state, way)):
                break
        return moved

    def _click_track(self, state: SliderState, share: float, way: int) -> Routine[bool]:
        """Clicks at that share of the track, for a slider that obeys no keys. Returns whether it moved."""
        low, high = state["ends"]
        place = [start + share * (end - start) for start, end in zip(low, high, strict=True)]
        point = yield from self._pointer.in_view(place, self._chosen.hosts)
        if point is None:
            return False
        self._view.click(point)
        return (yield from self._moves_from(state, way)) != 0

    def _moves_from(self, before: SliderState, way: int) -> Routine[float]:
        """Waits for the value to change, and returns by how much it did. If only its words change, that is `way`."""
        for _ in range(_PATIENCE_READS):
            state = yield from self.read()
            if state is not None and state["value"] != before["value"]:
                return float(state["value"] - before["value"])
            if state is not None and state["text"] != before["text"]:
                return way
            yield _READ_PAUSE_MS
        return 0.0


def is_at_end(state: SliderState, way: int) -> bool:
    """Whether it can go no further that way. One whose numbers give no range never says so."""
    if state["low"] >= state["high"]:
        return False
    return state["value"] >= state["high"] if way > 0 else state["value"] <= state["low"]

"""Swipes an element, and checks that the page noticed."""

from __future__ import annotations

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.grids import differs
from gazebrowser.web.messages import Way
from gazebrowser.web.pointer import PagePointer
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import PageTarget
from gazebrowser.web.view import WebView

_DIRECTIONS: dict[Way, tuple[int, int]] = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_SHARE = 0.7  # of the element's own length
_SHORTEST_PX = 200
_LONGEST_PX = 700
_STEPS = 12
_STEP_MS = 16
_ANSWER_MS = 700


def swipe(view: WebView, bridge: Bridge, pointer: PagePointer, chosen: PageTarget, way: Way) -> Routine[bool]:
    """Swipes with the mouse, and then as a finger if nothing changed. Returns whether anything did."""
    middle = yield from pointer.locate_target(chosen)
    if middle is None:
        return False
    frame, number = chosen.element
    rect = chosen.target.rect
    across, down = _DIRECTIONS[way]
    own_length = rect.width if across else rect.height
    length = min(max(_SHARE * own_length, _SHORTEST_PX), _LONGEST_PX)
    back = min(length, _SHARE * own_length) / 2  # the press must land on the element
    whole = Rect(0, 0, view.width(), view.height()).inset(2)
    start = whole.nearest_to(Point(middle.x - across * back, middle.y - down * back))
    end = whole.nearest_to(Point(start.x + across * length, start.y + down * length))
    view.hover(start)
    yield 6 * _STEP_MS
    changes = yield bridge.ask(frame, "changes")
    area = Rect.around(middle, rect.width, rect.height)
    picture = view.picture(area)

    def has_changed() -> Routine[bool]:
        yield _ANSWER_MS
        now = yield bridge.ask(frame, "changes")
        return bool(now != changes or differs(picture, view.picture(area)))

    bridge.call(frame, "setSwiping", True)
    yield 4 * _STEP_MS
    view.press(start)
    for step in range(1, _STEPS + 1):
        yield _STEP_MS
        share = step / _STEPS
        view.drag_to(Point(start.x + (end.x - start.x) * share, start.y + (end.y - start.y) * share))
    view.release(end)  # on the move, as a finger leaves
    yield 4 * _STEP_MS
    view.hover(start)
    bridge.call(frame, "setSwiping", False)
    if (yield from has_changed()):
        return True
    yield bridge.ask(frame, "touchSwipe", number, across * 2 * back, down * 2 * back)
    return (yield from has_changed())

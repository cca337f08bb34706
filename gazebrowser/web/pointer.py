"""Acts on a page with the pointer: checked clicks, hovers and drags. Points are in the view's pixels."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from enum import Enum
from functools import partial
from typing import Any

from PyQt6.QtCore import QObject, Qt, QTimer

from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import meaning_of
from gazebrowser.web.bridge import Bridge
from gazebrowser.web.messages import Aimed, Message, PointerAction, Pressed, SheetSign
from gazebrowser.web.page import Page
from gazebrowser.web.replies import Dismissal, Located
from gazebrowser.web.sequence import Routine, Sequencer
from gazebrowser.web.targets import Element, PageTarget
from gazebrowser.web.view import WebView

HOVER_S = 120.0  # How long a chosen hover lasts. Scanning to the control that it showed can take that long.
_FRAME_MS = 16
_DRAG_STEPS = 14
_CLICK_MS = 50  # many pages listen for the release only once they have dealt with the press
_PICK_UP_MS = 350  # some lists start a drag only after a long press
_COME_TO_REST_MS = 300
_FOCUS_MS = 250
_PRESS_HEARD_MS = 4000
_RETRY_MS = 60
_MOST_TRIES = 40
_JIGGLE_MS = 400
_DISMISSAL_POLL_MS = 50
# How often a pop-up is polled before it counts as staying open.
_POLLS_WHILE_STILL = 6
_POLLS_WHILE_MOVING = 20


class ClickOutcome(Enum):
    """How a checked click ended."""

    DONE = "done"
    MISSED = "missed"  # the page changed, so nothing was done
    OPENED = "opened"  # the pointer's arrival opened a menu, so there was no click


class PagePointer(QObject):
    """The mouse of one page."""

    def __init__(self, view: WebView, page: Page) -> None:
        super().__init__(view)  # type: ignore[arg-type]
        self.queue = Sequencer(self)
        self._view = view
        self._page = page
        self._bridge = page.bridge
        self._aimed: Aimed | None = None
        self._pressed: Pressed | None = None
        self._attempts = itertools.count(1)
        self._jiggles_left = 0
        self._jiggle_timer = QTimer(self)
        self._jiggle_timer.timeout.connect(self._jiggle)
        self._bridge.heard.add(self._hear)

    def act(self, chosen: PageTarget, done: Callable[[ClickOutcome], object]) -> None:
        """Does the target's action only if it is still what the person chose, and shows. It may have moved."""

        def routine() -> Routine[None]:
            done((yield from self.reach_target(chosen)))

        self.queue.run(routine())

    @property
    def last_sheet(self) -> SheetSign | None:
        """What spoke for a spreadsheet under the last checked press."""
        return self._pressed["sheet"] if self._pressed else None

    def reach_target(self, chosen: PageTarget) -> Routine[ClickOutcome]:
        return self.reach(chosen.element, chosen.hosts, chosen.action, partial(_is_same, chosen), chosen.spot)

    def locate_target(self, chosen: PageTarget) -> Routine[Point | None]:
        return self.locate(chosen.element, chosen.hosts, partial(_is_same, chosen), chosen.spot)

    def reach(
        self,
        element: Element,
        hosts: tuple[Element, ...],
        action: PointerAction = "click",
        accepts: Callable[[Located], bool] = lambda _: True,
        spot: Point | None = None,
    ) -> Routine[ClickOutcome]:
        """Moves the pointer onto an element, and does the action if `accepts` agrees with what is there.

        It hovers until the element says that it feels the pointer, since a frame takes no input before it is
        drawn.
        """
        attempt = next(self._attempts)
        point = None
        self._forget_messages()
        for _ in range(_MOST_TRIES):
            self._bridge.call(None, "guard", *element, attempt, action, spot is not None)
            point = yield from self.locate(element, hosts, accepts, spot)
            if point is None:
                break
            self._view.hover(point)
            if (yield from self.queue.until(lambda: self._aimed, _RETRY_MS)):
                break
        aimed = self._aimed
        if point is None or aimed is None or aimed.get("opened") or action == "hover":
            self._bridge.call(None, "unguard")
            if point is None or aimed is None:
                return ClickOutcome.MISSED
            return ClickOutcome.DONE if action == "hover" else ClickOutcome.OPENED
        yield from self._press_at(point, action)
        yield from self.queue.until(lambda: self._pressed, _PRESS_HEARD_MS)
        return ClickOutcome.DONE if self._pressed and not self._pressed["missed"] else ClickOutcome.MISSED

    def locate(
        self,
        element: Element,
        hosts: tuple[Element, ...],
        accepts: Callable[[Located], bool] = lambda _: True,
        spot: Point | None = None,
    ) -> Routine[Point | None]:
        """Returns the point of the view at which to press an element, or None if it is gone or not accepted."""
        found: Located | None = yield self._bridge.ask(element.frame, "locate", element.number, spot)
        if found is None or not accepts(found):
            return None
        return (yield from self.in_view(found["point"], hosts))

    def in_view(self, point: Any, hosts: tuple[Element, ...]) -> Routine[Point | None]:
        """Maps a frame's own [x, y] into the view. Returns None if a press there would not reach that frame."""
        for frame, number in hosts:
            if point is not None:
                point = yield self._bridge.ask(frame, "throughFrame", number, *point)
        zoom = self._page.zoomFactor()
        return None if point is None else Point(point[0] * zoom, point[1] * zoom)

    def _press_at(self, point: Point, action: PointerAction) -> Routine[None]:
        """Clicks as the action says. After a hold, the caller must release the button."""
        if action == "double_click":
            self._view.click(point, 2)
            return
        button = Qt.MouseButton.RightButton if action == "right_click" else Qt.MouseButton.LeftButton
        self._view.press(point, button=button)
        if action == "click":
            yield _CLICK_MS
        if action != "hold":
            self._view.release(point, button)

    def act_at(self, point: Point, action: PointerAction) -> None:
        """Clicks at a point, whatever lies there. If a text field takes the focus, its frame reports that."""

        def routine() -> Routine[None]:
            yield from self._press_at(point, action)
            yield _FOCUS_MS
            if action != "right_click":
                self._bridge.call(None, "announceField")

        self.queue.run(routine())

    def keep_hovering(self, seconds: float, at: Point | None = None) -> None:
        """Jiggles the pointer for so long, since a player hides its controls from one that lies still."""
        if at is not None and not self.queue.busy:
            self._view.hover(at)
        self._jiggles_left = round(1000 * seconds / _JIGGLE_MS)
        if not self._jiggle_timer.isActive():
            self._jiggle_timer.start(_JIGGLE_MS)

    def stop_hovering(self) -> None:
        self._jiggles_left = 0

    def drag(self, start: Point, end: Point) -> None:
        self.queue.run(self.dragging(start, end))

    def drag_target(
        self, source: PageTarget, goal: PageTarget, done: Callable[[ClickOutcome], object]
    ) -> None:
        def routine() -> Routine[None]:
            start = yield from self.locate_target(source)
            end = yield from self.locate_target(goal)
            if start is None or end is None:
                done(ClickOutcome.MISSED)
                return
            yield from self.dragging(start, end if goal.spot else _past_the_middle(start, end, goal))
            done(ClickOutcome.DONE)

        self.queue.run(routine())

    def dragging(self, start: Point, end: Point, pick_up_ms: int = _PICK_UP_MS) -> Routine[None]:
        """Drags from `start` to `end`.

        It comes to rest before it lets go, since a release on the move flings a map.
        """
        self._bridge.call(None, "setDragging", True)
        yield 4 * _FRAME_MS  # lets the frames hear of the drag first
        self._view.press(start)
        yield pick_up_ms
        for step in range(1, _DRAG_STEPS + 1):
            progress = step / _DRAG_STEPS
            share = progress * progress * (3 - 2 * progress)  # eases in and out
            self._view.drag_to(
                Point(start.x + (end.x - start.x) * share, start.y + (end.y - start.y) * share)
            )
            yield 2 * _FRAME_MS
        yield _COME_TO_REST_MS
        self._view.release(end)
        yield 6 * _FRAME_MS
        self._bridge.call(None, "setDragging", False)

    def _forget_messages(self) -> None:
        self._aimed = None
        self._pressed = None

    def _hear(self, message: Message) -> None:
        if message["type"] == "aimed":
            self._aimed = message
            self.queue.check()
        elif message["type"] == "pressed":
            self._pressed = message
            self.queue.check()
        elif message["type"] == "gone" and message["frame"] == self._bridge.top_frame:
            self.stop_hovering()

    def _jiggle(self) -> None:
        self._jiggles_left -= 1
        if self._jiggles_left < 0:
            self._jiggle_timer.stop()
        elif not self.queue.busy and self._view.isVisible():
            x, y = self._view.pointer
            self._view.hover(Point(x + (1 if self._jiggles_left % 2 else -1), y))


def _past_the_middle(start: Point, end: Point, goal: PageTarget) -> Point:
    """Returns a drop point a little past `end`, since a list makes room on the side of an item that the
    pointer is on.
    """
    width, height = goal.target.rect[2:]
    across = end.x - start.x
    down = end.y - start.y
    if abs(down) * width >= abs(across) * height:
        return Point(end.x, end.y + min(height / 4, 12) * (1 if down > 0 else -1))
    return Point(end.x + min(width / 4, 12) * (1 if across > 0 else -1), end.y)


def _is_same(chosen: PageTarget, found: Located) -> bool:
    """Whether the element is still what the person chose.

    Lists reuse one element for other content, while a counter or a clock in the name may tick.
    """
    if chosen.spot is not None or chosen.is_surface:
        return True
    if chosen.href and found["href"].partition("?")[0] != chosen.href.partition("?")[0]:
        return False
    if chosen.target.risky or chosen.href != found["href"]:
        return found["label"] == chosen.name
    return meaning_of(found["label"]) == meaning_of(chosen.name)


def dismiss(
    view: WebView, bridge: Bridge, pointer: PagePointer, frame: str, hosts: tuple[Element, ...]
) -> Routine[bool]:
    """Tries to close a pop-up by Escape, by a click beside it, and by its own button.

    Returns whether it closed.
    """

    def closes() -> Routine[bool]:
        for poll in range(_POLLS_WHILE_MOVING):
            yield _DISMISSAL_POLL_MS
            state: Dismissal | None = yield bridge.ask(frame, "dismissal")
            if state in (None, "closed") or (state == "open" and poll >= _POLLS_WHILE_STILL):
                return state != "open"
        return False

    if not (yield bridge.ask(frame, "beginDismissing")):
        return True
    pointer.stop_hovering()
    view.key("Escape")
    if (yield from closes()):
        return True
    beside = yield from pointer.in_view((yield bridge.ask(frame, "pointBeside")), hosts)
    if beside is not None:
        view.click(beside)
        if (yield from closes()):
            return True
    if button := (yield bridge.ask(frame, "closingButton")):
        yield from pointer.reach(Element(frame, button), hosts)
        if (yield from closes()):
            return True
    bridge.call(frame, "giveUpDismissing")
    return False

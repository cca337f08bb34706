"""The one interface of the window systems."""

from __future__ import annotations

import logging
import threading
from collections import deque
from typing import NamedTuple

from gazebrowser.core.geometry import Rect

WHOLE_WINDOW = Rect(0, 0, 1, 1)
_MOST_EVENTS = 1000
_RETRY_S = 5.0
_log = logging.getLogger(__name__)


class SwitchMove(NamedTuple):
    """A switch's key or button went down or up. Auto-repeat is never reported."""

    switch: str  # as in the settings: key:space or mouse:left
    down: bool
    device: int | None = None  # where the system tells keyboards and mice apart


class OtherInput(NamedTuple):
    """Some other key or button was pressed. Which one is never passed on."""

    is_key: bool
    device: int | None = None


class CoveringWindow(NamedTuple):
    """Another window that lies over ours."""

    part: Rect  # of our window, in shares of its width and height
    can_be_passed: bool  # false for a menu or a notification, which stays on top whatever we do


class Orders(NamedTuple):
    """What the interface thread wants of the listening thread."""

    window_id: int = 0
    own_window_ids: frozenset[int] = frozenset()  # further windows of ours, which cover nothing
    switches: frozenset[str] = frozenset()
    withheld: frozenset[str] = (
        frozenset()
    )  # switches that are kept from other programs, until other input comes


class WindowSystem:
    """Listens on a thread of its own. This base class knows nothing, and has no thread."""

    def __init__(self) -> None:
        self.events: deque[SwitchMove | OtherInput] = deque(maxlen=_MOST_EVENTS)
        self.hears_switches = False
        self.held: frozenset[str] = frozenset()
        self.covering: tuple[CoveringWindow, ...] | None = None  # None where that cannot be known
        self.orders = Orders()

    def start(self) -> None:
        """Begins to listen, without waiting for the system."""

    def close(self) -> None:
        """Stops listening, and lets other programs have the switches again."""

    def order(self, orders: Orders) -> None:
        self.orders = orders

    def bring_to_front(self) -> None:
        """Asks the system to show our window over the others, and to give it the focus."""


class ThreadedWindowSystem(WindowSystem):
    """Runs `listen` on a thread, and again whenever it fails."""

    def __init__(self) -> None:
        super().__init__()
        self._stopping = threading.Event()
        self._front_wanted = threading.Event()
        self._yielded_orders: Orders | None = None
        self._thread = threading.Thread(target=self._run, name=type(self).__name__, daemon=True)

    def listen(self) -> None:
        """Reports input and windows until `_stopping` is set."""
        raise NotImplementedError

    def wake(self) -> None:
        """Tells a thread that waits for the system that there is something to do."""

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        self._stopping.set()
        self.wake()

    def order(self, orders: Orders) -> None:
        if orders != self.orders:
            self.orders = orders
            self.wake()

    def bring_to_front(self) -> None:
        self._front_wanted.set()
        self.wake()

    @property
    def _withheld(self) -> frozenset[str]:
        """A carer's first key frees the switches at once, before the interface thread has heard of it."""
        orders = self.orders
        return frozenset() if orders is self._yielded_orders else orders.withheld

    def _report_switch(self, switch: str, down: bool, device: int | None = None) -> None:
        if down != (switch in self.held):
            self.held = self.held ^ {switch}
            self.events.append(SwitchMove(switch, down, device))

    def _report_other(self, is_key: bool, device: int | None = None) -> None:
        self._yielded_orders = self.orders
        self.events.append(OtherInput(is_key, device))

    def _release_all_but(self, switches: frozenset[str]) -> None:
        for switch in self.held - switches:
            self._report_switch(switch, down=False)

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                self.listen()
            except Exception:  # the systems' libraries have no common class of error
                _log.info("The window system cannot be followed", exc_info=True)
            self.hears_switches = False
            self.covering = None
            self._release_all_but(frozenset())
            self._stopping.wait(_RETRY_S)


def part_covered(ours: Rect, other: Rect) -> Rect | None:
    """Returns the part of `ours` that `other` covers, in shares of its size. Both are in the same pixels."""
    overlap = ours.intersection(other)
    if overlap is None or not overlap.area:
        return None
    return Rect(
        (overlap.x - ours.x) / ours.width,
        (overlap.y - ours.y) / ours.height,
        overlap.width / ours.width,
        overlap.height / ours.height,
    )

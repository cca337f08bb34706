"""Sets a page's own lists and dates with real keys and clicks, and checks that they arrive."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator, Sequence

from gazebrowser.web.bridge import Bridge
from gazebrowser.web.pointer import PagePointer
from gazebrowser.web.replies import PickerControl
from gazebrowser.web.sequence import Routine
from gazebrowser.web.targets import Element
from gazebrowser.web.view import WebView

Choice = tuple[
    int, str
]  # an entry's index, and its label, so that a list that has changed gets no wrong choice

_KEYS_AT_ONCE = 100
_MOST_ROUNDS = 150
_MOST_PARTS = 7
_CLICK_MS = 80
_PARTS = {
    "date": ("year", "month", "day"),
    "month": ("year", "month"),
    "week": ("year", "week"),
    "time": ("hour", "minute"),
    "datetime-local": ("year", "month", "day", "hour", "minute"),
}
_DATE_ORDERS = (("day", "month", "year"), ("month", "day", "year"), ("year", "month", "day"))


class Control:
    """One list, date or time of a page."""

    def __init__(
        self,
        view: WebView,
        bridge: Bridge,
        pointer: PagePointer,
        element: Element,
        hosts: tuple[Element, ...],
    ) -> None:
        self._view = view
        self._bridge = bridge
        self._pointer = pointer
        self._frame, self._number = element
        self._hosts = hosts

    def choose(self, choice: Choice) -> Routine[bool]:
        """Chooses one entry of a list by the arrow keys, or else by its first letter."""
        # On macOS an arrow key would open the native list.
        arrived = sys.platform != "darwin" and (yield from self._walk_to(choice))
        arrived = arrived or (yield from self._cycle_to(choice))
        self._bridge.call(self._frame, "endKeys")
        return arrived

    def choose_several(self, choices: Sequence[Choice]) -> Routine[bool]:
        """Clicks, with Control held, each entry that must change."""
        flips: list[int] | None = yield self._bridge.ask(self._frame, "optionsToFlip", self._number, choices)
        for option in flips or ():
            yield self._bridge.ask(self._frame, "bringIntoView", option)
            point = yield from self._pointer.locate(Element(self._frame, option), self._hosts)
            if point is not None:
                self._view.click(point, held="Control")
                yield _CLICK_MS
                yield self._bridge.ask(self._frame, "changes")
        left = yield self._bridge.ask(self._frame, "optionsToFlip", self._number, choices)
        return bool(left == [])

    def set_moment(self, control: PickerControl, value: str) -> Routine[bool]:
        """Types a date or a time, given as HTML writes it. "" clears it."""
        shown: list[str] | None = yield self._bridge.ask(self._frame, "aimAtMoment", self._number, value)
        arrived = False
        for parts in typings_of(control, value, shown) if shown else ():
            keys = [key for index, part in enumerate(parts) for key in (*_keys_to_part(index), *part)]
            if arrived := (yield from self._press(keys)):
                break
        self._bridge.call(self._frame, "endKeys")
        return arrived

    def _walk_to(self, choice: Choice) -> Routine[bool]:
        left_before = None
        for _ in range(_MOST_ROUNDS):
            left: int | None = yield self._bridge.ask(self._frame, "aimAtOption", self._number, *choice)
            if not left or left == left_before:
                return left == 0
            left_before = left
            key = "ArrowDown" if left > 0 else "ArrowUp"
            if (yield from self._press([key] * min(abs(left), _KEYS_AT_ONCE))):
                return True
        return False

    def _cycle_to(self, choice: Choice) -> Routine[bool]:
        initial = choice[1].strip()[:1]
        left = yield self._bridge.ask(self._frame, "aimAtOption", self._number, *choice)
        for _ in range(_MOST_ROUNDS if left and initial else 0):
            if (yield from self._press([initial])):
                return True
        return bool(left == 0)

    def _press(self, keys: Sequence[str]) -> Routine[bool]:
        """Presses the keys, and returns whether the control has then arrived."""
        for key in keys:
            self._view.key(key)
        return bool((yield self._bridge.ask(self._frame, "afterKeys", len(keys))))


def _keys_to_part(index: int) -> list[str]:
    """Returns the keys that reach a part of a date from any other, since digits may or may not move on."""
    return ["ArrowLeft"] * _MOST_PARTS + ["ArrowRight"] * index


def typings_of(control: PickerControl, value: str, shown: Sequence[str]) -> Iterator[list[Sequence[str]]]:
    """Yields ways to type the value, the likeliest first. Each holds the keys for one part after another.

    No script can see the parts of a date. `shown` is their order in this computer's language.
    """
    if not value:
        yield [["Backspace"]] * _MOST_PARTS
        return
    digits = dict(zip(_PARTS[control["type"]], re.findall(r"\d+", value), strict=False))
    # The keys pass over a part that the limits leave no choice in.
    limits = [re.findall(r"\d+", control["min"]), re.findall(r"\d+", control["max"])]
    fixed = []
    for part, low, high in zip(digits, *limits, strict=False):
        if low != high:
            break
        fixed.append(part)
    step = control["step"]
    has_seconds = control["value"].count(":") == 2 or (step.isdigit() and int(step) % 60 != 0)
    tried = []
    for order in _orders(shown, digits):
        for skipped in (fixed, []):
            keys = _digits_of(order, digits, has_seconds)
            parts: list[Sequence[str]] = [typed for part, typed in keys if part not in skipped]
            if parts not in tried:
                tried.append(parts)
                yield parts


def _orders(shown: Sequence[str], digits: dict[str, str]) -> Iterator[Sequence[str]]:
    yield shown
    clocks = (("hour", "minute"), ("hour", "minute", "dayPeriod")) if "hour" in digits else ((),)
    dates = [[part for part in order if part in digits] for order in _DATE_ORDERS]
    for date in dates if "week" not in digits else [["year", "week"]]:
        for clock in clocks:
            yield [*date, *clock]


def _digits_of(order: Sequence[str], digits: dict[str, str], has_seconds: bool) -> Iterator[tuple[str, str]]:
    """Yields each part with what is typed into it. The halves of the day are chosen by their number."""
    hour = int(digits.get("hour", "0"))
    for part in order:
        if part == "dayPeriod":
            yield part, "2" if hour >= 12 else "1"
        elif part == "hour" and "dayPeriod" in order:
            yield part, f"{hour % 12 or 12:02}"
        elif part in digits:
            yield part, digits[part]
        if part == "minute" and has_seconds:
            yield "second", "00"

"""Sends real keys to whatever has a page's focus, each only when the page has dealt with the one before."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Literal

from PyQt6.QtCore import QObject

from gazebrowser.core.hook import Hook
from gazebrowser.web.fields import PageField, focused_field
from gazebrowser.web.keys import TO_END, TO_START, Modifier
from gazebrowser.web.messages import FocusReport, Message
from gazebrowser.web.page import Page
from gazebrowser.web.replies import CallName, FieldStep
from gazebrowser.web.sequence import Routine, Sequencer
from gazebrowser.web.targets import Element
from gazebrowser.web.view import WebView

_BUSY_PAGE_MS = 3000
_LATE_MS = 800  # some pages show a key, or move the focus, only after a timer or their server's answer
_SENT_MS = 2500
_FOCUS_MS = 1000
_STAYS_MS = 60
_LONGEST_LIST_MARK = 6
# A pasted break, an Enter whose key the page does not hear, and Shift+Enter as a hand presses it.
_LineWay = Literal["paste", "hidden key", "key"]


class Typist(QObject):
    """The keyboard of one page."""

    def __init__(self, view: WebView, page: Page) -> None:
        super().__init__(view)  # type: ignore[arg-type]
        self.field: PageField | None = None  # known only between `follow` and `unfollow`
        self.changed: Hook[[]] = Hook()  # the field has changed, or all keys are through
        self.queue = Sequencer(self)
        # the frame of each draft that was typed in this tab, by the draft's name
        self.drafts: dict[str, str] = {}
        self._view = view
        self._page = page
        self._bridge = page.bridge
        self._reports: dict[str, FocusReport] = {}
        self._followers = 0
        self._line_ways: dict[Element, _LineWay] = {}  # what last made a new line in each field
        self._settled = 0  # counts the times that the page has dealt with a key
        self._bridge.heard.add(self._hear)
        self.queue.idle.add(self.changed)

    def follow(self) -> None:
        """Starts to follow the focus, until the matching `unfollow`."""
        self._followers += 1
        self._view.setFocus()
        self._bridge.call(None, "followFocus", True)

    def unfollow(self) -> Routine[None]:
        self._followers -= 1
        if not self._followers:
            self._reports.clear()
            self.field = None
            self._bridge.call(None, "followFocus", False)
        yield from ()

    def find_field(self, most_ms: int = _FOCUS_MS) -> Routine[bool]:
        """Waits for a field to have the focus, and returns whether one has."""
        return self.queue.until(lambda: self.field, most_ms)

    def press(self, name: str, *held: Modifier) -> Routine[None]:
        """Presses a key, and waits until the page has dealt with it."""
        settled = self._settled
        self._view.key(name, *held)
        yield from self.queue.until(
            lambda: self._settled > settled, _BUSY_PAGE_MS if self.field else _LATE_MS
        )

    def edit(self, name: str, *held: Modifier) -> Routine[bool]:
        """Presses a key in a field, and returns whether that changed it.

        Outside a field nothing is pressed, since it could be a shortcut.
        """
        if not (yield from self.find_field(_LATE_MS)) or self.field is None:
            return False
        before = self.field
        yield from self.press(name, *held)
        if not before.readable or (before.build == "drawn" and (len(name) > 1 or name == " ")):
            return True
        changed = yield from self.queue.until(partial(self._differs, before), _LATE_MS)
        if changed and before.longest == 1 and len(name) == 1:
            # One box of a code: the next digit waits for the next box.
            yield from self.queue.until(
                lambda: not self.field or self.field.element != before.element, _LATE_MS
            )
        return changed

    def type(self, character: str) -> Routine[bool]:
        """Types one character, and returns whether the page took it."""
        return (yield from self._new_line() if character == "\n" else self.edit(character))

    def put(self, text: str) -> Routine[bool]:
        """Enters many characters at once, as an input method does. Returns whether the page took them."""
        return self._change(partial(self._view.commit_text, text))

    def paste(self) -> Routine[bool]:
        return self._change(partial(self._page.triggerAction, Page.WebAction.Paste))

    def submit(self) -> Routine[None]:
        if self.field is not None:
            if self.field.purpose == "lines":
                yield from self._tell_field("expectSubmit")
            self._view.key("Enter")

    def send_message(self, press_button: Callable[[Element], Routine[object]]) -> Routine[bool]:
        """Sends a chat's message by Enter, or by its button if Enter only makes a line.

        Returns whether the message has left the field.
        """
        if (before := self.field) is None:
            return False
        words = before.text.strip()

        def has_left() -> bool:
            return self.field is None or words not in self.field.text

        yield from self.press("Enter")
        yield from self.queue.until(lambda: has_left() or _starts_line(self.field, before), _SENT_MS)
        if has_left() or not _starts_line(self.field, before):
            return has_left()
        yield from self.edit("Backspace")
        if button := (yield from self._tell_field("sendButton", before.element.number)):
            yield from press_button(Element(before.element.frame, button))
            return (yield from self.queue.until(has_left, _SENT_MS))
        return False

    def to_edge(self, forward: bool) -> Routine[None]:
        """Moves the caret to the end of the text, or to its start."""
        if not (yield from self._tell_field("caretToEdge", forward)):
            yield from self.press(TO_END if forward else TO_START, "Control")

    def place_caret(self, before: str) -> Routine[bool]:
        """Puts the caret just after that beginning of the text. Returns whether it is there."""
        if self.field is not None:
            yield from self._tell_field("selectPart", self.field.element.number, len(before), len(before))
        return (yield from self.queue.until(lambda: self.field and self.field.before == before, _LATE_MS))

    def step_field(self, step: int) -> Routine[bool]:
        """Moves the focus to the next field (1) or the previous one (-1), across frames if need be.

        Returns whether it moved.
        """
        if (start := self.field) is None:
            return False
        for frame in (start.element.frame, *(host.frame for host in start.hosts)):
            found: FieldStep | None = yield self._bridge.ask(frame, "stepField", step, False)
            while found and (child := found.get("child")):
                found = yield self._bridge.ask(child, "stepField", step, True)
            if found:
                self._bridge.call(None, "followFocus", True)
                moved = yield from self.queue.until(
                    lambda: self.field and self.field.element != start.element, _FOCUS_MS
                )
                if moved and found.get("needsEnd"):
                    yield from self.to_edge(True)
                return moved
        return False

    def _new_line(self) -> Routine[bool]:
        """Tries one way after another until the break is there. Those that cannot send or run anything come first."""
        if not (yield from self.find_field(_LATE_MS)) or (field := self.field) is None:
            return False
        # An editor with a model of its own takes a paste into that model, and may miss what only Chromium inserts.
        ways: list[_LineWay] = ["paste", "hidden key"] if field.build == "rich" else ["hidden key", "paste"]
        if field.build == "rich" and not field.may_send:
            ways.append("key")
        ways.sort(key=lambda way: way != self._line_ways.get(field.element))
        for way in ways:
            if (yield from self._makes_line(way)):
                self._line_ways = {field.element: way}
                return True
            if self.field is None or self.field.element != field.element:
                return self.field is not None  # an editor of blocks has moved on to a new one
            if self.field.before == field.before + " ":
                yield from self.edit("Backspace")
            elif self.field.text.strip() != field.text.strip() and not field.selected:
                return False
        return False

    def _makes_line(self, way: _LineWay) -> Routine[bool]:
        if (before := self.field) is None:
            return False
        if way == "paste":
            if not (yield from self._tell_field("pasteLine")):
                return False
        elif way == "key" or (yield from self._tell_field("hideEnter")):
            yield from self.press("Enter", "Shift")
        else:  # without that answer no Enter is sent, since the page might take it for Send
            return False
        if before.build == "drawn" or not before.caret_known:  # an empty line cannot be read there
            return True
        yield from self.queue.until(partial(self._differs, before), _LATE_MS)
        yield _STAYS_MS  # an editor that does not know the break takes it out again
        return _starts_line(self.field, before)

    def _tell_field(self, call: CallName, *args: object) -> Routine[Any]:
        if self.field is None:
            return None
        return (yield self._bridge.ask(self.field.element.frame, call, *args))

    def _change(self, act: partial[None]) -> Routine[bool]:
        if (before := self.field) is None:
            return False
        act()
        return (yield from self.queue.until(partial(self._differs, before), _FOCUS_MS)) or not before.readable

    def _differs(self, before: PageField) -> bool:
        return self.field is None or self.field.content != before.content or not self.field.readable

    def _hear(self, message: Message) -> None:
        if not self._followers:
            return
        if message["type"] == "targets":
            if message["frame"] not in self._reports:  # a new frame
                self._bridge.call(message["frame"], "followFocus", True)
        elif message["type"] == "gone":
            self._reports.pop(message["frame"], None)
            self._settled += 1
            self._update_field()
        elif message["type"] == "focus":
            self._reports[message["frame"]] = message
            if message["settled"]:
                self._settled += 1
            self._update_field()

    def _update_field(self) -> None:
        field = focused_field(
            self._reports, self._bridge.top_frame, self._page.zoomFactor(), self._view.text_input
        )
        if field != self.field:
            self.field = field
            self.changed()
        self.queue.check()


def _starts_line(now: PageField | None, before: PageField) -> bool:
    """Whether the caret has moved into a new line. An editor may have indented that, or begun a list's item."""
    if now is None or now.element != before.element or now.before == before.before:
        return False
    _, line_break, line = now.before.rpartition("\n")
    return bool(line_break) and not any(map(str.isalpha, line)) and len(line.strip()) <= _LONGEST_LIST_MARK

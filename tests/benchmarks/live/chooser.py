"""Makes selections, puts wrong ones right, and keeps the count."""

import time

from tests.benchmarks.live.sight import Sight, until
from tests.support.driver import spin

TRIES = 4
NOT_CLICKED = "nothing was clicked"  # in the notice of a click that was held back
_LONGEST_TASK_S = 150
_HARMLESS_ON_KEYBOARD = ("symbols", "more_symbols", "letters", "accents", "edit", "reveal")


class TaskFailed(Exception):
    pass


class Chooser:
    def __init__(self, driver, method):
        self.driver = driver
        self.method = method
        self.sight = Sight(driver)
        self.fewest = self.retries = 0
        self.tricks = []
        self.notices = []
        self.wrong = []
        self.fault = ""  # set from outside, when the product raises or opens a native window
        self._deadline = time.monotonic() + _LONGEST_TASK_S
        notices = driver.shell.notices
        notices.shown_briefly.add(lambda: self.notices.append(notices.current.text))

    @property
    def spent(self):
        return len(self.driver.selections) + self.retries

    @property
    def screen(self):
        return self.driver.screen

    def offered(self, target_id):
        return self.driver.app.scene.find(target_id)

    def on_screen(self, name, timeout_s=2.5):
        return until(lambda: self.screen == name, timeout_s)

    def choose(self, find, timeout_s=2.0):
        """The target that `find` gives, once chosen; None if it is not on offer or cannot be had."""
        screen = self.screen
        for tries in range(TRIES):
            if self.fault or time.monotonic() > self._deadline:
                raise TaskFailed(self.fault or "took too long")
            target = until(find, timeout_s)
            if target is None:
                return None
            text = self._text()
            selection = self.method.attempt(target, tries)
            if selection and selection.target.id == target.id:
                return target
            if selection:
                self._put_right(selection.target, screen, text)
            else:
                self.retries += 1
        return None

    def press(self, *target_ids):
        for target_id in target_ids:
            if not self.choose(lambda target_id=target_id: self.offered(target_id)):
                cause = "could not be chosen" if self.offered(target_id) else "is not on offer"
                raise TaskFailed(f"{target_id} {cause} on screen {self.screen}")
            spin(10)

    def reach(self, *target_ids):
        """The first of these that is on offer, on this sheet of tiles or a later one."""
        while not (found := next(filter(self.offered, target_ids), None)) and self.offered("next"):
            self.press("next")
        return found

    def tool(self, name):
        """False if Page tools lacks it. That screen then stays open."""
        if self.screen != "page_tools":
            self.press("page_tools")
        elif not self.offered(name) and self.offered("previous"):
            self.press("previous")
        if found := self.reach(name):
            self.press(found)
        return bool(found)

    def trick(self, reason):
        self.tricks.append(reason)

    def _text(self):
        return getattr(getattr(self.driver.app.screen, "editor", None), "text", None)

    def _put_right(self, wrong, screen, text):
        self.wrong.append(wrong.label)
        url = self.driver.tab.url
        spin(400)
        if self.screen == "paused":
            self.press("resume")
        elif self.screen != screen:
            if len(self.driver.shell.stack) > (screen != "page"):
                self.press("back")
        elif screen != "keyboard":
            if self.driver.tab.url != url:
                self.press("back")
        elif wrong.id == "shift":
            self.press("shift", "shift")
        elif wrong.kind == "key":
            self.press("backspace")
        elif wrong.id not in _HARMLESS_ON_KEYBOARD and self._text() != text:
            self.press("edit", "undo", "letters")
        elif wrong.id != "reveal" and self.offered("letters"):
            self.press("letters")

"""Makes selections, puts wrong ones right, and keeps the count."""

import re
import time

from tests.benchmarks.live.checks import Checks, TaskFailed
from tests.benchmarks.live.sight import Sight, until
from tests.support.driver import spin

TRIES = 4
NOT_CLICKED = "nothing was clicked"  # in the notice of a click that was held back
_LONGEST_TASK_S = 150
# A warning has the icon of one, or is among these.
_WARNINGS = re.compile("did not (take|change)|does not allow that|left the field|nothing was chosen")
_HARMLESS_ON_KEYBOARD = ("symbols", "more_symbols", "letters", "accents", "edit", "reveal")


class Chooser(Checks):
    def __init__(self, driver, method, lag_s):
        super().__init__(lag_s)
        self.driver = driver
        self.method = method
        self.sight = Sight(driver, lag_s)
        self.fewest = self.retries = 0
        self.tricks = []
        self.notices = []
        self.wrong = []
        self.subject = None  # "text" or "value": what the person has worked on last
        self._reopen = {}  # for a screen, how to get back to it
        self._last_find = None
        self._deadline = time.monotonic() + _LONGEST_TASK_S
        driver.shell.notices.shown_briefly.add(self._read_notice)

    @property
    def spent(self):
        return len(self.driver.selections) + self.retries + self.method.own_selections

    @property
    def screen(self):
        return self.driver.screen

    def offered(self, target_id):
        return self.driver.app.scene.find(target_id)

    def is_loaded(self):
        tab = self.driver.tab
        return tab.progress is None and tab.content.reports.complete

    def on_screen(self, name, timeout_s=2.5):
        """A wait of under a second is only a glance, and does not grow with the lag."""
        return until(lambda: self.screen == name, self.patience(timeout_s) if timeout_s >= 1 else timeout_s)

    def choose(self, find, timeout_s=2.0):
        """The target that `find` gives, once chosen; None if it is not on offer or cannot be had."""
        screen = self.screen
        if timeout_s >= 1:
            timeout_s = self.patience(timeout_s)
        for tries in range(self.method.tries):
            if self.fault or time.monotonic() > self._deadline:
                raise TaskFailed(self.fault or "took too long")
            target = until(find, timeout_s)
            if target is None:
                return None
            text = self._text()
            url = self.driver.tab.url
            selection = self.method.attempt(target, tries)
            if selection and selection.target.id == target.id:
                self._last_find = find
                self._let_the_page_answer(target)
                return target
            if selection and self.method.is_undo(selection):
                self._redo(selection.target, (screen, text, url))
            elif selection:
                self._put_right(selection.target, screen, text, url)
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

    def _read_notice(self):
        notice = self.driver.shell.notices.current
        self.notices.append(notice.text)
        warns = notice.icon.startswith("alert") or _WARNINGS.search(notice.text)
        if self.subject and warns and NOT_CLICKED not in notice.text:
            self.warnings[self.subject].append(notice.text)

    def _let_the_page_answer(self, target):
        """A simulated selection takes no real time. On a page that lags, the person takes as long as the lag."""
        if self.lag_s and target.id not in ("shift", *_HARMLESS_ON_KEYBOARD):
            self.wait(self.lag_s)

    def _redo(self, undo, before):
        """Makes the last selection again, if an Undo that was not meant has taken it back."""
        self.wrong.append(undo.label)
        spin(400)
        if (self.screen, self._text(), self.driver.tab.url) != before and self._last_find:
            self.choose(self._last_find)
            spin(400)

    def _text(self):
        return getattr(getattr(self.driver.app.screen, "editor", None), "text", None)

    def _put_right(self, wrong, screen, text, url):
        self.wrong.append(wrong.label)
        spin(400)
        if self.screen == "paused":
            self.press("resume")
        elif self.screen != screen:
            if len(self.driver.shell.stack) > (screen != "page"):
                self.press("back")
            elif screen in self._reopen:
                self._reopen[screen]()
        elif wrong.on_page and wrong.kind == "toggle":
            self.choose(lambda: self.offered(wrong.id))
        elif screen != "keyboard":
            if self.driver.tab.url != url:
                self.press("back")
                until(lambda: self.driver.tab.url == url and self.is_loaded(), self.patience(10))
        elif wrong.id == "shift":
            self.press("shift", "shift")
        elif wrong.kind == "key" and wrong.id != "backspace":
            self.press("backspace")
        elif wrong.id not in _HARMLESS_ON_KEYBOARD and self._text() != text:
            self.press(*(["undo"] if self.offered("undo") else ["edit", "undo", "letters"]))
        elif wrong.id != "reveal" and self.offered("letters"):
            self.press("letters")

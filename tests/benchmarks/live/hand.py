"""A person with hands, at a bare web view. It shows that a task can be done, and tries nothing of the browser.

Its methods are those of Person. It counts no selections.
"""

import datetime

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QGuiApplication
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile, QWebEngineSettings

from gazebrowser.core.geometry import Placement, Point, Rect
from gazebrowser.web.engine import start_qt
from gazebrowser.web.view import WebView
from tests.benchmarks.live.checks import Checks, TaskFailed
from tests.benchmarks.live.gestures import swipe_end
from tests.benchmarks.live.places import square
from tests.benchmarks.live.sight import Eyes
from tests.support.driver import spin

_AREA = Rect(0, 0, 1560, 1000)  # about what the browser's panels leave of a screen of 1920 by 1080
_CLICK_MS = 80
_DRAG_STEPS = 12


class _AgreeingPage(QWebEnginePage):
    def javaScriptConfirm(self, _origin, _message):
        return True

    def javaScriptAlert(self, _origin, _message):
        pass

    def javaScriptConsoleMessage(self, _level, message, _line, _source):
        self.console.append(message)


class _BareWindows(Eyes):
    """A web view, and those that its page opens. The person looks at the newest."""

    def __init__(self, lag_s):
        super().__init__(lag_s)
        start_qt(software=True)
        self.notifications = []
        self.console = []
        self.views = []
        self._profile = QWebEngineProfile()
        self._profile.setHttpAcceptLanguage("en")
        self._profile.setNotificationPresenter(self.notifications.append)
        self._profile.settings().setAttribute(
            QWebEngineSettings.WebAttribute.JavascriptCanAccessClipboard, True
        )
        self._open()

    def page(self):
        return self.views[-1].page()

    def frame(self):
        return Placement(0, 0, 1), _AREA

    def close(self):
        self._profile.setNotificationPresenter(lambda _: None)
        self.notifications.clear()
        while self.views:
            self._close(self.views[-1])
        spin(50)

    def _open(self):
        view = WebView(None)
        page = _AgreeingPage(self._profile, view)
        page.console = self.console
        page.permissionRequested.connect(lambda request: request.grant())
        page.newWindowRequested.connect(lambda request: request.openIn(self._open()))
        page.windowCloseRequested.connect(lambda: self._close(view))
        view.setPage(page)
        view.setGeometry(*_AREA)
        view.show()
        view.activateWindow()
        self.views.append(view)
        return page

    def _close(self, view):
        self.views.remove(view)
        view.deleteLater()


class Hand(Checks):
    tricks = ()

    def __init__(self, lag_s):
        super().__init__(lag_s)
        self.sight = _BareWindows(lag_s)

    @property
    def _view(self):
        return self.sight.views[-1]

    def account(self):
        return {"selections": 0, "fewest": 0, "key_ms": [], "keys_never_shown": 0}

    def keep_evidence(self, stem):
        self._view.grab().save(f"{stem}.png")
        markup = self.sight.read("document.body.outerHTML")
        stem.with_name(f"{stem.name}.txt").write_text("\n".join([*self.sight.console, str(markup)]))

    def close(self):
        self.sight.close()

    def start_at(self, url, ready):
        self._view.load(QUrl(url))
        self.check(ready, "the page did not load", 40)
        spin(400)

    def click(self, what, named=None, kind=None):
        point = self._reach(what).centre
        self._view.hover(point)
        spin(30)
        self._view.press(point)
        spin(_CLICK_MS)
        self._view.release(point)
        self._pause(0.25)

    choose_option = point_at_cell = confirm = click

    def double_click(self, what, page_shows_it=False):
        self._view.click(self._reach(what).centre, times=2)
        self._pause(0.3)

    def reveal(self, row, button):
        self._view.hover(self._reach(row).centre)
        self.check(lambda: self.shows(button), f"{button} stays hidden")

    def dismiss(self, popup):
        self.look_at(popup)
        self._key("Escape")
        if not self.comes_true(lambda: not self.shows(popup), 0.5):
            self._view.click(Point(20, _AREA.bottom - 200))
        self.check(lambda: not self.shows(popup), f"{popup} is still open")

    def point_at(self, place, took):
        self.click(place)
        self.check(took, f"the click misses {place}")

    def move_piece(self, board, move, made):
        start = square(board, move[:2])
        end = square(board, move[2:])
        self.click(start)
        self.click(end)
        if not self.comes_true(made, 0.5):
            self.drag(start, end)
        self.check(made, f"{move} was not played")

    def drag(self, what, onto, page_shows_it=False):
        self._drag(self._reach(what).centre, self.look_at(onto).shown.centre)

    def swipe(self, what, way, page_shows_it=False):
        box = self._reach(what)
        self._drag(box.centre, swipe_end(box, way))

    def hold(self, what, long_enough, page_shows_it=False):
        point = self._reach(what).centre
        self._view.press(point)
        self.check(long_enough, f"{what} does not stay held", 8)
        self._view.release(point)
        self._pause(0.3)

    def slide(self, what, value, goal, scale, instead=None):
        """Clicks that place of the track, and corrects it with the arrow keys."""
        low, high, _step = scale
        track = self._reach(what)
        share = min(max((goal - low) / (high - low), 0.02), 0.98)
        self._view.click(Point(track.x + track.width * share, track.centre.y))
        for _ in range(20):
            self._pause(0.4)
            now = self.sight.read(value)
            if now == goal:
                return
            self._key("ArrowRight" if goal > now else "ArrowLeft")
        raise TaskFailed(f"{what} does not get to {goal}")

    def pick(self, what, label):
        """A native list, which takes the first letters of an option."""
        self._focus(what)
        for character in label.split()[0]:
            self._view.key(character)
        self._pause(0.3)

    def set_date(self, field, date):
        self._focus(field)
        for digit in f"{datetime.date.fromisoformat(date):%m%d%Y}":
            self._key(digit)

    def open(self, field):
        """Writing starts at the end of the text, unless the page has put the focus there itself."""
        if not (self.look_at(field).focused and self.sight.takes_text()):
            self.click(field)
            self._key("End", "Control")

    def type(self, text, refused=False, new_line="Shift+Enter"):
        for character in text:
            if character == "\n":
                self.keys(new_line)
            else:
                self._key(character)

    def write(self, field, text, new_line="Shift+Enter"):
        self.open(field)
        self.type(text, new_line=new_line)

    def next_field(self, field, steps=1):
        self.open(field)

    def take_suggestion(self, label, option, more=""):
        self.click(option)

    def fill_cell(self, cell, text):
        self.click(cell)
        self.type(text)
        self.submit()

    def erase(self, count):
        for _ in range(count):
            self._key("Backspace")

    def clear(self):
        self.keys("Control+a", "Backspace")

    def keys(self, *strokes):
        for stroke in strokes:
            *held, name = stroke.split("+")
            self._key(name, *held)
            self._pause(0.15)

    def submit(self):
        self.keys("Enter")

    def enter(self, field):
        self.submit()

    def send(self, message):
        self.submit()
        self.check(lambda: self.shows(message), f"{message} does not show")

    def done(self):
        self._pause(0.2)

    def stop_pointing(self):
        pass

    def allow_notifications(self):
        self.check("Notification.permission === 'granted'", "nothing is asked")

    def open_notification(self, words):
        shown = self.sight.notifications
        self.check(lambda: shown and words in shown[-1].message(), "no notification shows", 6)
        shown[-1].click()

    def allow_pop_up(self):
        self.check(lambda: len(self.sight.views) > 1, "no pop-up opens", 12)

    def copy_with(self, button, wanted):
        clipboard = QGuiApplication.clipboard()
        clipboard.setText("")
        self.click(button)
        self.check(lambda: clipboard.text() == wanted, "nothing was copied")

    def _pause(self, seconds):
        self.wait(seconds + 2.5 * self.lag_s)

    def _key(self, name, *held):
        self._view.key(name, *held)
        self._pause(0.04)

    def _focus(self, what):
        """By a script, since a click would open a native window."""
        self._reach(what)
        self._view.setFocus()
        self.sight.read(f"document.querySelector({what!r}).focus()")
        spin(50)

    def _drag(self, start, end):
        self._view.press(start)
        for step in range(1, _DRAG_STEPS + 1):
            spin(16)
            self._view.drag_to(
                Point(*(a + (b - a) * step / _DRAG_STEPS for a, b in zip(start, end, strict=True)))
            )
        self._view.release(end)
        self._pause(0.7)

    def _reach(self, what):
        """Turns the wheel until it shows."""
        for _ in range(8):
            seen = self.look_at(what)
            if seen.shown and seen.shown.height >= min(0.6 * seen.box.height, 100):
                return seen.shown
            box = next((clip for clip in seen.clips if not clip.contains(seen.box.centre)), _AREA)
            self._view.wheel(box.centre, 0, seen.box.centre.y - box.centre.y)
            spin(400)
        raise TaskFailed(f"{what} cannot be brought into view")

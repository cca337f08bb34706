"""Drives the real window with gaze samples. Time is passed in, so a dwell takes no real time."""

import math
import time

from PyQt6.QtCore import QCoreApplication, QEvent, QEventLoop, QPoint, Qt, QTimer
from PyQt6.QtTest import QTest

from gazebrowser.app.launch import Launch
from gazebrowser.catalogue import open_profile, parse_setting
from gazebrowser.core.geometry import Point
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.scene import Selection
from gazebrowser.launcher.assembly import make_app
from gazebrowser.web.engine import start_qt
from tests.support.sandbox import UNDER_WINE

STEP_S = 1 / 60


def spin(milliseconds=5):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_for(condition, timeout_s=20, what=lambda: ""):
    deadline = time.monotonic() + timeout_s * (3 if UNDER_WINE else 1)
    while not (result := condition()):
        assert time.monotonic() < deadline, f"waited in vain. {what()}"
        spin()
    return result


def run_script(page, script):
    """In the page's own world."""
    results = []
    page.runJavaScript(script, 0, results.append)
    return wait_for(lambda: results)[0]


class Driver:
    def __init__(self, url=None, settings=None, clock=None, prepare=id, start_s=1000.0, **launch):
        """With `clock` the app runs on that time, as it must for real devices."""
        start_qt(software=True)
        self.now = start_s
        overrides = dict(
            parse_setting(key, value)
            for key, value in {"sounds": False, "first_run.hints_shown": True, **(settings or {})}.items()
        )
        launch = Launch(url, overrides=overrides, **launch)
        self.app = make_app(launch, open_profile(launch.profile, overrides), clock or (lambda: self.now))
        self.shell = self.app.shell
        self.browser = self.app.browser
        self.events = []
        self.markers = []
        self.selections = []
        self.app.events.on_event.add(lambda event, _: self.events.append(event))
        self.app.events.on_marker.add(lambda marker, _: self.markers.append(marker))
        self.app.chosen.add(self.selections.append)
        if clock is None:
            self.app.gaze._pointer.stop()
        self.closed = False
        prepare(self.app)
        self.app.start()

    def close(self):
        if not self.closed:
            self.closed = True
            self.app.close()
            spin()

    @property
    def screen(self):
        return self.app.scene.screen

    @property
    def tab(self):
        return self.browser.current

    def wait(self, condition, timeout_s=20):
        def state():
            return (
                f"{self.screen} at {self.tab.url}: {[(t.id, t.label) for t in self.app.scene.targets][:60]}"
            )

        return wait_for(condition, timeout_s, state)

    def wait_screen(self, name):
        self.wait(lambda: self.screen == name)

    def wait_title(self, title):
        self.wait(lambda: self.tab.title == title and self.tab.progress is None and self.screen == "page")

    def open(self, url):
        self.wait(lambda: self.tab.content.reports.complete or self.tab.trouble)
        before = self.tab.content.bridge.top_frame
        self.shell.visit(url)
        self.wait(lambda: self.tab.content.bridge.top_frame != before and self.tab.content.reports.complete)
        self.wait(lambda: self.tab.progress is None and self.tab.content.reports.complete)
        self.app.refresh()

    def js(self, script):
        return run_script(self.tab.content.page, script)

    def wait_js(self, script):
        return self.wait(lambda: self.js(script))

    def find(self, name):
        """A target by its id, else by its label; None if it is not on offer."""
        targets = self.app.scene.targets
        by_label = sorted((t for t in targets if t.label == name), key=lambda t: not t.on_page)
        return self.app.scene.find(name) or next(iter(by_label), None)

    def target(self, name):
        return self.wait(lambda: self.find(name))

    def look(self, point, seconds, until=lambda: False):
        """Gaze at a point of the window, or at nothing with None. True if `until` came true."""
        place = self.app.display.to_screen.point(Point(*point)) if point else (math.nan, math.nan)
        for _ in range(round(seconds / STEP_S)):
            self.now += STEP_S
            self.app.gaze.take([GazeSample(self.now, *place)])
            if until():
                return True
        return False

    def glance_away(self):
        self.look((self.app.window.width() / 2, -400), 0.25)

    def dwell(self, point):
        count = len(self.selections)
        assert self.look(point, 6, lambda: len(self.selections) > count), (
            f"nothing fired at {point} on {self.screen}"
        )
        return self.selections[-1]

    def choose(self, *names):
        """By gaze alone: a dwell on a button, or a rest on a page target and a dwell on the rail."""
        for name in names:
            target = self.target(name)
            self.glance_away()
            if target.on_page:

                def confirm(target=target):
                    return next(
                        (t for t in self.app.chooser.own_targets() if t.stands_for == target.id), None
                    )

                assert self.look(target.rect.centre, 2, confirm), f"{name} was not offered"
                point = confirm().rect.centre
            else:
                point = target.rect.centre
            assert self.dwell(point).target.id == target.id

    def select(self, *names):
        """Through the Scene, as any input method would."""
        for name in names:
            self.app.choose(Selection(self.target(name), "test", self.app.clock()))

    def select_on_any_sheet(self, *names):
        for name in names:
            while not self.find(name) and self.find("next"):
                self.select("next")
            self.select(name)

    def click(self, *names):
        """With a carer's mouse."""
        for name in names:
            self.now += 1
            place = QPoint(*map(round, self.target(name).rect.centre))
            QTest.mouseClick(self.app.window.canvas, Qt.MouseButton.LeftButton, pos=place)

    def type(self, text):
        self.wait_screen("keyboard")
        for character in text:
            key = {" ": "key:space", "\n": "key:enter"}.get(character, f"key:{character}")
            if self.find("letters") and not self.find(key):
                self.choose("letters")
            small = self.find(f"key:{character.lower()}")
            if small and small.text.isupper():  # a capital has come by itself
                if character.isupper():
                    key = small.id
                else:
                    self.choose("shift")
            elif character.isupper():
                self.choose("shift")
            if not self.find(key):
                self.choose("accents" if character.isalpha() else "symbols")
            if not self.find(key):
                self.choose("more_symbols")
            self.choose(key)

    def aim(self, x, y):
        """Bring the magnifier's cross onto a point of the page, with a tracker that is 40 pixels off."""
        page = self.shell.layout.page
        for _ in range(3):
            shown = self.app.screen.lens.placement.point(Point(page.x + x, page.y + y))
            self.glance_away()
            self.dwell((shown.x + 30, shown.y - 26))

    def meanwhile(self, screen, steps):
        """For a question that holds Qt's call until it is answered: runs `steps` once that screen shows.

        Returns a list that is filled when they are done.
        """
        done = []
        timer = QTimer(self.app.window)

        def check():
            if self.screen == screen:
                timer.stop()
                try:
                    done.append(steps())
                except BaseException:
                    self.shell.home()
                    raise

        timer.timeout.connect(check)
        timer.start(5)
        return done

    def answer(self, trigger, screen, *choices):
        """Choose `trigger`, then `choices` on the screen that it brings. A list among them is typed."""

        def steps():
            for choice in choices:
                self.type(choice[0]) if isinstance(choice, list) else self.choose(choice)

        done = self.meanwhile(screen, steps)
        trigger() if callable(trigger) else self.choose(trigger)
        self.wait(lambda: done)

    def screenshot(self, path):
        spin(150)
        self.app.window.grab().save(str(path))

"""Walks every screen through its Scene alone. A new Screen class joins by existing."""

import importlib
import os
import pkgutil
import re
from itertools import combinations
from pathlib import Path

import pytest
from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtWidgets import QApplication

import gazebrowser
from gazebrowser.core.scene import Gesture
from gazebrowser.overlays.look import text_cut
from gazebrowser.screens.screen import Screen
from tests.support.driver import spin
from tests.support.sites import self_signed_server

# Choices on the page, and walks of more than one step on one screen.
LONGER_WAYS = {
    "Find in page": ["page_tools", "find", "key:a", "ok"],
    "Select text": ["page_tools", "select_text", "area:A1", "start_here", "area:C2", "end_here"],
}
MOST_OF_A_KIND = 2  # of the tiles `kind:…` that open nothing new


def screen_classes():
    for package in ("screens", "features", "study"):
        for module in pkgutil.walk_packages(
            [f"{gazebrowser.__path__[0]}/{package}"], f"gazebrowser.{package}."
        ):
            if ".windowing." not in module.name:  # each of those loads on one system only
                importlib.import_module(module.name)
    found = set()
    waiting = [Screen]
    while waiting:
        subclasses = waiting.pop().__subclasses__()
        found.update(subclasses)
        waiting += subclasses
    return {
        one for one in found if "name" in vars(one) and one.name and one.__module__.startswith("gazebrowser")
    }


class Walker:
    def __init__(self, driver):
        self.driver = driver
        self.app = driver.app
        self.reached = set()
        self.explored = set()

    def check(self):
        app = self.app
        ids = [target.id for target in self.app.scene.targets]
        self.reached.add(type(app.screen))
        hidden = (
            Qt.WidgetAttribute.WA_DontShowOnScreen
        )  # as Qt's colour dialog is, while ours stands in for it
        shown = [w for w in QApplication.topLevelWidgets() if w.isVisible() and not w.testAttribute(hidden)]
        assert shown == [app.window]
        assert len(ids) == len(set(ids)), f"{app.scene.screen} repeats an id"
        assert app.scene.resting or "pause" in ids, f"{app.scene.screen} has no pause"
        assert app.scene.screen != "paused" or "night" in ids, "Night is two selections from every screen"
        assert all(
            app.scene.bounds.contains(target.rect.centre) and target.label for target in app.scene.targets
        )

    def leave(self, screen):
        """By its own Scene, and whatever was opened over it."""
        shell = self.driver.shell
        for _ in range(12):
            if not shell.paused and screen not in shell.stack:
                return
            self.driver.select("resume" if shell.paused else "back")
            self.check()
        raise AssertionError(f"{screen.name} cannot be left")

    def explore(self, reopen=None):
        """Try each button of the present screen, and go into what it opens. `reopen` leads here again."""
        app = self.app
        shell = self.driver.shell
        screen = self.app.screen
        self.check()
        place = (type(screen), app.view.title if screen.name.startswith("setting") else "")
        if place in self.explored:
            return
        self.explored.add(place)
        tried = {"back"}
        idle = {}
        while True:
            if type(app.screen) is not type(screen) and not (
                reopen and reopen() and type(app.screen) is type(screen)
            ):
                return
            screen = app.screen
            fresh = [
                t
                for t in app.scene.targets
                if t.id not in tried and not t.on_page and t.gesture is not Gesture.FOLLOW
            ]
            fresh = [
                t
                for t in fresh
                if idle.get(t.id.partition(":")[0], 0) < MOST_OF_A_KIND and not self.ends_the_walk(t)
            ]
            if not fresh:
                return
            target = min(fresh, key=lambda t: t.id == "next")
            tried.add(target.id)
            below = list(shell.stack)
            if not self.step(target.id, below):
                kind = target.id.partition(":")[0]
                idle[kind] = idle.get(kind, 0) + (kind not in ("setting", "section"))
                continue

            def again(screen=screen, target=target):
                if type(app.screen) is not type(screen) and not (reopen and reopen()):
                    return False
                return bool(app.scene.find(target.id)) and self.step(target.id, list(shell.stack))

            if not shell.paused:
                self.explore(again)
            for opened in reversed([one for one in shell.stack if one not in below] or [None]):
                self.leave(opened)

    def step(self, target_id, below):
        """True if it opened a screen."""
        shell = self.driver.shell
        self.driver.select(target_id)
        if below and not shell.stack and self.driver.screen == "page":
            self.driver.js("1")  # a screen may follow the page's answer
            spin(30)
        self.check()
        return shell.paused or any(one not in below for one in shell.stack)

    def ends_the_walk(self, target):
        if self.app.scene.screen == "keyboard":
            return target.kind in ("key", "word") or target.id == "submit"
        return bool(
            re.match(
                r"(yes|close_tab|new_tab|home|reload|forward|keep|start_lessons)$|(site|open|tab|close_tab):|choice:(?!lsl)",
                target.id,
            )
        )


def test_every_screen_can_be_reached_and_left(launch, server, tmp_path):
    driver = launch(settings={"folders.downloads": str(tmp_path)})
    unsafe = self_signed_server(tmp_path)
    server.routes["/bad-certificate"] = lambda handler: handler.reply(b"", 302, Location=unsafe.origin)
    walker = Walker(driver)
    url = server.url("everything.html")

    def to_page():
        driver.shell.home()
        driver.app.refresh()
        return True

    walker.explore(to_page)
    driver.open(url)
    walker.explore(to_page)
    to_page()
    driver.select("pause", "night")
    walker.check()
    walker.leave(None)

    def visit_and_leave():
        # On a timer, since a page's question holds the call that asked it.
        if driver.shell.stack or driver.screen == "trouble":
            timer.stop()
            walker.check()
            if driver.shell.stack:
                walker.leave(driver.shell.stack[0])
            else:
                driver.select("back")
            answered.append(True)

    driver.app.settings.set("writing.gliding", False)  # the walk has turned it on
    timer = QTimer()
    timer.timeout.connect(visit_and_leave)
    to_page()
    driver.open(url)  # the walk may have left the clip filling the page
    labels = [target.label for target in driver.app.scene.targets if target.on_page]
    for label in [*labels, *LONGER_WAYS]:
        answered = []
        driver.open(url)
        driver.select(*LONGER_WAYS.get(label, [label]))
        timer.start(5)
        driver.wait(lambda answered=answered: answered)
        driver.wait(lambda: driver.tab.progress is None)
    unsafe.close()

    classes = screen_classes()
    assert len({one.name for one in classes}) == len(classes)
    reached = {one.name for one in walker.reached}
    assert sorted(one.name for one in classes if one.name not in reached and not one.needs) == []


class Inspector(Walker):
    """Also draws each screen, and notes what a person could not read or reach."""

    def __init__(self, driver, shots):
        super().__init__(driver)
        self.faults = set()
        self._seen = set()
        self._shots = shots

    def check(self):
        super().check()
        app = self.app
        name = self.app.scene.screen
        buttons = [button for button in app.view.buttons if button.style != "hidden"]
        if (look := (name, app.view.title, *(button.id for button in buttons))) in self._seen:
            return
        self._seen.add(look)
        text_cut.add(note := lambda text: self.faults.add(f"{name}: cut: {text}"))
        picture = (app.window if self._shots else app.window.canvas).grab()
        text_cut.remove(note)
        if self._shots:
            picture.save(f"{self._shots}/{name}-{len(self._seen)}.png")
        usable = app.usable.inset(-1)
        outside = (t for t in app.scene.targets if usable.union(t.rect).area > usable.area + 1)
        self.faults |= {f"{name}: outside: {target.id}" for target in outside}
        words = [text for text in app.view.texts if text.text]
        for first, second in (
            *combinations(buttons, 2),
            *((button, text) for button in buttons for text in words),
        ):
            if first.rect.inset(2).intersection(second.rect.inset(2)):
                self.faults.add(
                    f"{name}: overlap: {first.id} and {getattr(second, 'id', None) or second.text}"
                )


LARGEST = {"look.text_percent": 160, "look.target_deg": 6}
SCREENS = {
    "german": ((1366, 768), {**LARGEST, "language": "de"}),
    "greek": ((1366, 768), {**LARGEST, "language": "el", "screen.rail": "left"}),
    "portrait": ((768, 1080), {}),
    "half": ((1366, 768), {"screen.usable": "50,0,50,100"}),
}


@pytest.mark.parametrize("kind", SCREENS)
def test_nothing_is_cut_or_overlaps_or_is_out_of_reach(launch, server, tmp_path, kind):
    """WALK_SHOTS names a folder for the screenshots."""
    size, settings = SCREENS[kind]
    driver = launch(settings={**settings, "folders.downloads": str(tmp_path)})
    driver.app.window.showNormal()
    driver.app.window.resize(*size)
    driver.wait(lambda: driver.app.scene.bounds.bottom == size[1] and driver.screen == "start")
    driver.app.refresh()
    shots = os.environ.get("WALK_SHOTS") and Path(os.environ["WALK_SHOTS"], kind)
    if shots:
        shots.mkdir(parents=True, exist_ok=True)
    walker = Inspector(driver, shots)
    kept = {key: driver.app.settings[key] for key in (*settings, *LARGEST, "language")}

    def keep_settings(key):
        if key in kept and driver.app.settings[key] != kept[key]:
            driver.app.settings.set(key, kept[key])

    def to_page():
        driver.shell.home()
        driver.app.refresh()
        return True

    driver.app.settings.changed.add(keep_settings)
    walker.explore(to_page)
    driver.open(server.url("everything.html"))
    walker.explore(to_page)
    assert len(walker.reached) > 50
    faults = sorted(fault for fault in walker.faults if str(tmp_path) not in fault)  # a path is no label
    assert not faults, "\n".join(faults)

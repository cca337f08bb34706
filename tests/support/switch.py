"""A simulated user of one switch, or of two, at the real window. Time is passed in.

user = SwitchUser(launch(settings={"input.method": "switch"}))
user.choose("Search", "key:a")
"""

from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import Scene, Target
from gazebrowser.selection.ordering import AGAIN, UNDO


def tap(driver, key=Qt.Key.Key_Space):
    """Through the window system, as a USB switch's key comes."""
    driver.now += 0.4
    QTest.keyClick(driver.app.window.windowHandle(), key)


def chosen(driver):
    return [event["target"] for event in driver.events if event["event"] == "selection"]


def wanted_id(driver, name):
    own = [target.id for target in driver.app.chooser.own_targets()]
    return name if name in own else driver.target(name).id


def leads_to(selector, wanted):
    """Whether to press now."""
    if selector.lit is None:
        return True
    within = any(target.id == wanted for group in selector.groups for target in group.targets)
    return any(target.id == (wanted if within else AGAIN) for target in selector.lit.targets)


class PressUser:
    """Points by gaze, and presses the space key."""

    def __init__(self, driver):
        self.driver = driver

    def press_at(self, point):
        self.driver.look(point, 0.8)
        self.driver.now -= 0.4  # which `tap` adds
        tap(self.driver)

    def choose(self, *names):
        driver = self.driver
        for name in names:
            target = driver.target(name)
            before = len(chosen(driver))
            place = target.rect.centre
            for _ in range(4):  # the rail may ask, and a risky target takes two presses
                self.press_at(place)
                if len(chosen(driver)) > before:
                    break
                offered = (one for one in driver.app.chooser.own_targets() if one.stands_for == target.id)
                place = next(offered, target).rect.centre
            assert chosen(driver)[before:] == [target.id]


class SwitchUser:
    def __init__(self, driver, press=None, step=None):
        self.driver = driver
        self.press = press or (lambda: tap(driver))
        self.step = step or (lambda: self.rest(0.1))

    def rest(self, seconds):
        for _ in range(round(seconds * 10)):
            self.driver.now += 0.1
            self.driver.app.input.tick()

    def choose(self, *names):
        driver = self.driver
        for name in names:
            wanted = wanted_id(driver, name)
            before = len(chosen(driver))
            for _ in range(3000):
                (self.press if leads_to(driver.app.input.selector, wanted) else self.step)()
                if len(chosen(driver)) > before:
                    break
            assert chosen(driver)[before:] == [wanted]


class TreeUser:
    """Steers the tree of imagery with two switches. In each choice, the presses numbered in `slips` go wrong."""

    def __init__(self, driver, slips=()):
        self.driver = driver
        self.slips = slips

    def choose(self, *names):
        driver = self.driver
        for name in names:
            wanted = wanted_id(driver, name)
            before = len(chosen(driver))
            for press in range(60):
                if len(chosen(driver)) == before:
                    side = driver.app.input.selector.fork.side_towards(wanted)
                    tap(driver, (Qt.Key.Key_Space, Qt.Key.Key_Return)[side ^ (press in self.slips)])
            # Undo may go on to choose the opposite of the last choice.
            assert chosen(driver)[before : before + 1 if wanted == UNDO else None] == [wanted], (
                name,
                chosen(driver),
            )


def scene_of(priors, kind="link"):
    """Targets t0, t1 and so on, in lines of ten."""
    places = (Rect(200 + 100 * (at % 10), 50 + 30 * (at // 10), 80, 20) for at in range(len(priors)))
    targets = (Target(f"t{at}", kind, f"T{at}", rect, priors[at]) for at, rect in enumerate(places))
    return Scene("page", tuple(targets), Rect(0, 0, 1600, 3000))

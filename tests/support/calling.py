"""Places from which to call for help, and simulated callers. Each caller returns (seconds, count)."""

import itertools

from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.core.scene import HELP
from gazebrowser.features.help.alarm import Alarm
from tests.support import game
from tests.support.switch import leads_to, tap
from training_game.levels import LEVELS

PLACES = ("page", "keyboard", "video", "game", "rest")


def alarm_of(driver):
    return driver.app.part(Alarm)


def go_to(driver, server, place):
    """Any call is ended first."""
    alarm_of(driver).stop()
    game.game_of(driver).stop()
    driver.shell.resume()
    driver.shell.home()
    if driver.tab.url != server.url("everything.html"):
        driver.open(server.url("everything.html"))
    driver.app.refresh()
    if place == "game":
        game.game_of(driver).play(LEVELS["basic_1"])
    else:
        driver.select(*{"keyboard": ["address"], "video": ["Clip"], "rest": ["pause"]}.get(place, []))
    driver.wait_screen({"video": "player", "game": "game_field", "rest": "paused"}.get(place, place))


def by_staring(driver, errors=((0, 0),), most_s=30):
    """At Talk, or at Call for help where that shows. `errors` are the tracker's, 60 a second."""
    driver.glance_away()
    x, y = (driver.find("talk") or driver.find(HELP)).rect.centre
    began_at = driver.now
    before = len(driver.selections)
    for dx, dy in itertools.islice(itertools.cycle(errors), 60 * most_s):
        if driver.look((x + dx, y + dy), 1 / 60, lambda: alarm_of(driver).ringing):
            break
    return driver.now - began_at, len(driver.selections) - before


def by_holding(driver):
    driver.now += 0.4  # a press at the very moment of the last release would be a bouncing contact
    began_at = driver.now
    window = driver.app.window.windowHandle()
    QTest.keyPress(window, Qt.Key.Key_Space)
    while not alarm_of(driver).ringing and driver.now < began_at + 30:
        _pass_time(driver)
    QTest.keyRelease(window, Qt.Key.Key_Space)
    return driver.now - began_at, 1


def by_scanning(driver):
    began_at = driver.now
    presses = 0
    while not alarm_of(driver).ringing and driver.now < began_at + 60:
        if leads_to(driver.app.input.selector, HELP):
            tap(driver)
            presses += 1
        else:
            _pass_time(driver)
    return driver.now - began_at, presses


def by_the_tree(driver):
    """With two switches."""
    began_at = driver.now
    commands = 0
    while not alarm_of(driver).ringing and commands < 30:
        side = driver.app.input.selector.fork.side_towards(HELP)
        tap(driver, (Qt.Key.Key_Space, Qt.Key.Key_Return)[side])
        commands += 1
    return driver.now - began_at, commands


def by_p300(user):
    began_at = user.driver.now
    before = len(user.chosen)
    user.choose(HELP)
    return user.driver.now - began_at, len(user.chosen) - before


def by_imagery(user):
    driver = user.driver
    began_at = driver.now
    before = len(driver.events)
    user.imagine(
        lambda: user.commands.tasks[driver.app.input.selector.fork.side_towards(HELP)], 300,
        lambda: alarm_of(driver).ringing,
    )  # fmt: skip
    return driver.now - began_at, sum(event["event"] == "command" for event in driver.events[before:])


def _pass_time(driver):
    driver.now += 0.05
    driver.app.input.tick()

"""Point, then press, in the real window."""

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.features.help.alarm import Alarm
from tests.support.switch import PressUser, chosen, tap

PAGE = """<title>Links</title><body style="height:5000px;font:16px sans-serif">
<p style="margin:200px"><a href="#alone">Alone</a></p>
<p style="margin:200px;line-height:18px"><a href="#upper">Upper</a><br><a href="#lower">Lower</a></p>"""


@pytest.fixture
def driver(launch):
    return launch(settings={"input.method": "press"})


@pytest.fixture
def page(driver, server):
    driver.open(server.page(PAGE))
    return driver


def press_at(driver, point):
    PressUser(driver).press_at(point)


def test_looking_chooses_nothing_and_a_press_chooses_each_time(driver):
    driver.look(driver.target("talk").rect.centre, 6)
    assert not chosen(driver)
    press_at(driver, driver.target("talk").rect.centre)
    press_at(driver, driver.target("keyboard").rect.centre)
    for key in "oo":
        press_at(driver, driver.target(f"key:{key}").rect.centre)
    assert driver.app.screen.editor.text == "Oo"
    assert {one.method for one in driver.selections} == {"press"}


def test_a_lone_link_takes_one_press_and_a_doubtful_one_is_asked_about(page):
    press_at(page, page.target("Alone").rect.centre)
    page.wait(lambda: page.tab.url.endswith("#alone"))
    upper, lower = page.target("Upper"), page.target("Lower")
    press_at(page, upper.rect.union(lower.rect).centre)
    buttons = {one.stands_for: one for one in page.app.input.own_targets()}
    assert len(chosen(page)) == 1 and {upper.id, lower.id} <= buttons.keys()
    assert any("Which one" in shape.text for shape in page.app.input._shapes)
    press_at(page, buttons[lower.id].rect.centre)
    page.wait(lambda: page.tab.url.endswith("#lower"))


def test_an_edge_scrolls_only_after_a_press(page):
    edge = page.target("scroll_down").rect.centre
    page.look(edge, 3)
    assert not chosen(page)
    press_at(page, edge)
    page.look(edge, 1)
    page.wait_js("scrollY > 0")


def test_eyes_that_have_just_left_still_choose(driver):
    driver.look(driver.target("menu").rect.centre, 0.6)
    driver.look(driver.app.window.bounds.centre, 0.1)
    driver.now -= 0.4
    tap(driver)
    assert chosen(driver) == ["menu"]


def test_a_risky_button_takes_two_presses(driver):
    press_at(driver, driver.target("pause").rect.centre)
    press_at(driver, driver.target("resume").rect.centre)
    assert driver.shell.paused and any("Press again" in shape.text for shape in driver.app.input._shapes)
    press_at(driver, driver.target("resume").rect.centre)
    assert not driver.shell.paused


def test_a_held_switch_calls_and_chooses_nothing_else(driver):
    window = driver.app.window.windowHandle()
    driver.look(driver.target("menu").rect.centre, 0.5)
    QTest.keyPress(window, Qt.Key.Key_Space)
    driver.look(driver.target("menu").rect.centre, 3.2, driver.app.input.tick)
    QTest.keyRelease(window, Qt.Key.Key_Space)
    assert chosen(driver) == ["help"] and driver.app.part(Alarm).ringing


def test_dwell_stands_in_while_the_switch_does_not_work(launch):
    driver = launch(settings={"input.method": "press", "switch.first": "face:brows"})
    driver.app.input.tick()
    assert "face model" in driver.shell.notices.current.text
    driver.choose("menu")
    assert not driver.shell.is_by_own_signal(driver.selections[-1])

"""The real window, by scanning."""

import pylsl
import pytest
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtTest import QTest

from gazebrowser.core.samples import GazeSample
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.selection.ordering import UNDO
from tests.support.imagery import ImageryUser
from tests.support.lab import outlet
from tests.support.switch import SwitchUser, chosen, leads_to, tap

ONE = {"input.method": "switch"}


def test_a_link_is_opened_and_a_word_typed_by_one_switch(launch, server):
    links = "".join(f'<a href="/second">Link {number}</a> and ' for number in range(90))
    page = f'<title>First</title>{links}<p style="height:4000px">'
    server.routes["/first"] = lambda handler: handler.reply(page.encode())
    server.routes["/second"] = lambda handler: handler.reply(
        b'<title>Second</title><input aria-label="Name">'
    )
    driver = launch(f"{server.origin}/first", ONE)
    user = SwitchUser(driver)
    user.choose("scroll_down")
    driver.wait_js("scrollY > 300")
    user.choose("scroll_up")
    driver.wait_js("scrollY == 0")
    user.choose("Link 57")
    driver.wait_title("Second")
    user.choose("Name")
    driver.wait_screen("keyboard")
    user.choose("key:y", "key:w", UNDO, "key:e", "key:s", "ok")
    driver.wait_js("document.querySelector('input').value == 'yes'")
    user.choose("page_tools", "magnifier", "area:B2", "click", "pause")
    user.rest(60)
    assert not driver.app.input.marks  # nothing moves while the person reads
    user.choose("resume")
    assert (
        driver.js("document.querySelector('input').value") == "yes"
    )  # the switch's key never reached the page


@pytest.mark.parametrize("source", ["two keys", "mouse:right", "blink"])
def test_other_switches(launch, source):
    settings = {"switch.second": "key:enter"} if source == "two keys" else {"switch.first": source}
    driver = launch(settings={**ONE, **settings})

    def click():
        user.rest(0.4)
        QTest.mouseClick(driver.app.window.windowHandle(), Qt.MouseButton.RightButton, pos=QPoint(600, 400))

    def blink():
        driver.app.gaze.by_pointer = False
        driver.look((600, 400), 0.3)
        for _ in range(15):  # longer than a step, which waits for it
            driver.look(None, 0.1)
            driver.app.input.tick()
        driver.app.gaze.take([GazeSample(driver.now, 600, 400)])

    step = (lambda: tap(driver, Qt.Key.Key_Return)) if source == "two keys" else None
    user = SwitchUser(driver, {"mouse:right": click, "blink": blink}.get(source), step)
    user.choose("menu", "history")
    assert driver.screen == "history"


def test_an_lsl_marker_is_a_switch_and_space_stands_in_until_it_is_found(launch):
    driver = launch(
        settings={**ONE, "switch.first": "marker:Go", "switch.step_s": 10}, clock=pylsl.local_clock
    )
    driver.wait(lambda: "stepwise" in driver.shell.notices.lasting)
    driver.shell.pause()
    driver.wait_screen("paused")
    selector = driver.app.input.selector
    tap(driver)
    assert selector.confirming
    markers = outlet("Pad", "Markers", ["marker"], format="string")
    driver.wait(lambda: "stepwise" not in driver.shell.notices.lasting)
    tap(driver)
    assert selector.confirming
    markers.push_sample(["Something else"])
    markers.push_sample(["Go"])
    driver.wait(lambda: not selector.confirming)


def test_one_imagined_movement_is_a_switch(launch):
    user = ImageryUser(launch, settings={**ONE, "switch.first": "imagery"})
    user.skip_calibration()
    selector = user.app.input.selector
    user.imagine(lambda: "left" if leads_to(selector, "menu") else "rest", 120, lambda: chosen(user.driver))
    assert chosen(user.driver) == ["menu"]


def test_names_are_spoken_but_never_those_of_a_secret(launch):
    driver = launch(settings={**ONE, "switch.speak": True})
    said = []
    user = SwitchUser(driver)
    driver.app.input.speech.say = said.append
    user.choose("menu")
    assert "Menu" in said
    driver.shell.open(KeyboardScreen(driver.shell, TextRequest("Password", print, secret=True)))
    driver.app.refresh()
    said.clear()
    user.rest(10)
    assert said == []

"""Night, in the real window. That it takes two selections from every screen is part of the screens' walk."""

from datetime import datetime

import pytest
from PIL import ImageQt, ImageStat
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.core.scene import HELP
from tests.support import calling
from tests.support.p300 import SIMULATED, P300User
from tests.support.switch import SwitchUser


def brightness(driver):
    """The window's mean grey, from 0 to 255."""
    return ImageStat.Stat(ImageQt.fromqpixmap(driver.app.window.grab()).convert("L")).mean[0]


def test_night_is_dark_and_a_call_lights_it_and_leads_back(launch, server):
    driver = launch(settings={"screen.brightness_percent": 30})
    driver.open(server.page("<body bgcolor=white>"))
    driver.choose("address", "key:a", "pause")
    place_by_day = driver.target(HELP).rect
    seconds_by_day, _ = calling.by_staring(driver)
    QTest.keyClick(driver.app.window.windowHandle(), Qt.Key.Key_A)
    assert driver.screen == "paused"

    driver.choose("night")
    assert driver.screen == "night" and brightness(driver) < 4
    assert {target.id for target in driver.app.scene.targets} == {HELP, "resume"}
    assert driver.target(HELP).rect == place_by_day
    seconds, _ = calling.by_staring(driver)
    assert driver.screen == "help" and seconds == pytest.approx(seconds_by_day, abs=0.1)
    assert driver.app.window.grab().toImage().pixelColor(960, 60).name() == "#c4140a"
    QTest.keyClick(driver.app.window.windowHandle(), Qt.Key.Key_A)
    assert driver.screen == "night" and brightness(driver) < 4

    offered = []
    driver.app.shown.add(offered.append)
    resume = driver.target("resume").rect.centre
    driver.glance_away()
    driver.look(resume, 1)
    share = driver.app.input.selector.progress.shares["resume"]
    driver.shell.wall_time = lambda: datetime(2026, 5, 4, 3, 7)
    driver.app._minute_timer.start(0)
    driver.wait(lambda: "3:07" in driver.app.view.gauges[0].time)
    assert not offered and driver.app.input.selector.progress.shares["resume"] == share > 0
    driver.dwell(resume)
    assert driver.screen == "keyboard" and driver.app.screen.written_text == "a"


def test_a_restart_after_a_crash_stays_dark_and_a_new_start_does_not(launch):
    first = launch()
    first.select("pause", "night")
    first.close()
    restarted = launch(restarted=True)
    assert restarted.screen == "night"
    restarted.close()
    assert launch().screen == "start"


@pytest.mark.parametrize("method", ["scanning", "tree", "p300"])
def test_every_method_reaches_night_and_calls_from_it(launch, method):
    if method == "p300":
        user = P300User(launch(settings=SIMULATED))
        user.skip_calibration()
        driver = user.driver
        user.choose("pause", "night")
        assert calling.by_p300(user)[1] == 1
    elif method == "scanning":
        driver = launch(settings={"input.method": "switch"})
        user = SwitchUser(driver)
        user.choose("pause")
        assert [group.name for group in driver.app.input.selector.groups] == ["resume", HELP, "night"]
        user.choose("night")
        assert calling.by_scanning(driver)[1] == 2
    else:
        driver = launch(settings={"input.method": "imagery", "imagery.source": "switches"})
        driver.select("pause", "night")
        assert brightness(driver) < 5
        assert calling.by_the_tree(driver)[1] == 4
    assert driver.screen == "help" and brightness(driver) > 60
    driver.click("answered")
    assert driver.screen == "night"

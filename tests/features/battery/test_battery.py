"""The battery's readings are made up: no real battery takes part."""

from types import SimpleNamespace

import psutil

from gazebrowser.core.battery import Battery
from gazebrowser.features.battery.rules.warnings import Warnings
from gazebrowser.features.battery.watch import BatteryWatch
from gazebrowser.features.talk.install import talker_of
from gazebrowser.overlays.look import has_icon
from gazebrowser.screens.browsing.greeting import battery_icon


def test_each_level_is_told_once_until_it_is_plugged_in():
    warnings = Warnings()
    told = []
    for percent, plugged_in in [
        *((percent, False) for percent in (50, 21, 20, 21, 20, 11, 10, 4, 4)),
        (4, True),
        (6, False),
    ]:
        battery = Battery(percent, plugged_in)
        if warnings.is_due(battery):
            warnings.note_told(battery)
            told.append(percent)
    assert told == [20, 10, 4, 6]


def test_a_low_battery_is_shown_and_said_but_not_over_a_call(driver, monkeypatch):
    said = []
    monkeypatch.setattr(driver.app.part(talker_of), "speak", said.append)
    reading = SimpleNamespace(percent=15.2, power_plugged=False)
    monkeypatch.setattr(psutil, "sensors_battery", lambda: reading)
    watch = driver.app.part(BatteryWatch)
    scene = driver.app.scene
    driver.shell.notices.alarming = True
    watch.check()
    driver.wait(lambda: driver.app.view.gauges[0].battery == Battery(15, plugged_in=False))
    assert not said and "battery is low" in driver.shell.notices.current.text

    driver.shell.notices.alarming = False
    for battery in (Battery(15, False), Battery(14, False), Battery(14, True)):
        watch.take(battery)
    driver.app.refresh()
    assert len(said) == 1 and "battery is low" in said[0]
    assert driver.shell.notices.current is None and driver.app.scene is scene
    assert all(has_icon(battery_icon(Battery(n, plugged))) for n in range(101) for plugged in (False, True))

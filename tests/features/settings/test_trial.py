"""No change of a setting locks the person out."""

import pytest
from PyQt6.QtCore import Qt

from gazebrowser.catalogue import CATALOGUE
from gazebrowser.profile.settings import Settings
from gazebrowser.screens.trial import TRIAL_S, change_settings
from tests.support.lockout import Person, saved, try_every_setting
from tests.support.switch import SwitchUser, tap

ONE_SWITCH = {"input.method": "switch"}


@pytest.mark.parametrize("method", CATALOGUE.input_methods)
def test_each_value_is_undone_or_harmless(launch, tmp_path, method):
    """Numbers are tried at both ends here. `bench lockout` tries each step."""
    outcomes = try_every_setting(Person(launch, method, tmp_path), every_step=False)
    assert outcomes["undone"] > 20 and outcomes["harmless"] > 20


def test_that_trial_finds_a_setting_that_is_wrongly_called_harmless(launch, tmp_path, monkeypatch):
    monkeypatch.setattr(Settings, "can_lock_out", lambda *_: False)
    with pytest.raises(AssertionError, match=r"switch\.first=key:enter under switch"):
        try_every_setting(Person(launch, "switch", tmp_path), every_step=False, keys=["switch.first"])


def run_out(driver):
    driver.now += TRIAL_S + 1
    next(screen for screen in driver.shell.stack if screen.name == "trial").tick()
    driver.app.refresh()


def test_only_the_new_switch_keeps_the_change(launch):
    driver = launch(settings=ONE_SWITCH)
    driver.select("menu", "settings", "section:switch", "setting:switch.first", "choice:key:enter")
    driver.click("keep")
    assert driver.screen == "trial" and "A click does not count" in driver.shell.notices.current.text
    SwitchUser(driver, lambda: tap(driver, Qt.Key.Key_Return)).choose("keep")
    assert driver.screen == "settings_page" and saved(driver)["switch.first"] == "key:enter"


@pytest.mark.parametrize(
    ("settings", "change"), [(ONE_SWITCH, {"switch.first": "blink"}), ({}, {"devices.gaze": "lsl:Missing"})]
)
def test_a_stand_in_cannot_keep_a_device_that_does_not_work(launch, settings, change):
    driver = launch(settings=settings)
    before = driver.app.settings.all()
    change_settings(driver.shell, change)
    (SwitchUser(driver) if settings else driver).choose("keep")
    assert driver.screen == "trial" and "not working yet" in driver.shell.notices.current.text
    run_out(driver)
    assert driver.app.settings.all() == before


def test_a_number_is_undone_from_its_own_screen_and_talk_stays_open(launch):
    driver = launch(settings={**ONE_SWITCH, "switch.step_s": 2})
    driver.select(
        "menu", "settings", "section:switch", "setting:switch.step_s", "much_less", "much_less", "talk"
    )
    assert driver.app.settings["switch.step_s"] == 0.3
    run_out(driver)
    assert driver.app.settings["switch.step_s"] == 2
    assert [screen.name for screen in driver.shell.stack][-2:] == ["settings_page", "talk"]


def test_a_calibration_that_someone_started_holds_the_clock(driver):
    change_settings(driver.shell, {"devices.gaze": "lsl:Missing"})
    driver.now += 1
    driver.select("calibrate")
    run_out(driver)
    assert driver.app.settings["devices.gaze"] == "lsl:Missing"
    driver.now += 3600
    run_out(driver)
    assert driver.app.settings["devices.gaze"] == "pointer" and not driver.shell.stack

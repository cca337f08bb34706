"""A carer sets it up with the mouse."""

import pylsl
import pytest
from PyQt6.QtTest import QTest

from gazebrowser.features.desktop import entries as desktop
from gazebrowser.system.instance import knock


@pytest.fixture(autouse=True)
def own_desktop(tmp_path, monkeypatch):
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_DATA_DIRS"):
        monkeypatch.setenv(name, str(tmp_path / name))


def test_from_language_over_a_found_tracker_to_the_first_level(launch):
    tracker = pylsl.StreamOutlet(pylsl.StreamInfo("Eyes", "Gaze", 2, 60, "float32", "first-run"))
    driver = launch(greets=True)
    driver.click("choice:de", "name")
    QTest.keyClicks(driver.app.window, "Ada")
    driver.click(
        "ok",
        "continue",
        "choice:dwell",
        f"choice:device:lsl:{tracker.get_info().name()}",
        "continue",
        "calibrate",
    )
    driver.wait_screen("calibration_points")
    driver.click("back", "continue", "continue", "continue", "start_at_login", "play")
    settings = driver.app.settings
    assert (driver.screen, driver.app.screen.level.id) == ("game_intro", "basic_1")
    assert (settings["language"], settings["devices.gaze"]) == ("de", "lsl:Eyes")
    assert "\n" not in driver.app.view.texts[-1].text, "no warning that the level needs gaze"
    assert driver.app.screen.game.player == "Ada" and desktop.starts_at_login()


@pytest.mark.parametrize(
    ("method", "devices", "level"),
    [
        ("switch", ["key:enter"], "int_1"),
        ("p300", ["simulated"], "int_1"),
        ("imagery", ["simulated"], "int_1"),
        ("hybrid", ["pointer", "simulated"], "basic_1"),
    ],
)
def test_each_ability_gets_its_devices_its_calibration_and_a_level_that_it_can_play(
    launch, method, devices, level
):
    driver = launch(greets=True)
    driver.click("continue", "continue", f"choice:{method}")
    for device in devices:
        driver.click(f"choice:device:{device}", "continue")
    assert driver.screen == "setup_calibration"
    driver.click("continue", "continue", "continue", "play")
    assert driver.app.settings["input.method"] == method
    assert driver.shell.stack[0].level.id == level


def test_it_can_be_skipped_by_gaze_stays_away_and_can_be_run_again(launch):
    driver = launch(greets=True)
    driver.choose("skip", "confirm")
    driver.close()
    driver = launch(greets=True)
    driver.wait_screen("start")
    driver.select("menu", "settings", "setup")
    assert driver.screen == "setup_language"


def test_an_address_from_another_program_leaves_the_keyboard_alone(driver, server):
    driver.choose("search", "key:a")
    knock(driver.app.profile.folder, server.page("<title>Sent</title>"))
    driver.wait(lambda: len(driver.browser.tabs) == 2)
    assert driver.screen == "keyboard" and driver.tab is driver.browser.tabs[0]


def test_the_default_browser_is_given_back(tmp_path):
    lists = tmp_path / "XDG_CONFIG_HOME" / "mimeapps.list"
    lists.parent.mkdir()
    lists.write_text("[Default Applications]\nx-scheme-handler/http=Fox.desktop\nimage/PNG=viewer.desktop;\n")
    desktop.be_default_browser(True)
    assert desktop.is_default_browser()
    assert "run.py -- %u" in (tmp_path / "XDG_DATA_HOME/applications/gazebrowser.desktop").read_text()
    desktop.be_default_browser(False)
    assert not desktop.is_default_browser()
    assert {"x-scheme-handler/http=Fox.desktop;", "image/PNG=viewer.desktop;"} <= set(
        lists.read_text().split()
    )


def test_an_odd_folder_name_stays_one_word_of_the_menu_entry():
    assert r'Exec="/my \\$apps/100%%/gb" -- %u' in desktop.menu_entry(["/my $apps/100%/gb"], "icon")

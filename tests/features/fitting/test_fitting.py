"""The browser fits people who reach part of the screen, see badly, or have a rough gaze."""

import math

import pytest

from gazebrowser.catalogue import parse_setting
from gazebrowser.core.geometry import Rect
from gazebrowser.features.fitting.hints import FirstHints
from gazebrowser.features.fitting.spoken_names import SpokenNames
from gazebrowser.features.gaze_calibration.rules.check import better_eye
from gazebrowser.recording.gaze_channels import chosen_place
from tests.features.signals.test_signals import follow_the_dots
from tests.support.p300 import SIMULATED, P300User
from tests.support.writing import open_keyboard

LONG_PAGE = "<title>Long</title><p><a href='#end'>To the end</a><div style='height:5000px'></div>"


def all_within(driver, area):
    return all(area.inset(-1).union(t.rect).area <= area.inset(-1).area + 1 for t in driver.app.scene.targets)


@pytest.mark.parametrize("method", ["dwell", "switch"])
def test_the_page_and_all_buttons_keep_to_the_usable_part(launch, server, method):
    driver = launch(settings={"screen.usable": "50,40,50,60", "screen.rail": "left", "input.method": method})
    driver.open(server.page(LONG_PAGE))
    driver.target("To the end")
    assert all_within(driver, Rect(960, 432, 960, 648))
    if method == "dwell":
        assert driver.app.scene.rail[0].x == 960
        rest = driver.target("pause").rect
        driver.choose("To the end", "pause")
        assert all_within(driver, Rect(960, 432, 960, 648)) and driver.find("help")
        assert driver.target("resume").rect.contains(rest.centre)
        count = len(driver.selections)
        driver.look(rest.centre, 6)
        assert len(driver.selections) == count
        driver.choose("resume")


@pytest.mark.parametrize("text", ["half", "0,0,100", "60,0,50,100", "0,0,10,100", "nan,0,50,50"])
def test_an_impossible_part_is_refused(text):
    with pytest.raises(Exception, match=r"screen\.usable"):
        parse_setting("screen.usable", text)


def test_large_buttons_bring_a_two_step_keyboard_that_still_predicts(launch):
    driver = launch(settings={"look.target_deg": 6})
    screen = open_keyboard(driver)
    least = min(min(t.rect.width, t.rect.height) for t in driver.app.scene.targets)
    assert least >= 6 * driver.app.display.px_per_deg and not driver.find("key:h")
    driver.choose("keys:0", "back", "keys:1", "key:l", "keys:0", "key:e")
    word = driver.wait(lambda: next((t for t in driver.app.scene.targets if t.kind == "word"), None))
    driver.choose(word.id)
    assert screen.editor.text.lower().startswith("le") and screen.editor.text.endswith(" ")


def test_keys_can_all_take_the_same_time(launch):
    driver = launch(settings={"dwell.even_keys": True})
    open_keyboard(driver, text="th")
    assert {driver.app.input.selector.times.of(t) for t in driver.app.scene.targets if t.kind == "key"} == {
        0.6
    }


@pytest.mark.parametrize(("doubles", "written"), [(True, "hell"), (False, "hel")])
def test_a_look_that_stays_doubles_a_letter_once(launch, doubles, written):
    driver = launch(settings={"dwell.double_letters": doubles})
    screen = open_keyboard(driver, text="he")
    driver.glance_away()
    driver.look(driver.target("key:l").rect.centre, 6)
    assert screen.editor.text == written


def test_either_eye_can_be_followed_alone():
    places = {"left": (10, 10), "right": (30, 50)}
    assert [chosen_place(places, eye) for eye in ("left", "right", "both")] == [(10, 10), (30, 50), (20, 30)]
    assert math.isnan(chosen_place({**places, "left": (math.nan, math.nan)}, "left")[0])
    assert better_eye({"both": 2.0, "left": 0.5, "right": 3.5}) == "left"
    assert better_eye({"both": 0.6, "left": 0.5, "right": 0.7}) == "both"


def test_the_check_finds_the_part_that_is_reached_and_the_trial_ends_by_itself(driver):
    driver.shell.visit("gazebrowser://calibration")
    driver.select("check")
    run = driver.app.screen.run
    follow_the_dots(driver, lambda: None if run.showing[0].x < 200 else (0, 0))
    driver.choose("try")
    assert 200 < driver.app.usable.x < 500 and driver.app.usable.right == 1920
    assert all_within(driver, driver.app.usable)
    driver.now += 100
    driver.wait(lambda: driver.app.usable.x == 0)


def test_theme_and_text_size_reach_a_page_unless_its_site_is_exempt(launch, server):
    driver = launch(settings={"look.theme": "contrast", "look.text_percent": 150})
    driver.open(server.page("<body style='background:#fff;color:#333'><p>Words"))
    seen = "`${getComputedStyle(document.querySelector('p')).color} ${devicePixelRatio}`"
    driver.wait_js(f"{seen} === 'rgb(255, 255, 255) 1.5'")
    driver.select("page_tools")
    while not driver.find("own_look"):
        driver.select("next")
    driver.select("own_look")
    driver.wait_js(f"{seen} === 'rgb(51, 51, 51) 1'")


def test_the_first_page_shows_each_hint_until_it_is_followed(launch, server):
    driver = launch(settings={"first_run.hints_shown": False})
    driver.open(server.page(LONG_PAGE))
    hints = driver.app.part(FirstHints)
    driver.wait(lambda: len(hints.shown) == 2)
    driver.choose("To the end")
    assert len(hints.shown) == 1 and driver.app.settings["first_run.hints_shown"]
    driver.glance_away()
    driver.look(driver.target("scroll_down").rect.centre, 2)
    assert hints.shown == []


def test_choices_that_are_taken_back_bring_an_offer_of_the_check(driver, server):
    driver.open(server.page(LONG_PAGE))
    for _ in range(5):
        assert not driver.find("trouble")
        driver.choose("menu", "back")
    driver.choose("trouble")
    assert driver.find("next_method")
    driver.choose("check")
    assert driver.screen == "calibration"


def test_names_are_spoken_when_looked_at(launch, monkeypatch):
    said = []
    monkeypatch.setattr("gazebrowser.devices.speech.Speech.say", lambda _, text: said.append(text))
    driver = launch(settings={"dwell.speak": True})
    place = driver.target("menu").rect.centre
    driver.glance_away()
    driver.look(place, 0.3)
    assert driver.wait(lambda: said) == ["Menu"] and driver.app.part(SpokenNames).speech


def test_the_matrix_keeps_to_the_usable_part_on_every_kind_of_screen(launch, server):
    driver = launch(settings={**SIMULATED, "screen.usable": "33,7,61,90"})
    driver.app.window.showNormal()
    driver.app.window.resize(1366, 768)
    user = P300User(driver)
    user.skip_calibration()
    driver.open(server.page("<a href='http://nowhere.invalid/'>Away</a>"))
    for name, screen in (("Away", "trouble"), ("menu", "menu"), ("address", "keyboard")):
        driver.select(name)
        user.wait_screen(screen)
        cells = [target.rect for target in driver.app.chooser.own_targets()]
        assert all(min(cell[2:]) > 20 and driver.app.usable.contains(cell.centre) for cell in cells)

"""A person who is alone can call, and the call lasts until someone means to end it."""

import json
import shutil

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.features.help.speaker import speaker_fault
from gazebrowser.features.help.speaker_watch import SpeakerWatch
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.drawing import ALARM_COLOUR
from tests.support import calling
from tests.support.calling import PLACES, alarm_of, go_to
from tests.support.p300 import SIMULATED, P300User
from tests.support.process import until
from tests.support.sound import pactl, sound_server
from tests.support.switch import SwitchUser, tap


def shapes(driver, kind):
    return [shape for shape in driver.app.input._shapes if shape.kind == kind]


@pytest.mark.parametrize(
    ("settings", "call", "most_s", "most"),
    [
        ({}, calling.by_staring, 5, 2),
        ({"input.method": "switch"}, calling.by_holding, 3.1, 1),
        ({"input.method": "switch", "switch.hold_s": 0}, calling.by_scanning, 6, 2),
        ({"input.method": "imagery", "imagery.source": "switches"}, calling.by_the_tree, 2, 4),
    ],
    ids=["stare", "long press", "scan", "tree"],
)
def test_help_is_near_from_everywhere(launch, server, settings, call, most_s, most):
    driver = launch(settings=settings)
    for place in PLACES:
        go_to(driver, server, place)
        seconds, count = call(driver)
        assert alarm_of(driver).ringing and driver.screen == "help", place
        assert seconds <= most_s and count <= most, place


@pytest.mark.parametrize("method", ["p300", "hybrid"])
def test_help_is_one_p300_selection(launch, server, method):
    user = P300User(launch(settings={**SIMULATED, "input.method": method}))
    user.skip_calibration()
    for place in PLACES:
        go_to(user.driver, server, place)
        assert calling.by_p300(user)[1] == 1 and alarm_of(user.driver).ringing, place


def test_a_stare_shows_its_fill_and_cannot_end_the_call(driver):
    driver.choose("search")
    place = driver.target("talk").rect
    driver.look(place.centre, 2.5)
    driver.look(None, 0.7)  # tears
    driver.look(place.centre, 0.1)
    (call,) = shapes(driver, "call")
    (fill,) = shapes(driver, "dwell")
    assert call.rect == fill.rect == place and 0.4 < fill.share < 0.7
    driver.look(place.centre, 30)
    assert (driver.screen, driver.selections[-1].target.id) == ("help", "help")

    driver.look(driver.target("answered").rect.centre, 30)
    assert alarm_of(driver).ringing and [one.text for one in shapes(driver, "reason")] == [
        "Look away, then back"
    ]
    driver.choose("end_call")  # too late
    assert alarm_of(driver).ringing and not driver.find("end_call")
    driver.choose("answered", "end_call")
    assert not alarm_of(driver).ringing and not driver.shell.notices.badges


def test_talk_can_be_used_without_calling_by_eye_or_by_hand(driver):
    place = driver.target("talk").rect.centre
    driver.look(place, 2.5)
    driver.choose("board:needs", "back", "back")
    driver.click("talk")
    driver.look(place, 14)
    assert not alarm_of(driver).ringing and [one.text for one in shapes(driver, "reason")] == [
        "Click to choose"
    ]
    driver.look(next(b for b in driver.app.view.buttons if b.id == "stop_speaking").rect.centre, 2)
    assert [one.text for one in shapes(driver, "reason")] == ["Not possible now"]


def test_a_carer_ends_it_by_a_click_or_any_key_but_the_switch(launch):
    driver = launch(settings={"input.method": "switch"})
    for end in (lambda: driver.click("answered"), lambda: tap(driver, Qt.Key.Key_Escape), lambda: tap(driver, Qt.Key.Key_X)):  # fmt: skip
        calling.by_holding(driver)
        SwitchUser(driver).choose("answered")
        assert alarm_of(driver).ringing
        end()
        driver.app.refresh()
        assert not alarm_of(driver).ringing
    tap(driver)
    SwitchUser(driver).rest(5)
    assert not alarm_of(driver).ringing, "a short press is no call"


def test_the_call_is_seen_on_every_screen_and_no_page_or_crash_hides_it(launch, server):
    def red_share():
        picture = driver.app.window.grab().toImage().scaled(64, 36)
        return (
            sum(picture.pixelColor(x, y).name() == ALARM_COLOUR for x in range(64) for y in range(36)) / 2304
        )

    driver = launch()
    driver.open(server.page("<p>Music"))
    driver.choose("talk", "help")
    driver.js("navigator.geolocation.getCurrentPosition(() => {})")
    driver.wait(lambda: driver.tab.content.page.prompts)
    driver.tab.content.page.refuse_all()
    driver.app.refresh()
    assert driver.screen == "help" and red_share() > 0.65 and driver.tab.content.page.isAudioMuted()
    driver.choose("talk")
    assert red_share() > 0.06 and alarm_of(driver).ringing
    driver.close()

    driver = launch(restarted=True)
    driver.wait_screen("help")
    driver.click("answered")
    driver.close()
    assert not alarm_of(launch(restarted=True)).ringing


@pytest.mark.parametrize("action", ["notify.mobile_app_bo", "{origin}/api/services/notify/mobile_app_bo"])
def test_a_carer_adds_a_phone_and_tests_it_and_a_failed_message_is_sent_again(driver, server, action):
    statuses = [200, 503, 200]
    server.routes["/api/services/notify/mobile_app_bo"] = lambda handler: handler.reply(
        b"[]", statuses.pop(0)
    )
    alarm_of(driver).message.retry_ms = 10
    driver.app.part(talker_of).home_calls.address = server.origin
    driver.click("menu", "settings", "section:talk", "help_setup", "phone")
    QTest.keyClicks(driver.app.window, action.format(origin=server.origin))
    QTest.keyClick(driver.app.window, Qt.Key.Key_Return)
    driver.click("test_call")
    outcome = "was sent" if action.startswith("notify") else "does not say whether"
    driver.wait(lambda: outcome in driver.app.view.texts[0].text)
    assert not alarm_of(driver).ringing
    driver.select("talk", "help")
    driver.wait(lambda: outcome in driver.app.view.texts[-1].text)
    messages = [json.loads(body)["message"] for _, body in server.requests]
    assert ["test" in message for message in messages] == [True, False, False]


def test_a_speaker_that_fails_is_told_large_before_any_call(driver, server, monkeypatch):
    fault = [""]
    watch = driver.app.part(SpeakerWatch)
    monkeypatch.setattr(loudspeaker(), "prepare", lambda: None)
    monkeypatch.setattr(loudspeaker(), "fault", "")
    monkeypatch.setattr("gazebrowser.features.help.speaker_watch.speaker_fault", lambda: fault[0])
    driver.open(server.page("<p>News"))
    for fault[0], screen, words in [("", "page", ""), ("muted", "help_setup", "sound is off"), ("missing", "help_setup", "No speaker"), ("", "help_setup", "")]:  # fmt: skip
        watch.check()
        driver.wait(lambda: watch.fault == fault[0])
        driver.app.refresh()
        notices = driver.shell.notices
        layout = driver.shell.layout
        assert driver.screen == screen and bool(words) == bool(notices.badges) == (layout.banner.height > 100)
        assert not words or words in notices.warning.text


@pytest.mark.skipif(not shutil.which("pulseaudio"), reason="needs PulseAudio")
def test_a_real_sound_server_is_asked(tmp_path, monkeypatch):
    with sound_server(tmp_path, monkeypatch):
        until(lambda: speaker_fault() == "missing", 20)
        for order, fault in [
            ("load-module module-null-sink sink_name=box", ""), ("set-sink-mute box 1", "muted"),
            ("set-sink-mute box 0", ""), ("set-sink-volume box 3%", "muted"),
        ]:  # fmt: skip
            assert pactl(order)
            until(lambda fault=fault: speaker_fault() == fault, 20)


def test_a_resting_mouse_chooses_nothing_in_the_first_run(launch, monkeypatch):
    driver = launch(greets=True)
    monkeypatch.setattr(type(driver.app.gaze), "exact", True)
    before = driver.app.settings.all()
    for name in ("choice:de", "continue", "skip", "back", "pause", "talk"):
        driver.look(driver.target(name).rect.centre, 12)
        assert driver.screen == "setup_language" and driver.app.settings.all() == before
    driver.choose("choice:it", "confirm")
    assert (driver.screen, driver.app.settings["language"]) == ("setup_person", "it")
    driver.click("setting:look.theme")
    driver.look(driver.target("choice:dark").rect.centre, 14)
    assert driver.app.settings["look.theme"] == "light"

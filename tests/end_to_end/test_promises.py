"""Promises of safety that no other test would notice being broken."""

import time

import pytest

from gazebrowser.catalogue import open_profile
from gazebrowser.core.samples import GazeSample
from gazebrowser.text.secrets import asks_for_secret
from tests.support.calling import alarm_of, by_staring
from tests.support.driver import spin
from tests.support.senders import HandFedTracker


@pytest.mark.parametrize(("late_s", "screen"), [(0.1, "menu"), (0.6, "start")])
def test_stale_gaze_never_chooses(launch, monkeypatch, late_s, screen):
    tracker = HandFedTracker()
    monkeypatch.setattr("gazebrowser.devices.gaze.open_tracker", lambda *_: tracker)
    driver = launch()
    place = driver.app.display.to_screen.point(driver.target("menu").rect.centre)
    for _ in range(120):
        driver.now += 1 / 60
        tracker.deliver([GazeSample(driver.now - late_s, *place)])
        spin(0)
    assert driver.screen == screen


def test_a_pages_buy_or_delete_takes_the_longer_dwell(driver, server):
    def seconds_on_the_rail(label):
        target = driver.target(label)

        def confirm():
            return next(
                (one for one in driver.app.chooser.own_targets() if one.stands_for == target.id), None
            )

        driver.glance_away()
        assert driver.look(target.rect.centre, 2, confirm)
        began_at = driver.now
        assert driver.dwell(confirm().rect.centre).target.id == target.id
        return driver.now - began_at

    labels = ("Read on", "Buy now", "Delete")
    driver.open(server.page("".join(f"<p style='margin:200px'><button>{one}</button>" for one in labels)))
    usual_s, *risky_s = map(seconds_on_the_rail, labels)
    assert min(risky_s) > 1.8 * usual_s


@pytest.mark.parametrize(
    ("question", "is_secret"),
    [
        ("Enter the verification code", True),
        ("Enter the code that we sent you", True),
        ("Your 2FA token:", True),
        ("Bestätigungscode?", True),
        ("Codice di verifica", True),
        ("Κωδικός;", True),
        ("קוד אימות", True),
        ("Your postal code?", False),
        ("Name of the new folder", False),
    ],
)
def test_a_question_for_a_secret_is_known(question, is_secret):
    assert asks_for_secret(question) == is_secret


def test_a_prompt_for_a_verification_code_is_typed_in_secret(driver, server):
    script = "document.title = prompt('Enter the verification code').length"
    driver.open(server.page(f'<button onclick="{script}">Check</button>'))
    driver.answer("Check", "dialog", "answer", ["qx"], "ok")
    driver.wait_title("2")
    assert not [event for event in driver.events if event.get("target") in ("key:q", "key:x")]
    assert not driver.app.profile.words.all()


def test_a_call_is_shown_at_full_brightness(launch):
    def lightest():
        picture = driver.app.window.grab().toImage().scaled(192, 108)
        return max(picture.pixelColor(x, y).lightness() for x in range(192) for y in range(108))

    driver = launch(settings={"screen.brightness_percent": 30})
    assert lightest() < 90
    by_staring(driver)
    assert lightest() == 255
    alarm_of(driver).stop()
    assert lightest() < 90


@pytest.mark.parametrize("days", [31, -31, 4000])
def test_unsent_text_outlasts_a_wrong_clock(monkeypatch, days):
    profile = open_profile("default")
    profile.drafts.save("talk", "Dear Bo")
    profile.close()
    wrong = time.time() + days * 86400
    monkeypatch.setattr(time, "time", lambda: wrong)
    profile = open_profile("default")
    assert profile.drafts.get("talk") == "Dear Bo"
    profile.close()

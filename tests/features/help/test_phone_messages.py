"""The message to the phone is urgent, plain and repeated, and is called sent only where that is known."""

import json
import logging

import pytest

from gazebrowser.features.help.carer_alert import CarerAlert
from gazebrowser.features.help.phone import Phone
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.boards import Tile, parse_boards
from gazebrowser.features.talk.stored.default_boards import URGENT
from tests.support.calling import alarm_of
from tests.support.driver import spin
from tests.support.phones import Ntfy

CALL = "Help is needed. This is a call from GazeBrowser."


def call_through(driver, action):
    """What the red screen then says of the message."""
    driver.app.part(Phone).store(action)
    message = alarm_of(driver).message
    alarm_of(driver).call()
    driver.wait(lambda: "…" not in message.delivery)
    return message.delivery


def test_it_repeats_after_failures_and_successes_until_someone_comes(driver, server, caplog):
    caplog.set_level(logging.INFO)
    ntfy = Ntfy(server).pair(driver)
    ntfy.status = 429
    message = alarm_of(driver).message
    message.retry_ms = 10
    message.pauses_ms = [10]
    driver.select("talk", "help")
    driver.wait(lambda: "no more messages" in driver.app.view.texts[-1].text)
    ntfy.status = 200
    driver.wait(lambda: len(ntfy.shown) >= 3 and "was sent" in driver.app.view.texts[-1].text)
    assert set(ntfy.shown) == {(CALL, 5)}
    driver.click("answered")
    spin(200)
    count = len(ntfy.shown)
    spin(200)
    assert len(ntfy.shown) == count
    assert "429" in caplog.text and "family" not in caplog.text and "127.0.0.1" not in caplog.text


def test_half_a_day_of_calling_stays_within_the_public_servers_250_messages(driver):
    pauses_ms = alarm_of(driver).message.pauses_ms
    assert sum(pauses_ms) + (250 - len(pauses_ms)) * pauses_ms[-1] > 12 * 3600_000


def test_home_assistants_app_gets_what_wakes_an_android_and_a_muted_iphone(launch, server):
    driver = launch(settings={"language": "el"})
    server.routes["/api/services/notify/mobile_app_bo"] = lambda handler: handler.reply(b"[]")
    driver.app.part(talker_of).home_calls.address = server.origin
    call_through(driver, "notify.mobile_app_bo")
    ((_, body),) = server.requests
    data = json.loads(body)["data"]
    assert (data["ttl"], data["priority"], data["channel"]) == (0, "high", "alarm_stream")
    assert data["push"]["sound"]["critical"] == 1
    assert b"\\u" not in body and not body.isascii()


def test_a_webhook_gets_its_json_and_its_200_proves_nothing(driver, server):
    server.routes["/api/webhook/unknown"] = lambda handler: handler.reply(b"")
    assert "does not say whether" in call_through(driver, server.url("api/webhook/unknown"))
    assert [json.loads(body) for _, body in server.requests] == [{"message": CALL}]


@pytest.mark.parametrize("has_templates", [True, False])
def test_a_stored_webhook_that_is_an_ntfy_topic_reads_as_words(driver, server, has_templates):
    ntfy = Ntfy(server, has_templates=has_templates)
    assert "was sent" in call_through(driver, ntfy.topic.url)
    assert ntfy.shown[-1] == (CALL, 5) and len(ntfy.shown) == (1 if has_templates else 2)


def test_a_networks_sign_in_page_is_not_taken_for_ntfy(driver, server):
    ntfy = Ntfy(server)
    server.page("<h1>Welcome to the ward's wifi", ntfy.topic.name)
    assert "failed" in call_through(driver, ntfy.topic.action)


@pytest.mark.parametrize("language", ["en", "he"])
def test_urgent_phrases_call_with_their_words_only_if_the_carer_wants(launch, server, language):
    driver = launch(settings={"language": language})
    ntfy = Ntfy(server).pair(driver)
    driver.select("talk", "tile:breath")
    assert not alarm_of(driver).ringing
    driver.select("back", "menu", "settings", "section:talk", "help_setup", "urgent_phrases")
    for count, name in enumerate(URGENT, 1):
        driver.select("talk")
        words = driver.target(f"tile:{name}").label
        driver.select(f"tile:{name}")
        assert driver.screen == "help" and words in [text.text for text in driver.app.view.texts]
        driver.wait(lambda count=count: len(ntfy.shown) == count)
        assert ntfy.shown[-1][0].startswith(f"{words}\n") and words.isascii() == (language == "en")
    driver.close()
    assert alarm_of(launch(restarted=True)).words == words


def test_practice_and_other_tiles_of_the_first_page_do_not_call(launch):
    driver = launch(settings={"help.urgent_phrases": True})
    talker = driver.app.part(talker_of)
    thanks = next(tile for tile in talker.boards.find("phrases").tiles if tile.id == "thanks")
    thanks.urgent = True
    talker.use(thanks)
    talker.practice.add(id)
    talker.use(talker.boards.find("health").tiles[0])
    assert not alarm_of(driver).ringing


def test_an_urgent_phrase_is_known_when_it_is_reworded_or_imported_again(qt):
    assert Tile("suction", "Suction, please", urgent=True).is_emergency
    assert Tile("4f2a", "I need suction").is_emergency
    assert not Tile("suction", "Coffee, please").is_emergency


def test_the_urgent_phrases_of_boards_stored_in_version_1_call(launch):
    tile = {"id": "suction", "text": "I need suction", "built_in": True}
    boards = parse_boards({"boards": [{"id": "health", "text": "Health and pain", "tiles": [tile]}]})
    driver = launch(settings={"help.urgent_phrases": True})
    driver.app.part(talker_of).boards.all = boards
    driver.select("talk", "tile:suction")
    assert alarm_of(driver).words == "I need suction"


def test_an_alert_is_unlike_a_call_repeats_and_gives_way_to_one(room, driver, server):
    ntfy = Ntfy(server).pair(driver)
    alert = driver.app.part(CarerAlert)
    alert.begin("The eye tracker is not responding.")
    alert.begin("The eye tracker is not responding.")
    driver.wait(lambda: ntfy.shown and room.heard)
    ((words, priority),) = ntfy.shown
    assert words.startswith("The eye tracker") and "not a call for help" in words and priority == 4
    assert alert.active and driver.screen == "start" and not driver.shell.notices.alarming

    alert.message.pauses_ms = [10]
    alarm_of(driver).call()
    driver.wait(lambda: len(ntfy.shown) == 2)
    spin(200)
    assert alert.active and ntfy.shown[1:] == [(CALL, 5)]
    alarm_of(driver).stop()
    driver.wait(lambda: ntfy.shown.count((words, 4)) >= 3)
    alert.end()
    driver.wait(lambda: room.quiet_for(0.5))
    count = len(ntfy.shown)
    spin(200)
    assert not alert.active and len(ntfy.shown) == count

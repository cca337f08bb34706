"""A carer connects a phone through ntfy, of which a loopback server takes the place."""

import json
import logging
import re

import pytest
import segno
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.core.errors import InputError
from gazebrowser.features.help.phone import Phone
from gazebrowser.features.help.phone_address import Topic, server_address
from tests.support.calling import alarm_of
from tests.support.files import stored_bytes
from tests.support.phones import Ntfy
from tests.support.switch import SwitchUser

TO_SETUP = ("menu", "settings", "section:talk", "help_setup")


def write(driver, text):
    QTest.keyClicks(driver.app.window, text)
    QTest.keyClick(driver.app.window, Qt.Key.Key_Return)
    driver.app.refresh()


def shown_words(driver):
    return "\n".join(text.text for text in driver.app.view.texts)


def shown_topic(driver):
    return re.search(r"(?m)^(\w{4}-){3}\w{4}$", shown_words(driver))[0]


@pytest.mark.parametrize("by", ["mouse", "gaze", "switch"])
def test_a_phone_is_paired_and_its_topic_stays_secret(launch, server, home, monkeypatch, caplog, by):
    caplog.set_level(logging.INFO)
    monkeypatch.setenv("GAZEBROWSER_NTFY", server.origin)
    driver = launch(settings={"input.method": "switch"} if by == "switch" else {})
    choose = (
        SwitchUser(driver).choose if by == "switch" else {"mouse": driver.click, "gaze": driver.choose}[by]
    )
    driver.select(*TO_SETUP)
    choose("pair_phone")
    assert "“ntfy”" in shown_words(driver) and "pass through the service 127.0.0.1" in shown_words(driver)
    choose("continue")
    topic = shown_topic(driver)
    ntfy = Ntfy(server, topic)
    assert not server.requests and not driver.app.part(Phone).action
    choose("send_test")
    driver.target("it_rang")
    choose("it_rang")
    assert driver.screen == "help_setup"
    assert ntfy.shown == [("This is a test of the call for help. Nobody needs help.", 5)]
    assert topic not in json.dumps([driver.events, driver.markers, driver.app.settings.all(), caplog.text])
    driver.close()
    assert [path.name for path, data in stored_bytes(home).items() if topic.encode() in data] == [
        "surroundings.json"
    ]
    driver = launch()
    alarm_of(driver).call()
    driver.wait(lambda: len(ntfy.shown) == 2)


def test_the_code_on_the_screen_holds_the_link_to_the_carers_own_server(launch, server):
    driver = launch(settings={"look.theme": "dark"})
    driver.click(*TO_SETUP, "pair_phone", "ntfy_server", "edit", "clear")
    write(driver, f"{server.origin}/")
    driver.click("continue")
    link = f"ntfy://{server.origin.removeprefix('http://')}/{shown_topic(driver)}?secure=false"
    rows = [list(row) for row in segno.make_qr(link, error="m").matrix_iter()]
    rect = driver.app.view.painters[0].rect
    step = int(min(rect.width, rect.height) / len(rows))
    picture = driver.app.window.grab().toImage()
    offsets = [(at + 0.5 - len(rows) / 2) * step for at in range(len(rows))]
    seen = [
        [picture.pixelColor(int(rect.centre.x + x), int(rect.centre.y + y)).name() for x in offsets]
        for y in offsets
    ]
    assert seen == [["#000000" if dark else "#ffffff" for dark in row] for row in rows]


def test_a_webhook_stays_until_the_phone_has_rung_and_a_second_phone_gets_the_same_topic(
    driver, server, monkeypatch
):
    monkeypatch.setenv("GAZEBROWSER_NTFY", server.origin)
    phone = driver.app.part(Phone)
    phone.store(server.url("hook"))
    driver.click(*TO_SETUP, "pair_phone", "continue")
    ntfy = Ntfy(server, shown_topic(driver))
    ntfy.status = 500
    driver.click("send_test")
    driver.wait(lambda: "error 500" in shown_words(driver))
    assert not driver.find("it_rang")
    ntfy.status = 200
    driver.click("send_again")
    driver.target("it_rang")
    assert phone.action == server.url("hook")
    driver.click("it_rang", "pair_phone", "continue")
    assert phone.action == ntfy.topic.action and shown_topic(driver) == ntfy.topic.name
    driver.click("back", "unpair", "yes")
    assert not phone.action


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("+44 7700 900123", "Connect a phone"),
        ("(030) 12-34", "Connect a phone"),
        ("Anna", "notify.mobile_app"),
    ],
)
def test_a_phone_number_or_a_name_gets_fitting_advice(driver, text, advice):
    driver.click(*TO_SETUP, "phone")
    write(driver, text)
    assert advice in driver.shell.notices.current.text and not driver.app.part(Phone).action


def test_a_servers_address_is_tidied_or_refused():
    assert server_address("Ntfy.Example.org/") == "https://ntfy.example.org"
    for text in (
        "ftp://a.example",
        "a.example/topic",
        "http://",
        "a b",
        "http://[",
        "a.example:x",
        "me:pw@a.example",
    ):
        with pytest.raises(InputError, match="server's address"):
            server_address(text)


def test_topics_differ_and_survive_being_stored():
    topics = {Topic.new("http://127.0.0.1:1") for _ in range(100)}
    assert len(topics) == 100 and all(Topic.of_action(topic.action) == topic for topic in topics)

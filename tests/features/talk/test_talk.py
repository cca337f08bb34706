import json
import os
import shutil
import sys
import threading
import wave

import numpy as np
import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtGui import QImage
from PyQt6.QtTest import QTest

from gazebrowser.core.errors import InputError
from gazebrowser.features.talk.install import talker_of
from gazebrowser.screens.pictures import read_picture
from tests.support.files import stored_bytes


def write(driver, text):
    driver.wait_screen("keyboard")
    QTest.keyClicks(driver.app.window, text)
    QTest.keyClick(driver.app.window, Qt.Key.Key_Return)
    driver.app.refresh()


def heard(driver):
    """The length and loudness of each sound file that the voice makes."""
    sounds = []

    def measure(path):
        with wave.open(str(path)) as file:
            samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
            sounds.append((len(samples) / file.getframerate(), samples.std()))

    speech = driver.app.part(talker_of).speech
    speech.patience_ms = 20_000  # the computer may be busy with other tests
    speech.system.made.add(measure)
    return sounds


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_tiles_the_keyboard_and_a_page_are_really_spoken(driver, server):
    sounds = heard(driver)
    driver.choose("talk", "board:needs", "tile:drink")
    driver.wait(lambda: len(sounds) == 1)
    assert driver.app.view.texts[1].text == "I am thirsty"
    driver.app.settings.set("speech.rate_wpm", 80)
    driver.choose("tile:drink")
    driver.wait(lambda: len(sounds) == 2)
    driver.choose("back", "keyboard", "key:h", "key:i", "read_aloud")
    driver.wait(lambda: len(sounds) == 3)
    driver.wait(lambda: not driver.app.part(talker_of).speech.speaking)
    if driver.screen == "large_words":  # this computer has no speaker
        driver.choose("back")
    driver.choose("new_sentence")
    assert driver.app.screen.editor.text == ""
    driver.open(server.page("<p>Καλημέρα σε όλους"))
    driver.choose("page_tools", "read_aloud")
    driver.wait(lambda: len(sounds) == 4)
    assert all(seconds > 0.3 and loudness > 300 for seconds, loudness in sounds)
    assert sounds[1][0] > 1.4 * sounds[0][0]


def test_a_hung_engine_leaves_the_app_answering_and_the_words_large(driver):
    speech = driver.app.part(talker_of).speech
    speech.system.command = [sys.executable, "-c", "import time; time.sleep(600)"]
    driver.choose("talk", "say_yes")
    size = driver.app.view.texts[1].size
    place = driver.target("keyboard").rect
    driver.choose("stop_speaking")
    assert not speech.speaking
    speech.patience_ms = 200
    driver.choose("say_no", "board:health")
    assert "no voice" in driver.wait(lambda: driver.shell.notices.current).text
    driver.wait(lambda: driver.app.view.texts[1].size > size)
    assert driver.app.view.texts[1].text == "No"
    driver.choose("back")
    assert driver.target("keyboard").rect == place
    driver.choose("keyboard", "key:h", "key:i", "read_aloud")
    driver.wait_screen("large_words")
    assert [(text.text.lower(), text.size) for text in driver.app.view.texts] == [("hi", 6)]


def test_home_assistant_is_set_up_by_a_carer_and_its_answers_are_shown(launch, server, home):
    calls = []
    status = [200]
    state = [None]
    release = threading.Event()

    def service(handler):
        calls.append(handler.headers["Authorization"])
        release.wait(20) if status[0] is None else handler.reply(b"[]", status[0], Location="/elsewhere")

    server.routes["/api/services/light/turn_on"] = service
    server.routes["/api/states/light.bed"] = lambda handler: handler.reply(*state[0])
    driver = launch()
    driver.choose("menu", "settings", "section:talk", "home_assistant")
    assert driver.screen == "settings_page"
    driver.click("home_assistant", "edit", "clear")
    write(driver, server.origin)
    write(driver, "s3cr3tt0ken")
    driver.click("edit_boards", "board:surroundings", "tiles", "tile:light_on", "switches")
    write(driver, "light.turn_on light.bed")
    driver.shell.visit("gazebrowser://talk")
    driver.choose("board:surroundings")
    for status[0], state[0], words in [
        (200, (b'{"state": "on"}', 200), "Done"),
        (200, (b'{"message": "Entity not found."}', 404), "has no light.bed"),
        (200, (b'{"state": "unavailable"}', 200), "light.bed is unavailable"),
        (401, None, "refused the token"),
        (302, None, "error 302"),
        (None, None, "in time"),
    ]:
        driver.app.part(talker_of).home.patience_ms = 20_000 if status[0] else 300
        driver.choose("tile:light_on")
        driver.wait(
            lambda words=words: driver.shell.notices.current and words in driver.shell.notices.current.text
        )
    release.set()
    assert set(calls) == {"Bearer s3cr3tt0ken"}
    assert {(path, body) for path, body in server.requests if body} == {
        ("/api/services/light/turn_on", b'{"entity_id": "light.bed"}')
    }
    assert "s3cr3t" not in json.dumps([driver.events, driver.markers, driver.app.settings.all()])
    assert [path.name for path, data in stored_bytes(home).items() if b"s3cr3t" in data] == [
        "surroundings.json"
    ]


def test_a_carer_edits_the_boards(launch, tmp_path):
    (tmp_path / "Οικογένεια.txt").write_bytes(
        "Πού είναι η Μαρία;\r\nΕυχαριστώ, είμαι καλά\r\n".encode("cp1253")
    )
    picture = QImage(900, 700, QImage.Format.Format_RGB32)
    picture.fill(0x336699)
    picture.save(str(tmp_path / "cat.png"))
    driver = launch(settings={"folders.downloads": str(tmp_path)})
    driver.click(
        "menu",
        "settings",
        "section:talk",
        "edit_boards",
        "load_list",
        "Downloads",
        "Οικογένεια.txt",
        "ok",
    )
    driver.click("Οικογένεια", "earlier", "tiles", "add")
    write(driver, "Feed the cat")
    driver.click(
        "Feed the cat",
        "picture",
        "Downloads",
        "cat.png",
        "ok",
        "back",
        "back",
        "back",
        "board:rooms",
        "remove",
        "yes",
    )
    driver.close()
    driver = launch("gazebrowser://talk")
    labels = [t.label for t in driver.app.scene.targets if t.id.startswith("board:")]
    assert (labels[3], labels[-2:]) == ("Surroundings", ["Οικογένεια", "Small talk"])
    driver.choose("Οικογένεια")
    tiles = [button for button in driver.app.view.buttons if button.id.startswith("tile:")]
    assert [tile.label for tile in tiles] == ["Πού είναι η Μαρία;", "Ευχαριστώ, είμαι καλά", "Feed the cat"]
    assert tiles[2].picture.width() == 400
    os.truncate(tmp_path / "cat.png", 50_000_000)
    with pytest.raises(InputError, match="40 MB"):
        read_picture(tmp_path / "cat.png", 600)

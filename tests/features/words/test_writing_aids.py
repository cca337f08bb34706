"""Gliding, capitals, said sentences, and the language model's manners, in the real window."""

import json
import random
import shutil
import subprocess
import sys

import numpy as np
import psutil
import pytest
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtTest import QTest

from gazebrowser.features.talk.install import talker_of
from gazebrowser.profile.model_store import StoredModel
from gazebrowser.text.prediction import load_lexicon
from tests.support.writing import glide, letter_place, open_keyboard, settle

GLIDING = {"writing.gliding": True}


def suggestions(driver):
    return [target.text for target in driver.app.scene.targets if target.kind == "word"]


def take(driver, letters, word):
    """The word is where the eye has landed, and the same look takes it."""
    assert glide(driver, letters)[0] == word
    assert driver.dwell(driver.target(f"word:{word}").rect.centre).target.text == word


def glide_into_a_page(driver, server):
    driver.open(server.page("<textarea aria-label=Letter rows=4 cols=50></textarea>"))
    driver.choose("Letter")
    driver.wait_screen("keyboard")
    for letters, word in (
        ("i", "I"),
        ("would", "would"),
        ("like", "like"),
        ("some", "some"),
        ("cofe", "coffee"),
    ):
        take(driver, letters, word)
    driver.choose("key:.")
    take(driver, "please", "Please")
    driver.choose("ok")
    driver.wait_js("document.querySelector('textarea').value == 'I would like some coffee. Please'")


def test_a_sentence_is_glided_into_a_page(launch, server):
    glide_into_a_page(launch(settings=GLIDING), server)


def test_a_wrong_word_goes_in_one_selection_and_a_name_is_spelled(launch):
    driver = launch(settings=GLIDING)
    editor = open_keyboard(driver, text="go ").editor
    take(driver, "to", "to")
    driver.choose("instead:too")
    assert editor.text == "go too "
    driver.choose("delete_word", "spell", "key:z", "key:q", "key:space")
    assert editor.text == "go zq " and driver.find("spell") and not driver.find("key:z")
    place = QPoint(*map(round, letter_place(driver, "x")))
    driver.now += 1
    QTest.mouseClick(driver.app.window.canvas, Qt.MouseButton.LeftButton, pos=place)
    assert editor.text == "go zq x"


def test_looking_around_types_nothing(launch):
    driver = launch(settings=GLIDING)
    chance = random.Random(0)
    editor = open_keyboard(driver).editor
    bounds = driver.app.scene.bounds
    for _ in range(25):
        driver.look(letter_place(driver, chance.choice("qwertyuiopasdfghjklzxcvbnm")), chance.uniform(0.1, 3))
        driver.look(
            (chance.uniform(0, bounds.width), chance.uniform(0, bounds.height)), chance.uniform(0.1, 0.4)
        )
        driver.look(chance.choice([None, (bounds.width / 2, 120)]), chance.choice([0, 1]))
    assert editor.text == "" and driver.selections == []


def test_a_look_away_drops_a_path_and_secrets_are_never_glided(launch):
    driver = launch(settings=GLIDING)
    open_keyboard(driver)
    for letter in "zebr":
        driver.look(letter_place(driver, letter), 0.2)
    driver.look(None, 0.5)
    assert glide(driver, "house")[0] == "house"
    for request in ({"secret": True}, {"purpose": "email"}):
        open_keyboard(driver, **request)
        assert driver.find("key:z") and not driver.find("spell")
    driver.app.settings.set("input.method", "switch")
    open_keyboard(driver)
    assert driver.find("key:z") and not driver.find("spell")


@pytest.mark.parametrize(
    ("request_", "written"),
    [
        ({}, "so I did. No"),
        ({"secret": True}, None),
        ({"purpose": "address"}, None),
        ({"purpose": "code"}, None),
    ],
)
def test_capitals_come_only_in_prose(driver, request_, written):
    editor = open_keyboard(driver, **request_).editor
    for key in "so i did. no":
        driver.select("key:space" if key == " " else f"key:{key}")
    assert editor.text == (written or "so i did. no")


def test_talk_offers_what_was_said_until_it_is_forgotten(launch):
    driver = launch("gazebrowser://talk")
    driver.app.part(talker_of).speech.say = lambda *_: None
    driver.select("keyboard", "shift", "key:x")
    assert driver.app.screen.editor.text == "x"  # Shift turned the first capital down
    driver.app.screen.editor.set_text("Please water the orchids")
    driver.select("read_aloud")
    driver.close()
    driver = launch("gazebrowser://talk")
    driver.select("keyboard", "key:p", "word:Please water the orchids")
    assert driver.app.screen.editor.finished_text == "Please water the orchids"
    driver.app.profile.words.remove("orchids")
    driver.select("new_sentence", "key:p")
    assert "Please water the orchids" not in suggestions(driver)


class HeldModel:
    """Sure of one word, once it may answer."""

    language = "en"
    ended = False
    failed = False

    def __init__(self):
        lexicon = load_lexicon("en").result()
        self.answer = np.zeros((2, len(lexicon.words)), np.float32)
        self.answer[1, lexicon.index["lisbon"]] = 1
        self.answers = False
        self.asked = []

    def chances(self, before, patience_s=0):
        self.asked.append(before)
        return self.answer if self.answers else None

    def close(self):
        pass


@pytest.fixture
def held_model(driver, monkeypatch):
    monkeypatch.setattr(
        "gazebrowser.screens.writing.stored_model", lambda name: StoredModel(name, "words", ["en"], "", "")
    )
    driver.shell.writing.model = HeldModel()
    return driver.shell.writing.model


@pytest.mark.parametrize(
    ("looks_at", "seconds", "changes"), [(None, 0.1, True), (None, 0.5, False), ("word:the", 0.1, False)]
)
def test_the_models_answer_never_replaces_what_may_be_being_chosen(
    driver, held_model, looks_at, seconds, changes
):
    open_keyboard(driver, text="we went to ")
    counted = suggestions(driver)
    driver.look(looks_at and driver.target(looks_at).rect.centre, seconds)
    held_model.answers = True
    if changes:
        driver.wait(lambda: suggestions(driver)[0] == "Lisbon")
    else:
        driver.app.refresh()
        assert suggestions(driver) == counted
        driver.select("key:l")
        assert suggestions(driver)[0] == "Lisbon" and driver.find("key:i").prior > 10


def test_secrets_and_codes_never_reach_the_model(driver, held_model):
    for request in ({"secret": True}, {"purpose": "code"}, {"purpose": "email"}, {"purpose": "number"}):
        open_keyboard(driver, text="open sesame ", **request)
    assert held_model.asked == []
    open_keyboard(driver, text="hello ")
    assert set(held_model.asked) == {"hello "}


def test_the_real_model_reads_the_sentence_and_its_end_is_survived(real_models, launch, server):
    driver = launch(settings=GLIDING)
    glide_into_a_page(driver, server)
    driver.app.settings.set("writing.gliding", False)
    open_keyboard(driver, text="She brushed her teeth and went to ")
    assert "bed" in suggestions(driver)[:2]
    open_keyboard(driver, text="A long story. " * 200 + "The capital of France is ")
    assert "Paris" in suggestions(driver)
    psutil.Process(driver.shell.writing.model.process_id).kill()
    open_keyboard(driver, text="thank ")
    driver.select("key:y")
    settle(driver)
    assert suggestions(driver) and "suggestions have stopped" in driver.shell.notices.current.text


@pytest.mark.skipif(
    not (shutil.which("pulseaudio") and shutil.which("espeak-ng")), reason="needs PulseAudio and eSpeak"
)
def test_the_real_voice_speaks_into_a_sink(real_models):
    """In a process of its own, since Qt keeps the first sound server that it meets."""
    printed = subprocess.check_output(
        [sys.executable, "-m", "tests.benchmarks", "speaking", "--times=1", "--no-faults", "--json"]
    )
    natural, system = (json.loads(printed)[name] for name in ("natural", "system"))
    assert natural["by_piper"] and not system["by_piper"]
    assert 1 < natural["shortest_speech_s"] < 10

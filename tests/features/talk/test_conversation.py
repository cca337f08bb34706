"""Talk's keyboard, its history, and the boards, in the real window."""

import json
import subprocess
import wave

import numpy as np
import pytest

from gazebrowser.devices.loudspeaker import loudspeaker
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.obf_import import read_boards
from tests.features.talk.test_talk import write
from tests.support.sound import pactl
from tests.support.writing import settle


@pytest.fixture
def talker(driver):
    """It notes what the voice is given, as (text, recording)."""
    talker = driver.app.part(talker_of)
    talker.spoken = []
    talker.speech.say = lambda text, _done=None, recording=None: talker.spoken.append((text, recording))
    return talker


def start_typing(driver, text):
    driver.select("talk", "keyboard")
    settle(driver)
    driver.select(*(f"key:{'space' if letter == ' ' else letter}" for letter in text))


def test_yes_and_a_remark_leave_the_sentence_and_speaking_ends_it(driver, talker):
    start_typing(driver, "tea")
    driver.choose("say_yes", "remark:0")
    assert driver.app.screen.editor.text == "Tea"
    driver.choose("read_aloud")
    assert [text for text, _ in talker.spoken] == ["Yes", "Please wait, I am writing", "Tea"]
    assert driver.app.screen.editor.text == ""
    driver.choose("said", "said:0")
    assert talker.spoken[-1][0] == "Tea"
    assert [one.text for one in talker.history.said] == ["Tea"]


def test_the_two_step_keyboard_keeps_yes_and_a_remark_at_every_step(driver, talker):
    driver.app.settings.set("dwell.keyboard", "two_steps")
    driver.select("talk", "keyboard")
    driver.choose("keys:0", "key:a", "say_yes", "keys:0", "remark:0", "key:h", "say_no")
    assert driver.app.screen.editor.text == "Ah"
    assert [text for text, _ in talker.spoken] == ["Yes", "Please wait, I am writing", "No"]
    assert driver.find("say_no").rect.area == pytest.approx(driver.find("keys:0").rect.area, rel=0.02)


def test_a_suggestion_after_a_typed_sign_brings_its_space_and_capital(driver, talker):
    start_typing(driver, "no.")
    settle(driver)
    word = next(target for target in driver.app.scene.targets if target.kind == "word")
    assert word.text.istitle()
    assert driver.find("key:space").prior > 10
    driver.select(word.id)
    assert driver.app.screen.editor.text == f"No. {word.text} "
    after_word = driver.find("key:,").prior
    driver.select("key:a", "key:space")
    assert after_word > 1 > driver.find("key:,").prior


def test_what_was_said_is_changed_and_made_a_tile(driver, talker):
    talker.say("Tom has the key")
    driver.select("talk", "said", "more", "said:0", "make_tile", "said:0", "change")
    assert driver.app.screen.editor.text == "Tom has the key"
    assert [tile.words for tile in talker.boards.find("own_phrases").tiles] == ["Tom has the key"]


@pytest.mark.parametrize("typed", ["i need suc", "ins", "suct"])
def test_a_tile_is_suggested_by_its_start_its_initials_or_a_word_within(driver, talker, typed):
    start_typing(driver, typed)
    driver.select("word:I need suction", "read_aloud")
    assert talker.spoken == [("I need suction", None)]


def test_an_abbreviation_is_defined_and_offered(driver, talker):
    driver.shell.addresses["settings"]()
    driver.select("Talk and call for help", "abbreviations", "add")
    write(driver, "hru")
    write(driver, "How are you, dear?")
    driver.shell.home()
    start_typing(driver, "hru")
    driver.select("word:How are you, dear?")
    assert driver.app.screen.editor.finished_text == "How are you, dear?"


def test_a_carer_adds_a_phrase_with_its_symbol_in_three_clicks(driver, talker):
    driver.select("talk", "board:phrases")
    driver.click("add_phrase")
    driver.app.screen.editor.set_text("Please feed the dog")
    driver.click("ok", "symbol:1F415")
    tile = talker.boards.find("phrases").tiles[-1]
    assert (tile.words, tile.symbol) == ("Please feed the dog", "1F415")
    assert next(one for one in driver.app.view.buttons if one.id == f"tile:{tile.id}").picture


def test_an_imported_board_builds_a_sentence(driver, talker, tmp_path):
    buttons = [
        {"id": "1", "label": "I"},
        {"id": "2", "label": "want"},
        {"id": "3", "label": "tea"},
        {"id": "4", "label": "t", "action": "+t"},
        {"id": "5", "label": "o", "action": "+o"},
        {"id": "6", "label": "Delete last", "action": ":backspace"},
        {"id": "7", "label": "Say", "action": ":speak"},
    ]
    (tmp_path / "core.obf").write_text(json.dumps({"name": "Core", "buttons": buttons}))
    imported = read_boards(tmp_path / "core.obf", "en")
    assert not imported.remarks
    talker.boards.all[:0] = imported.boards
    driver.select(
        "talk", "Core", "I", "want", "tea", "Delete last", "t", "o", "sentence_clear", "sentence_back"
    )
    assert driver.app.view.texts[0].text == "I want to"
    driver.select("Say")
    assert talker.spoken[-1][0] == "I want to"
    assert [one.text for one in talker.history.said] == ["I want to"]
    assert not driver.find("sentence_speak")


def tone_file(path, seconds):
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, 16_000, 0, "NONE", ""))
        file.writeframes((3000 * np.sin(np.arange(16_000 * seconds) / 6)).astype("<i2").tobytes())
    return path


def test_a_message_is_banked_and_plays_when_its_words_are_typed(room, driver, talker, tmp_path):
    pactl("load-module module-remap-source master=room.monitor source_name=microphone")
    pactl("set-default-source microphone")
    driver.select("talk", "board:phrases", "add_phrase")
    write(driver, "Night")
    driver.select("record", "start")
    microphone = driver.app.screen._microphone
    driver.wait(lambda: microphone.seconds > 0.2)
    driver.select("stop")
    assert "Nothing was heard" in driver.app.screen.body()
    driver.select("start")
    microphone = driver.app.screen._microphone
    with subprocess.Popen(["paplay", tone_file(tmp_path / "tone.wav", 60)]) as voice:
        try:
            driver.wait(lambda: sum(map(bool, microphone.samples)) > 40_000)
        finally:
            voice.kill()
    driver.select("stop", "keep")
    driver.shell.home()
    start_typing(driver, "night")
    driver.select("read_aloud")
    with wave.open(str(talker.spoken[-1][1])) as file:
        assert np.frombuffer(file.readframes(10**7), "<i2").max() > 20_000


def test_without_a_microphone_the_screen_says_so(driver, talker, monkeypatch, tmp_path):
    monkeypatch.setenv("PULSE_SERVER", f"unix:{tmp_path}/none")
    driver.select("talk", "board:phrases", "add_phrase")
    write(driver, "Night")
    driver.select("record", "start")
    driver.wait(lambda: "does not answer" in driver.app.screen.body())
    driver.wait(lambda: driver.find("start"))


def test_speech_has_its_own_speaker_and_falls_back_when_that_is_unplugged(room, driver, tmp_path):
    def play():
        ended = []
        speech.say("Hello", ended.append, tone_file(tmp_path / "tone.wav", 0.3))
        assert driver.wait(lambda: ended) == [True]

    speech = driver.app.part(talker_of).speech
    speech.patience_ms = 20_000
    pactl("load-module module-null-sink sink_name=chair sink_properties=device.description=Chair")
    pactl("set-default-sink room")
    loudspeaker().prepare()
    driver.wait(lambda: "Chair" in loudspeaker().devices)
    driver.app.settings.set("speech.output", "Chair")
    play()
    assert not room.heard
    driver.app.settings.set("speech.output", "Gone")
    play()
    driver.wait(lambda: room.heard)


def test_the_voice_gets_pronunciations_and_signs_as_words(driver):
    talker = driver.app.part(talker_of)
    jobs = []
    talker.speech.system.say = lambda pieces, _ended: jobs.extend(pieces)
    talker.shortcuts.set_pronunciation("Siobhan", "Shivawn")
    talker.say("Siobhan, give 50 μg if it is < 90.")
    assert [(job["text"], job["language"]) for job in jobs] == [
        ("Shivawn, give 50 micrograms if it is less than 90.", "en")
    ]
    assert talker.said[-1].startswith("Siobhan")

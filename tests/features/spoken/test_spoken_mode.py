"""The spoken mode in the real window. The simulated person knows only what is said."""

import re

import pytest
from PyQt6.QtCore import Qt

from gazebrowser.core.sides import Side
from gazebrowser.features.spoken.controller import SpokenMode
from gazebrowser.features.spoken.rules.dialogue import KNOWN
from gazebrowser.features.talk.install import talker_of
from tests.support.calling import alarm_of
from tests.support.imagery import ImageryUser
from tests.support.switch import tap

URL = "gazebrowser://spoken"
KEYS = (Qt.Key.Key_Space, Qt.Key.Key_Return)
METHODS = {
    "one switch": {"input.method": "switch"},
    "two switches": {"input.method": "imagery", "imagery.source": "switches"},
}


class Listener:
    """Says yes to the questions in `wants`, and to the known ones that are true."""

    def __init__(self, driver, command=None):
        self.driver = driver
        self.mode = driver.app.part(SpokenMode)
        self.command = command or (lambda side: tap(driver, KEYS[side]))
        self.heard = []
        self.wants = set(KNOWN[True])
        self.has_speaker = True
        self._question = ""
        self._done = None
        self.mode.speech.say = self._hear
        driver.app.part(talker_of).speech.say = lambda text, *_: self.heard.append(text)
        driver.shell.visit(URL)
        self.wait(1)

    def _hear(self, text, done=lambda _: None):
        self.heard.append(text)
        self._done = done
        if text.endswith("?"):
            self._question = text

    def wait(self, seconds=0.1):
        """Lets whatever is being said end."""
        for _ in range(5):
            done, self._done = self._done, None
            if done:
                done(self.has_speaker)
            self.mode.tick()
            if not self._done:
                break
        self.driver.now += seconds
        self.mode.tick()
        self.driver.app.refresh()

    def wake(self):
        for turn in range(3):
            self.command(Side(turn % 2 if len(self.mode.source.means.names) == 2 else 0))

    def ask(self, question):
        self._question = question
        self.driver.click("ask")

    def answer(self, until):
        for _ in range(200):
            self.wait(0)
            if until():
                return
            says_yes = self._question in self.wants
            if both := re.fullmatch(r"Yes: (.+)\. No: (.+)\.", self.heard[-1]):
                self.command(Side(self.mode.source.means.names.index(both[1 if says_yes else 2])))
            elif self.heard[-1] == ("Yes" if says_yes else "No"):
                self.command(Side.LEFT)
            else:
                self.wait(3)
        raise AssertionError(self.heard[-5:])


@pytest.mark.parametrize("method", METHODS)
def test_a_carers_question_an_urgent_phrase_and_the_way_out(launch, method):
    driver = launch(settings={**METHODS[method], "help.urgent_phrases": True})
    person = Listener(driver)
    assert "To call for help" in person.heard[0] and not driver.find("ask")
    driver.click("check")
    person.answer(lambda: driver.find("ask"))
    person.wants.add("Are you warm enough?")
    for question, answer in (("Are you warm enough?", "yes"), ("Is it too loud?", "no")):
        person.ask(question)
        person.answer(lambda: driver.find("ask"))
        assert re.fullmatch(rf"The answer is {answer}\. I am 9\d% sure\.", person.heard[-1])
        assert driver.app.view.texts[0].text == person.heard[-1]
    told = [event for event in driver.events if event["event"] == "spoken_answer"]
    assert [(one["topic"], one["answer"]) for one in told[2:]] == [("question", "yes"), ("question", "no")]

    person.wants.add("Do you want to say: I need suction?")
    person.wake()
    person.answer(lambda: alarm_of(driver).ringing)
    assert alarm_of(driver).words == "I need suction" == person.heard[-1]
    person.wait()
    for _ in range(12):  # nothing is chosen on the screen of the call, which the person cannot see
        tap(driver)
        driver.app.input.tick()
    assert {one.method for one in driver.selections} == {"mouse"} and not driver.app.input.marks
    driver.click("answered")
    person.wait()
    person.wait()
    person.wants = {"Do you want to end the spoken mode, and use the screen?"}
    person.wake()
    person.answer(lambda: person.heard[-1] == "The spoken mode has ended.")
    driver.wait(lambda: not person.mode.is_on and driver.find("start"))


def test_help_by_imagery_and_a_lost_headset_is_said(launch):
    user = ImageryUser(launch, settings={"imagery.smoothing": 0.85, "imagery.between_s": 1})
    user.skip_calibration()
    person = Listener(user.driver, user.command)
    person.wants.add("Do you want to call for help?")
    person.wake()
    person.answer(lambda: alarm_of(user.driver).ringing)
    user.driver.click("answered")
    user.driver.now += 3
    user.driver.wait(lambda: person.wait() or "not responding" in person.heard[-1])
    assert not user.driver.find("check")


def test_it_comes_back_after_a_crash_and_calls_if_it_cannot_speak_when_asked(launch):
    driver = launch(URL, METHODS["one switch"])
    stored = (driver.app.profile.folder / "spoken-mode.json").read_bytes()
    driver.close()
    (driver.app.profile.folder / "spoken-mode.json").write_bytes(stored)
    driver = launch(settings=METHODS["one switch"], restarted=True)
    assert driver.app.screen.name == "spoken" and driver.app.part(SpokenMode).is_on
    person = Listener(driver)
    person.has_speaker = False
    person.wake()
    for _ in range(4):
        tap(driver)  # a press after words that were not heard is no vote
        person.wait(6)
    assert alarm_of(driver).ringing and not any(one["event"] == "spoken_answer" for one in driver.events)

"""The first run ends with a link opened, a word said and a practice call, even after a wrong answer."""

import sys

import pypdfium2
import pytest
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtTest import QTest

from gazebrowser.devices.speech import Speech
from gazebrowser.features.first_run.bedside_sheet import sheet_pdf
from gazebrowser.features.game.lessons import LONGEST_LESSON_S, Lesson, Lessons
from gazebrowser.features.help.alarm import Alarm, Bell
from gazebrowser.features.help.phone import RepeatedMessage


@pytest.fixture
def heard(monkeypatch):
    """All that reaches the room or a phone."""
    heard = []
    monkeypatch.setattr(Speech, "say", lambda _, text, done, recording: (heard.append(text), done(True)))
    monkeypatch.setattr(Bell, "ring", lambda _: heard.append("BELL"))
    monkeypatch.setattr(RepeatedMessage, "start", lambda *_: heard.append("PHONE"))
    return heard


def text_of(pdf):
    (page,) = pypdfium2.PdfDocument(pdf)
    return " ".join(page.get_textpage().get_text_range().split())


def click_on_the_page(driver, label):
    window = driver.app.window
    place = QPoint(*map(round, driver.target(label).rect.centre))
    widget = window.childAt(place)
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=widget.mapFrom(window, place))


def test_a_link_a_word_and_a_practice_call_take_at_most_15_clicks(launch, heard, tmp_path, monkeypatch):
    driver = launch(greets=True, settings={"folders.downloads": str(tmp_path)})
    clicks = []
    real_click = QTest.mouseClick
    monkeypatch.setattr(
        QTest, "mouseClick", lambda *given, **named: clicks.append(real_click(*given, **named))
    )
    driver.click("choice:en", "continue", "choice:dwell", "choice:device:pointer", "continue")
    driver.click("continue", "continue", "start_lessons")
    click_on_the_page(driver, "The lighthouse")
    driver.wait(lambda: Lesson.LINK in driver.app.part(Lessons).passed)
    driver.now += 3
    driver.wait_screen("lesson")
    driver.click("talk", "say_yes")
    driver.wait_screen("lesson")
    driver.click("talk", "help")
    assert driver.screen == "practice_call"
    assert len(clicks) == 13  # a gaze calibration adds two
    assert heard == ["Hello. This is my voice.", "Yes", "That was a practice call. Nobody needs help."]

    driver.click("continue")
    driver.wait_screen("setup_ready")
    assert "has opened a link" in driver.app.screen.message()
    driver.click("bedside_sheet")
    assert str(tmp_path / "bedside-sheet.pdf") in driver.app.screen.body()
    assert "Keep looking at “Talk”" in text_of(tmp_path / "bedside-sheet.pdf")
    driver.click("ok", "browse", "talk", "help")
    assert driver.screen == "help" and heard[-2:] == ["PHONE", "BELL"]
    assert [tab.at_start for tab in driver.browser.tabs] == [True]


def test_a_missing_device_is_told_plainly_and_a_switch_must_be_pressed(launch, heard, monkeypatch):
    monkeypatch.setitem(sys.modules, "tobii_research", None)
    driver = launch(greets=True)
    driver.click("continue", "continue", "choice:dwell", "choice:device:tobii")
    driver.wait(lambda: driver.find("Continue anyway") and driver.app.screen.verdict.state == "failing")
    advice = driver.app.screen.verdict.advice
    assert "Mouse pointer" in advice and "Python" not in advice and "pip" not in advice
    driver.click(
        "other_device", "choice:device:pointer", "back", "back", "choice:switch", "choice:device:key:enter"
    )
    QTest.keyClick(driver.app.window, Qt.Key.Key_Space)
    assert driver.app.screen._check.running.verdict().state == "waiting"
    QTest.keyClick(driver.app.window, Qt.Key.Key_Return)
    driver.wait(lambda: driver.app.screen.verdict.state == "working")
    driver.click("continue", "continue", "continue", "start_lessons")
    assert driver.app.settings["input.method"] == "switch"
    driver.target("The lighthouse")
    driver.wait(lambda: driver.app.part(Lessons)._saw_page)
    driver.select("back", "skip_lesson")
    assert "Hold the switch down for 3 s" in driver.app.screen.body()
    driver.select("skip_lesson")
    assert driver.screen == "setup_ready" and "still to do" in driver.app.screen.message()


def test_the_game_teaches_the_call_and_a_call_that_is_meant_is_real(driver, heard):
    alarm = driver.app.part(Alarm)

    def begin():
        alarm.stop()
        driver.shell.resume()
        driver.shell.visit("gazebrowser://training")
        driver.select("lessons")

    begin()
    talk = driver.target("talk").rect.centre
    driver.glance_away()
    driver.look(talk, 15)  # the learner goes on staring
    assert driver.screen == "practice_call" and "BELL" not in heard and "PHONE" not in heard
    driver.select("real_call")
    assert alarm.ringing
    driver.app.part(Lessons).tick()
    driver.click("answered")
    driver.select("back")  # out of Talk
    driver.wait_screen("training")  # and not the lesson, which says that no alarm rings

    begin()
    driver.select("pause", "help")
    assert alarm.ringing

    begin()
    driver.now += LONGEST_LESSON_S + 1
    driver.wait_screen("training")
    driver.select("talk", "help")
    assert alarm.ringing


def test_the_sheet_is_one_page_with_the_persons_own_way_of_calling(driver):
    app = driver.app
    methods = app.declared.input_methods
    app.shell.person_name = lambda: "<b>Ada</b> & Co"
    app.settings.set("switch.hold_s", 4.5)
    text = text_of(sheet_pdf(app, methods["switch"]))
    assert "<b>Ada</b> & Co" in text and "down for 4.5 s" in text and "phone" not in text
    app.settings.set("switch.first", "blink")
    assert "lights up, and press again" in text_of(sheet_pdf(app, methods["switch"]))
    for language, word in (("de", "Hilfe rufen"), ("el", "Κλήση"), ("he", "לעזרה")):
        app.settings.set("language", language)
        assert word in text_of(sheet_pdf(app, methods["hybrid"]))

"""The real command under a window manager, with real X input, while other programs come and go."""

import time
from contextlib import contextmanager, suppress

import psutil
import pytest

from gazebrowser.core.diagnostics import read_log
from gazebrowser.profile.folders import profile_folder
from gazebrowser.selection.held_switch import SAME_PRESS_S
from tests.support import desktop
from tests.support.desktop import active_title, managed_desktop, other_program, xdotool
from tests.support.process import Running, look_at, until
from tests.support.senders import Eyes

pytestmark = pytest.mark.skipif(not desktop.IS_AVAILABLE, reason="needs Xvfb, Openbox and xdotool")
# With two switches nothing moves by itself, so the same presses always choose the same.
SCANNING = ("--input", "switch", "--set", "switch.second=key:enter", "switch.hold_s=1.5", "switch.ignore_s=0")


def logged(words):
    return sum(words in line for line in read_log(profile_folder("default")))


@contextmanager
def browser(*arguments):
    with managed_desktop(), Running(*arguments) as app:
        app.listen()
        until(lambda: app.find(id="talk") and logged("The window system is being followed"))
        yield app


def screen_of(app):
    app.find()
    return app.scene["screen"]


def hold_until_it_calls(app, down=("keydown", "space"), up=("keyup", "space")):
    before = len(app.selections)
    xdotool(*down)
    try:
        until(lambda: screen_of(app) == "help", 15)
    finally:
        xdotool(*up)
    time.sleep(4 * SAME_PRESS_S)  # a shorter gap before the next press would be a bouncing contact
    assert app.selections[before:] == ["help"]
    until(lambda: active_title() == "GazeBrowser")
    xdotool("key", "x")
    until(lambda: screen_of(app) != "help")


def press_until_something_is_chosen(app, press=("key", "space")):
    def pressed():
        xdotool(*press)
        time.sleep(0.15)
        app.find()
        return len(app.selections) > before

    before = len(app.selections)
    until(pressed, 15)


def test_a_key_switch_works_beside_the_focus_and_reaches_no_other_program():
    with browser("--windowed", *SCANNING) as app, other_program(0, 0, 40, 20) as other:
        until(lambda: active_title() == "Other program" and logged("Withholding the switches"))
        press_until_something_is_chosen(app)
        assert active_title() == "Other program"
        hold_until_it_calls(app)
        assert other.heard == []
        for _ in range(3):  # X's auto-repeat is on
            hold_until_it_calls(app)


def test_a_mouse_switch_works_over_another_program():
    arguments = ("--windowed", *SCANNING, "switch.first=mouse:right")
    with managed_desktop():
        xdotool("mousemove", 20, 30)
        with Running(*arguments) as app, other_program(0, 0, 60, 20) as other:
            app.listen()
            until(lambda: app.find(id="talk") and logged("Withholding the switches"))
            press_until_something_is_chosen(app, ("click", 3))
            hold_until_it_calls(app, ("mousedown", 3), ("mouseup", 3))
            assert other.heard == []


def test_the_browser_comes_back_but_not_over_a_carer_whose_typing_is_their_own():
    with browser(*SCANNING) as app, other_program() as other:
        until(lambda: logged("Coming to the front") and active_title() == "GazeBrowser")
        until(lambda: logged("The window is uncovered"))
        xdotool("key", "shift")
        other.activate()
        until(lambda: logged("The window is covered") == 2 and active_title() == "Other program")
        xdotool("type", "--delay", 250, "a b  c   d")
        until(lambda: len(other.heard) == 10)
        assert "".join(other.heard).replace("space", " ") == "a b  c   d"
        assert active_title() == "Other program" and screen_of(app) == "start" and not app.selections
        hold_until_it_calls(app)


def test_a_person_who_cannot_hold_the_switch_gets_the_browser_back_from_a_carer():
    with browser(*SCANNING, "switch.hold_s=0") as app:
        xdotool("key", "shift")
        with other_program():
            until(lambda: logged("The window is covered") and active_title() == "Other program")
            xdotool("key", "--delay", 1200, "space", "space", "space")
            until(lambda: active_title() == "GazeBrowser")
            assert screen_of(app) == "start" and not app.selections


def test_a_mouse_left_on_another_window_over_talk_calls_nobody():
    with browser("--set", "dwell.button_s=0.6") as app:
        xdotool("key", "shift")
        with other_program():
            until(lambda: logged("The call for help is shown over"))
            look_at(app.find(id="talk"), lambda x, y: xdotool("mousemove", round(x), round(y)))
            time.sleep(2)  # three dwells
        until(lambda: logged("The window is uncovered"))
        time.sleep(1)
        assert screen_of(app) == "start" and not app.selections


def test_gaze_chooses_nothing_that_is_covered_but_can_call():
    with Eyes() as eyes, browser("--gaze", "lsl:Eyes", "--set", "dwell.button_s=0.4") as app:
        with other_program(kind="overlay"):
            app.press(app.find(id="menu"), eyes.look)
            app.press(until(lambda: app.find(id="back")), eyes.look)
        xdotool("key", "shift")
        with other_program():
            until(lambda: logged("The call for help is shown over"))
            look_at(until(lambda: app.find(id="menu")), eyes.look)
            time.sleep(1.5)  # three dwells
            look_at(app.find(id="talk"), eyes.look)
            until(lambda: screen_of(app) == "help" and active_title() == "GazeBrowser")
            assert app.selections == ["menu", "back", "talk", "help"]


def test_the_window_starts_again_when_chromiums_helpers_are_dead(server):
    with Running(server.page("<a href='/x'>Onward</a>"), "--verbose") as app:
        app.listen(again=True)
        until(lambda: app.find(label="Onward"))
        (window,) = app.windows()
        helpers = [one for one in window.children(recursive=True) if one.name().startswith("QtWebEngine")]
        for helper in helpers:
            with suppress(psutil.NoSuchProcess):
                helper.kill()
        until(lambda: [one for one in app.windows() if one != window and app.find(label="Onward")])
        assert logged("cannot start a new process") and logged("restarted True, safe False, software False")

"""A held key is one press, whatever the system says about auto-repeat."""

from hypothesis import given
from hypothesis import strategies as st
from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest

from gazebrowser.features.foreground.watch import ForegroundWatch
from gazebrowser.features.foreground.windowing.base import SwitchMove, WindowSystem
from gazebrowser.selection.held_switch import HeldSwitch
from tests.support.calling import alarm_of
from tests.support.switch import SwitchUser, chosen

# Each repeat: the time since the last, how long its false release lasts (None if it has none), and its label.
REPEATS = st.lists(
    st.tuples(st.floats(0.01, 1.0), st.none() | st.floats(0, 0.05), st.booleans()), max_size=40
)


@given(st.floats(0.15, 1.0), REPEATS)
def test_repeats_of_any_kind_neither_press_again_nor_end_the_hold(delay_s, repeats):
    switch = HeldSwitch()
    assert switch.go_down(0)
    now = delay_s
    switch.go_down(now, repeated=True)
    for period_s, released_s, labelled in repeats:
        now += period_s
        if released_s is not None:
            switch.go_up(now)
            now += released_s
            assert not switch.has_ended(now)
        assert not switch.go_down(now, labelled)
        assert switch.held_s(now) == now
    switch.go_up(now)
    assert switch.has_ended(now + 0.1) and switch.go_down(now + 0.1)


def test_a_hold_with_mislabelled_repeats_calls_and_chooses_nothing(launch):
    driver = launch(settings={"input.method": "switch"})
    user = SwitchUser(driver)
    window = driver.app.window.windowHandle()
    driver.select("menu")
    while driver.app.input.selector.lit.parts:  # until a single button is lit
        user.press()
    QTest.keyPress(window, Qt.Key.Key_Space)
    user.rest(0.5)
    for _ in range(40):
        QTest.keyRelease(window, Qt.Key.Key_Space)
        QTest.keyPress(window, Qt.Key.Key_Space)
        user.rest(0.1)
    QTest.keyRelease(window, Qt.Key.Key_Space)
    user.rest(1)
    assert alarm_of(driver).ringing and chosen(driver) == ["menu", "help"]


def test_a_slow_press_chooses_what_was_lit_when_it_began(launch):
    driver = launch(settings={"input.method": "switch"})
    user = SwitchUser(driver)
    window = driver.app.window.windowHandle()

    def press_slowly():
        user.rest(0.4)
        QTest.keyPress(window, Qt.Key.Key_Space)
        user.rest(2)
        QTest.keyRelease(window, Qt.Key.Key_Space)
        user.rest(0.1)

    SwitchUser(driver, press_slowly).choose("menu", "history")
    assert driver.screen == "history"


def test_a_key_that_something_lies_on_does_not_end_the_call(driver):
    window = driver.app.window.windowHandle()
    QTest.keyPress(window, Qt.Key.Key_X)
    alarm_of(driver).call()
    for _ in range(5):
        driver.now += 0.03
        QTest.keyRelease(window, Qt.Key.Key_X)
        QTest.keyPress(window, Qt.Key.Key_X)
    assert alarm_of(driver).ringing


def test_a_press_at_the_moment_that_the_focus_goes_still_calls(launch, monkeypatch):
    driver = launch(settings={"input.method": "switch"})
    watch = driver.app.part(ForegroundWatch)
    monkeypatch.setattr(watch, "system", WindowSystem())
    watch.system.held = {"key:space"}
    monkeypatch.setattr(watch, "goes_elsewhere", lambda _: False)
    watch.switch_moved(SwitchMove("key:space", True, 0))
    monkeypatch.setattr(watch, "goes_elsewhere", lambda _: True)

    def has_called():
        driver.now += 0.25
        return driver.screen == "help"

    driver.wait(has_called)

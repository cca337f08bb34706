"""When a carer counts as being at the computer, and what a covered window refuses."""

from gazebrowser.core.geometry import Rect
from gazebrowser.core.scene import HELP, Selection
from gazebrowser.features.foreground.rules.carer import ACTIVE_S, STEPPED_OUT_S, CarerPresence
from gazebrowser.features.foreground.watch import ForegroundWatch
from gazebrowser.features.foreground.windowing.base import part_covered
from tests.support.calling import alarm_of


def test_a_carer_is_active_for_a_while_but_a_pointer_that_never_rests_is_a_trackers():
    carer = CarerPresence()
    assert not carer.is_active(0)
    carer.note_press(0, True, 7)
    assert carer.is_active(ACTIVE_S - 1) and not carer.is_active(ACTIVE_S + 1)
    for now in range(100, 300):
        carer.note_movement(now)
        assert carer.is_active(now) == (now < 160)


def test_stepping_out_lasts_while_the_carer_works_and_ends_when_they_have_left():
    carer = CarerPresence()
    carer.step_out(0)
    carer.note_press(500, False, 3)
    assert carer.has_stepped_out(499 + STEPPED_OUT_S) and not carer.has_stepped_out(501 + STEPPED_OUT_S)


def test_a_switch_is_the_persons_only_if_the_carer_types_on_another_device():
    carer = CarerPresence()
    carer.note_press(0, False, 3)
    assert not carer.is_the_persons(True, 8)
    carer.note_press(0, True, 7)
    assert [carer.is_the_persons(True, device) for device in (8, 7, None)] == [True, False, False]


def test_a_covered_part_is_given_in_shares():
    ours = Rect(100, 100, 200, 100)
    assert part_covered(ours, Rect(200, 0, 500, 150)) == Rect(0.5, 0, 0.5, 0.5)
    assert part_covered(ours, Rect(300, 100, 50, 50)) is None


def test_no_method_chooses_what_is_covered_but_each_can_call(driver):
    driver.app.part(ForegroundWatch)._timer.stop()
    driver.app.cover.covered = [driver.target("menu").rect]
    driver.select("menu")
    assert driver.screen == "start"
    driver.app.cover.covered = [driver.app.window.bounds]
    driver.app.choose(Selection(driver.app.scene.offered(HELP), "p300", driver.now))
    assert alarm_of(driver).ringing

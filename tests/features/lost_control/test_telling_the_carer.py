"""The carer is told when control is lost for good, and only then."""

import math

import pytest
from PyQt6.QtCore import Qt

from gazebrowser.core.samples import GazeSample
from gazebrowser.features.help.carer_alert import CarerAlert
from gazebrowser.features.lost_control.rules.counter import PATIENCE_S, LossCounter
from gazebrowser.features.lost_control.watch import ControlWatch
from tests.support.driver import spin
from tests.support.p300 import SIMULATED, P300User
from tests.support.senders import HandFedTracker
from tests.support.switch import tap


def is_due_after(counter, seconds, **working):
    for _ in range(round(seconds)):
        counter.advance(1, working)
    return counter.is_due


def test_only_a_device_that_was_in_use_and_stays_away_counts():
    counter = LossCounter()
    assert not is_due_after(counter, 600, tracker=False)
    for _ in range(3):
        assert not is_due_after(counter, 1, tracker=True)
        assert not is_due_after(counter, PATIENCE_S - 1, tracker=False)
    assert is_due_after(counter, 1, tracker=False)


def test_a_person_who_manages_by_a_stand_in_needs_nobody_until_that_goes_too():
    counter = LossCounter()
    is_due_after(counter, 1, headset=True)
    is_due_after(counter, 20, headset=False, tracker=True)
    counter.note_selection()
    assert not is_due_after(counter, 600, headset=False, tracker=True)
    assert is_due_after(counter, PATIENCE_S, headset=False, tracker=False)


class Room:
    def __init__(self, launch, monkeypatch, **options):
        self.tracker = HandFedTracker()
        monkeypatch.setattr("gazebrowser.devices.gaze.open_tracker", lambda *_: self.tracker)
        self.driver = launch(**options)
        self.alert = self.driver.app.part(CarerAlert)

    def let_pass(self, seconds, gaze=None):
        """With no `gaze` the tracker sends nothing. Returns whether the carer is being told."""
        for _ in range(seconds):
            self.driver.now += 1
            if gaze is not None:
                self.tracker.deliver([GazeSample(self.driver.now, *gaze)])
                spin(0)
            self.driver.app.part(ControlWatch).tick()
        return self.alert.active


def test_a_dead_tracker_is_told_but_closed_eyes_rest_and_sleep_are_not(launch, monkeypatch):
    room = Room(launch, monkeypatch)
    driver = room.driver
    assert not room.let_pass(120, gaze=(math.nan, math.nan))
    driver.now += 8 * 3600
    assert not room.let_pass(10)
    driver.shell.pause()
    assert not room.let_pass(120)
    driver.shell.resume()
    assert room.let_pass(61) and "eye tracker" in driver.shell.notices.lasting["lost_control"].text
    assert not driver.shell.notices.alarming
    assert not room.let_pass(1, gaze=(900, 500))
    assert room.let_pass(65)
    tap(driver, Qt.Key.Key_X)
    assert not room.let_pass(120)


@pytest.mark.parametrize("wanted", [True, False])
def test_a_tracker_that_does_not_come_back_after_a_crash_is_told_if_wanted(launch, monkeypatch, wanted):
    room = Room(launch, monkeypatch, restarted=True, settings={"help.lost_control": wanted})
    assert room.let_pass(65) == wanted


def test_the_loss_of_most_electrodes_is_told_and_that_of_one_is_not(launch):
    user = P300User(launch(settings=SIMULATED))
    user.skip_calibration()
    alert = user.app.part(CarerAlert)
    watch = user.app.part(ControlWatch)
    electrodes = user.eeg.device.brain.electrodes
    electrodes.spoil("flat", *user.eeg.channels[:1])
    assert not user.rest(10, lambda: watch.tick() or watch.counter.lost)
    electrodes.spoil("flat", *user.eeg.channels[:7])
    assert user.rest(90, lambda: watch.tick() or alert.active)

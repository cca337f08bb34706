"""In hybrid, a stare calls for help whatever the EEG does, and gaze takes over from useless EEG."""

import pytest

from gazebrowser.core.scene import HELP
from gazebrowser.devices.eeg.simulated import CHANNELS
from tests.support.calling import alarm_of
from tests.support.p300 import SIMULATED, P300User


@pytest.fixture
def user(launch):
    user = P300User(launch(settings={**SIMULATED, "input.method": "hybrid"}))
    user.skip_calibration()
    return user


def centre_of(user, name):
    return user.presenter.place_of(user.cell_of(name)).centre


def stare(user, point, seconds):
    """The brain responds to no flash meanwhile. True if the alarm rings."""
    user.gaze = point
    return user.rest(seconds, lambda: user.app.refresh() or alarm_of(user.driver).ringing)


def test_a_stare_calls_once_though_the_brain_says_nothing(user):
    point = centre_of(user, HELP)
    assert not stare(user, point, 3) and stare(user, point, 3)
    alarm_of(user.driver).stop()
    user.driver.shell.home()
    user.app.refresh()
    assert not stare(user, point, 10)
    user.driver.look((400, 500), 1.5)
    assert stare(user, point, 6)


def test_a_stare_outlasts_the_loss_of_every_electrode_and_chooses_nothing_else(user):
    point = centre_of(user, HELP)
    user.electrodes.spoil("flat", *CHANNELS)
    assert stare(user, point, 6) and not user.eeg.usable
    user.rest(5)
    assert user.chosen == [HELP]


def test_a_stare_calls_as_the_stream_dies(user):
    assert user.driver.look(centre_of(user, HELP), 6, lambda: user.app.refresh() or user.chosen)
    assert not user.eeg.live and user.chosen == [HELP]


def test_other_cells_short_looks_and_closed_eyes_do_not_call(user):
    call = centre_of(user, HELP)
    assert not stare(user, centre_of(user, "pause"), 20)
    for elsewhere in ((400, 500), None) * 2:
        assert not stare(user, call, 2.5)
        user.gaze = None
        for _ in range(5):
            user.driver.look(elsewhere, 0.4)
            user.step()


def test_choosing_the_next_cell_again_and_again_does_not_call_when_the_tracker_is_off(user):
    user.choose("search")
    user.rest(2)
    matrix = user.presenter.source.matrix
    below = matrix.cells[2 * matrix.columns - 1].target.id
    user.gaze = centre_of(user, HELP)
    user.choose(*[below] * 4)
    assert HELP not in user.chosen


def test_gaze_takes_over_from_useless_eeg_and_hands_back(user):
    user.electrodes.spoil("noisy", *CHANNELS)
    assert user.rest(12, lambda: not user.eeg.usable)
    user.wait(lambda: user.app.fallback.dwell)
    assert stare(user, user.driver.target("talk").rect.centre, 6)
    user.gaze = None
    user.electrodes.mend()
    assert user.rest(12, lambda: user.eeg.usable)
    user.driver.look(None, 0.1)
    user.wait(lambda: user.app.input.selector)
    assert user.app.fallback.dwell is None

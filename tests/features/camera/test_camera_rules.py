"""The head pointer's and the face switches' rules, on made-up faces."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gazebrowser.core.errors import InputError
from gazebrowser.features.camera.rules.fitting import STEP_S, Fitting
from gazebrowser.features.camera.rules.gestures import TRAITS, Gestures
from gazebrowser.features.camera.rules.pointer import HeadPointer, Reach
from gazebrowser.features.camera.rules.steering import Steering
from gazebrowser.features.camera.stored import reach as stored_reach
from gazebrowser.features.switch.rules.tries import judge
from gazebrowser.features.switch.stored import thresholds
from gazebrowser.selection.slow_switch import Reading
from tests.benchmarks._faces import presses_of
from tests.support.camera import GESTURES, RATE_HZ, RESTING, sightings, turned


class Pointing:
    def __init__(self, first=None):
        self.pointer = HeadPointer(Reach())
        self.now = 0.0
        self.head = first or turned()
        self.move(self.head, 1)

    def move(self, head, seconds):
        """Returns the points on the way."""
        points = []
        for step in np.linspace(self.head, head, round(seconds * RATE_HZ)):
            self.now += 1 / RATE_HZ
            points.append(self.pointer.point(type(head)(*step), self.now))
        self.head = head
        return points

    def rest(self, seconds=1.5):
        return self.move(self.head, seconds)[-1]


def test_a_turn_by_the_reach_gets_to_the_edge_and_stays():
    person = Pointing()
    person.move(turned(3.5, -2), 1)
    assert person.rest(20) == pytest.approx((1, 0), abs=0.01)


@pytest.mark.parametrize(
    "shifted", [turned(slid_cm=(0, 3), nearness=0.015), turned(slid_cm=(6, 0)), turned(slid_cm=(0, -2.5))]
)
def test_leaning_does_not_lose_the_pointer(shifted):
    person = Pointing()
    assert None in person.move(shifted, 1.5), "nothing is pointed at on the way"
    assert person.rest() == pytest.approx((0.5, 0.5), abs=0.02)


def test_turning_to_a_visitor_does_not_move_the_centre():
    person = Pointing()
    person.move(turned(9), 1)
    assert person.rest(20).x > 1.5
    person.move(turned(), 1)
    assert person.rest() == pytest.approx((0.5, 0.5), abs=0.02)


def test_a_centre_that_was_taken_while_looking_elsewhere_is_given_up():
    person = Pointing(first=turned(7))
    person.move(turned(), 1)
    assert person.rest(5) == pytest.approx((0.5, 0.5), abs=0.02)


def test_a_slow_slump_is_taken_back_while_the_head_moves():
    person = Pointing()
    person.move(turned(slid_cm=(0, 1.8)), 60)
    slumped = person.rest().y
    for down_cm in (-1, 0) * 6:
        person.move(turned(0, down_cm, slid_cm=(0, 1.8)), 0.5)
    assert slumped > 0.9 and person.rest().y < 0.72


def fitted(left, right, up, down):
    fitting = Fitting()
    heads = {
        "middle": turned(),
        "left": turned(-left),
        "right": turned(right),
        "up": turned(0, -up),
        "down": turned(0, down),
    }
    now = 0.0
    while fitting.direction:
        now += 1 / RATE_HZ
        fitting.take(heads[fitting.direction], now)
    assert now == pytest.approx(5 * STEP_S, abs=0.1)
    return fitting


@given(*[st.floats(0, 8)] * 4)
def test_every_edge_lies_within_what_the_person_showed(left, right, up, down):
    fitting = fitted(left, right, up, down)
    if fitting.too_small():
        assert min(left + right, up + down) < 1
        return
    reach, centre = fitting.result()
    assert min(reach[:4]) > 0.3
    assert -left <= centre.right_cm - reach.left_cm < centre.right_cm + reach.right_cm <= right
    assert -up <= centre.down_cm - reach.up_cm < centre.down_cm + reach.down_cm <= down


@pytest.mark.parametrize("made", TRAITS)
def test_a_gesture_presses_its_own_switch_once_and_no_other(made):
    seen = sightings((2, RESTING), (1, GESTURES[made]), (1, RESTING))
    assert {name: presses_of(seen, name) for name in TRAITS} == {
        name: [pytest.approx(2, abs=0.05)] if name == made else [] for name in TRAITS
    }


def test_blinks_talk_and_a_face_that_is_lost_in_mid_gesture_press_nothing():
    blinks = [(0.2, GESTURES["face:eyes"]), (0.5, RESTING)] * 5
    raised = GESTURES["face:brows"]
    talk = [(0.12, raised._replace(mouth_cm=2.2)), (0.12, raised._replace(mouth_cm=1.3))] * 10
    lost = [(1, RESTING), (1, GESTURES["face:mouth"]), (1, None), (1, RESTING)]
    seen = sightings((2, RESTING), *blinks, *talk, *lost)
    assert not any(presses_of(seen, name) for name in TRAITS)


def test_a_jaw_that_stays_open_becomes_the_resting_face():
    gestures = Gestures()
    readings = [
        gestures.read(one, {"face:mouth": 0.9})
        for one in sightings((2, RESTING), (20, GESTURES["face:mouth"]))
    ]
    assert readings[-1]["face:mouth"].amount == pytest.approx(0)


def test_a_sleeper_points_at_nothing_however_long_they_sleep():
    steering = Steering(None)
    points = [
        steering.point(one) for one in sightings((2, RESTING), (60, GESTURES["face:eyes"]), (1, RESTING))
    ]
    assert points[50] and points[-1] and not any(points[75 : 62 * RATE_HZ])


def readings(*spans):
    amounts = [amount for seconds, amount in spans for _ in range(round(seconds * RATE_HZ))]
    return [Reading(at / RATE_HZ, amount) for at, amount in enumerate(amounts)]


@pytest.mark.parametrize(
    ("tried", "ordinary", "outcome", "threshold"),
    [
        (0.25, 0.05, "good", 0.15),  # weaker than the usual threshold
        (0.6, 0.4, "good", 0.42),
        (0.1, 0.0, "faint", 0),
        (0.4, 0.38, "restless", 0),
        (None, None, "unseen", 0),
    ],
)
def test_tries_set_the_threshold_or_say_why_not(tried, ordinary, outcome, threshold):
    tries = [readings((0.5, 0), (1.5, tried), (0.5, 0))] * 3
    judgement = judge(TRAITS["face:brows"], tries, readings((1, 0), (2, ordinary), (1, 0)))
    assert judgement == (outcome, pytest.approx(threshold))


@pytest.mark.parametrize(
    ("check", "content"),
    [
        (stored_reach.check_stored, b'{"version": 1, "left_cm": 0}'),
        (stored_reach.check_stored, b'{"version": 2}'),
        (thresholds.check_stored, b'{"version": 1, "thresholds": {"voice": 0}}'),
        (thresholds.check_stored, b'{"version": 1, "thresholds": {"voice": "loud"}}'),
    ],
)
def test_a_stored_value_that_would_lock_the_person_out_is_refused(check, content):
    with pytest.raises(InputError, match="cannot be read"):
        check("stored.json", content)

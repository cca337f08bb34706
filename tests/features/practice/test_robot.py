import math
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gazebrowser.core.sides import Side
from gazebrowser.features.practice.robotino import Robotino
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.robot import Robot, Trip
from gazebrowser.features.practice.rules.steering import STEP_S, Steering, Velocity
from tests.support.lab import until
from tests.support.robot import IMAGERY, FakeRobotino, drive

CLEAR = [0.41] * 9


def turned_deg(steering, ranges, steps=60):
    return math.degrees(STEP_S * sum(steering.step(ranges, STEP_S).turn for _ in range(steps)))


def started(body, speed_m_s=0.15, shared=True):
    robot = Robot(body, Steering(speed_m_s, 45, shared))
    robot.start()
    return robot


def test_it_goes_straight_by_itself_and_a_command_turns_it():
    steering = Steering(0.15, 45)
    assert turned_deg(steering, CLEAR) == 0
    assert steering.step(CLEAR, STEP_S).forward == pytest.approx(0.15, abs=0.001)
    for side, angle in ((Side.LEFT, 45), (Side.RIGHT, -45)):
        steering.command(side)
        assert turned_deg(steering, CLEAR) == pytest.approx(angle, abs=1)


def test_an_obstacle_repels_it_and_one_ahead_halts_it():
    assert turned_deg(Steering(0.15, 45), [0.41, 0.1, *CLEAR[2:]], 3) < -5
    assert turned_deg(Steering(0.15, 45), [*CLEAR[:8], 0.1], 3) > 5
    velocity = Steering(0.15, 45).step([0.05, *CLEAR[1:]], STEP_S)
    assert velocity.forward == 0 and velocity.turn != 0


def test_a_person_who_is_right_four_times_in_five_reaches_every_target():
    trips = [drive(number, IMAGERY, True, seed) for number in range(4) for seed in range(2)]
    assert all(
        trip.reached and not trip.collisions and trip.distance_m > 0.9 * trip.shortest_m for trip in trips
    )


@settings(max_examples=12)
@given(st.lists(st.tuples(st.sampled_from(Side), st.integers(5, 120)), min_size=12, max_size=16))
def test_no_commands_make_it_collide(commands):
    trip = Trip(the_flat(), 0)
    robot = started(trip, 0.3)
    for side, steps in commands:
        robot.turn(side)
        for _ in range(steps):
            robot.step()
    assert trip.collisions == 0


def test_with_no_shared_control_it_does_collide():
    robot = started(Trip(the_flat(), 0), 0.3, shared=False)
    for _ in range(200):
        robot.step()
    assert robot.body.collisions == 1


def test_a_zigzag_or_a_long_silence_stops_it():
    robot = started(Trip(the_flat(), 0))
    for side in (0, 1, 0, 0, 1, 0):
        robot.command(Side(side))
    assert robot.going
    robot.command(Side.RIGHT)
    assert not robot.going
    robot.start()
    for _ in range(400):
        robot.step()
    assert robot.body.seconds == pytest.approx(30, abs=0.2) and "half a minute" in robot.reason


@pytest.fixture
def link(server):
    fake = FakeRobotino(server)
    robotino = Robotino(fake.address)
    until(lambda: not robotino.fault)
    yield fake, robotino
    robotino.close()
    robotino.join()


def keep_going(robot, condition):
    until(lambda: robot.step() or condition())


def test_the_robotino_gets_the_controllers_velocities(link):
    fake, robotino = link
    assert not fake.orders
    robot = started(robotino)
    keep_going(robot, lambda: fake.velocity[0] > 0.1)
    assert fake.velocity[1:] == [0, 0]
    fake.ranges = [0.41, 0.12, *CLEAR[2:]]  # 40 degrees to its left
    keep_going(robot, lambda: fake.velocity[2] < 0)
    robotino.close()
    robotino.join()
    assert fake.orders[-1][1] == [0, 0, 0]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"silent": {"/data/distancesensorarray"}}, "stopped responding"),
        ({"ranges": [0.41] * 8}, "stopped responding"),
        ({"ranges": [math.nan] * 9}, "stopped responding"),
        ({"ranges": [41] * 9}, "stopped responding"),
        ({"ranges": {"error": "busy"}}, "stopped responding"),
        ({"ranges": [*CLEAR[:4], 0.2, *CLEAR[5:]]}, "stopped responding"),  # the same figures for ever
        ({"bumper": True}, "touched"),
        ({"silent": {"/data/omnidrive"}}, "does not answer"),
    ],
)
def test_the_robotino_stops_and_stays_stopped(link, change, reason):
    fake, robotino = link
    robot = started(robotino)
    before = {key: getattr(fake, key) for key in change}
    keep_going(robot, lambda: fake.velocity[0] > 0)
    vars(fake).update(change)
    keep_going(robot, lambda: not robot.going)
    assert reason in robot.reason
    until(lambda: fake.orders[-1][1] == [0, 0, 0] or "/data/omnidrive" in fake.silent)
    vars(fake).update(before)
    keep_going(robot, lambda: not robotino.fault and fake.orders[-1][1] == [0, 0, 0])
    assert not robot.going


def test_a_lost_link_stops_the_drive(link, server):
    fake, robotino = link
    robot = started(robotino)
    keep_going(robot, lambda: fake.velocity[0] > 0)
    server.close()
    keep_going(robot, lambda: not robot.going)
    assert "does not answer" in robot.reason
    robot.start()
    assert not robot.going


def test_an_order_lapses_when_the_program_hangs(link):
    fake, robotino = link
    until(lambda: robotino.move(Velocity(0.1), STEP_S) or fake.velocity[0])
    hung_at = time.monotonic()
    until(lambda: fake.orders[-1][0] > hung_at and fake.orders[-1][1] == [0, 0, 0])

"""A simulated driver of the robot, and a loopback Robotino."""

import json
import math
import random
import time
from typing import NamedTuple

from gazebrowser.core.sides import Side
from gazebrowser.features.practice.rules.floor import ahead, bearing
from gazebrowser.features.practice.rules.plan import the_flat
from gazebrowser.features.practice.rules.robot import Robot, Trip
from gazebrowser.features.practice.rules.steering import RADIUS_M, Steering

# the settings' defaults
SPEED_M_S = 0.15
TURN_DEG = 45
GIVING_UP_S = 900


class Skill(NamedTuple):
    right: float
    command_s: tuple[float, float]  # from wanting a command to giving it
    between_s: float
    strays_a_minute: float = 0.0


IMAGERY = Skill(0.8, (2.0, 4.0), 1.5)
BY_HAND = Skill(1.0, (0.2, 0.4), 0.5)


def wanted_side(trip, steering, foresight_s):
    """The person sees the plan, and aims along the shortest way from where the robot will soon be."""
    if trip.touching and steering.attractor is None:  # away from what it has run into
        return Side(sum(trip.ranges[1:3]) < sum(trip.ranges[-2:]))
    heading = trip.heading + (steering.attractor or 0)
    room_m = trip.floor.ranges(trip.place, [heading])[0] - 2 * RADIUS_M
    soon = ahead(trip.place, heading, max(0, min(SPEED_M_S * foresight_s, room_m)))
    if trip.floor.clearance(soon) < RADIUS_M:
        soon = trip.place
    way = trip.floor.way(soon, trip.target)
    aim = next((point for point in way[1:] if point.distance_to(soon) > 0.4), way[-1])
    error = math.remainder(bearing(soon, aim) - heading, math.tau)
    return None if abs(error) < math.radians(0.6 * TURN_DEG) else Side(error < 0)


def drive(number, skill, shared, seed):
    """One trip. When the robot has stopped, the person starts it again."""
    chance = random.Random(f"{seed} {number}")
    trip = Trip(the_flat(), number)
    robot = Robot(trip, Steering(SPEED_M_S, TURN_DEG, shared))
    coming = None
    due_s = chance.uniform(0, 0.5)
    trip.stops = -1
    while not trip.reached and trip.seconds < GIVING_UP_S:
        if not robot.going:
            robot.start()
            trip.stops += 1
        if trip.seconds >= due_s:
            if coming is not None:
                (robot.turn if skill is BY_HAND else robot.command)(coming)
                coming = None
                wait_s = skill.between_s
            elif (side := wanted_side(trip, robot.steering, sum(skill.command_s) / 2)) is not None:
                coming = side if chance.random() < skill.right else Side(1 - side)
                wait_s = chance.uniform(*skill.command_s)
            else:
                coming = (
                    Side(chance.random() < 0.5) if chance.random() < skill.strays_a_minute / 200 else None
                )
                wait_s = 0.3
            due_s = trip.seconds + wait_s
        robot.step()
    return trip


class FakeRobotino:
    """The paths and formats of the RobotinoWiki's page "Rest api", on a tests.support.server.Server."""

    def __init__(self, server):
        self.address = server.origin.removeprefix("http://")
        self.ranges = [0.41] * 9
        self.bumper = False
        self.picture = b""
        self.silent = set()  # paths that give no answer in time
        self.orders = []  # (time, [vx, vy, omega])
        answers = {
            "/data/distancesensorarray": lambda: json.dumps(self.ranges).encode(),
            "/data/bumper": lambda: json.dumps({"value": self.bumper}).encode(),
            "/data/omnidrive": lambda: b"",
            "/cam0": lambda: self.picture,
        }
        for path, answer in answers.items():
            server.routes[path] = lambda handler, path=path, answer=answer: self._serve(handler, path, answer)

    @property
    def velocity(self):
        """It stops when no order has come for 200 ms."""
        return (
            self.orders[-1][1] if self.orders and time.monotonic() - self.orders[-1][0] < 0.2 else [0, 0, 0]
        )

    def _serve(self, handler, path, answer):
        if path in self.silent:
            time.sleep(1.5)
            return
        if path == "/data/omnidrive":
            assert handler.command == "POST"
            self.orders.append((time.monotonic(), json.loads(handler.body)))
        handler.reply(answer(), media_type="image/jpeg" if path == "/cam0" else "application/json")

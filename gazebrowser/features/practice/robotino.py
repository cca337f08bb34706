"""Festo's Robotino, through the REST interface of its image version 4."""

from __future__ import annotations

import json
import math
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from http.client import HTTPConnection, HTTPException

from gazebrowser.core.wording import tr
from gazebrowser.features.practice.rules.steering import BEARINGS, SIGHT_M, Velocity

_PERIOD_S = 0.05  # it stops by itself when no order comes for 0.2 s
_PICTURE_PERIOD_S = 0.15
_STALE_S = 0.4
_STALE_PICTURE_S = 1.5
_FROZEN_S = 2.0
_FARTHEST_M = 2.0  # its sensors end at about 0.4; figures in another unit would hide every obstacle
_BRAKING_S = 1.0  # for so long it is told to stand still; then its other controls are left alone
_TIMEOUT_S = 1.0
_MOST_BYTES = 8_000_000
_FAULTS = (OSError, HTTPException, ValueError, TypeError, KeyError, OverflowError, RecursionError)


class Robotino:
    """Drives a real Robotino, and reads its sensors and camera.

    Sensors, wheels and camera have a thread each, so that none that hangs keeps a stop from the wheels.
    """

    def __init__(self, address: str) -> None:
        self.ranges: Sequence[float] = [0.0] * len(BEARINGS)
        self._address = address
        self._order = (Velocity(), -math.inf)
        self._picture = (b"", -math.inf)
        self._bumped = False
        self._refused = False
        self._sensed_at = -math.inf
        self._obeyed_at = -math.inf
        self._changed_at = -math.inf
        self._started_at = -math.inf
        self._closing = threading.Event()
        jobs = ((self._sense, _PERIOD_S), (self._drive, _PERIOD_S), (self._look, _PICTURE_PERIOD_S))
        self._threads = [threading.Thread(target=self._repeat, args=job, daemon=True) for job in jobs]
        for thread in self._threads:
            thread.start()

    @property
    def fault(self) -> str:
        now = time.monotonic()
        moving = self._moving
        deaf = moving and now - max(self._obeyed_at, self._started_at) > _STALE_S
        if self._refused or deaf or self._sensed_at == -math.inf:
            return tr("The robot does not answer.")
        # A live sensor never gives the same figures for long while the robot moves past something.
        frozen = min(self.ranges) < SIGHT_M and now - max(self._changed_at, self._started_at) > _FROZEN_S
        if now - self._sensed_at > _STALE_S or (moving and frozen):
            return tr("The robot's distance sensors have stopped responding.")
        return tr("The robot has touched something.") if self._bumped else ""

    @property
    def picture(self) -> bytes:
        """The camera's newest picture as a JPEG. It is empty when that is too old to steer by."""
        picture, taken_at = self._picture
        return picture if time.monotonic() - taken_at < _STALE_PICTURE_S else b""

    def move(self, velocity: Velocity, step_s: float) -> None:
        """Orders the robot to move at this velocity.

        An order that is not renewed soon lapses, so a frozen program stops the robot too.
        """
        if not self._moving:
            self._started_at = time.monotonic()
        self._order = (velocity, time.monotonic())

    def close(self) -> None:
        """Ends the threads. The last order that the robot gets is a stop."""
        self._closing.set()

    def join(self) -> None:
        """Waits a moment for the wheels' thread to send that stop."""
        self._threads[1].join(_TIMEOUT_S)

    @property
    def _moving(self) -> bool:
        velocity, given_at = self._order
        return any(velocity) and time.monotonic() - given_at < _STALE_S

    def _repeat(self, job: Callable[[HTTPConnection], None], period_s: float) -> None:
        with closing(HTTPConnection(self._address, timeout=_TIMEOUT_S)) as link:
            last = False
            while not last:
                last = self._closing.is_set()
                try:
                    job(link)
                except _FAULTS:
                    link.close()
                self._closing.wait(period_s)

    def _sense(self, link: HTTPConnection) -> None:
        asked_at = time.monotonic()
        try:
            answer = _ask(link, "/data/distancesensorarray")
        except ConnectionRefusedError:
            self._refused = True
            raise
        self._refused = False
        ranges = [float(value) for value in json.loads(answer)]
        if len(ranges) != len(BEARINGS) or not all(0 <= value < _FARTHEST_M for value in ranges):
            raise ValueError("these are not nine ranges in metres")
        self._bumped = bool(json.loads(_ask(link, "/data/bumper"))["value"])
        if ranges != self.ranges:
            self._changed_at = asked_at
        self.ranges = ranges
        self._sensed_at = asked_at

    def _drive(self, link: HTTPConnection) -> None:
        velocity, given_at = self._order
        asked_at = time.monotonic()
        if asked_at - given_at > _STALE_S + _BRAKING_S:
            return
        if self._closing.is_set() or not self._moving or self.fault:
            velocity = Velocity()
        _ask(link, "/data/omnidrive", json.dumps([velocity.forward, 0.0, velocity.turn]))
        self._obeyed_at = asked_at

    def _look(self, link: HTTPConnection) -> None:
        asked_at = time.monotonic()
        self._picture = (_ask(link, "/cam0"), asked_at)


def _ask(link: HTTPConnection, path: str, body: str | None = None) -> bytes:
    if body is None:
        link.request("GET", path)
    else:
        link.request("POST", path, body.encode(), {"Content-Type": "application/json"})
    with link.getresponse() as response:
        answer = response.read(_MOST_BYTES + 1)
    if not 200 <= response.status < 300 or len(answer) > _MOST_BYTES:
        raise HTTPException(response.status)
    return answer

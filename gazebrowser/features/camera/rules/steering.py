"""Decides, for each sighting, whether the head points at all."""

from __future__ import annotations

import threading

from gazebrowser.core.geometry import Point
from gazebrowser.features.camera.rules.gestures import TRAITS, Gestures
from gazebrowser.features.camera.rules.pointer import HeadPointer, Reach
from gazebrowser.features.camera.rules.sighting import Head, Sighting
from gazebrowser.selection.slow_switch import SlowSwitch

_SHUT_S = 0.35  # longer than a blink, and shorter than most dwells


class Steering:
    """A head points only while the face is seen and its eyes are open, so that a sleeper chooses nothing.

    The camera's thread asks for points, while the window's may fit the pointer.
    """

    def __init__(self, reach: Reach | None) -> None:
        self.is_suspended = False  # while the person turns toward a dot, and not toward a button
        self._pointer = HeadPointer(reach or Reach())
        self._gestures = Gestures()
        self._eyes = SlowSwitch(TRAITS["face:eyes"].usual_threshold, _SHUT_S)
        self._lock = threading.Lock()

    @property
    def reach(self) -> Reach:
        return self._pointer.reach

    def fit(self, reach: Reach, centre: Head) -> None:
        with self._lock:
            self._pointer.reach = reach
            self._pointer.recentre(centre)

    def point(self, sighting: Sighting) -> Point | None:
        """Returns the point in shares of the screen's width and height, or None."""
        self._eyes.feed(self._gestures.read(sighting, {})["face:eyes"])
        if sighting.head is None or self.is_suspended:
            return None
        with self._lock:
            point = self._pointer.point(sighting.head, sighting.time)
        return None if self._eyes.is_down else point

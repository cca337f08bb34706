"""Targets that act for as long as they are looked at: scrolling edges and auto-scroll."""

from gazebrowser.core.geometry import Point
from gazebrowser.core.scene import Gesture, Selection, Target

_START_S = 0.5
_START_BESIDE_LINKS_S = 1.3  # leaves time to go to the rail first
_SPEED_UP_S = 1.0
_FROZEN_S = 12.0  # a pointer stays where it was when the eyes close
_FIRST_STRENGTH = 0.3  # of the full speed


class Holding:
    """Turns a look at a scrolling target into a run of small steps."""

    def __init__(self) -> None:
        self.target: Target | None = None
        self._held_s = 0.0
        self._still_s = 0.0
        self._last_gaze = Point(0, 0)

    def stop(self) -> None:
        self.target = None

    def hold(
        self, edge: Target, gaze: Point, rested_s: float, beside_links: bool, now: float, step_s: float
    ) -> Selection | None:
        """Returns the next step of scrolling for a look at an edge.

        Returns None until the eye has rested for long enough, and once the gaze has frozen.
        """
        self._still_s = self._still_s + step_s if gaze.distance_to(self._last_gaze) < 1e-3 else 0.0
        self._last_gaze = gaze
        start_s = _START_BESIDE_LINKS_S if beside_links else _START_S
        if self._still_s > _FROZEN_S or (not self._holds(edge) and rested_s < start_s):
            self.stop()
            return None
        return self._step(edge, now, step_s, min(1.0, _FIRST_STRENGTH + self._held_s / _SPEED_UP_S))

    def follow(self, zone: Target, gaze: Point, now: float, step_s: float) -> Selection:
        """Returns the next step of auto-scroll, which is larger the lower the gaze lies in the zone."""
        return self._step(zone, now, step_s, (gaze.y - zone.rect.y) / zone.rect.height)

    @property
    def scrolling(self) -> bool:
        return self.target is not None and self.target.gesture is Gesture.HOLD

    def _holds(self, target: Target) -> bool:
        if self.target is None or self.target.id != target.id:
            self._held_s = 0.0
            return False
        return True

    def _step(self, target: Target, now: float, step_s: float, strength: float) -> Selection:
        continued = self._holds(target)
        self.target = target
        self._held_s += step_s
        return Selection(target, "dwell", now, held_s=step_s * strength, continued=continued)

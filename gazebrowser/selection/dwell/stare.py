"""Lets a look that stays where Talk was go on to call for help, since a frightened person stares."""

from __future__ import annotations

from dataclasses import replace

from gazebrowser.core.geometry import Point, Rect
from gazebrowser.core.scene import HELP, TALK, Scene, Target

STARE = f"confirm:{HELP}"
URGENT = (TALK, HELP, STARE)  # these answer a resting eye too
_KEPT_S = 0.75  # after the eye has left


class Stare:
    """Tracks such a look. `button` stands for the call, on a screen that does not show it where Talk was."""

    def __init__(self) -> None:
        self.button: Target | None = None
        self._place: Rect | None = None
        self._away_s = 0.0

    def fired(self, target: Target) -> None:
        self._place = target.rect if target.id == TALK else None
        self._away_s = 0.0
        self.button = None

    def offer(self, scene: Scene) -> None:
        call = scene.find(HELP)
        place = self._place
        self.button = None
        if call is not None and place is not None and call.rect != place:
            self.button = replace(call, id=STARE, kind="confirm", rect=place, stands_for=HELP)

    def holds(self, gaze: Point, reach_px: float, step_s: float) -> bool:
        """Whether the eye is on `button`."""
        if self._place is None:
            return False
        on_it = self._place.distance_to(gaze) <= reach_px
        self._away_s = 0.0 if on_it else self._away_s + step_s
        if self._away_s > _KEPT_S:
            self.button = None
            self._place = None
        return on_it and self.button is not None

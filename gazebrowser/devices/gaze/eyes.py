"""Follows one eye or both, for the trackers that report each."""

from __future__ import annotations

import math
from collections import deque

from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.device import ThreadedDevice
from gazebrowser.recording.gaze_channels import Places, chosen_place

_KEPT_SAMPLES = 3000


class TwoEyed(ThreadedDevice[GazeSample]):
    """A gaze source that may tell the eyes apart."""

    def __init__(self) -> None:
        super().__init__()
        self.eye = "both"
        # For the gaze check, which compares the eyes.
        self.recent: deque[tuple[float, Places]] = deque(maxlen=_KEPT_SAMPLES)
        self._pupils: deque[tuple[float, float, float]] = deque(maxlen=_KEPT_SAMPLES)

    def note_pupils(self, time: float, left_mm: float, right_mm: float) -> None:
        """Keeps the pupils' diameters for the recorder. One that is not above zero was not seen."""
        self._pupils.append(
            (time, left_mm if left_mm > 0 else math.nan, right_mm if right_mm > 0 else math.nan)
        )

    def take_pupils(self) -> list[tuple[float, float, float]]:
        """Returns the time and both diameters of each sample since the last call."""
        return [self._pupils.popleft() for _ in range(len(self._pupils))]

    def sample(self, time: float, places: Places) -> GazeSample:
        """Keeps each eye's place, and returns the sample of the eye or eyes in use."""
        self.recent.append((time, places))
        return GazeSample(time, *chosen_place(places, self.eye))

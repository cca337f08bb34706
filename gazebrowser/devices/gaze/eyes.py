"""Follows one eye or both, for the trackers that report each."""

from __future__ import annotations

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

    def sample(self, time: float, places: Places) -> GazeSample:
        """Keeps each eye's place, and returns the sample of the eye or eyes in use."""
        self.recent.append((time, places))
        return GazeSample(time, *chosen_place(places, self.eye))

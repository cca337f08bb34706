"""The head pointer, as a source of gaze."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import translatable
from gazebrowser.devices.device import Device
from gazebrowser.devices.gaze import ScreenSize
from gazebrowser.features.camera.camera import camera_named
from gazebrowser.features.camera.rules.sighting import Sighting
from gazebrowser.features.camera.rules.steering import Steering
from gazebrowser.features.camera.stored.reach import load_reach


class HeadGaze(Device[GazeSample]):
    """Delivers where the head points. It falls silent once the face has been lost for a while."""

    is_steered = True
    silence = translatable("The head pointer is not working. The mouse works meanwhile.")

    def __init__(self, source: str, screen_px: ScreenSize, folder: Path) -> None:
        self.camera = camera_named(source.partition(":")[2])
        self.fault_for_experts = ""
        reach = load_reach(folder)
        self.is_fitted = reach is not None
        self.steering = Steering(reach)
        self._screen_px = screen_px
        self._watching = ExitStack()

    @property
    def fault(self) -> str:  # type: ignore[override]
        return "" if self.camera.trouble == "starting" else self.camera.fault

    def start(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        self._watching = self.camera.watch(partial(self._take, deliver))

    def stop(self) -> None:
        self._watching.close()

    def _take(self, deliver: Callable[[Sequence[GazeSample]], None], sighting: Sighting) -> None:
        x, y = self.steering.point(sighting) or (math.nan, math.nan)
        width, height = self._screen_px()
        if not self.fault:
            deliver([GazeSample(sighting.time, x * width, y * height)])

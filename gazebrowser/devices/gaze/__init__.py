"""Sources of gaze. Each delivers GazeSamples in real pixels of the screen that the window is on."""

from collections.abc import Callable
from pathlib import Path

from gazebrowser.core import lsl as lsl_library
from gazebrowser.core.parts import LSL
from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.device import AbsentDevice, Device

ScreenSize = Callable[[], tuple[float, float]]


def open_tracker(spec: str, screen_px: ScreenSize, folder: Path) -> Device[GazeSample] | None:
    """Returns the device for a checked value of `devices.gaze`, or None for the pointer, which is always
    there.
    """
    kind, _, detail = spec.partition(":")
    if kind == "lsl" and lsl_library.fault():
        return AbsentDevice(LSL.notice)
    if kind == "lsl":
        from gazebrowser.devices.gaze.lsl import LslGaze

        return LslGaze(detail, screen_px)
    if kind == "tobii":
        from gazebrowser.devices.gaze.tobii import Tobii

        return Tobii(screen_px, folder)
    if kind == "gazepoint":
        from gazebrowser.devices.gaze.gazepoint import Gazepoint

        return Gazepoint(detail, screen_px)
    if kind == "replay":
        from gazebrowser.devices.gaze.replay import ReplayedGaze

        return ReplayedGaze(Path(detail).expanduser(), screen_px)
    return None

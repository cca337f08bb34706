"""Plays a gaze file once, at its own pace."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from gazebrowser.core import clock
from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.devices.device import DeviceError, ThreadedDevice
from gazebrowser.devices.gaze import ScreenSize
from gazebrowser.recording.gaze_file import read_gaze
from gazebrowser.recording.remarks import gathered_remarks


class ReplayedGaze(ThreadedDevice[GazeSample]):
    """Plays a file's gaze samples."""

    def __init__(self, path: Path, screen_px: ScreenSize) -> None:
        super().__init__()
        self._path = path
        self._screen_px = screen_px

    def read(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        try:
            with gathered_remarks() as remarks:
                samples = read_gaze(self._path, self._screen_px())
        except InputError as error:
            raise DeviceError(str(error)) from error
        self.remark = " ".join(remarks)
        start = clock.now()
        for sample in samples:
            if self.stopping.wait(max(0.0, start + sample.time - clock.now())):
                return
            deliver([sample._replace(time=start + sample.time)])
        self.fault = tr("The replayed file has ended.")
        self.stopping.wait()

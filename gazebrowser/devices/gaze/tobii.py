"""A tracker of the Tobii Pro SDK."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

from gazebrowser.core import clock
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.files import write_atomically
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.devices.device import DeviceError
from gazebrowser.devices.gaze import ScreenSize
from gazebrowser.devices.gaze.tobii_helper import HelperError, HelperSdk, helper_python
from gazebrowser.devices.gaze.tracker import MakersCalibration, Tracker

_SILENT_S = 3.0
_SETTLE_S = 1.0
_SEARCH_AGAIN_S = 1.0


@contextmanager
def opened_sdk() -> Iterator[Any]:
    """Gives Tobii's SDK, from this Python or from a helper's. Raises a DeviceError that says what to do without it."""
    try:
        import tobii_research
    except ImportError:
        with closing(_helper()) as helper:
            yield helper
    else:
        yield tobii_research


def _helper() -> HelperSdk:
    cause = "no Python 3.10 was found"
    if python := helper_python():
        try:
            return HelperSdk(python)
        except HelperError as error:
            cause = str(error)
    advice = tr(
        "This copy of GazeBrowser cannot read a Tobii directly. Let Tobii's own program move the pointer, and choose “Mouse pointer”."
    )
    mend = "Install Python 3.10, and run: python3.10 -m pip install tobii-research. GAZEBROWSER_TOBII_PYTHON can name that Python."
    raise DeviceError(advice, f"Tobii's SDK is not there ({cause}). {mend}")


class Tobii(Tracker):
    """Reads a Tobii's gaze, and runs its calibration.

    That is kept in `folder`, as the tracker forgets it when unplugged.
    """

    def __init__(self, screen_px: ScreenSize, folder: Path) -> None:
        super().__init__()
        self._screen_px = screen_px
        self._folder = folder
        self._heard_at = 0.0
        self._offset_s = 0.0  # from the SDK's clock to ours

    def read(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        with opened_sdk() as sdk:
            while not self.stopping.is_set():
                if found := sdk.find_all_eyetrackers():
                    self._follow(sdk, found[0], deliver)
                    return
                self.fault = tr("No Tobii tracker was found. Plug it in.")
                self.stopping.wait(_SEARCH_AGAIN_S)

    def _follow(self, sdk: Any, tracker: Any, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        name = re.sub(r"[^\w-]", "", tracker.serial_number)
        stored = self._folder / f"tobii-{name}.v1.calibration"
        with tolerate(Exception):  # none yet, or one that the tracker refuses
            tracker.apply_calibration_data(stored.read_bytes())
        self._pair_clocks(sdk)
        self._heard_at = clock.now()
        with ExitStack() as stack:
            stack.callback(lambda: self.end_calibration(self.calibration, False))
            for stream, listener in (
                (sdk.EYETRACKER_STREAM_ERRORS, self._hear_error),
                (sdk.EYETRACKER_GAZE_DATA, lambda data: deliver([self._sample(data)])),
            ):
                tracker.subscribe_to(stream, listener, as_dictionary=True)
                stack.callback(tracker.unsubscribe_from, stream, listener)
            while not self.stopping.wait(0.1) and clock.now() - self._heard_at < _SILENT_S:
                self._pair_clocks(sdk)
                if (wanted := self.calibration) is not None:
                    self.end_calibration(wanted, _calibrate(sdk, tracker, wanted, stored))
                    self._heard_at = clock.now()

    def _pair_clocks(self, sdk: Any) -> None:
        # Another thread may run between the two readings, which only makes the difference larger.
        self._offset_s = min(-sdk.get_system_time_stamp() / 1e6 + clock.now() for _ in range(3))

    def _sample(self, data: Mapping[str, Any]) -> GazeSample:
        self._heard_at = clock.now()
        self.fault = ""
        width, height = self._screen_px()
        places = {}
        for eye in ("left", "right"):
            x, y = (
                data[f"{eye}_gaze_point_on_display_area"]
                if data[f"{eye}_gaze_point_validity"]
                else (math.nan, math.nan)
            )
            places[eye] = x * width, y * height
        time = data["system_time_stamp"] / 1e6 + self._offset_s
        if "left_pupil_diameter" in data:  # it is NaN for a pupil that is not seen
            self.note_pupils(time, data["left_pupil_diameter"], data["right_pupil_diameter"])
        return self.sample(time, places)

    def _hear_error(self, data: Mapping[str, Any]) -> None:
        if "license" in str(data["error"]):
            self.fault = tr(
                "This Tobii needs a Pro licence. Let Tobii's own program move the pointer instead."
            )
        else:
            self.fault = str(data["message"])


def _calibrate(sdk: Any, tracker: Any, wanted: MakersCalibration, stored: Path) -> bool:
    calibration = sdk.ScreenBasedCalibration(tracker)
    calibration.enter_calibration_mode()
    try:
        for index, point in enumerate(wanted.points):
            wanted.showing = index
            if wanted.cancelled.wait(_SETTLE_S):
                return False
            if calibration.collect_data(*point) == sdk.CALIBRATION_STATUS_FAILURE:
                calibration.collect_data(*point)
        if calibration.compute_and_apply().status == sdk.CALIBRATION_STATUS_FAILURE:  # one eye is enough
            return False
    finally:
        calibration.leave_calibration_mode()
    with tolerate(OSError):
        write_atomically(stored, tracker.retrieve_calibration_data() or b"")
    return True

"""Lends Tobii's SDK to the browser. It runs in a Python 3.10 of its own, and needs nothing of the browser.

Each line of its input is a call, as JSON, and gets one answer. The tracker's data comes between the answers.
"""

from __future__ import annotations

import base64
import json
import os
import sys
import threading
from typing import Any

_CONSTANTS = ("EYETRACKER_GAZE_DATA", "EYETRACKER_STREAM_ERRORS", "CALIBRATION_STATUS_FAILURE")


class Reader:
    """Holds the first tracker that was found, and its calibration."""

    def __init__(self) -> None:
        self._output = os.fdopen(os.dup(1), "w")
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # the SDK may print
        self._lock = threading.Lock()
        self._sdk: Any = None
        self._tracker: Any = None
        self._calibration: Any = None

    def tell(self, **message: object) -> None:
        with self._lock:
            print(json.dumps(message, default=str), file=self._output, flush=True)

    def load(self) -> dict[str, str]:
        import tobii_research

        self._sdk = tobii_research
        return {name: getattr(tobii_research, name) for name in _CONSTANTS}

    def time_stamp(self) -> int:
        return int(self._sdk.get_system_time_stamp())

    def find(self) -> str | None:
        self._tracker = next(iter(self._sdk.find_all_eyetrackers()), None)
        return None if self._tracker is None else str(self._tracker.serial_number)

    def subscribe(self, stream: str) -> None:
        self._tracker.subscribe_to(
            stream, lambda data: self.tell(stream=stream, data=data), as_dictionary=True
        )

    def unsubscribe(self, stream: str) -> None:
        self._tracker.unsubscribe_from(stream)

    def apply_calibration(self, content: str) -> None:
        self._tracker.apply_calibration_data(base64.b64decode(content))

    def retrieve_calibration(self) -> str:
        return base64.b64encode(self._tracker.retrieve_calibration_data() or b"").decode()

    def enter_calibration(self) -> None:
        self._calibration = self._sdk.ScreenBasedCalibration(self._tracker)
        self._calibration.enter_calibration_mode()

    def collect(self, x: float, y: float) -> str:
        return str(self._calibration.collect_data(x, y))

    def compute(self) -> str:
        return str(self._calibration.compute_and_apply().status)

    def leave_calibration(self) -> None:
        self._calibration.leave_calibration_mode()


def main() -> None:
    reader = Reader()
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        try:
            reader.tell(result=getattr(reader, name)(*arguments))
        except Exception as error:  # the SDK has many errors of its own
            reader.tell(error=repr(error))
    os._exit(0)  # the SDK's threads would keep it alive


if __name__ == "__main__":
    main()

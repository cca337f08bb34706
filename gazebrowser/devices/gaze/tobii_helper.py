"""Reaches Tobii's SDK in a helper process, since the SDK needs Python 3.10. It offers the SDK's own names."""

from __future__ import annotations

import base64
import json
import os
import queue
import shutil
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from gazebrowser.core.child_process import ChildProcess, Ending, Worker
from gazebrowser.core.resources import resource
from gazebrowser.devices.child_process import Message, read_message

_PATIENCE_S = 30  # a search for trackers, or a calibration's point, takes some seconds


class HelperError(Exception):
    """The helper has failed, or the SDK in it has raised an error."""


def helper_python() -> list[str] | None:
    """Returns the command of the Python that may have the SDK, or None if there is none."""
    if named := os.environ.get("GAZEBROWSER_TOBII_PYTHON"):
        return [named]
    command = ["py", "-3.10"] if os.name == "nt" else ["python3.10"]
    return command if shutil.which(command[0]) else None


class HelperSdk:
    """Stands for the module `tobii_research`. Its calls wait, so only a device's own thread may make them."""

    def __init__(self, python: list[str]) -> None:
        self.listeners: dict[str, Callable[[Any], object]] = {}
        self._answers: queue.SimpleQueue[Message] = queue.SimpleQueue()
        self._has_ended = False
        command = [*python, str(resource("assets", "helpers", "tobii_reader.py"))]
        self._child = ChildProcess(
            Worker("tobii", read_message, command=command), self._hear, self._note_end, logged=False
        )
        try:
            vars(self).update(self.call("load"))
        except HelperError:
            has_ended = self._has_ended
            self.close()
            if has_ended:
                raise HelperError(f"{' '.join(python)} does not start") from None
            raise

    def call(self, name: str, *arguments: object) -> Any:
        if self._has_ended:
            raise HelperError("the helper process has ended")
        self._child.set_deadline(_PATIENCE_S)
        self._child.send(f"{json.dumps([name, *arguments])}\n".encode())
        answer = self._answers.get()
        self._child.set_deadline(None)
        if "error" in answer:
            raise HelperError(answer["error"])
        return answer["result"]

    def close(self) -> None:
        self._has_ended = True
        self._child.stop()

    def get_system_time_stamp(self) -> int:
        return int(self.call("time_stamp"))

    def find_all_eyetrackers(self) -> list[_Tracker]:
        serial_number = self.call("find")
        return [] if serial_number is None else [_Tracker(self, serial_number)]

    def ScreenBasedCalibration(self, _tracker: _Tracker) -> SimpleNamespace:
        return SimpleNamespace(
            enter_calibration_mode=lambda: self.call("enter_calibration"),
            collect_data=lambda x, y: self.call("collect", x, y),
            compute_and_apply=lambda: SimpleNamespace(status=self.call("compute")),
            leave_calibration_mode=lambda: self.call("leave_calibration"),
        )

    def _hear(self, message: Message) -> None:
        if "stream" not in message:
            self._answers.put(message)
        elif listener := self.listeners.get(message["stream"]):
            listener(message["data"])

    def _note_end(self, _ending: Ending) -> None:
        self._has_ended = True
        self._answers.put({"error": "the helper process has ended"})


class _Tracker:
    def __init__(self, sdk: HelperSdk, serial_number: str) -> None:
        self.serial_number = serial_number
        self._sdk = sdk

    def subscribe_to(self, stream: str, listener: Callable[[Any], object], as_dictionary: bool) -> None:
        self._sdk.listeners[stream] = listener
        self._sdk.call("subscribe", stream)

    def unsubscribe_from(self, stream: str, _listener: object) -> None:
        del self._sdk.listeners[stream]
        self._sdk.call("unsubscribe", stream)

    def apply_calibration_data(self, content: bytes) -> None:
        self._sdk.call("apply_calibration", base64.b64encode(content).decode())

    def retrieve_calibration_data(self) -> bytes:
        return base64.b64decode(self._sdk.call("retrieve_calibration"))

"""Gazepoint's Open Gaze protocol, as Gazepoint Control serves it."""

from __future__ import annotations

import math
import re
import socket
from collections.abc import Callable, Sequence

from gazebrowser.core import clock
from gazebrowser.core.samples import GazeSample
from gazebrowser.core.wording import tr
from gazebrowser.decoding.sample_times import DeviceClock
from gazebrowser.devices.device import DeviceError
from gazebrowser.devices.gaze import ScreenSize
from gazebrowser.devices.gaze.tracker import MakersCalibration, Tracker

_HOST = "127.0.0.1"
_PORT = 4242
_SILENT_S = 3.0
_LONGEST_LINE = 65536
_SETTLE_S = 0.8
_COLLECT_S = 1.2
Fields = dict[str, str]


class Gazepoint(Tracker):
    """Reads the best point of gaze from Gazepoint Control, and runs its calibration."""

    def __init__(self, address: str, screen_px: ScreenSize) -> None:
        super().__init__()
        host, _, port = address.partition(":")
        self._address = (host or _HOST, int(port or _PORT))
        self._screen_px = screen_px
        self._running: MakersCalibration | None = None

    def read(self, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        try:
            with socket.create_connection(self._address, _SILENT_S) as link:
                link.settimeout(0.1)
                self._converse(link, deliver)
        except OSError as error:
            raise DeviceError(tr("The program Gazepoint Control is not responding. Start it.")) from error
        finally:
            self._running = None
            self.end_calibration(self.calibration, False)

    def _converse(self, link: socket.socket, deliver: Callable[[Sequence[GazeSample]], None]) -> None:
        for name in ("POG_BEST", "POG_LEFT", "POG_RIGHT", "PUPILMM", "TIME", "DATA"):
            _set(link, f"ENABLE_SEND_{name}", STATE=1)
        to_our_clock = DeviceClock()
        unfinished = b""
        heard_at = clock.now()
        while not self.stopping.is_set():
            self._steer_calibration(link)
            try:
                received = link.recv(_LONGEST_LINE)
            except TimeoutError:
                if clock.now() - heard_at > _SILENT_S * (3 if self._running else 1):
                    raise
                continue
            if not received:
                raise ConnectionResetError
            heard_at = clock.now()
            self.fault = ""
            *lines, unfinished = (unfinished[-_LONGEST_LINE:] + received).split(b"\n")
            records = []
            for line in (line.decode(errors="replace").strip() for line in lines):
                fields = dict(re.findall(r'\b(\w+)="([^"]*)"', line))
                if line.startswith("<REC"):
                    records.append(fields)
                elif self._running is not None:
                    self._follow_calibration(link, self._running, line, fields)
            if records:
                deliver(self._samples(records, to_our_clock, heard_at))

    def _samples(self, records: list[Fields], to_our_clock: DeviceClock, now: float) -> list[GazeSample]:
        width, height = self._screen_px()
        newest_s = _number(records[-1], "TIME")
        newest_at = to_our_clock(newest_s, now) if math.isfinite(newest_s) else now
        samples = []
        for record in records:
            age_s = newest_s - _number(record, "TIME")
            places = {}
            for eye, name in (("both", "BPOG"), ("left", "LPOG"), ("right", "RPOG")):
                if record.get(f"{name}V") == "1":
                    places[eye] = (_number(record, f"{name}X") * width, _number(record, f"{name}Y") * height)
                elif eye == "both" or f"{name}V" in record:
                    places[eye] = (math.nan, math.nan)
            samples.append(self.sample(newest_at - (age_s if age_s > 0 else 0), places))
            if "LPMM" in record:
                left_mm, right_mm = (
                    _number(record, f"{eye}PMM") * _number(record, f"{eye}PMMV") for eye in "LR"
                )
                self.note_pupils(samples[-1].time, left_mm, right_mm)
        return samples

    def _steer_calibration(self, link: socket.socket) -> None:
        if self._running is not None and self._running.cancelled.is_set():
            self._finish(link, False)
        if self._running is None and (wanted := self.calibration) is not None:
            self._running = wanted
            _set(link, "CALIBRATE_CLEAR")
            for point in wanted.points:
                _set(link, "CALIBRATE_ADDPOINT", X=round(point.x, 5), Y=round(point.y, 5))
            _set(link, "CALIBRATE_DELAY", VALUE=_SETTLE_S)
            _set(link, "CALIBRATE_TIMEOUT", VALUE=_COLLECT_S)
            _set(link, "CALIBRATE_SHOW", STATE=0)
            _set(link, "CALIBRATE_START", STATE=1)

    def _follow_calibration(
        self, link: socket.socket, running: MakersCalibration, line: str, fields: Fields
    ) -> None:
        name = fields.get("ID", "")
        if name == "CALIB_START_PT" and 1 <= _number(fields, "PT") <= len(running.points):
            running.showing = int(_number(fields, "PT")) - 1
        elif name == "CALIB_RESULT":
            seen = {
                key[2:] for key, value in fields.items() if re.fullmatch(r"[LR]V\d+", key) and value == "1"
            }
            self._finish(link, len(seen) > len(running.points) / 2)
        elif line.startswith("<NACK") and name == "CALIBRATE_START":
            self._finish(link, False)

    def _finish(self, link: socket.socket, succeeded: bool) -> None:
        running = self._running
        self._running = None
        self.end_calibration(running, succeeded)
        _set(link, "CALIBRATE_START", STATE=0)
        _set(link, "ENABLE_SEND_DATA", STATE=1)


def _set(link: socket.socket, name: str, **fields: float) -> None:
    attributes = "".join(f' {key}="{value}"' for key, value in fields.items())
    link.sendall(f'<SET ID="{name}"{attributes} />\r\n'.encode())


def _number(fields: Fields, key: str) -> float:
    try:
        return float(fields[key].replace(",", "."))
    except (KeyError, ValueError):
        return math.nan

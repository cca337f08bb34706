"""A BrainFlow board. It can be opened only once, so its EEG and its other sensors share one session."""

from __future__ import annotations

import difflib
import re
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core import clock
from gazebrowser.core.diagnostics import tolerate
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.contact import MICROSIEMENS
from gazebrowser.decoding.electrodes import standard_name
from gazebrowser.decoding.sample_times import Dejitter
from gazebrowser.devices.bio.channels import SensorChannels
from gazebrowser.devices.device import Device, DeviceError, ThreadedDevice
from gazebrowser.recording.brainflow_library import BoardIds, BoardShim, BrainFlowError, BrainFlowInputParams
from gazebrowser.recording.lsl_streams import Channel

_POLL_S = 0.02
_SILENT_S = 5.0
_BUFFER_SAMPLES = 45_000
_NEEDS_MAKERS_LIBRARY = re.compile(
    "AAVAA|ANT_NEURO|BRAINALIVE|BRAINBIT|CALLIBRI|GANGLION(?!_WIFI)|GFORCE|MUSE|OB[35]000|SYNCHRONI|UNICORN"
)
Layout = dict[str, Any]  # BrainFlow's description of one preset's rows


@dataclass(frozen=True)
class Rows:
    """One read of a BrainFlow board: all its rows, with their times."""

    layout: Layout
    times: NDArray[np.float64]
    values: NDArray[np.float64]

    @property
    def time(self) -> float:
        return float(self.times[-1])


def board_id(name: str) -> int:
    """Returns BrainFlow's id for a name such as `cyton_daisy` or `Muse-2`, or for a number."""
    names = {board.name.lower().removesuffix("_board"): int(board) for board in BoardIds if board >= -1}
    keys = {key.replace("_", ""): number for key, number in names.items()}
    keys |= {str(number): number for number in names.values()}
    key = re.sub(r"(?<=.)[ _-]", "", name.lower()).removesuffix("board")
    if key not in keys:
        close = ", ".join(difflib.get_close_matches(name.lower(), names, cutoff=0.3) or ["cyton"])
        raise DeviceError(tr("BrainFlow has no board {name}. Try {others}.", name=name, others=close))
    return keys[key]


def _board(spec: str) -> tuple[BoardShim, int]:
    """Returns the board that `NAME[:PORT]` names, and the id of the board whose rows it has.

    A file as the port is played back.
    """
    name, _, port = spec.partition(":")
    number = board_id(name)
    given = BrainFlowInputParams()
    if port and Path(port).is_file():
        given.file = port
        given.master_board = number
        return BoardShim(BoardIds.PLAYBACK_FILE_BOARD, given), number
    if getattr(sys, "frozen", False) and _NEEDS_MAKERS_LIBRARY.match(BoardIds(number).name):
        raise DeviceError(
            tr(
                "The installer may not carry this headset's library. Use its own program and LSL, or run GazeBrowser with Python."
            )
        )
    if re.fullmatch(r"(\w\w:){5}\w\w|[\w-]{36}", port):
        given.mac_address = port
    elif address := re.fullmatch(r"(\d+(?:\.\d+){3})(?::(\d+))?", port):
        given.ip_address = address[1]
        given.ip_port = int(address[2] or 0)
    elif re.match(r"/|COM\d", port, re.I):
        given.serial_port = port
    else:
        given.serial_number = port
    return BoardShim(number, given), number


class _Session(ThreadedDevice[Rows]):
    """The one connection to a board, whose rows go to all of its `users`."""

    def __init__(self, spec: str) -> None:
        super().__init__()
        self.spec = spec
        self.users: tuple[BrainFlowDevice, ...] = ()
        self._ppg_is_off = False

    def _must_turn_on_ppg(self) -> bool:
        return self._ppg_is_off and any(user.wants_ppg for user in self.users)

    def read(self, deliver: Callable[[Sequence[Rows]], None]) -> None:
        BoardShim.disable_board_logger()
        board, number = _board(self.spec)
        playback = board.board_id == BoardIds.PLAYBACK_FILE_BOARD
        presets = [0] if playback else BoardShim.get_board_presets(number)
        try:
            board.prepare_session()
            name = BoardIds(board.board_id).name
            # A Muse sends no PPG until asked. The Athena sends its optical channels unasked.
            self._ppg_is_off = "MUSE" in name and "ATHENA" not in name and "2016" not in name
            if self._must_turn_on_ppg():
                self._ppg_is_off = False
                with tolerate(BrainFlowError):
                    board.config_board("p50")
            board.start_stream(_BUFFER_SAMPLES)
            self.fault = ""
            self._poll(
                board, {preset: BoardShim.get_board_descr(number, preset) for preset in presets}, deliver
            )
        except BrainFlowError as error:
            advice = tr("The headset is not responding. Switch it on, and check its connection.")
            raise DeviceError(advice, str(error).partition(":")[0]) from error
        finally:
            with tolerate(BrainFlowError):
                board.release_session()

    def _poll(
        self, board: BoardShim, layouts: dict[int, Layout], deliver: Callable[[Sequence[Rows]], None]
    ) -> None:
        dejitter = {preset: Dejitter(layout["sampling_rate"]) for preset, layout in layouts.items()}
        heard_at = clock.now()
        while not self.stopping.wait(_POLL_S) and clock.now() - heard_at < _SILENT_S:
            if self._must_turn_on_ppg():
                return  # the pulse was chosen after the EEG, so connect anew
            for preset, layout in layouts.items():
                if board.get_board_data_count(preset):
                    values = board.get_board_data(preset=preset)
                    heard_at = clock.now()
                    stamps = values[layout["timestamp_channel"]] + _wall_to_lsl_s()
                    deliver([Rows(layout, dejitter[preset](stamps), values)])

    def share(self, batches: Sequence[Rows]) -> None:
        for user in self.users:
            user.take(batches)


def _wall_to_lsl_s() -> float:
    """Returns what to add to a wall-clock time to get LSL's."""
    # Another thread may run between the two readings, which only makes the difference larger.
    return min(-time.time() + clock.now() for _ in range(3))


_sessions: dict[str, _Session] = {}


class BrainFlowDevice(Device[SignalChunk]):
    """One reader of a shared board. A subclass picks its rows."""

    wants_ppg = False

    def __init__(self, spec: str) -> None:
        self._spec = spec
        self.source = f"brainflow:{spec.partition(':')[0].lower()}"
        self._session = _Session(spec)
        self._deliver: Callable[[Sequence[SignalChunk]], None] = lambda _: None
        self._heard = False
        self._used = False

    def pick(self, rows: Rows) -> SignalChunk | None:
        """Returns this reader's channels of the rows, or None if they hold none."""
        raise NotImplementedError

    @property
    def fault(self) -> str:  # type: ignore[override]
        useless = self._heard and not self._used
        return self._session.fault or (tr("This device has no channels of that kind.") if useless else "")

    def start(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        self._deliver = deliver
        session = _sessions.setdefault(self._spec.lower(), self._session)
        self._session = session
        session.users += (self,)
        if len(session.users) == 1:
            session.start(session.share)

    def stop(self) -> None:
        session = self._session
        session.users = tuple(user for user in session.users if user is not self)
        if not session.users and not session.stopping.is_set():
            session.stop()
            _sessions.pop(self._spec.lower(), None)

    def join(self, timeout_s: float) -> None:
        if not self._session.users:
            self._session.join(timeout_s)

    def take(self, batches: Sequence[Rows]) -> None:
        if chunks := [chunk for rows in batches if (chunk := self.pick(rows))]:
            self._used = True
            self._deliver(chunks)
        self._heard = True


class BrainFlowEeg(BrainFlowDevice):
    """Picks the EEG rows out of a board's data."""

    def pick(self, rows: Rows) -> SignalChunk | None:
        if not (places := rows.layout.get("eeg_channels")):
            return None
        names = [standard_name(name) for name in rows.layout.get("eeg_names", "").split(",") if name]
        names += [f"Ch{number + 1}" for number in range(len(names), len(places))]
        data = rows.values[places].astype(np.float32)
        return SignalChunk(rows.times, data, tuple(names[: len(places)]), float(rows.layout["sampling_rate"]))


class BrainFlowBio(BrainFlowDevice):
    """Picks the skin and pulse rows out of a board's data."""

    wants_ppg = True

    def __init__(self, spec: str) -> None:
        super().__init__(spec)
        self._layouts: dict[str, object] = {}  # a board may offer one sensor in two presets

    def pick(self, rows: Rows) -> SignalChunk | None:
        described = [Channel()] * len(rows.values)
        for key, channel in (
            ("eda_channels", Channel("GSR", unit=MICROSIEMENS)),
            ("ppg_channels" if "ppg_channels" in rows.layout else "optical_channels", Channel("PPG")),
        ):
            if key in rows.layout and self._layouts.setdefault(key, rows.layout) == rows.layout:
                for place in rows.layout[key]:
                    described[place] = channel
        channels = SensorChannels("", "", described)
        return (
            channels.chunk(rows.times, rows.values, rows.layout["sampling_rate"]) if channels.rows else None
        )

"""A Shimmer3 GSR+ with the LogAndStream firmware, on a Bluetooth serial port."""

from __future__ import annotations

import queue
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core import clock
from gazebrowser.core.resources import install_command
from gazebrowser.core.samples import SignalChunk
from gazebrowser.core.wording import tr
from gazebrowser.decoding.contact import KILOHMS
from gazebrowser.decoding.sample_times import DeviceClock
from gazebrowser.devices.bio.channels import SensorChunk
from gazebrowser.devices.device import DeviceError, ThreadedDevice

_RATE_HZ = 256.0  # as in MAMEM
_SAMPLES_PER_CHUNK = 16
_SILENT_S = 2.0
_TICKS_HZ = 32768
_TICKS_WRAP = 2**24
_MILLIVOLTS_PER_COUNT = 3000 / 4095
_FEEDBACK_KILOHMS = np.array([40.2, 287.0, 1000.0, 3300.0])
_BIAS_MILLIVOLTS = 500
_STOP = b"\x20"
_AUTOMATIC_GSR_RANGE = b"\x21\x04"
_POWER_THE_PULSE_PROBE = b"\x5e\x01"


def kilohms(raw: NDArray[np.int64]) -> NDArray[np.float64]:
    """Converts raw GSR readings to skin resistance.

    The top two bits give the range, and so the feedback resistor: R = feedback / (voltage / bias - 1). Open
    electrodes read as huge or negative.
    """
    millivolts = (raw & 0xFFF) * _MILLIVOLTS_PER_COUNT
    return np.asarray(_FEEDBACK_KILOHMS[raw >> 14] / (millivolts / _BIAS_MILLIVOLTS - 1))


class Shimmer(ThreadedDevice[SignalChunk]):
    """Streams GSR and PPG through pyshimmer."""

    def __init__(self, port: str) -> None:
        super().__init__()
        self._port = port

    def read(self, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        try:
            import serial
            from pyshimmer import DEFAULT_BAUDRATE
            from pyshimmer.serial_base import ReadAbort
        except ImportError as error:
            raise DeviceError(
                tr("Install it with: {command}", command=install_command("pyshimmer"))
            ) from error
        try:
            with serial.Serial(
                self._port, DEFAULT_BAUDRATE, timeout=_SILENT_S, write_timeout=_SILENT_S
            ) as port:
                # It may still be streaming from before a crash.
                port.write(_STOP)
                self.stopping.wait(0.3)
                port.reset_input_buffer()
                self._stream(port, deliver)
                port.write(_STOP)
        except (OSError, ReadAbort) as error:
            advice = tr("The Shimmer does not answer on {port}. Switch it on, and pair it.", port=self._port)
            raise DeviceError(advice) from error

    def _stream(self, port: Any, deliver: Callable[[Sequence[SignalChunk]], None]) -> None:
        packets: list[tuple[int, ...]] = []
        handler, rate_hz = _start(port, packets.append)
        to_our_clock = DeviceClock()
        ticks = 0
        self.fault = ""
        while not self.stopping.is_set():
            with suppress(queue.Empty):  # it acknowledges the status messages that nobody asked for
                handler.process_single_input_event()
            if len(packets) < _SAMPLES_PER_CHUNK:
                continue
            stamps, gsr, ppg = np.array(packets).T
            packets.clear()
            counted = ticks + np.cumsum(np.diff(stamps, prepend=ticks % _TICKS_WRAP) % _TICKS_WRAP)
            ticks = int(counted[-1])
            times = to_our_clock(ticks / _TICKS_HZ, clock.now()) + (counted - ticks) / _TICKS_HZ
            data = np.array([kilohms(gsr), ppg * _MILLIVOLTS_PER_COUNT], np.float32)
            deliver([SensorChunk(times, data, ("GSR", "PPG"), rate_hz, (KILOHMS, "millivolts"))])


def _start(port: Any, take: Callable[[tuple[int, ...]], None]) -> tuple[Any, float]:
    """Sets the Shimmer up and starts its stream.

    Returns the request handler and the rate in Hz. pyshimmer's threaded class waits for ever on a silent
    port, so its request handler is used directly.
    """
    from pyshimmer.bluetooth import bt_commands
    from pyshimmer.bluetooth.bt_api import BluetoothRequestHandler
    from pyshimmer.bluetooth.bt_serial import BluetoothSerial
    from pyshimmer.dev.channels import ChDataTypeAssignment, EChannelType, ESensorGroup

    handler = BluetoothRequestHandler(BluetoothSerial(port))

    def ask(command: Any) -> Any:
        done, answer = handler.queue_command(command)
        while not done.has_completed() or (answer is not None and not answer.has_result()):
            handler.process_single_input_event()
        return answer and answer.get_result()

    for command in (_AUTOMATIC_GSR_RANGE, _POWER_THE_PULSE_PROBE):  # pyshimmer lacks these two
        port.write(command)
        if port.read(1) != b"\xff":
            raise TimeoutError
    ask(bt_commands.SetSamplingRateCommand(_RATE_HZ))
    ask(bt_commands.SetSensorsCommand([ESensorGroup.GSR, ESensorGroup.CH_A13]))
    rate_hz, _, kinds = ask(bt_commands.InquiryCommand())
    wanted = (EChannelType.TIMESTAMP, EChannelType.GSR_RAW, EChannelType.INTERNAL_ADC_13)
    handler.set_stream_types([(kind, ChDataTypeAssignment[kind]) for kind in (wanted[0], *kinds)])
    handler.add_stream_callback(lambda packet: take(tuple(packet[kind] for kind in wanted)))
    ask(bt_commands.StartStreamingCommand())
    return handler, rate_hz

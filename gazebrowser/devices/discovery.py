"""Lists the devices that show themselves: LSL streams and serial ports. It takes a second."""

from __future__ import annotations

from typing import NamedTuple

from gazebrowser.devices.bio.lsl import is_bio
from gazebrowser.devices.gaze.lsl import is_gaze
from gazebrowser.devices.lsl_inlet import sender_of
from gazebrowser.recording.lsl_streams import distinct_names, find_signals

_OPENBCI_DONGLE = (0x0403, 0x6015)


class Found(NamedTuple):
    """A device that has shown itself, and the setting that would use it."""

    name: str
    setting: str  # empty for a stream that can only be recorded
    spec: str
    detail: str


def find_devices() -> list[Found]:
    return sorted({*_streams(), *_ports()})


def _streams() -> list[Found]:
    found = []
    streams = find_signals("")
    for info, name in zip(streams, distinct_names(streams), strict=True):
        sender = sender_of(info)
        kinds = {"eeg": sender.is_eeg and not sender.is_spectrum, "gaze": is_gaze(info), "bio": is_bio(info)}
        setting = next((f"devices.{kind}" for kind, fits in kinds.items() if fits), "")
        detail = f"LSL {info.type()}, {info.channel_count()} × {info.nominal_srate():g} Hz"
        found.append(Found(name, setting, f"lsl:{name}", detail))
    return found


def _ports() -> list[Found]:
    try:
        from serial.tools.list_ports import comports
    except ImportError:  # it comes with the shimmer extra
        return []
    found = []
    for port in comports():
        if (port.vid, port.pid) == _OPENBCI_DONGLE:
            for board, name in (("cyton", "OpenBCI Cyton"), ("cyton_daisy", "OpenBCI Cyton + Daisy")):
                found.append(Found(name, "devices.eeg", f"brainflow:{board}:{port.device}", port.device))
        elif any(
            word in f"{port.device} {port.description}".lower() for word in ("rfcomm", "shimmer", "bluetooth")
        ):
            found.append(Found("Shimmer3", "devices.bio", f"shimmer:{port.device}", port.device))
    return found

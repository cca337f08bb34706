"""Sources of skin conductance and pulse. Each delivers SensorChunks."""

from pathlib import Path

from gazebrowser.core import lsl as lsl_library
from gazebrowser.core.parts import HEADSETS, LSL
from gazebrowser.core.samples import SignalChunk
from gazebrowser.devices.device import AbsentDevice, Device


def open_bio(spec: str) -> Device[SignalChunk] | None:
    """Returns the device for a checked value of `devices.bio`, with heart rate and contact added."""
    if (sensor := _sensor(spec)) is None:
        return None
    from gazebrowser.devices.bio.analysis import Analysed

    return Analysed(sensor)


def _sensor(spec: str) -> Device[SignalChunk] | None:
    kind, _, detail = spec.partition(":")
    if kind == "lsl" and lsl_library.fault():
        return AbsentDevice(LSL.notice)
    if kind == "brainflow" and not HEADSETS.is_installed:
        return AbsentDevice(HEADSETS.notice)
    if kind == "lsl":
        from gazebrowser.devices.bio.lsl import LslBio

        return LslBio(detail)
    if kind == "brainflow":
        from gazebrowser.devices.brainflow_board import BrainFlowBio

        return BrainFlowBio(detail)
    if kind == "shimmer":
        from gazebrowser.devices.bio.shimmer import Shimmer

        return Shimmer(detail)
    if kind == "replay":
        from gazebrowser.devices.replay import ReplayedBio

        return ReplayedBio(Path(detail).expanduser())
    return None

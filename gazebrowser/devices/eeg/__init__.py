"""Sources of EEG. Each delivers SignalChunks in microvolts, with standard electrode names."""

import importlib
from pathlib import Path

from gazebrowser.core import lsl as lsl_library
from gazebrowser.core.clock import Clock
from gazebrowser.core.parts import HEADSETS, LSL
from gazebrowser.core.samples import SignalChunk
from gazebrowser.devices.device import AbsentDevice, Device


def open_eeg(spec: str, clock: Clock) -> Device[SignalChunk] | None:
    """Returns the device for a checked value of `devices.eeg`."""
    kind, _, detail = spec.partition(":")
    if kind == "lsl" and lsl_library.fault():
        return AbsentDevice(LSL.notice)
    if kind == "brainflow" and not HEADSETS.is_installed:
        return AbsentDevice(HEADSETS.notice)
    if kind == "lsl":
        from gazebrowser.devices.eeg.lsl import LslEeg

        return LslEeg(detail)
    if kind == "brainflow":
        from gazebrowser.devices.brainflow_board import BrainFlowEeg

        return BrainFlowEeg(detail)
    if kind == "replay":
        from gazebrowser.devices.replay import ReplayedEeg

        return ReplayedEeg(Path(detail).expanduser())
    if kind == "simulated":
        device: Device[SignalChunk] = importlib.import_module(f"{__name__}.simulated").SimulatedEeg(clock)
        return device
    return None

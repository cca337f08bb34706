"""BrainFlow's classes, with a workaround that lets it find its own library."""

import importlib.resources

from brainflow import board_shim
from brainflow.board_shim import BoardIds, BoardShim, BrainFlowError, BrainFlowInputParams

__all__ = ["BoardIds", "BoardShim", "BrainFlowError", "BrainFlowInputParams"]

# Before Python 3.12, BrainFlow 5.24 fails to find its own library unless pkg_resources is installed.
board_shim.files = lambda _module: importlib.resources.files("brainflow")

"""Opens a recording of any format."""

from __future__ import annotations

import importlib
from dataclasses import replace
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import LIMIT_GB, Recording

_FORMATS = {
    "xdf": (".xdf", ".xdfz"),
    "npz": (".npz",),
    "text": (".csv", ".tsv", ".txt"),
    "bci2000": (".dat",),
    "by_mne": (".edf", ".bdf", ".gdf", ".fif", ".vhdr", ".set"),
}


def read_recording(path: Path) -> Recording:
    """Reads a recording by the ending of its name. Raises InputError for a file that cannot be read."""
    name = path.name.lower().removesuffix(".gz")
    module = next((module for module, endings in _FORMATS.items() if name.endswith(endings)), None)
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the name.") from error
    if module is None or not path.is_file():
        endings = ", ".join(ending for group in _FORMATS.values() for ending in group)
        raise InputError(f"{path.name or path} is of no known format. Give a file that ends in {endings}.")
    if size > LIMIT_GB * 1e9:
        raise InputError(f"{path.name} is larger than the limit of {LIMIT_GB} GB. Use a shorter recording.")
    read = importlib.import_module(f"gazebrowser.recording.formats.{module}").read
    try:
        recording: Recording = read(path)
    except InputError:
        raise
    except Exception as error:  # the libraries raise anything at a damaged file
        reason = " ".join(str(error).split())[:200] or type(error).__name__
        raise InputError(
            f"{path.name} is damaged or of another format ({reason}). Export it again."
        ) from error
    return replace(recording, markers=sorted(recording.markers, key=lambda marker: marker.time))

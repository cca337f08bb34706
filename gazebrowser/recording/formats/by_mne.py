"""Reads EDF, BDF, GDF, FIF, BrainVision and EEGLAB files through MNE."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from typing import Any

import mne
import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.electrodes import eeg_rows, microvolts_per
from gazebrowser.recording.formats.edf_pauses import read_pauses
from gazebrowser.recording.lsl_streams import Channel
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import Marker, Recording, Stream, code_markers, is_trigger, split_eeg

_LARGEST_EEG_V = 0.5
_BIOSEMI_TRIGGERS = 0xFFFF  # the higher bits are the amplifier's status
_BETWEEN_EPOCHS_S = 2.0  # more than any gap that counts as unbroken
_IN_VOLTS = ("eog", "emg", "ecg")


def read(path: Path) -> Recording:
    ending = path.suffix.lower()
    if ending == ".set":
        _check_matlab_version(path)
    if _holds_epochs(path):
        return _from_epochs(path)
    raw, encoding = _open(path)
    times = raw.times
    markers = [
        Marker(float(onset - raw.first_time), str(text), "annotations")
        for onset, text in zip(raw.annotations.onset, raw.annotations.description, strict=True)
    ]
    if ending in (".edf", ".bdf") and (paused := read_pauses(path, encoding)):
        times = paused.times(len(times), raw.info["sfreq"])
        markers = paused.markers
    return _recording(path, raw, raw.get_data(verbose="error"), times, markers)


def _open(path: Path) -> tuple[Any, str]:
    """Returns MNE's reader, and the encoding of the markers. Older programs write Latin-1, against the standard."""
    try:
        return mne.io.read_raw(path, verbose="error"), "utf-8"
    except Exception as error:  # MNE raises a plain Exception for this
        if not isinstance(error.__cause__, UnicodeDecodeError):
            raise
    remark(f"{path.name}: its markers are not UTF-8, and are read as Latin-1.")
    return mne.io.read_raw(path, encoding="latin1", verbose="error"), "latin-1"


def _check_matlab_version(path: Path) -> None:
    with path.open("rb") as file:
        if file.read(10) == b"MATLAB 7.3" and not find_spec("pymatreader"):
            raise InputError(
                f"{path.name} is in MATLAB's format 7.3 (HDF5), which is not read. "
                "In EEGLAB, turn that format off in the preferences and save it again, or export it as EDF."
            )


def _holds_epochs(path: Path) -> bool:
    if path.suffix.lower() != ".set":
        return path.name.lower().removesuffix(".gz").endswith(("-epo.fif", "_epo.fif"))
    try:
        mne.io.read_raw_eeglab(path, verbose="error")
    except TypeError as error:
        return "trials" in str(error)
    return False


def _from_epochs(path: Path) -> Recording:
    """Lays the epochs one after the other, with a gap after each and its event as a marker."""
    read_epochs = mne.read_epochs_eeglab if path.suffix.lower() == ".set" else mne.read_epochs
    epochs = read_epochs(path, verbose="error")
    zeros = np.arange(len(epochs)) * (np.ptp(epochs.times) + _BETWEEN_EPOCHS_S) - epochs.times[0]
    names = {code: name for name, code in epochs.event_id.items()}
    markers = [
        Marker(float(zero), names[code], "events")
        for zero, code in zip(zeros, epochs.events[:, 2], strict=True)
    ]
    remark(f"{path.name} is cut into {len(epochs)} epochs. They are read with a gap after each.")
    times = (zeros[:, None] + epochs.times).ravel()
    return _recording(path, epochs, np.hstack(list(epochs.get_data(verbose="error"))), times, markers)


def _recording(
    path: Path, source: Any, data: NDArray[np.float64], times: NDArray[np.float64], markers: list[Marker]
) -> Recording:
    """Returns the recording of MNE's Raw or Epochs, with its trigger channels as further markers."""
    names = tuple(source.ch_names)
    kinds = source.get_channel_types()
    # MNE takes a file that states no unit to be in volts.
    eeg = data[eeg_rows(names, kinds), :5000]
    unit = "uV" if eeg.size and np.nanmedian(np.nanstd(eeg, axis=1)) > _LARGEST_EEG_V else "V"
    units = [unit if kind in ("eeg", *_IN_VOLTS) else "" for kind in kinds]
    for row, (name, kind) in enumerate(zip(names, kinds, strict=True)):
        if kind == "stim" and path.suffix.lower() == ".bdf":
            data[row] = data[row].astype(int) & _BIOSEMI_TRIGGERS
        elif kind != "stim" and is_trigger(name):
            # Emotiv gives its marker channel a unit, so MNE has made volts of the codes.
            per_unit = microvolts_per(getattr(source, "_orig_units", {}).get(name, "")) or 1e6
            data[row] = np.round(data[row] * 1e6 / per_unit)
            units[row] = ""
        if kind == "stim" or is_trigger(name):
            markers += code_markers(times, data[row], name)
    described = tuple(
        Channel(name, kind, unit=unit) for name, kind, unit in zip(names, kinds, units, strict=True)
    )
    stream = Stream(
        path.stem, "EEG", names, tuple(units), float(source.info["sfreq"]), times, data, described
    )
    return Recording(path, split_eeg(stream, kinds), markers, started=source.info["meas_date"])

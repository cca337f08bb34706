"""Reads EDF, BDF, GDF, FIF, BrainVision and EEGLAB files through MNE."""

from pathlib import Path

import mne
import numpy as np

from gazebrowser.decoding.electrodes import eeg_rows, microvolts_per
from gazebrowser.recording.streams import Marker, Recording, Stream, code_markers, is_trigger, split_eeg

_LARGEST_EEG_V = 0.5
_BIOSEMI_TRIGGERS = 0xFFFF  # the higher bits are the amplifier's status


def read(path: Path) -> Recording:
    raw = mne.io.read_raw(path, verbose="error")
    data = raw.get_data(verbose="error")
    kinds = raw.get_channel_types()
    times = raw.times
    markers = [
        Marker(float(onset - raw.first_time), str(text), "annotations")
        for onset, text in zip(raw.annotations.onset, raw.annotations.description, strict=True)
    ]
    for name, kind, row in zip(raw.ch_names, kinds, data, strict=True):
        if kind == "stim":
            codes = row.astype(int) & _BIOSEMI_TRIGGERS if path.suffix.lower() == ".bdf" else row
            markers += code_markers(times, codes, name)
        elif is_trigger(name):  # Emotiv gives its marker channel a unit, so MNE has made volts of the codes
            per_unit = microvolts_per(getattr(raw, "_orig_units", {}).get(name, "")) or 1e6
            markers += code_markers(times, np.round(row * 1e6 / per_unit), name)
    # MNE takes a file that states no unit to be in volts.
    eeg = data[eeg_rows(raw.ch_names, kinds), :5000]
    unit = "uV" if eeg.size and np.nanmedian(np.nanstd(eeg, axis=1)) > _LARGEST_EEG_V else "V"
    units = tuple(unit if kind == "eeg" else "" for kind in kinds)
    stream = Stream(path.stem, "EEG", tuple(raw.ch_names), units, float(raw.info["sfreq"]), times, data)
    return Recording(path, split_eeg(stream, kinds), markers)

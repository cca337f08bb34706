"""The paper's four peaks by MNE alone, with its default filter."""

import mne
import numpy as np

WINDOWS = {
    "P300": ("Pz", 0.2, 0.7, 1),
    "VPP": ("Fz", 0.13, 0.25, 1),
    "N170": ("Pz", 0.13, 0.2, -1),
    "N400f": ("Pz", 0.3, 0.4, -1),
}


def peaks_by_mne(path):
    """{peak: (milliseconds, microvolts)}"""
    with np.load(path) as data, mne.use_log_level("error"):
        rate_hz = float(data["sfreq"])
        onsets = data["onsets"]
        raw = mne.io.RawArray(data["eeg"] / 1e6, mne.create_info(list(data["channels"]), rate_hz, "eeg"))
        raw.set_annotations(mne.Annotations(data["segments"][1:] / rate_hz, 0, "EDGE boundary"))
        raw.filter(0.1, 30)
        events = np.column_stack([onsets, 0 * onsets, data["labels"] + 1])
        epochs = mne.Epochs(raw, events, {"other": 1, "target": 2}, -0.2, 0.8, baseline=(None, 0))
        difference = mne.combine_evoked([epochs["target"].average(), epochs["other"].average()], [1, -1])
        peaks = {}
        for name, (channel, start, end, sign) in WINDOWS.items():
            part = difference.copy().pick([channel])
            inside = (part.times >= start) & (part.times <= end)
            at = (sign * part.data[0, inside]).argmax()
            peaks[name] = 1000 * part.times[inside][at], 1e6 * part.data[0, inside][at]
    return peaks

"""NumPy archives with `eeg`, `sfreq` and `channels`, and perhaps `onsets` and `labels`."""

from pathlib import Path

import numpy as np

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import (
    LIMIT_GB,
    MICROVOLTS,
    Marker,
    Recording,
    Stream,
    check_channel_count,
    split_eeg,
)


def read(path: Path) -> Recording:
    arrays = read_arrays(path, path.name, LIMIT_GB * 1000, ("eeg", "sfreq", "channels", "onsets", "labels"))
    if missing := [key for key in ("eeg", "sfreq", "channels") if key not in arrays]:
        raise InputError(f"{path.name} lacks {', '.join(missing)}. Save it with eeg, sfreq and channels.")
    check_channel_count(arrays["channels"].size, path)
    data = arrays["eeg"]
    rate_hz = float(arrays["sfreq"])
    names = tuple(map(str, arrays["channels"]))
    onsets = arrays.get("onsets", np.zeros(0))
    labels = arrays.get("labels", np.ones(len(onsets), int))
    if data.ndim != 2 or len(data) != len(names) or not rate_hz > 0:
        raise InputError(f"{path.name}: eeg must be [channels, samples], and sfreq above 0. Save it so.")
    times = np.arange(data.shape[1], dtype=np.float64) / rate_hz
    stream = Stream(path.stem, "EEG", names, (MICROVOLTS,) * len(names), rate_hz, times, data)
    markers = [
        Marker(int(at) / rate_hz, str(label), "labels") for at, label in zip(onsets, labels, strict=True)
    ]
    return Recording(path, split_eeg(stream), markers)

"""Stores a profile's error detector and the epochs that it learns from. Simulated ones have their own files."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.errp.detector import VERSION, Detector
from gazebrowser.decoding.errp.epochs import BEFORE_S, RATE_HZ, TIMES_S, Epochs
from gazebrowser.profile.models import Arrays, CalibrationStore, ModelStore, parse_model

_EPOCHS_VERSION = 1
_KEPT_EPOCHS = 1000
_BASELINE_SAMPLES = round(BEFORE_S * RATE_HZ)  # zeros that stand for each epoch's baseline


class ErrpStore:
    """Loads and saves the error detector and its epochs."""

    def __init__(self, folder: Path, simulated: bool = False) -> None:
        self._store = ModelStore(folder)
        self._name = "errp-simulated" if simulated else "errp"
        self._epochs = CalibrationStore(folder)

    def save(self, detector: Detector) -> Path:
        return self._store.save(self._name, VERSION, detector.to_arrays())

    def load(self) -> Detector | None:
        return self._store.load(self._name, VERSION, Detector.from_arrays)

    def add(self, epochs: Epochs) -> Epochs:
        """Stores new epochs, and returns them with the earlier ones, since one sitting seldom has enough mistakes.

        The file holds the epochs end to end, as one signal of shape [channels, samples].
        """
        name = f"{self._name}-epochs"
        with suppress(InputError):
            earlier = self._epochs.load(name, _EPOCHS_VERSION, _epochs_from)
            if earlier is not None and earlier.channels == epochs.channels:
                epochs = earlier.followed_by(epochs)
        places_from_end = np.arange(len(epochs.wrong))[::-1]
        epochs = epochs.where(places_from_end < _KEPT_EPOCHS)
        padded = np.pad(epochs.data, ((0, 0), (0, 0), (_BASELINE_SAMPLES, 0))).astype(np.float32)
        arrays = {
            "eeg": padded.transpose(1, 0, 2).reshape(len(epochs.channels), -1),
            "sfreq": np.asarray(RATE_HZ),
            "channels": np.array(epochs.channels),
            "onsets": _BASELINE_SAMPLES + padded.shape[2] * np.arange(len(padded)),
            "labels": epochs.wrong.astype(int),
            "runs": epochs.runs,
        }
        self._epochs.save(name, _EPOCHS_VERSION, arrays)
        return epochs


def _epochs_from(arrays: Arrays) -> Epochs:
    wrong = arrays["labels"].astype(bool)
    channels = tuple(arrays["channels"].tolist())
    padded = arrays["eeg"].reshape(len(channels), len(wrong), _BASELINE_SAMPLES + len(TIMES_S))
    data = padded[..., _BASELINE_SAMPLES:].transpose(1, 0, 2)
    return Epochs(data, wrong, arrays["runs"].reshape(len(wrong)), channels)


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_model(content, Path(name).name, VERSION, Detector.from_arrays)

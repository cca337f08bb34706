"""Stores a profile's imagery model and the runs that it learns from. Simulated ones have their own files."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.imagery.model import VERSION, ImageryModel
from gazebrowser.decoding.imagery.signal import Cue, Run
from gazebrowser.profile.models import Arrays, CalibrationStore, ModelStore, parse_model

_RUN_VERSION = 1
_KEPT_RUNS = 4  # as many as Leeb et al. calibrate with


class ImageryStore:
    """Loads and saves the imagery model and its runs."""

    def __init__(self, folder: Path, simulated: bool = False) -> None:
        self._store = ModelStore(folder)
        self._name = "imagery-simulated" if simulated else "imagery"
        self._runs = CalibrationStore(folder)

    def save(self, model: ImageryModel) -> Path:
        return self._store.save(self._name, VERSION, model.to_arrays())

    def load(self) -> ImageryModel | None:
        return self._store.load(self._name, VERSION, ImageryModel.from_arrays)

    def keep(self, run: Run) -> None:
        """Stores a run, and deletes the oldest ones beyond the number that is kept."""
        spans_s = np.reshape([cue[1:] for cue in run.cues], (-1, 2))  # each cue's start and stop
        starts, stops = np.rint(spans_s.T * run.rate_hz).astype(int)
        arrays = {
            "eeg": run.data,
            "channels": np.array(run.channels),
            "sfreq": np.asarray(run.rate_hz),
            "labels": np.array([cue.task for cue in run.cues]),
            "onsets": starts,
            "stops": stops,
        }
        numbers = self._numbers()
        self._runs.save(self._run_name(max(numbers, default=0) + 1), _RUN_VERSION, arrays)
        for number in numbers[: 1 - _KEPT_RUNS]:
            with suppress(OSError):
                self._runs.path(self._run_name(number)).unlink()

    def runs(self) -> list[Run]:
        """Returns the stored runs that can be read, the oldest first."""
        runs = []
        for number in self._numbers():
            with suppress(InputError):
                runs.append(self._runs.load(self._run_name(number), _RUN_VERSION, _run_from))
        return [run for run in runs if run]

    def _run_name(self, number: int | str) -> str:
        return f"{self._name}-run-{number}"

    def _numbers(self) -> list[int]:
        pattern = self._runs.path(self._run_name("*"))
        endings = (path.stem.rpartition("-")[2] for path in pattern.parent.glob(pattern.name))
        return sorted(int(ending) for ending in endings if ending.isdecimal())


def _run_from(arrays: Arrays) -> Run:
    rate_hz = float(arrays["sfreq"])
    columns = (arrays["labels"], arrays["onsets"] / rate_hz, arrays["stops"] / rate_hz)
    cues = tuple(Cue(*row) for row in zip(*(column.tolist() for column in columns), strict=True))
    channels = tuple(arrays["channels"].tolist())
    data = arrays["eeg"].reshape(len(channels), -1)
    return Run(data, channels, rate_hz, cues)


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_model(content, Path(name).name, VERSION, ImageryModel.from_arrays)

"""A profile's P300 models and latest calibrations. Those of the simulation are kept apart."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.p300.examples import Examples
from gazebrowser.decoding.p300.learning import Memory, relearn
from gazebrowser.decoding.p300.model import VERSION, P300Model
from gazebrowser.profile.models import Arrays, CalibrationStore, ModelStore, parse_model

_VERSION = 1
_MEMORY_VERSION = 1
_KEPT = 3


def save_p300_model(folder: Path, model: P300Model, simulated: bool = False) -> Path:
    return ModelStore(folder).save(_name(model.method, simulated), VERSION, model.to_arrays())


def load_p300_model(folder: Path, method: str, simulated: bool = False) -> P300Model | None:
    return ModelStore(folder).load(_name(method, simulated), VERSION, P300Model.from_arrays)


def _name(method: str, simulated: bool) -> str:
    return f"p300-{method}{'-simulated' if simulated else ''}"


class MemoryStore(ModelStore):
    """Stores what was learned in use.

    It holds EEG of everyday use, so support files and backups leave it out.
    """

    def __init__(self, profile_folder: Path) -> None:
        self._folder = profile_folder / "learning"


def save_p300_memory(folder: Path, calibrated: P300Model, memory: Memory, simulated: bool = False) -> None:
    """Saves what was learned in use. The calibration's own model stays as it is, to fall back on."""
    examples = Examples.joined([memory.cued, *memory.used])
    arrays = {
        **memory.model.to_arrays(),
        **examples._replace(features=examples.features.astype(np.float32))._asdict(),
        "cued": np.asarray(len(memory.cued.trials)),
        "proof": np.asarray(memory.proof),
        "calibrated": calibrated.weights,
    }
    with suppress(InputError):
        MemoryStore(folder).save(_name(calibrated.method, simulated), _MEMORY_VERSION, arrays)


def load_p300_memory(folder: Path, calibrated: P300Model, simulated: bool = False) -> Memory | None:
    """Returns what was learned in use, or None if that is missing, damaged or from another calibration."""

    def build(arrays: Arrays) -> Memory | None:
        if not np.array_equal(arrays["calibrated"], calibrated.weights):
            return None
        model = P300Model.from_arrays(arrays)
        examples = Examples(*(arrays[name] for name in Examples._fields))
        cued = np.arange(len(examples.trials)) < int(arrays["cued"])
        if examples.features.shape[1:] != model.weights.shape or not cued.any():
            raise ValueError("the arrays do not belong together")
        used = (examples.only(examples.trials == trial) for trial in np.unique(examples.trials[~cued]))
        return Memory(model, examples.only(cued), tuple(used), float(arrays["proof"]))

    try:
        return MemoryStore(folder).load(_name(calibrated.method, simulated), _MEMORY_VERSION, build)
    except InputError:
        return None


def relearn_and_save(memory: Memory, folder: Path, calibrated: P300Model, simulated: bool) -> Memory | None:
    """Trains the model again, and saves the result if there is one.

    It runs in a process of its own, and lives here so that the process need not load Qt.
    """
    if (result := relearn(memory)) is not None:
        save_p300_memory(folder, calibrated, result, simulated)
    return result


def last_used(folder: Path, method: str) -> float:
    """When the person's own model was last calibrated, checked or improved, in seconds since the epoch."""
    stamps = [0.0]
    for store in (ModelStore(folder), MemoryStore(folder)):
        with suppress(OSError):
            stamps.append(store.path(_name(method, False)).stat().st_mtime)
    return max(stamps)


def keep_calibration(profile_folder: Path, name: str, arrays: Arrays) -> None:
    """Saves a calibration's epochs, and deletes all but the latest few.

    A failure is ignored, since a full disk must not cost the person the calibration itself.
    """
    with suppress(InputError, OSError):
        path = CalibrationStore(profile_folder).save(
            f"{name}-{datetime.now():%Y%m%d-%H%M%S}", _VERSION, arrays
        )
        for old in sorted(path.parent.glob(f"{name}-[0-9]*.npz"))[:-_KEPT]:
            old.unlink()


def check_stored(name: str, content: bytes) -> None:
    """Raises InputError if the file could not be used."""
    parse_model(content, Path(name).name, VERSION, P300Model.from_arrays)

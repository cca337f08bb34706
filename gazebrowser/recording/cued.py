"""Finds imagery's cued trials, and the wrong and right selections of error potentials, in a recording."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import json_object
from gazebrowser.decoding.errp.epochs import Epochs, cut_epoch, gathered
from gazebrowser.decoding.imagery.signal import Cue, Run
from gazebrowser.decoding.imagery.tasks import CUE_CODES, REST, TASKS, TRIAL_END_CODE
from gazebrowser.recording.clocks import check_shared_clock
from gazebrowser.recording.streams import LIMIT_GB, Marker, Recording

_MOST_CHANNELS = 256
_NPZ_ERRORS = {"1": True, "0": False, "true": True, "false": False}
_ERROR_NAMES = {"-1": True, "1": False, "error": True, "wrong": True, "correct": False}  # MAMEM's codes first
_SLOWEST_HZ = 50
_MOST_SELECTIONS = 20_000
_RUNS = 5  # in a recording that marks none
_USUAL_TRIAL_S = 3.5  # for a trial with no marked end
_LONGEST_TRIAL_S = 10.0
_MOST_TRIALS = 5000
_NPZ_LABELS = {"0": "left", "1": "right", "2": "feet", "3": REST}
_NAMES = {
    **{task: task for task in (*TASKS, REST)},
    **{code: task for task, code in CUE_CODES.items()},
    **{"foot": "feet", "bothfeet": "feet", "t0": REST, "t1": "left", "t2": "right"},  # T0 to T2: BCI2000
}
_LEAST_CUE_SPACING_S = 1.5


def cue_labels(markers: Sequence[Marker], task: str) -> Iterator[tuple[float, str]]:
    """Yields the time and label of each of our own `cue` events of that task."""
    for marker in markers:
        event = json_object(marker.text) if '"cue"' in marker.text else {}
        if event.get("event") == "cue" and event.get("task") == task:
            yield marker.time, str(event.get("label"))


def npz_column(recording: Recording, key: str) -> NDArray[np.int64]:
    """Returns an array of whole numbers from a `.npz` recording.

    It is empty for another format, or a missing key.
    """
    if recording.path.suffix.lower() != ".npz":
        return np.zeros(0, np.int64)
    try:
        arrays = read_arrays(recording.path, recording.path.name, LIMIT_GB * 1000, [key])
        return np.asarray(arrays.get(key, []), np.int64).ravel()
    except (ValueError, TypeError) as error:
        raise InputError(f"{recording.path.name}: {key} must be whole numbers. Save it so.") from error


def check_size(recording: Recording, count: int, most: int, things: str) -> None:
    """Raises InputError if the EEG has too many channels, or `count` is above `most`."""
    if len(recording.eeg().channels) > _MOST_CHANNELS or count > most:
        raise InputError(
            f"{recording.path.name} is past the limit of {_MOST_CHANNELS} channels or {most} {things}. "
            "Give a part of it."
        )


def errp_epochs(recording: Recording) -> Epochs:
    """Returns the epochs of the selections that are marked as wrong or right.

    Raises InputError if there are none.
    """
    eeg = recording.eeg()
    name = recording.path.name
    if eeg.rate_hz < _SLOWEST_HZ:
        raise InputError(f"{name} has EEG at {eeg.rate_hz:g} Hz. Give {_SLOWEST_HZ} Hz or more.")
    check_shared_clock(recording, eeg)
    marked = []
    sentence = -1
    for marker in recording.markers:
        if marker.text.startswith("Begin_Sentence_"):
            sentence += 1
        plain = re.sub(r"^.*/|\.0+$", "", marker.text[:100].strip().lower())
        if marker.stream == "labels" and plain in _NPZ_ERRORS:
            wrong: bool | None = _NPZ_ERRORS[plain]
        else:
            wrong = _ERROR_NAMES.get(plain)
        if wrong is not None:
            marked.append((marker.time, wrong, sentence))
    if not marked:
        raise InputError(
            f"{name} holds no selections marked as wrong or right. Record the typing protocol, or mark them "
            "as -1 and 1."
        )
    check_size(recording, len(marked), _MOST_SELECTIONS, "selections")
    runs = npz_column(recording, "runs")
    if len(runs) == len(marked) == len(onsets := npz_column(recording, "onsets")):
        runs = runs[np.argsort(onsets, kind="stable")]
    elif sentence > 0:
        runs = np.array([its_sentence for _, _, its_sentence in marked])
    else:
        runs = np.arange(len(marked)) * _RUNS // len(marked)
    run_numbers = np.unique(runs, return_inverse=True)[1].tolist()
    found = [
        (cut_epoch(eeg.times, eeg.data, eeg.rate_hz, time), wrong, run)
        for (time, wrong, _), run in zip(marked, run_numbers, strict=True)
    ]
    return gathered(found, eeg.channels)


def imagery_run(recording: Recording) -> Run:
    """Returns the recording's EEG with its imagery cues. Raises InputError if it holds no trials."""
    eeg = recording.eeg()
    name = recording.path.name
    check_shared_clock(recording, eeg)
    cues = _own_cues(recording.markers) or _foreign_cues(recording.markers)
    if not cues:
        raise InputError(
            f"{name} holds no imagery trials. Record a calibration, or mark the cues as 769 and 770, "
            "or as left and right."
        )
    check_size(recording, len(cues), _MOST_TRIALS, "trials")
    if np.median(np.diff([cue.start for cue in cues], append=np.inf)) < _LEAST_CUE_SPACING_S:
        raise InputError(f"The cues of {name} follow too quickly for imagery. Give an imagery recording.")
    breaks = [at for at in npz_column(recording, "segments").tolist() if 0 < at < len(eeg.times)]
    run = Run.of(eeg.times, eeg.data, eeg.channels, eeg.rate_hz, cues, breaks)
    alpha_hz = recording.settings.get("imagery.alpha_hz")
    return replace(run, alpha_hz=alpha_hz) if isinstance(alpha_hz, int | float) and alpha_hz > 0 else run


def _own_cues(markers: Sequence[Marker]) -> list[Cue]:
    """Returns the trials of our own cues. A trial that was broken off has no end, and is left out."""
    starts = [(time, task) for time, task in cue_labels(markers, "imagery") if task in (*TASKS, REST)]
    return _ended(starts, markers, None)


def _foreign_cues(markers: Sequence[Marker]) -> list[Cue]:
    starts = [(marker.time, task) for marker in markers if (task := _task_of(marker))]
    return _ended(starts, markers, _USUAL_TRIAL_S)


def _plain(text: str) -> str:
    """Returns the bare name of a marker such as `Stimulus/S769`, `769.0`, `OVTK_GDF_Left` or `left_hand`."""
    return re.sub(r"^.*/(s *(?=\d))?|^ovtk_gdf_|\.0+$|hand$|[\W_]", "", text[:100].strip().lower())


def _task_of(marker: Marker) -> str | None:
    plain = _plain(marker.text)
    return (_NPZ_LABELS.get(plain) if marker.stream == "labels" else None) or _NAMES.get(plain)


def _ended(starts: list[tuple[float, str]], markers: Sequence[Marker], usual_s: float | None) -> list[Cue]:
    """Gives each trial its end. One with no end marker lasts `usual_s`, or is left out if that is None."""
    ends = np.array([m.time for m in markers if _plain(m.text) in (TRIAL_END_CODE, "endoftrial")] + [np.inf])
    cues = []
    for (start, task), following in zip(starts, [*(time for time, _ in starts[1:]), np.inf], strict=False):
        end = float(ends[np.searchsorted(ends, start + 0.1)])
        if end < following + 0.01 and end < np.inf:
            cues.append(Cue(task, start, min(end, start + _LONGEST_TRIAL_S)))
        elif usual_s is not None and following > start:
            cues.append(Cue(task, start, min(start + usual_s, following)))
    return cues

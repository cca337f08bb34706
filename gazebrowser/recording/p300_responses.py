"""Finds the flashes in a recording, and the EEG around them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.archives import read_arrays
from gazebrowser.core.errors import InputError
from gazebrowser.core.json_data import json_object
from gazebrowser.decoding.p300.epochs import (
    AFTER_S,
    Ints,
    Mask,
    Responses,
    cut_epochs,
    epoch_offsets,
    grid_neighbours,
)
from gazebrowser.recording.clocks import check_shared_clock
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import LIMIT_GB, Marker, Recording, Stream

_SLOWEST_HZ = 32
_MOST_VALUES = 500e6  # in all epochs together: 2 GB
_MOST_CHANNELS = 128
_GAP_S = 0.1
_OPENVIBE_CODES = {"33285": "target", "33286": "nontarget"}
_BLOCKS = 10  # stand for the selections of a recording that has none


class Flashes(NamedTuple):
    """The flashes of a recording, as sample numbers with their labels."""

    onsets: Ints
    labels: Mask
    trials: Ints
    segments: Ints
    lit: Mask | None = None
    wanted: Ints | None = None
    beside: Mask | None = None


def read_responses(path: Path) -> Responses:
    """Reads a recording's flashes with their epochs. Raises InputError if it has none with a known target."""
    recording = read_recording(path)
    eeg = recording.eeg()
    if eeg.rate_hz < _SLOWEST_HZ:
        raise InputError(f"{path.name} has EEG at {eeg.rate_hz:g} Hz. Give {_SLOWEST_HZ} Hz or more.")
    if (flashes := find_flashes(recording)) is None:
        check_shared_clock(recording, eeg)
        raise InputError(
            f"{path.name} holds no flashes with a known target. Record a calibration, or mark the flashes "
            "as Target and NonTarget."
        )
    channels = len(eeg.channels)
    if channels > _MOST_CHANNELS or len(flashes.onsets) * channels * eeg.rate_hz > _MOST_VALUES:
        raise InputError(
            f"{path.name} is past the limit of {_MOST_CHANNELS} channels, or 2 GB of epochs. "
            "Keep fewer channels, or lower the sampling rate."
        )
    epochs = cut_epochs(
        eeg.data.astype(np.float32, copy=False), eeg.rate_hz, flashes.onsets, flashes.segments
    )
    return Responses(
        epochs,
        eeg.channels,
        eeg.rate_hz,
        flashes.labels,
        flashes.trials,
        flashes.lit,
        flashes.wanted,
        flashes.beside,
    )


def find_flashes(recording: Recording, guess: bool = True) -> Flashes | None:
    """Returns a recording's flashes, or None unless it has both targets and others.

    With `guess`, two markers of other names may be taken for Target and NonTarget.
    """
    eeg = recording.eeg()
    markers = recording.markers
    if recording.path.suffix.lower() == ".npz":
        flashes = _from_arrays(recording.path, len(eeg.times))
    else:
        flashes = (
            _from_own_events(eeg, markers) or _from_tasks(eeg, markers) or _from_two_codes(recording, guess)
        )
    return flashes if flashes and flashes.labels.any() and not flashes.labels.all() else None


def responses_as_arrays(responses: Responses) -> dict[str, NDArray[Any]]:
    """Returns arrays for a `.npz` file from which `read_responses` gets the same again.

    The epochs lie end to end.
    """
    assert responses.lit is not None and responses.wanted is not None
    count, _, samples = responses.epochs.shape
    starts = np.arange(count) * samples
    return {
        "eeg": np.hstack(list(responses.epochs)),
        "sfreq": np.asarray(responses.rate_hz),
        "channels": np.asarray(responses.channels),
        "segments": starts,
        "onsets": starts - epoch_offsets(responses.rate_hz)[0],
        "labels": responses.labels,
        "trials": responses.trials,
        "lit": responses.lit,
        "wanted": responses.wanted,
    }


def _from_arrays(path: Path, samples: int) -> Flashes | None:
    keys = ("onsets", "labels", "trials", "runs", "segments", "grid", "codes", "targets", "lit", "wanted")
    try:
        arrays = read_arrays(path, path.name, LIMIT_GB * 1000, keys)
        given = {key: array.astype(np.int64).ravel() for key, array in arrays.items()}
        if "onsets" not in given or "labels" not in given:
            return None
        onsets = given["onsets"]
        labels = given["labels"]
        trials = given.get("trials", _blocks(len(onsets)))
        segments = given.get("segments", np.zeros(1, int))
        if any(len(one) != len(onsets) for one in (labels, trials, given.get("codes", labels))):
            raise ValueError("onsets, labels, trials and codes differ in length")
        if any(((places < 0) | (places >= samples)).any() for places in (onsets, segments)):
            raise ValueError("onsets or segments lie outside the EEG")
        if not np.isin(labels, (0, 1)).all():
            raise ValueError("labels are not all 0 or 1")
        flashes = Flashes(onsets, labels == 1, trials, segments)
        if {"lit", "wanted"} <= given.keys():
            lit = given["lit"].reshape(len(onsets), -1) == 1
            if (lit[np.arange(len(lit)), given["wanted"]] != flashes.labels).any():
                raise ValueError("lit and wanted do not fit the labels")
            return flashes._replace(lit=lit, wanted=given["wanted"])
        if not {"grid", "codes", "targets", "trials"} <= given.keys():
            return flashes
        (rows, columns) = given["grid"]
        codes = given["codes"][:, None]
        if not 2 <= rows * columns <= 1000 or ((codes < 0) | (codes >= rows + columns)).any():
            raise ValueError("codes do not fit the grid")
        cells = np.arange(rows * columns)
        lit = (cells // columns == codes) | (rows + cells % columns == codes)
        return flashes._replace(
            lit=lit, wanted=given["targets"][trials], beside=grid_neighbours(int(rows), int(columns))
        )
    except (ValueError, TypeError, IndexError) as error:
        raise InputError(f"{path.name} is no P300 recording: {error}. Check how it was saved.") from error


def _cued_flashes(markers: Sequence[Marker]) -> Iterator[tuple[float, int, str, list[str]]]:
    """Yields the time, trial, target and lit cells of each flash of a copy-spelling."""
    trial = -1
    target = None
    screen = None
    for marker in markers:
        event = json_object(marker.text)
        kind = event.get("event")
        if kind == "cue":
            trial += 1
            target = event.get("target") if event.get("task") == "p300" else None
        elif kind == "scene":
            if event.get("screen") != screen:
                target = None
            screen = event.get("screen")
        elif kind == "flash" and target is not None and isinstance(event.get("targets"), list):
            yield marker.time, trial, str(target), [str(cell) for cell in event["targets"]]


def _from_own_events(eeg: Stream, markers: Sequence[Marker]) -> Flashes | None:
    found = [flash for flash in _cued_flashes(markers) if _has_eeg(eeg, flash[0])]
    if not found:
        return None
    times, trials, targets, groups = zip(*found, strict=True)
    cells = sorted({*targets, *(cell for group in groups for cell in group)})
    lit = np.array([[cell in group for cell in cells] for group in groups])
    wanted = np.array([cells.index(target) for target in targets])
    labels = lit[np.arange(len(lit)), wanted]
    return Flashes(samples_at(eeg, times), labels, np.array(trials), stretches(eeg), lit, wanted)


def flash_labels(markers: Sequence[Marker]) -> dict[int, bool]:
    """Returns whether each flash lit the wanted cell, by the marker's index, wherever that cell is known."""
    cued = {time: target in lit for time, _, target, lit in _cued_flashes(markers)}
    labels = {}
    for at, marker in enumerate(markers):
        if not marker.text.startswith("{"):
            if (name := _bare_name(marker.text)) in ("target", "nontarget"):
                labels[at] = name == "target"
        elif '"flash"' in marker.text and (event := json_object(marker.text)).get("event") == "flash":
            label = event.get("is_target", cued.get(marker.time))
            if isinstance(label, bool):
                labels[at] = label
    return labels


def _from_tasks(eeg: Stream, markers: Sequence[Marker]) -> Flashes | None:
    """Finds the flashes of a dictated task, whose events say whether they lit the wanted cell."""
    events = [marker for marker in markers if '"is_target"' in marker.text and _has_eeg(eeg, marker.time)]
    if not (labels := flash_labels(events)):
        return None
    onsets = samples_at(eeg, [events[at].time for at in labels])
    return Flashes(onsets, np.array(list(labels.values())), _blocks(len(labels)), stretches(eeg))


def _bare_name(text: str) -> str:
    name = re.sub(r"^.*/|[\W_]", "", text.lower())
    return _OPENVIBE_CODES.get(name, name)


def _from_two_codes(recording: Recording, guess: bool) -> Flashes | None:
    """Finds flashes by the markers Target and NonTarget.

    Failing that it may guess the two commonest markers, of which the rarer is the target.
    """
    eeg = recording.eeg()
    plain = (m for m in recording.markers if not m.text.startswith("{") and _has_eeg(eeg, m.time))
    named = [(marker.time, name) for marker in plain if (name := _bare_name(marker.text))]
    counts = Counter(name for _, name in named)
    if {"target", "nontarget"} <= counts.keys():
        common = "nontarget"
        rare = "target"
    else:
        commonest = counts.most_common(3) + [("", 0)] * 3
        common, most = commonest[0]
        rare, fewer = commonest[1]
        _, others = commonest[2]
        if not (guess and most >= 2.5 * fewer > 0 and fewer > 2 * others):
            return None
        remark(
            f"{recording.path.name}: the marker {rare} ({fewer} times) is taken for the targets, "
            f"and {common} ({most} times) for the other flashes."
        )
    times, labels = zip(
        *((time, name == rare) for time, name in named if name in (common, rare)), strict=True
    )
    return Flashes(samples_at(eeg, times), np.array(labels), _blocks(len(times)), stretches(eeg))


def _has_eeg(eeg: Stream, time: float) -> bool:
    first, last = np.searchsorted(eeg.times, (time, time + AFTER_S))
    return bool(last - first >= 0.9 * AFTER_S * eeg.rate_hz)


def samples_at(eeg: Stream, times: Sequence[float]) -> Ints:
    """Returns the index of the sample nearest to each time."""
    samples: Ints = np.searchsorted(eeg.times, np.array(times) - 0.5 / eeg.rate_hz)
    return samples


def stretches(eeg: Stream) -> Ints:
    """Returns the index of the first sample after each gap."""
    return np.flatnonzero(np.abs(np.diff(eeg.times)) > _GAP_S) + 1


def _blocks(count: int) -> Ints:
    return np.arange(count) * _BLOCKS // max(count, 1)

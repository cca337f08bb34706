"""Reads BCI2000's data files, versions 1.0 and 1.1."""

from __future__ import annotations

import re
from pathlib import Path
from urllib.parse import unquote

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.recording.streams import (
    MICROVOLTS,
    Marker,
    Recording,
    Stream,
    check_channel_count,
    code_markers,
    split_eeg,
)

_FORMATS = {"int16": "<i2", "int32": "<i4", "float32": "<f4"}
_GAINS = {"": 1.0, "muv": 1.0, "uv": 1.0, "mv": 1e3, "v": 1e6, "nv": 1e-3}
_RATES = {"": 1.0, "hz": 1.0, "khz": 1e3}
_LONGEST_HEADER = 20_000_000


def read(path: Path) -> Recording:
    with path.open("rb") as file:
        first = dict(re.findall(r"(\w+)=\s*(\S+)", file.readline(1000).decode("latin-1").lower()))
        if "headerlen" not in first:
            raise InputError(f"{path.name} is no BCI2000 file. For BrainVision, give the .vhdr file.")
        size = int(first["headerlen"])
        count = int(first["sourcech"])
        state_bytes = int(first.get("statevectorlen") or first["statevectorlength"])
        check_channel_count(count, path)
        if not file.tell() < size <= _LONGEST_HEADER or not 0 < state_bytes < 100_000 or count < 1:
            raise ValueError("its first line gives impossible sizes")
        header = file.read(size - file.tell()).decode("latin-1")
        layout = [
            ("signal", _FORMATS[first.get("dataformat", "int16")], (count,)),
            ("states", "u1", (state_bytes,)),
        ]
        samples = np.fromfile(file, np.dtype(layout))
    if not len(samples):
        raise InputError(f"{path.name} holds no samples. Choose another recording.")
    states, _, rest = header.partition("[ Parameter Definition ]")
    parameters = {
        name: text.split("//")[0].split() for name, text in re.findall(r"(?m)^\S+ +\S+ +(\w+)=(.*)", rest)
    }
    rate_hz = _quantity(parameters["SamplingRate"][0], _RATES)
    gains, offsets = (_listed(parameters[name])[:count] for name in ("SourceChGain", "SourceChOffset"))
    if len(gains) < count or len(offsets) < count or not rate_hz > 0:
        raise ValueError("it lacks a rate, or a gain and an offset for each channel")
    data = samples["signal"].T.astype(np.float32)
    data -= np.array([[float(offset)] for offset in offsets], np.float32)
    data *= np.array([[_quantity(gain, _GAINS)] for gain in gains], np.float32)
    names = [unquote(name) for name in _listed(parameters.get("ChannelNames", ["0"]))[:count]]
    names += [f"Ch{number + 1}" for number in range(len(names), count)]
    times = np.arange(len(samples), dtype=np.float64) / rate_hz
    stream = Stream(path.stem, "EEG", tuple(names), (MICROVOLTS,) * count, rate_hz, times, data)
    return Recording(path, split_eeg(stream), _markers(states, samples["states"], times))


def _quantity(text: str, units: dict[str, float]) -> float:
    unit = re.sub(r"^.*[\d.]", "", text)
    return float(text.removesuffix(unit)) * units[unit.lower()]


def _listed(words: list[str]) -> list[str]:
    """Returns the items of a list parameter, which starts with its length or with its labels in braces."""
    if words[0].startswith(("{", "[")):
        labels, rest = re.split(r"[}\]]", " ".join(words)[1:], maxsplit=1)
        return rest.split()[: len(labels.split())]
    return words[1 : 1 + int(words[0])]


def _state(name: str, definitions: str, vectors: NDArray[np.uint8]) -> NDArray[np.int64]:
    """Returns a state's value at each sample, or zeros if the file lacks it.

    Its bits run from the lowest up, across bytes.
    """
    values = np.zeros(len(vectors), np.int64)
    if found := re.search(rf"(?m)^{name} +(\d+) +\d+ +(\d+) +(\d+)", definitions):
        length = min(int(found[1]), 32)
        start = 8 * int(found[2]) + int(found[3])
        for bit in range(length):
            values |= ((vectors[:, (start + bit) // 8] >> (start + bit) % 8) & 1).astype(np.int64) << bit
    return values


def _markers(definitions: str, vectors: NDArray[np.uint8], times: NDArray[np.float64]) -> list[Marker]:
    code, attended, begin, target = (
        _state(name, definitions, vectors)
        for name in ("StimulusCode", "StimulusType", "StimulusBegin", "TargetCode")
    )
    onsets = np.flatnonzero((code != 0) & ((np.diff(code, prepend=0) != 0) | (np.diff(begin, prepend=0) > 0)))
    texts = np.where(attended[onsets], "Target", "NonTarget") if attended.any() else code[onsets]
    stimuli = [
        Marker(float(times[at]), str(text), "StimulusCode") for at, text in zip(onsets, texts, strict=True)
    ]
    return stimuli + code_markers(times, target.astype(np.float64), "TargetCode")

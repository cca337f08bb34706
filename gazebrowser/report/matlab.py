"""Exports recordings in the structure of MAMEM's data set (its section 5): one file a participant and phase."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.decoding.contact import KILOHMS, MICROSIEMENS
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.streams import Recording, Stream
from gazebrowser.report.build import Progress
from gazebrowser.report.session import Origin
from gazebrowser.report.signals import body_of, screen_gaze

_SMR_CODE = re.compile(r"[12]0[1-8]|76[89]|770|78[16]|800|3277[56]")
_Key = tuple[str, str, tuple[str, ...], tuple[str, ...], float]


def export(origins: Mapping[Path, Origin], folder: Path, progress: Progress = id) -> list[Path]:
    """Writes the MATLAB files into `folder`, and returns their paths."""
    from scipy.io import savemat
    from scipy.io.matlab import MatWriteError

    files: defaultdict[Path, list[Path]] = defaultdict(list)
    for path, origin in sorted(origins.items(), key=lambda pair: (pair[1].unix_s, pair[0].stem)):
        visit = f"s{origin.session}" if origin.session > 1 else ""
        words = (origin.site or origin.protocol, origin.participant, visit, origin.phase or origin.step)
        name = re.sub(r"[^\w-]+", "_", "_".join(filter(None, words)))[:150]
        files[folder / f"{name}.mat"].append(path)
    for target, paths in files.items():
        progress(f"writing {target.name}")
        try:
            savemat(target, _variables(paths), oned_as="row", long_field_names=True)
        except (MatWriteError, OverflowError) as error:
            target.unlink(missing_ok=True)
            raise InputError(
                f"{target.name} would pass the format's 4 GB. Export fewer recordings at once."
            ) from error
    return list(files)


def _variables(paths: Sequence[Path]) -> dict[str, Any]:
    signals: defaultdict[_Key, list[Stream]] = defaultdict(list)
    markers: defaultdict[str, defaultdict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    smr: list[tuple[float, float, float]] = []
    for path in paths:
        recording = read_recording(path)
        bio = _shimmer(recording)
        times = np.array([marker.time for marker in recording.markers])
        nearest = {"eeg": recording.stream("EEG"), "gaze": screen_gaze(recording), "bio": bio}
        # Counted from 1, and on from the recordings before. 0 says that there is no such stream.
        indices = {}
        for kind, one in nearest.items():
            if one is None:
                indices[kind] = 0 * times
            else:
                earlier_samples = sum(len(part.times) for part in signals[_key(one)])
                indices[kind] = 1 + earlier_samples + _nearest(one.times, times)
        for at, (time, text, name) in enumerate(recording.markers):
            fields = {
                "time_series": text,
                "time_stamps": time,
                **{f"{k}_index": float(v[at]) for k, v in indices.items()},
            }
            for key, value in fields.items():
                markers[name][key].append(value)
            if (eeg := nearest["eeg"]) is not None and _SMR_CODE.fullmatch(text):
                smr.append(
                    (indices["eeg"][at], float(text), eeg.times[_nearest(eeg.times, times[at : at + 1])[0]])
                )
        derived = [bio] if bio is not None and all(bio is not stream for stream in recording.streams) else []
        for stream in (*recording.streams, *derived):
            signals[_key(stream)].append(stream)
    streams = [_joined(parts) for parts in signals.values()]
    for name, columns in markers.items():
        arrays = {
            key: np.array(values, object if key == "time_series" else float)
            for key, values in columns.items()
        }
        streams.append(
            {"info": {"name": name, "type": "Markers", "channel_count": 1.0, "nominal_srate": 0.0}, **arrays}
        )
    variables: dict[str, Any] = {"streams": np.array(streams, object)}
    if smr:
        variables["smr_events"] = np.array(smr, float).T
    return variables


def _key(stream: Stream) -> _Key:
    return stream.name, stream.type, stream.channels, stream.units, stream.rate_hz


def _joined(parts: Sequence[Stream]) -> dict[str, Any]:
    first = parts[0]
    info = {
        "name": first.name,
        "type": first.type,
        "channel_count": float(len(first.channels)),
        "nominal_srate": first.rate_hz,
        "channels": np.array(first.channels, object),
        "units": np.array(first.units, object),
    }
    data = np.hstack([part.data for part in parts])
    times = np.concatenate([part.times for part in parts])
    return {"info": info, "time_series": data, "time_stamps": times}


def _nearest(samples: NDArray[np.float64], times: NDArray[np.float64]) -> NDArray[np.intp]:
    return np.searchsorted((samples[1:] + samples[:-1]) / 2, times)


def _shimmer(recording: Recording) -> Stream | None:
    """Returns MAMEM's two rows, heart rate and kiloohms: as recorded, or else made from any sensor."""
    for stream in recording.streams:
        if stream.name.lower().startswith("shimmer") and len(stream.channels) == 2 and stream.data.size:
            return stream
    if not (body := body_of(recording)):
        return None
    times = (body.get("GSR") or body["HR"]).times
    rows = np.full((2, len(times)), np.nan, np.float32)
    if "HR" in body:
        rows[0] = body["HR"].values[_nearest(body["HR"].times, times)]
    if "GSR" in body and body["GSR"].unit == MICROSIEMENS:
        rows[1] = 1000 / body["GSR"].values
    return Stream("Shimmer_derived", "Bio", ("HR", "GSR"), ("bpm", KILOHMS), 0.0, times, rows)

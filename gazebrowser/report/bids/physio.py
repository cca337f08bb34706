"""Gaze, skin, pulse and all other signals beside the EEG, as BIDS's physiological recordings."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from gazebrowser.recording.time_column import usual_step
from gazebrowser.report.bids.channels import is_beside
from gazebrowser.report.bids.eeg import Timeline
from gazebrowser.report.bids.files import write_json, write_table
from gazebrowser.report.session import RecordedSession
from gazebrowser.report.signals import Series, pupil_of, screen_px, sensor_chunks

_GAP_S = 0.1
_FASTEST_HZ = 20_000
_OTHER_SIGNALS = re.compile("eog|emg|photo|diode|light", re.I)


def write_physio(session: RecordedSession, timeline: Timeline, stem: Path, task: str) -> None:
    if (gaze := session.gaze) is not None:
        columns = {"timestamp": "s", "x_coordinate": "pixel", "y_coordinate": "pixel"}
        facts = {"PhysioType": "eyetrack", "RecordedEye": "cyclopean", "TaskName": task}
        if {"screen_px", "screen_mm", "distance_mm"} <= session.recording.screen.keys():
            facts["SampleCoordinateSystem"] = "gaze-on-screen"
        else:  # that system needs the screen's measures, which another program's recording lacks
            width, height = screen_px(session.recording)
            facts["SampleCoordinateSystem"] = "custom"
            facts["SampleCoordinateSystemDescription"] = (
                "Pixels from the top left of a screen that the recording does not describe. "
                f"Shares of the screen were multiplied by {width:g} and {height:g}."
            )
        if (pupil := pupil_of(session.recording)) is not None:
            nearest = np.searchsorted((pupil.times[1:] + pupil.times[:-1]) / 2, gaze.times)
            sizes = np.where(
                np.abs(pupil.times[nearest] - gaze.times) < _GAP_S, pupil.values[nearest], np.nan
            )
            gaze = Series(gaze.times, np.vstack([gaze.values, sizes]))
            columns["pupil_size"] = pupil.unit
        _write(stem, "eye1", gaze, 0.0, columns, facts, timeline)
    for number, chunk in enumerate(sensor_chunks(session.recording), 1):
        columns = {"timestamp": "s", **dict(zip(chunk.channels, chunk.units, strict=True))}
        series = Series(chunk.times, chunk.data)
        _write(stem, f"body{number}", series, chunk.rate_hz, columns, {"TaskName": task}, timeline)
    eeg = session.recording.stream("EEG")
    others = [
        stream
        for stream in session.recording.streams
        if stream.data.size
        and stream is not eeg
        and not is_beside(stream, eeg)
        and _OTHER_SIGNALS.search(" ".join((stream.name, stream.type, *stream.channels)))
    ]
    for number, stream in enumerate(others, 1):
        names = [
            f"{name}_{at}" if ("timestamp", *stream.channels).count(name) > 1 else name
            for at, name in enumerate(stream.channels, 1)
        ]
        columns = {"timestamp": "s", **dict(zip(names, stream.units, strict=True))}
        series = Series(stream.times, stream.data)
        _write(stem, f"other{number}", series, stream.rate_hz, columns, {"TaskName": task}, timeline)


def _write(
    stem: Path,
    name: str,
    series: Series,
    rate_hz: float,
    columns: Mapping[str, str],
    facts: Mapping[str, object],
    timeline: Timeline,
) -> None:
    """Writes one series at an even rate, as BIDS asks. Each row holds the nearest sample, with its true time."""
    order = np.argsort(series.times, kind="stable")
    seconds = timeline.at(series.times[order])
    values = series.values[:, order]
    rate_hz = rate_hz or round(1 / max(usual_step(seconds), 1 / _FASTEST_HZ), 3) or 1.0
    grid = seconds[0] + np.arange(round((seconds[-1] - seconds[0]) * rate_hz) + 1) / rate_hz
    nearest = np.searchsorted((seconds[1:] + seconds[:-1]) / 2, grid)
    found = np.abs(seconds[nearest] - grid) < max(_GAP_S, 1 / rate_hz)
    rows = np.vstack(
        [np.where(found, seconds[nearest], grid).round(6), np.where(found, values[:, nearest], np.nan)]
    )
    path = stem.with_name(f"{stem.name}_recording-{name}_physio.json")
    write_table(path.with_suffix(".tsv.gz"), (row.tolist() for row in rows.T))
    described = {key: {"Description": key, "Units": unit or "arbitrary"} for key, unit in columns.items()}
    described["timestamp"]["Description"] = "When the sample was taken, on the time line of the events"
    if "pupil_size" in described:
        described["pupil_size"]["Description"] = (
            "The mean of the pupils that were seen: in mm a diameter, and else the tracker's own measure of diameter or area"
        )
    timing = {
        "SamplingFrequency": rate_hz,
        "StartTime": round(float(seconds[0]), 6),
        "Columns": list(columns),
    }
    write_json(path, {**timing, **facts, **described})

"""Reads recorded gaze: a stream of an XDF file, or a table with perhaps a JSON file beside it."""

from __future__ import annotations

import math
import re
from pathlib import Path
from statistics import median

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.errors import InputError
from gazebrowser.core.samples import GazeSample
from gazebrowser.recording.gaze_channels import GazeChannels
from gazebrowser.recording.gaze_tables import gaze_in
from gazebrowser.recording.reader import read_recording
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import Recording, Stream
from gazebrowser.recording.tables import Table, read_sidecar

_OWN = "GazeBrowser"


def read_gaze(path: Path, screen_px: tuple[float, float]) -> list[GazeSample]:
    """Returns a file's gaze samples in pixels of a screen of this size, with time from 0."""
    recorded_px: tuple[float, float] | None
    if path.suffix.lower() in (".xdf", ".xdfz"):
        rows, recorded_px = _from_xdf(path, screen_px)
    else:
        table = gaze_in(Table(path))
        rows = table.rows.tolist()
        recorded_px = table.screen_px or _recorded_screen(path)
    samples = [GazeSample(*row) for row in rows if math.isfinite(row[0])]
    seen = [sample for sample in samples if sample.valid]
    if not seen:
        raise InputError(f"{path.name} holds no gaze samples. Check that t, x and y have values.")
    samples.sort(key=lambda sample: sample.time)
    small, large = sorted(median(abs(sample[axis]) for sample in seen) for axis in (1, 2))
    # A spreadsheet's 1.234 for 1234 pixels reads as a small fraction.
    if 1 <= small < 4 and large > 50 and any(min(sample.x, sample.y) % 1 for sample in seen):
        raise InputError(
            f"{path.name}: one of x and y is near {small:.3f}, and the other near {large:.0f}. "
            "Give both in pixels, with no separator for thousands."
        )
    fractions = median(max(abs(sample.x), abs(sample.y)) for sample in seen) <= 1.5
    width, height = (1.0, 1.0) if fractions else (recorded_px or screen_px)
    across = screen_px[0] / width
    down = screen_px[1] / height
    return [GazeSample(t - samples[0].time, x * across, y * down) for t, x, y in samples]


def _recorded_screen(path: Path) -> tuple[float, float] | None:
    if (size := read_sidecar(path).get("screen_px")) is None:
        return None
    try:
        width, height = map(float, size)
        if min(width, height) > 0:
            return width, height
    except (ValueError, TypeError):
        pass
    raise InputError(f'The JSON file beside {path.name} must give "screen_px": [width, height]. Mend it.')


def _from_xdf(path: Path, screen_px: tuple[float, float]) -> tuple[list[list[float]], tuple[float, float]]:
    recording = read_recording(path)
    if (stream := gaze_stream(recording)) is None:
        raise InputError(f"{path.name} holds no gaze stream of x and y. Choose a recording that does.")
    recorded_px = recording.screen.get("screen_px", screen_px)
    return np.vstack([stream.times, gaze_points(stream, recorded_px)]).T.tolist(), recorded_px


def gaze_stream(recording: Recording) -> Stream | None:
    """Returns our own gaze stream, or else the fullest that holds gaze on the screen, or None.

    Raises InputError if all gaze streams are of another kind, such as that of glasses.
    """
    usable = []
    refusals = []
    for stream in sorted(recording.streams, key=lambda one: (not one.name.startswith(_OWN), -len(one.times))):
        about = f"{stream.type} {stream.name.removeprefix(_OWN)}"
        if len(stream.times) and re.search("gaze|iviewx|eye.?track", about, re.I):
            try:
                usable.append((stream, GazeChannels(stream.descriptions, stream.name).remark))
            except InputError as error:
                refusals.append(f"{recording.path.name}: {error}")
    if not usable:
        if refusals:
            raise InputError(refusals[0])
        return None
    (stream, assumed), *others = usable
    if assumed:
        remark(f"{recording.path.name}: {assumed}")
    if others and not stream.name.startswith(_OWN):
        names = ", ".join(other.name for other, _ in others)
        remark(f"{recording.path.name} holds several gaze streams. {stream.name} is taken, not {names}.")
    return stream


def gaze_points(stream: Stream, screen_px: tuple[float, float]) -> NDArray[np.float32]:
    """Returns the points [x and y, samples] in pixels, of a stream that `gaze_stream` gave."""
    if stream.name.startswith(_OWN):
        return stream.data.astype(np.float32, copy=False)
    channels = GazeChannels(stream.descriptions, stream.name)
    points = (channels.point(sample.tolist(), screen_px) for sample in stream.data.T)
    return np.fromiter(points, np.dtype((np.float32, 2))).astype(np.float32).T

"""Real tracker error, as functions of where the eye truly is."""

import json
from typing import NamedTuple

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import pixels_per_degree
from tests.benchmarks._command import files, missing

PX_PER_DEG = 43
SCREEN = np.array([1920, 1080])
AT_43_PX_A_DEGREE = {"screen.distance_cm": 65.2}
STEADY_DEG = 2
_HOME_RATE_HZ = 120  # trackers for the home are no faster
_AT_TARGETS = ("target_x", "target_y", "trial")


class Recording(NamedTuple):
    name: str
    table: np.ndarray
    screen_px: tuple[float, float]
    px_per_deg: float
    rate_hz: float | None


def recordings(data, folder, columns=()):
    for path in files(data, f"gaze/{folder}/*.csv.gz"):
        name = path.name.removesuffix(".csv.gz")
        try:
            about = json.loads(path.with_name(f"{name}.json").read_text(encoding="utf-8"))
            degree = pixels_per_degree(about["screen_px"][0] / about["screen_mm"][0], about["distance_mm"])
            words = {"region": lambda region: float(region == "text")}
            table = np.genfromtxt(
                path, delimiter=",", names=True, converters=words, encoding="utf-8", ndmin=1
            )
            if absent := [one for one in ("t", "x", "y", *columns) if one not in table.dtype.names]:
                raise KeyError(absent[0])
            if not len(table):
                raise ValueError("it has no samples")
        except (OSError, EOFError, ValueError, KeyError, TypeError, IndexError, ZeroDivisionError) as error:
            cause = (
                f"{error} is missing" if isinstance(error, KeyError) else " ".join(str(error).split())[:200]
            )
            raise InputError(
                f"{path} and its .json are no gaze recording: {cause}. See docs/benchmarks.md."
            ) from error
        yield Recording(name, table, about["screen_px"], degree, about.get("rate_hz"))


class Tracker:
    """Reports the true place plus the error that was measured nearest to it on the screen."""

    def __init__(self, name, rate_hz, places, errors):
        self.name = name
        self.rate_hz = rate_hz
        self.places = np.array(places)
        self.errors = errors

    @property
    def accuracy_deg(self):
        return np.mean([np.hypot(*np.nanmedian(error, axis=0)) for error in self.errors]) / PX_PER_DEG

    def error_near(self, x, y):
        """A series of errors in pixels, [samples, 2], with NaN where tracking was lost."""
        return self.errors[np.argmin(((self.places - (x, y)) ** 2).sum(axis=1))]

    def halves(self):
        """Two trackers with no sample in common. Where a place was measured twice, each gets one of the two."""
        order = np.lexsort(self.places.T)
        return [
            Tracker(self.name, self.rate_hz, self.places[half], [self.errors[at] for at in half])
            for half in (order[::2], order[1::2])
        ]


def _trackers(data, folder):
    for name, table, screen_px, degree, rate_hz in recordings(data, folder, _AT_TARGETS):
        places = []
        errors = []
        known = table[np.isfinite(table["target_x"])]
        for trial in np.unique(known["trial"]):
            rows = known[known["trial"] == trial]
            error = np.column_stack([rows["x"] - rows["target_x"], rows["y"] - rows["target_y"]])
            if np.isfinite(error).any():
                places.append(np.array([rows["target_x"][0], rows["target_y"][0]]) / screen_px * SCREEN)
                errors.append(error * PX_PER_DEG / degree)
        if len(places) < 2:
            raise InputError(f"{name} in gaze/{folder} has gaze at fewer than two targets. Leave it out.")
        yield Tracker(name, rate_hz or 1 / np.median(np.diff(table["t"])), places, errors)


def steady_trackers(data):
    """gaze/targets, the runs within 2 degrees, with their own jitter, drift and lost samples."""
    if not (steady := [one for one in _trackers(data, "targets") if one.accuracy_deg < STEADY_DEG]):
        raise missing(data, f"run in gaze/targets that is within {STEADY_DEG} degrees")
    return steady


def poor_trackers(data):
    return [one for one in _trackers(data, "targets") if one.accuracy_deg >= STEADY_DEG]


def head_free_trackers(data):
    """gaze/offsets. Each single sample's whole error is held for the rest, with a typical jitter on top."""
    rate_hz, jitter = _median_jitter(steady_trackers(data))
    return [
        Tracker(one.name, rate_hz, one.places, [np.nanmedian(error, axis=0) + jitter for error in one.errors])
        for one in _trackers(data, "offsets")
    ]


def _median_jitter(trackers):
    slow = [tracker for tracker in trackers if tracker.rate_hz <= _HOME_RATE_HZ] or trackers
    series = [(one.rate_hz, error - np.nanmedian(error, axis=0)) for one in slow for error in one.errors]
    return sorted(series, key=lambda pair: np.nanmean(pair[1] ** 2))[len(series) // 2]

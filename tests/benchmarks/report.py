"""The report's time and memory on synthetic recordings of one hour and of ten, and its peaks against MNE's."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from gazebrowser.recording.reader import read_recording
from gazebrowser.report.build import build_report
from tests.benchmarks._command import count, files, missing, run
from tests.support.mne_peaks import peaks_by_mne
from tests.support.sessions import XdfFile, header

ELECTRODES = (
    "Fp1",
    "Fp2",
    "F3",
    "Fz",
    "F4",
    "T7",
    "C3",
    "Cz",
    "C4",
    "T8",
    "P3",
    "Pz",
    "P4",
    "PO7",
    "PO8",
    "Oz",
)
RATE_HZ = 256
LOWEST_RATE_HZ = 100  # below it, the two filters differ near their upper edge


def write_hours(path, hours):
    """EEG, gaze, raw skin and pulse, 5 flashes and a scene of 60 targets a second, and a key every 2 s."""
    random = np.random.default_rng(0)
    eeg = header("Cap", "EEG", ELECTRODES, RATE_HZ, "microvolts")
    gaze = header("Tracker", "Gaze", "xy", 60, "pixels")
    body = header("Sensor", "Bio", ("GSR", "PPG"), 64)
    with XdfFile(path) as file:
        for second in range(round(3600 * hours)):
            fast, middle, slow = (second + np.arange(rate) / rate for rate in (RATE_HZ, 64, 60))
            file.signal(eeg, fast, random.normal(0, 10, (16, RATE_HZ)))
            file.signal(gaze, slow, random.uniform(0, 1000, (2, 1)) + random.normal(0, 9, (2, 60)))
            file.signal(body, middle, [5 + np.sin(middle / 300), np.sin(7 * middle)])
            targets = [
                {
                    "id": f"t{n}",
                    "kind": "link",
                    "label": f"Link {n}",
                    "rect": [n % 6 * 300, n // 6 * 100 + second // 20 % 50, 250, 40],
                }
                for n in range(60)
            ]
            file.event(second, "scene", screen="page", targets=targets)
            if second % 300 == 0:
                file.mark(second, f"Begin_Task_{second // 300}")
                file.mark(second + 280, f"End_Task_{second // 300}")
            if second % 20 == 0:
                file.event(second, "cue", task="p300", target="t0")
            if second % 2 == 0:
                file.mark(second + 0.5, "GAZE_SELECTED_KEY_a")
                file.event(second + 0.5, "selection", target="key:a", method="dwell")
            for flash in range(5):
                file.event(
                    second + 0.1 + flash / 5.4, "flash", targets=[f"t{n}" for n in random.permutation(36)[:6]]
                )


def timed(folder, *paths):
    """Seconds, processor seconds and the peak in MB, of the command in a process of its own."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "gazebrowser", "report", *map(str, paths), "--out", str(folder / "out")]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0 and (folder / "out" / "peaks.csv").exists()
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def comparable(data):
    eegs = {path: read_recording(path).eeg() for path in files(data, "p300/*.npz")}
    paths = [
        p for p, eeg in eegs.items() if {"Pz", "Fz"} <= set(eeg.channels) and eeg.rate_hz >= LOWEST_RATE_HZ
    ]
    if not paths:
        raise missing(data, f"recording in p300/ with Pz and Fz at {LOWEST_RATE_HZ} Hz or more")
    return paths


def gaps_to_mne(path):
    ours = build_report([path]).cases[0].row
    theirs = peaks_by_mne(path)
    return {
        name: {"ms": abs(ours[f"{name}_latency_ms"] - ms), "uv": abs(ours[f"{name}_amplitude_uv"] - uv)}
        for name, (ms, uv) in theirs.items()
    }


def measure(options):
    figures = {"gaps_to_mne": {path.stem: gaps_to_mne(path) for path in comparable(options.data)}}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        first = None
        write_hours(folder / "one.xdf", options.minutes / 60)
        write_hours(folder / "long.xdf", 10 * options.minutes / 60)
        for number in range(10):
            os.link(folder / "one.xdf", folder / f"P{number}.xdf")
        for name, pattern in (
            ("one_file", "one.xdf"),
            ("ten_files", "P*.xdf"),
            ("ten_times_as_long", "long.xdf"),
        ):
            seconds, busy, peak_mb = timed(folder, *folder.glob(pattern))
            first = first or (seconds, busy)
            figures[name] = {
                "seconds": seconds, "time_ratio": seconds / first[0], "processor_s": busy,
                "processor_ratio": busy / first[1], "peak_mb": peak_mb, "load": os.getloadavg()[0],
            }  # fmt: skip
    return figures


def main():
    run(measure, lambda add: add("--minutes", type=count, default=60, help="of the shorter recording"))

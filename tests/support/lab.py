"""Stands in for a lab's other programs: LSL senders, in this process or in one of their own."""

import json
import logging
import subprocess
import sys
import threading
import time
from contextlib import contextmanager

import numpy as np
import pylsl

EEG_HZ = 2048
EEG_CHANNELS = 64
GAZE_HZ = 600


def outlet(name, kind, channels, rate_hz=0, format="float32", source_id=""):
    """`channels` holds labels, or dicts of a channel's metadata."""
    info = pylsl.StreamInfo(name, kind, len(channels), rate_hz, format, source_id)
    parent = info.desc().append_child("channels")
    for channel in channels:
        node = parent.append_child("channel")
        for key, value in (channel if isinstance(channel, dict) else {"label": channel}).items():
            node.append_child_value(key, value)
    return pylsl.StreamOutlet(info)


@contextmanager
def repeating(action, period_s=0.02):
    done = threading.Event()

    def run():
        while not done.wait(period_s):
            action()

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def until(condition, timeout_s=20):
    """For tests with no Qt."""
    deadline = time.monotonic() + timeout_s
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return result


@contextmanager
def running(device):
    """Yields the list that the device's samples go to."""
    samples = []
    device.start(samples.extend)
    try:
        yield samples
    finally:
        device.stop()
        device.join(5)


def load_strictly(path):
    """pyxdf's streams by name, and its file header. A warning fails."""
    import pyxdf

    remarks = []
    handler = logging.Handler(logging.WARNING)
    log = logging.getLogger("pyxdf")
    handler.emit = lambda record: remarks.append(record.getMessage())
    log.addHandler(handler)
    try:
        streams, header = pyxdf.load_xdf(path)
    finally:
        log.removeHandler(handler)
    assert not remarks, remarks
    return {stream["info"]["name"][0]: stream for stream in streams}, header


class BusyLab:
    """Another process with EEG, gaze and markers. EEG channel 0 and gaze channel 2 count the samples."""

    def __init__(self):
        self.process = subprocess.Popen(
            [sys.executable, "-m", __name__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def finish(self):
        """Stops sending, and returns how many samples each stream has sent."""
        print(file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())

    def close(self):
        self.process.kill()
        self.process.communicate()


def pulse_errors_ms(streams):
    """How far each marker lies from the EEG pulse that was sent with it."""
    eeg = streams["LabEEG"]
    markers = streams["LabMarkers"]["time_stamps"]
    pulses = eeg["time_stamps"][eeg["time_series"][:, 1] == 1000]
    inside = markers[(markers > eeg["time_stamps"][0]) & (markers < eeg["time_stamps"][-1])]
    return np.array([1000 * np.abs(pulses - marker).min() for marker in inside])


def _send():
    eeg = outlet("LabEEG", "EEG", [{"unit": "microvolts"}] * EEG_CHANNELS, EEG_HZ)
    gaze = outlet("LabGaze", "Gaze", ["x", "y", "count"], GAZE_HZ)
    markers = outlet("LabMarkers", "Markers", ["marker"], format="string")
    random = np.random.default_rng(0)
    noise = random.normal(0, 10, (EEG_HZ, EEG_CHANNELS))
    places = random.uniform(0.25, 0.7, (997, 2))
    start = pylsl.local_clock()
    sent = {"LabEEG": 0, "LabGaze": 0, "LabMarkers": 0}
    pulses = []
    asked = threading.Thread(target=sys.stdin.readline, daemon=True)  # Windows cannot select on a pipe
    asked.start()
    while asked.is_alive():
        time.sleep(1 / GAZE_HZ)
        elapsed_s = pylsl.local_clock() - start
        if elapsed_s * 2 > sent["LabMarkers"] + 1:
            markers.push_sample([str(sent["LabMarkers"])], start + elapsed_s)
            sent["LabMarkers"] += 1
            pulses = [*pulses[-3:], int(elapsed_s * EEG_HZ) + 1]
        if len(due := np.arange(sent["LabGaze"], int(elapsed_s * GAZE_HZ) + 1)):
            points = places[due // 200 % len(places)] + noise[due % EEG_HZ, :2] / 4000
            gaze.push_chunk(np.column_stack([points, due]), (start + due / GAZE_HZ).tolist())
            sent["LabGaze"] += len(due)
        if len(due := np.arange(sent["LabEEG"], int(elapsed_s * EEG_HZ))) >= 32:
            values = noise[due % EEG_HZ]
            values[:, 0] = due
            values[:, 1] = 1000 * np.isin(due, pulses)
            eeg.push_chunk(values, (start + due / EEG_HZ).tolist())
            sent["LabEEG"] += len(due)
    print(json.dumps(sent), flush=True)
    sys.stdin.read()


if __name__ == "__main__":
    _send()

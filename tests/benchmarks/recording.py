"""Records 64 simulated channels at 2048 Hz, gaze at 600 Hz and markers, while browsing. It needs no data."""

import itertools
import os
import tempfile
from pathlib import Path

import numpy as np
import psutil

from gazebrowser.core import clock
from gazebrowser.features.recorder.recorder import Recorder
from tests.benchmarks._command import count, milliseconds, run
from tests.support.driver import Driver, spin
from tests.support.lab import BusyLab, load_strictly, pulse_errors_ms
from tests.support.server import Server

PAGE = "<title>Page</title>" + "<p>Some words to read, and <a href='#'>a link</a> among them. " * 400


class Feedback:
    """From the oldest sample that changed the overlay to the end of the overlay's paint."""

    def __init__(self, app):
        self.delays_ms = []
        self._app = app
        self._shapes = None
        self._since = None
        app.gaze.in_window.add(self._fed)
        app.window.overlay.painted.add(self._painted)

    def _fed(self, samples):
        if self._shapes != self._app.input._shapes:
            self._shapes = self._app.input._shapes
            self._since = self._since or samples[0].time

    def _painted(self):
        if self._since:
            self.delays_ms.append(1000 * (clock.now() - self._since))
        self._since = None

    def figures(self):
        """Since the last call."""
        delays_ms = np.array(self.delays_ms)
        self.delays_ms = []
        return {
            **milliseconds(delays_ms / 1000),
            "within_25_ms": np.mean(delays_ms <= 25),
            "load": os.getloadavg()[0],
        }


def browse(driver, urls, seconds):
    """A new page every 10 s, scrolled every second. Returns this process's memory after each page."""
    memory_mb = []
    for _ in range(max(1, round(seconds / 10))):
        driver.shell.visit(next(urls))
        for _ in range(10):
            spin(1000)
            driver.tab.content.page.runJavaScript("scrollBy(0, 200)")
        memory_mb.append(psutil.Process().memory_info().rss / 1e6)
    return memory_mb


def losses(streams, sent):
    """The senders number their samples. Those before the first one in the file came before the recording."""
    figures = {}
    for name, column in (("LabEEG", 0), ("LabGaze", 2), ("LabMarkers", 0)):
        rows = streams[name]["time_series"] if name in streams else ()
        numbers = np.array(rows)[:, column].astype(float) if len(rows) else np.zeros(0)
        before = int(numbers[0]) if len(numbers) else 0
        figures[name] = {"samples": len(numbers), "lost": sent[name] - before - len(np.unique(numbers))}
    return figures


def measure(options):
    lab = BusyLab()
    server = Server()
    urls = itertools.cycle([server.page(PAGE) for _ in range(5)])
    settings = {"devices.gaze": "lsl", "devices.eeg": "lsl", "look.gaze_dot": True}
    driver = Driver(settings=settings, clock=clock.now, lsl=True)
    app = driver.app
    app.events.on_event._listeners.pop()  # the driver's own list of events would grow
    try:
        driver.wait(lambda: app.gaze.feed.live and app.eeg.live)
        feedback = Feedback(app)
        browse(driver, urls, 20)
        figures = {"feedback_before": feedback.figures()}
        with tempfile.TemporaryDirectory() as folder:
            path = app.part(Recorder).start(Path(folder) / "busy.xdf")
            memory_mb = browse(driver, urls, options.seconds)
            figures["feedback_while_recording"] = feedback.figures()
            sent = lab.finish()
            spin(500)
            app.part(Recorder).stop()
            figures["memory_each_minute_mb"] = [round(mb) for mb in memory_mb[5::6] or memory_mb]
            figures["file_mb"] = path.stat().st_size / 1e6
            streams, _ = load_strictly(path)
    finally:
        driver.close()
        lab.close()
        server.close()
    errors = pulse_errors_ms(streams)
    pulses = {"median_ms": np.median(errors), "worst_ms": errors.max(), "times": len(errors)}
    return {**figures, **losses(streams, sent), "marker_to_pulse": pulses}


def main():
    run(measure, lambda add: add("seconds", nargs="?", type=count, default=600))

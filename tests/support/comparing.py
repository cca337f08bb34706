"""A simulated participant of the protocol `compare`, in whom known effects are planted.

They look with a tracker's noise, read before they choose, and now and then hit a wrong key. Their skin and their
rating of effort are higher under P300 by a planted amount. Their heart is the same in both conditions.
"""

import math

import numpy as np

from gazebrowser.core.samples import GazeSample
from gazebrowser.devices.bio.analysis import Analysis
from gazebrowser.devices.bio.channels import SensorChunk
from tests.support.driver import spin
from tests.support.study import Participant

PLANTED = {"skin_level_us": 0.8, "effort_total": 2.0}  # P300 less Gaze
UNCHANGED = ("heart_rate_bpm", "heart_rmssd_ms", "skin_responses_per_minute")
SHORT_CALIBRATION = ("--set", "p300.calibration_repetitions=6")
SENSOR_HZ = 64
SLIP_CHANCE = 0.15
NOISE_PX = 6


def pulse_wave(times, beats):
    since = times[:, None] - np.asarray(beats)
    return (np.exp(-0.5 * (since / 0.08) ** 2) + 0.3 * np.exp(-0.5 * ((since - 0.28) / 0.1) ** 2)).sum(1)


def skin_wave(times, onsets, size_us):
    since = np.maximum(times[:, None] - np.asarray(onsets), 0)
    return (size_us / 0.4725 * (np.exp(-since / 3) - np.exp(-since / 0.75))).sum(1)


class Body:
    """Skin conductance and a pulse wave, made piece by piece."""

    def __init__(self, random, start):
        self.level_us = random.uniform(3, 9)
        self.raised_us = 0.0
        self._random = random
        self._beat_s = random.uniform(0.75, 1.0)
        self._variation_s = random.uniform(0.015, 0.035)
        self._beats = [start]
        self._responses = [start - 60]
        self._analysis = None

    def chunk(self, times):
        while self._beats[-1] < times[-1] + 2:
            self._beats.append(self._beats[-1] + self._random.normal(self._beat_s, self._variation_s))
        while self._responses[-1] < times[-1]:
            self._responses.append(self._responses[-1] + 4 + self._random.exponential(8))
        self._beats = [beat for beat in self._beats if beat > times[0] - 2]
        skin = self.level_us + self.raised_us + skin_wave(times, self._responses[-12:], 0.25)
        rows = np.array([skin, pulse_wave(times, self._beats)]) + self._random.normal(
            0, 0.003, (2, len(times))
        )
        chunk = SensorChunk(times, rows.astype(np.float32), ("GSR", "PPG"), SENSOR_HZ, ("microsiemens", ""))
        self._analysis = self._analysis or Analysis(chunk)
        return self._analysis(chunk)


class Comparer(Participant):
    def __init__(self, launch, number, *arguments, pause_ms=350):
        """`pause_ms` is the real time that Chromium gets to paint, wherever a picture is due."""
        self._chance = np.random.default_rng(number)
        # The number of samples depends on real time, so their noise must not shift the other draws.
        self._noise = np.random.default_rng([number, 1])
        self._body = None
        self._pause_ms = pause_ms
        self._effort = self._chance.uniform(2, 5)
        super().__init__(
            launch, "compare", "--participant", f"P{number:02}", "--eeg", "simulated", *arguments
        )
        self.console.hide()
        self.brain.eeg.device.brain._random = np.random.default_rng(number)
        self.brain.eeg.device.brain.strength = self._chance.uniform(1.6, 2.4)
        self._body = Body(np.random.default_rng([number, 2]), self.driver.now)

    def begin(self):
        step = self.run.step
        if step.kind == "task":
            planted_us = PLANTED["skin_level_us"] * (step.condition == "P300")
            self._body.raised_us = planted_us + self._chance.normal(0, 0.15)
        return super().begin()

    def do_task(self, step, did):
        began_at = self.driver.now
        self.brain.gaze = "cell" if self._by_p300 else None
        self._read("Finder")
        self.choose("Search words")
        for letter in "bci":
            if self._chance.random() < SLIP_CHANCE:
                did["slips"] = did.get("slips", 0) + 1
                self.choose("key:x", "backspace")
            self.choose(f"key:{letter}")
        self.choose("submit")
        self._read("What does BCI stand for?")
        self._scroll_to_the_end()
        self._read("Encyclopedia: Brain-computer interface")
        self.choose("Encyclopedia: Brain-computer interface")
        self._read("electrodes on the scalp")
        self.choose("electrodes on the scalp")
        self.brain.gaze = None
        did["seconds"] = self.driver.now - began_at

    def do_questionnaire(self, step, did):
        planted = PLANTED["effort_total"] * (step.condition == "P300")
        did["effort"] = round(float(np.clip(self._effort + planted + self._chance.normal(0, 0.5), 0, 10)))
        self.choose(f"mark:{did['effort']}", "ok", "continue")

    def _scroll_to_the_end(self):
        if self._by_p300:
            self.choose("scroll_down")
            return
        edge = self.driver.target("scroll_down").rect.centre
        self.driver.wait(lambda: self.driver.look(edge, 0.05) or not self.driver.find("scroll_down"))

    def _read(self, sign):
        """Waits until the page shows this title or target, and then reads a few of its lines."""
        driver = self.driver
        self.wait(lambda: driver.screen == "page" and (driver.find(sign) or driver.tab.title == sign))
        spin(self._pause_ms)
        if self._by_p300:
            self.brain.rest(0.4)
            spin(self._pause_ms)
            return
        links = [target.rect for target in self.app.scene.targets if target.on_page]
        for rect in links[: self._chance.integers(2, 6)]:
            for share in np.arange(0.08, self._chance.uniform(0.3, 0.6), 0.12):
                driver.look((rect.x + share * rect.width, rect.centre.y), self._chance.uniform(0.18, 0.3))
        spin(self._pause_ms)

    def _record_gaze(self, samples):
        noise = self._noise.normal(0, NOISE_PX, (len(samples), 2))
        self.app.gaze.on_screen(
            [GazeSample(s.time, s.x + x, s.y + y) for s, (x, y) in zip(samples, noise, strict=True)]
        )

    def _sense(self):
        first, last = (math.floor(SENSOR_HZ * time) + 1 for time in (self._sensed_at, self.driver.now))
        if self._body is not None and last > first:
            self._sensed_at = self.driver.now
            self.app.bio.delivered([self._body.chunk(np.arange(first, last) / SENSOR_HZ)])

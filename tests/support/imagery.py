"""A simulated user who sends imagery EEG over LSL to the real window.

user = ImageryUser(launch)  # opens the window; user.driver is its Driver
user.skip_calibration()
user.choose("Search", "key:a")  # any target, through the tree
user.command(Side.LEFT)  # one raw command
user.follow_cues(lambda: results)  # in a training run
user.electrodes.spoil("flat", "Cz")  # see tests/support/electrodes.py

The app runs on the driver's clock. Samples are stamped with it, so a command takes little real time.
"""

import time
from unittest.mock import patch

import pylsl
from PyQt6.QtCore import QCoreApplication

from gazebrowser.decoding.imagery.tasks import REST
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, Rhythms, SyntheticBrain
from gazebrowser.features.imagery.commands import Commands
from gazebrowser.features.imagery.models import ImageryModels
from gazebrowser.features.imagery.rules.cued_trials import Phase, Timing
from gazebrowser.features.imagery.simulation import simulated_model
from tests.support.electrodes import Electrodes
from tests.support.lab import outlet
from tests.support.switch import chosen, wanted_id

QUICK = Timing(0.5, 0.5, 2.5, (0.5, 0.5))  # the shortest trials that every decoder learns from
QUICK_FEEDBACK = QUICK._replace(imagery_s=8.0)
_STEP_S = 0.5


class ImageryUser:
    def __init__(self, launch, url=None, settings=None, **options):
        channels = [{"label": name, "unit": "microvolts"} for name in CHANNELS]
        name = f"Imagined{time.monotonic_ns()}"
        self._outlet = outlet(name, "EEG", channels, RATE_HZ)
        settings = {"input.method": "imagery", "devices.eeg": f"lsl:{name}", **(settings or {})}
        # This headset sends only when the test steps. After 3 s of real silence the inlet would connect anew,
        # and miss a chunk that is sent meanwhile.
        patience = patch("gazebrowser.devices.lsl_inlet._SILENT_S", 3600)
        patience.start()
        # The LSL clock counts from the boot, so from any fixed start the app's time could run backwards.
        self.driver = driver = launch(url, settings, start_s=pylsl.local_clock(), **options)
        self.app = driver.app
        self.app.closing.add(patience.stop)
        self.eeg = driver.app.eeg
        self.commands = driver.app.part(Commands)
        self.rhythms = Rhythms()
        self._heard_until = 0.0
        self.electrodes = Electrodes()
        self.eeg.fresh.add(lambda chunk: setattr(self, "_heard_until", chunk.time))
        # An earlier test's device may still be searching, and so be the outlet's first consumer.
        driver.wait(lambda: self.eeg.feed.device.source == name and self._outlet.have_consumers())
        driver.now = pylsl.local_clock()  # the inlet would take a first stamp far from it for another clock
        # The rhythms' phases follow the brain's time, so it counts from zero and every run gets the same EEG.
        self.brain = SyntheticBrain(0, seed=5)
        self._began = driver.now
        self.step()

    def step(self, task=REST, seconds=_STEP_S):
        """Sends that much EEG, and waits until the app has taken it."""
        self.driver.now += seconds
        self.rhythms.task = task
        chunk = self.rhythms.added_to(self.brain.until(round(self.driver.now - self._began, 6)))
        chunk = self.electrodes.applied_to(chunk)
        stamps = self._began + chunk.times
        self._outlet.push_chunk(chunk.data.T.copy(), stamps.tolist())
        self.driver.wait(lambda: self._heard_until > stamps[-1] - 0.02)
        getattr(self.app.input, "tick", lambda: None)()
        QCoreApplication.processEvents()

    def imagine(self, task, seconds, until=lambda: False):
        """`task` may be a function. True if `until` came true."""
        end = self.driver.now + seconds
        while self.driver.now < end and not until():
            self.step(task() if callable(task) else task)
        return bool(until())

    def rest(self, seconds, until=lambda: False):
        return self.imagine(REST, seconds, until)

    def skip_calibration(self):
        models = self.app.part(ImageryModels)
        self.driver.wait(lambda: not models.loading)
        self.step()
        models.adopt(simulated_model())
        self.driver.shell.home()
        self.rest(1.5)

    def command(self, side):
        def given():
            return [event["side"] for event in self.driver.events[before:] if event["event"] == "command"]

        before = len(self.driver.events)
        assert self.imagine(self.commands.tasks[side], 30, given), "no command came"
        assert given() == [side.name.lower()]

    def choose(self, *names):
        driver = self.driver
        for name in names:
            wanted = wanted_id(driver, name)
            before = len(chosen(driver))

            def task(wanted=wanted):
                side = self.app.input.selector.fork.side_towards(wanted)
                return REST if side is None else self.commands.tasks[side]

            self.imagine(task, 300, lambda before=before: len(chosen(driver)) > before)
            assert chosen(driver)[before:] == [wanted], f"{chosen(driver)[before:]} for {wanted}"

    def follow_cues(self, until):
        """Imagines what each run cues, and rests otherwise, until `until` comes true."""

        def task():
            course = getattr(self.app.screen, "course", None)
            return course.task if course and course.phase in (Phase.CUE, Phase.IMAGERY) else REST

        self.driver.wait(lambda: self.step(task()) or until(), 120)

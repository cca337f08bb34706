"""A simulated tracker and headset that send over LSL, each on its own thread."""

import threading
import time

import pylsl

from gazebrowser.devices.device import Device
from gazebrowser.devices.eeg.simulated import CHANNELS, RATE_HZ, SyntheticBrain
from tests.support.electrodes import Electrodes


class CalmingBrain(SyntheticBrain):
    """The selector stops at 98% sure, so in EEG as noisy as the calibration's it errs now and then by design.

    A test that needs every choice right calms the background once the model is trained.
    """

    calm = False

    def __init__(self, *args, **options):
        super().__init__(*args, **options)
        self.electrodes = Electrodes()

    def until(self, now):
        return self.electrodes.applied_to(super().until(now))

    def _white(self, count):
        return super()._white(count) * (0.2 if self.calm else 1)


class HandFedTracker(Device):
    """A tracker in the test's own process. The test calls `deliver` with its samples."""

    def start(self, deliver):
        self.deliver = deliver

    def stop(self):
        pass


class _Sender:
    def __init__(self):
        self.stopping = threading.Event()
        self._back_at = 0.0
        self._unplugged = False
        threading.Thread(target=self._run, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stopping.set()

    def drop_out(self, seconds, unplugged):
        """Falls silent. If `unplugged`, its stream goes away too."""
        self._back_at = time.monotonic() + seconds
        self._unplugged = unplugged

    def _run(self):
        outlet = None
        while not self.stopping.wait(1 / 60):
            if time.monotonic() >= self._back_at:
                outlet = outlet or pylsl.StreamOutlet(self.describe())
                self.send(outlet)
            else:
                outlet = None if self._unplugged else outlet
                self.send(None)


class Eyes(_Sender):
    point = (float("nan"), float("nan"))

    def look(self, x, y):
        self.point = (x, y)

    def describe(self):
        return pylsl.StreamInfo("Eyes", "Gaze", 2, 60, "float32", "simulated-eyes")

    def send(self, outlet):
        if outlet:
            outlet.push_sample(self.point)


class Headset(_Sender):
    """The EEG of someone who attends to the target `wanted`. It knows only the events that it sees."""

    def __init__(self, rhythms=None):
        self.wanted = None
        self.rhythms = rhythms
        self._lock = threading.Lock()
        self._brain = CalmingBrain(pylsl.local_clock(), strength=3, seed=0)
        self.electrodes = Electrodes()
        super().__init__()

    def see(self, event, time):
        if event["event"] in ("cue", "selection"):
            self.wanted = event["target"] if event["event"] == "cue" else None
        elif event.get("screen") == "p300_result":
            self._brain.calm = True
        elif event["event"] == "flash" and self.wanted in event["targets"]:
            with self._lock:
                self._brain.respond(time)

    def describe(self):
        info = pylsl.StreamInfo("Headset", "EEG", len(CHANNELS), RATE_HZ, "float32", "simulated-eeg")
        info.set_channel_labels(list(CHANNELS))
        info.set_channel_units("microvolts")
        return info

    def send(self, outlet):
        with self._lock:
            chunk = self._brain.until(pylsl.local_clock())
        if outlet and chunk is not None:
            chunk = self.rhythms.added_to(chunk) if self.rhythms else chunk
            outlet.push_chunk(self.electrodes.applied_to(chunk).data.T.copy(), chunk.time)

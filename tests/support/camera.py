"""A made-up face and voice at the real window, with no camera, model or microphone. Time is passed in."""

import math

import numpy as np

from gazebrowser.features.camera import camera as cameras
from gazebrowser.features.camera.rules.pointer import CM_PER_DEG, Reach
from gazebrowser.features.camera.rules.sighting import Expression, Head, Sighting

RATE_HZ = 30
RESTING = Expression(brows_cm=2.4, mouth_cm=0.05, smile_cm=5.2, right_eye=0.3, left_eye=0.3)
GESTURES = {
    "face:brows": RESTING._replace(brows_cm=2.9),
    "face:mouth": RESTING._replace(mouth_cm=2.0),
    "face:wink": RESTING._replace(left_eye=0.08),
    "face:smile": RESTING._replace(smile_cm=6.4, mouth_cm=0.9),
    "face:eyes": RESTING._replace(right_eye=0.04, left_eye=0.04),
}


def turned(right_cm=0.0, down_cm=0.0, slid_cm=(0.0, 0.0), nearness=0.02):
    """A head whose nose has moved so far by turning, and by sliding."""
    angles = (right_cm / CM_PER_DEG, down_cm / CM_PER_DEG)
    return Head(right_cm + slid_cm[0], down_cm + slid_cm[1], *angles, nearness)


def sightings(*spans):
    """Each span is (seconds, expression), and None is a lost face."""
    shown = [one for seconds, one in spans for _ in range(round(seconds * RATE_HZ))]
    return [
        Sighting(at / RATE_HZ, "", turned(), one) if one else Sighting(at / RATE_HZ, "no_face")
        for at, one in enumerate(shown)
    ]


def hum(seconds, rate_hz=16_000, hertz=140, waver=0.01, loudness=0.1):
    times = np.arange(round(seconds * rate_hz)) / rate_hz
    phase = 2 * np.pi * hertz * (times + waver * np.sin(2 * np.pi * 5 * times) / (2 * np.pi * 5))
    return (32767 * loudness * sum(np.sin(k * phase) / k for k in range(1, 6))).astype(np.int16)


class _NoChild:
    def __init__(self):
        self.orders = []

    def send(self, order):
        self.orders.append(order)

    def stop(self):
        pass

    def set_deadline(self, _patience_s):
        pass


class FaceUser:
    """Stands in for the camera's process, and so reaches the window by the same messages."""

    def __init__(self, launch, monkeypatch, url=None, settings=None, **options):
        monkeypatch.setattr(cameras.Camera, "_start", lambda camera: setattr(camera, "child", _NoChild()))
        monkeypatch.setattr(cameras, "cameras", {})
        monkeypatch.setattr("gazebrowser.features.camera.watch.cameras", cameras.cameras)
        self.driver = launch(url, settings, **options)
        monkeypatch.setattr(cameras, "clock", type("Clock", (), {"now": lambda: self.driver.now}))
        self.app = self.driver.app
        self.camera = cameras.camera_named("")
        self.head = turned()

    def show(self, seconds, expression=RESTING, absence="", until=lambda: False):
        for _ in range(round(seconds * RATE_HZ)):
            self.driver.now += 1 / RATE_HZ
            seen = [absence, None, None] if absence else ["", list(self.head), list(expression)]
            self.camera._hear({"age_s": 0, "sighting": seen})
            if self.app.gaze.feed is not None:
                self.app.gaze.feed._drain()
            for part in (self.app.input, self.app.screen):
                getattr(part, "tick", lambda: None)()
            if until():
                return True
        return False

    def turn_to(self, head, seconds=0.6, expression=RESTING):
        start = np.array(self.head)
        steps = round(seconds * RATE_HZ)
        for step in range(1, steps + 1):
            share = (1 - math.cos(math.pi * step / steps)) / 2
            self.head = Head(*(start + share * (np.array(head) - start)).tolist())
            self.show(1 / RATE_HZ, expression)

    def point_at(self, point, seconds=0.6, reach=None):
        reach = reach or Reach()
        x = 2 * point[0] / self.app.window.width() - 1
        y = 2 * point[1] / self.app.window.height() - 1
        self.turn_to(turned(x * reach.right_cm, y * reach.down_cm), seconds)

    def press(self, switch, seconds=1.0):
        self.show(0.4)  # the person's reaction time
        self.show(seconds, GESTURES[switch])
        self.show(0.4)

    @property
    def chosen(self):
        return [selection.target.id for selection in self.driver.selections]

"""A laboratory's simulated equipment: the manual's decoder, a photodiode on the X screen, and a trigger box."""

import json
import os
import re
import select
import subprocess
import sys
import threading
import time
from contextlib import contextmanager

import numpy as np

from tests.support.sandbox import ROOT

DIODE_HZ = 1000
RISE_S = 0.004


def example(page, containing):
    """Returns the code of a manual page's Python example."""
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
    (code,) = (block for block in blocks if containing in block)
    return code


@contextmanager
def example_decoder():
    with subprocess.Popen([sys.executable, "-c", example("laboratory.md", "MyDecoder")]) as process:
        try:
            yield process
        finally:
            process.kill()


def light_at(times, edges):
    """A sensor's signal. `edges` are the times at which it is halfway on, halfway off, and so on in turn."""
    signs = np.resize([1, -1], len(edges))
    return (((times[:, None] - np.asarray(edges)) / RISE_S + 0.5).clip(0, 1) * signs).sum(1)


class Photodiode:
    """Another process, which watches one pixel of the X screen and sends it over LSL with a delay of its own."""

    def __init__(self, x, y, delay_ms):
        command = [sys.executable, "-m", __name__, str(x), str(y), str(delay_ms / 1000)]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def finish(self):
        """Returns the times at which the pixel turned white."""
        return np.array(json.loads(self._process.communicate("\n")[0])[::2])


class TriggerBox:
    """A pseudo-terminal that notes each byte with its time."""

    def __init__(self, clock=time.monotonic):
        self.received = []
        self._own_end, self._port = os.openpty()
        self.name = os.ttyname(self._port)
        self._unplugged = threading.Event()
        self._thread = threading.Thread(target=self._listen, args=(clock,), daemon=True)
        self._thread.start()

    @property
    def codes(self):
        return [code for _, code in self.received if code]

    def unplug(self):
        if not self._unplugged.is_set():
            self._unplugged.set()
            self._thread.join()
            os.close(self._own_end)
            os.close(self._port)

    def _listen(self, clock):
        while not self._unplugged.is_set():
            if select.select([self._own_end], [], [], 0.02)[0]:
                self.received += [(clock(), code) for code in os.read(self._own_end, 100)]


def _watch_pixel(x, y, delay_s):
    import pylsl
    from Xlib import X, display

    from tests.support.lab import outlet

    screen = display.Display().screen().root
    sender = outlet("Sensor", "Light", ["Photodiode"], DIODE_HZ)
    random = np.random.default_rng(0)
    edges = []
    start = pylsl.local_clock()
    looked_at = start
    sent = 0
    while not select.select([sys.stdin], [], [], 0.0003)[0]:
        data = screen.get_image(x, y, 1, 1, X.ZPixmap, 0xFFFFFF).data
        now = pylsl.local_clock()
        if (data[:3] in (b"\xff\xff\xff", "\xff\xff\xff")) != len(edges) % 2:
            edges.append((looked_at + now) / 2)
        looked_at = now
        if len(due := np.arange(sent, int((now - start - RISE_S) * DIODE_HZ))) >= 30:
            times = start + due / DIODE_HZ
            # Its voltage falls in the light, as a phototransistor's does.
            volts = 3.3 - 2.5 * light_at(times, np.array(edges) + delay_s) + random.normal(0, 0.05, len(due))
            sender.push_chunk(volts[:, None], times[-1])
            sent += len(due)
    print(json.dumps(edges))


if __name__ == "__main__":
    _watch_pixel(int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]))

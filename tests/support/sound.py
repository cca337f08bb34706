"""A real PulseAudio server of the test's own."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager

import numpy as np
import pytest
from PyQt6.QtCore import QTimer

from tests.support.process import until

needs_pulseaudio = pytest.mark.skipif(not shutil.which("pulseaudio"), reason="needs PulseAudio")
RATE_HZ = 16_000
CHUNK_S = 0.005
AUDIBLE = 300


def pactl(order):
    return subprocess.run(["pactl", *order.split()], capture_output=True, check=False).returncode == 0


@contextmanager
def sound_server(folder, monkeypatch):
    """It has no speaker until a sink is loaded."""
    monkeypatch.setenv("PULSE_SERVER", f"unix:{folder}/socket")
    modules = [f"module-native-protocol-unix socket={folder}/socket auth-anonymous=1", "module-always-sink"]
    command = [
        "pulseaudio",
        "-n",
        "--exit-idle-time=-1",
        "--use-pid-file=no",
        *(f"--load={one}" for one in modules),
    ]
    own = {**os.environ, "HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)}
    with subprocess.Popen(command, env=own, stderr=subprocess.DEVNULL) as server:
        try:
            until(lambda: pactl("info"))
            yield server
        finally:
            server.send_signal(signal.SIGCONT)
            server.terminate()


class Room:
    """A sound server with a speaker, and an ear at that speaker."""

    def __init__(self, server):
        self.server = server
        self.heard = []  # the times at which the speaker got something audible

    def hang(self):
        self.server.send_signal(signal.SIGSTOP)

    def recover(self):
        self.server.send_signal(signal.SIGCONT)

    def quiet_for(self, seconds):
        return not self.heard or time.monotonic() - self.heard[-1] > seconds

    def listen(self, stream):
        while chunk := stream.read(2 * round(RATE_HZ * CHUNK_S)):
            if np.abs(np.frombuffer(chunk, "<i2", len(chunk) // 2)).max(initial=0) > AUDIBLE:
                self.heard.append(time.monotonic())


@contextmanager
def own_room(monkeypatch):
    if not shutil.which("pulseaudio"):
        pytest.skip("needs PulseAudio")
    with tempfile.TemporaryDirectory() as folder, sound_server(folder, monkeypatch) as server:
        room = Room(server)
        pactl("load-module module-null-sink sink_name=room")
        command = f"parec -d room.monitor --raw --format=s16le --rate={RATE_HZ} --channels=1 --latency-msec=5"
        with subprocess.Popen(command.split(), stdout=subprocess.PIPE) as recorder:
            thread = threading.Thread(target=room.listen, args=(recorder.stdout,))
            thread.start()
            try:
                yield room
            finally:
                recorder.kill()
                thread.join()


@contextmanager
def deaf_sound_server(folder, monkeypatch):
    """A socket that accepts connections and never answers."""
    path = folder / "socket"
    monkeypatch.setenv("PULSE_SERVER", f"unix:{path}")
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(path))
        listener.listen(128)
        yield
    path.unlink()


class StallMeter:
    """Notes the longest time for which the interface thread ran no timer."""

    def __init__(self):
        self.longest_s = 0.0
        self._last = time.monotonic()
        self._timer = QTimer()
        self._timer.timeout.connect(self._note)
        self._timer.start(5)

    def stop(self):
        self._note()
        self._timer.stop()
        return self.longest_s

    def _note(self):
        now = time.monotonic()
        self.longest_s = max(self.longest_s, now - self._last)
        self._last = now

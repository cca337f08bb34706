"""Simulated hardware: a server that speaks Open Gaze, and a Shimmer3 on a pseudo-terminal."""

import math
import os
import re
import select
import socket
import struct
import threading
import time
from contextlib import suppress


class Instrument:
    def start(self):
        self.closed = threading.Event()
        self._thread = threading.Thread(target=self.serve, daemon=True)
        self._thread.start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.closed.set()
        self._thread.join()


class OpenGaze(Instrument):
    """It sends no gaze while it calibrates, and cuts its lines in two."""

    def __init__(self):
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"127.0.0.1:{self._listener.getsockname()[1]}"
        self.point = (0.25, 0.5)
        self.valid = 1
        self.sees_calibration = 1
        self.point_s = 0.05
        self.hang_up = False
        self.connections = 0
        self.calibration_points = []
        self.start()

    def serve(self):
        with self._listener:
            while not self.closed.is_set():
                if select.select([self._listener], [], [], 0.05)[0]:
                    with suppress(OSError), self._listener.accept()[0] as link:
                        self.connections += 1
                        self._talk(link)

    def _talk(self, link):
        on = {}
        unfinished = b""
        started = time.monotonic()
        self.hang_up = False
        script = []
        due = 0
        while not (self.closed.is_set() or self.hang_up):
            out = []
            if select.select([link], [], [], 1 / 60)[0]:
                if not (received := link.recv(4096)):
                    return
                *lines, unfinished = (unfinished + received).split(b"\r\n")
                for line in lines:
                    fields = dict(re.findall(r'(\w+)="([^"]*)"', line.decode()))
                    out.append(line.decode().replace("<SET", "<ACK"))
                    on[fields["ID"]] = fields.get("STATE") == "1"
                    if fields["ID"] == "CALIBRATE_CLEAR":
                        self.calibration_points = []
                    elif fields["ID"] == "CALIBRATE_ADDPOINT":
                        self.calibration_points.append((float(fields["X"]), float(fields["Y"])))
                    elif fields["ID"] == "CALIBRATE_START":
                        script = self._calibration() if on["CALIBRATE_START"] else []
            if script and time.monotonic() > due:
                out.append(script.pop(0))
                due = time.monotonic() + self.point_s
            elif not script and on.get("ENABLE_SEND_DATA") and on.get("ENABLE_SEND_POG_BEST"):
                (x, y) = self.point
                elapsed = time.monotonic() - started + 700
                pupils = 'LPMM="3.25" LPMMV="1" RPMM="9.9" RPMMV="0" ' * on.get("ENABLE_SEND_PUPILMM", False)
                out.append(
                    f'<REC TIME="{elapsed:.5f}" BPOGX="{x}" BPOGY="{y}" BPOGV="{self.valid}" {pupils}/>'
                )
            data = "".join(f"{line}\r\n" for line in out).encode()
            link.sendall(data[:20])
            link.sendall(data[20:])

    def _calibration(self):
        numbers = range(1, len(self.calibration_points) + 1)
        results = " ".join(f'LV{n}="{self.sees_calibration}" RV{n}="0"' for n in numbers)
        return [
            *(f'<CAL ID="CALIB_START_PT" PT="{n}" />' for n in numbers),
            f'<CAL ID="CALIB_RESULT" {results} />',
        ]


class ShimmerPort(Instrument):
    """287 kΩ on the skin and 72 beats a minute. Its clock soon wraps."""

    def __init__(self):
        import tty

        self._ours, self._theirs = os.openpty()
        tty.setraw(self._theirs)
        self.port = os.ttyname(self._theirs)
        self.gsr_raw = 1 << 14 | 1365
        self.asleep = False
        self.start()

    def serve(self):
        streaming = False
        count = 0
        while not self.closed.is_set():
            if select.select([self._ours], [], [], 1 / 32)[0]:
                code = os.read(self._ours, 1)[0]
                for _ in range({0x05: 2, 0x08: 3, 0x21: 1, 0x5E: 1}.get(code, 0)):
                    os.read(self._ours, 1)
                streaming = {0x07: True, 0x20: False}.get(code, streaming)
                inquiry = struct.pack("<BHIBBBB", 2, 128, 0, 2, 1, 0x12, 0x1C)
                if not self.asleep:
                    os.write(self._ours, b"\xff" + (inquiry if code == 0x01 else b""))
            elif streaming and not self.asleep:
                packets = [self._packet(count + n) for n in range(8)]
                count += len(packets)
                os.write(self._ours, b"".join(packets))
        os.close(self._ours)
        os.close(self._theirs)

    def _packet(self, number):
        ticks = (2**24 - 20_000 + 128 * number) % 2**24
        pulse = round(2000 + 500 * math.sin(2 * math.pi * 1.2 * number / 256))
        return b"\0" + ticks.to_bytes(3, "little") + struct.pack("<HH", pulse, self.gsr_raw)

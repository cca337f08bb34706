"""Servers that end with the benchmark."""

import socket
import subprocess
import time
from urllib.request import ProxyHandler, build_opener


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def fetch(request):
    """The text of a server's answer, asked for with no proxy."""
    with build_opener(ProxyHandler({})).open(request, timeout=30) as answer:
        return answer.read().decode()


class Processes:
    def __init__(self, folder):
        self._folder = folder
        self._running = []
        folder.chmod(0o711)

    def folder(self, name):
        (self._folder / name).mkdir()
        return self._folder / name

    def serve(self, port, *command, **options):
        log = self._folder / f"{port}.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                ["setpriv", "--pdeathsig", "TERM", *map(str, command)],
                stdin=subprocess.DEVNULL, stdout=output, stderr=output, **options,
            )  # fmt: skip
        self._running.append(process)
        deadline = time.monotonic() + 60
        while process.poll() is None and time.monotonic() < deadline:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    return f"http://127.0.0.1:{port}"
            time.sleep(0.1)
        raise RuntimeError(f"{command[0]} did not start: {log.read_text()[-1500:]}")

    def close(self):
        for process in self._running:
            process.terminate()
        for process in self._running:
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()

"""The installed command in a process of its own, seen only through LSL."""

import json
import subprocess
import sys
import tempfile
import time

import psutil
import pylsl

from gazebrowser.launcher import graphics
from gazebrowser.profile.folders import home
from tests.support.sandbox import UNDER_WINE

COMMAND = [sys.executable, "-m", "gazebrowser"]


def until(condition, timeout_s=60):
    deadline = time.monotonic() + timeout_s
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return result


class Listener:
    """Follows the events of whichever window is open."""

    def __init__(self):
        self.scene = {"screen": "", "targets": []}
        self.selections = []
        self._inlet = None
        self.on_event = lambda event, time: None

    def listen(self, again=False):
        """Connect, also after a restart. With `again`, a restart is followed by itself."""
        self._again = again
        (stream,) = until(lambda: pylsl.resolve_byprop("name", "GazeBrowserEvents", timeout=1)[:1])
        self._inlet = pylsl.StreamInlet(stream, recover=False)
        self.scene = {"screen": "", "targets": []}

    def find(self, **fields):
        """The target of the latest scene that has these fields."""
        try:
            texts, stamps = self._inlet.pull_chunk()
        except pylsl.util.LostError:
            if not self._again:
                raise
            return self.listen(again=True)
        for (text,), stamp in zip(texts, stamps, strict=True):
            event = json.loads(text)
            self.on_event(event, stamp)
            if event["event"] == "scene":
                self.scene = event
            elif event["event"] == "selection":
                self.selections.append(event["target"])
        return next((t for t in self.scene["targets"] if fields.items() <= t.items()), None)

    def follow(self, label, look):
        """Rest on a link, then on its button in the rail. `look(x, y)` is called over and over."""
        link = until(lambda: self.find(label=label))
        self.press(until(lambda: look_at(link, look) or self.find(stands_for=link["id"])), look)

    def press(self, button, look):
        before = len(self.selections)
        wanted = button.get("stands_for", button["id"])
        until(lambda: look_at(button, look) or (self.find() and wanted in self.selections[before:]))


class Running(Listener):
    def __init__(self, *arguments, command=COMMAND):
        if UNDER_WINE and command is COMMAND:  # Chromium would die in Wine's graphics driver first
            home().mkdir(parents=True, exist_ok=True)
            for _ in range(2):
                graphics.note_failure(time.time())
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        self.process = subprocess.Popen(
            [*command, *arguments, "--lsl"], stdout=subprocess.DEVNULL, stderr=self._errors
        )
        super().__init__()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        # On Windows this kills the supervisor, and the window then quits by itself.
        windows = self.windows() if sys.platform == "win32" else []
        self.process.terminate()
        self.process.wait(30)
        assert not psutil.wait_procs(windows, 30)[1], "the window outlived its supervisor"
        with self._errors:
            self._errors.seek(0)
            said = self._errors.read().decode(errors="replace")
        assert '  File "' not in said and "Unhandled fault" not in said, said[-3000:]

    def windows(self):
        return psutil.Process(self.process.pid).children() if self.process.poll() is None else []


def look_at(target, look):
    x, y, width, height = target["rect"]
    look(x + width / 2, y + height / 2)


def copying_input_to(path):
    """A command, to stand in for the voice."""
    return [
        sys.executable,
        "-c",
        "import sys; open(sys.argv[1], 'wb').write(sys.stdin.buffer.read())",
        str(path),
    ]
